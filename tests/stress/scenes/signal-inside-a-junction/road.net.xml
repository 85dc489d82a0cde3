<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-57.8,984.0,0.0" origBoundary="0.0,-57.8,984.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="33.00" length="40.18" shape="469.18,-14.79 474.71,-14.02 483.54,-12.81 495.17,-11.69 509.16,-11.20" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="40.16" shape="469.00,-11.20 509.16,-11.20" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="40.16" shape="469.00,-8.00 509.16,-8.00" />
        <lane id=":merge1_1_2" index="2" speed="33.30" length="40.16" shape="469.00,-4.80 509.16,-4.80" />
        <lane id=":merge1_1_3" index="3" speed="33.30" length="40.16" shape="469.00,-1.60 509.16,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="33.30" length="8.00" shape="811.00,-11.20 819.00,-11.20" />
        <lane id=":merge2_0_1" index="1" speed="33.30" length="8.00" shape="811.00,-8.00 819.00,-8.00" />
        <lane id=":merge2_0_2" index="2" speed="33.30" length="8.00" shape="811.00,-4.80 819.00,-4.80" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="469.00" shape="0.00,-11.20 469.00,-11.20" />
        <lane id="main1_1" index="1" speed="33.30" length="469.00" shape="0.00,-8.00 469.00,-8.00" />
        <lane id="main1_2" index="2" speed="33.30" length="469.00" shape="0.00,-4.80 469.00,-4.80" />
        <lane id="main1_3" index="3" speed="33.30" length="469.00" shape="0.00,-1.60 469.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="301.84" shape="509.16,-11.20 811.00,-11.20" />
        <lane id="main2_1" index="1" speed="33.30" length="301.84" shape="509.16,-8.00 811.00,-8.00" />
        <lane id="main2_2" index="2" speed="33.30" length="301.84" shape="509.16,-4.80 811.00,-4.80" />
        <lane id="main2_3" index="3" speed="33.30" length="301.84" shape="509.16,-1.60 811.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2" shape="815.00,-3.20 984.00,-3.20">
        <lane id="main3_0" index="0" speed="33.30" length="165.00" shape="819.00,-11.20 984.00,-11.20" />
        <lane id="main3_1" index="1" speed="33.30" length="165.00" shape="819.00,-8.00 984.00,-8.00" />
        <lane id="main3_2" index="2" speed="33.30" length="165.00" shape="819.00,-4.80 984.00,-4.80" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="293.00,-57.80 403.00,-22.80 453.00,-14.80 473.00,-12.80">
        <lane id="ramp1_0" index="0" speed="32.70" length="181.84" shape="293.49,-59.32 403.37,-24.36 453.21,-16.39 469.18,-14.79" />
    </edge>
    <junction id="entry1" type="dead_end" x="293.00" y="-57.80" incLanes="" intLanes="" shape="293.00,-57.80 293.97,-60.85" />
    <junction id="finish" type="dead_end" x="984.00" y="-3.20" incLanes="main3_0 main3_1 main3_2" intLanes="" shape="984.00,-12.80 984.00,-3.20" />
    <junction id="merge1" type="zipper" x="473.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2 main1_3" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2 :merge1_1_3" shape="509.16,0.00 509.16,-12.80 500.65,-12.93 494.37,-13.29 489.21,-13.85 484.06,-14.57 477.81,-15.43 469.34,-16.38 469.02,-13.20 469.00,-12.80 469.00,0.00">
        <request index="0" response="00010" foes="00010" cont="0" />
        <request index="1" response="00001" foes="00001" cont="0" />
        <request index="2" response="00000" foes="00000" cont="0" />
        <request index="3" response="00000" foes="00000" cont="0" />
        <request index="4" response="00000" foes="00000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="815.00" y="0.00" incLanes="main2_0 main2_1 main2_2 main2_3" intLanes=":merge2_0_0 :merge2_0_1 :merge2_0_2" shape="819.00,-3.20 819.00,-12.80 811.00,-12.80 811.00,0.00 814.03,-0.83 815.97,-2.37 817.21,-2.96">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-12.80" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="2" toLane="2" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="3" toLane="3" via=":merge1_1_3" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="1" toLane="1" via=":merge2_0_1" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="2" toLane="2" via=":merge2_0_2" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="3" toLane="3" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="2" toLane="2" dir="s" state="M" />
</net>
