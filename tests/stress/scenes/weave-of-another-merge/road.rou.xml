<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.22" type="human_car" depart="0.0" departLane="0" departSpeed="23.0" speedFactor="0.94" departPos="354.0" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.23" type="cav_car" depart="0.0" departLane="0" departSpeed="15.3" speedFactor="0.99" departPos="36.2" insertionChecks="collision">
        <route edges="beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.24" type="cav_car" depart="0.0" departLane="1" departSpeed="32.3" speedFactor="0.97" departPos="296.8" insertionChecks="collision">
        <route edges="main1 beside1 main2 main3" />
    </vehicle>
    <vehicle id="main.25" type="human_car" depart="0.0" departLane="0" departSpeed="46.6" speedFactor="1.4" departPos="89.8" insertionChecks="collision">
        <route edges="main1 beside1 exit1" />
    </vehicle>
</routes>
