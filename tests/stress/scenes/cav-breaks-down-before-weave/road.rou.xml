<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="ramp1.3" type="cav_car" depart="2.0" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 beside1 main2" />
        <stop lane="ramp1_0" endPos="104.4" duration="12" />
    </vehicle>
</routes>
