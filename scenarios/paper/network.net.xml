<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-806.77,-698.68,403.38,698.68" origBoundary="-806.77,-698.68,403.38,698.68" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="20.00" length="13.54" shape="3.39,5.86 -3.39,-5.86"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="20.00" length="13.54" shape="3.39,-5.86 -3.39,5.86"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="20.00" length="13.54" shape="-6.77,0.00 6.77,0.00"/>
    </edge>

    <edge id="in0" from="entry0" to="centre" priority="1" spreadType="center">
        <lane id="in0_0" index="0" speed="20.00" length="800.00" shape="-806.77,0.00 -6.77,0.00"/>
    </edge>
    <edge id="in1" from="entry1" to="centre" priority="0" spreadType="center">
        <lane id="in1_0" index="0" speed="20.00" length="799.99" shape="403.38,698.68 3.39,5.86"/>
    </edge>
    <edge id="in2" from="entry2" to="centre" priority="-1" spreadType="center">
        <lane id="in2_0" index="0" speed="20.00" length="799.99" shape="403.38,-698.68 3.39,-5.86"/>
    </edge>
    <edge id="out0" from="centre" to="exit0" priority="1" spreadType="center">
        <lane id="out0_0" index="0" speed="20.00" length="200.00" shape="6.77,0.00 206.77,0.00"/>
    </edge>
    <edge id="out1" from="centre" to="exit1" priority="0" spreadType="center">
        <lane id="out1_0" index="0" speed="20.00" length="200.00" shape="-3.39,-5.86 -103.38,-179.07"/>
    </edge>
    <edge id="out2" from="centre" to="exit2" priority="-1" spreadType="center">
        <lane id="out2_0" index="0" speed="20.00" length="200.00" shape="-3.39,5.86 -103.38,179.07"/>
    </edge>

    <junction id="centre" type="priority" x="0.00" y="0.00" incLanes="in1_0 in2_0 in0_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0" shape="2.00,6.66 4.77,5.06 4.10,3.14 4.27,2.47 4.77,1.98 5.60,1.70 6.77,1.60 6.77,-1.60 4.77,-1.98 4.27,-2.47 4.10,-3.14 4.27,-4.01 4.77,-5.06 2.00,-6.66 0.67,-5.12 0.00,-4.93 -0.67,-5.12 -1.33,-5.70 -2.00,-6.66 -4.77,-5.06 -4.10,-3.14 -4.27,-2.47 -4.77,-1.98 -5.60,-1.70 -6.77,-1.60 -6.77,1.60 -4.77,1.98 -4.27,2.47 -4.10,3.14 -4.27,4.01 -4.77,5.06 -2.00,6.66 -0.67,5.12 0.00,4.93 0.67,5.12 1.33,5.70" rightOfWay="edgePriority">
        <request index="0" response="100" foes="110" cont="0"/>
        <request index="1" response="101" foes="101" cont="0"/>
        <request index="2" response="000" foes="011" cont="0"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-806.77" y="0.00" incLanes="" intLanes="" shape="-806.77,1.60 -806.77,-1.60"/>
    <junction id="entry1" type="dead_end" x="403.38" y="698.68" incLanes="" intLanes="" shape="404.77,697.88 401.99,699.48"/>
    <junction id="entry2" type="dead_end" x="403.38" y="-698.68" incLanes="" intLanes="" shape="401.99,-699.48 404.77,-697.88"/>
    <junction id="exit0" type="dead_end" x="206.77" y="0.00" incLanes="out0_0" intLanes="" shape="206.77,-1.60 206.77,1.60"/>
    <junction id="exit1" type="dead_end" x="-103.38" y="-179.07" incLanes="out1_0" intLanes="" shape="-104.77,-178.27 -101.99,-179.87"/>
    <junction id="exit2" type="dead_end" x="-103.38" y="179.07" incLanes="out2_0" intLanes="" shape="-101.99,179.87 -104.77,178.27"/>

    <connection from="in0" to="out0" fromLane="0" toLane="0" via=":centre_2_0" dir="s" state="M"/>
    <connection from="in1" to="out1" fromLane="0" toLane="0" via=":centre_0_0" dir="s" state="m"/>
    <connection from="in2" to="out2" fromLane="0" toLane="0" via=":centre_1_0" dir="s" state="m"/>

    <connection from=":centre_0" to="out1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_1" to="out2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_2" to="out0" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
