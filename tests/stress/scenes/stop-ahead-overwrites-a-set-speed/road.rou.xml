<routes>
    <vType id="cav_truck" vClass="truck" length="8.8" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.6" type="cav_truck" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="0.6" departPos="46.1" insertionChecks="collision">
        <route edges="main3" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="1.0" departPos="34.3" insertionChecks="collision">
        <route edges="main3" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="1.0" departPos="26.3" insertionChecks="collision">
        <route edges="main3" />
        <stop lane="main3_0" endPos="141.1" duration="13" />
    </vehicle>
</routes>
