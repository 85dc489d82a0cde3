<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,577.0,0.0" origBoundary="0.0,-48.2,577.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="22.25" length="35.16" shape="337.67,-4.94 344.53,-4.21 355.15,-3.08 365.78,-2.05 372.66,-1.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="26.00" length="35.16" shape="337.50,-1.60 372.66,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="337.50" shape="0.00,-1.60 337.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="24.20" length="204.34" shape="372.66,-1.60 577.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="41.00,-48.20 269.00,-13.20 319.00,-5.20 339.00,-3.20">
        <lane id="ramp1_0" index="0" speed="20.30" length="299.82" shape="41.24,-49.78 269.25,-14.78 319.21,-6.79 337.67,-4.94" />
    </edge>
    <junction id="entry1" type="dead_end" x="41.00" y="-48.20" incLanes="" intLanes="" shape="41.00,-48.20 41.49,-51.36" />
    <junction id="finish" type="dead_end" x="577.00" y="0.00" incLanes="main2_0" intLanes="" shape="577.00,-3.20 577.00,0.00" />
    <junction id="merge1" type="zipper" x="339.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="372.66,0.00 372.66,-3.20 365.21,-3.33 359.72,-3.68 355.21,-4.21 350.71,-4.90 345.24,-5.68 337.83,-6.53 337.51,-3.35 337.50,-3.20 337.50,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="01" foes="01" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="Z" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="Z" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
</net>
