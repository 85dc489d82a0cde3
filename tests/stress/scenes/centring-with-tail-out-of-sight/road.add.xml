<additional>
    <variableSpeedSign id="cavmerge.sign0" lanes="main2_0 main2_1 main2_2">
        <step time="14.0" speed="9.8" />
    </variableSpeedSign>
</additional>
