<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_pushy_semitrailer" vClass="trailer" length="15.9" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" tau="0.7" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="IDM" />
    <vType id="human_pushy_semitrailer" vClass="trailer" length="15.9" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" tau="0.7" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="IDM" />
    <vType id="human_timid_car" vClass="passenger" length="4.8" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="2.2" minGap="4.0" lcAssertive="0.7" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_fast_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="0.91" departPos="77.5" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.1" type="cav_pushy_semitrailer" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="0.94" departPos="52.1" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.2" type="human_pushy_semitrailer" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="0.84" departPos="18.0" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.3" type="human_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="0.96" departPos="402.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.4" type="human_car" depart="0.0" departLane="1" departSpeed="10.2" speedFactor="0.83" departPos="355.9" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.5" type="human_timid_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="1.3" departPos="370.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.6" type="human_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="1.11" departPos="349.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="0.0" departLane="1" departSpeed="10.2" speedFactor="1.3" departPos="333.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="1.04" departPos="329.9" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="0.0" departLane="1" departSpeed="10.2" speedFactor="1.1" departPos="304.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.10" type="human_timid_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="1.26" departPos="296.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.11" type="human_fast_car" depart="0.0" departLane="1" departSpeed="10.2" speedFactor="1.5" departPos="284.2" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="0.98" departPos="276.9" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.13" type="human_pushy_semitrailer" depart="0.0" departLane="1" departSpeed="10.2" speedFactor="0.77" departPos="261.4" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.14" type="human_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="1.02" departPos="257.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.15" type="human_timid_car" depart="0.0" departLane="0" departSpeed="10.2" speedFactor="0.9" departPos="222.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.16" type="human_pushy_semitrailer" depart="0.0" departLane="1" departSpeed="10.2" speedFactor="1.13" departPos="233.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.17" type="human_timid_car" depart="0.0" departLane="1" departSpeed="24.1" speedFactor="1.09" departPos="103.8" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.18" type="human_fast_car" depart="0.0" departLane="0" departSpeed="23.7" speedFactor="1.07" departPos="115.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.19" type="cav_car" depart="0.0" departLane="0" departSpeed="25.7" speedFactor="1.16" departPos="65.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.20" type="cav_pushy_semitrailer" depart="0.0" departLane="1" departSpeed="19.9" speedFactor="0.9" departPos="68.9" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.21" type="human_car" depart="0.4" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="main1 main2" />
    </vehicle>
</routes>
