<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,1389.0,0.0" origBoundary="0.0,-48.2,1389.0,0.0" projParameter="!" />
    <edge id=":end1_0" function="internal">
        <lane id=":end1_0_0" index="0" speed="17.65" length="3.16" shape="839.34,-4.80 840.28,-4.80 840.92,-4.82 841.56,-4.87 842.49,-4.96" />
    </edge>
    <edge id=":end1_1" function="internal">
        <lane id=":end1_1_0" index="0" speed="22.20" length="3.16" shape="839.34,-1.60 842.50,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="17.65" length="3.16" shape="503.51,-4.96 504.44,-4.87 505.08,-4.82 505.72,-4.80 506.66,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="22.20" length="3.16" shape="503.50,-1.60 506.66,-1.60" />
    </edge>
    <edge id="beside1" from="merge1" to="end1" priority="2">
        <lane id="beside1_0" index="0" speed="22.20" length="332.68" acceleration="1" shape="506.66,-4.80 839.34,-4.80" />
        <lane id="beside1_1" index="1" speed="22.20" length="332.68" shape="506.66,-1.60 839.34,-1.60" />
    </edge>
    <edge id="exit1" from="end1" to="away1" priority="1" shape="841.00,-3.20 861.00,-5.20 991.00,-28.20">
        <lane id="exit1_0" index="0" speed="13.10" length="150.34" shape="842.49,-4.96 860.78,-6.79 990.72,-29.78" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="22.20" length="503.50" shape="0.00,-1.60 503.50,-1.60" />
    </edge>
    <edge id="main2" from="end1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="22.20" length="546.50" shape="842.50,-1.60 1389.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="241.00,-48.20 435.00,-13.20 485.00,-5.20 505.00,-3.20">
        <lane id="ramp1_0" index="0" speed="13.10" length="266.08" shape="241.28,-49.77 435.27,-14.78 485.21,-6.79 503.51,-4.96" />
    </edge>
    <junction id="away1" type="dead_end" x="991.00" y="-28.20" incLanes="exit1_0" intLanes="" shape="990.44,-31.35 991.00,-28.20" />
    <junction id="end1" type="priority" x="841.00" y="0.00" incLanes="beside1_0 beside1_1" intLanes=":end1_0_0 :end1_1_0" shape="842.50,0.00 842.50,-3.20 842.65,-3.37 842.33,-6.55 841.23,-6.44 840.84,-6.42 840.45,-6.41 839.98,-6.40 839.34,-6.40 839.34,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="241.00" y="-48.20" incLanes="" intLanes="" shape="241.00,-48.20 241.57,-51.35" />
    <junction id="finish" type="dead_end" x="1389.00" y="0.00" incLanes="main2_0" intLanes="" shape="1389.00,-3.20 1389.00,0.00" />
    <junction id="merge1" type="priority" x="505.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="506.66,0.00 506.66,-6.40 505.55,-6.41 505.16,-6.42 504.77,-6.44 504.30,-6.49 503.67,-6.55 503.35,-3.37 503.50,-3.20 503.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="beside1" to="exit1" fromLane="0" toLane="0" via=":end1_0_0" dir="s" state="M" />
    <connection from="beside1" to="main2" fromLane="1" toLane="0" via=":end1_1_0" dir="s" state="M" />
    <connection from="main1" to="beside1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M" />
    <connection from="ramp1" to="beside1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M" />
    <connection from=":end1_0" to="exit1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":end1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="beside1" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="beside1" fromLane="0" toLane="1" dir="s" state="M" />
</net>
