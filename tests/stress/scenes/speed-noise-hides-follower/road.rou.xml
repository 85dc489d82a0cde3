<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.7" decel="3.2" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.1" minGap="1.3" />
    <vType id="human_tractor" vClass="truck" length="6.0" width="2.4" maxSpeed="9.0" accel="0.8" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vehicle id="main.2" type="cav_car" depart="0.0" departLane="0" departSpeed="30.8" speedFactor="1.11" departPos="227.1" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="0.0" departLane="0" departSpeed="24.7" speedFactor="0.89" departPos="66.1" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.5" type="cav_car" depart="0.0" departLane="0" departSpeed="26.1" speedFactor="0.94" departPos="16.7" insertionChecks="collision">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="0.0" departLane="0" departSpeed="10.9" speedFactor="0.85" departPos="141.4" insertionChecks="collision">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_car" depart="0.0" departLane="0" departSpeed="12.6" speedFactor="0.98" departPos="114.0" insertionChecks="collision">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_car" depart="0.0" departLane="0" departSpeed="14.1" speedFactor="1.1" departPos="84.8" insertionChecks="collision">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.4" type="cav_car" depart="0.0" departLane="0" departSpeed="13.0" speedFactor="1.01" departPos="63.1" insertionChecks="collision">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.5" type="cav_car" depart="0.0" departLane="0" departSpeed="11.2" speedFactor="0.87" departPos="42.5" insertionChecks="collision">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.6" type="cav_car" depart="0.0" departLane="0" departSpeed="13.0" speedFactor="1.01" departPos="12.5" insertionChecks="collision">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="main.6" type="human_tractor" depart="0.9" departLane="0" departSpeed="max" speedFactor="0.89">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.7" type="cav_car" depart="1.2" departLane="0" departSpeed="max" speedFactor="0.83">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.8" type="cav_car" depart="3.4" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.9" type="cav_car" depart="5.5" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="ramp1.10" type="cav_car" depart="7.0" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 main2 main3" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="9.7" departLane="0" departSpeed="max" speedFactor="0.95">
        <route edges="main1 main2 main3" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="13.4" departLane="0" departSpeed="max" speedFactor="0.78">
        <route edges="main1 main2 main3" />
    </vehicle>
</routes>
