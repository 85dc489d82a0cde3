<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,823.0,0.0" origBoundary="0.0,-51.4,823.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="25.50" length="3.16" shape="448.34,-8.00 449.28,-8.00 449.92,-8.02 450.56,-8.07 451.49,-8.16" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="33.30" length="3.16" shape="448.34,-4.80 451.50,-4.80" />
        <lane id=":end1_1_1" index="1" speed="33.30" length="3.16" shape="448.34,-1.60 451.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="25.50" length="3.16" shape="362.51,-8.16 363.44,-8.07 364.08,-8.02 364.72,-8.00 365.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="3.16" shape="362.50,-4.80 365.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="3.16" shape="362.50,-1.60 365.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="33.30" length="8.00" shape="642.00,-1.60 650.00,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="33.30" length="82.68" acceleration="1" shape="365.66,-8.00 448.34,-8.00" />
        <lane id="beside1_1" index="1" speed="33.30" length="82.68" shape="365.66,-4.80 448.34,-4.80" />
        <lane id="beside1_2" index="2" speed="33.30" length="82.68" shape="365.66,-1.60 448.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="450.00,-6.40 470.00,-8.40 600.00,-31.40">
        <lane id="exit1_0" index="0" speed="17.70" length="150.34" shape="451.49,-8.16 469.78,-9.99 599.72,-32.98" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="362.50" shape="0.00,-4.80 362.50,-4.80" />
        <lane id="main1_1" index="1" speed="33.30" length="362.50" shape="0.00,-1.60 362.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="190.50" shape="451.50,-4.80 642.00,-4.80" />
        <lane id="main2_1" index="1" speed="33.30" length="190.50" shape="451.50,-1.60 642.00,-1.60" />
    </edge>
    <edge id="main3" from="merge2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="33.30" length="173.00" shape="650.00,-1.60 823.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="27.00,-51.40 294.00,-16.40 344.00,-8.40 364.00,-6.40">
        <lane id="ramp1_0" index="0" speed="17.70" length="338.31" shape="27.21,-52.99 294.23,-17.98 344.21,-9.99 362.51,-8.16" />
    </edge>
    <junction id="away1" type="dead_end" x="600.00" y="-31.40" incLanes="exit1_0" intLanes="" shape="599.44,-34.55 600.00,-31.40" />
    <junction id="end1" type="priority" x="450.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_1_0 :end1_1_1" shape="451.50,0.00 451.50,-6.40 451.65,-6.57 451.33,-9.75 450.23,-9.64 449.84,-9.62 449.45,-9.61 448.98,-9.60 448.34,-9.60 448.34,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="27.00" y="-51.40" incLanes="" intLanes="" shape="27.00,-51.40 27.42,-54.57" />
    <junction id="finish" type="dead_end" x="823.00" y="0.00" incLanes="main3_0" intLanes="" shape="823.00,-3.20 823.00,0.00" />
    <junction id="merge1" type="priority" x="364.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="365.66,0.00 365.66,-9.60 364.55,-9.61 364.16,-9.62 363.77,-9.64 363.30,-9.69 362.67,-9.75 362.35,-6.57 362.50,-6.40 362.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="646.00" y="0.00" incLanes="main2_0 main2_1" intLanes=":merge2_0_0" shape="650.00,0.00 650.00,-3.20 646.97,-4.03 645.03,-5.57 643.79,-6.16 642.00,-6.40 642.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside1" to="exit1" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_1_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main2" to="main3" fromLane="1" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="exit1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
</net>
