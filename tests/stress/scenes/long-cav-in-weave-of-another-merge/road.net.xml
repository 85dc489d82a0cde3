<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,1265.0,0.0" origBoundary="0.0,-54.6,1265.0,0.0" projParameter="!" />
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="13.85" length="3.16" shape="511.34,-11.20 512.28,-11.20 512.92,-11.22 513.56,-11.27 514.49,-11.36" />
    </edge>
    <edge id=":end2_1" function="internal">
        <lane id=":end2_1_0" index="0" speed="15.00" length="3.16" shape="511.34,-8.00 514.50,-8.00" />
        <lane id=":end2_1_1" index="1" speed="15.00" length="3.16" shape="511.34,-4.80 514.50,-4.80" />
        <lane id=":end2_1_2" index="2" speed="15.00" length="3.16" shape="511.34,-1.60 514.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="13.60" length="3.16" shape="349.51,-8.16 350.44,-8.07 351.08,-8.02 351.72,-8.00 352.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="14.45" length="3.16" shape="349.50,-4.80 352.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="14.45" length="3.16" shape="349.50,-1.60 352.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="13.85" length="3.16" shape="417.51,-11.36 418.44,-11.27 419.08,-11.22 419.72,-11.20 420.66,-11.20" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="15.00" length="3.16" shape="417.50,-8.00 420.66,-8.00" />
        <lane id=":merge2_1_1" index="1" speed="15.00" length="3.16" shape="417.50,-4.80 420.66,-4.80" />
        <lane id=":merge2_1_2" index="2" speed="15.00" length="3.16" shape="417.50,-1.60 420.66,-1.60" />
    </edge>
    <edge id=":merge3_0" function="internal">
        <lane id=":merge3_0_0" index="0" speed="11.65" length="40.16" shape="1001.18,-11.59 1007.42,-10.82 1017.41,-9.61 1029.28,-8.49 1041.16,-8.00" />
    </edge>
    <edge id=":merge3_1" function="internal">
        <lane id=":merge3_1_0" index="0" speed="15.00" length="40.16" shape="1001.00,-8.00 1041.16,-8.00" />
        <lane id=":merge3_1_1" index="1" speed="15.00" length="40.16" shape="1001.00,-4.80 1041.16,-4.80" />
        <lane id=":merge3_1_2" index="2" speed="15.00" length="40.16" shape="1001.00,-1.60 1041.16,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="15.00" length="90.68" shape="420.66,-11.20 511.34,-11.20" />
        <lane id="beside2_1" index="1" speed="15.00" length="90.68" shape="420.66,-8.00 511.34,-8.00" />
        <lane id="beside2_2" index="2" speed="15.00" length="90.68" shape="420.66,-4.80 511.34,-4.80" />
        <lane id="beside2_3" index="3" speed="15.00" length="90.68" shape="420.66,-1.60 511.34,-1.60" />
    </edge>
    <edge id="exit2" from="end2" to="away2" priority="1" shape="513.00,-9.60 533.00,-11.60 663.00,-34.60">
        <lane id="exit2_0" index="0" speed="12.70" length="150.34" shape="514.49,-11.36 532.78,-13.19 662.72,-36.18" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="13.90" length="349.50" shape="0.00,-4.80 349.50,-4.80" />
        <lane id="main1_1" index="1" speed="13.90" length="349.50" shape="0.00,-1.60 349.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="15.00" length="64.84" shape="352.66,-8.00 417.50,-8.00" />
        <lane id="main2_1" index="1" speed="15.00" length="64.84" shape="352.66,-4.80 417.50,-4.80" />
        <lane id="main2_2" index="2" speed="15.00" length="64.84" shape="352.66,-1.60 417.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="merge3" priority="2">
        <lane id="main3_0" index="0" speed="15.00" length="486.50" shape="514.50,-8.00 1001.00,-8.00" />
        <lane id="main3_1" index="1" speed="15.00" length="486.50" shape="514.50,-4.80 1001.00,-4.80" />
        <lane id="main3_2" index="2" speed="15.00" length="486.50" shape="514.50,-1.60 1001.00,-1.60" />
    </edge>
    <edge id="main4" from="merge3" to="finish" priority="2">
        <lane id="main4_0" index="0" speed="15.00" length="223.84" shape="1041.16,-8.00 1265.00,-8.00" />
        <lane id="main4_1" index="1" speed="15.00" length="223.84" shape="1041.16,-4.80 1265.00,-4.80" />
        <lane id="main4_2" index="2" speed="15.00" length="223.84" shape="1041.16,-1.60 1265.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="75.00,-51.40 281.00,-16.40 331.00,-8.40 351.00,-6.40">
        <lane id="ramp1_0" index="0" speed="12.20" length="277.92" shape="75.27,-52.98 281.26,-17.98 331.21,-9.99 349.51,-8.16" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="115.00,-54.60 349.00,-19.60 399.00,-11.60 419.00,-9.60">
        <lane id="ramp2_0" index="0" speed="12.70" length="305.60" shape="115.24,-56.18 349.24,-21.18 399.21,-13.19 417.51,-11.36" />
    </edge>
    <edge id="ramp3" from="entry3" to="merge3" priority="1" shape="712.00,-54.60 935.00,-19.60 985.00,-11.60 1005.00,-9.60">
        <lane id="ramp3_0" index="0" speed="8.30" length="292.38" shape="712.25,-56.18 935.25,-21.18 985.21,-13.19 1001.18,-11.59" />
    </edge>
    <junction id="away2" type="dead_end" x="663.00" y="-34.60" incLanes="exit2_0" intLanes="" shape="662.44,-37.75 663.00,-34.60" />
    <junction id="end2" type="priority" x="513.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2 beside2_3" intLanes=":end2_0_0 :end2_1_0 :end2_1_1 :end2_1_2" shape="514.50,0.00 514.50,-9.60 514.65,-9.77 514.33,-12.95 513.23,-12.84 512.84,-12.82 512.45,-12.81 511.98,-12.80 511.34,-12.80 511.34,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="75.00" y="-51.40" incLanes="" intLanes="" shape="75.00,-51.40 75.54,-54.55" />
    <junction id="entry2" type="dead_end" x="115.00" y="-54.60" incLanes="" intLanes="" shape="115.00,-54.60 115.47,-57.76" />
    <junction id="entry3" type="dead_end" x="712.00" y="-54.60" incLanes="" intLanes="" shape="712.00,-54.60 712.50,-57.76" />
    <junction id="finish" type="dead_end" x="1265.00" y="0.00" incLanes="main4_0 main4_1 main4_2" intLanes="" shape="1265.00,-9.60 1265.00,0.00" />
    <junction id="merge1" type="priority" x="351.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="352.66,0.00 352.66,-9.60 351.55,-9.61 351.16,-9.62 350.77,-9.64 350.30,-9.69 349.67,-9.75 349.35,-6.57 349.50,-6.40 349.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="419.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1 main2_2" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1 :merge2_1_2" shape="420.66,0.00 420.66,-12.80 419.55,-12.81 419.16,-12.82 418.77,-12.84 418.30,-12.89 417.67,-12.95 417.35,-9.77 417.50,-9.60 417.50,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="merge3" type="zipper" x="1005.00" y="0.00" incLanes="ramp3_0 main3_0 main3_1 main3_2" intLanes=":merge3_0_0 :merge3_1_0 :merge3_1_1 :merge3_1_2" shape="1041.16,0.00 1041.16,-9.60 1032.65,-9.73 1026.37,-10.09 1021.21,-10.65 1016.06,-11.37 1009.81,-12.23 1001.34,-13.18 1001.02,-10.00 1001.00,-9.60 1001.00,0.00">
        <request index="0" response="0010" foes="0010" cont="0" />
        <request index="1" response="0001" foes="0001" cont="0" />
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
    <connection from="main3" to="main4" fromLane="0" toLane="0" via=":merge3_1_0" dir="s" state="Z" />
    <connection from="main3" to="main4" fromLane="1" toLane="1" via=":merge3_1_1" dir="s" state="M" />
    <connection from="main3" to="main4" fromLane="2" toLane="2" via=":merge3_1_2" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="ramp3" to="main4" fromLane="0" toLane="0" via=":merge3_0_0" dir="s" state="Z" />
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
    <connection from=":merge3_0" to="main4" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge3_1" to="main4" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge3_1" to="main4" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge3_1" to="main4" fromLane="2" toLane="2" dir="s" state="M" />
</net>
