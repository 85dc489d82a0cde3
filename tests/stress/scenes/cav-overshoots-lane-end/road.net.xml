<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-6.4,791.0,0.0" origBoundary="0.0,-6.4,791.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="30.60" length="8.00" shape="340.00,-8.00 348.00,-8.00" />
        <lane id=":merge1_0_1" index="1" speed="30.60" length="8.00" shape="340.00,-4.80 348.00,-4.80" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="30.60" length="8.00" shape="620.00,-8.00 628.00,-8.00" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="30.60" length="340.00" shape="0.00,-8.00 340.00,-8.00" />
        <lane id="main1_1" index="1" speed="30.60" length="340.00" shape="0.00,-4.80 340.00,-4.80" />
        <lane id="main1_2" index="2" speed="30.60" length="340.00" shape="0.00,-1.60 340.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2" shape="344.00,-3.20 624.00,-3.20">
        <lane id="main2_0" index="0" speed="30.60" length="272.00" shape="348.00,-8.00 620.00,-8.00" />
        <lane id="main2_1" index="1" speed="30.60" length="272.00" shape="348.00,-4.80 620.00,-4.80" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2" shape="624.00,-6.40 791.00,-6.40">
        <lane id="main3_0" index="0" speed="30.60" length="163.00" shape="628.00,-8.00 791.00,-8.00" />
    </edge>
    <junction id="finish" type="dead_end" x="791.00" y="-6.40" incLanes="main3_0" intLanes="" shape="791.00,-9.60 791.00,-6.40" />
    <junction id="merge1" type="priority" x="344.00" y="0.00" incLanes="main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_0_1" shape="348.00,-3.20 348.00,-9.60 340.00,-9.60 340.00,0.00 343.03,-0.83 344.97,-2.37 346.21,-2.96">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="624.00" y="-3.20" incLanes="main2_0 main2_1" intLanes=":merge2_0_0" shape="628.00,-6.40 628.00,-9.60 620.00,-9.60 620.00,-3.20 623.03,-4.03 624.97,-5.57 626.21,-6.16">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-9.60" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_0_1" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
</net>
