<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.6" decel="3.5" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.2" minGap="2.6" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.6" decel="3.5" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.2" minGap="2.6" />
    <vType id="human_semitrailer" vClass="trailer" length="16.5" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vType id="human_van" vClass="delivery" length="6.5" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="human_motorcycle" vClass="motorcycle" length="2.2" width="0.9" maxSpeed="55.0" accel="5.0" decel="6.0" emergencyDecel="10.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="0" departSpeed="54.2" speedFactor="1.3" departPos="133.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_car" depart="0.0" departLane="0" departSpeed="26.8" speedFactor="0.94" departPos="27.7" insertionChecks="collision">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="2.5" departLane="0" departSpeed="max" speedFactor="0.81">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="3.6" departLane="0" departSpeed="max" speedFactor="1.2">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_car" depart="6.2" departLane="0" departSpeed="max" speedFactor="1.09">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="6.3" departLane="0" departSpeed="max" speedFactor="0.88">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.3" type="human_semitrailer" depart="11.8" departLane="0" departSpeed="max" speedFactor="0.85">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="human_semitrailer" depart="12.5" departLane="0" departSpeed="max" speedFactor="0.7">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="15.9" departLane="0" departSpeed="max" speedFactor="0.7">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.5" type="human_car" depart="17.7" departLane="0" departSpeed="max" speedFactor="0.87">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="22.1" departLane="0" departSpeed="max" speedFactor="1.27">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.7" type="human_car" depart="23.1" departLane="0" departSpeed="max" speedFactor="0.96">
        <route edges="main1 main2" />
        <stop lane="main2_0" endPos="44.1" duration="15" />
    </vehicle>
    <vehicle id="main.6" type="human_semitrailer" depart="28.5" departLane="0" departSpeed="max" speedFactor="0.95">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.9" type="human_van" depart="32.0" departLane="0" departSpeed="max" speedFactor="1.08">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="42.0" departLane="0" departSpeed="max" speedFactor="1.03">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="48.2" departLane="0" departSpeed="max" speedFactor="0.75">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.16" type="cav_car" depart="54.5" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.14" type="cav_car" depart="55.3" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.15" type="human_car" depart="64.8" departLane="0" departSpeed="max" speedFactor="0.93">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.13" type="human_motorcycle" depart="71.3" departLane="0" departSpeed="max" speedFactor="0.72">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.12" type="human_semitrailer" depart="74.1" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.18" type="cav_car" depart="74.2" departLane="0" departSpeed="max" speedFactor="1.08">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.17" type="cav_car" depart="75.6" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.19" type="cav_car" depart="80.3" departLane="0" departSpeed="max" speedFactor="1.04">
        <route edges="main1 main2" />
    </vehicle>
</routes>
