<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vType id="cav_fast_car" vClass="passenger" length="5.2" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vType id="cav_bus" vClass="bus" length="14.1" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="CACC" />
    <vType id="human_fast_car" vClass="passenger" length="5.2" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vehicle id="main.3" type="cav_fast_car" depart="25200.0" departLane="0" departSpeed="55.0" speedFactor="1.35" departPos="225.4" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="25200.0" departLane="0" departSpeed="21.2" speedFactor="1.0" departPos="85.2" insertionChecks="collision">
        <route edges="beside1 main2 main3 beside3 main4" />
    </vehicle>
</routes>