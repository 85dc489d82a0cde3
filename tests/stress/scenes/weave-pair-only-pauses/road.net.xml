<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="-45.0,-48.2,1305.0,0.0" origBoundary="-45.0,-48.2,1305.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="36.10" length="8.00" shape="460.00,-1.60 468.00,-1.60" />
    </edge>
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="34.70" length="3.16" shape="1141.34,-4.80 1142.28,-4.80 1142.92,-4.82 1143.56,-4.87 1144.49,-4.96" />
    </edge>
    <edge id=":end2_1" function="internal">
        <lane id=":end2_1_0" index="0" speed="36.10" length="3.16" shape="1141.34,-1.60 1144.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="33.85" length="3.16" shape="299.51,-4.96 300.44,-4.87 301.08,-4.82 301.72,-4.80 302.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="36.10" length="3.16" shape="299.50,-1.60 302.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="34.70" length="3.16" shape="901.51,-4.96 902.44,-4.87 903.08,-4.82 903.72,-4.80 904.66,-4.80" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="36.10" length="3.16" shape="901.50,-1.60 904.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="36.10" length="157.34" acceleration="1" shape="302.66,-4.80 460.00,-4.80" />
        <lane id="beside1_1" index="1" speed="36.10" length="157.34" shape="302.66,-1.60 460.00,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="36.10" length="236.68" acceleration="1" shape="904.66,-4.80 1141.34,-4.80" />
        <lane id="beside2_1" index="1" speed="36.10" length="236.68" shape="904.66,-1.60 1141.34,-1.60" />
    </edge>
    <edge id="exit2" from="end2" to="away2" priority="1" shape="1143.00,-3.20 1163.00,-5.20 1293.00,-28.20">
        <lane id="exit2_0" index="0" speed="33.30" length="150.34" shape="1144.49,-4.96 1162.78,-6.79 1292.72,-29.78" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="36.10" length="299.50" shape="0.00,-1.60 299.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="36.10" length="433.50" shape="468.00,-1.60 901.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="36.10" length="160.50" shape="1144.50,-1.60 1305.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="-45.00,-48.20 231.00,-13.20 281.00,-5.20 301.00,-3.20">
        <lane id="ramp1_0" index="0" speed="31.60" length="347.24" shape="-44.80,-49.79 231.23,-14.78 281.21,-6.79 299.51,-4.96" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="629.00,-48.20 833.00,-13.20 883.00,-5.20 903.00,-3.20">
        <lane id="ramp2_0" index="0" speed="33.30" length="275.94" shape="629.27,-49.78 833.26,-14.78 883.21,-6.79 901.51,-4.96" />
    </edge>
    <junction id="away2" type="dead_end" x="1293.00" y="-28.20" incLanes="exit2_0" intLanes="" shape="1292.44,-31.35 1293.00,-28.20" />
    <junction id="end1" type="priority" x="464.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0" shape="468.00,0.00 468.00,-3.20 464.97,-4.03 463.03,-5.57 461.79,-6.16 460.00,-6.40 460.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="end2" type="priority" x="1143.00" y="0.00" incLanes="beside2_0 beside2_1" intLanes=":end2_0_0 :end2_1_0" shape="1144.50,0.00 1144.50,-3.20 1144.65,-3.37 1144.33,-6.55 1143.23,-6.44 1142.84,-6.42 1142.45,-6.41 1141.98,-6.40 1141.34,-6.40 1141.34,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="-45.00" y="-48.20" incLanes="" intLanes="" shape="-45.00,-48.20 -44.60,-51.37" />
    <junction id="entry2" type="dead_end" x="629.00" y="-48.20" incLanes="" intLanes="" shape="629.00,-48.20 629.54,-51.35" />
    <junction id="finish" type="dead_end" x="1305.00" y="0.00" incLanes="main3_0" intLanes="" shape="1305.00,-3.20 1305.00,0.00" />
    <junction id="merge1" type="priority" x="301.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="302.66,0.00 302.66,-6.40 301.55,-6.41 301.16,-6.42 300.77,-6.44 300.30,-6.49 299.67,-6.55 299.35,-3.37 299.50,-3.20 299.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="903.00" y="0.00" incLanes="ramp2_0 main2_0" intLanes=":merge2_0_0 :merge2_1_0" shape="904.66,0.00 904.66,-6.40 903.55,-6.41 903.16,-6.42 902.77,-6.44 902.30,-6.49 901.67,-6.55 901.35,-3.37 901.50,-3.20 901.50,0.00">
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
