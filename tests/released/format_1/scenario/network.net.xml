<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-125.60,-35.60,35.60,125.60" origBoundary="-125.60,-35.60,35.60,125.60" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="14.00" length="11.20" shape="0.00,5.60 0.00,-5.60"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="14.00" length="11.20" shape="-5.60,0.00 5.60,0.00"/>
    </edge>

    <edge id="in0" from="entry0" to="centre" priority="1" spreadType="center">
        <lane id="in0_0" index="0" speed="14.00" length="120.00" shape="-125.60,0.00 -5.60,0.00"/>
    </edge>
    <edge id="in1" from="entry1" to="centre" priority="0" spreadType="center">
        <lane id="in1_0" index="0" speed="14.00" length="120.00" shape="0.00,125.60 0.00,5.60"/>
    </edge>
    <edge id="out0" from="centre" to="exit0" priority="1" spreadType="center">
        <lane id="out0_0" index="0" speed="14.00" length="30.00" shape="5.60,0.00 35.60,0.00"/>
    </edge>
    <edge id="out1" from="centre" to="exit1" priority="0" spreadType="center">
        <lane id="out1_0" index="0" speed="14.00" length="30.00" shape="0.00,-5.60 0.00,-35.60"/>
    </edge>

    <junction id="centre" type="priority" x="0.00" y="0.00" incLanes="in1_0 in0_0" intLanes=":centre_0_0 :centre_1_0" shape="-1.60,5.60 1.60,5.60 2.04,3.38 2.60,2.60 3.38,2.04 4.38,1.71 5.60,1.60 5.60,-1.60 3.38,-2.04 2.60,-2.60 2.04,-3.38 1.71,-4.38 1.60,-5.60 -1.60,-5.60 -2.04,-3.38 -2.60,-2.60 -3.38,-2.04 -4.38,-1.71 -5.60,-1.60 -5.60,1.60 -3.38,2.04 -2.60,2.60 -2.04,3.38 -1.71,4.38" rightOfWay="edgePriority">
        <request index="0" response="10" foes="10" cont="0"/>
        <request index="1" response="00" foes="01" cont="0"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-125.60" y="0.00" incLanes="" intLanes="" shape="-125.60,1.60 -125.60,-1.60"/>
    <junction id="entry1" type="dead_end" x="0.00" y="125.60" incLanes="" intLanes="" shape="1.60,125.60 -1.60,125.60"/>
    <junction id="exit0" type="dead_end" x="35.60" y="0.00" incLanes="out0_0" intLanes="" shape="35.60,-1.60 35.60,1.60"/>
    <junction id="exit1" type="dead_end" x="0.00" y="-35.60" incLanes="out1_0" intLanes="" shape="-1.60,-35.60 1.60,-35.60"/>

    <connection from="in0" to="out0" fromLane="0" toLane="0" via=":centre_1_0" dir="s" state="M"/>
    <connection from="in1" to="out1" fromLane="0" toLane="0" via=":centre_0_0" dir="s" state="m"/>

    <connection from=":centre_0" to="out1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_1" to="out0" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
