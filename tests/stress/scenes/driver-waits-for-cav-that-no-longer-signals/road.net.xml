<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,755.0,0.0" origBoundary="0.0,-48.2,755.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="35.15" length="8.00" shape="502.00,-1.60 510.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="37.35" length="3.16" shape="368.51,-4.96 369.44,-4.87 370.08,-4.82 370.72,-4.80 371.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="41.70" length="3.16" shape="368.50,-1.60 371.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="41.70" length="130.34" acceleration="1" shape="371.66,-4.80 502.00,-4.80" />
        <lane id="beside1_1" index="1" speed="41.70" length="130.34" shape="371.66,-1.60 502.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="41.70" length="368.50" shape="0.00,-1.60 368.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="28.60" length="245.00" shape="510.00,-1.60 755.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="159.00,-48.20 300.00,-13.20 350.00,-5.20 370.00,-3.20">
        <lane id="ramp1_0" index="0" speed="33.00" length="214.13" shape="159.39,-49.75 300.32,-14.77 350.21,-6.79 368.51,-4.96" />
    </edge>
    <junction id="end1" type="priority" x="506.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0" shape="510.00,0.00 510.00,-3.20 506.97,-4.03 505.03,-5.57 503.79,-6.16 502.00,-6.40 502.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="159.00" y="-48.20" incLanes="" intLanes="" shape="159.00,-48.20 159.77,-51.31" />
    <junction id="finish" type="dead_end" x="755.00" y="0.00" incLanes="main2_0" intLanes="" shape="755.00,-3.20 755.00,0.00" />
    <junction id="merge1" type="priority" x="370.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="371.66,0.00 371.66,-6.40 370.55,-6.41 370.16,-6.42 369.77,-6.44 369.30,-6.49 368.67,-6.55 368.35,-3.37 368.50,-3.20 368.50,0.00">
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
