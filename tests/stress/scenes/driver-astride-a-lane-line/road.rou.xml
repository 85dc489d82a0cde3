<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.0" decel="3.7" emergencyDecel="9.0" carFollowModel="IDM" tau="1.4" minGap="2.4" />
    <vType id="cav_car.2" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.0" decel="3.7" emergencyDecel="9.0" carFollowModel="IDM" tau="1.4" minGap="2.4" />
    <vType id="cav_tractor" vClass="truck" length="6.5" width="2.4" maxSpeed="9.0" accel="0.8" decel="3.0" emergencyDecel="6.0" carFollowModel="IDM" />
    <vehicle id="main.3" type="cav_car" depart="0.0" departLane="1" departSpeed="9.0" speedFactor="1.0" departPos="52.8" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.4" type="human_car" depart="0.0" departLane="0" departSpeed="8.2" speedFactor="1.11" departPos="56.9" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.6" type="cav_car.2" depart="0.0" departLane="2" departSpeed="9.0" speedFactor="1.0" departPos="16.8" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.7" type="cav_car.2" depart="0.0" departLane="0" departSpeed="9.0" speedFactor="1.14" departPos="26.5" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.8" type="cav_tractor" depart="0.0" departLane="1" departSpeed="9.0" speedFactor="1.03" departPos="29.3" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_car.2" depart="0.0" departLane="1" departSpeed="9.0" speedFactor="1.01" departPos="5.3" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="0.0" departLane="0" departSpeed="9.0" speedFactor="1.25" departPos="7.7" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.12" type="cav_tractor" depart="0.0" departLane="1" departSpeed="9.0" speedFactor="1.08" departPos="475.3" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.14" type="cav_car.2" depart="0.0" departLane="0" departSpeed="9.0" speedFactor="0.9" departPos="461.1" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
</routes>
