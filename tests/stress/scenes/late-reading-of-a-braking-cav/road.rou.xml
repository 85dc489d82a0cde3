<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.12" type="cav_car" depart="33.0" departLane="0" departSpeed="36.63" speedFactor="1.1" departPos="397.63" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="33.0" departLane="0" departSpeed="0.0" speedFactor="1.11" departPos="127.38" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="cav_car" depart="33.0" departLane="0" departSpeed="0.0" speedFactor="1.09" departPos="107.87" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.8" type="cav_car" depart="33.0" departLane="0" departSpeed="0.0" speedFactor="1.09" departPos="76.17" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
</routes>
