<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.3" decel="2.8" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.5" minGap="3.3" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.3" decel="2.8" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.5" minGap="3.3" />
    <vType id="human_distracted_truck" vClass="truck" length="10.8" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" actionStepLength="1.0" tau="1.4" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="1" departSpeed="18.1" speedFactor="1.03" departPos="356.2" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.1" type="human_car" depart="0.0" departLane="0" departSpeed="33.6" speedFactor="1.01" departPos="304.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="0.0" departLane="1" departSpeed="35.9" speedFactor="1.08" departPos="117.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="0" departSpeed="28.9" speedFactor="0.87" departPos="223.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.6" type="human_distracted_truck" depart="0.0" departLane="1" departSpeed="25.0" speedFactor="1.05" departPos="63.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
</routes>
