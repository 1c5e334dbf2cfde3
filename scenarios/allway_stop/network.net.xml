<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-407.20,-407.20,407.20,407.20" origBoundary="-407.20,-407.20,407.20,407.20" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,7.20 -1.95,4.75 -3.00,3.00 -4.75,1.95 -7.20,1.60"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="13.89" length="14.40" shape="-1.60,7.20 -1.60,-7.20"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="8.00" length="14.19" shape="-1.60,7.20 -1.05,3.35 0.60,0.60 3.35,-1.05 7.20,-1.60"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="6.51" length="9.03" shape="7.20,1.60 4.75,1.95 3.00,3.00 1.95,4.75 1.60,7.20"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" speed="13.89" length="14.40" shape="7.20,1.60 -7.20,1.60"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" speed="8.00" length="14.19" shape="7.20,1.60 3.35,1.05 0.60,-0.60 -1.05,-3.35 -1.60,-7.20"/>
    </edge>
    <edge id=":centre_6" function="internal">
        <lane id=":centre_6_0" index="0" speed="6.51" length="9.03" shape="1.60,-7.20 1.95,-4.75 3.00,-3.00 4.75,-1.95 7.20,-1.60"/>
    </edge>
    <edge id=":centre_7" function="internal">
        <lane id=":centre_7_0" index="0" speed="13.89" length="14.40" shape="1.60,-7.20 1.60,7.20"/>
    </edge>
    <edge id=":centre_8" function="internal">
        <lane id=":centre_8_0" index="0" speed="8.00" length="14.19" shape="1.60,-7.20 1.05,-3.35 -0.60,-0.60 -3.35,1.05 -7.20,1.60"/>
    </edge>
    <edge id=":centre_9" function="internal">
        <lane id=":centre_9_0" index="0" speed="6.51" length="9.03" shape="-7.20,-1.60 -4.75,-1.95 -3.00,-3.00 -1.95,-4.75 -1.60,-7.20"/>
    </edge>
    <edge id=":centre_10" function="internal">
        <lane id=":centre_10_0" index="0" speed="13.89" length="14.40" shape="-7.20,-1.60 7.20,-1.60"/>
    </edge>
    <edge id=":centre_11" function="internal">
        <lane id=":centre_11_0" index="0" speed="8.00" length="14.19" shape="-7.20,-1.60 -3.35,-1.05 -0.60,0.60 1.05,3.35 1.60,7.20"/>
    </edge>

    <edge id="in0" from="entry0" to="centre" priority="1">
        <lane id="in0_0" index="0" speed="13.89" length="400.00" shape="-407.20,-1.60 -7.20,-1.60"/>
    </edge>
    <edge id="in1" from="entry1" to="centre" priority="0">
        <lane id="in1_0" index="0" speed="13.89" length="400.00" shape="1.60,-407.20 1.60,-7.20"/>
    </edge>
    <edge id="in2" from="entry2" to="centre" priority="1">
        <lane id="in2_0" index="0" speed="13.89" length="400.00" shape="407.20,1.60 7.20,1.60"/>
    </edge>
    <edge id="in3" from="entry3" to="centre" priority="0">
        <lane id="in3_0" index="0" speed="13.89" length="400.00" shape="-1.60,407.20 -1.60,7.20"/>
    </edge>
    <edge id="out0" from="centre" to="exit0" priority="1">
        <lane id="out0_0" index="0" speed="13.89" length="200.00" shape="-7.20,1.60 -207.20,1.60"/>
    </edge>
    <edge id="out1" from="centre" to="exit1" priority="0">
        <lane id="out1_0" index="0" speed="13.89" length="200.00" shape="-1.60,-7.20 -1.60,-207.20"/>
    </edge>
    <edge id="out2" from="centre" to="exit2" priority="1">
        <lane id="out2_0" index="0" speed="13.89" length="200.00" shape="7.20,-1.60 207.20,-1.60"/>
    </edge>
    <edge id="out3" from="centre" to="exit3" priority="0">
        <lane id="out3_0" index="0" speed="13.89" length="200.00" shape="1.60,7.20 1.60,207.20"/>
    </edge>

    <junction id="centre" type="allway_stop" x="0.00" y="0.00" incLanes="in3_0 in2_0 in1_0 in0_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0 :centre_4_0 :centre_5_0 :centre_6_0 :centre_7_0 :centre_8_0 :centre_9_0 :centre_10_0 :centre_11_0" shape="-3.20,7.20 3.20,7.20 3.64,4.98 4.20,4.20 4.98,3.64 5.98,3.31 7.20,3.20 7.20,-3.20 4.98,-3.64 4.20,-4.20 3.64,-4.98 3.31,-5.98 3.20,-7.20 -3.20,-7.20 -3.64,-4.98 -4.20,-4.20 -4.98,-3.64 -5.98,-3.31 -7.20,-3.20 -7.20,3.20 -4.98,3.64 -4.20,4.20 -3.64,4.98 -3.31,5.98" rightOfWay="edgePriority">
        <request index="0"  response="000100010000" foes="000100010000" cont="0"/>
        <request index="1"  response="111100110000" foes="111100110000" cont="0"/>
        <request index="2"  response="110011110000" foes="110111110000" cont="0"/>
        <request index="3"  response="100010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="100110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="0"/>
        <request index="6"  response="010000000100" foes="010000000100" cont="0"/>
        <request index="7"  response="110000111100" foes="110000111100" cont="0"/>
        <request index="8"  response="110000110111" foes="110000110111" cont="0"/>
        <request index="9"  response="000000100010" foes="000000100010" cont="0"/>
        <request index="10" response="000111100110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="0"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-407.20" y="0.00" incLanes="" intLanes="" shape="-407.20,0.00 -407.20,-3.20"/>
    <junction id="entry1" type="dead_end" x="0.00" y="-407.20" incLanes="" intLanes="" shape="0.00,-407.20 3.20,-407.20"/>
    <junction id="entry2" type="dead_end" x="407.20" y="0.00" incLanes="" intLanes="" shape="407.20,0.00 407.20,3.20"/>
    <junction id="entry3" type="dead_end" x="0.00" y="407.20" incLanes="" intLanes="" shape="0.00,407.20 -3.20,407.20"/>
    <junction id="exit0" type="dead_end" x="-207.20" y="0.00" incLanes="out0_0" intLanes="" shape="-207.20,3.20 -207.20,0.00"/>
    <junction id="exit1" type="dead_end" x="0.00" y="-207.20" incLanes="out1_0" intLanes="" shape="-3.20,-207.20 0.00,-207.20"/>
    <junction id="exit2" type="dead_end" x="207.20" y="0.00" incLanes="out2_0" intLanes="" shape="207.20,-3.20 207.20,0.00"/>
    <junction id="exit3" type="dead_end" x="0.00" y="207.20" incLanes="out3_0" intLanes="" shape="3.20,207.20 0.00,207.20"/>

    <connection from="in0" to="out1" fromLane="0" toLane="0" via=":centre_9_0" dir="r" state="w"/>
    <connection from="in0" to="out2" fromLane="0" toLane="0" via=":centre_10_0" dir="s" state="w"/>
    <connection from="in0" to="out3" fromLane="0" toLane="0" via=":centre_11_0" dir="l" state="w"/>
    <connection from="in1" to="out2" fromLane="0" toLane="0" via=":centre_6_0" dir="r" state="w"/>
    <connection from="in1" to="out3" fromLane="0" toLane="0" via=":centre_7_0" dir="s" state="w"/>
    <connection from="in1" to="out0" fromLane="0" toLane="0" via=":centre_8_0" dir="l" state="w"/>
    <connection from="in2" to="out3" fromLane="0" toLane="0" via=":centre_3_0" dir="r" state="w"/>
    <connection from="in2" to="out0" fromLane="0" toLane="0" via=":centre_4_0" dir="s" state="w"/>
    <connection from="in2" to="out1" fromLane="0" toLane="0" via=":centre_5_0" dir="l" state="w"/>
    <connection from="in3" to="out0" fromLane="0" toLane="0" via=":centre_0_0" dir="r" state="w"/>
    <connection from="in3" to="out1" fromLane="0" toLane="0" via=":centre_1_0" dir="s" state="w"/>
    <connection from="in3" to="out2" fromLane="0" toLane="0" via=":centre_2_0" dir="l" state="w"/>

    <connection from=":centre_0" to="out0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_1" to="out1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_2" to="out2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_3" to="out3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_4" to="out0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_5" to="out1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_6" to="out2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_7" to="out3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_8" to="out0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_9" to="out1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_10" to="out2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_11" to="out3" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
