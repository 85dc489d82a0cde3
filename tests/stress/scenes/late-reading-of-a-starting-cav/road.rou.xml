<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.6" type="cav_car" depart="20.0" departLane="2" departSpeed="1.54" speedFactor="1.03" departPos="38.37" insertionChecks="collision">
        <route edges="beside1 exit1" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="20.0" departLane="1" departSpeed="1.58" speedFactor="1.0" departPos="38.5" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
</routes>
