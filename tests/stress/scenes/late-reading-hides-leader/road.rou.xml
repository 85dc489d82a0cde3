<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="ramp1.8" type="human_car" depart="11.2" departLane="0" departSpeed="max" speedFactor="0.96">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.9" type="cav_car" depart="12.4" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
</routes>
