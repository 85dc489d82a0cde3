<routes>
    <vType id="cav_truck" vClass="custom1" length="10.0" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="custom1" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_truck" depart="0.0" departLane="1" departSpeed="25.0" speedFactor="1.24" departPos="81.9" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.1" type="human_car" depart="0.0" departLane="0" departSpeed="29.3" speedFactor="0.88" departPos="74.4" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_car" depart="2.4" departLane="0" departSpeed="max" speedFactor="1.28">
        <route edges="feeder1 ramp1 main2" />
    </vehicle>
</routes>
