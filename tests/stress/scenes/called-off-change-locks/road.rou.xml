<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="0" departSpeed="30.3" speedFactor="0.91" departPos="396.0" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="0.0" departLane="1" departSpeed="30.3" speedFactor="0.91" departPos="344.2" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="0.0" departLane="0" departSpeed="39.2" speedFactor="1.18" departPos="236.8" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="0.0" departLane="1" departSpeed="23.0" speedFactor="1.13" departPos="229.8" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="0.0" departLane="0" departSpeed="47.6" speedFactor="1.43" departPos="97.4" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="0.0" departLane="0" departSpeed="40.5" speedFactor="1.24" departPos="129.0" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
</routes>
