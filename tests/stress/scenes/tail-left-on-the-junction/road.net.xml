<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,795.0,0.0" origBoundary="0.0,-54.6,795.0,0.0" projParameter="!" />
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="22.80" length="3.16" shape="528.34,-11.20 529.28,-11.20 529.92,-11.22 530.56,-11.27 531.49,-11.36" />
    </edge>
    <edge id=":end2_1" function="internal">
        <lane id=":end2_1_0" index="0" speed="23.00" length="3.16" shape="528.34,-8.00 531.50,-8.00" />
        <lane id=":end2_1_1" index="1" speed="23.00" length="3.16" shape="528.34,-4.80 531.50,-4.80" />
        <lane id=":end2_1_2" index="2" allow="custom1" speed="23.00" length="3.16" shape="528.34,-1.60 531.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="20.15" length="40.16" shape="356.18,-11.59 362.42,-10.82 372.41,-9.61 384.28,-8.49 396.16,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="25.40" length="40.16" shape="356.00,-8.00 396.16,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="25.40" length="40.16" shape="356.00,-4.80 396.16,-4.80" />
        <lane id=":merge1_1_2" index="2" allow="custom1" speed="25.40" length="40.16" shape="356.00,-1.60 396.16,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="22.80" length="3.16" shape="469.51,-11.36 470.44,-11.27 471.08,-11.22 471.72,-11.20 472.66,-11.20" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="23.00" length="3.16" shape="469.50,-8.00 472.66,-8.00" />
        <lane id=":merge2_1_1" index="1" speed="23.00" length="3.16" shape="469.50,-4.80 472.66,-4.80" />
        <lane id=":merge2_1_2" index="2" allow="custom1" speed="23.00" length="3.16" shape="469.50,-1.60 472.66,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="23.00" length="55.68" acceleration="1" shape="472.66,-11.20 528.34,-11.20" />
        <lane id="beside2_1" index="1" speed="23.00" length="55.68" shape="472.66,-8.00 528.34,-8.00" />
        <lane id="beside2_2" index="2" speed="23.00" length="55.68" shape="472.66,-4.80 528.34,-4.80" />
        <lane id="beside2_3" index="3" allow="custom1" speed="23.00" length="55.68" shape="472.66,-1.60 528.34,-1.60" />
    </edge>
    <edge id="exit2" from="end2" to="away2" priority="1" shape="530.00,-9.60 550.00,-11.60 680.00,-34.60">
        <lane id="exit2_0" index="0" speed="22.60" length="150.34" shape="531.49,-11.36 549.78,-13.19 679.72,-36.18" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="356.00" shape="0.00,-8.00 356.00,-8.00" />
        <lane id="main1_1" index="1" speed="27.80" length="356.00" shape="0.00,-4.80 356.00,-4.80" />
        <lane id="main1_2" index="2" allow="custom1" speed="27.80" length="356.00" shape="0.00,-1.60 356.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="23.00" length="73.34" shape="396.16,-8.00 469.50,-8.00" />
        <lane id="main2_1" index="1" speed="23.00" length="73.34" shape="396.16,-4.80 469.50,-4.80" />
        <lane id="main2_2" index="2" allow="custom1" speed="23.00" length="73.34" shape="396.16,-1.60 469.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="23.00" length="263.50" shape="531.50,-8.00 795.00,-8.00" />
        <lane id="main3_1" index="1" speed="23.00" length="263.50" shape="531.50,-4.80 795.00,-4.80" />
        <lane id="main3_2" index="2" allow="custom1" speed="23.00" length="263.50" shape="531.50,-1.60 795.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="34.00,-54.60 290.00,-19.60 340.00,-11.60 360.00,-9.60">
        <lane id="ramp1_0" index="0" speed="17.30" length="325.06" shape="34.22,-56.19 290.23,-21.18 340.21,-13.19 356.18,-11.59" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="252.00,-54.60 401.00,-19.60 451.00,-11.60 471.00,-9.60">
        <lane id="ramp2_0" index="0" speed="22.60" length="221.92" shape="252.37,-56.16 401.31,-21.17 451.21,-13.19 469.51,-11.36" />
    </edge>
    <junction id="away2" type="dead_end" x="680.00" y="-34.60" incLanes="exit2_0" intLanes="" shape="679.44,-37.75 680.00,-34.60" />
    <junction id="end2" type="priority" x="530.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2 beside2_3" intLanes=":end2_0_0 :end2_1_0 :end2_1_1 :end2_1_2" shape="531.50,0.00 531.50,-9.60 531.65,-9.77 531.33,-12.95 530.23,-12.84 529.84,-12.82 529.45,-12.81 528.98,-12.80 528.34,-12.80 528.34,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="34.00" y="-54.60" incLanes="" intLanes="" shape="34.00,-54.60 34.43,-57.77" />
    <junction id="entry2" type="dead_end" x="252.00" y="-54.60" incLanes="" intLanes="" shape="252.00,-54.60 252.73,-57.72" />
    <junction id="finish" type="dead_end" x="795.00" y="0.00" incLanes="main3_0 main3_1 main3_2" intLanes="" shape="795.00,-9.60 795.00,0.00" />
    <junction id="merge1" type="zipper" x="360.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="396.16,0.00 396.16,-9.60 387.65,-9.73 381.37,-10.09 376.21,-10.65 371.06,-11.37 364.81,-12.23 356.34,-13.18 356.02,-10.00 356.00,-9.60 356.00,0.00">
        <request index="0" response="0010" foes="0010" cont="0" />
        <request index="1" response="0001" foes="0001" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="471.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1 main2_2" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1 :merge2_1_2" shape="472.66,0.00 472.66,-12.80 471.55,-12.81 471.16,-12.82 470.77,-12.84 470.30,-12.89 469.67,-12.95 469.35,-9.77 469.50,-9.60 469.50,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-9.60" />
    <connection from="beside2" to="exit2" fromLane="0" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_1_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" via=":end2_1_1" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="3" toLane="2" via=":end2_1_2" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="2" toLane="2" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="2" toLane="3" via=":merge2_1_2" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end2_0" to="exit2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="2" toLane="3" dir="s" state="M" />
</net>
