<routes>
    <vType id="cav_car" vClass="hov" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" />
    <vType id="cav_car.1" vClass="passenger" length="5.0" width="1.8" maxSpeed="55.0" accel="2.6" decel="4.5" emergencyDecel="9.0" carFollowModel="Krauss" tau="1.0" />
    <vType id="cav_semitrailer" vClass="trailer" length="16.5" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vehicle id="main.33" type="cav_car" depart="265.0" departLane="1" departSpeed="0.0" speedFactor="1.0" departPos="0.76" insertionChecks="collision" departPosLat="-0.1">
        <route edges="beside2 exit2" />
    </vehicle>
    <vehicle id="main.43" type="cav_car" depart="265.0" departLane="0" departSpeed="0.0" speedFactor="1.0" departPos="476.42" insertionChecks="collision">
        <route edges="main2 beside2 exit2" />
    </vehicle>
    <vehicle id="ramp2.5" type="cav_car.1" depart="265.0" departLane="0" departSpeed="0.0" speedFactor="1.1" departPos="10.07" insertionChecks="collision" departPosLat="0.02">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.6" type="cav_semitrailer" depart="265.0" departLane="0" departSpeed="0.0" speedFactor="1.0" departPos="2.57" insertionChecks="collision">
        <route edges="beside2 exit2" />
    </vehicle>
</routes>
