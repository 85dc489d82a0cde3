<routes>
    <vType id="cav_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="cav_road_train.1" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="IDM" />
    <vehicle id="main.54" type="cav_road_train" depart="14.2" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="main1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="ramp2.7" type="cav_road_train.1" depart="14.9" departLane="0" departSpeed="max" speedFactor="1.07">
        <route edges="ramp2 beside2 main3 main4" />
    </vehicle>
</routes>
