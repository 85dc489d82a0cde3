<routes>
    <vType id="cav_semitrailer" vClass="trailer" length="16.5" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="IDM" />
    <vType id="human_semitrailer" vClass="trailer" length="16.5" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="IDM" />
    <vType id="cav_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="IDM" />
    <vehicle id="main.2" type="cav_semitrailer" depart="0.0" departLane="1" departSpeed="25.0" speedFactor="1.02" departPos="285.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.3" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="0.92" departPos="228.7" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
        <stop lane="beside2_1" endPos="53.1" duration="6" />
    </vehicle>
    <vehicle id="main.4" type="human_semitrailer" depart="0.0" departLane="1" departSpeed="25.0" speedFactor="0.99" departPos="234.1" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.5" type="cav_sports_car" depart="0.0" departLane="1" departSpeed="31.9" speedFactor="0.96" departPos="136.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.6" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="25.0" speedFactor="1.07" departPos="176.1" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="0.0" departLane="1" departSpeed="34.9" speedFactor="1.05" departPos="32.4" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_car" depart="0.0" departLane="0" departSpeed="24.3" speedFactor="0.95" departPos="155.7" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_sports_car" depart="0.0" departLane="0" departSpeed="29.0" speedFactor="1.0" departPos="96.1" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.2" type="human_sports_car" depart="0.0" departLane="0" departSpeed="26.3" speedFactor="0.91" departPos="58.4" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_car" depart="0.0" departLane="0" departSpeed="22.9" speedFactor="0.79" departPos="23.9" insertionChecks="collision">
        <route edges="ramp1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.0" type="cav_car" depart="0.0" departLane="0" departSpeed="17.3" speedFactor="1.07" departPos="177.0" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.1" type="cav_car" depart="0.0" departLane="0" departSpeed="17.8" speedFactor="1.1" departPos="147.3" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.2" type="cav_semitrailer" depart="0.0" departLane="0" departSpeed="18.3" speedFactor="1.13" departPos="97.5" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.3" type="cav_car" depart="0.0" departLane="0" departSpeed="17.4" speedFactor="1.08" departPos="58.0" insertionChecks="collision">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="0.7" departLane="1" departSpeed="max" speedFactor="0.9">
        <route edges="main1 main2 beside2 main3" />
    </vehicle>
</routes>
