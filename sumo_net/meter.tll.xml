<!-- The ramp's signal is always green, until a meter takes it over. -->
<tlLogics>
    <tlLogic id="meter" type="static" programID="0" offset="0">
        <phase duration="3600" state="G"/>
    </tlLogic>
</tlLogics>
