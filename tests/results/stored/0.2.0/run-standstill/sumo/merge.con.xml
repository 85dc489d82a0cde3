<!-- At a zipper, drivers follow the other road's vehicles within the visibility: the paper's virtual projection. -->
<connections>
    <connection from="main" to="exit" fromLane="0" toLane="0" length="16.0" visibility="75.0"/>
    <connection from="ramp" to="exit" fromLane="0" toLane="0" length="16.0" visibility="75.0"/>
</connections>
