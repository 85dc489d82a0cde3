<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_car.1" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="EIDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="EIDM" />
    <vType id="cav_car.3" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.6" type="human_car" depart="18.0" departLane="1" departSpeed="17.1" speedFactor="0.97" departPos="36.74" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.9" type="human_car.1" depart="18.0" departLane="1" departSpeed="20.06" speedFactor="0.99" departPos="173.58" insertionChecks="collision" departPosLat="0.1">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="18.0" departLane="1" departSpeed="19.81" speedFactor="0.89" departPos="135.39" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_car.3" depart="18.0" departLane="0" departSpeed="16.8" speedFactor="0.98" departPos="100.13" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_car.3" depart="18.0" departLane="0" departSpeed="15.27" speedFactor="0.89" departPos="62.09" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
</routes>
