<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-61.0,719.0,0.0" origBoundary="0.0,-61.0,719.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="24.20" length="3.16" shape="436.34,-17.60 437.28,-17.60 437.92,-17.62 438.56,-17.67 439.49,-17.76" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="29.65" length="3.16" shape="436.34,-14.40 439.50,-14.40" />
        <lane id=":end1_1_1" index="1" speed="29.65" length="3.16" shape="436.34,-11.20 439.50,-11.20" />
        <lane id=":end1_1_2" index="2" speed="29.65" length="3.16" shape="436.34,-8.00 439.50,-8.00" />
        <lane id=":end1_1_3" index="3" speed="29.65" length="3.16" shape="436.34,-4.80 439.50,-4.80" />
        <lane id=":end1_1_4" index="4" speed="29.65" length="3.16" shape="436.34,-1.60 439.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="24.20" length="3.16" shape="388.51,-17.76 389.44,-17.67 390.08,-17.62 390.72,-17.60 391.66,-17.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="30.60" length="3.16" shape="388.50,-14.40 391.66,-14.40" />
        <lane id=":merge1_1_1" index="1" speed="30.60" length="3.16" shape="388.50,-11.20 391.66,-11.20" />
        <lane id=":merge1_1_2" index="2" speed="30.60" length="3.16" shape="388.50,-8.00 391.66,-8.00" />
        <lane id=":merge1_1_3" index="3" speed="30.60" length="3.16" shape="388.50,-4.80 391.66,-4.80" />
        <lane id=":merge1_1_4" index="4" speed="30.60" length="3.16" shape="388.50,-1.60 391.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="30.60" length="44.68" shape="391.66,-17.60 436.34,-17.60" />
        <lane id="beside1_1" index="1" speed="30.60" length="44.68" shape="391.66,-14.40 436.34,-14.40" />
        <lane id="beside1_2" index="2" speed="30.60" length="44.68" shape="391.66,-11.20 436.34,-11.20" />
        <lane id="beside1_3" index="3" speed="30.60" length="44.68" shape="391.66,-8.00 436.34,-8.00" />
        <lane id="beside1_4" index="4" speed="30.60" length="44.68" shape="391.66,-4.80 436.34,-4.80" />
        <lane id="beside1_5" index="5" speed="30.60" length="44.68" shape="391.66,-1.60 436.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="438.00,-16.00 458.00,-18.00 588.00,-41.00">
        <lane id="exit1_0" index="0" speed="17.80" length="150.34" shape="439.49,-17.76 457.78,-19.59 587.72,-42.58" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="30.60" length="388.50" shape="0.00,-14.40 388.50,-14.40" />
        <lane id="main1_1" index="1" speed="30.60" length="388.50" shape="0.00,-11.20 388.50,-11.20" />
        <lane id="main1_2" index="2" speed="30.60" length="388.50" shape="0.00,-8.00 388.50,-8.00" />
        <lane id="main1_3" index="3" speed="30.60" length="388.50" shape="0.00,-4.80 388.50,-4.80" />
        <lane id="main1_4" index="4" speed="30.60" length="388.50" shape="0.00,-1.60 388.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="28.70" length="279.50" shape="439.50,-14.40 719.00,-14.40" />
        <lane id="main2_1" index="1" speed="28.70" length="279.50" shape="439.50,-11.20 719.00,-11.20" />
        <lane id="main2_2" index="2" speed="28.70" length="279.50" shape="439.50,-8.00 719.00,-8.00" />
        <lane id="main2_3" index="3" speed="28.70" length="279.50" shape="439.50,-4.80 719.00,-4.80" />
        <lane id="main2_4" index="4" speed="28.70" length="279.50" shape="439.50,-1.60 719.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="84.00,-61.00 320.00,-26.00 370.00,-18.00 390.00,-16.00">
        <lane id="ramp1_0" index="0" speed="17.80" length="307.58" shape="84.23,-62.58 320.24,-27.58 370.21,-19.59 388.51,-17.76" />
    </edge>
    <junction id="away1" type="dead_end" x="588.00" y="-41.00" incLanes="exit1_0" intLanes="" shape="587.44,-44.15 588.00,-41.00" />
    <junction id="end1" type="priority" x="438.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3 beside1_4 beside1_5" intLanes=":end1_0_0 :end1_1_0 :end1_1_1 :end1_1_2 :end1_1_3 :end1_1_4" shape="439.50,0.00 439.50,-16.00 439.65,-16.17 439.33,-19.35 438.23,-19.24 437.84,-19.22 437.45,-19.21 436.98,-19.20 436.34,-19.20 436.34,0.00">
        <request index="0" response="000000" foes="000000" cont="0" />
        <request index="1" response="000000" foes="000000" cont="0" />
        <request index="2" response="000000" foes="000000" cont="0" />
        <request index="3" response="000000" foes="000000" cont="0" />
        <request index="4" response="000000" foes="000000" cont="0" />
        <request index="5" response="000000" foes="000000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="84.00" y="-61.00" incLanes="" intLanes="" shape="84.00,-61.00 84.47,-64.17" />
    <junction id="finish" type="dead_end" x="719.00" y="0.00" incLanes="main2_0 main2_1 main2_2 main2_3 main2_4" intLanes="" shape="719.00,-16.00 719.00,0.00" />
    <junction id="merge1" type="priority" x="390.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2 main1_3 main1_4" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2 :merge1_1_3 :merge1_1_4" shape="391.66,0.00 391.66,-19.20 390.55,-19.21 390.16,-19.22 389.77,-19.24 389.30,-19.29 388.67,-19.35 388.35,-16.17 388.50,-16.00 388.50,0.00">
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
