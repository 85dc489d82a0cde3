<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,712.0,0.0" origBoundary="0.0,-48.2,712.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="19.10" length="35.16" shape="425.67,-4.94 432.53,-4.21 443.15,-3.08 453.78,-2.05 460.66,-1.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="25.00" length="35.16" shape="425.50,-1.60 460.66,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="25.00" length="425.50" shape="0.00,-1.60 425.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="25.00" length="251.34" shape="460.66,-1.60 712.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="256.00,-48.20 357.00,-13.20 407.00,-5.20 427.00,-3.20">
        <lane id="ramp1_0" index="0" speed="13.20" length="175.75" shape="256.52,-49.71 357.39,-14.76 407.21,-6.79 425.67,-4.94" />
    </edge>
    <junction id="entry1" type="dead_end" x="256.00" y="-48.20" incLanes="" intLanes="" shape="256.00,-48.20 257.05,-51.22" />
    <junction id="finish" type="dead_end" x="712.00" y="0.00" incLanes="main2_0" intLanes="" shape="712.00,-3.20 712.00,0.00" />
    <junction id="merge1" type="zipper" x="427.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="460.66,0.00 460.66,-3.20 453.21,-3.33 447.72,-3.68 443.21,-4.21 438.71,-4.90 433.24,-5.68 425.83,-6.53 425.51,-3.35 425.50,-3.20 425.50,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="01" foes="01" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" visibility="100.00" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" visibility="100.00" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
</net>
