<routes>
    <vType id="cav_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vehicle id="main.13" type="cav_road_train" depart="252.0" departLane="1" departSpeed="0.0" speedFactor="1.27" departPos="133.1" insertionChecks="collision">
        <route edges="beside3 main4" />
    </vehicle>
    <vehicle id="main.15" type="cav_road_train" depart="252.0" departLane="0" departSpeed="0.0" speedFactor="1.0" departPos="97.29" insertionChecks="collision" departPosLat="-0.32">
        <route edges="beside3 main4" />
    </vehicle>
    <vehicle id="main.18" type="cav_car" depart="252.0" departLane="0" departSpeed="0.0" speedFactor="0.89" departPos="106.19" insertionChecks="collision" departPosLat="1.2">
        <route edges="beside3 main4" />
    </vehicle>
</routes>
