<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,1164.0,0.0" origBoundary="0.0,-48.2,1164.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="30.60" length="8.00" shape="692.00,-1.60 700.00,-1.60" />
    </edge>
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="30.05" length="3.16" shape="1012.34,-4.80 1013.28,-4.80 1013.92,-4.82 1014.56,-4.87 1015.49,-4.96" />
    </edge>
    <edge id=":end2_1" function="internal">
        <lane id=":end2_1_0" index="0" speed="25.30" length="3.16" shape="1012.34,-1.60 1015.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="26.05" length="3.16" shape="391.51,-4.96 392.44,-4.87 393.08,-4.82 393.72,-4.80 394.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="30.60" length="3.16" shape="391.50,-1.60 394.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="30.05" length="3.16" shape="842.51,-4.96 843.44,-4.87 844.08,-4.82 844.72,-4.80 845.66,-4.80" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="30.60" length="3.16" shape="842.50,-1.60 845.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="30.60" length="297.34" acceleration="1" shape="394.66,-4.80 692.00,-4.80" />
        <lane id="beside1_1" index="1" speed="30.60" length="297.34" shape="394.66,-1.60 692.00,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="30.60" length="166.68" acceleration="1" shape="845.66,-4.80 1012.34,-4.80" />
        <lane id="beside2_1" index="1" speed="30.60" length="166.68" shape="845.66,-1.60 1012.34,-1.60" />
    </edge>
    <edge id="exit2" from="end2" to="away2" priority="1" shape="1014.00,-3.20 1034.00,-5.20 1164.00,-28.20">
        <lane id="exit2_0" index="0" speed="29.50" length="150.34" shape="1015.49,-4.96 1033.78,-6.79 1163.72,-29.78" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="30.60" length="391.50" shape="0.00,-1.60 391.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="30.60" length="142.50" shape="700.00,-1.60 842.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="20.00" length="127.50" shape="1015.50,-1.60 1143.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="166.00,-48.20 323.00,-13.20 373.00,-5.20 393.00,-3.20">
        <lane id="ramp1_0" index="0" speed="21.50" length="229.74" shape="166.35,-49.76 323.30,-14.77 373.21,-6.79 391.51,-4.96" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="531.00,-48.20 774.00,-13.20 824.00,-5.20 844.00,-3.20">
        <lane id="ramp2_0" index="0" speed="29.50" length="314.51" shape="531.23,-49.78 774.24,-14.78 824.21,-6.79 842.51,-4.96" />
    </edge>
    <junction id="away2" type="dead_end" x="1164.00" y="-28.20" incLanes="exit2_0" intLanes="" shape="1163.44,-31.35 1164.00,-28.20" />
    <junction id="end1" type="priority" x="696.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0" shape="700.00,0.00 700.00,-3.20 696.97,-4.03 695.03,-5.57 693.79,-6.16 692.00,-6.40 692.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="end2" type="priority" x="1014.00" y="0.00" incLanes="beside2_0 beside2_1" intLanes=":end2_0_0 :end2_1_0" shape="1015.50,0.00 1015.50,-3.20 1015.65,-3.37 1015.33,-6.55 1014.23,-6.44 1013.84,-6.42 1013.45,-6.41 1012.98,-6.40 1012.34,-6.40 1012.34,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="166.00" y="-48.20" incLanes="" intLanes="" shape="166.00,-48.20 166.70,-51.32" />
    <junction id="entry2" type="dead_end" x="531.00" y="-48.20" incLanes="" intLanes="" shape="531.00,-48.20 531.46,-51.37" />
    <junction id="finish" type="dead_end" x="1143.00" y="0.00" incLanes="main3_0" intLanes="" shape="1143.00,-3.20 1143.00,0.00" />
    <junction id="merge1" type="priority" x="393.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="394.66,0.00 394.66,-6.40 393.55,-6.41 393.16,-6.42 392.77,-6.44 392.30,-6.49 391.67,-6.55 391.35,-3.37 391.50,-3.20 391.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="844.00" y="0.00" incLanes="ramp2_0 main2_0" intLanes=":merge2_0_0 :merge2_1_0" shape="845.66,0.00 845.66,-6.40 844.55,-6.41 844.16,-6.42 843.77,-6.44 843.30,-6.49 842.67,-6.55 842.35,-3.37 842.50,-3.20 842.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside2" to="exit2" fromLane="0" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="exit2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_1" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
</net>
