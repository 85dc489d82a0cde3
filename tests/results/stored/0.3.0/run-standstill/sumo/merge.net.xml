<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-31T08:51:28.447834+00:00 by Eclipse SUMO netconvert 1.28.0
<netconvertConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/netconvertConfiguration.xsd">

    <input>
        <node-files value="merge.nod.xml"/>
        <edge-files value="merge.edg.xml"/>
        <connection-files value="merge.con.xml"/>
    </input>

    <output>
        <precision value="4"/>
        <output-file value="merge.net.xml"/>
    </output>

    <processing>
        <offset.disable-normalization value="true"/>
    </processing>

    <junctions>
        <no-turnarounds value="true"/>
        <junctions.limit-turn-speed value="-1"/>
    </junctions>

    <report>
        <xml-validation value="never"/>
    </report>

</netconvertConfiguration>
-->

<net version="1.20" junctionCornerDetail="5" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.0000,0.0000" convBoundary="-300.0000,-62.3735,300.0000,0.0000" origBoundary="-300.0000,-62.3735,300.0000,0.0000" projParameter="!"/>

    <edge id=":merge_0" function="internal">
        <lane id=":merge_0_0" index="0" speed="26.0000" length="16.0000" shape="-16.1894,-5.0769 -12.0127,-4.0951 -7.2175,-2.9486 -2.4018,-1.9971 1.8363,-1.6000"/>
    </edge>
    <edge id=":merge_1" function="internal">
        <lane id=":merge_1_0" index="0" speed="26.0000" length="16.0000" shape="-16.5548,-1.6000 1.8363,-1.6000"/>
    </edge>

    <edge id="exit" from="merge" to="end" priority="2" length="300.0000">
        <lane id="exit_0" index="0" speed="26.0000" length="300.0000" shape="1.8363,-1.6000 300.0000,-1.6000"/>
    </edge>
    <edge id="main" from="main_start" to="merge" priority="2" length="284.0000">
        <lane id="main_0" index="0" speed="26.0000" length="284.0000" shape="-300.0000,-1.6000 -16.5548,-1.6000"/>
    </edge>
    <edge id="ramp" from="ramp_start" to="merge" priority="1" length="284.0000">
        <lane id="ramp_0" index="0" speed="26.0000" length="284.0000" shape="-293.1116,-63.9385 -16.1894,-5.0769"/>
    </edge>

    <junction id="end" type="dead_end" x="300.0000" y="0.0000" incLanes="exit_0" intLanes="" shape="300.0000,-3.2000 300.0000,0.0000"/>
    <junction id="main_start" type="dead_end" x="-300.0000" y="0.0000" incLanes="" intLanes="" shape="-300.0000,0.0000 -300.0000,-3.2000"/>
    <junction id="merge" type="zipper" x="0.0000" y="0.0000" incLanes="ramp_0 main_0" intLanes=":merge_0_0 :merge_1_0" shape="1.8363,0.0000 1.8363,-3.2000 -1.9914,-3.3248 -4.7973,-3.6760 -7.0840,-4.2183 -9.3544,-4.9168 -12.1111,-5.7364 -15.8567,-6.6419 -16.5220,-3.5119 -16.5548,-3.2000 -16.5548,0.0000">
        <request index="0" response="10" foes="10" cont="0"/>
        <request index="1" response="01" foes="01" cont="0"/>
    </junction>
    <junction id="ramp_start" type="dead_end" x="-293.4443" y="-62.3735" incLanes="" intLanes="" shape="-293.4443,-62.3735 -292.7790,-65.5036"/>

    <connection from="main" to="exit" fromLane="0" toLane="0" length="16.0000" via=":merge_1_0" dir="s" state="Z" visibility="75.0000"/>
    <connection from="ramp" to="exit" fromLane="0" toLane="0" length="16.0000" via=":merge_0_0" dir="s" state="Z" visibility="75.0000"/>

    <connection from=":merge_0" to="exit" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge_1" to="exit" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
