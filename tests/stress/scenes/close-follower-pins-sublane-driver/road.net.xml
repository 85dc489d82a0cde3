<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="-8.0,-54.6,921.0,0.0" origBoundary="-8.0,-54.6,921.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="25.55" friction="0.60" length="3.16" shape="656.34,-11.20 657.28,-11.20 657.92,-11.22 658.56,-11.27 659.49,-11.36" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="27.85" friction="0.60" length="3.16" shape="656.34,-8.00 659.50,-8.00" />
        <lane id=":end1_1_1" index="1" speed="27.85" friction="0.60" length="3.16" shape="656.34,-4.80 659.50,-4.80" />
        <lane id=":end1_1_2" index="2" speed="27.85" friction="0.60" length="3.16" shape="656.34,-1.60 659.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="25.55" friction="0.60" length="3.16" shape="269.51,-11.36 270.44,-11.27 271.08,-11.22 271.72,-11.20 272.66,-11.20" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" friction="0.60" length="3.16" shape="269.50,-8.00 272.66,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="27.80" friction="0.60" length="3.16" shape="269.50,-4.80 272.66,-4.80" />
        <lane id=":merge1_1_2" index="2" speed="27.80" friction="0.60" length="3.16" shape="269.50,-1.60 272.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="27.80" friction="0.60" length="383.68" acceleration="1" shape="272.66,-11.20 656.34,-11.20" />
        <lane id="beside1_1" index="1" speed="27.80" friction="0.60" length="383.68" shape="272.66,-8.00 656.34,-8.00" />
        <lane id="beside1_2" index="2" speed="27.80" friction="0.60" length="383.68" shape="272.66,-4.80 656.34,-4.80" />
        <lane id="beside1_3" index="3" speed="27.80" friction="0.60" length="383.68" shape="272.66,-1.60 656.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="658.00,-9.60 678.00,-11.60 808.00,-34.60">
        <lane id="exit1_0" index="0" speed="23.30" friction="0.60" length="150.34" shape="659.49,-11.36 677.78,-13.19 807.72,-36.18" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" friction="0.60" length="269.50" shape="0.00,-8.00 269.50,-8.00" />
        <lane id="main1_1" index="1" speed="27.80" friction="0.60" length="269.50" shape="0.00,-4.80 269.50,-4.80" />
        <lane id="main1_2" index="2" speed="27.80" friction="0.60" length="269.50" shape="0.00,-1.60 269.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="27.90" friction="0.60" length="261.50" shape="659.50,-8.00 921.00,-8.00" />
        <lane id="main2_1" index="1" speed="27.90" friction="0.60" length="261.50" shape="659.50,-4.80 921.00,-4.80" />
        <lane id="main2_2" index="2" speed="27.90" friction="0.60" length="261.50" shape="659.50,-1.60 921.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="-8.00,-54.60 201.00,-19.60 251.00,-11.60 271.00,-9.60">
        <lane id="ramp1_0" index="0" speed="23.30" friction="0.60" length="280.88" shape="-7.74,-56.18 201.26,-21.18 251.21,-13.19 269.51,-11.36" />
    </edge>
    <junction id="away1" type="dead_end" x="808.00" y="-34.60" incLanes="exit1_0" intLanes="" shape="807.44,-37.75 808.00,-34.60" />
    <junction id="end1" type="priority" x="658.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3" intLanes=":end1_0_0 :end1_1_0 :end1_1_1 :end1_1_2" shape="659.50,0.00 659.50,-9.60 659.65,-9.77 659.33,-12.95 658.23,-12.84 657.84,-12.82 657.45,-12.81 656.98,-12.80 656.34,-12.80 656.34,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="-8.00" y="-54.60" incLanes="" intLanes="" shape="-8.00,-54.60 -7.47,-57.76" />
    <junction id="finish" type="dead_end" x="921.00" y="0.00" incLanes="main2_0 main2_1 main2_2" intLanes="" shape="921.00,-9.60 921.00,0.00" />
    <junction id="merge1" type="priority" x="271.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="272.66,0.00 272.66,-12.80 271.55,-12.81 271.16,-12.82 270.77,-12.84 270.30,-12.89 269.67,-12.95 269.35,-9.77 269.50,-9.60 269.50,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-9.60" />
    <connection from="beside1" to="exit1" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_1_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_1_1" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="3" toLane="2" via=":end1_1_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="2" toLane="3" via=":merge1_1_2" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="exit1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="2" toLane="3" dir="s" state="M" />
</net>
