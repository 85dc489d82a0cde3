<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="0.81" departPos="52.2" insertionChecks="collision">
        <route edges="beside2 exit2" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="1.04" departPos="49.3" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="1.07" departPos="44.2" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.3" type="cav_car" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="0.7" departPos="41.3" insertionChecks="collision">
        <route edges="beside2 exit2" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="1.3" departPos="36.2" insertionChecks="collision">
        <route edges="beside2 exit2" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="0.97" departPos="28.2" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
</routes>
