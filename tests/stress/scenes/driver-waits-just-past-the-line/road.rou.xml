<routes>
    <vType id="human_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.8" decel="3.3" emergencyDecel="9.0" carFollowModel="IDM" tau="1.0" minGap="3.2">
        <param key="has.friction.device" value="true" />
    </vType>
    <vType id="cav_bus" vClass="bus" length="13.1" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM">
        <param key="has.friction.device" value="true" />
    </vType>
    <vType id="cav_car" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="1.8" decel="3.3" emergencyDecel="9.0" carFollowModel="IDM" tau="1.0" minGap="3.2">
        <param key="has.friction.device" value="true" />
    </vType>
    <vType id="human_bus" vClass="bus" length="13.1" width="2.5" maxSpeed="27.8" accel="1.2" decel="3.5" emergencyDecel="7.0" carFollowModel="IDM">
        <param key="has.friction.device" value="true" />
    </vType>
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="0" departSpeed="41.8" speedFactor="1.16" departPos="326.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.1" type="cav_bus" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="0.89" departPos="290.3" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.2" type="cav_bus" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="1.08" departPos="236.1" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.3" type="cav_bus" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="1.18" departPos="167.4" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.4" type="cav_bus" depart="0.0" departLane="0" departSpeed="27.8" speedFactor="0.91" departPos="51.7" insertionChecks="collision">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.0" type="human_car" depart="0.0" departLane="0" departSpeed="28.9" speedFactor="0.83" departPos="94.7" insertionChecks="collision">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.5" type="cav_bus" depart="0.7" departLane="0" departSpeed="max" speedFactor="0.92">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.1" type="cav_car" depart="3.1" departLane="0" departSpeed="max" speedFactor="1.16">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.2" type="cav_car" depart="4.4" departLane="0" departSpeed="max" speedFactor="1.12">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.6" type="cav_car" depart="5.2" departLane="0" departSpeed="max" speedFactor="1.12">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.3" type="human_car" depart="6.5" departLane="0" departSpeed="max" speedFactor="1.11">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.7" type="human_car" depart="8.5" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.8" type="human_car" depart="10.0" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.4" type="cav_bus" depart="11.5" departLane="0" departSpeed="max" speedFactor="0.86">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.5" type="cav_car" depart="12.6" departLane="0" departSpeed="max" speedFactor="1.0">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.9" type="human_bus" depart="14.8" departLane="0" departSpeed="max" speedFactor="1.05">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.6" type="cav_car" depart="14.9" departLane="0" departSpeed="max" speedFactor="0.93">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.10" type="cav_car" depart="15.7" departLane="0" departSpeed="max" speedFactor="1.07">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.7" type="human_car" depart="15.8" departLane="0" departSpeed="max" speedFactor="1.02">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.8" type="human_car" depart="20.2" departLane="0" departSpeed="max" speedFactor="0.88">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.10" type="human_car" depart="22.0" departLane="0" departSpeed="max" speedFactor="1.04">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.12" type="cav_car" depart="22.8" departLane="0" departSpeed="max" speedFactor="1.08">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.11" type="cav_car" depart="23.4" departLane="0" departSpeed="max" speedFactor="1.09">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.9" type="cav_car" depart="24.2" departLane="0" departSpeed="max" speedFactor="0.78">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.11" type="human_bus" depart="26.0" departLane="0" departSpeed="max" speedFactor="0.71">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.15" type="cav_car" depart="32.7" departLane="0" departSpeed="max" speedFactor="0.93">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.16" type="cav_car" depart="33.3" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.13" type="human_bus" depart="33.7" departLane="0" departSpeed="max" speedFactor="0.77">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.17" type="cav_car" depart="33.7" departLane="0" departSpeed="max" speedFactor="1.22">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.15" type="human_car" depart="34.7" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.16" type="cav_car" depart="34.7" departLane="0" departSpeed="max" speedFactor="1.09">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.14" type="human_bus" depart="35.2" departLane="0" departSpeed="max" speedFactor="0.95">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.12" type="cav_car" depart="35.2" departLane="0" departSpeed="max" speedFactor="0.76">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.13" type="cav_bus" depart="37.8" departLane="0" departSpeed="max" speedFactor="1.04">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.20" type="cav_car" depart="39.5" departLane="0" departSpeed="max" speedFactor="1.15">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.14" type="cav_bus" depart="40.0" departLane="0" departSpeed="max" speedFactor="1.06">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="ramp1.19" type="human_car" depart="44.4" departLane="0" departSpeed="max" speedFactor="1.03">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.17" type="cav_bus" depart="46.0" departLane="0" departSpeed="max" speedFactor="0.92">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.20" type="cav_car" depart="46.6" departLane="0" departSpeed="max" speedFactor="1.02">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.18" type="cav_bus" depart="48.8" departLane="0" departSpeed="max" speedFactor="0.99">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="ramp1.18" type="cav_car" depart="49.3" departLane="0" departSpeed="max" speedFactor="0.86">
        <route edges="ramp1 main2" />
    </vehicle>
    <vehicle id="main.21" type="human_car" depart="50.8" departLane="0" departSpeed="max" speedFactor="0.94">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.19" type="cav_bus" depart="51.2" departLane="0" departSpeed="max" speedFactor="1.09">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.23" type="cav_car" depart="57.9" departLane="0" departSpeed="max" speedFactor="0.91">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.25" type="cav_car" depart="58.0" departLane="0" departSpeed="max" speedFactor="0.99">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.26" type="human_car" depart="59.5" departLane="0" departSpeed="max" speedFactor="1.01">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.30" type="cav_car" depart="63.3" departLane="0" departSpeed="max" speedFactor="1.09">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.22" type="cav_bus" depart="63.8" departLane="0" departSpeed="max" speedFactor="0.92">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.24" type="cav_car" depart="66.9" departLane="0" departSpeed="max" speedFactor="0.81">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.29" type="cav_car" depart="71.9" departLane="0" departSpeed="max" speedFactor="0.91">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.28" type="human_car" depart="73.9" departLane="0" departSpeed="max" speedFactor="0.86">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.27" type="cav_bus" depart="79.5" departLane="0" departSpeed="max" speedFactor="1.1">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.32" type="cav_car" depart="80.8" departLane="0" departSpeed="max" speedFactor="0.91">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.31" type="cav_bus" depart="91.3" departLane="0" departSpeed="max" speedFactor="0.96">
        <route edges="main1 main2" />
    </vehicle>
    <vehicle id="main.33" type="cav_bus" depart="98.9" departLane="0" departSpeed="max" speedFactor="0.93">
        <route edges="main1 main2" />
    </vehicle>
</routes>
