<!-- An approach and its lane through the junction add up to the control zone. -->
<edges>
    <edge id="main" from="main_start" to="merge" priority="2" speed="$speed" length="$approach_m"/>
    <edge id="ramp" from="ramp_start" to="merge" priority="1" speed="$ramp_speed" length="$approach_m"/>
    <edge id="exit" from="merge" to="end" priority="2" speed="$speed" length="$exit_m"/>
</edges>
