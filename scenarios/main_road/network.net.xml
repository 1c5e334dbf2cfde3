<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" lefthand="true" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-410.40,-410.40,410.40,410.40" origBoundary="-410.40,-410.40,410.40,410.40" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="6.51" length="9.03" shape="-4.80,-10.40 -5.15,-7.95 -6.20,-6.20 -7.95,-5.15 -10.40,-4.80"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="13.89" length="20.80" shape="-4.80,-10.40 -4.80,10.40"/>
        <lane id=":centre_1_1" index="1" speed="13.89" length="20.80" shape="-1.60,-10.40 -1.60,10.40"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="9.26" length="19.35" shape="-1.60,-10.40 -0.85,-5.15 1.40,-1.40 5.15,0.85 10.40,1.60"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" speed="6.51" length="9.03" shape="10.40,-4.80 7.95,-5.15 6.20,-6.20 5.15,-7.95 4.80,-10.40"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" speed="13.89" length="20.80" shape="10.40,-4.80 -10.40,-4.80"/>
        <lane id=":centre_5_1" index="1" speed="13.89" length="20.80" shape="10.40,-1.60 -10.40,-1.60"/>
    </edge>
    <edge id=":centre_7" function="internal">
        <lane id=":centre_7_0" index="0" speed="9.26" length="5.01" shape="10.40,-1.60 5.44,-0.89"/>
    </edge>
    <edge id=":centre_16" function="internal">
        <lane id=":centre_16_0" index="0" speed="9.26" length="14.34" shape="5.44,-0.89 5.15,-0.85 1.40,1.40 -0.85,5.15 -1.60,10.40"/>
    </edge>
    <edge id=":centre_8" function="internal">
        <lane id=":centre_8_0" index="0" speed="6.51" length="9.03" shape="4.80,10.40 5.15,7.95 6.20,6.20 7.95,5.15 10.40,4.80"/>
    </edge>
    <edge id=":centre_9" function="internal">
        <lane id=":centre_9_0" index="0" speed="13.89" length="20.80" shape="4.80,10.40 4.80,-10.40"/>
        <lane id=":centre_9_1" index="1" speed="13.89" length="20.80" shape="1.60,10.40 1.60,-10.40"/>
    </edge>
    <edge id=":centre_11" function="internal">
        <lane id=":centre_11_0" index="0" speed="9.26" length="19.35" shape="1.60,10.40 0.85,5.15 -1.40,1.40 -5.15,-0.85 -10.40,-1.60"/>
    </edge>
    <edge id=":centre_12" function="internal">
        <lane id=":centre_12_0" index="0" speed="6.51" length="9.03" shape="-10.40,4.80 -7.95,5.15 -6.20,6.20 -5.15,7.95 -4.80,10.40"/>
    </edge>
    <edge id=":centre_13" function="internal">
        <lane id=":centre_13_0" index="0" speed="13.89" length="20.80" shape="-10.40,4.80 10.40,4.80"/>
        <lane id=":centre_13_1" index="1" speed="13.89" length="20.80" shape="-10.40,1.60 10.40,1.60"/>
    </edge>
    <edge id=":centre_15" function="internal">
        <lane id=":centre_15_0" index="0" speed="9.26" length="5.01" shape="-10.40,1.60 -5.44,0.89"/>
    </edge>
    <edge id=":centre_17" function="internal">
        <lane id=":centre_17_0" index="0" speed="9.26" length="14.34" shape="-5.44,0.89 -5.15,0.85 -1.40,-1.40 0.85,-5.15 1.60,-10.40"/>
    </edge>

    <edge id="in0" from="entry0" to="centre" priority="1">
        <lane id="in0_0" index="0" speed="13.89" length="400.00" shape="-410.40,4.80 -10.40,4.80"/>
        <lane id="in0_1" index="1" speed="13.89" length="400.00" shape="-410.40,1.60 -10.40,1.60"/>
    </edge>
    <edge id="in1" from="entry1" to="centre" priority="0">
        <lane id="in1_0" index="0" speed="13.89" length="400.00" shape="-4.80,-410.40 -4.80,-10.40"/>
        <lane id="in1_1" index="1" speed="13.89" length="400.00" shape="-1.60,-410.40 -1.60,-10.40"/>
    </edge>
    <edge id="in2" from="entry2" to="centre" priority="1">
        <lane id="in2_0" index="0" speed="13.89" length="400.00" shape="410.40,-4.80 10.40,-4.80"/>
        <lane id="in2_1" index="1" speed="13.89" length="400.00" shape="410.40,-1.60 10.40,-1.60"/>
    </edge>
    <edge id="in3" from="entry3" to="centre" priority="0">
        <lane id="in3_0" index="0" speed="13.89" length="400.00" shape="4.80,410.40 4.80,10.40"/>
        <lane id="in3_1" index="1" speed="13.89" length="400.00" shape="1.60,410.40 1.60,10.40"/>
    </edge>
    <edge id="out0" from="centre" to="exit0" priority="1">
        <lane id="out0_0" index="0" speed="13.89" length="200.00" shape="-10.40,-4.80 -210.40,-4.80"/>
        <lane id="out0_1" index="1" speed="13.89" length="200.00" shape="-10.40,-1.60 -210.40,-1.60"/>
    </edge>
    <edge id="out1" from="centre" to="exit1" priority="0">
        <lane id="out1_0" index="0" speed="13.89" length="200.00" shape="4.80,-10.40 4.80,-210.40"/>
        <lane id="out1_1" index="1" speed="13.89" length="200.00" shape="1.60,-10.40 1.60,-210.40"/>
    </edge>
    <edge id="out2" from="centre" to="exit2" priority="1">
        <lane id="out2_0" index="0" speed="13.89" length="200.00" shape="10.40,4.80 210.40,4.80"/>
        <lane id="out2_1" index="1" speed="13.89" length="200.00" shape="10.40,1.60 210.40,1.60"/>
    </edge>
    <edge id="out3" from="centre" to="exit3" priority="0">
        <lane id="out3_0" index="0" speed="13.89" length="200.00" shape="-4.80,10.40 -4.80,210.40"/>
        <lane id="out3_1" index="1" speed="13.89" length="200.00" shape="-1.60,10.40 -1.60,210.40"/>
    </edge>

    <junction id="centre" type="priority_stop" x="0.00" y="0.00" incLanes="in1_0 in1_1 in2_0 in2_1 in3_0 in3_1 in0_0 in0_1" intLanes=":centre_0_0 :centre_1_0 :centre_1_1 :centre_3_0 :centre_4_0 :centre_5_0 :centre_5_1 :centre_16_0 :centre_8_0 :centre_9_0 :centre_9_1 :centre_11_0 :centre_12_0 :centre_13_0 :centre_13_1 :centre_17_0" shape="-6.40,-10.40 6.40,-10.40 6.84,-8.18 7.40,-7.40 8.18,-6.84 9.18,-6.51 10.40,-6.40 10.40,6.40 8.18,6.84 7.40,7.40 6.84,8.18 6.51,9.18 6.40,10.40 -6.40,10.40 -6.84,8.18 -7.40,7.40 -8.18,6.84 -9.18,6.51 -10.40,6.40 -10.40,-6.40 -8.18,-6.84 -7.40,-7.40 -6.84,-8.18 -6.51,-9.18" rightOfWay="edgePriority">
        <request index="0"  response="0000000001100000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1110011011100000" foes="1110011011100000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000000000000000" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110000000000000" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0110000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1110000011100110" foes="1110000011100110" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000000001100000" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-410.40" y="0.00" incLanes="" intLanes="" shape="-410.40,0.00 -410.40,6.40"/>
    <junction id="entry1" type="dead_end" x="0.00" y="-410.40" incLanes="" intLanes="" shape="0.00,-410.40 -6.40,-410.40"/>
    <junction id="entry2" type="dead_end" x="410.40" y="0.00" incLanes="" intLanes="" shape="410.40,0.00 410.40,-6.40"/>
    <junction id="entry3" type="dead_end" x="0.00" y="410.40" incLanes="" intLanes="" shape="0.00,410.40 6.40,410.40"/>
    <junction id="exit0" type="dead_end" x="-210.40" y="0.00" incLanes="out0_0 out0_1" intLanes="" shape="-210.40,-6.40 -210.40,0.00"/>
    <junction id="exit1" type="dead_end" x="0.00" y="-210.40" incLanes="out1_0 out1_1" intLanes="" shape="6.40,-210.40 0.00,-210.40"/>
    <junction id="exit2" type="dead_end" x="210.40" y="0.00" incLanes="out2_0 out2_1" intLanes="" shape="210.40,6.40 210.40,0.00"/>
    <junction id="exit3" type="dead_end" x="0.00" y="210.40" incLanes="out3_0 out3_1" intLanes="" shape="-6.40,210.40 0.00,210.40"/>

    <junction id=":centre_16_0" type="internal" x="5.44" y="-0.89" incLanes=":centre_7_0 in0_0 in0_1" intLanes=":centre_1_0 :centre_1_1 :centre_3_0 :centre_9_0 :centre_9_1 :centre_11_0 :centre_12_0 :centre_13_0 :centre_13_1"/>
    <junction id=":centre_17_0" type="internal" x="-5.44" y="0.89" incLanes=":centre_15_0 in2_0 in2_1" intLanes=":centre_1_0 :centre_1_1 :centre_3_0 :centre_4_0 :centre_5_0 :centre_5_1 :centre_9_0 :centre_9_1 :centre_11_0"/>

    <connection from="in0" to="out3" fromLane="0" toLane="0" via=":centre_12_0" dir="l" state="M"/>
    <connection from="in0" to="out2" fromLane="0" toLane="0" via=":centre_13_0" dir="s" state="M"/>
    <connection from="in0" to="out2" fromLane="1" toLane="1" via=":centre_13_1" dir="s" state="M"/>
    <connection from="in0" to="out1" fromLane="1" toLane="1" via=":centre_15_0" dir="r" state="m"/>
    <connection from="in1" to="out0" fromLane="0" toLane="0" via=":centre_0_0" dir="l" state="s"/>
    <connection from="in1" to="out3" fromLane="0" toLane="0" via=":centre_1_0" dir="s" state="s"/>
    <connection from="in1" to="out3" fromLane="1" toLane="1" via=":centre_1_1" dir="s" state="s"/>
    <connection from="in1" to="out2" fromLane="1" toLane="1" via=":centre_3_0" dir="r" state="s"/>
    <connection from="in2" to="out1" fromLane="0" toLane="0" via=":centre_4_0" dir="l" state="M"/>
    <connection from="in2" to="out0" fromLane="0" toLane="0" via=":centre_5_0" dir="s" state="M"/>
    <connection from="in2" to="out0" fromLane="1" toLane="1" via=":centre_5_1" dir="s" state="M"/>
    <connection from="in2" to="out3" fromLane="1" toLane="1" via=":centre_7_0" dir="r" state="m"/>
    <connection from="in3" to="out2" fromLane="0" toLane="0" via=":centre_8_0" dir="l" state="s"/>
    <connection from="in3" to="out1" fromLane="0" toLane="0" via=":centre_9_0" dir="s" state="s"/>
    <connection from="in3" to="out1" fromLane="1" toLane="1" via=":centre_9_1" dir="s" state="s"/>
    <connection from="in3" to="out0" fromLane="1" toLane="1" via=":centre_11_0" dir="r" state="s"/>

    <connection from=":centre_0" to="out0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_1" to="out3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_1" to="out3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":centre_3" to="out2" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":centre_4" to="out1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_5" to="out0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_5" to="out0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":centre_7" to="out3" fromLane="0" toLane="1" via=":centre_16_0" dir="r" state="m"/>
    <connection from=":centre_16" to="out3" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":centre_8" to="out2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_9" to="out1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_9" to="out1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":centre_11" to="out0" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":centre_12" to="out3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_13" to="out2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_13" to="out2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":centre_15" to="out1" fromLane="0" toLane="1" via=":centre_17_0" dir="r" state="m"/>
    <connection from=":centre_17" to="out1" fromLane="0" toLane="1" dir="r" state="M"/>

</net>
