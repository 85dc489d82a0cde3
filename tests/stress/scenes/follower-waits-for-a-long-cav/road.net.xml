<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-48.2,823.0,0.0" origBoundary="0.0,-48.2,823.0,0.0" projParameter="!" />
    <edge id=":end2_0" function="internal">
        <lane id=":end2_0_0" index="0" speed="41.70" length="8.00" shape="683.00,-1.60 691.00,-1.60" />
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="34.85" length="35.16" shape="427.67,-4.94 434.53,-4.21 445.15,-3.08 455.78,-2.05 462.66,-1.60" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="41.70" length="35.16" shape="427.50,-1.60 462.66,-1.60" />
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="30.25" length="3.16" shape="620.51,-4.96 621.44,-4.87 622.08,-4.82 622.72,-4.80 623.66,-4.80" />
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="41.70" length="3.16" shape="620.50,-1.60 623.66,-1.60" />
    </edge>
    <edge id="beside2" from="merge2" to="end2" priority="2">
        <lane id="beside2_0" index="0" speed="41.70" length="59.34" acceleration="1" shape="623.66,-4.80 683.00,-4.80" />
        <lane id="beside2_1" index="1" speed="41.70" length="59.34" shape="623.66,-1.60 683.00,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="41.70" length="427.50" shape="0.00,-1.60 427.50,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="41.70" length="157.84" shape="462.66,-1.60 620.50,-1.60" />
    </edge>
    <edge id="main3" from="end2" to="finish" priority="2">
        <lane id="main3_0" index="0" speed="41.70" length="132.00" shape="691.00,-1.60 823.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="236.00,-48.20 359.00,-13.20 409.00,-5.20 429.00,-3.20">
        <lane id="ramp1_0" index="0" speed="28.00" length="196.83" shape="236.44,-49.74 359.35,-14.76 409.21,-6.79 427.67,-4.94" />
    </edge>
    <edge id="ramp2" from="entry2" to="merge2" priority="1" shape="344.00,-48.20 552.00,-13.20 602.00,-5.20 622.00,-3.20">
        <lane id="ramp2_0" index="0" speed="18.80" length="279.89" shape="344.27,-49.78 552.26,-14.78 602.21,-6.79 620.51,-4.96" />
    </edge>
    <junction id="end2" type="priority" x="687.00" y="0.00" incLanes="beside2_0 beside2_1" intLanes=":end2_0_0" shape="691.00,0.00 691.00,-3.20 687.97,-4.03 686.03,-5.57 684.79,-6.16 683.00,-6.40 683.00,0.00">
        <request index="0" response="0" foes="0" cont="0" />
    </junction>
    <junction id="entry1" type="dead_end" x="236.00" y="-48.20" incLanes="" intLanes="" shape="236.00,-48.20 236.88,-51.28" />
    <junction id="entry2" type="dead_end" x="344.00" y="-48.20" incLanes="" intLanes="" shape="344.00,-48.20 344.53,-51.36" />
    <junction id="finish" type="dead_end" x="823.00" y="0.00" incLanes="main3_0" intLanes="" shape="823.00,-3.20 823.00,0.00" />
    <junction id="merge1" type="priority" x="429.00" y="0.00" incLanes="ramp1_0 main1_0" intLanes=":merge1_0_0 :merge1_1_0" shape="462.66,0.00 462.66,-3.20 455.21,-3.33 449.72,-3.68 445.21,-4.21 440.71,-4.90 435.24,-5.68 427.83,-6.53 427.51,-3.35 427.50,-3.20 427.50,0.00">
        <request index="0" response="10" foes="10" cont="0" />
        <request index="1" response="00" foes="01" cont="0" />
    </junction>
    <junction id="merge2" type="priority" x="622.00" y="0.00" incLanes="ramp2_0 main2_0" intLanes=":merge2_0_0 :merge2_1_0" shape="623.66,0.00 623.66,-6.40 622.55,-6.41 622.16,-6.42 621.77,-6.44 621.30,-6.49 620.67,-6.55 620.35,-3.37 620.50,-3.20 620.50,0.00">
        <request index="0" response="00" foes="00" cont="0" />
        <request index="1" response="00" foes="00" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20" />
    <connection from="beside2" to="main3" fromLane="1" toLane="0" via=":end2_0_0" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main2" to="beside2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="m" visibility="50.00" />
    <connection from="ramp2" to="beside2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M" />
    <connection from=":end2_0" to="main3" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_0" to="beside2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge2_1" to="beside2" fromLane="0" toLane="1" dir="s" state="M" />
</net>
