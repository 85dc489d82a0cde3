<routes>
    <vType id="cav_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.4" type="cav_road_train" depart="0.0" departLane="0" departSpeed="7.5" speedFactor="0.93" departPos="120.4" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="0.0" departLane="0" departSpeed="37.9" speedFactor="0.91" departPos="158.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.0" type="cav_car" depart="0.0" departLane="0" departSpeed="7.5" speedFactor="0.84" departPos="224.0" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.1" type="cav_car" depart="0.0" departLane="0" departSpeed="7.5" speedFactor="1.1" departPos="203.6" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
</routes>
