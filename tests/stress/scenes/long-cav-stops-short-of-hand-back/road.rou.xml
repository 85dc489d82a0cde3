<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_fast_car" vClass="passenger" length="5.7" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_fast_car" vClass="passenger" length="5.7" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_fast_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="IDM" />
    <vType id="cav_fast_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="IDM" />
    <vehicle id="main.9" type="cav_fast_road_train" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="1.36" departPos="134.7" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
</routes>