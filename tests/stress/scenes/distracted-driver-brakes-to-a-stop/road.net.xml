<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,1421.0,0.0" origBoundary="0.0,-51.4,1421.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="13.90" length="8.00" shape="754.00,-4.80 762.00,-4.80" />
        <lane id=":end1_0_1" index="1" speed="13.90" length="8.00" shape="754.00,-1.60 762.00,-1.60" />
    </edge>
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="13.90" length="8.00" shape="1142.00,-4.80 1150.00,-4.80" />
        <lane id=":end2_0_1" index="1" speed="13.90" length="8.00" shape="1142.00,-1.60 1150.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="13.55" length="3.16" shape="435.51,-8.16 436.44,-8.07 437.08,-8.02 437.72,-8.00 438.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="13.90" length="3.16" shape="435.50,-4.80 438.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="13.90" length="3.16" shape="435.50,-1.60 438.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="12.95" length="3.16" shape="860.51,-8.16 861.44,-8.07 862.08,-8.02 862.72,-8.00 863.66,-8.00" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="13.90" length="3.16" shape="860.50,-4.80 863.66,-4.80" />
        <lane id=":merge2_1_1" index="1" speed="13.90" length="3.16" shape="860.50,-1.60 863.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="13.90" length="315.34" shape="438.66,-8.00 754.00,-8.00" />
        <lane id="beside1_1" index="1" speed="13.90" length="315.34" shape="438.66,-4.80 754.00,-4.80" />
        <lane id="beside1_2" index="2" speed="13.90" length="315.34" shape="438.66,-1.60 754.00,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="13.90" length="278.34" shape="863.66,-8.00 1142.00,-8.00" />
        <lane id="beside2_1" index="1" speed="13.90" length="278.34" shape="863.66,-4.80 1142.00,-4.80" />
        <lane id="beside2_2" index="2" speed="13.90" length="278.34" shape="863.66,-1.60 1142.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="13.90" length="435.50" shape="0.00,-4.80 435.50,-4.80" />
        <lane id="main1_1" index="1" speed="13.90" length="435.50" shape="0.00,-1.60 435.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="13.90" length="98.50" shape="762.00,-4.80 860.50,-4.80" />
        <lane id="main2_1" index="1" speed="13.90" length="98.50" shape="762.00,-1.60 860.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="13.90" length="271.00" shape="1150.00,-4.80 1421.00,-4.80" />
        <lane id="main3_1" index="1" speed="13.90" length="271.00" shape="1150.00,-1.60 1421.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="204.00,-51.40 367.00,-16.40 417.00,-8.40 437.00,-6.40">
        <lane id="ramp1_0" index="0" speed="13.20" length="235.61" shape="204.34,-52.96 367.29,-17.97 417.21,-9.99 435.51,-8.16" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="535.00,-51.40 792.00,-16.40 842.00,-8.40 862.00,-6.40">
        <lane id="ramp2_0" index="0" speed="12.00" length="328.39" shape="535.22,-52.99 792.23,-17.98 842.21,-9.99 860.51,-8.16" />
    </edge>
    <junction id="end1" type="priority" x="758.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_0_1" shape="762.00,0.00 762.00,-6.40 758.97,-7.23 757.03,-8.77 755.79,-9.36 754.00,-9.60 754.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="end2" type="priority" x="1146.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2" intLanes=":end2_0_0 :end2_0_1" shape="1150.00,0.00 1150.00,-6.40 1146.97,-7.23 1145.03,-8.77 1143.79,-9.36 1142.00,-9.60 1142.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="204.00" y="-51.40" incLanes="" intLanes="" shape="204.00,-51.40 204.67,-54.53" />
    <junction id="entry2" type="dead_end" x="535.00" y="-51.40" incLanes="" intLanes="" shape="535.00,-51.40 535.43,-54.57" />
    <junction id="finish" type="dead_end" x="1421.00" y="0.00" incLanes="main3_0 main3_1" intLanes="" shape="1421.00,-6.40 1421.00,0.00" />
    <junction id="merge1" type="priority" x="437.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="438.66,0.00 438.66,-9.60 437.55,-9.61 437.16,-9.62 436.77,-9.64 436.30,-9.69 435.67,-9.75 435.35,-6.57 435.50,-6.40 435.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="862.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1" shape="863.66,0.00 863.66,-9.60 862.55,-9.61 862.16,-9.62 861.77,-9.64 861.30,-9.69 860.67,-9.75 860.35,-6.57 860.50,-6.40 860.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_0_1" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" via=":end2_0_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
</net>
