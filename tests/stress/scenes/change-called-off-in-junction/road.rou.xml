<routes>
    <vType id="cav_road_train" vClass="trailer" length="22.8" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="W99" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="W99" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="W99" />
    <vType id="cav_semitrailer" vClass="trailer" length="18.8" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="W99" />
    <vType id="human_semitrailer" vClass="trailer" length="18.8" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="W99" />
    <vehicle id="main.0" type="cav_road_train" depart="3.0" departLane="4" departSpeed="23.0" speedFactor="0.7" departPos="414.6" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="3.0" departLane="2" departSpeed="24.3" speedFactor="0.73" departPos="410.42" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.5" type="cav_car" depart="3.0" departLane="2" departSpeed="41.86" speedFactor="1.3" departPos="267.99" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="3.0" departLane="3" departSpeed="22.31" speedFactor="0.67" departPos="335.63" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.8" type="cav_semitrailer" depart="3.0" departLane="4" departSpeed="25.0" speedFactor="1.16" departPos="343.6" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.11" type="human_semitrailer" depart="3.0" departLane="3" departSpeed="24.94" speedFactor="0.82" departPos="270.28" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.12" type="human_semitrailer" depart="3.0" departLane="4" departSpeed="25.0" speedFactor="1.02" departPos="274.2" insertionChecks="collision" departPosLat="0.28">
        <route edges="main1 beside1 main2" />
    </vehicle>
</routes>
