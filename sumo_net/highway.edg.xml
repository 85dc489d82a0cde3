<edges>
    <edge id="main" from="main_start" to="merge" priority="2" numLanes="$lanes" speed="$speed" length="$approach_m"/>
    <edge id="ramp" from="ramp_start" to="merge" priority="1" speed="$ramp_speed" length="$approach_m"
          shape="$ramp_x,$ramp_y -8,$ramp_end_y"/>
    <edge id="acceleration" from="merge" to="lane_end" priority="2" numLanes="$wide_lanes" speed="$speed"
          length="$acceleration_m">
        <lane index="0" acceleration="true"/>
    </edge>
    <edge id="exit" from="lane_end" to="end" priority="2" numLanes="$lanes" speed="$speed" length="$exit_m"/>
</edges>
