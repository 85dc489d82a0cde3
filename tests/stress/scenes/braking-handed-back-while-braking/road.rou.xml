<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.8" decel="4.6" emergencyDecel="9.0" carFollowModel="ACC" tau="0.9" minGap="1.3" />
    <vehicle id="main.0" type="cav_car" depart="0.0" departLane="4" departSpeed="34.6" speedFactor="1.04" departPos="203.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="1" departSpeed="28.9" speedFactor="0.87" departPos="183.7" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.2" type="cav_car" depart="0.0" departLane="0" departSpeed="34.2" speedFactor="1.03" departPos="191.4" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.3" type="cav_car" depart="0.0" departLane="2" departSpeed="35.6" speedFactor="1.07" departPos="196.2" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
        <stop lane="beside2_3" endPos="49.8" duration="20" />
    </vehicle>
    <vehicle id="main.4" type="cav_car" depart="0.0" departLane="3" departSpeed="32.6" speedFactor="0.98" departPos="159.3" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.5" type="cav_car" depart="0.0" departLane="4" departSpeed="26.9" speedFactor="0.81" departPos="147.4" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="0.0" departLane="2" departSpeed="31.9" speedFactor="0.96" departPos="124.6" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.7" type="cav_car" depart="0.0" departLane="0" departSpeed="36.6" speedFactor="1.1" departPos="113.9" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="0.0" departLane="1" departSpeed="31.9" speedFactor="0.96" departPos="79.2" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
    <vehicle id="main.9" type="cav_car" depart="0.0" departLane="3" departSpeed="37.2" speedFactor="1.12" departPos="42.4" insertionChecks="collision">
        <route edges="main1 main2 beside2 main3 main4" />
    </vehicle>
</routes>