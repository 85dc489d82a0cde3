<routes>
    <vType id="human_van" vClass="delivery" length="7.4" width="2.2" maxSpeed="40.0" accel="1.8" decel="4.0" emergencyDecel="8.0" carFollowModel="Krauss" />
    <vType id="cav_pushy_car" vClass="passenger" length="5.2" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="0.8" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="Krauss" />
    <vehicle id="main.1" type="human_van" depart="0.0" departLane="0" departSpeed="40.0" speedFactor="1.14" departPos="225.3" insertionChecks="collision">
        <route edges="main1 beside1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="cav_pushy_car" depart="0.0" departLane="0" departSpeed="31.6" speedFactor="0.96" departPos="133.86" insertionChecks="collision">
        <route edges="ramp1 beside1 main2" />
    </vehicle>
</routes>
