<!-- A two-lane motorway with three on-ramps, 600 m apart. Each ramp has a signal for a meter. -->
<nodes>
    <node id="start" x="0" y="0"/>
    <node id="ramp1_start" x="200" y="-110"/>
    <node id="meter1" x="500" y="-48" type="traffic_light"/>
    <node id="merge1" x="700" y="0" type="priority"/>
    <node id="lane1_end" x="920" y="0" type="priority"/>
    <node id="ramp2_start" x="800" y="-110"/>
    <node id="meter2" x="1100" y="-48" type="traffic_light"/>
    <node id="merge2" x="1300" y="0" type="priority"/>
    <node id="lane2_end" x="1520" y="0" type="priority"/>
    <node id="ramp3_start" x="1400" y="-110"/>
    <node id="meter3" x="1700" y="-48" type="traffic_light"/>
    <node id="merge3" x="1900" y="0" type="priority"/>
    <node id="lane3_end" x="2120" y="0" type="priority"/>
    <node id="end" x="2500" y="0"/>
</nodes>
