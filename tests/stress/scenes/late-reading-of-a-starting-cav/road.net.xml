<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="-86.0,-54.6,829.0,0.0" origBoundary="-86.0,-54.6,829.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="27.30" length="3.16" shape="600.34,-11.20 601.28,-11.20 601.92,-11.22 602.56,-11.27 603.49,-11.36" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="33.30" length="3.16" shape="600.34,-8.00 603.50,-8.00" />
        <lane id=":end1_1_1" index="1" speed="33.30" length="3.16" shape="600.34,-4.80 603.50,-4.80" />
        <lane id=":end1_1_2" index="2" speed="33.30" length="3.16" shape="600.34,-1.60 603.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="27.30" length="3.16" shape="248.51,-11.36 249.44,-11.27 250.08,-11.22 250.72,-11.20 251.66,-11.20" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="3.16" shape="248.50,-8.00 251.66,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="3.16" shape="248.50,-4.80 251.66,-4.80" />
        <lane id=":merge1_1_2" index="2" speed="33.30" length="3.16" shape="248.50,-1.60 251.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="33.30" length="348.68" acceleration="1" shape="251.66,-11.20 600.34,-11.20" />
        <lane id="beside1_1" index="1" speed="33.30" length="348.68" shape="251.66,-8.00 600.34,-8.00" />
        <lane id="beside1_2" index="2" speed="33.30" length="348.68" shape="251.66,-4.80 600.34,-4.80" />
        <lane id="beside1_3" index="3" speed="33.30" length="348.68" shape="251.66,-1.60 600.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="602.00,-9.60 622.00,-11.60 752.00,-34.60">
        <lane id="exit1_0" index="0" speed="21.30" length="150.34" shape="603.49,-11.36 621.78,-13.19 751.72,-36.18" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="248.50" shape="0.00,-8.00 248.50,-8.00" />
        <lane id="main1_1" index="1" speed="33.30" length="248.50" shape="0.00,-4.80 248.50,-4.80" />
        <lane id="main1_2" index="2" speed="33.30" length="248.50" shape="0.00,-1.60 248.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="225.50" shape="603.50,-8.00 829.00,-8.00" />
        <lane id="main2_1" index="1" speed="33.30" length="225.50" shape="603.50,-4.80 829.00,-4.80" />
        <lane id="main2_2" index="2" speed="33.30" length="225.50" shape="603.50,-1.60 829.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="-86.00,-54.60 180.00,-19.60 230.00,-11.60 250.00,-9.60">
        <lane id="ramp1_0" index="0" speed="21.30" length="337.32" shape="-85.79,-56.19 180.23,-21.18 230.21,-13.19 248.51,-11.36" />
    </edge>
    <junction id="away1" type="dead_end" x="752.00" y="-34.60" incLanes="exit1_0" intLanes="" shape="751.44,-37.75 752.00,-34.60" />
    <junction id="end1" type="priority" x="602.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3" intLanes=":end1_0_0 :end1_1_0 :end1_1_1 :end1_1_2" shape="603.50,0.00 603.50,-9.60 603.65,-9.77 603.33,-12.95 602.23,-12.84 601.84,-12.82 601.45,-12.81 600.98,-12.80 600.34,-12.80 600.34,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="-86.00" y="-54.60" incLanes="" intLanes="" shape="-86.00,-54.60 -85.58,-57.77" />
    <junction id="finish" type="dead_end" x="829.00" y="0.00" incLanes="main2_0 main2_1 main2_2" intLanes="" shape="829.00,-9.60 829.00,0.00" />
    <junction id="merge1" type="priority" x="250.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="251.66,0.00 251.66,-12.80 250.55,-12.81 250.16,-12.82 249.77,-12.84 249.30,-12.89 248.67,-12.95 248.35,-9.77 248.50,-9.60 248.50,0.00">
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
