<!-- At a zipper, drivers follow the other road's vehicles within the visibility: the paper's virtual projection. -->
<connections>
    <connection from="main" to="exit" fromLane="0" toLane="0" length="$junction_m" visibility="$visibility_m"/>
    <connection from="ramp" to="exit" fromLane="0" toLane="0" length="$junction_m" visibility="$visibility_m"/>
</connections>
