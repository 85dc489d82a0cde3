<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_motorcycle" vClass="motorcycle" length="2.2" width="0.9" maxSpeed="55.0" accel="5.0" decel="6.0" emergencyDecel="10.0" carFollowModel="Krauss" />
    <vehicle id="main.16" type="cav_car" depart="83.0" departLane="1" departSpeed="2.93" speedFactor="1.02" departPos="532.04" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.20" type="cav_motorcycle" depart="83.0" departLane="0" departSpeed="4.01" speedFactor="1.52" departPos="516.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.24" type="cav_car" depart="83.0" departLane="0" departSpeed="0.15" speedFactor="1.1" departPos="489.25" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
</routes>
