<!-- Four minutes of random arrivals: 2,700 veh/h on the main road, and 600 veh/h on each ramp. The last merge is then
     over its capacity. The drivers are like those of the scenario `motorway`, and SUMO's seed draws them. -->
<routes>
    <vTypeDistribution id="drivers">
        <vType id="car" probability="0.45" carFollowModel="IDM" tau="1" accel="1.5" decel="3" emergencyDecel="9"
               speedDev="0.06" lcAssertive="3"/>
        <vType id="brisk" probability="0.25" carFollowModel="IDM" tau="0.85" accel="1.7" decel="3.3" emergencyDecel="9"
               speedDev="0.06" lcAssertive="3"/>
        <vType id="calm" probability="0.25" carFollowModel="IDM" tau="1.15" accel="1.3" decel="2.7" emergencyDecel="9"
               speedDev="0.06" lcAssertive="3"/>
        <vType id="truck" probability="0.05" vClass="truck" carFollowModel="IDM" tau="1.5" accel="0.8" decel="3"
               length="12" maxSpeed="25" speedDev="0.03" lcAssertive="3"/>
    </vTypeDistribution>
    <flow id="main" type="drivers" from="main1" to="main4" begin="0" end="240" period="exp(0.75)"
          departLane="free" departSpeed="avg"/>
    <flow id="ramp1" type="drivers" from="ramp1" to="main4" begin="0" end="240" period="exp(0.1667)" departSpeed="avg"/>
    <flow id="ramp2" type="drivers" from="ramp2" to="main4" begin="20" end="260" period="exp(0.1667)" departSpeed="avg"/>
    <flow id="ramp3" type="drivers" from="ramp3" to="main4" begin="40" end="280" period="exp(0.1667)" departSpeed="avg"/>
</routes>
