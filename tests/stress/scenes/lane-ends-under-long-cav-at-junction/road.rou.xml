<routes>
    <vType id="cav_road_train" vClass="custom1" length="26.2" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vehicle id="ramp1.14" type="cav_road_train" depart="28.0" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 main2 main3" />
    </vehicle>
</routes>
