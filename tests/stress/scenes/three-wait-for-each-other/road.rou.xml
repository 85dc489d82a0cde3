<routes>
    <vType id="cav_road_train" vClass="trailer" length="28.7" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.7" type="cav_road_train" depart="8.1" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_road_train" depart="9.0" departLane="1" departSpeed="max" speedFactor="0.96">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="10.1" departLane="0" departSpeed="max" speedFactor="0.97">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_road_train" depart="11.6" departLane="1" departSpeed="max" speedFactor="0.95">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="11.8" departLane="1" departSpeed="max" speedFactor="1.06">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_car" depart="14.6" departLane="1" departSpeed="max" speedFactor="1.08">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_road_train" depart="15.8" departLane="0" departSpeed="max" speedFactor="1.04">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.6" type="cav_car" depart="19.3" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
</routes>
