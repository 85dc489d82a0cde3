<additional>
    <variableSpeedSign id="cavmerge.sign0" lanes="main1_0">
        <step time="8.0" speed="22.3" />
    </variableSpeedSign>
</additional>
