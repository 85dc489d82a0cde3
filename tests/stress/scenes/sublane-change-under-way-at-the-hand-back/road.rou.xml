<routes>
    <vType id="human_selfish_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" lcCooperative="0.0" lcSpeedGain="4.0" carFollowModel="IDM" />
    <vType id="human_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_van" vClass="delivery" length="6.4" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="IDM" />
    <vType id="human_selfish_van" vClass="delivery" length="6.5" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" lcCooperative="0.0" lcSpeedGain="4.0" carFollowModel="IDM" />
    <vehicle id="main.0" type="human_selfish_bus" depart="0.0" departLane="2" departSpeed="27.8" speedFactor="1.0" departPos="94.2" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.1" type="human_bus" depart="0.0" departLane="1" departSpeed="27.8" speedFactor="1.0" departPos="98.4" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.2" type="cav_car" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="1.0" departPos="110.3" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="1.0" departPos="71.9" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.4" type="human_selfish_bus" depart="0.0" departLane="1" departSpeed="27.8" speedFactor="1.0" departPos="39.7" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.5" type="human_car" depart="0.0" departLane="2" departSpeed="27.8" speedFactor="1.0" departPos="18.4" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_car" depart="0.0" departLane="0" departSpeed="12.9" speedFactor="1.0" departPos="187.2" insertionChecks="collision">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.1" type="human_van" depart="0.0" departLane="0" departSpeed="12.9" speedFactor="1.0" departPos="158.2" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="human_bus" depart="0.0" departLane="0" departSpeed="12.9" speedFactor="1.0" departPos="131.7" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="human_selfish_van" depart="0.0" departLane="0" departSpeed="12.9" speedFactor="1.0" departPos="103.8" insertionChecks="collision">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.4" type="cav_car" depart="0.0" departLane="0" departSpeed="12.9" speedFactor="1.0" departPos="79.6" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.5" type="human_car" depart="0.0" departLane="0" departSpeed="12.9" speedFactor="1.0" departPos="47.2" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.6" type="cav_car" depart="0.0" departLane="0" departSpeed="12.9" speedFactor="1.0" departPos="23.0" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.6" type="human_selfish_bus" depart="0.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="1.1" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="1.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="2.3" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.7" type="human_bus" depart="2.4" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="2.8" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="2.9" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_car" depart="3.6" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.8" type="human_bus" depart="4.6" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.13" type="human_car" depart="5.2" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.14" type="human_bus" depart="5.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.15" type="human_van" depart="5.6" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.16" type="cav_car" depart="6.8" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.9" type="cav_car" depart="6.8" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.17" type="human_car" depart="7.0" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.18" type="cav_car" depart="7.3" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.20" type="human_car" depart="8.9" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.19" type="human_bus" depart="9.3" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.21" type="human_selfish_van" depart="9.7" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.10" type="human_van" depart="9.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.22" type="human_van" depart="10.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.23" type="human_bus" depart="11.1" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.24" type="human_car" depart="11.3" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.11" type="human_selfish_bus" depart="12.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="main.25" type="human_car" depart="12.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.27" type="human_car" depart="12.6" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.26" type="cav_car" depart="12.9" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.28" type="human_car" depart="13.5" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.29" type="human_car" depart="14.0" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.12" type="human_selfish_bus" depart="14.7" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.13" type="cav_car" depart="16.4" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.14" type="human_car" depart="18.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
</routes>
