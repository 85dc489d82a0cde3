<routes>
    <vType id="cav_small_car" vClass="passenger" length="3.2" width="1.6" maxSpeed="36.0" accel="1.5" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="cav_distracted_car" vClass="passenger" length="5.7" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" actionStepLength="1.0" tau="1.4" carFollowModel="Krauss" />
    <vType id="human_small_car" vClass="passenger" length="3.2" width="1.6" maxSpeed="36.0" accel="1.5" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="human_distracted_car" vClass="passenger" length="5.7" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" actionStepLength="1.0" tau="1.4" carFollowModel="Krauss" />
    <vehicle id="main.2" type="cav_small_car" depart="0.0" departLane="0" departSpeed="27.5" speedFactor="0.99" departPos="65.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.3" type="cav_distracted_car" depart="0.0" departLane="0" departSpeed="24.4" speedFactor="0.88" departPos="23.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="human_small_car" depart="0.0" departLane="0" departSpeed="22.1" speedFactor="1.09" departPos="77.2" insertionChecks="collision">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_car" depart="0.0" departLane="0" departSpeed="19.0" speedFactor="0.94" departPos="49.7" insertionChecks="collision">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="1.5" departLane="0" departSpeed="max" speedFactor="0.79">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.4" type="cav_small_car" depart="1.6" departLane="0" departSpeed="max" speedFactor="1.21">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.5" type="cav_car" depart="3.4" departLane="0" departSpeed="max" speedFactor="0.98">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.5" type="cav_distracted_car" depart="4.0" departLane="0" departSpeed="max" speedFactor="0.95">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.6" type="human_distracted_car" depart="5.8" departLane="0" departSpeed="max" speedFactor="1.08">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_distracted_car" depart="6.0" departLane="0" departSpeed="max" speedFactor="0.96">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.7" type="human_distracted_car" depart="10.0" departLane="0" departSpeed="max" speedFactor="0.81">
        <route edges="ramp1 main2" />
    </vehicle>
</routes>
