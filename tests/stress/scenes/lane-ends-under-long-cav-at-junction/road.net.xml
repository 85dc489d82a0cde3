<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,702.0,0.0" origBoundary="0.0,-54.6,702.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="16.30" length="40.16" shape="407.18,-11.59 413.42,-10.82 423.41,-9.61 435.28,-8.49 447.16,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="22.20" length="40.16" shape="407.00,-8.00 447.16,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="22.20" length="40.16" shape="407.00,-4.80 447.16,-4.80" />
        <lane id=":merge1_1_2" index="2" speed="22.20" length="40.16" shape="407.00,-1.60 447.16,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="22.20" length="8.00" shape="470.00,-4.80 478.00,-4.80" />
        <lane id=":merge2_0_1" index="1" speed="22.20" length="8.00" shape="470.00,-1.60 478.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="22.20" length="407.00" shape="0.00,-8.00 407.00,-8.00" />
        <lane id="main1_1" index="1" speed="22.20" length="407.00" shape="0.00,-4.80 407.00,-4.80" />
        <lane id="main1_2" index="2" speed="22.20" length="407.00" shape="0.00,-1.60 407.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="22.20" length="22.84" shape="447.16,-8.00 470.00,-8.00" />
        <lane id="main2_1" index="1" speed="22.20" length="22.84" shape="447.16,-4.80 470.00,-4.80" />
        <lane id="main2_2" index="2" speed="22.20" length="22.84" shape="447.16,-1.60 470.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="22.20" length="224.00" shape="478.00,-4.80 702.00,-4.80" />
        <lane id="main3_1" index="1" speed="22.20" length="224.00" shape="478.00,-1.60 702.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="92.00,-54.60 341.00,-19.60 391.00,-11.60 411.00,-9.60">
        <lane id="ramp1_0" index="0" speed="10.40" length="318.12" shape="92.22,-56.18 341.24,-21.18 391.21,-13.19 407.18,-11.59" />
    </edge>
    <junction id="entry1" type="dead_end" x="92.00" y="-54.60" incLanes="" intLanes="" shape="92.00,-54.60 92.45,-57.77" />
    <junction id="finish" type="dead_end" x="702.00" y="0.00" incLanes="main3_0 main3_1" intLanes="" shape="702.00,-6.40 702.00,0.00" />
    <junction id="merge1" type="zipper" x="411.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="447.16,0.00 447.16,-9.60 438.65,-9.73 432.37,-10.09 427.21,-10.65 422.06,-11.37 415.81,-12.23 407.34,-13.18 407.02,-10.00 407.00,-9.60 407.00,0.00">
        <request index="0" response="0010" foes="0010" cont="0" />
        <request index="1" response="0001" foes="0001" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="474.00" y="0.00" incLanes="main2_0 main2_1 main2_2" intLanes=":merge2_0_0 :merge2_0_1" shape="478.00,0.00 478.00,-6.40 474.97,-7.23 473.03,-8.77 471.79,-9.36 470.00,-9.60 470.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-9.60" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" visibility="100.00" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" visibility="100.00" />
    <connection from="main1" to="main2" fromLane="2" toLane="2" via=":merge1_1_2" dir="s" state="M" visibility="100.00" />
    <connection from="main2" to="main3" fromLane="1" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="2" toLane="1" via=":merge2_0_1" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" visibility="100.00" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
</net>
