<routes>
    <vType id="cav_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.5" decel="4.8" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.7" minGap="3.3" />
    <vType id="cav_bus" vClass="bus" length="11.2" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.5" decel="4.8" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.7" minGap="3.3" />
    <vType id="human_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="human_bus" vClass="bus" length="11.2" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_car.6" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.1" type="cav_road_train" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="1.0" departPos="228.1" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.2" type="cav_car" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="1.0" departPos="142.9" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_bus" depart="0.0" departLane="0" departSpeed="22.0" speedFactor="1.0" departPos="207.8" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="0.0" departLane="0" departSpeed="22.0" speedFactor="1.0" departPos="154.4" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.4" type="human_car" depart="2.0" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.4" type="human_road_train" depart="3.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.5" type="human_bus" depart="5.6" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.5" type="cav_car.6" depart="6.2" departLane="0" departSpeed="max" speedFactor="1.35">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_car.6" depart="8.2" departLane="0" departSpeed="max" speedFactor="1.35">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.6" type="cav_road_train" depart="10.6" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.7" type="human_bus" depart="12.9" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
</routes>
