<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_tractor" vClass="truck" length="5.5" width="2.4" maxSpeed="9.0" accel="0.8" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vType id="human_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_tractor" vClass="truck" length="5.5" width="2.4" maxSpeed="9.0" accel="0.8" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vehicle id="main.31" type="human_car" depart="0.0" departLane="2" departSpeed="21.4" speedFactor="0.7" departPos="170.4" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.32" type="cav_sports_car" depart="0.0" departLane="1" departSpeed="31.5" speedFactor="1.03" departPos="115.7" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.33" type="cav_sports_car" depart="0.0" departLane="0" departSpeed="11.5" speedFactor="1.0" departPos="164.5" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.34" type="cav_car" depart="0.0" departLane="2" departSpeed="26.3" speedFactor="0.86" departPos="108.9" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
</routes>