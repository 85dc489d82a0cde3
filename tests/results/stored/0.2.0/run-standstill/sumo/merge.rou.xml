<routes>
    <vType id="cav" carFollowModel="IDM" tau="1" accel="2" decel="3" emergencyDecel="9" length="5.0" minGap="7" maxSpeed="100" speedFactor="1.0" speedDev="0"/>
    <vType id="hdv" carFollowModel="IDM" tau="2" accel="1" decel="1.5" emergencyDecel="9" length="5.0" minGap="5" maxSpeed="100" speedFactor="1.0" speedDev="0"/>
    <route id="main" edges="main exit"/>
    <route id="ramp" edges="ramp exit"/>
    <vehicle id="v0" type="cav" route="main" depart="1.500" departLane="0" departPos="5.0" departSpeed="23.37" insertionChecks="collision leaderGap followerGap"/>
    <vehicle id="v1" type="cav" route="main" depart="4.500" departLane="0" departPos="5.0" departSpeed="24.7" insertionChecks="collision leaderGap followerGap"/>
    <vehicle id="v2" type="hdv" route="main" depart="9.000" departLane="0" departPos="5.0" departSpeed="23.17" insertionChecks="collision leaderGap followerGap"/>
</routes>
