<!-- Lane 0 of "acceleration" leads nowhere: its vehicles have to change lane. -->
<connections>
    <connection from="ramp" to="acceleration" fromLane="0" toLane="0" length="$junction_m"/>
    $main_connections
</connections>
