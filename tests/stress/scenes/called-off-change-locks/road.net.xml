<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-54.6,1000.0,0.0" origBoundary="0.0,-54.6,1000.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="33.00" length="3.16" shape="728.34,-11.20 729.28,-11.20 729.92,-11.22 730.56,-11.27 731.49,-11.36" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="33.30" length="3.16" shape="728.34,-8.00 731.50,-8.00" />
        <lane id=":end1_1_1" index="1" speed="33.30" length="3.16" shape="728.34,-4.80 731.50,-4.80" />
        <lane id=":end1_1_2" index="2" speed="33.30" length="3.16" shape="728.34,-1.60 731.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="33.00" length="3.16" shape="492.51,-11.36 493.44,-11.27 494.08,-11.22 494.72,-11.20 495.66,-11.20" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="3.16" shape="492.50,-8.00 495.66,-8.00" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="3.16" shape="492.50,-4.80 495.66,-4.80" />
        <lane id=":merge1_1_2" index="2" speed="33.30" length="3.16" shape="492.50,-1.60 495.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="33.30" length="232.68" acceleration="1" shape="495.66,-11.20 728.34,-11.20" />
        <lane id="beside1_1" index="1" speed="33.30" length="232.68" shape="495.66,-8.00 728.34,-8.00" />
        <lane id="beside1_2" index="2" speed="33.30" length="232.68" shape="495.66,-4.80 728.34,-4.80" />
        <lane id="beside1_3" index="3" speed="33.30" length="232.68" shape="495.66,-1.60 728.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="730.00,-9.60 750.00,-11.60 880.00,-34.60">
        <lane id="exit1_0" index="0" speed="32.70" length="150.34" shape="731.49,-11.36 749.78,-13.19 879.72,-36.18" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="492.50" shape="0.00,-8.00 492.50,-8.00" />
        <lane id="main1_1" index="1" speed="33.30" length="492.50" shape="0.00,-4.80 492.50,-4.80" />
        <lane id="main1_2" index="2" speed="33.30" length="492.50" shape="0.00,-1.60 492.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="268.50" shape="731.50,-8.00 1000.00,-8.00" />
        <lane id="main2_1" index="1" speed="33.30" length="268.50" shape="731.50,-4.80 1000.00,-4.80" />
        <lane id="main2_2" index="2" speed="33.30" length="268.50" shape="731.50,-1.60 1000.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="195.00,-54.60 424.00,-19.60 474.00,-11.60 494.00,-9.60">
        <lane id="ramp1_0" index="0" speed="32.70" length="300.65" shape="195.24,-56.18 424.25,-21.18 474.21,-13.19 492.51,-11.36" />
    </edge>
    <junction id="away1" type="dead_end" x="880.00" y="-34.60" incLanes="exit1_0" intLanes="" shape="879.44,-37.75 880.00,-34.60" />
    <junction id="end1" type="priority" x="730.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3" intLanes=":end1_0_0 :end1_1_0 :end1_1_1 :end1_1_2" shape="731.50,0.00 731.50,-9.60 731.65,-9.77 731.33,-12.95 730.23,-12.84 729.84,-12.82 729.45,-12.81 728.98,-12.80 728.34,-12.80 728.34,0.00">
        <request index="0" response="0000" foes="0000" cont="0" />
        <request index="1" response="0000" foes="0000" cont="0" />
        <request index="2" response="0000" foes="0000" cont="0" />
        <request index="3" response="0000" foes="0000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="195.00" y="-54.60" incLanes="" intLanes="" shape="195.00,-54.60 195.48,-57.76" />
    <junction id="finish" type="dead_end" x="1000.00" y="0.00" incLanes="main2_0 main2_1 main2_2" intLanes="" shape="1000.00,-9.60 1000.00,0.00" />
    <junction id="merge1" type="priority" x="494.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2" shape="495.66,0.00 495.66,-12.80 494.55,-12.81 494.16,-12.82 493.77,-12.84 493.30,-12.89 492.67,-12.95 492.35,-9.77 492.50,-9.60 492.50,0.00">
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
