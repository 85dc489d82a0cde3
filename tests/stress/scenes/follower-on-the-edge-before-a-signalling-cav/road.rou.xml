<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_semitrailer" vClass="trailer" length="19.4" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vType id="cav_selfish_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" lcCooperative="0.0" lcSpeedGain="4.0" carFollowModel="Krauss" />
    <vType id="human_selfish_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" lcCooperative="0.0" lcSpeedGain="4.0" carFollowModel="Krauss" />
    <vType id="human_motorcycle" vClass="motorcycle" length="2.6" width="0.9" maxSpeed="55.0" accel="5.0" decel="6.0" emergencyDecel="10.0" carFollowModel="Krauss" />
    <vType id="cav_semitrailer" vClass="trailer" length="19.4" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="1" departSpeed="35.6" speedFactor="1.07" departPos="248.9" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="0" departSpeed="26.6" speedFactor="0.93" departPos="231.1" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="0.0" departLane="1" departSpeed="30.6" speedFactor="0.92" departPos="178.1" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.3" type="human_semitrailer" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="1.02" departPos="160.2" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.4" type="human_car" depart="0.0" departLane="1" departSpeed="33.9" speedFactor="1.02" departPos="111.0" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.5" type="cav_selfish_car" depart="0.0" departLane="0" departSpeed="30.6" speedFactor="0.92" departPos="59.4" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="0.0" departLane="1" departSpeed="37.9" speedFactor="1.14" departPos="14.3" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.7" type="human_car" depart="0.0" departLane="1" departSpeed="32.9" speedFactor="0.99" departPos="100.5" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.8" type="human_selfish_car" depart="0.0" departLane="2" departSpeed="37.6" speedFactor="1.13" departPos="60.0" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.9" type="human_selfish_car" depart="0.0" departLane="1" departSpeed="36.9" speedFactor="1.11" departPos="22.2" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.10" type="human_selfish_car" depart="0.0" departLane="0" departSpeed="10.1" speedFactor="1.04" departPos="74.7" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.11" type="human_car" depart="0.0" departLane="2" departSpeed="35.9" speedFactor="1.08" departPos="9.3" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.12" type="cav_selfish_car" depart="0.0" departLane="0" departSpeed="37.9" speedFactor="1.14" departPos="438.9" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.13" type="human_semitrailer" depart="0.0" departLane="1" departSpeed="25.0" speedFactor="0.91" departPos="473.7" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.14" type="human_car" depart="0.0" departLane="1" departSpeed="29.9" speedFactor="0.9" departPos="382.2" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.15" type="human_selfish_car" depart="0.0" departLane="0" departSpeed="31.3" speedFactor="0.94" departPos="373.6" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.16" type="human_motorcycle" depart="0.0" departLane="1" departSpeed="38.9" speedFactor="1.17" departPos="259.5" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.17" type="human_car" depart="0.0" departLane="0" departSpeed="37.9" speedFactor="1.14" departPos="265.0" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.18" type="human_selfish_car" depart="0.0" departLane="0" departSpeed="36.6" speedFactor="1.1" departPos="207.9" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="22.8" speedFactor="0.9" departPos="252.4" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.1" type="human_car" depart="0.0" departLane="0" departSpeed="27.9" speedFactor="1.1" departPos="172.5" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_selfish_car" depart="0.0" departLane="0" departSpeed="26.4" speedFactor="1.04" departPos="119.6" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.3" type="human_semitrailer" depart="0.1" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.4" type="human_motorcycle" depart="1.9" departLane="0" departSpeed="max" speedFactor="0.8">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.5" type="human_selfish_car" depart="5.5" departLane="0" departSpeed="max" speedFactor="0.96">
        <route edges="ramp1 beside1 main2 main3" />
    </vehicle>
</routes>
