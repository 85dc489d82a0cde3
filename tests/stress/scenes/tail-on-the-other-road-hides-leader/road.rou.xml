<routes>
    <vType id="cav_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.0" decel="3.3" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.1" minGap="2.0" />
    <vType id="cav_road_train" vClass="trailer" length="27.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vehicle id="main.21" type="cav_bus" depart="98.0" departLane="1" departSpeed="2.27" speedFactor="1.0" departPos="124.55" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.23" type="cav_car" depart="98.0" departLane="0" departSpeed="0.0" speedFactor="1.16" departPos="151.29" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.24" type="cav_road_train" depart="98.0" departLane="0" departSpeed="5.28" speedFactor="0.89" departPos="128.21" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.25" type="cav_car" depart="98.0" departLane="1" departSpeed="1.78" speedFactor="1.09" departPos="100.2" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.6" type="cav_road_train" depart="98.0" departLane="0" departSpeed="0.0" speedFactor="1.1" departPos="198.17" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
</routes>
