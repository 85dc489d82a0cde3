<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="-30.0,-48.2,562.0,0.0" origBoundary="-30.0,-48.2,562.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="32.05" length="35.16" shape="256.67,-4.94 263.53,-4.21 274.15,-3.08 284.78,-2.05 291.66,-1.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="36.10" length="35.16" shape="256.50,-1.60 291.66,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="36.10" length="256.50" shape="0.00,-1.60 256.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="36.10" length="270.34" shape="291.66,-1.60 562.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="-30.00,-48.20 188.00,-13.20 238.00,-5.20 258.00,-3.20">
        <lane id="ramp1_0" index="0" speed="28.00" length="289.93" shape="-29.75,-49.78 188.25,-14.78 238.21,-6.79 256.67,-4.94" />
    </edge>
    <junction id="entry1" type="dead_end" x="-30.00" y="-48.20" incLanes="" intLanes="" shape="-30.00,-48.20 -29.49,-51.36" />
    <junction id="finish" type="dead_end" x="562.00" y="0.00" incLanes="main2_0" intLanes="" shape="562.00,-3.20 562.00,0.00" />
    <junction id="merge1" type="priority" x="258.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="291.66,0.00 291.66,-3.20 284.21,-3.33 278.72,-3.68 274.21,-4.21 269.71,-4.90 264.24,-5.68 256.83,-6.53 256.51,-3.35 256.50,-3.20 256.50,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="00" foes="01" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="m" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
</net>
