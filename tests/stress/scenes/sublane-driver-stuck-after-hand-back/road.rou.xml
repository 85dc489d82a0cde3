<routes>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vehicle id="main.24" type="cav_car" depart="33.8" departLane="0" departSpeed="max" speedFactor="0.71">
        <route edges="main1 beside1 exit1" />
    </vehicle>
</routes>
