<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,890.0,0.0" origBoundary="0.0,-51.4,890.0,0.0" projParameter="!" />
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="33.30" length="8.27" shape="762.00,-8.00 764.46,-7.50 766.00,-6.40 767.54,-5.30 770.00,-4.80" />
        <lane id=":end2_0_1" index="1" speed="33.30" length="8.27" shape="762.00,-4.80 770.00,-4.80" />
        <lane id=":end2_0_2" index="2" speed="33.30" length="8.27" shape="762.00,-1.60 770.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="31.15" length="40.15" shape="401.18,-8.39 408.12,-7.62 419.29,-6.41 431.39,-5.29 441.16,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="40.16" shape="401.00,-4.80 441.16,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="40.16" shape="401.00,-1.60 441.16,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="24.75" length="3.16" shape="520.51,-8.16 521.44,-8.07 522.08,-8.02 522.72,-8.00 523.66,-8.00" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="33.30" length="3.16" shape="520.50,-4.80 523.66,-4.80" />
        <lane id=":merge2_1_1" index="1" speed="33.30" length="3.16" shape="520.50,-1.60 523.66,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="33.30" length="238.34" acceleration="1" shape="523.66,-8.00 762.00,-8.00" />
        <lane id="beside2_1" index="1" speed="33.30" length="238.34" shape="523.66,-4.80 762.00,-4.80" />
        <lane id="beside2_2" index="2" speed="33.30" length="238.34" shape="523.66,-1.60 762.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="401.00" shape="0.00,-4.80 401.00,-4.80" />
        <lane id="main1_1" index="1" speed="33.30" length="401.00" shape="0.00,-1.60 401.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="79.34" shape="441.16,-4.80 520.50,-4.80" />
        <lane id="main2_1" index="1" speed="33.30" length="79.34" shape="441.16,-1.60 520.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="33.30" length="120.00" shape="770.00,-4.80 890.00,-4.80" />
        <lane id="main3_1" index="1" speed="33.30" length="120.00" shape="770.00,-1.60 890.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="154.00,-51.40 335.00,-16.40 385.00,-8.40 405.00,-6.40">
        <lane id="ramp1_0" index="0" speed="29.00" length="250.94" shape="154.30,-52.97 335.28,-17.98 385.21,-9.99 401.18,-8.39" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="250.00,-51.40 452.00,-16.40 502.00,-8.40 522.00,-6.40">
        <lane id="ramp2_0" index="0" speed="16.20" length="273.97" shape="250.27,-52.98 452.26,-17.98 502.21,-9.99 520.51,-8.16" />
    </edge>
    <junction id="end2" type="zipper" x="766.00" y="0.00" incLanes="beside2_0 beside2_1 beside2_2" intLanes=":end2_0_0 :end2_0_1 :end2_0_2" shape="770.00,0.00 770.00,-6.40 766.97,-7.23 765.03,-8.77 763.79,-9.36 762.00,-9.60 762.00,0.00">
        <request index="0" response="010" foes="010" cont="0" />
        <request index="1" response="001" foes="001" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="154.00" y="-51.40" incLanes="" intLanes="" shape="154.00,-51.40 154.61,-54.54" />
    <junction id="entry2" type="dead_end" x="250.00" y="-51.40" incLanes="" intLanes="" shape="250.00,-51.40 250.55,-54.55" />
    <junction id="finish" type="dead_end" x="890.00" y="0.00" incLanes="main3_0 main3_1" intLanes="" shape="890.00,-6.40 890.00,0.00" />
    <junction id="merge1" type="zipper" x="405.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="441.16,0.00 441.16,-6.40 432.65,-6.53 426.37,-6.89 421.21,-7.45 416.06,-8.17 409.81,-9.03 401.34,-9.98 401.02,-6.80 401.00,-6.40 401.00,0.00">
        <request index="0" response="010" foes="010" cont="0" />
        <request index="1" response="001" foes="001" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="522.00" y="0.00" incLanes="ramp2_0 main2_0 main2_1" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1" shape="523.66,0.00 523.66,-9.60 522.55,-9.61 522.16,-9.62 521.77,-9.64 521.30,-9.69 520.67,-9.75 520.35,-6.57 520.50,-6.40 520.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside2" to="main3" fromLane="0" toLane="0" via=":end2_0_0" dir="s" state="Z" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_0_1" dir="s" state="Z" />
    <connection from="beside2" to="main3" fromLane="2" toLane="1" keepClear="0" via=":end2_0_2" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="1" toLane="0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="2" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="1" toLane="2" dir="s" state="M" />
</net>
