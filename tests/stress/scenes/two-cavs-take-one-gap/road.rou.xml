<routes>
    <vType id="cav_car" vClass="custom1" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="0" departSpeed="0.0" speedFactor="0.73" departPos="44.8" insertionChecks="collision">
        <route edges="main2" />
        <stop lane="main2_0" endPos="46.8" duration="9" />
    </vehicle>
    <vehicle id="main.2" type="cav_car" depart="0.0" departLane="2" departSpeed="0.0" speedFactor="0.77" departPos="34.3" insertionChecks="collision">
        <route edges="main2" />
        <stop lane="main2_2" endPos="36.3" duration="3" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="0.0" departLane="3" departSpeed="0.0" speedFactor="0.78" departPos="22.8" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="1.04" departPos="22.4" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="0.0" departLane="3" departSpeed="0.0" speedFactor="1.19" departPos="14.8" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_car" depart="0.0" departLane="1" departSpeed="0.0" speedFactor="0.96" departPos="14.4" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
</routes>
