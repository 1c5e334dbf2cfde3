<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-422.94,-422.94,422.94,422.94" origBoundary="-422.94,-422.94,422.94,422.94" projParameter="!"/>

    <edge id=":at0_0" function="internal">
        <lane id=":at0_0_0" index="0" speed="7.72" length="8.72" shape="-16.49,6.75 -17.80,4.50 -19.32,2.89 -21.03,1.92 -22.94,1.60"/>
    </edge>
    <edge id=":at0_1" function="internal">
        <lane id=":at0_1_0" index="0" speed="7.90" length="13.96" shape="-16.49,6.75 -17.68,3.38 -18.08,0.00 -17.68,-3.38 -16.49,-6.75"/>
    </edge>
    <edge id=":at0_2" function="internal">
        <lane id=":at0_2_0" index="0" speed="7.72" length="8.72" shape="-22.94,-1.60 -21.03,-1.92 -19.32,-2.89 -17.80,-4.50 -16.49,-6.75"/>
    </edge>
    <edge id=":at1_0" function="internal">
        <lane id=":at1_0_0" index="0" speed="7.72" length="8.72" shape="1.60,-22.94 1.92,-21.03 2.89,-19.32 4.50,-17.80 6.75,-16.49"/>
    </edge>
    <edge id=":at1_1" function="internal">
        <lane id=":at1_1_0" index="0" speed="7.72" length="8.72" shape="-6.75,-16.49 -4.50,-17.80 -2.89,-19.32 -1.92,-21.03 -1.60,-22.94"/>
    </edge>
    <edge id=":at1_2" function="internal">
        <lane id=":at1_2_0" index="0" speed="7.90" length="13.96" shape="-6.75,-16.49 -3.38,-17.68 0.00,-18.08 3.38,-17.68 6.75,-16.49"/>
    </edge>
    <edge id=":at2_0" function="internal">
        <lane id=":at2_0_0" index="0" speed="7.72" length="8.72" shape="22.94,1.60 21.03,1.92 19.32,2.89 17.80,4.50 16.49,6.75"/>
    </edge>
    <edge id=":at2_1" function="internal">
        <lane id=":at2_1_0" index="0" speed="7.72" length="8.72" shape="16.49,-6.75 17.80,-4.50 19.32,-2.89 21.03,-1.92 22.94,-1.60"/>
    </edge>
    <edge id=":at2_2" function="internal">
        <lane id=":at2_2_0" index="0" speed="7.90" length="13.96" shape="16.49,-6.75 17.68,-3.38 18.08,0.00 17.68,3.38 16.49,6.75"/>
    </edge>
    <edge id=":at3_0" function="internal">
        <lane id=":at3_0_0" index="0" speed="7.72" length="8.72" shape="-1.60,22.94 -1.92,21.03 -2.89,19.32 -4.50,17.80 -6.75,16.49"/>
    </edge>
    <edge id=":at3_1" function="internal">
        <lane id=":at3_1_0" index="0" speed="7.72" length="8.72" shape="6.75,16.49 4.50,17.80 2.89,19.32 1.92,21.03 1.60,22.94"/>
    </edge>
    <edge id=":at3_2" function="internal">
        <lane id=":at3_2_0" index="0" speed="7.90" length="13.96" shape="6.75,16.49 3.38,17.68 0.00,18.08 -3.38,17.68 -6.75,16.49"/>
    </edge>

    <edge id="in0" from="entry0" to="at0" priority="1">
        <lane id="in0_0" index="0" speed="13.89" length="400.00" shape="-422.94,-1.60 -22.94,-1.60"/>
    </edge>
    <edge id="in1" from="entry1" to="at1" priority="0">
        <lane id="in1_0" index="0" speed="13.89" length="400.00" shape="1.60,-422.94 1.60,-22.94"/>
    </edge>
    <edge id="in2" from="entry2" to="at2" priority="1">
        <lane id="in2_0" index="0" speed="13.89" length="400.00" shape="422.94,1.60 22.94,1.60"/>
    </edge>
    <edge id="in3" from="entry3" to="at3" priority="0">
        <lane id="in3_0" index="0" speed="13.89" length="400.00" shape="-1.60,422.94 -1.60,22.94"/>
    </edge>
    <edge id="out0" from="at0" to="exit0" priority="1">
        <lane id="out0_0" index="0" speed="13.89" length="200.00" shape="-22.94,1.60 -222.94,1.60"/>
    </edge>
    <edge id="out1" from="at1" to="exit1" priority="0">
        <lane id="out1_0" index="0" speed="13.89" length="200.00" shape="-1.60,-22.94 -1.60,-222.94"/>
    </edge>
    <edge id="out2" from="at2" to="exit2" priority="1">
        <lane id="out2_0" index="0" speed="13.89" length="200.00" shape="22.94,-1.60 222.94,-1.60"/>
    </edge>
    <edge id="out3" from="at3" to="exit3" priority="0">
        <lane id="out3_0" index="0" speed="13.89" length="200.00" shape="1.60,22.94 1.60,222.94"/>
    </edge>
    <edge id="ring0" from="at0" to="at1" priority="2" spreadType="center" shape="-17.83,0.00 -17.74,-1.75 -17.48,-3.48 -17.06,-5.17 -16.47,-6.82 -15.72,-8.40 -14.82,-9.90 -13.78,-11.31 -12.60,-12.60 -11.31,-13.78 -9.90,-14.82 -8.40,-15.72 -6.82,-16.47 -5.17,-17.06 -3.48,-17.48 -1.75,-17.74 0.00,-17.83">
        <lane id="ring0_0" index="0" speed="7.90" length="14.14" shape="-16.49,-6.75 -15.72,-8.40 -14.82,-9.90 -13.78,-11.31 -12.60,-12.60 -11.31,-13.78 -9.90,-14.82 -8.40,-15.72 -6.75,-16.49"/>
    </edge>
    <edge id="ring1" from="at1" to="at2" priority="2" spreadType="center" shape="0.00,-17.83 1.75,-17.74 3.48,-17.48 5.17,-17.06 6.82,-16.47 8.40,-15.72 9.90,-14.82 11.31,-13.78 12.60,-12.60 13.78,-11.31 14.82,-9.90 15.72,-8.40 16.47,-6.82 17.06,-5.17 17.48,-3.48 17.74,-1.75 17.83,0.00">
        <lane id="ring1_0" index="0" speed="7.90" length="14.14" shape="6.75,-16.49 8.40,-15.72 9.90,-14.82 11.31,-13.78 12.60,-12.60 13.78,-11.31 14.82,-9.90 15.72,-8.40 16.49,-6.75"/>
    </edge>
    <edge id="ring2" from="at2" to="at3" priority="2" spreadType="center" shape="17.83,0.00 17.74,1.75 17.48,3.48 17.06,5.17 16.47,6.82 15.72,8.40 14.82,9.90 13.78,11.31 12.60,12.60 11.31,13.78 9.90,14.82 8.40,15.72 6.82,16.47 5.17,17.06 3.48,17.48 1.75,17.74 0.00,17.83">
        <lane id="ring2_0" index="0" speed="7.90" length="14.14" shape="16.49,6.75 15.72,8.40 14.82,9.90 13.78,11.31 12.60,12.60 11.31,13.78 9.90,14.82 8.40,15.72 6.75,16.49"/>
    </edge>
    <edge id="ring3" from="at3" to="at0" priority="2" spreadType="center" shape="0.00,17.83 -1.75,17.74 -3.48,17.48 -5.17,17.06 -6.82,16.47 -8.40,15.72 -9.90,14.82 -11.31,13.78 -12.60,12.60 -13.78,11.31 -14.82,9.90 -15.72,8.40 -16.47,6.82 -17.06,5.17 -17.48,3.48 -17.74,1.75 -17.83,0.00">
        <lane id="ring3_0" index="0" speed="7.90" length="14.14" shape="-6.75,16.49 -8.40,15.72 -9.90,14.82 -11.31,13.78 -12.60,12.60 -13.78,11.31 -14.82,9.90 -15.72,8.40 -16.49,6.75"/>
    </edge>

    <junction id="at0" type="priority" x="-17.83" y="0.00" incLanes="ring3_0 in0_0" intLanes=":at0_0_0 :at0_1_0 :at0_2_0" shape="-18.15,6.86 -14.78,6.65 -15.66,4.43 -16.18,2.22 -16.36,0.00 -16.18,-2.22 -15.66,-4.43 -14.78,-6.65 -18.15,-6.86 -19.27,-4.83 -20.01,-4.12 -20.86,-3.61 -21.84,-3.30 -22.94,-3.20 -22.94,3.20 -20.86,3.61 -20.01,4.12 -19.27,4.83 -18.65,5.74">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="100" cont="0"/>
        <request index="2" response="010" foes="010" cont="0"/>
    </junction>
    <junction id="at1" type="priority" x="0.00" y="-17.83" incLanes="in1_0 ring0_0" intLanes=":at1_0_0 :at1_1_0 :at1_2_0" shape="6.65,-14.78 6.86,-18.15 4.83,-19.27 4.12,-20.01 3.61,-20.86 3.30,-21.84 3.20,-22.94 -3.20,-22.94 -3.61,-20.86 -4.12,-20.01 -4.83,-19.27 -5.74,-18.65 -6.86,-18.15 -6.65,-14.78 -4.43,-15.66 -2.22,-16.18 -0.00,-16.36 2.22,-16.18 4.43,-15.66">
        <request index="0" response="100" foes="100" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="001" cont="0"/>
    </junction>
    <junction id="at2" type="priority" x="17.83" y="0.00" incLanes="in2_0 ring1_0" intLanes=":at2_0_0 :at2_1_0 :at2_2_0" shape="22.94,3.20 22.94,-3.20 20.86,-3.61 20.01,-4.12 19.27,-4.83 18.65,-5.74 18.15,-6.86 14.78,-6.65 15.66,-4.43 16.18,-2.22 16.36,-0.00 16.18,2.22 15.66,4.43 14.78,6.65 18.15,6.86 19.27,4.83 20.01,4.12 20.86,3.61 21.84,3.30">
        <request index="0" response="100" foes="100" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="001" cont="0"/>
    </junction>
    <junction id="at3" type="priority" x="0.00" y="17.83" incLanes="in3_0 ring2_0" intLanes=":at3_0_0 :at3_1_0 :at3_2_0" shape="-3.20,22.94 3.20,22.94 3.61,20.86 4.12,20.01 4.83,19.27 5.74,18.65 6.86,18.15 6.65,14.78 4.43,15.66 2.22,16.18 0.00,16.36 -2.22,16.18 -4.43,15.66 -6.65,14.78 -6.86,18.15 -4.83,19.27 -4.12,20.01 -3.61,20.86 -3.30,21.84">
        <request index="0" response="100" foes="100" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="001" cont="0"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-422.94" y="0.00" incLanes="" intLanes="" shape="-422.94,0.00 -422.94,-3.20"/>
    <junction id="entry1" type="dead_end" x="0.00" y="-422.94" incLanes="" intLanes="" shape="0.00,-422.94 3.20,-422.94"/>
    <junction id="entry2" type="dead_end" x="422.94" y="0.00" incLanes="" intLanes="" shape="422.94,0.00 422.94,3.20"/>
    <junction id="entry3" type="dead_end" x="0.00" y="422.94" incLanes="" intLanes="" shape="0.00,422.94 -3.20,422.94"/>
    <junction id="exit0" type="dead_end" x="-222.94" y="0.00" incLanes="out0_0" intLanes="" shape="-222.94,3.20 -222.94,0.00"/>
    <junction id="exit1" type="dead_end" x="0.00" y="-222.94" incLanes="out1_0" intLanes="" shape="-3.20,-222.94 0.00,-222.94"/>
    <junction id="exit2" type="dead_end" x="222.94" y="0.00" incLanes="out2_0" intLanes="" shape="222.94,-3.20 222.94,0.00"/>
    <junction id="exit3" type="dead_end" x="0.00" y="222.94" incLanes="out3_0" intLanes="" shape="3.20,222.94 0.00,222.94"/>

    <connection from="in0" to="ring0" fromLane="0" toLane="0" via=":at0_2_0" dir="r" state="m" visibility="9.00"/>
    <connection from="in1" to="ring1" fromLane="0" toLane="0" via=":at1_0_0" dir="r" state="m" visibility="9.00"/>
    <connection from="in2" to="ring2" fromLane="0" toLane="0" via=":at2_0_0" dir="r" state="m" visibility="9.00"/>
    <connection from="in3" to="ring3" fromLane="0" toLane="0" via=":at3_0_0" dir="r" state="m" visibility="9.00"/>
    <connection from="ring0" to="out1" fromLane="0" toLane="0" via=":at1_1_0" dir="r" state="M"/>
    <connection from="ring0" to="ring1" fromLane="0" toLane="0" via=":at1_2_0" dir="s" state="M"/>
    <connection from="ring1" to="out2" fromLane="0" toLane="0" via=":at2_1_0" dir="r" state="M"/>
    <connection from="ring1" to="ring2" fromLane="0" toLane="0" via=":at2_2_0" dir="s" state="M"/>
    <connection from="ring2" to="out3" fromLane="0" toLane="0" via=":at3_1_0" dir="r" state="M"/>
    <connection from="ring2" to="ring3" fromLane="0" toLane="0" via=":at3_2_0" dir="s" state="M"/>
    <connection from="ring3" to="out0" fromLane="0" toLane="0" via=":at0_0_0" dir="r" state="M"/>
    <connection from="ring3" to="ring0" fromLane="0" toLane="0" via=":at0_1_0" dir="s" state="M"/>

    <connection from=":at0_0" to="out0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at0_1" to="ring0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":at0_2" to="ring0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at1_0" to="ring1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at1_1" to="out1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at1_2" to="ring1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":at2_0" to="ring2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at2_1" to="out2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at2_2" to="ring2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":at3_0" to="ring3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at3_1" to="out3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":at3_2" to="ring3" fromLane="0" toLane="0" dir="s" state="M"/>

    <roundabout nodes="at0 at1 at2 at3" edges="ring0 ring1 ring2 ring3"/>

</net>
