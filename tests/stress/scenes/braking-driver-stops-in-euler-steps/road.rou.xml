<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_slow_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.8" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_slow_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.8" carFollowModel="Krauss" />
    <vType id="cav_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="2" departSpeed="30.6" speedFactor="0.92" departPos="160.2" insertionChecks="collision">
        <route edges="beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="0" departSpeed="18.7" speedFactor="1.1" departPos="126.9" insertionChecks="collision">
        <route edges="beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.2" type="human_slow_car" depart="0.0" departLane="1" departSpeed="21.3" speedFactor="0.64" departPos="139.3" insertionChecks="collision">
        <route edges="beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="2" departSpeed="30.9" speedFactor="0.93" departPos="98.6" insertionChecks="collision">
        <route edges="beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.4" type="human_slow_car" depart="0.0" departLane="1" departSpeed="20.6" speedFactor="0.62" departPos="91.1" insertionChecks="collision">
        <route edges="beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.5" type="cav_car" depart="0.0" departLane="1" departSpeed="35.9" speedFactor="1.08" departPos="416.9" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.6" type="human_sports_car" depart="0.0" departLane="0" departSpeed="35.6" speedFactor="1.07" departPos="403.9" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.7" type="cav_slow_car" depart="0.0" departLane="1" departSpeed="17.6" speedFactor="0.53" departPos="373.9" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="0.0" departLane="0" departSpeed="31.6" speedFactor="0.95" departPos="335.7" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.9" type="human_slow_car" depart="0.0" departLane="1" departSpeed="17.9" speedFactor="0.54" departPos="325.3" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.10" type="cav_sports_car" depart="0.0" departLane="0" departSpeed="30.9" speedFactor="0.93" departPos="260.5" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="0.0" departLane="1" departSpeed="37.6" speedFactor="1.13" departPos="139.3" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.12" type="human_sports_car" depart="0.0" departLane="0" departSpeed="38.9" speedFactor="1.17" departPos="137.3" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.13" type="cav_car" depart="0.0" departLane="1" departSpeed="35.9" speedFactor="1.08" departPos="51.6" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.14" type="human_slow_car" depart="0.0" departLane="0" departSpeed="19.9" speedFactor="0.6" departPos="65.8" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_slow_car" depart="0.0" departLane="0" departSpeed="20.2" speedFactor="0.66" departPos="114.7" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.16" type="human_slow_car" depart="0.1" departLane="1" departSpeed="max" speedFactor="0.53">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_sports_car" depart="0.2" departLane="0" departSpeed="max" speedFactor="1.13">
        <route edges="ramp1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.15" type="cav_car" depart="3.2" departLane="0" departSpeed="max" speedFactor="0.99">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.17" type="cav_car" depart="4.5" departLane="1" departSpeed="max" speedFactor="1.01">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp1.2" type="human_slow_car" depart="4.8" departLane="0" departSpeed="max" speedFactor="0.54">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.18" type="human_car" depart="5.2" departLane="0" departSpeed="max" speedFactor="0.84">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="main.19" type="cav_sports_car" depart="7.0" departLane="0" departSpeed="max" speedFactor="1.13">
        <route edges="main1 beside1 main2 main3 main4" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_slow_car" depart="7.0" departLane="0" departSpeed="max" speedFactor="0.59">
        <route edges="ramp1 beside1 exit1" />
    </vehicle>
    <vehicle id="ramp2.0" type="cav_car" depart="8.3" departLane="0" departSpeed="max" speedFactor="1.11">
        <route edges="ramp3 main4" />
    </vehicle>
    <vehicle id="ramp2.1" type="human_car" depart="11.1" departLane="0" departSpeed="max" speedFactor="1.11">
        <route edges="ramp3 main4" />
    </vehicle>
    <vehicle id="ramp2.2" type="human_car" depart="14.2" departLane="0" departSpeed="max" speedFactor="0.95">
        <route edges="ramp3 main4" />
    </vehicle>
    <vehicle id="ramp2.3" type="human_sports_car" depart="15.2" departLane="0" departSpeed="max" speedFactor="1.04">
        <route edges="ramp3 main4" />
    </vehicle>
</routes>
