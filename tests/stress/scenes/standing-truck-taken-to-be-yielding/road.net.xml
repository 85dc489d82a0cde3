<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,602.0,0.0" origBoundary="0.0,-48.2,602.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="26.85" length="35.16" shape="418.67,-4.94 425.53,-4.21 436.15,-3.08 446.78,-2.05 453.66,-1.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="35.16" shape="418.50,-1.60 453.66,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="418.50" shape="-0.00,-1.60 418.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="148.34" shape="453.66,-1.60 602.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="145.00,-48.20 350.00,-13.20 400.00,-5.20 420.00,-3.20">
        <lane id="ramp1_0" index="0" speed="25.90" length="277.09" shape="145.27,-49.78 350.26,-14.78 400.21,-6.79 418.67,-4.94" />
    </edge>
    <junction id="entry1" type="dead_end" x="145.00" y="-48.20" incLanes="" intLanes="" shape="145.00,-48.20 145.54,-51.35" />
    <junction id="finish" type="dead_end" x="602.00" y="0.00" incLanes="main2_0" intLanes="" shape="602.00,-3.20 602.00,0.00" />
    <junction id="merge1" type="priority" x="420.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="453.66,0.00 453.66,-3.20 446.21,-3.33 440.72,-3.68 436.21,-4.21 431.71,-4.90 426.24,-5.68 418.83,-6.53 418.51,-3.35 418.50,-3.20 418.50,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="00" foes="01" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="-0.00,0.00 -0.00,-3.20" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="m" visibility="100.00" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
</net>
