<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.8" decel="3.8" emergencyDecel="9.0" carFollowModel="IDM" tau="1.2" minGap="2.4" />
    <vType id="human_bus" vClass="bus" length="14.2" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vType id="human_van" vClass="delivery" length="7.5" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="IDM" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="1" departSpeed="6.8" speedFactor="1.0" departPos="266.6" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.2" type="human_bus" depart="0.0" departLane="2" departSpeed="6.8" speedFactor="0.97" departPos="255.1" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.3" type="human_van" depart="0.0" departLane="1" departSpeed="6.8" speedFactor="1.04" departPos="249.4" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.17" type="cav_car" depart="0.0" departLane="3" departSpeed="6.8" speedFactor="0.98" departPos="186.0" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.20" type="cav_car" depart="0.0" departLane="1" departSpeed="6.8" speedFactor="1.11" departPos="185.2" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
</routes>
