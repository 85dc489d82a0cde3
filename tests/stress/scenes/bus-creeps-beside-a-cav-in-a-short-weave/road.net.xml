<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-57.8,860.0,0.0" origBoundary="0.0,-57.8,860.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="16.75" length="3.16" shape="578.34,-14.40 579.28,-14.40 579.92,-14.42 580.56,-14.47 581.49,-14.56" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="20.15" length="3.16" shape="578.34,-11.20 581.50,-11.20" />
        <lane id=":end1_1_1" index="1" speed="20.15" length="3.16" shape="578.34,-8.00 581.50,-8.00" />
        <lane id=":end1_1_2" index="2" speed="20.15" length="3.16" shape="578.34,-4.80 581.50,-4.80" />
        <lane id=":end1_1_3" index="3" speed="20.15" length="3.16" shape="578.34,-1.60 581.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="16.75" length="3.16" shape="519.51,-14.56 520.44,-14.47 521.08,-14.42 521.72,-14.40 522.66,-14.40" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="22.20" length="3.16" shape="519.50,-11.20 522.66,-11.20" />
        <lane id=":merge1_1_1" index="1" speed="22.20" length="3.16" shape="519.50,-8.00 522.66,-8.00" />
        <lane id=":merge1_1_2" index="2" speed="22.20" length="3.16" shape="519.50,-4.80 522.66,-4.80" />
        <lane id=":merge1_1_3" index="3" speed="22.20" length="3.16" shape="519.50,-1.60 522.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="22.20" length="55.68" acceleration="1" shape="522.66,-14.40 578.34,-14.40" />
        <lane id="beside1_1" index="1" speed="22.20" length="55.68" shape="522.66,-11.20 578.34,-11.20" />
        <lane id="beside1_2" index="2" speed="22.20" length="55.68" shape="522.66,-8.00 578.34,-8.00" />
        <lane id="beside1_3" index="3" speed="22.20" length="55.68" shape="522.66,-4.80 578.34,-4.80" />
        <lane id="beside1_4" index="4" speed="22.20" length="55.68" shape="522.66,-1.60 578.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="580.00,-12.80 600.00,-14.80 730.00,-37.80">
        <lane id="exit1_0" index="0" speed="11.30" length="150.34" shape="581.49,-14.56 599.78,-16.39 729.72,-39.38" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="22.20" length="519.50" shape="-0.00,-11.20 519.50,-11.20" />
        <lane id="main1_1" index="1" speed="22.20" length="519.50" shape="-0.00,-8.00 519.50,-8.00" />
        <lane id="main1_2" index="2" speed="22.20" length="519.50" shape="-0.00,-4.80 519.50,-4.80" />
        <lane id="main1_3" index="3" speed="22.20" length="519.50" shape="-0.00,-1.60 519.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="18.10" length="278.50" shape="581.50,-11.20 860.00,-11.20" />
        <lane id="main2_1" index="1" speed="18.10" length="278.50" shape="581.50,-8.00 860.00,-8.00" />
        <lane id="main2_2" index="2" speed="18.10" length="278.50" shape="581.50,-4.80 860.00,-4.80" />
        <lane id="main2_3" index="3" speed="18.10" length="278.50" shape="581.50,-1.60 860.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="308.00,-57.80 451.00,-22.80 501.00,-14.80 521.00,-12.80">
        <lane id="ramp1_0" index="0" speed="11.30" length="216.07" shape="308.38,-59.35 451.32,-24.37 501.21,-16.39 519.51,-14.56" />
    </edge>
    <junction id="away1" type="dead_end" x="730.00" y="-37.80" incLanes="exit1_0" intLanes="" shape="729.44,-40.95 730.00,-37.80" />
    <junction id="end1" type="priority" x="580.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3 beside1_4" intLanes=":end1_0_0 :end1_1_0 :end1_1_1 :end1_1_2 :end1_1_3" shape="581.50,0.00 581.50,-12.80 581.65,-12.97 581.33,-16.15 580.23,-16.04 579.84,-16.02 579.45,-16.01 578.98,-16.00 578.34,-16.00 578.34,0.00">
        <request index="0" response="00000" foes="00000" cont="0" />
        <request index="1" response="00000" foes="00000" cont="0" />
        <request index="2" response="00000" foes="00000" cont="0" />
        <request index="3" response="00000" foes="00000" cont="0" />
        <request index="4" response="00000" foes="00000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="308.00" y="-57.80" incLanes="" intLanes="" shape="308.00,-57.80 308.76,-60.91" />
    <junction id="finish" type="dead_end" x="860.00" y="0.00" incLanes="main2_0 main2_1 main2_2 main2_3" intLanes="" shape="860.00,-12.80 860.00,0.00" />
    <junction id="merge1" type="priority" x="521.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2 main1_3" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2 :merge1_1_3" shape="522.66,0.00 522.66,-16.00 521.55,-16.01 521.16,-16.02 520.77,-16.04 520.30,-16.09 519.67,-16.15 519.35,-12.97 519.50,-12.80 519.50,0.00">
        <request index="0" response="00000" foes="00000" cont="0" />
        <request index="1" response="00000" foes="00000" cont="0" />
        <request index="2" response="00000" foes="00000" cont="0" />
        <request index="3" response="00000" foes="00000" cont="0" />
        <request index="4" response="00000" foes="00000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="-0.00,0.00 -0.00,-12.80" />
    <connection from="beside1" to="exit1" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_1_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_1_1" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="3" toLane="2" via=":end1_1_2" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="4" toLane="3" via=":end1_1_3" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="2" toLane="3" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="3" toLane="4" via=":merge1_1_3" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="exit1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="3" toLane="3" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="2" toLane="3" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="3" toLane="4" dir="s" state="M" />
</net>
