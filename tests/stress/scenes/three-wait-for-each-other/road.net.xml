<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,494.0,0.0" origBoundary="0.0,-51.4,494.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="24.55" length="3.16" shape="311.34,-8.00 312.28,-8.00 312.92,-8.02 313.56,-8.07 314.49,-8.16" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="25.00" length="3.16" shape="311.34,-4.80 314.50,-4.80" />
        <lane id=":end1_1_1" index="1" speed="25.00" length="3.16" shape="311.34,-1.60 314.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="24.55" length="3.16" shape="248.51,-8.16 249.44,-8.07 250.08,-8.02 250.72,-8.00 251.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="25.00" length="3.16" shape="248.50,-4.80 251.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="25.00" length="3.16" shape="248.50,-1.60 251.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="25.00" length="59.68" acceleration="1" shape="251.66,-8.00 311.34,-8.00" />
        <lane id="beside1_1" index="1" speed="25.00" length="59.68" shape="251.66,-4.80 311.34,-4.80" />
        <lane id="beside1_2" index="2" speed="25.00" length="59.68" shape="251.66,-1.60 311.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="313.00,-6.40 333.00,-8.40 463.00,-31.40">
        <lane id="exit1_0" index="0" speed="24.10" length="150.34" shape="314.49,-8.16 332.78,-9.99 462.72,-32.98" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="25.00" length="248.50" shape="0.00,-4.80 248.50,-4.80" />
        <lane id="main1_1" index="1" speed="25.00" length="248.50" shape="0.00,-1.60 248.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="25.00" length="179.50" shape="314.50,-4.80 494.00,-4.80" />
        <lane id="main2_1" index="1" speed="25.00" length="179.50" shape="314.50,-1.60 494.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="93.00,-51.40 180.00,-16.40 230.00,-8.40 250.00,-6.40">
        <lane id="ramp1_0" index="0" speed="24.10" length="162.40" shape="93.60,-52.88 180.43,-17.95 230.21,-9.99 248.51,-8.16" />
    </edge>
    <junction id="away1" type="dead_end" x="463.00" y="-31.40" incLanes="exit1_0" intLanes="" shape="462.44,-34.55 463.00,-31.40" />
    <junction id="end1" type="priority" x="313.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_1_0 :end1_1_1" shape="314.50,0.00 314.50,-6.40 314.65,-6.57 314.33,-9.75 313.23,-9.64 312.84,-9.62 312.45,-9.61 311.98,-9.60 311.34,-9.60 311.34,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="93.00" y="-51.40" incLanes="" intLanes="" shape="93.00,-51.40 94.19,-54.37" />
    <junction id="finish" type="dead_end" x="494.00" y="0.00" incLanes="main2_0 main2_1" intLanes="" shape="494.00,-6.40 494.00,0.00" />
    <junction id="merge1" type="priority" x="250.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="251.66,0.00 251.66,-9.60 250.55,-9.61 250.16,-9.62 249.77,-9.64 249.30,-9.69 248.67,-9.75 248.35,-6.57 248.50,-6.40 248.50,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="beside1" to="exit1" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_1_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="2" toLane="1" via=":end1_1_1" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="exit1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="1" toLane="2" dir="s" state="M" />
</net>
