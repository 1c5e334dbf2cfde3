<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" avoidOverlap="0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-812.04,-812.04,750.23,750.23" origBoundary="-812.04,-812.04,750.23,750.23" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="20.00" length="24.09" shape="4.61,11.13 -4.61,-11.13"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="20.00" length="24.09" shape="11.13,4.61 -11.13,-4.61"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="20.00" length="24.09" shape="8.52,-8.52 -8.52,8.52"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="20.00" length="24.09" shape="0.00,-12.04 0.00,12.04"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" speed="20.00" length="24.09" shape="-8.52,-8.52 8.52,8.52"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" speed="20.00" length="24.09" shape="-12.04,0.00 12.04,0.00"/>
    </edge>
    <edge id=":centre_6" function="internal">
        <lane id=":centre_6_0" index="0" speed="20.00" length="24.09" shape="-11.13,4.61 11.13,-4.61"/>
    </edge>
    <edge id=":centre_7" function="internal">
        <lane id=":centre_7_0" index="0" speed="20.00" length="24.09" shape="-4.61,11.13 4.61,-11.13"/>
    </edge>

    <edge id="in0" from="entry0" to="centre" priority="1" spreadType="center">
        <lane id="in0_0" index="0" speed="20.00" length="800.00" shape="-812.04,0.00 -12.04,0.00"/>
    </edge>
    <edge id="in1" from="entry1" to="centre" priority="0" spreadType="center">
        <lane id="in1_0" index="0" speed="20.00" length="800.00" shape="750.23,310.75 11.13,4.61"/>
    </edge>
    <edge id="in2" from="entry2" to="centre" priority="-1" spreadType="center">
        <lane id="in2_0" index="0" speed="20.00" length="800.00" shape="-574.20,-574.20 -8.52,-8.52"/>
    </edge>
    <edge id="in3" from="entry3" to="centre" priority="-2" spreadType="center">
        <lane id="in3_0" index="0" speed="20.00" length="800.00" shape="310.75,750.23 4.61,11.13"/>
    </edge>
    <edge id="in4" from="entry4" to="centre" priority="-3" spreadType="center">
        <lane id="in4_0" index="0" speed="20.00" length="800.00" shape="0.00,-812.04 0.00,-12.04"/>
    </edge>
    <edge id="in5" from="entry5" to="centre" priority="-4" spreadType="center">
        <lane id="in5_0" index="0" speed="20.00" length="800.00" shape="-310.75,750.23 -4.61,11.13"/>
    </edge>
    <edge id="in6" from="entry6" to="centre" priority="-5" spreadType="center">
        <lane id="in6_0" index="0" speed="20.00" length="800.00" shape="574.20,-574.20 8.52,-8.52"/>
    </edge>
    <edge id="in7" from="entry7" to="centre" priority="-6" spreadType="center">
        <lane id="in7_0" index="0" speed="20.00" length="800.00" shape="-750.23,310.75 -11.13,4.61"/>
    </edge>
    <edge id="out0" from="centre" to="exit0" priority="1" spreadType="center">
        <lane id="out0_0" index="0" speed="20.00" length="200.00" shape="12.04,0.00 212.04,0.00"/>
    </edge>
    <edge id="out1" from="centre" to="exit1" priority="0" spreadType="center">
        <lane id="out1_0" index="0" speed="20.00" length="199.99" shape="-11.13,-4.61 -195.90,-81.14"/>
    </edge>
    <edge id="out2" from="centre" to="exit2" priority="-1" spreadType="center">
        <lane id="out2_0" index="0" speed="20.00" length="199.99" shape="8.52,8.52 149.93,149.93"/>
    </edge>
    <edge id="out3" from="centre" to="exit3" priority="-2" spreadType="center">
        <lane id="out3_0" index="0" speed="20.00" length="199.99" shape="-4.61,-11.13 -81.14,-195.90"/>
    </edge>
    <edge id="out4" from="centre" to="exit4" priority="-3" spreadType="center">
        <lane id="out4_0" index="0" speed="20.00" length="200.00" shape="0.00,12.04 0.00,212.04"/>
    </edge>
    <edge id="out5" from="centre" to="exit5" priority="-4" spreadType="center">
        <lane id="out5_0" index="0" speed="20.00" length="199.99" shape="4.61,-11.13 81.14,-195.90"/>
    </edge>
    <edge id="out6" from="centre" to="exit6" priority="-5" spreadType="center">
        <lane id="out6_0" index="0" speed="20.00" length="199.99" shape="-8.52,8.52 -149.93,149.93"/>
    </edge>
    <edge id="out7" from="centre" to="exit7" priority="-6" spreadType="center">
        <lane id="out7_0" index="0" speed="20.00" length="199.99" shape="11.13,-4.61 195.90,-81.14"/>
    </edge>

    <junction id="centre" type="priority" x="0.00" y="0.00" incLanes="in3_0 in1_0 in6_0 in4_0 in2_0 in0_0 in7_0 in5_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0 :centre_4_0 :centre_5_0 :centre_6_0 :centre_7_0" shape="-1.60,12.04 1.60,12.04 3.13,11.74 6.09,10.51 7.38,9.65 9.65,7.38 10.51,6.09 11.74,3.13 12.04,1.60 12.04,-1.60 11.74,-3.13 10.52,-6.09 9.65,-7.38 7.38,-9.65 6.09,-10.52 3.13,-11.74 1.60,-12.04 -1.60,-12.04 -3.13,-11.74 -6.09,-10.52 -7.38,-9.65 -9.65,-7.38 -10.52,-6.09 -11.74,-3.13 -12.04,-1.60 -12.04,1.60 -11.74,3.13 -10.51,6.09 -9.65,7.38 -7.38,9.65 -6.09,10.51 -3.13,11.74" rightOfWay="edgePriority">
        <request index="0" response="00110010" foes="11111110" cont="0"/>
        <request index="1" response="00100000" foes="11111101" cont="0"/>
        <request index="2" response="10111011" foes="11111011" cont="0"/>
        <request index="3" response="00110011" foes="11110111" cont="0"/>
        <request index="4" response="00100010" foes="11101111" cont="0"/>
        <request index="5" response="00000000" foes="11011111" cont="0"/>
        <request index="6" response="10111111" foes="10111111" cont="0"/>
        <request index="7" response="00111011" foes="01111111" cont="0"/>
    </junction>
    <junction id="entry0" type="dead_end" x="-812.04" y="0.00" incLanes="" intLanes="" shape="-812.04,1.60 -812.04,-1.60"/>
    <junction id="entry1" type="dead_end" x="750.23" y="310.75" incLanes="" intLanes="" shape="750.84,309.27 749.62,312.23"/>
    <junction id="entry2" type="dead_end" x="-574.20" y="-574.20" incLanes="" intLanes="" shape="-575.33,-573.07 -573.07,-575.33"/>
    <junction id="entry3" type="dead_end" x="310.75" y="750.23" incLanes="" intLanes="" shape="312.23,749.62 309.27,750.84"/>
    <junction id="entry4" type="dead_end" x="0.00" y="-812.04" incLanes="" intLanes="" shape="-1.60,-812.04 1.60,-812.04"/>
    <junction id="entry5" type="dead_end" x="-310.75" y="750.23" incLanes="" intLanes="" shape="-309.27,750.84 -312.23,749.62"/>
    <junction id="entry6" type="dead_end" x="574.20" y="-574.20" incLanes="" intLanes="" shape="573.07,-575.33 575.33,-573.07"/>
    <junction id="entry7" type="dead_end" x="-750.23" y="310.75" incLanes="" intLanes="" shape="-749.62,312.23 -750.84,309.27"/>
    <junction id="exit0" type="dead_end" x="212.04" y="0.00" incLanes="out0_0" intLanes="" shape="212.04,-1.60 212.04,1.60"/>
    <junction id="exit1" type="dead_end" x="-195.90" y="-81.14" incLanes="out1_0" intLanes="" shape="-196.51,-79.66 -195.29,-82.62"/>
    <junction id="exit2" type="dead_end" x="149.93" y="149.93" incLanes="out2_0" intLanes="" shape="151.06,148.80 148.80,151.06"/>
    <junction id="exit3" type="dead_end" x="-81.14" y="-195.90" incLanes="out3_0" intLanes="" shape="-82.62,-195.29 -79.66,-196.51"/>
    <junction id="exit4" type="dead_end" x="0.00" y="212.04" incLanes="out4_0" intLanes="" shape="1.60,212.04 -1.60,212.04"/>
    <junction id="exit5" type="dead_end" x="81.14" y="-195.90" incLanes="out5_0" intLanes="" shape="79.66,-196.51 82.62,-195.29"/>
    <junction id="exit6" type="dead_end" x="-149.93" y="149.93" incLanes="out6_0" intLanes="" shape="-148.80,151.06 -151.06,148.80"/>
    <junction id="exit7" type="dead_end" x="195.90" y="-81.14" incLanes="out7_0" intLanes="" shape="195.29,-82.62 196.51,-79.66"/>

    <connection from="in0" to="out0" fromLane="0" toLane="0" via=":centre_5_0" dir="s" state="M"/>
    <connection from="in1" to="out1" fromLane="0" toLane="0" via=":centre_1_0" dir="s" state="m"/>
    <connection from="in2" to="out2" fromLane="0" toLane="0" via=":centre_4_0" dir="s" state="m"/>
    <connection from="in3" to="out3" fromLane="0" toLane="0" via=":centre_0_0" dir="s" state="m"/>
    <connection from="in4" to="out4" fromLane="0" toLane="0" via=":centre_3_0" dir="s" state="m"/>
    <connection from="in5" to="out5" fromLane="0" toLane="0" via=":centre_7_0" dir="s" state="m"/>
    <connection from="in6" to="out6" fromLane="0" toLane="0" via=":centre_2_0" dir="s" state="m"/>
    <connection from="in7" to="out7" fromLane="0" toLane="0" via=":centre_6_0" dir="s" state="m"/>

    <connection from=":centre_0" to="out3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_1" to="out1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_2" to="out6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_3" to="out4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_4" to="out2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_5" to="out0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_6" to="out7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_7" to="out5" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
