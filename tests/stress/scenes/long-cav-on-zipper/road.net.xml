<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,902.0,0.0" origBoundary="0.0,-48.2,902.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="25.00" length="8.40" shape="666.00,-4.80 668.46,-4.30 670.00,-3.20 671.54,-2.10 674.00,-1.60" />
        <lane id=":end1_0_1" index="1" speed="25.00" length="8.40" shape="666.00,-1.60 674.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="23.50" length="3.16" shape="417.51,-4.96 418.44,-4.87 419.08,-4.82 419.72,-4.80 420.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="25.00" length="3.16" shape="417.50,-1.60 420.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="25.00" length="245.34" acceleration="1" shape="420.66,-4.80 666.00,-4.80" />
        <lane id="beside1_1" index="1" speed="25.00" length="245.34" shape="420.66,-1.60 666.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="25.00" length="417.50" shape="-0.00,-1.60 417.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="25.00" length="228.00" shape="674.00,-1.60 902.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="101.00,-48.20 349.00,-13.20 399.00,-5.20 419.00,-3.20">
        <lane id="ramp1_0" index="0" speed="22.00" length="319.47" shape="101.22,-49.78 349.24,-14.78 399.21,-6.79 417.51,-4.96" />
    </edge>
    <junction id="end1" type="zipper" x="670.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0 :end1_0_1" shape="674.00,0.00 674.00,-3.20 670.97,-4.03 669.03,-5.57 667.79,-6.16 666.00,-6.40 666.00,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="01" foes="01" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="101.00" y="-48.20" incLanes="" intLanes="" shape="101.00,-48.20 101.45,-51.37" />
    <junction id="finish" type="dead_end" x="902.00" y="0.00" incLanes="main2_0" intLanes="" shape="902.00,-3.20 902.00,0.00" />
    <junction id="merge1" type="priority" x="419.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="420.66,0.00 420.66,-6.40 419.55,-6.41 419.16,-6.42 418.77,-6.44 418.30,-6.49 417.67,-6.55 417.35,-3.37 417.50,-3.20 417.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="-0.00,0.00 -0.00,-3.20" />
    <connection from="beside1" to="main2" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="Z" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_1" dir="s" state="Z" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
</net>
