<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.9" decel="4.5" emergencyDecel="9.0" carFollowModel="Wiedemann" tau="1.6" minGap="2.2" />
    <vType id="human_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="human_van" vClass="delivery" length="6.5" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="EIDM" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.9" decel="4.5" emergencyDecel="9.0" carFollowModel="Wiedemann" tau="1.6" minGap="2.2" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="0" departSpeed="24.7" speedFactor="1.0" departPos="414.3" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.1" type="human_road_train" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="1.0" departPos="317.1" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.2" type="human_road_train" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="1.0" departPos="258.3" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.3" type="cav_car" depart="0.0" departLane="0" departSpeed="33.3" speedFactor="1.0" departPos="111.1" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_car" depart="0.0" departLane="0" departSpeed="25.9" speedFactor="1.0" departPos="254.1" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="human_van" depart="0.0" departLane="0" departSpeed="25.9" speedFactor="1.0" departPos="209.9" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_car" depart="0.0" departLane="0" departSpeed="25.9" speedFactor="1.0" departPos="143.2" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="0.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.5" type="human_car" depart="2.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.6" type="human_van" depart="5.0" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="6.9" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="8.8" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="10.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="12.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="14.9" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.13" type="human_car" depart="20.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.12" type="human_road_train" depart="24.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
</routes>
