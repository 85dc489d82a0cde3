<!-- sumo-gui's view of a run: a road with its markings, vehicles at their true size, and cavmerge's labels.
     With junction_minSize 0, SUMO draws the road's details at any zoom. -->
<viewsettings>
    <scheme name="cavmerge">
        <opengl dither="1"/>
        <background backgroundColor="255,255,255" showGrid="0"/>
        <edges laneEdgeMode="0" laneShowBorders="0" showLinkDecals="0" showLinkRules="0" widthExaggeration="1">
            <colorScheme name="uniform">
                <entry color="188,192,198" name="road"/>
            </colorScheme>
        </edges>
        <vehicles vehicleMode="0" vehicleQuality="1" vehicle_minSize="0" vehicle_exaggeration="1" showBlinker="0">
            <!-- A vehicle has this colour in its first step, before cavmerge has seen it. -->
            <colorScheme name="given vehicle/type/route color">
                <entry color="140,144,150"/>
            </colorScheme>
        </vehicles>
        <junctions junctionMode="0" drawShape="1" junction_minSize="0">
            <colorScheme name="uniform">
                <entry color="188,192,198"/>
            </colorScheme>
        </junctions>
        <pois poiTextParam="label" poi_minSize="0" poiText_show="1" poiText_size="54" poiText_color="40,44,50"
              poiText_bgColor="255,255,255,0" poiText_constantSize="1"/>
        <polys poly_minSize="0"/>
        <legend showSizeLegend="1"/>
    </scheme>
</viewsettings>
