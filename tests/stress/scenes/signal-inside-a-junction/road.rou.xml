<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.8" decel="2.5" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.6" minGap="2.8" />
    <vType id="human_car" vClass="passenger" length="5.5" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_car.2" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.8" decel="2.5" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.6" minGap="2.8" />
    <vehicle id="main.16" type="cav_car" depart="0.0" departLane="3" departSpeed="41.2" speedFactor="1.24" departPos="206.4" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.20" type="human_car" depart="0.0" departLane="1" departSpeed="27.9" speedFactor="0.84" departPos="294.3" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.22" type="human_car.2" depart="0.0" departLane="2" departSpeed="37.9" speedFactor="1.14" departPos="193.0" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
</routes>
