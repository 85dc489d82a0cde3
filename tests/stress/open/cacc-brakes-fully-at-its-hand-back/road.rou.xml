<routes>
    <vType id="cav_timid_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="2.2" minGap="4.0" lcAssertive="0.7" carFollowModel="Krauss" />
    <vType id="cav_bus" vClass="bus" length="13.9" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.6" decel="2.7" emergencyDecel="9.0" carFollowModel="CACC" tau="1.5" minGap="1.5" />
    <vType id="cav_small_car" vClass="passenger" length="3.2" width="1.6" maxSpeed="36.0" accel="1.5" decel="4.0" emergencyDecel="8.0" carFollowModel="EIDM" />
    <vType id="cav_bus.4" vClass="bus" length="10.8" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="CACC" />
    <vehicle id="main.0" type="cav_timid_car" depart="0.0" departLane="0" departSpeed="35.9" speedFactor="1.08" departPos="130.0" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.1" type="cav_bus" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="0.96" departPos="87.8" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
        <stop lane="main1_0" endPos="335.2" duration="18" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_bus" depart="0.0" departLane="0" departSpeed="15.5" speedFactor="0.92" departPos="101.3" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_bus" depart="0.0" departLane="0" departSpeed="14.0" speedFactor="0.83" departPos="65.2" insertionChecks="collision">
        <route edges="ramp1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.2" type="cav_car" depart="1.3" departLane="0" departSpeed="max" speedFactor="0.9">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.3" type="cav_small_car" depart="3.0" departLane="0" departSpeed="max" speedFactor="0.91">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.4" type="cav_bus" depart="5.0" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.5" type="cav_bus.4" depart="6.6" departLane="0" departSpeed="max" speedFactor="0.98">
        <route edges="main1 beside1 exit1" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="10.0" departLane="0" departSpeed="max" speedFactor="0.98">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="ramp3.0" type="cav_timid_car" depart="12.9" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp3 beside3 main4" />
    </vehicle>
    <vehicle id="main.7" type="cav_bus" depart="13.4" departLane="0" departSpeed="max" speedFactor="1.25">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="ramp2.0" type="cav_timid_car" depart="14.3" departLane="0" departSpeed="max" speedFactor="0.97">
        <route edges="ramp2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.8" type="cav_timid_car" depart="14.9" departLane="0" departSpeed="max" speedFactor="1.12">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.9" type="cav_timid_car" depart="19.4" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="26.0" departLane="0" departSpeed="max" speedFactor="0.87">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="31.7" departLane="0" departSpeed="max" speedFactor="0.76">
        <route edges="main1 beside1 main2 main3 beside3 main4" />
    </vehicle>
</routes>
