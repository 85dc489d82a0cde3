<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,756.0,0.0" origBoundary="0.0,-48.2,756.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="13.90" length="8.40" shape="674.00,-4.80 676.46,-4.30 678.00,-3.20 679.54,-2.10 682.00,-1.60" />
        <lane id=":end1_0_1" index="1" speed="13.90" length="8.40" shape="674.00,-1.60 682.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="11.20" length="3.16" shape="470.51,-4.96 471.44,-4.87 472.08,-4.82 472.72,-4.80 473.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="13.90" length="3.16" shape="470.50,-1.60 473.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="13.90" length="200.34" shape="473.66,-4.80 674.00,-4.80" />
        <lane id="beside1_1" index="1" speed="13.90" length="200.34" shape="473.66,-1.60 674.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="13.90" length="470.50" shape="0.00,-1.60 470.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="13.90" length="74.00" shape="682.00,-1.60 756.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="192.00,-48.20 402.00,-13.20 452.00,-5.20 472.00,-3.20">
        <lane id="ramp1_0" index="0" speed="8.50" length="281.87" shape="192.26,-49.78 402.26,-14.78 452.21,-6.79 470.51,-4.96" />
    </edge>
    <junction id="end1" type="zipper" x="678.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0 :end1_0_1" shape="682.00,0.00 682.00,-3.20 678.97,-4.03 677.03,-5.57 675.79,-6.16 674.00,-6.40 674.00,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="01" foes="01" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="192.00" y="-48.20" incLanes="" intLanes="" shape="192.00,-48.20 192.53,-51.36" />
    <junction id="finish" type="dead_end" x="756.00" y="0.00" incLanes="main2_0" intLanes="" shape="756.00,-3.20 756.00,0.00" />
    <junction id="merge1" type="priority" x="472.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="473.66,0.00 473.66,-6.40 472.55,-6.41 472.16,-6.42 471.77,-6.44 471.30,-6.49 470.67,-6.55 470.35,-3.37 470.50,-3.20 470.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="beside1" to="main2" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="Z" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_1" dir="s" state="Z" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
</net>
