<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-204.16,-176.80,102.07,176.80" origBoundary="-204.16,-176.80,102.08,176.80" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="6.75" length="5.88" shape="0.69,4.40 -0.22,3.18 -1.33,2.30 -2.64,1.78 -4.16,1.60"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="8.31" length="9.24" shape="0.69,4.40 -0.26,2.20 -0.58,-0.00 -0.26,-2.20 0.69,-4.40"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="6.75" length="5.88" shape="3.46,-2.80 2.86,-1.40 2.66,0.00 2.86,1.40 3.46,2.80"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="8.31" length="9.24" shape="3.46,-2.80 2.04,-0.88 0.29,0.50 -1.78,1.32 -4.16,1.60"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" speed="6.75" length="5.88" shape="-4.16,-1.60 -2.64,-1.78 -1.33,-2.30 -0.22,-3.18 0.69,-4.40"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" speed="8.31" length="9.24" shape="-4.16,-1.60 -1.78,-1.32 0.29,-0.50 2.04,0.88 3.46,2.80"/>
    </edge>

    <edge id="in0" from="entry0" to="centre" priority="1">
        <lane id="in0_0" index="0" speed="8.33" length="200.00" shape="-204.16,-1.60 -4.16,-1.60"/>
    </edge>
    <edge id="in1" from="entry1" to="centre" priority="1">
        <lane id="in1_0" index="0" speed="8.33" length="199.99" shape="103.46,-176.00 3.46,-2.80"/>
    </edge>
    <edge id="in2" from="entry2" to="centre" priority="0">
        <lane id="in2_0" index="0" speed="8.33" length="199.99" shape="100.68,177.60 0.69,4.40"/>
    </edge>
    <edge id="out0" from="centre" to="exit0" priority="1">
        <lane id="out0_0" index="0" speed="8.33" length="200.00" shape="-4.16,1.60 -204.16,1.60"/>
    </edge>
    <edge id="out1" from="centre" to="exit1" priority="1">
        <lane id="out1_0" index="0" speed="8.33" length="199.99" shape="0.69,-4.40 100.68,-177.60"/>
    </edge>
    <edge id="out2" from="centre" to="exit2" priority="0">
        <lane id="out2_0" index="0" speed="8.33" length="199.99" shape="3.46,2.80 103.46,176.00"/>
    </edge>

    <junction id="centre" type="right_before_left" x="0.00" y="0.00" incLanes="in2_0 in1_0 in0_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0 :centre_4_0 :centre_5_0" shape="-0.69,5.20 4.85,2.00 4.34,0.67 4.27,0.00 4.34,-0.67 4.53,-1.33 4.85,-2.00 -0.69,-5.20 -1.59,-4.09 -2.14,-3.70 -2.75,-3.42 -3.42,-3.26 -4.16,-3.20 -4.16,3.20 -2.75,3.42 -2.14,3.70 -1.59,4.09 -1.11,4.59" rightOfWay="edgePriority">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="100000" cont="0"/>
        <request index="3" response="000011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="001100" foes="001110" cont="0"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-204.16" y="0.00" incLanes="" intLanes="" shape="-204.16,0.00 -204.16,-3.20"/>
    <junction id="entry1" type="dead_end" x="102.07" y="-176.80" incLanes="" intLanes="" shape="102.07,-176.80 104.84,-175.20"/>
    <junction id="entry2" type="dead_end" x="102.07" y="176.80" incLanes="" intLanes="" shape="102.07,176.80 99.30,178.40"/>
    <junction id="exit0" type="dead_end" x="-204.16" y="0.00" incLanes="out0_0" intLanes="" shape="-204.16,3.20 -204.16,0.00"/>
    <junction id="exit1" type="dead_end" x="102.07" y="-176.80" incLanes="out1_0" intLanes="" shape="99.30,-178.40 102.07,-176.80"/>
    <junction id="exit2" type="dead_end" x="102.07" y="176.80" incLanes="out2_0" intLanes="" shape="104.84,175.20 102.07,176.80"/>

    <connection from="in0" to="out1" fromLane="0" toLane="0" via=":centre_4_0" dir="r" state="M"/>
    <connection from="in0" to="out2" fromLane="0" toLane="0" via=":centre_5_0" dir="l" state="="/>
    <connection from="in1" to="out2" fromLane="0" toLane="0" via=":centre_2_0" dir="r" state="M"/>
    <connection from="in1" to="out0" fromLane="0" toLane="0" via=":centre_3_0" dir="l" state="="/>
    <connection from="in2" to="out0" fromLane="0" toLane="0" via=":centre_0_0" dir="r" state="M"/>
    <connection from="in2" to="out1" fromLane="0" toLane="0" via=":centre_1_0" dir="l" state="="/>

    <connection from=":centre_0" to="out0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_1" to="out1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_2" to="out2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_3" to="out0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_4" to="out1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_5" to="out2" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
