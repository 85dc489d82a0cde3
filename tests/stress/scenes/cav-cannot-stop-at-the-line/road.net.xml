<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-61.0,868.0,0.0" origBoundary="0.0,-61.0,868.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="19.35" length="8.13" shape="627.00,-17.60 629.46,-17.10 631.00,-16.00 632.54,-14.90 635.00,-14.40" />
        <lane id=":end1_0_1" index="1" speed="19.35" length="8.13" shape="627.00,-14.40 635.00,-14.40" />
        <lane id=":end1_0_2" index="2" speed="19.35" length="8.13" shape="627.00,-11.20 635.00,-11.20" />
        <lane id=":end1_0_3" index="3" speed="19.35" length="8.13" shape="627.00,-8.00 635.00,-8.00" />
        <lane id=":end1_0_4" index="4" speed="19.35" length="8.13" shape="627.00,-4.80 635.00,-4.80" />
        <lane id=":end1_0_5" index="5" speed="19.35" length="8.13" shape="627.00,-1.60 635.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="19.05" length="3.16" shape="473.51,-17.76 474.44,-17.67 475.08,-17.62 475.72,-17.60 476.66,-17.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="22.20" length="3.16" shape="473.50,-14.40 476.66,-14.40" />
        <lane id=":merge1_1_1" index="1" speed="22.20" length="3.16" shape="473.50,-11.20 476.66,-11.20" />
        <lane id=":merge1_1_2" index="2" speed="22.20" length="3.16" shape="473.50,-8.00 476.66,-8.00" />
        <lane id=":merge1_1_3" index="3" speed="22.20" length="3.16" shape="473.50,-4.80 476.66,-4.80" />
        <lane id=":merge1_1_4" index="4" speed="22.20" length="3.16" shape="473.50,-1.60 476.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="22.20" length="150.34" acceleration="1" shape="476.66,-17.60 627.00,-17.60" />
        <lane id="beside1_1" index="1" speed="22.20" length="150.34" shape="476.66,-14.40 627.00,-14.40" />
        <lane id="beside1_2" index="2" speed="22.20" length="150.34" shape="476.66,-11.20 627.00,-11.20" />
        <lane id="beside1_3" index="3" speed="22.20" length="150.34" shape="476.66,-8.00 627.00,-8.00" />
        <lane id="beside1_4" index="4" speed="22.20" length="150.34" shape="476.66,-4.80 627.00,-4.80" />
        <lane id="beside1_5" index="5" speed="22.20" length="150.34" shape="476.66,-1.60 627.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="22.20" length="473.50" shape="0.00,-14.40 473.50,-14.40" />
        <lane id="main1_1" index="1" speed="22.20" length="473.50" shape="0.00,-11.20 473.50,-11.20" />
        <lane id="main1_2" index="2" speed="22.20" length="473.50" shape="0.00,-8.00 473.50,-8.00" />
        <lane id="main1_3" index="3" speed="22.20" length="473.50" shape="0.00,-4.80 473.50,-4.80" />
        <lane id="main1_4" index="4" speed="22.20" length="473.50" shape="0.00,-1.60 473.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="16.50" length="233.00" shape="635.00,-14.40 868.00,-14.40" />
        <lane id="main2_1" index="1" speed="16.50" length="233.00" shape="635.00,-11.20 868.00,-11.20" />
        <lane id="main2_2" index="2" speed="16.50" length="233.00" shape="635.00,-8.00 868.00,-8.00" />
        <lane id="main2_3" index="3" speed="16.50" length="233.00" shape="635.00,-4.80 868.00,-4.80" />
        <lane id="main2_4" index="4" speed="16.50" length="233.00" shape="635.00,-1.60 868.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="257.00,-61.00 405.00,-26.00 455.00,-18.00 475.00,-16.00">
        <lane id="ramp1_0" index="0" speed="15.90" length="220.95" shape="257.37,-62.56 405.31,-27.57 455.21,-19.59 473.51,-17.76" />
    </edge>
    <junction id="end1" type="zipper" x="631.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2 beside1_3 beside1_4 beside1_5" intLanes=":end1_0_0 :end1_0_1 :end1_0_2 :end1_0_3 :end1_0_4 :end1_0_5" shape="635.00,0.00 635.00,-16.00 631.97,-16.83 630.03,-18.37 628.79,-18.96 627.00,-19.20 627.00,0.00">
        <request index="0" response="000010" foes="000010" cont="0" />
        <request index="1" response="000001" foes="000001" cont="0" />
        <request index="2" response="000000" foes="000000" cont="0" />
        <request index="3" response="000000" foes="000000" cont="0" />
        <request index="4" response="000000" foes="000000" cont="0" />
        <request index="5" response="000000" foes="000000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="257.00" y="-61.00" incLanes="" intLanes="" shape="257.00,-61.00 257.74,-64.11" />
    <junction id="finish" type="dead_end" x="868.00" y="0.00" incLanes="main2_0 main2_1 main2_2 main2_3 main2_4" intLanes="" shape="868.00,-16.00 868.00,0.00" />
    <junction id="merge1" type="priority" x="475.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1 main1_2 main1_3 main1_4" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1 :merge1_1_2 :merge1_1_3 :merge1_1_4" shape="476.66,0.00 476.66,-19.20 475.55,-19.21 475.16,-19.22 474.77,-19.24 474.30,-19.29 473.67,-19.35 473.35,-16.17 473.50,-16.00 473.50,0.00">
        <request index="0" response="000000" foes="000000" cont="0" />
        <request index="1" response="000000" foes="000000" cont="0" />
        <request index="2" response="000000" foes="000000" cont="0" />
        <request index="3" response="000000" foes="000000" cont="0" />
        <request index="4" response="000000" foes="000000" cont="0" />
        <request index="5" response="000000" foes="000000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-16.00" />
    <connection from="beside1" to="main2" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="Z" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_1" dir="s" state="Z" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" keepClear="0" via=":end1_0_2" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="3" toLane="2" keepClear="0" via=":end1_0_3" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="4" toLane="3" keepClear="0" via=":end1_0_4" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="5" toLane="4" keepClear="0" via=":end1_0_5" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="2" toLane="3" via=":merge1_1_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="3" toLane="4" via=":merge1_1_3" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="4" toLane="5" via=":merge1_1_4" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="2" toLane="1" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="3" toLane="2" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="4" toLane="3" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="5" toLane="4" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="2" toLane="3" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="3" toLane="4" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="4" toLane="5" dir="s" state="M" />
</net>
