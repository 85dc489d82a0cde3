<!-- sumo-gui's view of a run: a road with its markings, vehicles at their true size, and cavmerge's labels.
     With junction_minSize 0, SUMO draws the road's details at any zoom. -->
<viewsettings>
    <scheme name="cavmerge">
        <opengl dither="1"/>
        <background backgroundColor="255,255,255" showGrid="0"/>
        <edges laneEdgeMode="0" laneShowBorders="1" showLinkDecals="0" showLinkRules="0" widthExaggeration="1">
            <colorScheme name="uniform">
                <entry color="140,144,150" name="road"/>
            </colorScheme>
        </edges>
        <vehicles vehicleMode="0" vehicleQuality="1" vehicle_minSize="0" vehicle_exaggeration="1" showBlinker="0"/>
        <junctions junctionMode="0" drawShape="1" junction_minSize="0">
            <colorScheme name="uniform">
                <entry color="140,144,150"/>
            </colorScheme>
        </junctions>
        <pois poiTextParam="label" poi_minSize="0" poiText_show="1" poiText_size="60" poiText_color="0,0,0"
              poiText_bgColor="255,255,255" poiText_constantSize="1"/>
        <polys poly_minSize="0"/>
        <legend showSizeLegend="1"/>
    </scheme>
</viewsettings>
