<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_pushy_motorcycle" vClass="motorcycle" length="2.4" width="0.9" maxSpeed="55.0" accel="5.0" decel="6.0" emergencyDecel="10.0" tau="1.0" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="Krauss" />
    <vType id="cav_pushy_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.0" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.7" decel="3.4" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.5" minGap="3.1" />
    <vType id="cav_car.4" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_van" vClass="delivery" length="6.6" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="human_pushy_motorcycle" vClass="motorcycle" length="2.4" width="0.9" maxSpeed="55.0" accel="5.0" decel="6.0" emergencyDecel="10.0" tau="1.0" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="Krauss" />
    <vType id="human_van" vClass="delivery" length="6.6" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="human_car.8" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.7" decel="3.4" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.5" minGap="3.1" />
    <vehicle id="main.2" type="human_car" depart="0.0" departLane="2" departSpeed="6.6" speedFactor="1.49" departPos="466.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="cav_pushy_motorcycle" depart="0.0" departLane="0" departSpeed="6.6" speedFactor="0.85" departPos="450.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_pushy_car" depart="0.0" departLane="0" departSpeed="6.6" speedFactor="0.99" departPos="431.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="0.0" departLane="2" departSpeed="6.6" speedFactor="0.86" departPos="426.8" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car.4" depart="0.0" departLane="3" departSpeed="6.6" speedFactor="1.4" departPos="423.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_car" depart="0.0" departLane="1" departSpeed="6.6" speedFactor="1.12" departPos="425.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.13" type="cav_van" depart="0.0" departLane="0" departSpeed="6.6" speedFactor="0.76" departPos="410.4" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.14" type="human_car" depart="0.0" departLane="2" departSpeed="6.6" speedFactor="1.4" departPos="410.1" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.15" type="human_pushy_motorcycle" depart="0.0" departLane="1" departSpeed="6.6" speedFactor="1.21" departPos="398.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.17" type="cav_van" depart="0.0" departLane="2" departSpeed="6.6" speedFactor="0.92" departPos="390.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.18" type="human_pushy_motorcycle" depart="0.0" departLane="0" departSpeed="6.6" speedFactor="1.1" departPos="394.2" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.20" type="cav_car" depart="0.0" departLane="1" departSpeed="6.6" speedFactor="0.9" departPos="376.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.22" type="cav_pushy_car" depart="0.0" departLane="2" departSpeed="6.6" speedFactor="1.03" departPos="371.8" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.25" type="cav_car" depart="0.0" departLane="1" departSpeed="15.5" speedFactor="1.07" departPos="315.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.26" type="human_van" depart="0.0" departLane="2" departSpeed="23.0" speedFactor="1.04" departPos="277.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.27" type="cav_pushy_motorcycle" depart="0.0" departLane="1" departSpeed="20.8" speedFactor="0.94" departPos="262.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.28" type="human_van" depart="0.0" departLane="3" departSpeed="21.7" speedFactor="0.98" departPos="248.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.29" type="human_car.8" depart="0.0" departLane="2" departSpeed="24.4" speedFactor="1.1" departPos="203.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.31" type="cav_van" depart="0.0" departLane="1" departSpeed="19.9" speedFactor="0.9" departPos="222.2" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.33" type="cav_pushy_car" depart="0.0" departLane="0" departSpeed="23.9" speedFactor="1.08" departPos="183.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
</routes>
