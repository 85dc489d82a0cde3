<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_van" vClass="delivery" length="5.8" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="IDM" />
    <vehicle id="ramp1.6" type="human_car" depart="39.0" departLane="0" departSpeed="1.04" speedFactor="0.97" departPos="143.6" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.7" type="cav_car" depart="39.0" departLane="1" departSpeed="0.0" speedFactor="0.98" departPos="148.32" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.8" type="human_van" depart="39.0" departLane="0" departSpeed="0.0" speedFactor="0.88" departPos="136.13" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.11" type="human_van" depart="39.0" departLane="0" departSpeed="15.53" speedFactor="0.94" departPos="79.12" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.14" type="cav_car" depart="39.0" departLane="1" departSpeed="16.4" speedFactor="1.05" departPos="39.7" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
</routes>
