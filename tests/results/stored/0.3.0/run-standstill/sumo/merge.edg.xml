<!-- An approach and its lane through the junction add up to the control zone. -->
<edges>
    <edge id="main" from="main_start" to="merge" priority="2" speed="26.0" length="284.0"/>
    <edge id="ramp" from="ramp_start" to="merge" priority="1" speed="26.0" length="284.0"/>
    <edge id="exit" from="merge" to="end" priority="2" speed="26.0" length="300.0"/>
</edges>
