<!-- Each acceleration lane is 220 m long. -->
<edges>
    <edge id="main1" from="start" to="merge1" priority="2" speed="27.8" numLanes="2"/>
    <edge id="ramp1" from="ramp1_start" to="meter1" priority="1" speed="22.2"/>
    <edge id="ramp1_end" from="meter1" to="merge1" priority="1" speed="22.2" shape="500,-48 692,-6.4"/>
    <edge id="acceleration1" from="merge1" to="lane1_end" priority="2" speed="27.8" numLanes="3">
        <lane index="0" acceleration="true"/>
    </edge>
    <edge id="main2" from="lane1_end" to="merge2" priority="2" speed="27.8" numLanes="2"/>
    <edge id="ramp2" from="ramp2_start" to="meter2" priority="1" speed="22.2"/>
    <edge id="ramp2_end" from="meter2" to="merge2" priority="1" speed="22.2" shape="1100,-48 1292,-6.4"/>
    <edge id="acceleration2" from="merge2" to="lane2_end" priority="2" speed="27.8" numLanes="3">
        <lane index="0" acceleration="true"/>
    </edge>
    <edge id="main3" from="lane2_end" to="merge3" priority="2" speed="27.8" numLanes="2"/>
    <edge id="ramp3" from="ramp3_start" to="meter3" priority="1" speed="22.2"/>
    <edge id="ramp3_end" from="meter3" to="merge3" priority="1" speed="22.2" shape="1700,-48 1892,-6.4"/>
    <edge id="acceleration3" from="merge3" to="lane3_end" priority="2" speed="27.8" numLanes="3">
        <lane index="0" acceleration="true"/>
    </edge>
    <edge id="main4" from="lane3_end" to="end" priority="2" speed="27.8" numLanes="2"/>
</edges>
