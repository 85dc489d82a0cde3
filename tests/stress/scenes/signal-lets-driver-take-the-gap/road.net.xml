<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,1020.0,0.0" origBoundary="0.0,-51.4,1020.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="22.20" length="8.00" shape="705.00,-4.80 713.00,-4.80" />
        <lane id=":end1_0_1" index="1" speed="22.20" length="8.00" shape="705.00,-1.60 713.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="16.15" length="3.16" shape="436.51,-8.16 437.44,-8.07 438.08,-8.02 438.72,-8.00 439.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="22.20" length="3.16" shape="436.50,-4.80 439.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="22.20" length="3.16" shape="436.50,-1.60 439.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="22.20" length="8.00" shape="895.00,-1.60 903.00,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="22.20" length="265.34" acceleration="1" shape="439.66,-8.00 705.00,-8.00" />
        <lane id="beside1_1" index="1" speed="22.20" length="265.34" shape="439.66,-4.80 705.00,-4.80" />
        <lane id="beside1_2" index="2" speed="22.20" length="265.34" shape="439.66,-1.60 705.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="22.20" length="436.50" shape="0.00,-4.80 436.50,-4.80" />
        <lane id="main1_1" index="1" speed="22.20" length="436.50" shape="0.00,-1.60 436.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="22.20" length="182.00" shape="713.00,-4.80 895.00,-4.80" />
        <lane id="main2_1" index="1" speed="22.20" length="182.00" shape="713.00,-1.60 895.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="22.20" length="117.00" shape="903.00,-1.60 1020.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="130.00,-51.40 368.00,-16.40 418.00,-8.40 438.00,-6.40">
        <lane id="ramp1_0" index="0" speed="10.10" length="309.56" shape="130.23,-52.98 368.24,-17.98 418.21,-9.99 436.51,-8.16" />
    </edge>
    <junction id="end1" type="priority" x="709.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_0_1" shape="713.00,0.00 713.00,-6.40 709.97,-7.23 708.03,-8.77 706.79,-9.36 705.00,-9.60 705.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="130.00" y="-51.40" incLanes="" intLanes="" shape="130.00,-51.40 130.47,-54.57" />
    <junction id="finish" type="dead_end" x="1020.00" y="0.00" incLanes="main3_0" intLanes="" shape="1020.00,-3.20 1020.00,0.00" />
    <junction id="merge1" type="priority" x="438.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="439.66,0.00 439.66,-9.60 438.55,-9.61 438.16,-9.62 437.77,-9.64 437.30,-9.69 436.67,-9.75 436.35,-6.57 436.50,-6.40 436.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="899.00" y="0.00" incLanes="main2_0 main2_1" intLanes=":merge2_0_0" shape="903.00,0.00 903.00,-3.20 899.97,-4.03 898.03,-5.57 896.79,-6.16 895.00,-6.40 895.00,0.00">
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
