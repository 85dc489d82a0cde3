<routes>
    <vType id="human_slow_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.8" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_distracted_semitrailer" vClass="trailer" length="14.3" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" actionStepLength="1.0" tau="1.4" carFollowModel="IDM" />
    <vType id="cav_distracted_truck" vClass="truck" length="10.0" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" actionStepLength="1.0" tau="1.4" carFollowModel="IDM" />
    <vType id="cav_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vType id="human_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM" />
    <vType id="human_distracted_semitrailer" vClass="trailer" length="14.3" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" actionStepLength="1.0" tau="1.4" carFollowModel="IDM" />
    <vehicle id="main.0" type="human_slow_car" depart="0.0" departLane="0" departSpeed="19.5" speedFactor="0.78" departPos="282.4" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="0" departSpeed="26.0" speedFactor="1.04" departPos="212.9" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.2" type="cav_car" depart="0.0" departLane="0" departSpeed="32.5" speedFactor="1.3" departPos="82.4" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="0" departSpeed="21.7" speedFactor="0.87" departPos="39.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_distracted_semitrailer" depart="0.0" departLane="0" departSpeed="14.5" speedFactor="1.1" departPos="45.4" insertionChecks="collision">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="0.5" departLane="0" departSpeed="max" speedFactor="1.17">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="2.1" departLane="0" departSpeed="max" speedFactor="1.23">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_distracted_truck" depart="4.0" departLane="0" departSpeed="max" speedFactor="0.79">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.5" type="cav_distracted_truck" depart="5.0" departLane="0" departSpeed="max" speedFactor="1.09">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_bus" depart="6.6" departLane="0" departSpeed="max" speedFactor="1.04">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_distracted_semitrailer" depart="8.9" departLane="0" departSpeed="max" speedFactor="0.76">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.4" type="cav_distracted_semitrailer" depart="9.6" departLane="0" departSpeed="max" speedFactor="1.22">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.7" type="human_slow_car" depart="13.4" departLane="0" departSpeed="max" speedFactor="0.65">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.5" type="cav_distracted_semitrailer" depart="13.6" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="15.9" departLane="0" departSpeed="max" speedFactor="0.91">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="cav_bus" depart="16.6" departLane="0" departSpeed="max" speedFactor="0.7">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.6" type="human_car" depart="17.7" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.10" type="human_car" depart="18.7" departLane="0" departSpeed="max" speedFactor="0.86">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_distracted_semitrailer" depart="24.3" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.11" type="human_bus" depart="27.2" departLane="0" departSpeed="max" speedFactor="0.7">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.8" type="human_distracted_semitrailer" depart="29.5" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.9" type="human_car" depart="30.6" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="ramp1 main2" />
    </vehicle>
</routes>
