<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,713.0,0.0" origBoundary="0.0,-54.6,713.0,0.0" projParameter="!" />
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="12.50" length="3.16" shape="479.34,-11.20 480.28,-11.20 480.92,-11.22 481.56,-11.27 482.49,-11.36" />
    </edge>
    <edge id=":end2_1" function="internal">
        <lane id=":end2_1_0" index="0" speed="16.70" length="3.16" shape="479.34,-8.00 482.50,-8.00" />
        <lane id=":end2_1_1" index="1" speed="16.70" length="3.16" shape="479.34,-4.80 482.50,-4.80" />
        <lane id=":end2_1_2" index="2" speed="16.70" length="3.16" shape="479.34,-1.60 482.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="15.15" length="3.16" shape="352.51,-8.16 353.44,-8.07 354.08,-8.02 354.72,-8.00 355.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="16.70" length="3.16" shape="352.50,-4.80 355.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="16.70" length="3.16" shape="352.50,-1.60 355.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="12.50" length="3.16" shape="436.51,-11.36 437.44,-11.27 438.08,-11.22 438.72,-11.20 439.66,-11.20" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="16.70" length="3.16" shape="436.50,-8.00 439.66,-8.00" />
        <lane id=":merge2_1_1" index="1" speed="16.70" length="3.16" shape="436.50,-4.80 439.66,-4.80" />
        <lane id=":merge2_1_2" index="2" speed="16.70" length="3.16" shape="436.50,-1.60 439.66,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="16.70" length="39.68" shape="439.66,-11.20 479.34,-11.20" />
        <lane id="beside2_1" index="1" speed="16.70" length="39.68" shape="439.66,-8.00 479.34,-8.00" />
        <lane id="beside2_2" index="2" speed="16.70" length="39.68" shape="439.66,-4.80 479.34,-4.80" />
        <lane id="beside2_3" index="3" speed="16.70" length="39.68" shape="439.66,-1.60 479.34,-1.60" />
    </edge>
    <edge id="exit2" from="end2" to="away2" priority="1" shape="481.00,-9.60 501.00,-11.60 631.00,-34.60">
        <lane id="exit2_0" index="0" speed="8.30" length="150.34" shape="482.49,-11.36 500.78,-13.19 630.72,-36.18" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="16.70" length="352.50" shape="0.00,-4.80 352.50,-4.80" />
        <lane id="main1_1" index="1" speed="16.70" length="352.50" shape="0.00,-1.60 352.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="16.70" length="80.84" shape="355.66,-8.00 436.50,-8.00" />
        <lane id="main2_1" index="1" speed="16.70" length="80.84" shape="355.66,-4.80 436.50,-4.80" />
        <lane id="main2_2" index="2" speed="16.70" length="80.84" shape="355.66,-1.60 436.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="16.70" length="230.50" shape="482.50,-8.00 713.00,-8.00" />
        <lane id="main3_1" index="1" speed="16.70" length="230.50" shape="482.50,-4.80 713.00,-4.80" />
        <lane id="main3_2" index="2" speed="16.70" length="230.50" shape="482.50,-1.60 713.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="62.00,-51.40 284.00,-16.40 334.00,-8.40 354.00,-6.40">
        <lane id="ramp1_0" index="0" speed="13.60" length="293.73" shape="62.25,-52.98 284.25,-17.98 334.21,-9.99 352.51,-8.16" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="158.00,-54.60 368.00,-19.60 418.00,-11.60 438.00,-9.60">
        <lane id="ramp2_0" index="0" speed="8.30" length="281.87" shape="158.26,-56.18 368.26,-21.18 418.21,-13.19 436.51,-11.36" />
    </edge>
    <junction id="away2" type="dead_end" x="631.00" y="-34.60" incLanes="exit2_0" intLanes="" shape="630.44,-37.75 631.00,-34.60" />
    <junction id="end2" type="priority" x="481.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2 beside2_3" intLanes=":end2_0_0 :end2_1_0 :end2_1_1 :end2_1_2" shape="482.50,0.00 482.50,-9.60 482.65,-9.77 482.33,-12.95 481.23,-12.84 480.84,-12.82 480.45,-12.81 479.98,-12.80 479.34,-12.80 479.34,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="62.00" y="-51.40" incLanes="" intLanes="" shape="62.00,-51.40 62.50,-54.56" />
    <junction id="entry2" type="dead_end" x="158.00" y="-54.60" incLanes="" intLanes="" shape="158.00,-54.60 158.53,-57.76" />
    <junction id="finish" type="dead_end" x="713.00" y="0.00" incLanes="main3_0 main3_1 main3_2" intLanes="" shape="713.00,-9.60 713.00,0.00" />
    <junction id="merge1" type="priority" x="354.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="355.66,0.00 355.66,-9.60 354.55,-9.61 354.16,-9.62 353.77,-9.64 353.30,-9.69 352.67,-9.75 352.35,-6.57 352.50,-6.40 352.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="438.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1 main2_2" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1 :merge2_1_2" shape="439.66,0.00 439.66,-12.80 438.55,-12.81 438.16,-12.82 437.77,-12.84 437.30,-12.89 436.67,-12.95 436.35,-9.77 436.50,-9.60 436.50,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside2" to="exit2" fromLane="0" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_1_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" via=":end2_1_1" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="3" toLane="2" via=":end2_1_2" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="2" toLane="3" via=":merge2_1_2" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end2_0" to="exit2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="2" toLane="3" dir="s" state="M" />
</net>
