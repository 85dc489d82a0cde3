<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="-71.0,-48.2,416.0,0.0" origBoundary="-71.0,-48.2,416.0,0.0" projParameter="!" />
    <edge id=":end3_0" function="internal">
        <lane id=":end3_0_0" index="0" speed="41.70" length="8.40" shape="280.00,-4.80 282.46,-4.30 284.00,-3.20 285.54,-2.10 288.00,-1.60" />
        <lane id=":end3_0_1" index="1" speed="41.70" length="8.40" shape="280.00,-1.60 288.00,-1.60" />
    </edge>
    <edge id=":merge3_0" function="internal">
        <lane id=":merge3_0_0" index="0" speed="35.30" length="3.16" shape="141.51,-4.96 142.44,-4.87 143.08,-4.82 143.72,-4.80 144.66,-4.80" />
    </edge>
    <edge id=":merge3_1" function="internal">
        <lane id=":merge3_1_0" index="0" speed="41.70" length="3.16" shape="141.50,-1.60 144.66,-1.60" />
    </edge>
    <edge id="beside3" from="merge3" to="end3" priority="2">
        <lane id="beside3_0" index="0" speed="41.70" length="135.34" acceleration="1" shape="144.66,-4.80 280.00,-4.80" />
        <lane id="beside3_1" index="1" speed="41.70" length="135.34" shape="144.66,-1.60 280.00,-1.60" />
    </edge>
    <edge id="main3" from="start" to="merge3" priority="2">
        <lane id="main3_0" index="0" speed="41.70" length="141.50" shape="0.00,-1.60 141.50,-1.60" />
    </edge>
    <edge id="main4" from="end3" to="finish" priority="2">
        <lane id="main4_0" index="0" speed="41.70" length="128.00" shape="288.00,-1.60 416.00,-1.60" />
    </edge>
    <edge id="ramp3" from="entry3" to="merge3" priority="1" shape="-71.00,-48.20 73.00,-13.20 123.00,-5.20 143.00,-3.20">
        <lane id="ramp3_0" index="0" speed="28.90" length="217.05" shape="-70.62,-49.75 73.32,-14.77 123.21,-6.79 141.51,-4.96" />
    </edge>
    <junction id="end3" type="zipper" x="284.00" y="0.00" incLanes="beside3_0 beside3_1" intLanes=":end3_0_0 :end3_0_1" shape="288.00,0.00 288.00,-3.20 284.97,-4.03 283.03,-5.57 281.79,-6.16 280.00,-6.40 280.00,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="01" foes="01" cont="0" />
    </junction>
    <junction id="entry3" type="dead_end" x="-71.00" y="-48.20" incLanes="" intLanes="" shape="-71.00,-48.20 -70.24,-51.31" />
    <junction id="finish" type="dead_end" x="416.00" y="0.00" incLanes="main4_0" intLanes="" shape="416.00,-3.20 416.00,0.00" />
    <junction id="merge3" type="priority" x="143.00" y="0.00" incLanes="ramp3_0 main3_0" intLanes=":merge3_0_0 :merge3_1_0" shape="144.66,0.00 144.66,-6.40 143.55,-6.41 143.16,-6.42 142.77,-6.44 142.30,-6.49 141.67,-6.55 141.35,-3.37 141.50,-3.20 141.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="beside3" to="main4" fromLane="0" toLane="0" via=":end3_0_0" dir="s" state="Z" />
    <connection from="beside3" to="main4" fromLane="1" toLane="0" via=":end3_0_1" dir="s" state="Z" />
    <connection from="main3" to="beside3" fromLane="0" toLane="1" via=":merge3_1_0" dir="s" state="M" />
    <connection from="ramp3" to="beside3" fromLane="0" toLane="0" via=":merge3_0_0" dir="s" state="M" />
    <connection from=":end3_0" to="main4" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end3_0" to="main4" fromLane="1" toLane="0" dir="s" state="M" />
    <connection from=":merge3_0" to="beside3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge3_1" to="beside3" fromLane="0" toLane="1" dir="s" state="M" />
</net>
