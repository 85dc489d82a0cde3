<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,998.0,0.0" origBoundary="0.0,-51.4,998.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="32.30" length="8.00" shape="556.00,-4.80 564.00,-4.80" />
        <lane id=":end1_0_1" index="1" speed="32.30" length="8.00" shape="556.00,-1.60 564.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="22.25" length="3.16" shape="360.51,-8.16 361.44,-8.07 362.08,-8.02 362.72,-8.00 363.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="30.60" length="3.16" shape="360.50,-4.80 363.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="30.60" length="3.16" shape="360.50,-1.60 363.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="35.65" length="8.00" shape="873.00,-1.60 881.00,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="30.60" length="192.34" acceleration="1" shape="363.66,-8.00 556.00,-8.00" />
        <lane id="beside1_1" index="1" speed="30.60" length="192.34" shape="363.66,-4.80 556.00,-4.80" />
        <lane id="beside1_2" index="2" speed="30.60" length="192.34" shape="363.66,-1.60 556.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="30.60" length="360.50" shape="0.00,-4.80 360.50,-4.80" />
        <lane id="main1_1" index="1" speed="30.60" length="360.50" shape="0.00,-1.60 360.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="34.00" length="309.00" shape="564.00,-4.80 873.00,-4.80" />
        <lane id="main2_1" index="1" speed="34.00" length="309.00" shape="564.00,-1.60 873.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="37.30" length="117.00" shape="881.00,-1.60 998.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="48.00,-51.40 292.00,-16.40 342.00,-8.40 362.00,-6.40">
        <lane id="ramp1_0" index="0" speed="13.90" length="315.51" shape="48.23,-52.98 292.24,-17.98 342.21,-9.99 360.51,-8.16" />
    </edge>
    <junction id="end1" type="priority" x="560.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_0_1" shape="564.00,0.00 564.00,-6.40 560.97,-7.23 559.03,-8.77 557.79,-9.36 556.00,-9.60 556.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="48.00" y="-51.40" incLanes="" intLanes="" shape="48.00,-51.40 48.45,-54.57" />
    <junction id="finish" type="dead_end" x="998.00" y="0.00" incLanes="main3_0" intLanes="" shape="998.00,-3.20 998.00,0.00" />
    <junction id="merge1" type="priority" x="362.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="363.66,0.00 363.66,-9.60 362.55,-9.61 362.16,-9.62 361.77,-9.64 361.30,-9.69 360.67,-9.75 360.35,-6.57 360.50,-6.40 360.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="877.00" y="0.00" incLanes="main2_0 main2_1" intLanes=":merge2_0_0" shape="881.00,0.00 881.00,-3.20 877.97,-4.03 876.03,-5.57 874.79,-6.16 873.00,-6.40 873.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_0_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="1" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
</net>
