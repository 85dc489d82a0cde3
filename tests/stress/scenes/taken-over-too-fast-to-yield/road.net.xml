<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,459.0,0.0" origBoundary="0.0,-51.4,459.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="31.80" length="40.15" shape="274.18,-8.39 281.12,-7.62 292.29,-6.41 304.39,-5.29 314.16,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="40.16" shape="274.00,-4.80 314.16,-4.80" />
        <lane id=":merge1_1_1" index="1" allow="custom1" speed="33.30" length="40.16" shape="274.00,-1.60 314.16,-1.60" />
    </edge>
    <edge id=":meter1_0" function="internal">
        <lane id=":meter1_0_0" index="0" speed="30.30" length="0.26" shape="208.26,-18.00 208.33,-17.98 208.38,-17.96 208.43,-17.95 208.51,-17.94" />
    </edge>
    <edge id="feeder1" from="entry1" to="meter1" priority="1">
        <lane id="feeder1_0" index="0" speed="30.30" length="111.37" shape="102.50,-52.92 208.26,-18.00" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="274.00" shape="0.00,-4.80 274.00,-4.80" />
        <lane id="main1_1" index="1" allow="custom1" speed="33.30" length="274.00" shape="0.00,-1.60 274.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="144.84" shape="314.16,-4.80 459.00,-4.80" />
        <lane id="main2_1" index="1" allow="custom1" speed="33.30" length="144.84" shape="314.16,-1.60 459.00,-1.60" />
    </edge>
    <edge id="ramp1" from="meter1" to="merge1" priority="1" shape="208.00,-16.40 258.00,-8.40 278.00,-6.40">
        <lane id="ramp1_0" index="0" speed="30.30" length="66.38" shape="208.51,-17.94 258.21,-9.99 274.18,-8.39" />
    </edge>
    <tlLogic id="meter1" type="static" programID="0" offset="0">
        <phase duration="3" state="G" />
        <phase duration="7" state="y" />
        <phase duration="7" state="r" />
    </tlLogic>
    <junction id="entry1" type="dead_end" x="102.00" y="-51.40" incLanes="" intLanes="" shape="102.00,-51.40 103.00,-54.44" />
    <junction id="finish" type="dead_end" x="459.00" y="0.00" incLanes="main2_0 main2_1" intLanes="" shape="459.00,-6.40 459.00,0.00" />
    <junction id="merge1" type="zipper" x="278.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="314.16,0.00 314.16,-6.40 305.65,-6.53 299.37,-6.89 294.21,-7.45 289.06,-8.17 282.81,-9.03 274.34,-9.98 274.02,-6.80 274.00,-6.40 274.00,0.00">
        <request index="0" response="010" foes="010" cont="0" />
        <request index="1" response="001" foes="001" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="meter1" type="traffic_light" x="208.00" y="-16.40" incLanes="feeder1_0" intLanes=":meter1_0_0" shape="208.25,-16.36 208.76,-19.52 207.76,-16.48 207.94,-16.42 208.00,-16.41 208.07,-16.39">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="feeder1" to="ramp1" fromLane="0" toLane="0" via=":meter1_0_0" tl="meter1" linkIndex="0" dir="s" state="O" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" visibility="100.00" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" visibility="100.00" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" visibility="100.00" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":meter1_0" to="ramp1" fromLane="0" toLane="0" dir="s" state="M" />
</net>
