<routes>
    <vType id="human_pushy_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.0" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="Krauss" />
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="2.9" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.3" minGap="1.3" />
    <vType id="human_sports_car" vClass="passenger" length="4.5" width="1.9" maxSpeed="70.0" accel="4.5" decel="6.0" emergencyDecel="9.0" carFollowModel="IDM" />
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="2.9" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.3" minGap="1.3" />
    <vType id="human_pushy_car.4" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" tau="1.0" minGap="1.0" lcAssertive="2.5" lcPushy="0.5" impatience="0.7" carFollowModel="IDM" />
    <vehicle id="main.0" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.02" departPos="108.6" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.1" type="human_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.04" departPos="75.4" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.2" type="human_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.9" departPos="48.0" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.3" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.01" departPos="10.4" insertionChecks="collision">
        <route edges="main2" />
    </vehicle>
    <vehicle id="main.4" type="human_sports_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.04" departPos="454.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.5" type="cav_car" depart="0.0" departLane="0" departSpeed="5.0" speedFactor="0.88" departPos="459.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.6" type="human_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.3" departPos="414.1" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.7" type="human_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.17" departPos="418.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.09" departPos="392.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.9" type="human_pushy_car.4" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.93" departPos="388.4" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="0.72" departPos="370.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.11" type="cav_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.86" departPos="354.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.12" type="human_pushy_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.1" departPos="345.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.13" type="cav_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.76" departPos="329.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.14" type="cav_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="0.9" departPos="314.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.15" type="human_sports_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.01" departPos="302.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.16" type="human_sports_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="0.97" departPos="285.8" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.17" type="cav_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.82" departPos="266.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.18" type="human_pushy_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="0.94" departPos="259.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.19" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.04" departPos="243.9" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.20" type="human_pushy_car.4" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="0.82" departPos="235.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.21" type="cav_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.99" departPos="204.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.22" type="human_pushy_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="0.77" departPos="196.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.23" type="human_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.04" departPos="180.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.24" type="human_pushy_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="0.89" departPos="152.1" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.25" type="human_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.75" departPos="156.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.26" type="human_pushy_car.4" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.13" departPos="137.5" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.27" type="human_pushy_car.4" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.14" departPos="131.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.28" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.77" departPos="111.2" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.29" type="cav_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.11" departPos="98.6" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.30" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.35" departPos="92.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.31" type="cav_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.25" departPos="66.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.32" type="human_pushy_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="1.09" departPos="56.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.33" type="human_pushy_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.27" departPos="32.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.34" type="human_car" depart="0.0" departLane="0" departSpeed="11.7" speedFactor="0.96" departPos="25.0" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.35" type="human_pushy_car" depart="0.0" departLane="1" departSpeed="11.7" speedFactor="1.05" departPos="12.2" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.36" type="human_car" depart="1.4" departLane="0" departSpeed="max" speedFactor="1.23">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.37" type="cav_car" depart="2.5" departLane="1" departSpeed="max" speedFactor="0.7">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.38" type="cav_car" depart="4.1" departLane="0" departSpeed="max" speedFactor="0.8">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.39" type="cav_car" depart="5.6" departLane="1" departSpeed="max" speedFactor="1.1">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.40" type="human_pushy_car" depart="6.5" departLane="0" departSpeed="max" speedFactor="1.19">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.41" type="human_pushy_car.4" depart="7.9" departLane="1" departSpeed="max" speedFactor="0.91">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.42" type="human_pushy_car" depart="8.7" departLane="0" departSpeed="max" speedFactor="1.43">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.43" type="cav_car" depart="11.3" departLane="1" departSpeed="max" speedFactor="0.98">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.44" type="cav_car" depart="11.7" departLane="0" departSpeed="max" speedFactor="1.07">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.45" type="human_car" depart="13.5" departLane="1" departSpeed="max" speedFactor="1.25">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.46" type="human_pushy_car.4" depart="13.5" departLane="0" departSpeed="max" speedFactor="1.23">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.48" type="cav_car" depart="15.5" departLane="1" departSpeed="max" speedFactor="1.19">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.47" type="cav_car" depart="16.6" departLane="0" departSpeed="max" speedFactor="0.74">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.49" type="cav_car" depart="17.7" departLane="1" departSpeed="max" speedFactor="0.9">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.50" type="human_pushy_car" depart="18.3" departLane="0" departSpeed="max" speedFactor="0.78">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.51" type="cav_car" depart="19.6" departLane="1" departSpeed="max" speedFactor="1.13">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.52" type="cav_car" depart="21.0" departLane="0" departSpeed="max" speedFactor="1.02">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.53" type="human_pushy_car" depart="21.2" departLane="1" departSpeed="max" speedFactor="1.14">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.54" type="cav_car" depart="23.7" departLane="0" departSpeed="max" speedFactor="1.22">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.55" type="cav_car" depart="24.9" departLane="1" departSpeed="max" speedFactor="0.7">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.56" type="cav_car" depart="26.1" departLane="0" departSpeed="max" speedFactor="1.3">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.57" type="cav_car" depart="27.2" departLane="1" departSpeed="max" speedFactor="1.06">
        <route edges="main1 main2" />
    </vehicle>
</routes>
