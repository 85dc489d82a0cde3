<?xml version="1.0" encoding="UTF-8"?>

<!-- Built by netconvert from three-ramps.netccfg. -->

<net version="1.20" junctionCornerDetail="5" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,110.00" convBoundary="0.00,0.00,2500.00,110.00" origBoundary="0.00,-110.00,2500.00,0.00" projParameter="!"/>

    <edge id=":lane1_end_0" function="internal">
        <lane id=":lane1_end_0_0" index="0" speed="27.80" length="8.00" shape="916.00,105.20 924.00,105.20"/>
        <lane id=":lane1_end_0_1" index="1" speed="27.80" length="8.00" shape="916.00,108.40 924.00,108.40"/>
    </edge>
    <edge id=":lane2_end_0" function="internal">
        <lane id=":lane2_end_0_0" index="0" speed="27.80" length="8.00" shape="1516.00,105.20 1524.00,105.20"/>
        <lane id=":lane2_end_0_1" index="1" speed="27.80" length="8.00" shape="1516.00,108.40 1524.00,108.40"/>
    </edge>
    <edge id=":lane3_end_0" function="internal">
        <lane id=":lane3_end_0_0" index="0" speed="27.80" length="8.00" shape="2116.00,105.20 2124.00,105.20"/>
        <lane id=":lane3_end_0_1" index="1" speed="27.80" length="8.00" shape="2116.00,108.40 2124.00,108.40"/>
    </edge>
    <edge id=":merge1_0" function="internal">
        <lane id=":merge1_0_0" index="0" speed="25.00" length="3.35" shape="697.97,103.26 698.87,103.20 699.44,102.76 700.01,102.24 700.93,102.00"/>
    </edge>
    <edge id=":merge1_1" function="internal">
        <lane id=":merge1_1_0" index="0" speed="27.80" length="2.98" shape="697.96,105.20 700.93,105.20"/>
        <lane id=":merge1_1_1" index="1" speed="27.80" length="2.98" shape="697.94,108.40 700.93,108.40"/>
    </edge>
    <edge id=":merge2_0" function="internal">
        <lane id=":merge2_0_0" index="0" speed="25.00" length="3.35" shape="1297.97,103.26 1298.87,103.20 1299.44,102.76 1300.01,102.24 1300.93,102.00"/>
    </edge>
    <edge id=":merge2_1" function="internal">
        <lane id=":merge2_1_0" index="0" speed="27.80" length="2.98" shape="1297.96,105.20 1300.93,105.20"/>
        <lane id=":merge2_1_1" index="1" speed="27.80" length="2.98" shape="1297.94,108.40 1300.93,108.40"/>
    </edge>
    <edge id=":merge3_0" function="internal">
        <lane id=":merge3_0_0" index="0" speed="25.00" length="3.35" shape="1897.97,103.26 1898.87,103.20 1899.44,102.76 1900.01,102.24 1900.93,102.00"/>
    </edge>
    <edge id=":merge3_1" function="internal">
        <lane id=":merge3_1_0" index="0" speed="27.80" length="2.98" shape="1897.96,105.20 1900.93,105.20"/>
        <lane id=":merge3_1_1" index="1" speed="27.80" length="2.98" shape="1897.94,108.40 1900.93,108.40"/>
    </edge>
    <edge id=":meter1_0" function="internal">
        <lane id=":meter1_0_0" index="0" speed="22.20" length="0.30" shape="500.19,60.40 500.48,60.47"/>
    </edge>
    <edge id=":meter2_0" function="internal">
        <lane id=":meter2_0_0" index="0" speed="22.20" length="0.30" shape="1100.19,60.40 1100.48,60.47"/>
    </edge>
    <edge id=":meter3_0" function="internal">
        <lane id=":meter3_0_0" index="0" speed="22.20" length="0.30" shape="1700.19,60.40 1700.48,60.47"/>
    </edge>

    <edge id="acceleration1" from="merge1" to="lane1_end" priority="2">
        <lane id="acceleration1_0" index="0" speed="27.80" length="215.07" acceleration="1" shape="700.93,102.00 916.00,102.00"/>
        <lane id="acceleration1_1" index="1" speed="27.80" length="215.07" shape="700.93,105.20 916.00,105.20"/>
        <lane id="acceleration1_2" index="2" speed="27.80" length="215.07" shape="700.93,108.40 916.00,108.40"/>
    </edge>
    <edge id="acceleration2" from="merge2" to="lane2_end" priority="2">
        <lane id="acceleration2_0" index="0" speed="27.80" length="215.07" acceleration="1" shape="1300.93,102.00 1516.00,102.00"/>
        <lane id="acceleration2_1" index="1" speed="27.80" length="215.07" shape="1300.93,105.20 1516.00,105.20"/>
        <lane id="acceleration2_2" index="2" speed="27.80" length="215.07" shape="1300.93,108.40 1516.00,108.40"/>
    </edge>
    <edge id="acceleration3" from="merge3" to="lane3_end" priority="2">
        <lane id="acceleration3_0" index="0" speed="27.80" length="215.07" acceleration="1" shape="1900.93,102.00 2116.00,102.00"/>
        <lane id="acceleration3_1" index="1" speed="27.80" length="215.07" shape="1900.93,105.20 2116.00,105.20"/>
        <lane id="acceleration3_2" index="2" speed="27.80" length="215.07" shape="1900.93,108.40 2116.00,108.40"/>
    </edge>
    <edge id="main1" from="start" to="merge1" priority="2">
        <lane id="main1_0" index="0" speed="27.80" length="697.95" shape="0.00,105.20 697.96,105.20"/>
        <lane id="main1_1" index="1" speed="27.80" length="697.95" shape="0.00,108.40 697.94,108.40"/>
    </edge>
    <edge id="main2" from="lane1_end" to="merge2" priority="2">
        <lane id="main2_0" index="0" speed="27.80" length="373.95" shape="924.00,105.20 1297.96,105.20"/>
        <lane id="main2_1" index="1" speed="27.80" length="373.95" shape="924.00,108.40 1297.94,108.40"/>
    </edge>
    <edge id="main3" from="lane2_end" to="merge3" priority="2">
        <lane id="main3_0" index="0" speed="27.80" length="373.95" shape="1524.00,105.20 1897.96,105.20"/>
        <lane id="main3_1" index="1" speed="27.80" length="373.95" shape="1524.00,108.40 1897.94,108.40"/>
    </edge>
    <edge id="main4" from="lane3_end" to="end" priority="2">
        <lane id="main4_0" index="0" speed="27.80" length="376.00" shape="2124.00,105.20 2500.00,105.20"/>
        <lane id="main4_1" index="1" speed="27.80" length="376.00" shape="2124.00,108.40 2500.00,108.40"/>
    </edge>
    <edge id="ramp1" from="ramp1_start" to="meter1" priority="1">
        <lane id="ramp1_0" index="0" speed="22.20" length="306.20" shape="200.32,-1.57 500.19,60.40"/>
    </edge>
    <edge id="ramp1_end" from="meter1" to="merge1" priority="1" shape="500.00,62.00 692.00,103.60">
        <lane id="ramp1_end_0" index="0" speed="22.20" length="202.08" shape="500.48,60.47 697.97,103.26"/>
    </edge>
    <edge id="ramp2" from="ramp2_start" to="meter2" priority="1">
        <lane id="ramp2_0" index="0" speed="22.20" length="306.20" shape="800.32,-1.57 1100.19,60.40"/>
    </edge>
    <edge id="ramp2_end" from="meter2" to="merge2" priority="1" shape="1100.00,62.00 1292.00,103.60">
        <lane id="ramp2_end_0" index="0" speed="22.20" length="202.08" shape="1100.48,60.47 1297.97,103.26"/>
    </edge>
    <edge id="ramp3" from="ramp3_start" to="meter3" priority="1">
        <lane id="ramp3_0" index="0" speed="22.20" length="306.20" shape="1400.32,-1.57 1700.19,60.40"/>
    </edge>
    <edge id="ramp3_end" from="meter3" to="merge3" priority="1" shape="1700.00,62.00 1892.00,103.60">
        <lane id="ramp3_end_0" index="0" speed="22.20" length="202.08" shape="1700.48,60.47 1897.97,103.26"/>
    </edge>

    <tlLogic id="meter1" type="static" programID="0" offset="0">
        <phase duration="3600" state="G"/>
    </tlLogic>
    <tlLogic id="meter2" type="static" programID="0" offset="0">
        <phase duration="3600" state="G"/>
    </tlLogic>
    <tlLogic id="meter3" type="static" programID="0" offset="0">
        <phase duration="3600" state="G"/>
    </tlLogic>

    <junction id="end" type="dead_end" x="2500.00" y="110.00" incLanes="main4_0 main4_1" intLanes="" shape="2500.00,103.60 2500.00,110.00"/>
    <junction id="lane1_end" type="priority" x="920.00" y="110.00" incLanes="acceleration1_0 acceleration1_1 acceleration1_2" intLanes=":lane1_end_0_0 :lane1_end_0_1" shape="924.00,110.00 924.00,103.60 920.97,102.77 919.03,101.23 917.79,100.64 916.00,100.40 916.00,110.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="lane2_end" type="priority" x="1520.00" y="110.00" incLanes="acceleration2_0 acceleration2_1 acceleration2_2" intLanes=":lane2_end_0_0 :lane2_end_0_1" shape="1524.00,110.00 1524.00,103.60 1520.97,102.77 1519.03,101.23 1517.79,100.64 1516.00,100.40 1516.00,110.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="lane3_end" type="priority" x="2120.00" y="110.00" incLanes="acceleration3_0 acceleration3_1 acceleration3_2" intLanes=":lane3_end_0_0 :lane3_end_0_1" shape="2124.00,110.00 2124.00,103.60 2120.97,102.77 2119.03,101.23 2117.79,100.64 2116.00,100.40 2116.00,110.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="merge1" type="priority" x="700.00" y="110.00" incLanes="ramp1_end_0 main1_0 main1_1" intLanes=":merge1_0_0 :merge1_1_0 :merge1_1_1" shape="700.93,110.00 700.93,100.40 697.98,101.62 697.93,110.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="merge2" type="priority" x="1300.00" y="110.00" incLanes="ramp2_end_0 main2_0 main2_1" intLanes=":merge2_0_0 :merge2_1_0 :merge2_1_1" shape="1300.93,110.00 1300.93,100.40 1297.98,101.62 1297.93,110.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="merge3" type="priority" x="1900.00" y="110.00" incLanes="ramp3_end_0 main3_0 main3_1" intLanes=":merge3_0_0 :merge3_1_0 :merge3_1_1" shape="1900.93,110.00 1900.93,100.40 1897.98,101.62 1897.93,110.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="meter1" type="traffic_light" x="500.00" y="62.00" incLanes="ramp1_0" intLanes=":meter1_0_0" shape="500.14,62.03 500.81,58.90 500.51,58.84 499.86,61.97">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="meter2" type="traffic_light" x="1100.00" y="62.00" incLanes="ramp2_0" intLanes=":meter2_0_0" shape="1100.14,62.03 1100.81,58.90 1100.51,58.84 1099.86,61.97">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="meter3" type="traffic_light" x="1700.00" y="62.00" incLanes="ramp3_0" intLanes=":meter3_0_0" shape="1700.14,62.03 1700.81,58.90 1700.51,58.84 1699.86,61.97">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="ramp1_start" type="dead_end" x="200.00" y="0.00" incLanes="" intLanes="" shape="200.00,0.00 200.65,-3.13"/>
    <junction id="ramp2_start" type="dead_end" x="800.00" y="0.00" incLanes="" intLanes="" shape="800.00,0.00 800.65,-3.13"/>
    <junction id="ramp3_start" type="dead_end" x="1400.00" y="0.00" incLanes="" intLanes="" shape="1400.00,0.00 1400.65,-3.13"/>
    <junction id="start" type="dead_end" x="0.00" y="110.00" incLanes="" intLanes="" shape="0.00,110.00 0.00,103.60"/>

    <connection from="acceleration1" to="main2" fromLane="1" toLane="0" via=":lane1_end_0_0" dir="s" state="M"/>
    <connection from="acceleration1" to="main2" fromLane="2" toLane="1" via=":lane1_end_0_1" dir="s" state="M"/>
    <connection from="acceleration2" to="main3" fromLane="1" toLane="0" via=":lane2_end_0_0" dir="s" state="M"/>
    <connection from="acceleration2" to="main3" fromLane="2" toLane="1" via=":lane2_end_0_1" dir="s" state="M"/>
    <connection from="acceleration3" to="main4" fromLane="1" toLane="0" via=":lane3_end_0_0" dir="s" state="M"/>
    <connection from="acceleration3" to="main4" fromLane="2" toLane="1" via=":lane3_end_0_1" dir="s" state="M"/>
    <connection from="main1" to="acceleration1" fromLane="0" toLane="1" via=":merge1_1_0" dir="s" state="M"/>
    <connection from="main1" to="acceleration1" fromLane="1" toLane="2" via=":merge1_1_1" dir="s" state="M"/>
    <connection from="main2" to="acceleration2" fromLane="0" toLane="1" via=":merge2_1_0" dir="s" state="M"/>
    <connection from="main2" to="acceleration2" fromLane="1" toLane="2" via=":merge2_1_1" dir="s" state="M"/>
    <connection from="main3" to="acceleration3" fromLane="0" toLane="1" via=":merge3_1_0" dir="s" state="M"/>
    <connection from="main3" to="acceleration3" fromLane="1" toLane="2" via=":merge3_1_1" dir="s" state="M"/>
    <connection from="ramp1" to="ramp1_end" fromLane="0" toLane="0" via=":meter1_0_0" tl="meter1" linkIndex="0" dir="s" state="O"/>
    <connection from="ramp1_end" to="acceleration1" fromLane="0" toLane="0" via=":merge1_0_0" dir="s" state="M"/>
    <connection from="ramp2" to="ramp2_end" fromLane="0" toLane="0" via=":meter2_0_0" tl="meter2" linkIndex="0" dir="s" state="O"/>
    <connection from="ramp2_end" to="acceleration2" fromLane="0" toLane="0" via=":merge2_0_0" dir="s" state="M"/>
    <connection from="ramp3" to="ramp3_end" fromLane="0" toLane="0" via=":meter3_0_0" tl="meter3" linkIndex="0" dir="s" state="O"/>
    <connection from="ramp3_end" to="acceleration3" fromLane="0" toLane="0" via=":merge3_0_0" dir="s" state="M"/>

    <connection from=":lane1_end_0" to="main2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":lane1_end_0" to="main2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":lane2_end_0" to="main3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":lane2_end_0" to="main3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":lane3_end_0" to="main4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":lane3_end_0" to="main4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":merge1_0" to="acceleration1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge1_1" to="acceleration1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":merge1_1" to="acceleration1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":merge2_0" to="acceleration2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge2_1" to="acceleration2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":merge2_1" to="acceleration2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":merge3_0" to="acceleration3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":merge3_1" to="acceleration3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":merge3_1" to="acceleration3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":meter1_0" to="ramp1_end" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":meter2_0" to="ramp2_end" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":meter3_0" to="ramp3_end" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
