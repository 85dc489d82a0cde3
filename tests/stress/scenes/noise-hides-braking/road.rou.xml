<routes>
    <vType id="cav_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_road_train" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="1.03" departPos="249.8" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
        <stop lane="main2_0" endPos="25.0" duration="8" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="0" departSpeed="31.6" speedFactor="1.14" departPos="115.1" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.2" type="cav_road_train" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="1.09" departPos="61.1" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_road_train" depart="0.0" departLane="0" departSpeed="17.0" speedFactor="1.05" departPos="140.1" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.3" type="cav_road_train" depart="0.9" departLane="0" departSpeed="max" speedFactor="0.8">
        <route edges="main1 beside1 main2" />
    </vehicle>
</routes>
