<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,636.0,0.0" origBoundary="0.0,-48.2,636.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="20.35" length="3.16" shape="320.51,-4.96 321.44,-4.87 322.08,-4.82 322.72,-4.80 323.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="3.16" shape="320.50,-1.60 323.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="27.80" length="8.00" shape="446.00,-4.80 454.00,-4.80" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="320.50" shape="-0.00,-1.60 320.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="122.34" acceleration="1" shape="323.66,-4.80 446.00,-4.80" />
        <lane id="main2_1" index="1" speed="27.80" length="122.34" shape="323.66,-1.60 446.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2" shape="450.00,-3.20 636.00,-3.20">
        <lane id="main3_0" index="0" speed="27.80" length="182.00" shape="454.00,-4.80 636.00,-4.80" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="85.00,-48.20 252.00,-13.20 302.00,-5.20 322.00,-3.20">
        <lane id="ramp1_0" index="0" speed="12.90" length="239.53" shape="85.33,-49.77 252.29,-14.77 302.21,-6.79 320.51,-4.96" />
    </edge>
    <junction id="entry1" type="dead_end" x="85.00" y="-48.20" incLanes="" intLanes="" shape="85.00,-48.20 85.66,-51.33" />
    <junction id="finish" type="dead_end" x="636.00" y="-3.20" incLanes="main3_0" intLanes="" shape="636.00,-6.40 636.00,-3.20" />
    <junction id="merge1" type="priority" x="322.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="323.66,0.00 323.66,-6.40 322.55,-6.41 322.16,-6.42 321.77,-6.44 321.30,-6.49 320.67,-6.55 320.35,-3.37 320.50,-3.20 320.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="450.00" y="0.00" incLanes="main2_0 main2_1" intLanes=":merge2_0_0" shape="454.00,-3.20 454.00,-6.40 446.00,-6.40 446.00,0.00 449.03,-0.83 450.97,-2.37 452.21,-2.96">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="-0.00,0.00 -0.00,-3.20" />
    <connection from="main1" to="main2" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
</net>
