<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-61.0,935.0,0.0" origBoundary="0.0,-61.0,935.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="33.30" length="8.00" shape="658.00,-14.40 666.00,-14.40" />
        <lane id=":end1_0_1" index="1" speed="33.30" length="8.00" shape="658.00,-11.20 666.00,-11.20" />
        <lane id=":end1_0_2" index="2" speed="33.30" length="8.00" shape="658.00,-8.00 666.00,-8.00" />
        <lane id=":end1_0_3" index="3" speed="33.30" length="8.00" shape="658.00,-4.80 666.00,-4.80" />
        <lane id=":end1_0_4" index="4" speed="33.30" length="8.00" shape="658.00,-1.60 666.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="24.35" length="3.16" shape="490.51,-17.76 491.44,-17.67 492.08,-17.62 492.72,-17.60 493.66,-17.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="3.16" shape="490.50,-14.40 493.66,-14.40" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="3.16" shape="490.50,-11.20 493.66,-11.20" />
        <lane id=":merge1_1_2" index="2" speed="33.30" length="3.16" shape="490.50,-8.00 493.66,-8.00" />
        <lane id=":merge1_1_3" index="3" speed="33.30" length="3.16" shape="490.50,-4.80 493.66,-4.80" />
        <lane id=":merge1_1_4" index="4" speed="33.30" length="3.16" shape="490.50,-1.60 493.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="33.30" length="164.34" acceleration="1" shape="493.66,-17.60 658.00,-17.60" />
        <lane id="beside1_1" index="1" speed="33.30" length="164.34" shape="493.66,-14.40 658.00,-14.40" />
        <lane id="beside1_2" index="2" speed="33.30" length="164.34" shape="493.66,-11.20 658.00,-11.20" />
        <lane id="beside1_3" index="3" speed="33.30" length="164.34" shape="493.66,-8.00 658.00,-8.00" />
        <lane id="beside1_4" index="4" speed="33.30" length="164.34" shape="493.66,-4.80 658.00,-4.80" />
        <lane id="beside1_5" index="5" speed="33.30" length="164.34" shape="493.66,-1.60 658.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="490.50" shape="0.00,-14.40 490.50,-14.40" />
        <lane id="main1_1" index="1" speed="33.30" length="490.50" shape="0.00,-11.20 490.50,-11.20" />
        <lane id="main1_2" index="2" speed="33.30" length="490.50" shape="0.00,-8.00 490.50,-8.00" />
        <lane id="main1_3" index="3" speed="33.30" length="490.50" shape="0.00,-4.80 490.50,-4.80" />
        <lane id="main1_4" index="4" speed="33.30" length="490.50" shape="0.00,-1.60 490.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="269.00" shape="666.00,-14.40 935.00,-14.40" />
        <lane id="main2_1" index="1" speed="33.30" length="269.00" shape="666.00,-11.20 935.00,-11.20" />
        <lane id="main2_2" index="2" speed="33.30" length="269.00" shape="666.00,-8.00 935.00,-8.00" />
        <lane id="main2_3" index="3" speed="33.30" length="269.00" shape="666.00,-4.80 935.00,-4.80" />
        <lane id="main2_4" index="4" speed="33.30" length="269.00" shape="666.00,-1.60 935.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="189.00,-61.00 422.00,-26.00 472.00,-18.00 492.00,-16.00">
        <lane id="ramp1_0" index="0" speed="15.40" length="304.61" shape="189.24,-62.58 422.25,-27.58 472.21,-19.59 490.51,-17.76" />
    </edge>
    <junction id="end1" type="priority" x="662.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3 beside1_4 beside1_5" intLanes=":end1_0_0 :end1_0_1 :end1_0_2 :end1_0_3 :end1_0_4" shape="666.00,0.00 666.00,-16.00 662.97,-16.83 661.03,-18.37 659.79,-18.96 658.00,-19.20 658.00,0.00">
        <request index="0" response="00000" foes="00000" cont="0" />
        <request index="1" response="00000" foes="00000" cont="0" />
        <request index="2" response="00000" foes="00000" cont="0" />
        <request index="3" response="00000" foes="00000" cont="0" />
        <request index="4" response="00000" foes="00000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="189.00" y="-61.00" incLanes="" intLanes="" shape="189.00,-61.00 189.48,-64.16" />
    <junction id="finish" type="dead_end" x="935.00" y="0.00" incLanes="main2_0 main2_1 main2_2 main2_3 main2_4" intLanes="" shape="935.00,-16.00 935.00,0.00" />
    <junction id="merge1" type="priority" x="492.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2 main1_3 main1_4" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2 :merge1_1_3 :merge1_1_4" shape="493.66,0.00 493.66,-19.20 492.55,-19.21 492.16,-19.22 491.77,-19.24 491.30,-19.29 490.67,-19.35 490.35,-16.17 490.50,-16.00 490.50,0.00">
        <request index="0" response="000000" foes="000000" cont="0" />
        <request index="1" response="000000" foes="000000" cont="0" />
        <request index="2" response="000000" foes="000000" cont="0" />
        <request index="3" response="000000" foes="000000" cont="0" />
        <request index="4" response="000000" foes="000000" cont="0" />
        <request index="5" response="000000" foes="000000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-16.00" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_0_1" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="3" toLane="2" via=":end1_0_2" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="4" toLane="3" via=":end1_0_3" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="5" toLane="4" via=":end1_0_4" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="2" toLane="3" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="3" toLane="4" via=":merge1_1_3" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="4" toLane="5" via=":merge1_1_4" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="2" toLane="2" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="3" toLane="3" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="4" toLane="4" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="2" toLane="3" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="3" toLane="4" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="4" toLane="5" dir="s" state="M" />
</net>
