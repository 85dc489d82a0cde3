<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,915.0,0.0" origBoundary="0.0,-51.4,915.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="33.30" length="8.00" shape="761.00,-4.80 769.00,-4.80" />
        <lane id=":end1_0_1" index="1" speed="33.30" length="8.00" shape="761.00,-1.60 769.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="24.35" length="3.16" shape="411.51,-8.16 412.44,-8.07 413.08,-8.02 413.72,-8.00 414.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="3.16" shape="411.50,-4.80 414.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="3.16" shape="411.50,-1.60 414.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="33.30" length="346.34" acceleration="1" shape="414.66,-8.00 761.00,-8.00" />
        <lane id="beside1_1" index="1" speed="33.30" length="346.34" shape="414.66,-4.80 761.00,-4.80" />
        <lane id="beside1_2" index="2" speed="33.30" length="346.34" shape="414.66,-1.60 761.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="411.50" shape="0.00,-4.80 411.50,-4.80" />
        <lane id="main1_1" index="1" speed="33.30" length="411.50" shape="0.00,-1.60 411.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="146.00" shape="769.00,-4.80 915.00,-4.80" />
        <lane id="main2_1" index="1" speed="33.30" length="146.00" shape="769.00,-1.60 915.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="162.00,-51.40 343.00,-16.40 393.00,-8.40 413.00,-6.40">
        <lane id="ramp1_0" index="0" speed="15.40" length="253.28" shape="162.30,-52.97 343.28,-17.98 393.21,-9.99 411.51,-8.16" />
    </edge>
    <junction id="end1" type="priority" x="765.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_0_1" shape="769.00,0.00 769.00,-6.40 765.97,-7.23 764.03,-8.77 762.79,-9.36 761.00,-9.60 761.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="162.00" y="-51.40" incLanes="" intLanes="" shape="162.00,-51.40 162.61,-54.54" />
    <junction id="finish" type="dead_end" x="915.00" y="0.00" incLanes="main2_0 main2_1" intLanes="" shape="915.00,-6.40 915.00,0.00" />
    <junction id="merge1" type="priority" x="413.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="414.66,0.00 414.66,-9.60 413.55,-9.61 413.16,-9.62 412.77,-9.64 412.30,-9.69 411.67,-9.75 411.35,-6.57 411.50,-6.40 411.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_0_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
</net>
