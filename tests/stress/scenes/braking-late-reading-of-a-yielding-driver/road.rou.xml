<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_bus" vClass="bus" length="12.8" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vType id="cav_bus" vClass="bus" length="12.8" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="0" departSpeed="21.9" speedFactor="1.02" departPos="64.8" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.1" type="human_bus" depart="0.0" departLane="1" departSpeed="27.8" speedFactor="1.08" departPos="114.0" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.2" type="cav_bus" depart="0.0" departLane="1" departSpeed="27.8" speedFactor="1.3" departPos="22.4" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="0" departSpeed="33.0" speedFactor="1.08" departPos="220.5" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_car" depart="0.0" departLane="0" departSpeed="29.4" speedFactor="1.22" departPos="234.9" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.1" type="human_bus" depart="0.0" departLane="0" departSpeed="26.7" speedFactor="1.11" departPos="135.7" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp2.0" type="human_bus" depart="0.0" departLane="0" departSpeed="12.2" speedFactor="0.86" departPos="116.8" insertionChecks="collision">
        <route edges="ramp2 main3" />
    </vehicle>
    <vehicle id="ramp2.1" type="human_bus" depart="0.0" departLane="0" departSpeed="18.0" speedFactor="1.26" departPos="18.7" insertionChecks="collision">
        <route edges="ramp2 main3" />
    </vehicle>
    <vehicle id="main.4" type="human_car" depart="1.5" departLane="0" departSpeed="max" speedFactor="1.12">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp2.2" type="human_car" depart="2.4" departLane="0" departSpeed="max" speedFactor="1.08">
        <route edges="ramp2 main3" />
    </vehicle>
    <vehicle id="ramp2.3" type="cav_car" depart="10.5" departLane="0" departSpeed="max" speedFactor="0.81">
        <route edges="ramp2 main3" />
    </vehicle>
    <vehicle id="ramp2.4" type="human_car" depart="14.5" departLane="0" departSpeed="max" speedFactor="1.06">
        <route edges="ramp2 main3" />
    </vehicle>
    <vehicle id="main.5" type="cav_car" depart="17.9" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="21.5" departLane="0" departSpeed="max" speedFactor="1.2">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.7" type="human_car" depart="30.2" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="43.1" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="43.1" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.14" type="human_car" depart="69.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.11" type="human_bus" depart="70.6" departLane="0" departSpeed="max" speedFactor="0.88">
        <route edges="main1 beside1 main2 main3" />
        <stop lane="main1_0" endPos="335.3" duration="7" />
    </vehicle>
    <vehicle id="main.13" type="human_car" depart="74.2" departLane="0" departSpeed="max" speedFactor="0.9">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="82.6" departLane="0" departSpeed="max" speedFactor="0.7">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.15" type="human_car" depart="86.6" departLane="0" departSpeed="max" speedFactor="0.88">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.12" type="human_car" depart="91.0" departLane="0" departSpeed="max" speedFactor="0.7">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
</routes>
