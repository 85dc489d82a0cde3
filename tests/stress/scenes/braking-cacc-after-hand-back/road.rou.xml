<routes>
    <vType id="cav_fast_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vType id="cav_car" vClass="hov" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vType id="cav_bus" vClass="bus" length="14.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="CACC" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vType id="human_fast_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="CACC" />
    <vehicle id="main.0" type="cav_fast_car" depart="0.0" departLane="0" departSpeed="31.3" speedFactor="0.94" departPos="348.4" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="3" departSpeed="43.2" speedFactor="1.3" departPos="405.8" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.2" type="cav_fast_car" depart="0.0" departLane="1" departSpeed="42.2" speedFactor="1.27" departPos="90.1" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.3" type="cav_car" depart="0.0" departLane="2" departSpeed="35.9" speedFactor="1.08" departPos="382.0" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_bus" depart="0.0" departLane="3" departSpeed="27.8" speedFactor="1.3" departPos="369.3" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.5" type="human_car" depart="0.0" departLane="2" departSpeed="29.9" speedFactor="0.9" departPos="265.8" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_bus" depart="0.0" departLane="3" departSpeed="27.8" speedFactor="1.19" departPos="281.3" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.7" type="cav_bus" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="0.94" departPos="276.4" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="0.0" departLane="3" departSpeed="35.6" speedFactor="1.07" departPos="106.7" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="0.0" departLane="0" departSpeed="32.9" speedFactor="0.99" departPos="185.7" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.10" type="cav_bus" depart="0.0" departLane="2" departSpeed="27.8" speedFactor="0.93" departPos="214.8" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_car" depart="0.0" departLane="0" departSpeed="27.5" speedFactor="0.97" departPos="152.3" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_bus" depart="4.2" departLane="0" departSpeed="max" speedFactor="1.27">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="human_fast_car" depart="7.8" departLane="0" departSpeed="max" speedFactor="1.14">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_fast_car" depart="12.5" departLane="0" departSpeed="max" speedFactor="1.54">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.4" type="cav_car" depart="18.5" departLane="0" departSpeed="max" speedFactor="1.25">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
</routes>
