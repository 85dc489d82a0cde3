<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,930.0,0.0" origBoundary="0.0,-54.6,930.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="27.80" length="8.00" shape="573.00,-8.00 581.00,-8.00" />
        <lane id=":end1_0_1" index="1" speed="27.80" length="8.00" shape="573.00,-4.80 581.00,-4.80" />
        <lane id=":end1_0_2" index="2" speed="27.80" length="8.00" shape="573.00,-1.60 581.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="20.20" length="3.16" shape="490.51,-11.36 491.44,-11.27 492.08,-11.22 492.72,-11.20 493.66,-11.20" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="3.16" shape="490.50,-8.00 493.66,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="27.80" length="3.16" shape="490.50,-4.80 493.66,-4.80" />
        <lane id=":merge1_1_2" index="2" speed="27.80" length="3.16" shape="490.50,-1.60 493.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="24.65" length="40.16" shape="771.18,-11.59 777.42,-10.82 787.41,-9.61 799.28,-8.49 811.16,-8.00" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="27.80" length="40.16" shape="771.00,-8.00 811.16,-8.00" />
        <lane id=":merge2_1_1" index="1" speed="27.80" length="40.16" shape="771.00,-4.80 811.16,-4.80" />
        <lane id=":merge2_1_2" index="2" speed="27.80" length="40.16" shape="771.00,-1.60 811.16,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="27.80" length="79.34" acceleration="1" shape="493.66,-11.20 573.00,-11.20" />
        <lane id="beside1_1" index="1" speed="27.80" length="79.34" shape="493.66,-8.00 573.00,-8.00" />
        <lane id="beside1_2" index="2" speed="27.80" length="79.34" shape="493.66,-4.80 573.00,-4.80" />
        <lane id="beside1_3" index="3" speed="27.80" length="79.34" shape="493.66,-1.60 573.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="490.50" shape="0.00,-8.00 490.50,-8.00" />
        <lane id="main1_1" index="1" speed="27.80" length="490.50" shape="0.00,-4.80 490.50,-4.80" />
        <lane id="main1_2" index="2" speed="27.80" length="490.50" shape="0.00,-1.60 490.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="190.00" shape="581.00,-8.00 771.00,-8.00" />
        <lane id="main2_1" index="1" speed="27.80" length="190.00" shape="581.00,-4.80 771.00,-4.80" />
        <lane id="main2_2" index="2" speed="27.80" length="190.00" shape="581.00,-1.60 771.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="27.80" length="118.84" shape="811.16,-8.00 930.00,-8.00" />
        <lane id="main3_1" index="1" speed="27.80" length="118.84" shape="811.16,-4.80 930.00,-4.80" />
        <lane id="main3_2" index="2" speed="27.80" length="118.84" shape="811.16,-1.60 930.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="208.00,-54.60 422.00,-19.60 472.00,-11.60 492.00,-9.60">
        <lane id="ramp1_0" index="0" speed="12.60" length="285.82" shape="208.26,-56.18 422.26,-21.18 472.21,-13.19 490.51,-11.36" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="480.00,-54.60 705.00,-19.60 755.00,-11.60 775.00,-9.60">
        <lane id="ramp2_0" index="0" speed="21.50" length="294.35" shape="480.25,-56.18 705.25,-21.18 755.21,-13.19 771.18,-11.59" />
    </edge>
    <junction id="end1" type="priority" x="577.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3" intLanes=":end1_0_0 :end1_0_1 :end1_0_2" shape="581.00,0.00 581.00,-9.60 577.97,-10.43 576.03,-11.97 574.79,-12.56 573.00,-12.80 573.00,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="208.00" y="-54.60" incLanes="" intLanes="" shape="208.00,-54.60 208.52,-57.76" />
    <junction id="entry2" type="dead_end" x="480.00" y="-54.60" incLanes="" intLanes="" shape="480.00,-54.60 480.49,-57.76" />
    <junction id="finish" type="dead_end" x="930.00" y="0.00" incLanes="main3_0 main3_1 main3_2" intLanes="" shape="930.00,-9.60 930.00,0.00" />
    <junction id="merge1" type="priority" x="492.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="493.66,0.00 493.66,-12.80 492.55,-12.81 492.16,-12.82 491.77,-12.84 491.30,-12.89 490.67,-12.95 490.35,-9.77 490.50,-9.60 490.50,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="merge2" type="zipper" x="775.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1 main2_2" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1 :merge2_1_2" shape="811.16,0.00 811.16,-9.60 802.65,-9.73 796.37,-10.09 791.21,-10.65 786.06,-11.37 779.81,-12.23 771.34,-13.18 771.02,-10.00 771.00,-9.60 771.00,0.00">
        <request index="0" response="0010" foes="0010" cont="0" />
        <request index="1" response="0001" foes="0001" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-9.60" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_0_1" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="3" toLane="2" via=":end1_0_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="2" toLane="3" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="0" toLane="0" via=":merge2_1_0" dir="s" state="Z" visibility="100.00" />
    <connection from="main2" to="main3" fromLane="1" toLane="1" via=":merge2_1_1" dir="s" state="M" visibility="100.00" />
    <connection from="main2" to="main3" fromLane="2" toLane="2" via=":merge2_1_2" dir="s" state="M" visibility="100.00" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="ramp2" to="main3" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="Z" visibility="100.00" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="2" toLane="3" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="main3" fromLane="2" toLane="2" dir="s" state="M" />
</net>
