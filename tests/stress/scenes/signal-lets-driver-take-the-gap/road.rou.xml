<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.6" type="cav_car" depart="0.0" departLane="1" departSpeed="22.2" speedFactor="1.0" departPos="242.8" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="0.0" departLane="2" departSpeed="22.2" speedFactor="1.0" departPos="242.2" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="0.0" departLane="0" departSpeed="5.8" speedFactor="1.0" departPos="250.7" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="0.0" departLane="1" departSpeed="22.2" speedFactor="1.0" departPos="210.5" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="0.0" departLane="2" departSpeed="22.2" speedFactor="1.0" departPos="210.0" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
</routes>
