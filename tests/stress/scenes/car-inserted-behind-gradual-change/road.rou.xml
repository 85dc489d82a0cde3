<routes>
    <vType id="cav_van" vClass="delivery" length="7.0" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="human_van" vClass="delivery" length="7.0" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.14" type="cav_van" depart="7.7" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.16" type="human_van" depart="9.4" departLane="0" departSpeed="max" speedFactor="1.21">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.17" type="cav_car" depart="10.7" departLane="1" departSpeed="max" speedFactor="0.92">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.18" type="cav_van" depart="12.1" departLane="1" departSpeed="max" speedFactor="1.14">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.19" type="human_van" depart="13.3" departLane="0" departSpeed="max" speedFactor="1.11">
        <route edges="main1 main2" />
    </vehicle>
</routes>
