<routes>
    <vType id="human_distracted_car" vClass="passenger" length="4.4" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" actionStepLength="1.0" tau="1.4" carFollowModel="Krauss" />
    <vType id="cav_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.10" type="human_distracted_car" depart="30.5" departLane="2" departSpeed="13.01" speedFactor="0.95" departPos="160.35" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.13" type="cav_sports_car" depart="30.5" departLane="2" departSpeed="12.51" speedFactor="0.9" departPos="140.41" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
</routes>
