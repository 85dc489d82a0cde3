<routes>
    <vType id="cav_car" tau="1.5" minGap="3.0" />
    <vType id="human_car" tau="1.5" minGap="3.0" />
    <vehicle id="main.0" type="human_car" depart="0.0" departLane="0" departSpeed="0.0" departPos="244.0" insertionChecks="none">
        <route edges="main2 exit1" />
    </vehicle>
    <vehicle id="main.1" type="cav_car" depart="0.0" departLane="1" departSpeed="12.0" departPos="213.5" insertionChecks="none">
        <route edges="main2 main3" />
    </vehicle>
</routes>
