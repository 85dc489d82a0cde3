<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-61.0,729.0,0.0" origBoundary="0.0,-61.0,729.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="26.80" length="3.16" shape="561.34,-17.60 562.28,-17.60 562.92,-17.62 563.56,-17.67 564.49,-17.76" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="27.80" length="3.16" shape="561.34,-14.40 564.50,-14.40" />
        <lane id=":end1_1_1" index="1" speed="27.80" length="3.16" shape="561.34,-11.20 564.50,-11.20" />
        <lane id=":end1_1_2" index="2" speed="27.80" length="3.16" shape="561.34,-8.00 564.50,-8.00" />
        <lane id=":end1_1_3" index="3" speed="27.80" length="3.16" shape="561.34,-4.80 564.50,-4.80" />
        <lane id=":end1_1_4" index="4" speed="27.80" length="3.16" shape="561.34,-1.60 564.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="26.80" length="3.16" shape="275.51,-17.76 276.44,-17.67 277.08,-17.62 277.72,-17.60 278.66,-17.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="3.16" shape="275.50,-14.40 278.66,-14.40" />
        <lane id=":merge1_1_1" index="1" speed="27.80" length="3.16" shape="275.50,-11.20 278.66,-11.20" />
        <lane id=":merge1_1_2" index="2" speed="27.80" length="3.16" shape="275.50,-8.00 278.66,-8.00" />
        <lane id=":merge1_1_3" index="3" speed="27.80" length="3.16" shape="275.50,-4.80 278.66,-4.80" />
        <lane id=":merge1_1_4" index="4" speed="27.80" length="3.16" shape="275.50,-1.60 278.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="27.80" length="282.68" acceleration="1" shape="278.66,-17.60 561.34,-17.60" />
        <lane id="beside1_1" index="1" speed="27.80" length="282.68" shape="278.66,-14.40 561.34,-14.40" />
        <lane id="beside1_2" index="2" speed="27.80" length="282.68" shape="278.66,-11.20 561.34,-11.20" />
        <lane id="beside1_3" index="3" speed="27.80" length="282.68" shape="278.66,-8.00 561.34,-8.00" />
        <lane id="beside1_4" index="4" speed="27.80" length="282.68" shape="278.66,-4.80 561.34,-4.80" />
        <lane id="beside1_5" index="5" speed="27.80" length="282.68" shape="278.66,-1.60 561.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="563.00,-16.00 583.00,-18.00 713.00,-41.00">
        <lane id="exit1_0" index="0" speed="25.80" length="150.34" shape="564.49,-17.76 582.78,-19.59 712.72,-42.58" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="275.50" shape="0.00,-14.40 275.50,-14.40" />
        <lane id="main1_1" index="1" speed="27.80" length="275.50" shape="0.00,-11.20 275.50,-11.20" />
        <lane id="main1_2" index="2" speed="27.80" length="275.50" shape="0.00,-8.00 275.50,-8.00" />
        <lane id="main1_3" index="3" speed="27.80" length="275.50" shape="0.00,-4.80 275.50,-4.80" />
        <lane id="main1_4" index="4" speed="27.80" length="275.50" shape="0.00,-1.60 275.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="164.50" shape="564.50,-14.40 729.00,-14.40" />
        <lane id="main2_1" index="1" speed="27.80" length="164.50" shape="564.50,-11.20 729.00,-11.20" />
        <lane id="main2_2" index="2" speed="27.80" length="164.50" shape="564.50,-8.00 729.00,-8.00" />
        <lane id="main2_3" index="3" speed="27.80" length="164.50" shape="564.50,-4.80 729.00,-4.80" />
        <lane id="main2_4" index="4" speed="27.80" length="164.50" shape="564.50,-1.60 729.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="71.00,-61.00 207.00,-26.00 257.00,-18.00 277.00,-16.00">
        <lane id="ramp1_0" index="0" speed="25.80" length="209.26" shape="71.40,-62.55 207.33,-27.57 257.21,-19.59 275.51,-17.76" />
    </edge>
    <junction id="away1" type="dead_end" x="713.00" y="-41.00" incLanes="exit1_0" intLanes="" shape="712.44,-44.15 713.00,-41.00" />
    <junction id="end1" type="priority" x="563.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3 beside1_4 beside1_5" intLanes=":end1_0_0 :end1_1_0 :end1_1_1 :end1_1_2 :end1_1_3 :end1_1_4" shape="564.50,0.00 564.50,-16.00 564.65,-16.17 564.33,-19.35 563.23,-19.24 562.84,-19.22 562.45,-19.21 561.98,-19.20 561.34,-19.20 561.34,0.00">
        <request index="0" response="000000" foes="000000" cont="0" />
        <request index="1" response="000000" foes="000000" cont="0" />
        <request index="2" response="000000" foes="000000" cont="0" />
        <request index="3" response="000000" foes="000000" cont="0" />
        <request index="4" response="000000" foes="000000" cont="0" />
        <request index="5" response="000000" foes="000000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="71.00" y="-61.00" incLanes="" intLanes="" shape="71.00,-61.00 71.80,-64.10" />
    <junction id="finish" type="dead_end" x="729.00" y="0.00" incLanes="main2_0 main2_1 main2_2 main2_3 main2_4" intLanes="" shape="729.00,-16.00 729.00,0.00" />
    <junction id="merge1" type="priority" x="277.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2 main1_3 main1_4" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2 :merge1_1_3 :merge1_1_4" shape="278.66,0.00 278.66,-19.20 277.55,-19.21 277.16,-19.22 276.77,-19.24 276.30,-19.29 275.67,-19.35 275.35,-16.17 275.50,-16.00 275.50,0.00">
        <request index="0" response="000000" foes="000000" cont="0" />
        <request index="1" response="000000" foes="000000" cont="0" />
        <request index="2" response="000000" foes="000000" cont="0" />
        <request index="3" response="000000" foes="000000" cont="0" />
        <request index="4" response="000000" foes="000000" cont="0" />
        <request index="5" response="000000" foes="000000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-16.00" />
    <connection from="beside1" to="exit1" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_1_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_1_1" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="3" toLane="2" via=":end1_1_2" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="4" toLane="3" via=":end1_1_3" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="5" toLane="4" via=":end1_1_4" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="2" toLane="3" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="3" toLane="4" via=":merge1_1_3" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="4" toLane="5" via=":merge1_1_4" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="exit1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="3" toLane="3" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="4" toLane="4" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="2" toLane="3" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="3" toLane="4" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="4" toLane="5" dir="s" state="M" />
</net>
