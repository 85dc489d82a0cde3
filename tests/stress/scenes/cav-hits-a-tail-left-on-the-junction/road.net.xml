<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,1376.0,0.0" origBoundary="0.0,-51.4,1376.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="23.70" length="8.00" shape="715.00,-4.80 723.00,-4.80" />
        <lane id=":end1_0_1" index="1" speed="23.70" length="8.00" shape="715.00,-1.60 723.00,-1.60" />
    </edge>
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="22.40" length="8.27" shape="1114.00,-8.00 1116.46,-7.50 1118.00,-6.40 1119.54,-5.30 1122.00,-4.80" />
        <lane id=":end2_0_1" index="1" speed="22.40" length="8.27" shape="1114.00,-4.80 1122.00,-4.80" />
        <lane id=":end2_0_2" index="2" speed="22.40" length="8.27" shape="1114.00,-1.60 1122.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="20.35" length="3.16" shape="384.51,-8.16 385.44,-8.07 386.08,-8.02 386.72,-8.00 387.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="25.00" length="3.16" shape="384.50,-4.80 387.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="25.00" length="3.16" shape="384.50,-1.60 387.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="20.10" length="3.16" shape="874.51,-8.16 875.44,-8.07 876.08,-8.02 876.72,-8.00 877.66,-8.00" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="22.40" length="3.16" shape="874.50,-4.80 877.66,-4.80" />
        <lane id=":merge2_1_1" index="1" speed="22.40" length="3.16" shape="874.50,-1.60 877.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="25.00" length="327.34" acceleration="1" shape="387.66,-8.00 715.00,-8.00" />
        <lane id="beside1_1" index="1" speed="25.00" length="327.34" shape="387.66,-4.80 715.00,-4.80" />
        <lane id="beside1_2" index="2" speed="25.00" length="327.34" shape="387.66,-1.60 715.00,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="22.40" length="236.34" acceleration="1" shape="877.66,-8.00 1114.00,-8.00" />
        <lane id="beside2_1" index="1" speed="22.40" length="236.34" shape="877.66,-4.80 1114.00,-4.80" />
        <lane id="beside2_2" index="2" speed="22.40" length="236.34" shape="877.66,-1.60 1114.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="25.00" length="384.50" shape="0.00,-4.80 384.50,-4.80" />
        <lane id="main1_1" index="1" speed="25.00" length="384.50" shape="0.00,-1.60 384.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="22.40" length="151.50" shape="723.00,-4.80 874.50,-4.80" />
        <lane id="main2_1" index="1" speed="22.40" length="151.50" shape="723.00,-1.60 874.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="22.40" length="254.00" shape="1122.00,-4.80 1376.00,-4.80" />
        <lane id="main3_1" index="1" speed="22.40" length="254.00" shape="1122.00,-1.60 1376.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="159.00,-51.40 316.00,-16.40 366.00,-8.40 386.00,-6.40">
        <lane id="ramp1_0" index="0" speed="15.70" length="229.74" shape="159.35,-52.96 316.30,-17.97 366.21,-9.99 384.51,-8.16" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="700.00,-51.40 806.00,-16.40 856.00,-8.40 876.00,-6.40">
        <lane id="ramp2_0" index="0" speed="17.80" length="180.35" shape="700.50,-52.92 806.38,-17.96 856.21,-9.99 874.51,-8.16" />
    </edge>
    <junction id="end1" type="priority" x="719.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_0_1" shape="723.00,0.00 723.00,-6.40 719.97,-7.23 718.03,-8.77 716.79,-9.36 715.00,-9.60 715.00,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="end2" type="zipper" x="1118.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2" intLanes=":end2_0_0 :end2_0_1 :end2_0_2" shape="1122.00,0.00 1122.00,-6.40 1118.97,-7.23 1117.03,-8.77 1115.79,-9.36 1114.00,-9.60 1114.00,0.00">
        <request index="0" response="010" foes="010" cont="0" />
        <request index="1" response="001" foes="001" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="159.00" y="-51.40" incLanes="" intLanes="" shape="159.00,-51.40 159.70,-54.52" />
    <junction id="entry2" type="dead_end" x="700.00" y="-51.40" incLanes="" intLanes="" shape="700.00,-51.40 701.00,-54.44" />
    <junction id="finish" type="dead_end" x="1376.00" y="0.00" incLanes="main3_0 main3_1" intLanes="" shape="1376.00,-6.40 1376.00,0.00" />
    <junction id="merge1" type="priority" x="386.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="387.66,0.00 387.66,-9.60 386.55,-9.61 386.16,-9.62 385.77,-9.64 385.30,-9.69 384.67,-9.75 384.35,-6.57 384.50,-6.40 384.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="876.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1" shape="877.66,0.00 877.66,-9.60 876.55,-9.61 876.16,-9.62 875.77,-9.64 875.30,-9.69 874.67,-9.75 874.35,-6.57 874.50,-6.40 874.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_0_1" dir="s" state="M" />
    <connection from="beside2" to="main3" fromLane="0" toLane="0" via=":end2_0_0" dir="s" state="Z" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_0_1" dir="s" state="Z" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" keepClear="0" via=":end2_0_2" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_0" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="1" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="2" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
</net>
