<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_pushy_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" tau="0.8" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="Krauss" />
    <vType id="human_pushy_bus" vClass="bus" length="12.0" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" tau="0.8" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="Krauss" />
    <vehicle id="main.6" type="cav_car" depart="8.6" departLane="0" departSpeed="max" speedFactor="0.57">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.7" type="cav_pushy_bus" depart="10.2" departLane="0" departSpeed="max" speedFactor="1.24">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="human_pushy_bus" depart="11.9" departLane="0" departSpeed="max" speedFactor="1.2">
        <route edges="main1 main2" />
    </vehicle>
</routes>
