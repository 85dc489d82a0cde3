<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,0.0,687.0,0.0" origBoundary="0.0,0.0,687.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="30.60" length="8.00" shape="530.00,-11.20 538.00,-11.20" />
        <lane id=":merge1_0_1" index="1" speed="30.60" length="8.00" shape="530.00,-8.00 538.00,-8.00" />
        <lane id=":merge1_0_2" index="2" speed="30.60" length="8.00" shape="530.00,-4.80 538.00,-4.80" />
        <lane id=":merge1_0_3" index="3" speed="30.60" length="8.00" shape="530.00,-1.60 538.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="30.60" length="530.00" shape="0.00,-14.40 530.00,-14.40" />
        <lane id="main1_1" index="1" speed="30.60" length="530.00" shape="0.00,-11.20 530.00,-11.20" />
        <lane id="main1_2" index="2" speed="30.60" length="530.00" shape="0.00,-8.00 530.00,-8.00" />
        <lane id="main1_3" index="3" speed="30.60" length="530.00" shape="0.00,-4.80 530.00,-4.80" />
        <lane id="main1_4" index="4" speed="30.60" length="530.00" shape="0.00,-1.60 530.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="30.60" length="149.00" shape="538.00,-11.20 687.00,-11.20" />
        <lane id="main2_1" index="1" speed="30.60" length="149.00" shape="538.00,-8.00 687.00,-8.00" />
        <lane id="main2_2" index="2" speed="30.60" length="149.00" shape="538.00,-4.80 687.00,-4.80" />
        <lane id="main2_3" index="3" speed="30.60" length="149.00" shape="538.00,-1.60 687.00,-1.60" />
    </edge>
    <junction id="finish" type="dead_end" x="687.00" y="0.00" incLanes="main2_0 main2_1 main2_2 main2_3" intLanes="" shape="687.00,-12.80 687.00,0.00" />
    <junction id="merge1" type="priority" x="534.00" y="0.00" incLanes="main1_0 main1_1 main1_2 main1_3 main1_4" intLanes=":merge1_0_0 :merge1_0_1 :merge1_0_2 :merge1_0_3" shape="538.00,0.00 538.00,-12.80 534.97,-13.63 533.03,-15.17 531.79,-15.76 530.00,-16.00 530.00,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-16.00" />
    <connection from="main1" to="main2" fromLane="1" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="2" toLane="1" via=":merge1_0_1" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="3" toLane="2" via=":merge1_0_2" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="4" toLane="3" via=":merge1_0_3" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="3" toLane="3" dir="s" state="M" />
</net>
