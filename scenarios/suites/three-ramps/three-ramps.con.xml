<!-- Lane 0 of each acceleration edge leads nowhere: its vehicles have to change lane. -->
<connections>
    <connection from="ramp1_end" to="acceleration1" fromLane="0" toLane="0"/>
    <connection from="main1" to="acceleration1" fromLane="0" toLane="1"/>
    <connection from="main1" to="acceleration1" fromLane="1" toLane="2"/>
    <connection from="acceleration1" to="main2" fromLane="1" toLane="0"/>
    <connection from="acceleration1" to="main2" fromLane="2" toLane="1"/>
    <connection from="ramp2_end" to="acceleration2" fromLane="0" toLane="0"/>
    <connection from="main2" to="acceleration2" fromLane="0" toLane="1"/>
    <connection from="main2" to="acceleration2" fromLane="1" toLane="2"/>
    <connection from="acceleration2" to="main3" fromLane="1" toLane="0"/>
    <connection from="acceleration2" to="main3" fromLane="2" toLane="1"/>
    <connection from="ramp3_end" to="acceleration3" fromLane="0" toLane="0"/>
    <connection from="main3" to="acceleration3" fromLane="0" toLane="1"/>
    <connection from="main3" to="acceleration3" fromLane="1" toLane="2"/>
    <connection from="acceleration3" to="main4" fromLane="1" toLane="0"/>
    <connection from="acceleration3" to="main4" fromLane="2" toLane="1"/>
</connections>
