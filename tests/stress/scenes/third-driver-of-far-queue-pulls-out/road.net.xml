<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,713.0,0.0" origBoundary="0.0,-54.6,713.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="20.85" length="40.16" shape="519.18,-11.59 525.42,-10.82 535.41,-9.61 547.28,-8.49 559.16,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="40.16" shape="519.00,-8.00 559.16,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="27.80" length="40.16" shape="519.00,-4.80 559.16,-4.80" />
        <lane id=":merge1_1_2" index="2" speed="27.80" length="40.16" shape="519.00,-1.60 559.16,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="519.00" shape="0.00,-8.00 519.00,-8.00" />
        <lane id="main1_1" index="1" speed="27.80" length="519.00" shape="0.00,-4.80 519.00,-4.80" />
        <lane id="main1_2" index="2" speed="27.80" length="519.00" shape="0.00,-1.60 519.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="153.84" shape="559.16,-8.00 713.00,-8.00" />
        <lane id="main2_1" index="1" speed="27.80" length="153.84" shape="559.16,-4.80 713.00,-4.80" />
        <lane id="main2_2" index="2" speed="27.80" length="153.84" shape="559.16,-1.60 713.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="237.00,-54.60 453.00,-19.60 503.00,-11.60 523.00,-9.60">
        <lane id="ramp1_0" index="0" speed="13.90" length="285.46" shape="237.26,-56.18 453.25,-21.18 503.21,-13.19 519.18,-11.59" />
    </edge>
    <junction id="entry1" type="dead_end" x="237.00" y="-54.60" incLanes="" intLanes="" shape="237.00,-54.60 237.51,-57.76" />
    <junction id="finish" type="dead_end" x="713.00" y="0.00" incLanes="main2_0 main2_1 main2_2" intLanes="" shape="713.00,-9.60 713.00,0.00" />
    <junction id="merge1" type="zipper" x="523.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="559.16,0.00 559.16,-9.60 550.65,-9.73 544.37,-10.09 539.21,-10.65 534.06,-11.37 527.81,-12.23 519.34,-13.18 519.02,-10.00 519.00,-9.60 519.00,0.00">
        <request index="0" response="0010" foes="0010" cont="0" />
        <request index="1" response="0001" foes="0001" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-9.60" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" visibility="50.00" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" visibility="50.00" />
    <connection from="main1" to="main2" fromLane="2" toLane="2" via=":merge1_1_2" dir="s" state="M" visibility="50.00" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" visibility="50.00" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
</net>
