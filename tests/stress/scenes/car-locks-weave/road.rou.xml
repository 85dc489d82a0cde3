<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="4.6" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.16" type="cav_car" depart="0.0" departLane="0" departSpeed="3.2" speedFactor="1.03" departPos="35.2" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.18" type="cav_car" depart="0.0" departLane="1" departSpeed="11.0" speedFactor="1.24" departPos="10.1" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.23" type="human_car" depart="0.0" departLane="0" departSpeed="30.4" speedFactor="1.06" departPos="242.2" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
</routes>
