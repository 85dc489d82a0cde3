<routes>
    <vType id="cav_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="human_truck" vClass="truck" length="10.0" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.1" decel="2.5" emergencyDecel="9.0" carFollowModel="IDM" tau="1.5" minGap="3.4" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.1" decel="2.5" emergencyDecel="9.0" carFollowModel="IDM" tau="1.5" minGap="3.4" />
    <vType id="human_car.4" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_truck.5" vClass="truck" length="9.1" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_truck" vClass="truck" length="9.1" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vType id="cav_car.7" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="human_road_train" vClass="trailer" length="25.0" width="2.55" maxSpeed="23.0" accel="0.6" decel="2.0" emergencyDecel="4.5" carFollowModel="Krauss" />
    <vType id="cav_truck.9" vClass="truck" length="10.0" width="2.4" maxSpeed="25.0" accel="1.3" decel="4.0" emergencyDecel="7.0" carFollowModel="Krauss" />
    <vehicle id="main.0" type="cav_road_train" depart="0.0" departLane="1" departSpeed="23.0" speedFactor="1.0" departPos="257.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.3" type="human_truck" depart="0.0" departLane="1" departSpeed="25.0" speedFactor="1.06" departPos="191.2" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_car" depart="0.0" departLane="0" departSpeed="19.1" speedFactor="0.89" departPos="87.2" insertionChecks="collision">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="human_car" depart="0.0" departLane="0" departSpeed="20.4" speedFactor="0.95" departPos="24.4" insertionChecks="collision">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.6" type="human_car" depart="2.3" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.7" type="human_car.4" depart="4.2" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="human_truck.5" depart="7.0" departLane="1" departSpeed="max" speedFactor="1.02">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.9" type="cav_truck" depart="7.8" departLane="0" departSpeed="max" speedFactor="0.96">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_truck" depart="9.4" departLane="0" departSpeed="max" speedFactor="1.02">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_car.7" depart="10.5" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="12.4" departLane="1" departSpeed="max" speedFactor="1.03">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.13" type="cav_car.7" depart="12.9" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.14" type="cav_car" depart="17.2" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.16" type="human_car.4" depart="18.0" departLane="1" departSpeed="max" speedFactor="1.25">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.15" type="human_road_train" depart="22.3" departLane="1" departSpeed="max" speedFactor="0.94">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.21" type="cav_car.7" depart="24.4" departLane="0" departSpeed="max" speedFactor="1.03">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.17" type="human_truck.5" depart="25.0" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.18" type="cav_car" depart="25.3" departLane="0" departSpeed="max" speedFactor="0.89">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.22" type="cav_truck.9" depart="37.7" departLane="0" departSpeed="max" speedFactor="0.96">
        <route edges="main1 main2" />
    </vehicle>
</routes>
