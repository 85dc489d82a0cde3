<routes>
    <vType id="cav_pushy_car" vClass="passenger" length="4.5" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="0.7" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="IDM" />
    <vType id="human_bus" vClass="bus" length="13.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_pushy_car" vClass="passenger" length="4.5" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="0.7" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_bus" vClass="bus" length="13.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vehicle id="main.0" type="cav_pushy_car" depart="0.0" departLane="0" departSpeed="18.3" speedFactor="1.1" departPos="290.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.1" type="human_bus" depart="0.0" departLane="1" departSpeed="16.7" speedFactor="1.0" departPos="289.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="0.0" departLane="0" departSpeed="16.7" speedFactor="1.0" departPos="260.7" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="1" departSpeed="16.7" speedFactor="1.0" departPos="256.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.4" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="18.3" speedFactor="1.1" departPos="219.7" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.5" type="human_car" depart="0.0" departLane="1" departSpeed="16.7" speedFactor="1.0" departPos="231.7" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.7" type="human_car" depart="0.0" departLane="0" departSpeed="16.7" speedFactor="1.0" departPos="194.2" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.9" type="human_car" depart="0.0" departLane="0" departSpeed="16.7" speedFactor="1.0" departPos="163.2" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_pushy_car" depart="0.0" departLane="1" departSpeed="18.3" speedFactor="1.1" departPos="141.2" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.11" type="human_car" depart="0.0" departLane="0" departSpeed="16.7" speedFactor="1.0" departPos="139.2" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.12" type="cav_car" depart="0.0" departLane="1" departSpeed="16.7" speedFactor="1.0" departPos="109.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.14" type="cav_bus" depart="0.0" departLane="1" departSpeed="16.7" speedFactor="1.0" departPos="69.0" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.15" type="cav_car" depart="0.0" departLane="0" departSpeed="16.7" speedFactor="1.0" departPos="82.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.16" type="human_car" depart="0.0" departLane="0" departSpeed="16.7" speedFactor="1.0" departPos="56.5" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.17" type="cav_bus" depart="0.0" departLane="1" departSpeed="16.7" speedFactor="1.0" departPos="33.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.18" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="18.3" speedFactor="1.1" departPos="25.5" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="14.9" speedFactor="1.1" departPos="153.0" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="ramp1.1" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="14.9" speedFactor="1.1" departPos="131.0" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.19" type="cav_pushy_car" depart="0.4" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.25" type="human_pushy_car" depart="5.3" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
</routes>
