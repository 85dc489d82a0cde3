<additional>
    <variableSpeedSign id="cavmerge.sign0" lanes="main2_0 main2_1">
        <step time="7.0" speed="9.4" />
    </variableSpeedSign>
</additional>
