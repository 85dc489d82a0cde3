<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,790.0,0.0" origBoundary="0.0,-51.4,790.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="24.40" length="3.16" shape="520.34,-8.00 521.28,-8.00 521.92,-8.02 522.56,-8.07 523.49,-8.16" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="33.30" length="3.16" shape="520.34,-4.80 523.50,-4.80" />
        <lane id=":end1_1_1" index="1" speed="33.30" length="3.16" shape="520.34,-1.60 523.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="24.40" length="3.16" shape="438.51,-8.16 439.44,-8.07 440.08,-8.02 440.72,-8.00 441.66,-8.00" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="33.30" length="3.16" shape="438.50,-4.80 441.66,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="33.30" length="3.16" shape="438.50,-1.60 441.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="33.30" length="78.68" acceleration="1" shape="441.66,-8.00 520.34,-8.00" />
        <lane id="beside1_1" index="1" speed="33.30" length="78.68" shape="441.66,-4.80 520.34,-4.80" />
        <lane id="beside1_2" index="2" speed="33.30" length="78.68" shape="441.66,-1.60 520.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="522.00,-6.40 542.00,-8.40 672.00,-31.40">
        <lane id="exit1_0" index="0" speed="15.50" length="150.34" shape="523.49,-8.16 541.78,-9.99 671.72,-32.98" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="33.30" length="438.50" shape="0.00,-4.80 438.50,-4.80" />
        <lane id="main1_1" index="1" speed="33.30" length="438.50" shape="0.00,-1.60 438.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="33.30" length="266.50" shape="523.50,-4.80 790.00,-4.80" />
        <lane id="main2_1" index="1" speed="33.30" length="266.50" shape="523.50,-1.60 790.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="215.00,-51.40 370.00,-16.40 420.00,-8.40 440.00,-6.40">
        <lane id="ramp1_0" index="0" speed="15.50" length="227.78" shape="215.35,-52.96 370.30,-17.97 420.21,-9.99 438.51,-8.16" />
    </edge>
    <junction id="away1" type="dead_end" x="672.00" y="-31.40" incLanes="exit1_0" intLanes="" shape="671.44,-34.55 672.00,-31.40" />
    <junction id="end1" type="priority" x="522.00" y="0.00" incLanes="beside1_0 beside1_1 beside1_2" intLanes=":end1_0_0 :end1_1_0 :end1_1_1" shape="523.50,0.00 523.50,-6.40 523.65,-6.57 523.33,-9.75 522.23,-9.64 521.84,-9.62 521.45,-9.61 520.98,-9.60 520.34,-9.60 520.34,0.00">
        <request index="0" response="000" foes="000" cont="0" />
        <request index="1" response="000" foes="000" cont="0" />
        <request index="2" response="000" foes="000" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="215.00" y="-51.40" incLanes="" intLanes="" shape="215.00,-51.40 215.70,-54.52" />
    <junction id="finish" type="dead_end" x="790.00" y="0.00" incLanes="main2_0 main2_1" intLanes="" shape="790.00,-6.40 790.00,0.00" />
    <junction id="merge1" type="priority" x="440.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="441.66,0.00 441.66,-9.60 440.55,-9.61 440.16,-9.62 439.77,-9.64 439.30,-9.69 438.67,-9.75 438.35,-6.57 438.50,-6.40 438.50,0.00">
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
