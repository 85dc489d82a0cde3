<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,722.0,0.0" origBoundary="0.0,-48.2,722.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="27.80" length="8.00" shape="529.00,-1.60 537.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="22.00" length="3.16" shape="362.51,-4.96 363.44,-4.87 364.08,-4.82 364.72,-4.80 365.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="3.16" shape="362.50,-1.60 365.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="27.80" length="163.34" acceleration="1" shape="365.66,-4.80 529.00,-4.80" />
        <lane id="beside1_1" index="1" speed="27.80" length="163.34" shape="365.66,-1.60 529.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="362.50" shape="0.00,-1.60 362.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="185.00" shape="537.00,-1.60 722.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="31.00,-48.20 294.00,-13.20 344.00,-5.20 364.00,-3.20">
        <lane id="ramp1_0" index="0" speed="16.20" length="334.34" shape="31.21,-49.79 294.23,-14.78 344.21,-6.79 362.51,-4.96" />
    </edge>
    <junction id="end1" type="priority" x="533.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0" shape="537.00,0.00 537.00,-3.20 533.97,-4.03 532.03,-5.57 530.79,-6.16 529.00,-6.40 529.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="31.00" y="-48.20" incLanes="" intLanes="" shape="31.00,-48.20 31.42,-51.37" />
    <junction id="finish" type="dead_end" x="722.00" y="0.00" incLanes="main2_0" intLanes="" shape="722.00,-3.20 722.00,0.00" />
    <junction id="merge1" type="priority" x="364.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="365.66,0.00 365.66,-6.40 364.55,-6.41 364.16,-6.42 363.77,-6.44 363.30,-6.49 362.67,-6.55 362.35,-3.37 362.50,-3.20 362.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
</net>
