<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,0.0,763.0,0.0" origBoundary="0.0,0.0,763.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="18.35" length="8.00" shape="467.00,-8.00 475.00,-8.00" />
        <lane id=":merge1_0_1" index="1" speed="18.35" length="8.00" shape="467.00,-4.80 475.00,-4.80" />
        <lane id=":merge1_0_2" index="2" speed="18.35" length="8.00" shape="467.00,-1.60 475.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="22.20" length="467.00" shape="-0.00,-11.20 467.00,-11.20" />
        <lane id="main1_1" index="1" speed="22.20" length="467.00" shape="-0.00,-8.00 467.00,-8.00" />
        <lane id="main1_2" index="2" speed="22.20" length="467.00" shape="-0.00,-4.80 467.00,-4.80" />
        <lane id="main1_3" index="3" speed="22.20" length="467.00" shape="-0.00,-1.60 467.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="14.50" length="288.00" shape="475.00,-8.00 763.00,-8.00" />
        <lane id="main2_1" index="1" speed="14.50" length="288.00" shape="475.00,-4.80 763.00,-4.80" />
        <lane id="main2_2" index="2" speed="14.50" length="288.00" shape="475.00,-1.60 763.00,-1.60" />
    </edge>
    <junction id="finish" type="dead_end" x="763.00" y="0.00" incLanes="main2_0 main2_1 main2_2" intLanes="" shape="763.00,-9.60 763.00,0.00" />
    <junction id="merge1" type="priority" x="471.00" y="0.00" incLanes="main1_0 main1_1 main1_2 main1_3" intLanes=":merge1_0_0 :merge1_0_1 :merge1_0_2" shape="475.00,0.00 475.00,-9.60 471.97,-10.43 470.03,-11.97 468.79,-12.56 467.00,-12.80 467.00,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="-0.00,0.00 -0.00,-12.80" />
    <connection from="main1" to="main2" fromLane="1" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="2" toLane="1" via=":merge1_0_1" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="3" toLane="2" via=":merge1_0_2" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
</net>
