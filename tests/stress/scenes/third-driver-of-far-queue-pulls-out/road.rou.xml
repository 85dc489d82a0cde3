<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.4" decel="3.7" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.4" minGap="2.0" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.4" decel="3.7" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.4" minGap="2.0" />
    <vType id="human_car.2" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_car" depart="17.0" departLane="2" departSpeed="0.0" speedFactor="0.89" departPos="107.7" insertionChecks="collision">
        <route edges="main2" />
        <stop lane="main2_2" endPos="107.7" duration="19" />
    </vehicle>
    <vehicle id="main.1" type="human_car" depart="17.0" departLane="2" departSpeed="0.0" speedFactor="1.06" departPos="100.69" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="17.0" departLane="0" departSpeed="17.43" speedFactor="0.84" departPos="29.53" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="17.0" departLane="2" departSpeed="8.64" speedFactor="0.78" departPos="73.49" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="17.0" departLane="0" departSpeed="17.52" speedFactor="0.85" departPos="9.3" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="17.0" departLane="2" departSpeed="11.22" speedFactor="1.0" departPos="59.02" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.12" type="human_car" depart="17.0" departLane="2" departSpeed="17.33" speedFactor="1.28" departPos="16.13" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.16" type="cav_car" depart="17.0" departLane="2" departSpeed="25.57" speedFactor="0.92" departPos="508.35" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.17" type="cav_car" depart="17.0" departLane="1" departSpeed="31.41" speedFactor="1.13" departPos="6.44" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.18" type="human_car.2" depart="17.0" departLane="1" departSpeed="26.76" speedFactor="1.21" departPos="477.57" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
</routes>
