<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.1" decel="2.3" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.1" minGap="3.4" />
    <vType id="human_distracted_car" vClass="passenger" length="4.3" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" actionStepLength="1.0" tau="1.4" carFollowModel="Krauss" />
    <vType id="cav_distracted_car" vClass="passenger" length="4.3" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" actionStepLength="1.0" tau="1.4" carFollowModel="Krauss" />
    <vType id="cav_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="cav_truck" vClass="truck" length="11.8" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.1" decel="2.3" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.1" minGap="3.4" />
    <vType id="human_truck" vClass="truck" length="11.8" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="human_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="0" departSpeed="15.2" speedFactor="1.0" departPos="9.6" insertionChecks="collision">
        <route edges="beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.1" type="human_distracted_car" depart="0.0" departLane="0" departSpeed="36.1" speedFactor="1.0" departPos="253.4" insertionChecks="collision">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.2" type="cav_distracted_car" depart="0.0" departLane="0" departSpeed="36.1" speedFactor="1.0" departPos="193.5" insertionChecks="collision">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.3" type="cav_road_train" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="1.0" departPos="162.3" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_car" depart="0.0" departLane="0" departSpeed="20.8" speedFactor="1.0" departPos="307.2" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_truck" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="1.0" departPos="235.9" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_car" depart="0.0" departLane="0" departSpeed="27.4" speedFactor="1.0" departPos="99.1" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_truck" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="1.0" departPos="46.3" insertionChecks="collision">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp2.0" type="cav_road_train" depart="1.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="2.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.4" type="cav_road_train" depart="3.3" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp2.1" type="cav_road_train" depart="3.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.5" type="human_truck" depart="5.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.2" type="cav_car" depart="6.8" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.3" type="cav_truck" depart="10.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="10.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.4" type="cav_distracted_car" depart="11.4" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.7" type="human_car" depart="12.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.8" type="cav_distracted_car" depart="14.4" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.5" type="human_road_train" depart="18.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.6" type="cav_road_train" depart="20.8" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_distracted_car" depart="21.0" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.7" type="cav_car" depart="21.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.9" type="human_road_train" depart="26.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="26.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp2.8" type="cav_truck" depart="26.8" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.9" type="human_car" depart="28.3" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.15" type="cav_car" depart="38.4" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.13" type="cav_truck" depart="43.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.12" type="cav_road_train" depart="44.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.14" type="cav_truck" depart="45.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.16" type="human_truck" depart="57.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
</routes>
