<!-- Two roads that become one. The placeholders are filled in from the scenario's [road] table. -->
<nodes>
    <node id="main_start" x="-300.0" y="0"/>
    <node id="ramp_start" x="-293.4442802201417" y="-62.3735072453278"/>
    <node id="merge" x="0" y="0" type="zipper"/>
    <node id="end" x="300.0" y="0"/>
</nodes>
