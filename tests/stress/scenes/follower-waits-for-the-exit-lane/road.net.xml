<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-57.8,726.0,0.0" origBoundary="0.0,-57.8,726.0,0.0" projParameter="!" />
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="13.15" length="3.16" shape="537.34,-14.40 538.28,-14.40 538.92,-14.42 539.56,-14.47 540.49,-14.56" />
    </edge>
    <edge id=":end2_1" function="internal">
        <lane id=":end2_1_0" index="0" speed="16.70" length="3.16" shape="537.34,-11.20 540.50,-11.20" />
        <lane id=":end2_1_1" index="1" speed="16.70" length="3.16" shape="537.34,-8.00 540.50,-8.00" />
        <lane id=":end2_1_2" index="2" speed="16.70" length="3.16" shape="537.34,-4.80 540.50,-4.80" />
        <lane id=":end2_1_3" index="3" speed="16.70" length="3.16" shape="537.34,-1.60 540.50,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="13.15" length="3.16" shape="495.51,-14.56 496.44,-14.47 497.08,-14.42 497.72,-14.40 498.66,-14.40" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="16.70" length="3.16" shape="495.50,-11.20 498.66,-11.20" />
        <lane id=":merge2_1_1" index="1" speed="16.70" length="3.16" shape="495.50,-8.00 498.66,-8.00" />
        <lane id=":merge2_1_2" index="2" speed="16.70" length="3.16" shape="495.50,-4.80 498.66,-4.80" />
        <lane id=":merge2_1_3" index="3" speed="16.70" length="3.16" shape="495.50,-1.60 498.66,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="16.70" length="38.68" shape="498.66,-14.40 537.34,-14.40" />
        <lane id="beside2_1" index="1" speed="16.70" length="38.68" shape="498.66,-11.20 537.34,-11.20" />
        <lane id="beside2_2" index="2" speed="16.70" length="38.68" shape="498.66,-8.00 537.34,-8.00" />
        <lane id="beside2_3" index="3" speed="16.70" length="38.68" shape="498.66,-4.80 537.34,-4.80" />
        <lane id="beside2_4" index="4" speed="16.70" length="38.68" shape="498.66,-1.60 537.34,-1.60" />
    </edge>
    <edge id="exit2" from="end2" to="away2" priority="1" shape="539.00,-12.80 559.00,-14.80 689.00,-37.80">
        <lane id="exit2_0" index="0" speed="9.60" length="150.34" shape="540.49,-14.56 558.78,-16.39 688.72,-39.38" />
    </edge>
    <edge id="main2" from="start" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="16.70" length="495.50" shape="0.00,-11.20 495.50,-11.20" />
        <lane id="main2_1" index="1" speed="16.70" length="495.50" shape="0.00,-8.00 495.50,-8.00" />
        <lane id="main2_2" index="2" speed="16.70" length="495.50" shape="0.00,-4.80 495.50,-4.80" />
        <lane id="main2_3" index="3" speed="16.70" length="495.50" shape="0.00,-1.60 495.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="16.70" length="185.50" shape="540.50,-11.20 726.00,-11.20" />
        <lane id="main3_1" index="1" speed="16.70" length="185.50" shape="540.50,-8.00 726.00,-8.00" />
        <lane id="main3_2" index="2" speed="16.70" length="185.50" shape="540.50,-4.80 726.00,-4.80" />
        <lane id="main3_3" index="3" speed="16.70" length="185.50" shape="540.50,-1.60 726.00,-1.60" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="228.00,-57.80 427.00,-22.80 477.00,-14.80 497.00,-12.80">
        <lane id="ramp2_0" index="0" speed="9.60" length="271.01" shape="228.28,-59.38 427.26,-24.38 477.21,-16.39 495.51,-14.56" />
    </edge>
    <junction id="away2" type="dead_end" x="689.00" y="-37.80" incLanes="exit2_0" intLanes="" shape="688.44,-40.95 689.00,-37.80" />
    <junction id="end2" type="priority" x="539.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2 beside2_3 beside2_4" intLanes=":end2_0_0 :end2_1_0 :end2_1_1 :end2_1_2 :end2_1_3" shape="540.50,0.00 540.50,-12.80 540.65,-12.97 540.33,-16.15 539.23,-16.04 538.84,-16.02 538.45,-16.01 537.98,-16.00 537.34,-16.00 537.34,0.00">
        <request index="0" response="00000" foes="00000" cont="0" />
        <request index="1" response="00000" foes="00000" cont="0" />
        <request index="2" response="00000" foes="00000" cont="0" />
        <request index="3" response="00000" foes="00000" cont="0" />
        <request index="4" response="00000" foes="00000" cont="0" />
    </junction>
    <junction id="entry2" type="dead_end" x="228.00" y="-57.80" incLanes="" intLanes="" shape="228.00,-57.80 228.55,-60.95" />
    <junction id="finish" type="dead_end" x="726.00" y="0.00" incLanes="main3_0 main3_1 main3_2 main3_3" intLanes="" shape="726.00,-12.80 726.00,0.00" />
    <junction id="merge2" type="priority" x="497.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1 main2_2 main2_3" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1 :merge2_1_2 :merge2_1_3" shape="498.66,0.00 498.66,-16.00 497.55,-16.01 497.16,-16.02 496.77,-16.04 496.30,-16.09 495.67,-16.15 495.35,-12.97 495.50,-12.80 495.50,0.00">
        <request index="0" response="00000" foes="00000" cont="0" />
        <request index="1" response="00000" foes="00000" cont="0" />
        <request index="2" response="00000" foes="00000" cont="0" />
        <request index="3" response="00000" foes="00000" cont="0" />
        <request index="4" response="00000" foes="00000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-12.80" />
    <connection from="beside2" to="exit2" fromLane="0" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_1_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" via=":end2_1_1" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="3" toLane="2" via=":end2_1_2" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="4" toLane="3" via=":end2_1_3" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="2" toLane="3" via=":merge2_1_2" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="3" toLane="4" via=":merge2_1_3" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end2_0" to="exit2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="3" toLane="3" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="2" toLane="3" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="3" toLane="4" dir="s" state="M" />
</net>
