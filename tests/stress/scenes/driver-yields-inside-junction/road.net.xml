<net version="1.20" junctionCornerDetail="5">
    <location netOffset="0,0" convBoundary="0.0,-51.4,717.0,0.0" origBoundary="0.0,-51.4,717.0,0.0" projParameter="!" />
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="28.80" length="40.15" shape="498.18,-8.39 505.12,-7.62 516.29,-6.41 528.39,-5.29 538.16,-4.80" />
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="36.10" length="40.16" shape="498.00,-4.80 538.16,-4.80" />
        <lane id=":merge1_1_1" index="1" speed="36.10" length="40.16" shape="498.00,-1.60 538.16,-1.60" />
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="36.10" length="498.00" shape="0.00,-4.80 498.00,-4.80" />
        <lane id="main1_1" index="1" speed="36.10" length="498.00" shape="0.00,-1.60 498.00,-1.60" />
    </edge>
    <edge id="main2" from="merge1" to="finish" priority="2">
        <lane id="main2_0" index="0" speed="36.10" length="178.84" shape="538.16,-4.80 717.00,-4.80" />
        <lane id="main2_1" index="1" speed="36.10" length="178.84" shape="538.16,-1.60 717.00,-1.60" />
    </edge>
    <edge id="ramp1" from="entry1" to="merge1" priority="1" shape="223.00,-51.40 432.00,-16.40 482.00,-8.40 502.00,-6.40">
        <lane id="ramp1_0" index="0" speed="21.50" length="278.54" shape="223.26,-52.98 432.26,-17.98 482.21,-9.99 498.18,-8.39" />
    </edge>
    <junction id="entry1" type="dead_end" x="223.00" y="-51.40" incLanes="" intLanes="" shape="223.00,-51.40 223.53,-54.56" />
    <junction id="finish" type="dead_end" x="717.00" y="0.00" incLanes="main2_0 main2_1" intLanes="" shape="717.00,-6.40 717.00,0.00" />
    <junction id="merge1" type="priority" x="502.00" y="0.00" incLanes="ramp1_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="538.16,0.00 538.16,-6.40 529.65,-6.53 523.37,-6.89 518.21,-7.45 513.06,-8.17 506.81,-9.03 498.34,-9.98 498.02,-6.80 498.00,-6.40 498.00,0.00">
        <request index="0" response="110" foes="110" cont="0" />
        <request index="1" response="000" foes="001" cont="0" />
        <request index="2" response="000" foes="001" cont="0" />
    </junction>
    <junction id="start" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-6.40" />
    <connection from="main1" to="main2" fromLane="0" toLane="0" via=":merge1_1_0" dir="s" state="M" />
    <connection from="main1" to="main2" fromLane="1" toLane="1" via=":merge1_1_1" dir="s" state="M" />
    <connection from="ramp1" to="main2" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="m" visibility="100.00" />
    <connection from=":merge1_0" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="0" toLane="0" dir="s" state="M" />
    <connection from=":merge1_1" to="main2" fromLane="1" toLane="1" dir="s" state="M" />
</net>
