<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,1601.0,0.0" origBoundary="0.0,-54.6,1601.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="27.80" length="8.00" shape="801.00,-8.00 809.00,-8.00" />
        <lane id=":end1_0_1" index="1" speed="27.80" length="8.00" shape="801.00,-4.80 809.00,-4.80" />
        <lane id=":end1_0_2" index="2" speed="27.80" length="8.00" shape="801.00,-1.60 809.00,-1.60" />
    </edge>
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="26.00" length="8.00" shape="1384.00,-8.00 1392.00,-8.00" />
        <lane id=":end2_0_1" index="1" speed="26.00" length="8.00" shape="1384.00,-4.80 1392.00,-4.80" />
        <lane id=":end2_0_2" index="2" speed="26.00" length="8.00" shape="1384.00,-1.60 1392.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="20.45" length="3.16" shape="410.51,-11.36 411.44,-11.27 412.08,-11.22 412.72,-11.20 413.66,-11.20" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="3.16" shape="410.50,-8.00 413.66,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="27.80" length="3.16" shape="410.50,-4.80 413.66,-4.80" />
        <lane id=":merge1_1_2" index="2" speed="27.80" length="3.16" shape="410.50,-1.60 413.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="21.70" length="3.16" shape="1332.51,-11.36 1333.44,-11.27 1334.08,-11.22 1334.72,-11.20 1335.66,-11.20" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="27.80" length="3.16" shape="1332.50,-8.00 1335.66,-8.00" />
        <lane id=":merge2_1_1" index="1" speed="27.80" length="3.16" shape="1332.50,-4.80 1335.66,-4.80" />
        <lane id=":merge2_1_2" index="2" speed="27.80" length="3.16" shape="1332.50,-1.60 1335.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="27.80" length="387.34" acceleration="1" shape="413.66,-11.20 801.00,-11.20" />
        <lane id="beside1_1" index="1" speed="27.80" length="387.34" shape="413.66,-8.00 801.00,-8.00" />
        <lane id="beside1_2" index="2" speed="27.80" length="387.34" shape="413.66,-4.80 801.00,-4.80" />
        <lane id="beside1_3" index="3" speed="27.80" length="387.34" shape="413.66,-1.60 801.00,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="27.80" length="48.34" acceleration="1" shape="1335.66,-11.20 1384.00,-11.20" />
        <lane id="beside2_1" index="1" speed="27.80" length="48.34" shape="1335.66,-8.00 1384.00,-8.00" />
        <lane id="beside2_2" index="2" speed="27.80" length="48.34" shape="1335.66,-4.80 1384.00,-4.80" />
        <lane id="beside2_3" index="3" speed="27.80" length="48.34" shape="1335.66,-1.60 1384.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="410.50" shape="-0.00,-8.00 410.50,-8.00" />
        <lane id="main1_1" index="1" speed="27.80" length="410.50" shape="-0.00,-4.80 410.50,-4.80" />
        <lane id="main1_2" index="2" speed="27.80" length="410.50" shape="-0.00,-1.60 410.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="523.50" shape="809.00,-8.00 1332.50,-8.00" />
        <lane id="main2_1" index="1" speed="27.80" length="523.50" shape="809.00,-4.80 1332.50,-4.80" />
        <lane id="main2_2" index="2" speed="27.80" length="523.50" shape="809.00,-1.60 1332.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="24.20" length="209.00" shape="1392.00,-8.00 1601.00,-8.00" />
        <lane id="main3_1" index="1" speed="24.20" length="209.00" shape="1392.00,-4.80 1601.00,-4.80" />
        <lane id="main3_2" index="2" speed="24.20" length="209.00" shape="1392.00,-1.60 1601.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="242.00,-54.60 342.00,-19.60 392.00,-11.60 412.00,-9.60">
        <lane id="ramp1_0" index="0" speed="13.10" length="174.64" shape="242.53,-56.11 342.39,-21.16 392.21,-13.19 410.51,-11.36" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="1139.00,-54.60 1264.00,-19.60 1314.00,-11.60 1334.00,-9.60">
        <lane id="ramp2_0" index="0" speed="15.60" length="198.61" shape="1139.43,-56.14 1264.34,-21.17 1314.21,-13.19 1332.51,-11.36" />
    </edge>
    <junction id="end1" type="priority" x="805.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3" intLanes=":end1_0_0 :end1_0_1 :end1_0_2" shape="809.00,0.00 809.00,-9.60 805.97,-10.43 804.03,-11.97 802.79,-12.56 801.00,-12.80 801.00,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="end2" type="priority" x="1388.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2 beside2_3" intLanes=":end2_0_0 :end2_0_1 :end2_0_2" shape="1392.00,0.00 1392.00,-9.60 1388.97,-10.43 1387.03,-11.97 1385.79,-12.56 1384.00,-12.80 1384.00,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="242.00" y="-54.60" incLanes="" intLanes="" shape="242.00,-54.60 243.06,-57.62" />
    <junction id="entry2" type="dead_end" x="1139.00" y="-54.60" incLanes="" intLanes="" shape="1139.00,-54.60 1139.86,-57.68" />
    <junction id="finish" type="dead_end" x="1601.00" y="0.00" incLanes="main3_0 main3_1 main3_2" intLanes="" shape="1601.00,-9.60 1601.00,0.00" />
    <junction id="merge1" type="priority" x="412.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="413.66,0.00 413.66,-12.80 412.55,-12.81 412.16,-12.82 411.77,-12.84 411.30,-12.89 410.67,-12.95 410.35,-9.77 410.50,-9.60 410.50,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="1334.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1 main2_2" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1 :merge2_1_2" shape="1335.66,0.00 1335.66,-12.80 1334.55,-12.81 1334.16,-12.82 1333.77,-12.84 1333.30,-12.89 1332.67,-12.95 1332.35,-9.77 1332.50,-9.60 1332.50,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="-0.00,0.00 -0.00,-9.60" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_0_1" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="3" toLane="2" via=":end1_0_2" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" via=":end2_0_1" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="3" toLane="2" via=":end2_0_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="2" toLane="3" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="2" toLane="3" via=":merge2_1_2" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="2" toLane="3" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="2" toLane="3" dir="s" state="M" />
</net>
