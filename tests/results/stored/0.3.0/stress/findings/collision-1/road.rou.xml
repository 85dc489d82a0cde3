<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.26" type="human_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="1.05" departPos="190.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.28" type="human_car" depart="0.0" departLane="1" departSpeed="25.9" speedFactor="1.17" departPos="79.8" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.31" type="cav_car" depart="0.0" departLane="1" departSpeed="24.8" speedFactor="1.12" departPos="41.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
</routes>
