<routes>
    <vType id="human_semitrailer" vClass="trailer" length="18.2" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.1" type="human_semitrailer" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="1.0" departPos="276.8" insertionChecks="collision">
        <route edges="main1 main2" />
        <stop lane="main2_0" endPos="18.2" duration="20" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="3.8" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 main2" />
    </vehicle>
</routes>
