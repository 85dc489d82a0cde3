<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car.1" vClass="passenger" length="5.7" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.19" type="cav_car" depart="7.0" departLane="1" departSpeed="max" speedFactor="0.73">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.21" type="cav_car.1" depart="9.0" departLane="1" departSpeed="max" speedFactor="0.88">
        <route edges="main1 main2 main3" />
    </vehicle>
</routes>
