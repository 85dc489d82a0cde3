<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Wiedemann" />
    <vType id="human_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Wiedemann" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Wiedemann" />
    <vehicle id="main.32" type="human_car" depart="0.0" departLane="0" departSpeed="23.9" speedFactor="0.86" departPos="183.7" insertionChecks="collision">
        <route edges="beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.0" type="human_road_train" depart="0.0" departLane="0" departSpeed="14.1" speedFactor="0.91" departPos="169.2" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.1" type="human_car" depart="0.0" departLane="0" departSpeed="15.4" speedFactor="0.99" departPos="110.1" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.2" type="human_road_train" depart="0.0" departLane="0" departSpeed="13.1" speedFactor="0.84" departPos="71.5" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.3" type="human_car" depart="0.0" departLane="0" departSpeed="13.2" speedFactor="0.85" departPos="20.3" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.5" type="cav_car" depart="4.0" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.6" type="cav_car" depart="6.2" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.7" type="cav_car" depart="7.7" departLane="0" departSpeed="max" speedFactor="0.99">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
</routes>
