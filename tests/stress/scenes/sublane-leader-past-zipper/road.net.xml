<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,881.0,0.0" origBoundary="0.0,-51.4,881.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="36.10" length="8.27" shape="637.00,-8.00 639.46,-7.50 641.00,-6.40 642.54,-5.30 645.00,-4.80" />
        <lane id=":end1_0_1" index="1" speed="36.10" length="8.27" shape="637.00,-4.80 645.00,-4.80" />
        <lane id=":end1_0_2" index="2" speed="36.10" length="8.27" shape="637.00,-1.60 645.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="28.85" length="3.16" shape="415.51,-8.16 416.44,-8.07 417.08,-8.02 417.72,-8.00 418.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="36.10" length="3.16" shape="415.50,-4.80 418.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="36.10" length="3.16" shape="415.50,-1.60 418.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="36.10" length="218.34" acceleration="1" shape="418.66,-8.00 637.00,-8.00" />
        <lane id="beside1_1" index="1" speed="36.10" length="218.34" shape="418.66,-4.80 637.00,-4.80" />
        <lane id="beside1_2" index="2" speed="36.10" length="218.34" shape="418.66,-1.60 637.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="36.10" length="415.50" shape="0.00,-4.80 415.50,-4.80" />
        <lane id="main1_1" index="1" speed="36.10" length="415.50" shape="0.00,-1.60 415.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="36.10" length="236.00" shape="645.00,-4.80 881.00,-4.80" />
        <lane id="main2_1" index="1" speed="36.10" length="236.00" shape="645.00,-1.60 881.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="79.00,-51.40 347.00,-16.40 397.00,-8.40 417.00,-6.40">
        <lane id="ramp1_0" index="0" speed="21.60" length="339.30" shape="79.21,-52.99 347.23,-17.98 397.21,-9.99 415.51,-8.16" />
    </edge>
    <junction id="end1" type="zipper" x="641.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_0_1 :end1_0_2" shape="645.00,0.00 645.00,-6.40 641.97,-7.23 640.03,-8.77 638.79,-9.36 637.00,-9.60 637.00,0.00">
        <request index="0" response="010" foes="010" cont="0" />
        <request index="1" response="001" foes="001" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="79.00" y="-51.40" incLanes="" intLanes="" shape="79.00,-51.40 79.41,-54.57" />
    <junction id="finish" type="dead_end" x="881.00" y="0.00" incLanes="main2_0 main2_1" intLanes="" shape="881.00,-6.40 881.00,0.00" />
    <junction id="merge1" type="priority" x="417.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="418.66,0.00 418.66,-9.60 417.55,-9.61 417.16,-9.62 416.77,-9.64 416.30,-9.69 415.67,-9.75 415.35,-6.57 415.50,-6.40 415.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside1" to="main2" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="Z" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_1" dir="s" state="Z" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" keepClear="0" via=":end1_0_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="2" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
</net>
