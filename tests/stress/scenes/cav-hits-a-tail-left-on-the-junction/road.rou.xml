<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="W99" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="W99" />
    <vType id="human_small_car" vClass="passenger" length="3.2" width="1.6" maxSpeed="36.0" accel="1.5" decel="4.0" emergencyDecel="8.0" carFollowModel="W99" />
    <vType id="human_distracted_car" vClass="passenger" length="5.6" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" actionStepLength="1.0" tau="1.4" carFollowModel="W99" />
    <vType id="human_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="W99" />
    <vType id="cav_distracted_car" vClass="passenger" length="5.6" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" actionStepLength="1.0" tau="1.4" carFollowModel="W99" />
    <vType id="human_truck" vClass="truck" length="10.0" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="W99" />
    <vType id="cav_truck" vClass="truck" length="10.0" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="W99" />
    <vType id="cav_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="W99" />
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="1" departSpeed="4.9" speedFactor="0.94" departPos="95.6" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="1" departSpeed="4.9" speedFactor="1.09" departPos="80.8" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="1.21" departPos="81.8" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="2" departSpeed="4.9" speedFactor="1.06" departPos="83.3" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.4" type="human_small_car" depart="0.0" departLane="2" departSpeed="4.9" speedFactor="1.06" departPos="69.1" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.5" type="human_distracted_car" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="0.89" departPos="66.5" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.6" type="human_sports_car" depart="0.0" departLane="1" departSpeed="4.9" speedFactor="1.09" departPos="66.8" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.7" type="cav_distracted_car" depart="0.0" departLane="2" departSpeed="4.9" speedFactor="1.06" departPos="52.4" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.8" type="human_distracted_car" depart="0.0" departLane="1" departSpeed="4.9" speedFactor="1.05" departPos="51.1" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.9" type="human_truck" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="1.23" departPos="52.0" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.10" type="human_distracted_car" depart="0.0" departLane="2" departSpeed="4.9" speedFactor="0.9" departPos="33.0" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.11" type="human_small_car" depart="0.0" departLane="1" departSpeed="4.9" speedFactor="0.91" departPos="36.5" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="main.12" type="human_truck" depart="0.0" departLane="0" departSpeed="24.1" speedFactor="1.08" departPos="82.4" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.13" type="cav_car" depart="0.0" departLane="1" departSpeed="21.2" speedFactor="0.95" departPos="97.4" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.14" type="human_car" depart="0.0" departLane="1" departSpeed="19.2" speedFactor="0.86" departPos="65.1" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.15" type="human_car" depart="0.0" departLane="0" departSpeed="19.0" speedFactor="0.85" departPos="35.4" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.16" type="cav_truck" depart="0.0" departLane="1" departSpeed="21.9" speedFactor="0.98" departPos="14.8" insertionChecks="collision">
        <route edges="main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_truck" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="0.88" departPos="163.0" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="1.09" departPos="144.8" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.2" type="human_car" depart="0.0" departLane="0" departSpeed="13.5" speedFactor="0.86" departPos="104.0" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.0" type="human_distracted_car" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="1.05" departPos="89.7" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.1" type="human_truck" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="1.04" departPos="73.6" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.2" type="human_truck" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="1.05" departPos="54.4" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.3" type="human_distracted_car" depart="0.0" departLane="0" departSpeed="4.9" speedFactor="1.03" departPos="33.4" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.4" type="cav_sports_car" depart="1.3" departLane="0" departSpeed="max" speedFactor="0.85">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.5" type="cav_car" depart="3.6" departLane="0" departSpeed="max" speedFactor="0.91">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
</routes>
