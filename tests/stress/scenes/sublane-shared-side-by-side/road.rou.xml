<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.1" decel="3.3" emergencyDecel="9.0" carFollowModel="W99" tau="1.3" minGap="2.6" />
    <vType id="cav_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="W99" />
    <vType id="cav_road_train" vClass="trailer" length="22.5" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="W99" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.1" decel="3.3" emergencyDecel="9.0" carFollowModel="W99" tau="1.3" minGap="2.6" />
    <vType id="human_road_train" vClass="trailer" length="22.5" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="W99" />
    <vType id="cav_road_train.5" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="W99" />
    <vType id="human_road_train.6" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="W99" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="2" departSpeed="0.0" speedFactor="1.13" departPos="48.3" insertionChecks="collision">
        <route edges="main2 main3" />
        <stop lane="main2_2" endPos="50.3" duration="15" />
    </vehicle>
    <vehicle id="main.2" type="cav_bus" depart="0.0" departLane="2" departSpeed="0.0" speedFactor="0.88" departPos="40.3" insertionChecks="collision">
        <route edges="main2 main3" />
        <stop lane="main2_2" endPos="42.3" duration="9" />
    </vehicle>
    <vehicle id="main.3" type="cav_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="1.07" departPos="43.1" insertionChecks="collision">
        <route edges="main2 main3" />
        <stop lane="main2_1" endPos="45.1" duration="5" />
    </vehicle>
    <vehicle id="main.4" type="cav_road_train" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="1.26" departPos="41.0" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.6" type="human_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="0.98" departPos="35.0" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.7" type="cav_bus" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="1.15" departPos="27.0" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.8" type="human_road_train" depart="0.0" departLane="2" departSpeed="0.0" speedFactor="1.62" departPos="25.3" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_bus" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="0.89" departPos="405.0" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.11" type="human_car" depart="0.0" departLane="3" departSpeed="0.0" speedFactor="0.94" departPos="10.3" insertionChecks="collision">
        <route edges="main2 main3" />
    </vehicle>
    <vehicle id="main.18" type="cav_road_train.5" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="1.4" departPos="381.9" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.19" type="cav_bus" depart="0.0" departLane="2" departSpeed="0.0" speedFactor="1.02" departPos="380.3" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.20" type="cav_car" depart="0.0" departLane="4" departSpeed="37.2" speedFactor="1.12" departPos="116.2" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.23" type="cav_car" depart="0.0" departLane="2" departSpeed="28.6" speedFactor="0.86" departPos="195.8" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.24" type="cav_bus" depart="0.0" departLane="1" departSpeed="27.8" speedFactor="1.08" departPos="211.1" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.25" type="cav_car" depart="0.0" departLane="1" departSpeed="32.3" speedFactor="0.97" departPos="103.8" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.26" type="human_car" depart="0.0" departLane="2" departSpeed="29.3" speedFactor="0.88" departPos="140.2" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.28" type="cav_road_train" depart="0.0" departLane="4" departSpeed="23.0" speedFactor="1.19" departPos="63.6" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.29" type="cav_road_train.5" depart="0.0" departLane="1" departSpeed="23.0" speedFactor="1.42" departPos="66.4" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.27" type="cav_car" depart="0.4" departLane="2" departSpeed="max" speedFactor="1.14">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.34" type="cav_road_train.5" depart="0.8" departLane="4" departSpeed="max" speedFactor="1.45">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.31" type="cav_car" depart="1.0" departLane="3" departSpeed="max" speedFactor="1.24">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.33" type="human_road_train.6" depart="1.0" departLane="1" departSpeed="max" speedFactor="1.44">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.32" type="cav_car" depart="1.6" departLane="0" departSpeed="max" speedFactor="1.03">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.35" type="cav_car" depart="2.6" departLane="2" departSpeed="max" speedFactor="0.83">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.38" type="cav_bus" depart="3.0" departLane="3" departSpeed="max" speedFactor="1.17">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.39" type="cav_bus" depart="3.6" departLane="0" departSpeed="max" speedFactor="0.95">
        <route edges="main1 main2 main3" />
    </vehicle>
</routes>
