<!-- An on-ramp with an acceleration lane. The placeholders are filled in from the scenario's [road] table. -->
<nodes>
    <node id="main_start" x="$main_x" y="0"/>
    <node id="ramp_start" x="$ramp_x" y="$ramp_y"/>
    <node id="merge" x="0" y="0" type="priority"/>
    <node id="lane_end" x="$acceleration_m" y="0" type="priority"/>
    <node id="end" x="$end_x" y="0"/>
</nodes>
