<routes>
    <vType id="human_car" vClass="custom1" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_tractor" vClass="truck" length="6.9" width="2.4" maxSpeed="9.0" accel="0.8" decel="3.0" emergencyDecel="6.0" carFollowModel="IDM" />
    <vType id="human_car.2" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_semitrailer" vClass="custom1" length="16.5" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="IDM" />
    <vType id="cav_car" vClass="custom1" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_tractor" vClass="custom1" length="6.9" width="2.4" maxSpeed="9.0" accel="0.8" decel="3.0" emergencyDecel="6.0" carFollowModel="IDM" />
    <vType id="human_semitrailer" vClass="trailer" length="16.5" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="IDM" />
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="2" departSpeed="18.8" speedFactor="0.82" departPos="12.6" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.1" type="human_tractor" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="1.26" departPos="355.0" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.2" type="human_car.2" depart="0.0" departLane="1" departSpeed="20.0" speedFactor="0.87" departPos="6.0" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="2" departSpeed="24.1" speedFactor="1.05" departPos="309.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.4" type="human_car.2" depart="0.0" departLane="1" departSpeed="23.4" speedFactor="1.02" departPos="309.7" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.5" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="1.23" departPos="213.7" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="0.0" departLane="1" departSpeed="29.2" speedFactor="1.27" departPos="226.1" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.7" type="cav_tractor" depart="0.0" departLane="2" departSpeed="9.0" speedFactor="1.04" departPos="288.8" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="0.0" departLane="2" departSpeed="18.4" speedFactor="0.8" departPos="222.4" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.9" type="human_semitrailer" depart="0.0" departLane="1" departSpeed="22.7" speedFactor="0.82" departPos="188.5" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="0.0" departLane="2" departSpeed="25.5" speedFactor="0.92" departPos="151.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.11" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="21.1" speedFactor="0.76" departPos="170.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.12" type="human_car.2" depart="0.0" departLane="1" departSpeed="23.6" speedFactor="0.85" departPos="137.8" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.13" type="cav_car" depart="0.0" departLane="0" departSpeed="36.1" speedFactor="1.3" departPos="11.2" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.14" type="human_car" depart="0.0" departLane="2" departSpeed="31.6" speedFactor="1.14" departPos="67.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.15" type="cav_car" depart="0.0" departLane="1" departSpeed="20.8" speedFactor="0.75" departPos="106.4" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="main.16" type="human_tractor" depart="0.0" departLane="1" departSpeed="9.0" speedFactor="1.04" departPos="87.4" insertionChecks="collision">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_car.2" depart="0.0" departLane="0" departSpeed="15.2" speedFactor="0.88" departPos="243.8" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="20.7" speedFactor="1.2" departPos="167.4" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.2" type="human_tractor" depart="0.0" departLane="0" departSpeed="9.0" speedFactor="1.27" departPos="135.3" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.3" type="human_car.2" depart="0.0" departLane="0" departSpeed="21.1" speedFactor="1.22" departPos="60.7" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="ramp1.4" type="human_car.2" depart="0.0" departLane="0" departSpeed="17.6" speedFactor="1.02" departPos="27.8" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.0" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="7.1" speedFactor="1.03" departPos="132.2" insertionChecks="collision">
        <route edges="feeder2 ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.1" type="cav_car" depart="0.2" departLane="0" departSpeed="max" speedFactor="1.23">
        <route edges="feeder2 ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.4" type="cav_car" depart="8.4" departLane="0" departSpeed="max" speedFactor="0.87">
        <route edges="feeder2 ramp2 beside2 exit2" />
    </vehicle>
</routes>
