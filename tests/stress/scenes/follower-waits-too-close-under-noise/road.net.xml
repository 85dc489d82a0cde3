<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="-100.0,-51.4,621.0,0.0" origBoundary="-100.0,-51.4,621.0,0.0" projParameter="!" />
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="27.80" length="8.00" shape="442.00,-4.80 450.00,-4.80" />
        <lane id=":end2_0_1" index="1" speed="27.80" length="8.00" shape="442.00,-1.60 450.00,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="20.30" length="3.16" shape="97.51,-8.16 98.44,-8.07 99.08,-8.02 99.72,-8.00 100.66,-8.00" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="27.80" length="3.16" shape="97.50,-4.80 100.66,-4.80" />
        <lane id=":merge2_1_1" index="1" speed="27.80" length="3.16" shape="97.50,-1.60 100.66,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="27.80" length="341.34" acceleration="1" shape="100.66,-8.00 442.00,-8.00" />
        <lane id="beside2_1" index="1" speed="27.80" length="341.34" shape="100.66,-4.80 442.00,-4.80" />
        <lane id="beside2_2" index="2" speed="27.80" length="341.34" shape="100.66,-1.60 442.00,-1.60" />
    </edge>
    <edge id="main2" from="start" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="97.50" shape="0.00,-4.80 97.50,-4.80" />
        <lane id="main2_1" index="1" speed="27.80" length="97.50" shape="0.00,-1.60 97.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="27.80" length="171.00" shape="450.00,-4.80 621.00,-4.80" />
        <lane id="main3_1" index="1" speed="27.80" length="171.00" shape="450.00,-1.60 621.00,-1.60" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="-100.00,-51.40 29.00,-16.40 79.00,-8.40 99.00,-6.40">
        <lane id="ramp2_0" index="0" speed="12.80" length="202.48" shape="-99.58,-52.94 29.34,-17.97 79.21,-9.99 97.51,-8.16" />
    </edge>
    <junction id="end2" type="priority" x="446.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2" intLanes=":end2_0_0 :end2_0_1" shape="450.00,0.00 450.00,-6.40 446.97,-7.23 445.03,-8.77 443.79,-9.36 442.00,-9.60 442.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry2" type="dead_end" x="-100.00" y="-51.40" incLanes="" intLanes="" shape="-100.00,-51.40 -99.16,-54.49" />
    <junction id="finish" type="dead_end" x="621.00" y="0.00" incLanes="main3_0 main3_1" intLanes="" shape="621.00,-6.40 621.00,0.00" />
    <junction id="merge2" type="priority" x="99.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1" shape="100.66,0.00 100.66,-9.60 99.55,-9.61 99.16,-9.62 98.77,-9.64 98.30,-9.69 97.67,-9.75 97.35,-6.57 97.50,-6.40 97.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" via=":end2_0_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
</net>
