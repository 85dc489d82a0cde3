<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_road_train" vClass="trailer" length="25.8" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vehicle id="main.6" type="cav_car" depart="6.8" departLane="0" departSpeed="max" speedFactor="0.82">
        <route edges="main1 beside1 main2 beside2 main3" />
    </vehicle>
    <vehicle id="main.8" type="cav_car" depart="10.2" departLane="0" departSpeed="max" speedFactor="0.9">
        <route edges="main1 beside1 main2 beside2 exit2" />
    </vehicle>
    <vehicle id="ramp2.3" type="cav_road_train" depart="25.2" departLane="0" departSpeed="max" speedFactor="1.08">
        <route edges="ramp2 beside2 main3" />
    </vehicle>
</routes>
