<routes>
    <vType id="cav_small_car" vClass="passenger" length="3.2" width="1.6" maxSpeed="36.0" accel="1.5" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="human_slow_car" vClass="passenger" length="5.7" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.8" carFollowModel="Krauss" />
    <vType id="cav_timid_car" vClass="passenger" length="5.1" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="2.2" minGap="4.0" lcAssertive="0.7" carFollowModel="Krauss" />
    <vType id="cav_slow_car" vClass="passenger" length="5.7" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.8" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.6" decel="4.4" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.8" minGap="1.3" />
    <vType id="human_bus" vClass="bus" length="13.2" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_small_car" depart="0.0" departLane="4" departSpeed="6.3" speedFactor="0.9" departPos="40.8" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.1" type="human_slow_car" depart="0.0" departLane="3" departSpeed="6.3" speedFactor="0.61" departPos="45.9" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.2" type="cav_timid_car" depart="0.0" departLane="1" departSpeed="6.3" speedFactor="0.89" departPos="42.5" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.3" type="cav_slow_car" depart="0.0" departLane="2" departSpeed="6.3" speedFactor="0.59" departPos="40.7" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_timid_car" depart="0.0" departLane="0" departSpeed="8.4" speedFactor="0.74" departPos="34.4" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.5" type="cav_timid_car" depart="0.0" departLane="2" departSpeed="15.5" speedFactor="0.86" departPos="491.2" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.6" type="human_car" depart="0.0" departLane="3" departSpeed="18.8" speedFactor="1.04" departPos="482.1" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="main.7" type="human_bus" depart="0.0" departLane="0" departSpeed="16.6" speedFactor="0.92" departPos="491.1" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="0.0" departLane="1" departSpeed="14.2" speedFactor="0.79" departPos="500.6" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_car" depart="0.0" departLane="0" departSpeed="6.3" speedFactor="1.22" departPos="187.6" insertionChecks="collision">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_timid_car" depart="0.0" departLane="0" departSpeed="9.6" speedFactor="0.85" departPos="149.9" insertionChecks="collision">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
</routes>
