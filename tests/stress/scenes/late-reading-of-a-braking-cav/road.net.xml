<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,689.0,0.0" origBoundary="0.0,-48.2,689.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="33.30" length="8.00" shape="578.00,-1.60 586.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="29.50" length="3.16" shape="443.51,-4.96 444.44,-4.87 445.08,-4.82 445.72,-4.80 446.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="3.16" shape="443.50,-1.60 446.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="33.30" length="131.34" acceleration="1" shape="446.66,-4.80 578.00,-4.80" />
        <lane id="beside1_1" index="1" speed="33.30" length="131.34" shape="446.66,-1.60 578.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="443.50" shape="0.00,-1.60 443.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="103.00" shape="586.00,-1.60 689.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="167.00,-48.20 375.00,-13.20 425.00,-5.20 445.00,-3.20">
        <lane id="ramp1_0" index="0" speed="25.70" length="279.89" shape="167.27,-49.78 375.26,-14.78 425.21,-6.79 443.51,-4.96" />
    </edge>
    <junction id="end1" type="priority" x="582.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0" shape="586.00,0.00 586.00,-3.20 582.97,-4.03 581.03,-5.57 579.79,-6.16 578.00,-6.40 578.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="167.00" y="-48.20" incLanes="" intLanes="" shape="167.00,-48.20 167.53,-51.36" />
    <junction id="finish" type="dead_end" x="689.00" y="0.00" incLanes="main2_0" intLanes="" shape="689.00,-3.20 689.00,0.00" />
    <junction id="merge1" type="priority" x="445.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="446.66,0.00 446.66,-6.40 445.55,-6.41 445.16,-6.42 444.77,-6.44 444.30,-6.49 443.67,-6.55 443.35,-3.37 443.50,-3.20 443.50,0.00">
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
