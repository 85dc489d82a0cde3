<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="ramp1.1" type="cav_car" depart="97.0" departLane="1" departSpeed="0.0" speedFactor="1.3" departPos="72.68" insertionChecks="collision">
        <route edges="beside1 main2" />
    </vehicle>
</routes>
