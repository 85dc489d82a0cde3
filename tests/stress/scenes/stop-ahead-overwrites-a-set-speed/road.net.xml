<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,623.0,0.0" origBoundary="0.0,-51.4,623.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="15.20" length="40.15" shape="309.18,-8.39 316.12,-7.62 327.29,-6.41 339.39,-5.29 349.16,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="18.75" length="40.16" shape="309.00,-4.80 349.16,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="18.75" length="40.16" shape="309.00,-1.60 349.16,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="15.30" length="8.00" shape="429.00,-1.60 437.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="22.20" length="309.00" shape="0.00,-4.80 309.00,-4.80" />
        <lane id="main1_1" index="1" speed="22.20" length="309.00" shape="0.00,-1.60 309.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="15.30" length="79.84" shape="349.16,-4.80 429.00,-4.80" />
        <lane id="main2_1" index="1" speed="15.30" length="79.84" shape="349.16,-1.60 429.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="15.30" length="186.00" shape="437.00,-1.60 623.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="135.00,-51.40 243.00,-16.40 293.00,-8.40 313.00,-6.40">
        <lane id="ramp1_0" index="0" speed="15.10" length="179.92" shape="135.49,-52.92 243.38,-17.96 293.21,-9.99 309.18,-8.39" />
    </edge>
    <junction id="entry1" type="dead_end" x="135.00" y="-51.40" incLanes="" intLanes="" shape="135.00,-51.40 135.99,-54.44" />
    <junction id="finish" type="dead_end" x="623.00" y="0.00" incLanes="main3_0" intLanes="" shape="623.00,-3.20 623.00,0.00" />
    <junction id="merge1" type="zipper" x="313.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="349.16,0.00 349.16,-6.40 340.65,-6.53 334.37,-6.89 329.21,-7.45 324.06,-8.17 317.81,-9.03 309.34,-9.98 309.02,-6.80 309.00,-6.40 309.00,0.00">
        <request index="0" response="010" foes="010" cont="0" />
        <request index="1" response="001" foes="001" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="433.00" y="0.00" incLanes="main2_0 main2_1" intLanes=":merge2_0_0" shape="437.00,0.00 437.00,-3.20 433.97,-4.03 432.03,-5.57 430.79,-6.16 429.00,-6.40 429.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" visibility="50.00" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" visibility="50.00" />
    <connection from="main2" to="main3" fromLane="1" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" visibility="50.00" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
</net>
