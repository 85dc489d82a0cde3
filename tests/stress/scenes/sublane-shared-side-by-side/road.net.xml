<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-6.4,740.0,0.0" origBoundary="0.0,-6.4,740.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="35.05" length="8.00" shape="406.00,-14.40 414.00,-14.40" />
        <lane id=":merge1_0_1" index="1" speed="35.05" length="8.00" shape="406.00,-11.20 414.00,-11.20" />
        <lane id=":merge1_0_2" index="2" speed="35.05" length="8.00" shape="406.00,-8.00 414.00,-8.00" />
        <lane id=":merge1_0_3" index="3" speed="35.05" length="8.00" shape="406.00,-4.80 414.00,-4.80" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="36.80" length="8.00" shape="495.00,-14.40 503.00,-14.40" />
        <lane id=":merge2_0_1" index="1" speed="36.80" length="8.00" shape="495.00,-11.20 503.00,-11.20" />
        <lane id=":merge2_0_2" index="2" speed="36.80" length="8.00" shape="495.00,-8.00 503.00,-8.00" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="406.00" shape="0.00,-14.40 406.00,-14.40" />
        <lane id="main1_1" index="1" speed="33.30" length="406.00" shape="0.00,-11.20 406.00,-11.20" />
        <lane id="main1_2" index="2" speed="33.30" length="406.00" shape="0.00,-8.00 406.00,-8.00" />
        <lane id="main1_3" index="3" speed="33.30" length="406.00" shape="0.00,-4.80 406.00,-4.80" />
        <lane id="main1_4" index="4" speed="33.30" length="406.00" shape="0.00,-1.60 406.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2" shape="410.00,-3.20 499.00,-3.20">
        <lane id="main2_0" index="0" speed="36.80" length="81.00" shape="414.00,-14.40 495.00,-14.40" />
        <lane id="main2_1" index="1" speed="36.80" length="81.00" shape="414.00,-11.20 495.00,-11.20" />
        <lane id="main2_2" index="2" speed="36.80" length="81.00" shape="414.00,-8.00 495.00,-8.00" />
        <lane id="main2_3" index="3" speed="36.80" length="81.00" shape="414.00,-4.80 495.00,-4.80" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2" shape="499.00,-6.40 740.00,-6.40">
        <lane id="main3_0" index="0" speed="36.80" length="237.00" shape="503.00,-14.40 740.00,-14.40" />
        <lane id="main3_1" index="1" speed="36.80" length="237.00" shape="503.00,-11.20 740.00,-11.20" />
        <lane id="main3_2" index="2" speed="36.80" length="237.00" shape="503.00,-8.00 740.00,-8.00" />
    </edge>
    <junction id="finish" type="dead_end" x="740.00" y="-6.40" incLanes="main3_0 main3_1 main3_2" intLanes="" shape="740.00,-16.00 740.00,-6.40" />
    <junction id="merge1" type="priority" x="410.00" y="0.00" incLanes="main1_0 main1_1 main1_2 main1_3 main1_4" intLanes=":merge1_0_0 :merge1_0_1 :merge1_0_2 :merge1_0_3" shape="414.00,-3.20 414.00,-16.00 406.00,-16.00 406.00,0.00 409.03,-0.83 410.97,-2.37 412.21,-2.96">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="499.00" y="-3.20" incLanes="main2_0 main2_1 main2_2 main2_3" intLanes=":merge2_0_0 :merge2_0_1 :merge2_0_2" shape="503.00,-6.40 503.00,-16.00 495.00,-16.00 495.00,-3.20 498.03,-4.03 499.97,-5.57 501.21,-6.16">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-16.00" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_0_1" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="2" toLane="2" via=":merge1_0_2" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="3" toLane="3" via=":merge1_0_3" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="1" toLane="1" via=":merge2_0_1" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="2" toLane="2" via=":merge2_0_2" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="3" toLane="3" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="2" toLane="2" dir="s" state="M" />
</net>
