<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-408.40,-388.41,330.40,388.41" origBoundary="-408.40,-388.41,330.40,388.41" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="5.76" length="8.49" shape="5.86,6.23 4.89,5.69 3.86,5.41 2.82,5.39 1.82,5.59 0.88,6.02 0.06,6.65 -0.61,7.48 -1.08,8.49"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="13.89" length="15.24" shape="5.86,6.23 4.27,5.17 2.60,4.24 0.88,3.44 -0.90,2.79 -2.73,2.27 -4.59,1.90 -6.49,1.68 -8.40,1.60"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="13.89" length="17.25" shape="5.86,6.23 4.16,4.89 2.57,3.42 1.11,1.84 -0.22,0.16 -1.41,-1.63 -2.46,-3.51 -3.37,-5.47 -4.12,-7.50"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="7.32" length="14.49" shape="5.86,6.23 4.47,4.94 3.48,3.42 2.88,1.75 2.69,0.00 2.88,-1.75 3.48,-3.42 4.47,-4.94 5.86,-6.23"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" speed="5.76" length="8.48" shape="7.74,-3.65 6.93,-2.89 6.35,-2.00 6.00,-1.02 5.88,0.00 6.00,1.02 6.35,2.00 6.93,2.89 7.74,3.65"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" speed="13.89" length="15.25" shape="7.74,-3.65 6.24,-2.46 4.83,-1.17 3.54,0.23 2.37,1.72 1.31,3.30 0.38,4.96 -0.42,6.69 -1.08,8.49"/>
    </edge>
    <edge id=":centre_6" function="internal">
        <lane id=":centre_6_0" index="0" speed="13.89" length="17.25" shape="7.74,-3.65 5.94,-2.45 4.05,-1.39 2.10,-0.49 0.09,0.25 -1.98,0.84 -4.09,1.26 -6.23,1.51 -8.40,1.60"/>
    </edge>
    <edge id=":centre_7" function="internal">
        <lane id=":centre_7_0" index="0" speed="7.32" length="14.50" shape="7.74,-3.65 6.08,-2.73 4.33,-2.25 2.55,-2.20 0.83,-2.55 -0.77,-3.28 -2.18,-4.37 -3.32,-5.78 -4.12,-7.50"/>
    </edge>
    <edge id=":centre_8" function="internal">
        <lane id=":centre_8_0" index="0" speed="5.76" length="8.49" shape="-1.08,-8.49 -0.61,-7.48 0.06,-6.65 0.88,-6.02 1.82,-5.59 2.82,-5.39 3.86,-5.41 4.89,-5.69 5.86,-6.23"/>
    </edge>
    <edge id=":centre_9" function="internal">
        <lane id=":centre_9_0" index="0" speed="13.89" length="15.25" shape="-1.08,-8.49 -0.42,-6.69 0.38,-4.96 1.31,-3.30 2.37,-1.72 3.54,-0.23 4.83,1.17 6.24,2.46 7.74,3.65"/>
    </edge>
    <edge id=":centre_10" function="internal">
        <lane id=":centre_10_0" index="0" speed="13.89" length="17.26" shape="-1.08,-8.49 -0.49,-6.40 -0.07,-4.28 0.18,-2.15 0.26,0.00 0.18,2.15 -0.07,4.28 -0.49,6.40 -1.08,8.49"/>
    </edge>
    <edge id=":centre_11" function="internal">
        <lane id=":centre_11_0" index="0" speed="7.32" length="14.49" shape="-1.08,-8.49 -0.72,-6.63 -0.81,-4.81 -1.31,-3.11 -2.17,-1.58 -3.36,-0.28 -4.82,0.72 -6.52,1.37 -8.40,1.60"/>
    </edge>
    <edge id=":centre_12" function="internal">
        <lane id=":centre_12_0" index="0" speed="5.76" length="8.48" shape="-8.40,-1.60 -7.30,-1.73 -6.31,-2.11 -5.45,-2.70 -4.76,-3.46 -4.25,-4.35 -3.96,-5.35 -3.91,-6.41 -4.12,-7.50"/>
    </edge>
    <edge id=":centre_13" function="internal">
        <lane id=":centre_13_0" index="0" speed="13.89" length="15.24" shape="-8.40,-1.60 -6.49,-1.68 -4.59,-1.90 -2.73,-2.27 -0.90,-2.79 0.88,-3.44 2.60,-4.24 4.27,-5.17 5.86,-6.23"/>
    </edge>
    <edge id=":centre_14" function="internal">
        <lane id=":centre_14_0" index="0" speed="13.89" length="17.25" shape="-8.40,-1.60 -6.23,-1.51 -4.09,-1.26 -1.98,-0.84 0.09,-0.25 2.10,0.49 4.05,1.39 5.94,2.45 7.74,3.65"/>
    </edge>
    <edge id=":centre_15" function="internal">
        <lane id=":centre_15_0" index="0" speed="7.32" length="14.49" shape="-8.40,-1.60 -6.52,-1.37 -4.82,-0.72 -3.36,0.28 -2.17,1.58 -1.31,3.11 -0.81,4.81 -0.72,6.63 -1.08,8.49"/>
    </edge>
    <edge id=":centre_16" function="internal">
        <lane id=":centre_16_0" index="0" speed="5.76" length="8.48" shape="-4.12,7.50 -3.91,6.41 -3.96,5.35 -4.25,4.35 -4.76,3.46 -5.45,2.70 -6.31,2.11 -7.30,1.73 -8.40,1.60"/>
    </edge>
    <edge id=":centre_17" function="internal">
        <lane id=":centre_17_0" index="0" speed="13.89" length="15.25" shape="-4.12,7.50 -3.60,5.66 -3.23,3.79 -3.01,1.90 -2.93,0.00 -3.01,-1.90 -3.23,-3.79 -3.60,-5.66 -4.12,-7.50"/>
    </edge>
    <edge id=":centre_18" function="internal">
        <lane id=":centre_18_0" index="0" speed="13.89" length="17.25" shape="-4.12,7.50 -3.37,5.47 -2.46,3.51 -1.41,1.63 -0.22,-0.16 1.11,-1.84 2.57,-3.42 4.16,-4.89 5.86,-6.23"/>
    </edge>
    <edge id=":centre_19" function="internal">
        <lane id=":centre_19_0" index="0" speed="7.32" length="14.50" shape="-4.12,7.50 -3.32,5.78 -2.18,4.37 -0.77,3.28 0.83,2.55 2.55,2.20 4.33,2.25 6.08,2.73 7.74,3.65"/>
    </edge>

    <edge id="in0" from="entry0" to="centre" priority="1">
        <lane id="in0_0" index="0" speed="13.89" length="400.00" shape="-408.40,-1.60 -8.40,-1.60"/>
    </edge>
    <edge id="in1" from="entry1" to="centre" priority="0">
        <lane id="in1_0" index="0" speed="13.89" length="399.99" shape="-124.68,-388.90 -1.08,-8.49"/>
    </edge>
    <edge id="in2" from="entry2" to="centre" priority="1">
        <lane id="in2_0" index="0" speed="13.89" length="399.99" shape="331.34,-238.76 7.74,-3.65"/>
    </edge>
    <edge id="in3" from="entry3" to="centre" priority="0">
        <lane id="in3_0" index="0" speed="13.89" length="399.99" shape="329.46,241.34 5.86,6.23"/>
    </edge>
    <edge id="in4" from="entry4" to="centre" priority="-1">
        <lane id="in4_0" index="0" speed="13.89" length="399.99" shape="-127.72,387.92 -4.12,7.50"/>
    </edge>
    <edge id="out0" from="centre" to="exit0" priority="1">
        <lane id="out0_0" index="0" speed="13.89" length="200.00" shape="-8.40,1.60 -208.40,1.60"/>
    </edge>
    <edge id="out1" from="centre" to="exit1" priority="0">
        <lane id="out1_0" index="0" speed="13.89" length="200.00" shape="-4.12,-7.50 -65.92,-197.71"/>
    </edge>
    <edge id="out2" from="centre" to="exit2" priority="1">
        <lane id="out2_0" index="0" speed="13.89" length="199.99" shape="5.86,-6.23 167.66,-123.78"/>
    </edge>
    <edge id="out3" from="centre" to="exit3" priority="0">
        <lane id="out3_0" index="0" speed="13.89" length="199.99" shape="7.74,3.65 169.54,121.20"/>
    </edge>
    <edge id="out4" from="centre" to="exit4" priority="-1">
        <lane id="out4_0" index="0" speed="13.89" length="200.00" shape="-1.08,8.49 -62.88,198.69"/>
    </edge>

    <junction id="centre" type="allway_stop" x="0.00" y="0.00" incLanes="in3_0 in2_0 in1_0 in0_0 in4_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0 :centre_4_0 :centre_5_0 :centre_6_0 :centre_7_0 :centre_8_0 :centre_9_0 :centre_10_0 :centre_11_0 :centre_12_0 :centre_13_0 :centre_14_0 :centre_15_0 :centre_16_0 :centre_17_0 :centre_18_0 :centre_19_0" shape="4.92,7.53 8.68,2.35 7.24,0.78 7.06,-0.00 7.24,-0.78 7.78,-1.57 8.68,-2.35 4.92,-7.53 2.98,-6.65 2.18,-6.72 1.49,-7.13 0.91,-7.88 0.45,-8.98 -5.64,-7.00 -5.40,-4.89 -5.71,-4.15 -6.32,-3.62 -7.22,-3.31 -8.40,-3.20 -8.40,3.20 -6.32,3.62 -5.71,4.15 -5.40,4.89 -5.37,5.84 -5.64,7.00 0.45,8.98 1.49,7.13 2.18,6.72 2.98,6.65 3.90,6.92" rightOfWay="edgePriority">
        <request index="0"  response="00001000010000100000" foes="00001000010000100000" cont="0"/>
        <request index="1"  response="11111000110001100000" foes="11111000110001100000" cont="0"/>
        <request index="2"  response="11100111110011100000" foes="11100111110011100000" cont="0"/>
        <request index="3"  response="11000110001111100000" foes="11000110001111100000" cont="0"/>
        <request index="4"  response="10000100001000000000" foes="10000100001000000000" cont="0"/>
        <request index="5"  response="10001100011000001111" foes="10001100011000001111" cont="0"/>
        <request index="6"  response="01111100111000001110" foes="01111100111000001110" cont="0"/>
        <request index="7"  response="01100011111000001100" foes="01100011111000001100" cont="0"/>
        <request index="8"  response="01000010000000001000" foes="01000010000000001000" cont="0"/>
        <request index="9"  response="11000110000011111000" foes="11000110000011111000" cont="0"/>
        <request index="10" response="11001110000011100111" foes="11001110000011100111" cont="0"/>
        <request index="11" response="00111110000011000110" foes="00111110000011000110" cont="0"/>
        <request index="12" response="00100000000010000100" foes="00100000000010000100" cont="0"/>
        <request index="13" response="01100000111110001100" foes="01100000111110001100" cont="0"/>
        <request index="14" response="11100000111001111100" foes="11100000111001111100" cont="0"/>
        <request index="15" response="11100000110001100011" foes="11100000110001100011" cont="0"/>
        <request index="16" response="00000000100001000010" foes="00000000100001000010" cont="0"/>
        <request index="17" response="00001111100011000110" foes="00001111100011000110" cont="0"/>
        <request index="18" response="00001110011111001110" foes="00001110011111001110" cont="0"/>
        <request index="19" response="00001100011000111110" foes="00001100011000111110" cont="0"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-408.40" y="0.00" incLanes="" intLanes="" shape="-408.40,0.00 -408.40,-3.20"/>
    <junction id="entry1" type="dead_end" x="-126.20" y="-388.41" incLanes="" intLanes="" shape="-126.20,-388.41 -123.16,-389.40"/>
    <junction id="entry2" type="dead_end" x="330.40" y="-240.05" incLanes="" intLanes="" shape="330.40,-240.05 332.28,-237.46"/>
    <junction id="entry3" type="dead_end" x="330.40" y="240.05" incLanes="" intLanes="" shape="330.40,240.05 328.52,242.64"/>
    <junction id="entry4" type="dead_end" x="-126.20" y="388.41" incLanes="" intLanes="" shape="-126.20,388.41 -129.24,387.42"/>
    <junction id="exit0" type="dead_end" x="-208.40" y="0.00" incLanes="out0_0" intLanes="" shape="-208.40,3.20 -208.40,0.00"/>
    <junction id="exit1" type="dead_end" x="-64.40" y="-198.20" incLanes="out1_0" intLanes="" shape="-67.44,-197.21 -64.40,-198.20"/>
    <junction id="exit2" type="dead_end" x="168.60" y="-122.49" incLanes="out2_0" intLanes="" shape="166.72,-125.08 168.60,-122.49"/>
    <junction id="exit3" type="dead_end" x="168.60" y="122.49" incLanes="out3_0" intLanes="" shape="170.48,119.90 168.60,122.49"/>
    <junction id="exit4" type="dead_end" x="-64.40" y="198.20" incLanes="out4_0" intLanes="" shape="-61.36,199.19 -64.40,198.20"/>

    <connection from="in0" to="out1" fromLane="0" toLane="0" shape="-8.40,-1.60 -7.30,-1.73 -6.31,-2.11 -5.45,-2.70 -4.76,-3.46 -4.25,-4.35 -3.96,-5.35 -3.91,-6.41 -4.12,-7.50" via=":centre_12_0" dir="r" state="w"/>
    <connection from="in0" to="out2" fromLane="0" toLane="0" shape="-8.40,-1.60 -6.49,-1.68 -4.59,-1.90 -2.73,-2.27 -0.90,-2.79 0.88,-3.44 2.60,-4.24 4.27,-5.17 5.86,-6.23" via=":centre_13_0" dir="R" state="w"/>
    <connection from="in0" to="out3" fromLane="0" toLane="0" shape="-8.40,-1.60 -6.23,-1.51 -4.09,-1.26 -1.98,-0.84 0.09,-0.25 2.10,0.49 4.05,1.39 5.94,2.45 7.74,3.65" via=":centre_14_0" dir="s" state="w"/>
    <connection from="in0" to="out4" fromLane="0" toLane="0" shape="-8.40,-1.60 -6.52,-1.37 -4.82,-0.72 -3.36,0.28 -2.17,1.58 -1.31,3.11 -0.81,4.81 -0.72,6.63 -1.08,8.49" via=":centre_15_0" dir="l" state="w"/>
    <connection from="in1" to="out2" fromLane="0" toLane="0" shape="-1.08,-8.49 -0.61,-7.48 0.06,-6.65 0.88,-6.02 1.82,-5.59 2.82,-5.39 3.86,-5.41 4.89,-5.69 5.86,-6.23" via=":centre_8_0" dir="r" state="w"/>
    <connection from="in1" to="out3" fromLane="0" toLane="0" shape="-1.08,-8.49 -0.42,-6.69 0.38,-4.96 1.31,-3.30 2.37,-1.72 3.54,-0.23 4.83,1.17 6.24,2.46 7.74,3.65" via=":centre_9_0" dir="R" state="w"/>
    <connection from="in1" to="out4" fromLane="0" toLane="0" shape="-1.08,-8.49 -0.49,-6.40 -0.07,-4.28 0.18,-2.15 0.26,0.00 0.18,2.15 -0.07,4.28 -0.49,6.40 -1.08,8.49" via=":centre_10_0" dir="s" state="w"/>
    <connection from="in1" to="out0" fromLane="0" toLane="0" shape="-1.08,-8.49 -0.72,-6.63 -0.81,-4.81 -1.31,-3.11 -2.17,-1.58 -3.36,-0.28 -4.82,0.72 -6.52,1.37 -8.40,1.60" via=":centre_11_0" dir="l" state="w"/>
    <connection from="in2" to="out3" fromLane="0" toLane="0" shape="7.74,-3.65 6.93,-2.89 6.35,-2.00 6.00,-1.02 5.88,0.00 6.00,1.02 6.35,2.00 6.93,2.89 7.74,3.65" via=":centre_4_0" dir="r" state="w"/>
    <connection from="in2" to="out4" fromLane="0" toLane="0" shape="7.74,-3.65 6.24,-2.46 4.83,-1.17 3.54,0.23 2.37,1.72 1.31,3.30 0.38,4.96 -0.42,6.69 -1.08,8.49" via=":centre_5_0" dir="R" state="w"/>
    <connection from="in2" to="out0" fromLane="0" toLane="0" shape="7.74,-3.65 5.94,-2.45 4.05,-1.39 2.10,-0.49 0.09,0.25 -1.98,0.84 -4.09,1.26 -6.23,1.51 -8.40,1.60" via=":centre_6_0" dir="s" state="w"/>
    <connection from="in2" to="out1" fromLane="0" toLane="0" shape="7.74,-3.65 6.08,-2.73 4.33,-2.25 2.55,-2.20 0.83,-2.55 -0.77,-3.28 -2.18,-4.37 -3.32,-5.78 -4.12,-7.50" via=":centre_7_0" dir="l" state="w"/>
    <connection from="in3" to="out4" fromLane="0" toLane="0" shape="5.86,6.23 4.89,5.69 3.86,5.41 2.82,5.39 1.82,5.59 0.88,6.02 0.06,6.65 -0.61,7.48 -1.08,8.49" via=":centre_0_0" dir="r" state="w"/>
    <connection from="in3" to="out0" fromLane="0" toLane="0" shape="5.86,6.23 4.27,5.17 2.60,4.24 0.88,3.44 -0.90,2.79 -2.73,2.27 -4.59,1.90 -6.49,1.68 -8.40,1.60" via=":centre_1_0" dir="R" state="w"/>
    <connection from="in3" to="out1" fromLane="0" toLane="0" shape="5.86,6.23 4.16,4.89 2.57,3.42 1.11,1.84 -0.22,0.16 -1.41,-1.63 -2.46,-3.51 -3.37,-5.47 -4.12,-7.50" via=":centre_2_0" dir="s" state="w"/>
    <connection from="in3" to="out2" fromLane="0" toLane="0" shape="5.86,6.23 4.47,4.94 3.48,3.42 2.88,1.75 2.69,0.00 2.88,-1.75 3.48,-3.42 4.47,-4.94 5.86,-6.23" via=":centre_3_0" dir="l" state="w"/>
    <connection from="in4" to="out0" fromLane="0" toLane="0" shape="-4.12,7.50 -3.91,6.41 -3.96,5.35 -4.25,4.35 -4.76,3.46 -5.45,2.70 -6.31,2.11 -7.30,1.73 -8.40,1.60" via=":centre_16_0" dir="r" state="w"/>
    <connection from="in4" to="out1" fromLane="0" toLane="0" shape="-4.12,7.50 -3.60,5.66 -3.23,3.79 -3.01,1.90 -2.93,0.00 -3.01,-1.90 -3.23,-3.79 -3.60,-5.66 -4.12,-7.50" via=":centre_17_0" dir="R" state="w"/>
    <connection from="in4" to="out2" fromLane="0" toLane="0" shape="-4.12,7.50 -3.37,5.47 -2.46,3.51 -1.41,1.63 -0.22,-0.16 1.11,-1.84 2.57,-3.42 4.16,-4.89 5.86,-6.23" via=":centre_18_0" dir="s" state="w"/>
    <connection from="in4" to="out3" fromLane="0" toLane="0" shape="-4.12,7.50 -3.32,5.78 -2.18,4.37 -0.77,3.28 0.83,2.55 2.55,2.20 4.33,2.25 6.08,2.73 7.74,3.65" via=":centre_19_0" dir="l" state="w"/>

    <connection from=":centre_0" to="out4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_1" to="out0" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":centre_2" to="out1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_3" to="out2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_4" to="out3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_5" to="out4" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":centre_6" to="out0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_7" to="out1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_8" to="out2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_9" to="out3" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":centre_10" to="out4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_11" to="out0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_12" to="out1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_13" to="out2" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":centre_14" to="out3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_15" to="out4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_16" to="out0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_17" to="out1" fromLane="0" toLane="0" dir="R" state="M"/>
    <connection from=":centre_18" to="out2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_19" to="out3" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
