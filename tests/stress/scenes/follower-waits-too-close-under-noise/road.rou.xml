<routes>
    <vType id="cav_semitrailer" vClass="trailer" length="16.0" width="2.55" maxSpeed="25.0" accel="0.9" decel="3.0" emergencyDecel="6.0" carFollowModel="Krauss" />
    <vehicle id="ramp2.2" type="cav_semitrailer" depart="113.0" departLane="0" departSpeed="0.0" speedFactor="1.28" departPos="336.48" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
    <vehicle id="ramp2.4" type="cav_semitrailer" depart="113.0" departLane="1" departSpeed="0.0" speedFactor="1.3" departPos="317.64" insertionChecks="collision">
        <route edges="beside2 main3" />
    </vehicle>
</routes>
