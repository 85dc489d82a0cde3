<!-- The signals are always green, until a meter takes them over. -->
<tlLogics>
    <tlLogic id="meter1" type="static" programID="0" offset="0">
        <phase duration="3600" state="G"/>
    </tlLogic>
    <tlLogic id="meter2" type="static" programID="0" offset="0">
        <phase duration="3600" state="G"/>
    </tlLogic>
    <tlLogic id="meter3" type="static" programID="0" offset="0">
        <phase duration="3600" state="G"/>
    </tlLogic>
</tlLogics>
