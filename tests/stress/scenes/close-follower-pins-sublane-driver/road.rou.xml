<routes>
    <vType id="cav_pushy_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="0.8" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="IDM">
        <param key="has.friction.device" value="true" />
    </vType>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM">
        <param key="has.friction.device" value="true" />
    </vType>
    <vType id="cav_selfish_van" vClass="delivery" length="6.5" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" lcCooperative="0.0" lcSpeedGain="4.0" carFollowModel="IDM">
        <param key="has.friction.device" value="true" />
    </vType>
    <vehicle id="main.8" type="cav_pushy_car" depart="1.2" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="1.2" departLane="1" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="1.8" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.12" type="cav_pushy_car" depart="2.5" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.13" type="cav_pushy_car" depart="3.5" departLane="2" departSpeed="max" speedFactor="1.1">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.15" type="cav_pushy_car" depart="4.0" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.14" type="cav_pushy_car" depart="4.8" departLane="1" departSpeed="max" speedFactor="1.1">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.16" type="cav_selfish_van" depart="5.2" departLane="2" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.7" type="cav_selfish_van" depart="7.2" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
</routes>
