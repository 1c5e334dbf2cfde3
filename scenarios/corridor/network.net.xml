<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1800.00,600.00" origBoundary="0.00,0.00,1800.00,600.00" projParameter="!"/>

    <edge id=":A0_0" function="internal">
        <lane id=":A0_0_0" index="0" speed="6.51" length="9.03" shape="296.80,308.80 296.45,306.35 295.40,304.60 293.65,303.55 291.20,303.20"/>
    </edge>
    <edge id=":A0_1" function="internal">
        <lane id=":A0_1_0" index="0" speed="13.89" length="17.60" shape="296.80,308.80 296.80,291.20"/>
    </edge>
    <edge id=":A0_2" function="internal">
        <lane id=":A0_2_0" index="0" speed="8.67" length="5.56" shape="300.00,308.80 300.55,303.55 300.66,303.29"/>
    </edge>
    <edge id=":A0_12" function="internal">
        <lane id=":A0_12_0" index="0" speed="8.67" length="11.29" shape="300.66,303.29 302.20,299.80 304.95,297.55 308.80,296.80"/>
    </edge>
    <edge id=":A0_3" function="internal">
        <lane id=":A0_3_0" index="0" speed="6.51" length="9.03" shape="308.80,303.20 306.35,303.55 304.60,304.60 303.55,306.35 303.20,308.80"/>
    </edge>
    <edge id=":A0_4" function="internal">
        <lane id=":A0_4_0" index="0" speed="13.89" length="17.60" shape="308.80,303.20 291.20,303.20"/>
    </edge>
    <edge id=":A0_5" function="internal">
        <lane id=":A0_5_0" index="0" speed="8.67" length="5.56" shape="308.80,300.00 303.55,299.45 303.29,299.34"/>
    </edge>
    <edge id=":A0_13" function="internal">
        <lane id=":A0_13_0" index="0" speed="8.67" length="11.29" shape="303.29,299.34 299.80,297.80 297.55,295.05 296.80,291.20"/>
    </edge>
    <edge id=":A0_6" function="internal">
        <lane id=":A0_6_0" index="0" speed="6.51" length="9.03" shape="303.20,291.20 303.55,293.65 304.60,295.40 306.35,296.45 308.80,296.80"/>
    </edge>
    <edge id=":A0_7" function="internal">
        <lane id=":A0_7_0" index="0" speed="13.89" length="17.60" shape="303.20,291.20 303.20,308.80"/>
    </edge>
    <edge id=":A0_8" function="internal">
        <lane id=":A0_8_0" index="0" speed="8.67" length="5.56" shape="300.00,291.20 299.45,296.45 299.34,296.71"/>
    </edge>
    <edge id=":A0_14" function="internal">
        <lane id=":A0_14_0" index="0" speed="8.67" length="11.29" shape="299.34,296.71 297.80,300.20 295.05,302.45 291.20,303.20"/>
    </edge>
    <edge id=":A0_9" function="internal">
        <lane id=":A0_9_0" index="0" speed="6.51" length="9.03" shape="291.20,296.80 293.65,296.45 295.40,295.40 296.45,293.65 296.80,291.20"/>
    </edge>
    <edge id=":A0_10" function="internal">
        <lane id=":A0_10_0" index="0" speed="13.89" length="17.60" shape="291.20,296.80 308.80,296.80"/>
    </edge>
    <edge id=":A0_11" function="internal">
        <lane id=":A0_11_0" index="0" speed="8.67" length="5.56" shape="291.20,300.00 296.45,300.55 296.71,300.66"/>
    </edge>
    <edge id=":A0_15" function="internal">
        <lane id=":A0_15_0" index="0" speed="8.67" length="11.29" shape="296.71,300.66 300.20,302.20 302.45,304.95 303.20,308.80"/>
    </edge>
    <edge id=":A0B0.320.00_0" function="internal">
        <lane id=":A0B0.320.00_0_0" index="0" speed="13.89" length="8.40" shape="616.00,296.80 624.00,296.80"/>
        <lane id=":A0B0.320.00_0_1" index="1" speed="13.89" length="8.40" shape="616.00,296.80 618.46,297.30 620.00,298.40 621.54,299.50 624.00,300.00"/>
    </edge>
    <edge id=":B0_0" function="internal">
        <lane id=":B0_0_0" index="0" speed="6.51" length="9.03" shape="696.80,308.80 696.45,306.35 695.40,304.60 693.65,303.55 691.20,303.20"/>
    </edge>
    <edge id=":B0_1" function="internal">
        <lane id=":B0_1_0" index="0" speed="13.89" length="17.60" shape="696.80,308.80 696.80,291.20"/>
    </edge>
    <edge id=":B0_2" function="internal">
        <lane id=":B0_2_0" index="0" speed="8.67" length="5.56" shape="700.00,308.80 700.55,303.55 700.66,303.29"/>
    </edge>
    <edge id=":B0_12" function="internal">
        <lane id=":B0_12_0" index="0" speed="8.67" length="11.29" shape="700.66,303.29 702.20,299.80 704.95,297.55 708.80,296.80"/>
    </edge>
    <edge id=":B0_3" function="internal">
        <lane id=":B0_3_0" index="0" speed="6.51" length="9.03" shape="708.80,303.20 706.35,303.55 704.60,304.60 703.55,306.35 703.20,308.80"/>
    </edge>
    <edge id=":B0_4" function="internal">
        <lane id=":B0_4_0" index="0" speed="13.89" length="17.60" shape="708.80,303.20 691.20,303.20"/>
    </edge>
    <edge id=":B0_5" function="internal">
        <lane id=":B0_5_0" index="0" speed="8.67" length="5.56" shape="708.80,300.00 703.55,299.45 703.29,299.34"/>
    </edge>
    <edge id=":B0_13" function="internal">
        <lane id=":B0_13_0" index="0" speed="8.67" length="11.29" shape="703.29,299.34 699.80,297.80 697.55,295.05 696.80,291.20"/>
    </edge>
    <edge id=":B0_6" function="internal">
        <lane id=":B0_6_0" index="0" speed="6.51" length="9.03" shape="703.20,291.20 703.55,293.65 704.60,295.40 706.35,296.45 708.80,296.80"/>
    </edge>
    <edge id=":B0_7" function="internal">
        <lane id=":B0_7_0" index="0" speed="13.89" length="17.60" shape="703.20,291.20 703.20,308.80"/>
    </edge>
    <edge id=":B0_8" function="internal">
        <lane id=":B0_8_0" index="0" speed="8.67" length="5.56" shape="700.00,291.20 699.45,296.45 699.34,296.71"/>
    </edge>
    <edge id=":B0_14" function="internal">
        <lane id=":B0_14_0" index="0" speed="8.67" length="11.29" shape="699.34,296.71 697.80,300.20 695.05,302.45 691.20,303.20"/>
    </edge>
    <edge id=":B0_9" function="internal">
        <lane id=":B0_9_0" index="0" speed="6.51" length="9.03" shape="691.20,296.80 693.65,296.45 695.40,295.40 696.45,293.65 696.80,291.20"/>
    </edge>
    <edge id=":B0_10" function="internal">
        <lane id=":B0_10_0" index="0" speed="13.89" length="17.60" shape="691.20,296.80 708.80,296.80"/>
    </edge>
    <edge id=":B0_11" function="internal">
        <lane id=":B0_11_0" index="0" speed="8.67" length="5.56" shape="691.20,300.00 696.45,300.55 696.71,300.66"/>
    </edge>
    <edge id=":B0_15" function="internal">
        <lane id=":B0_15_0" index="0" speed="8.67" length="11.29" shape="696.71,300.66 700.20,302.20 702.45,304.95 703.20,308.80"/>
    </edge>
    <edge id=":B0A0.320.00_0" function="internal">
        <lane id=":B0A0.320.00_0_0" index="0" speed="13.89" length="8.40" shape="384.00,303.20 376.00,303.20"/>
        <lane id=":B0A0.320.00_0_1" index="1" speed="13.89" length="8.40" shape="384.00,303.20 381.54,302.70 380.00,301.60 378.46,300.50 376.00,300.00"/>
    </edge>
    <edge id=":B0C0.320.00_0" function="internal">
        <lane id=":B0C0.320.00_0_0" index="0" speed="13.89" length="8.40" shape="1016.00,296.80 1024.00,296.80"/>
        <lane id=":B0C0.320.00_0_1" index="1" speed="13.89" length="8.40" shape="1016.00,296.80 1018.46,297.30 1020.00,298.40 1021.54,299.50 1024.00,300.00"/>
    </edge>
    <edge id=":C0_0" function="internal">
        <lane id=":C0_0_0" index="0" speed="6.51" length="9.03" shape="1096.80,308.80 1096.45,306.35 1095.40,304.60 1093.65,303.55 1091.20,303.20"/>
    </edge>
    <edge id=":C0_1" function="internal">
        <lane id=":C0_1_0" index="0" speed="13.89" length="17.60" shape="1096.80,308.80 1096.80,291.20"/>
    </edge>
    <edge id=":C0_2" function="internal">
        <lane id=":C0_2_0" index="0" speed="8.67" length="5.56" shape="1100.00,308.80 1100.55,303.55 1100.66,303.29"/>
    </edge>
    <edge id=":C0_12" function="internal">
        <lane id=":C0_12_0" index="0" speed="8.67" length="11.29" shape="1100.66,303.29 1102.20,299.80 1104.95,297.55 1108.80,296.80"/>
    </edge>
    <edge id=":C0_3" function="internal">
        <lane id=":C0_3_0" index="0" speed="6.51" length="9.03" shape="1108.80,303.20 1106.35,303.55 1104.60,304.60 1103.55,306.35 1103.20,308.80"/>
    </edge>
    <edge id=":C0_4" function="internal">
        <lane id=":C0_4_0" index="0" speed="13.89" length="17.60" shape="1108.80,303.20 1091.20,303.20"/>
    </edge>
    <edge id=":C0_5" function="internal">
        <lane id=":C0_5_0" index="0" speed="8.67" length="5.56" shape="1108.80,300.00 1103.55,299.45 1103.29,299.34"/>
    </edge>
    <edge id=":C0_13" function="internal">
        <lane id=":C0_13_0" index="0" speed="8.67" length="11.29" shape="1103.29,299.34 1099.80,297.80 1097.55,295.05 1096.80,291.20"/>
    </edge>
    <edge id=":C0_6" function="internal">
        <lane id=":C0_6_0" index="0" speed="6.51" length="9.03" shape="1103.20,291.20 1103.55,293.65 1104.60,295.40 1106.35,296.45 1108.80,296.80"/>
    </edge>
    <edge id=":C0_7" function="internal">
        <lane id=":C0_7_0" index="0" speed="13.89" length="17.60" shape="1103.20,291.20 1103.20,308.80"/>
    </edge>
    <edge id=":C0_8" function="internal">
        <lane id=":C0_8_0" index="0" speed="8.67" length="5.56" shape="1100.00,291.20 1099.45,296.45 1099.34,296.71"/>
    </edge>
    <edge id=":C0_14" function="internal">
        <lane id=":C0_14_0" index="0" speed="8.67" length="11.29" shape="1099.34,296.71 1097.80,300.20 1095.05,302.45 1091.20,303.20"/>
    </edge>
    <edge id=":C0_9" function="internal">
        <lane id=":C0_9_0" index="0" speed="6.51" length="9.03" shape="1091.20,296.80 1093.65,296.45 1095.40,295.40 1096.45,293.65 1096.80,291.20"/>
    </edge>
    <edge id=":C0_10" function="internal">
        <lane id=":C0_10_0" index="0" speed="13.89" length="17.60" shape="1091.20,296.80 1108.80,296.80"/>
    </edge>
    <edge id=":C0_11" function="internal">
        <lane id=":C0_11_0" index="0" speed="8.67" length="5.56" shape="1091.20,300.00 1096.45,300.55 1096.71,300.66"/>
    </edge>
    <edge id=":C0_15" function="internal">
        <lane id=":C0_15_0" index="0" speed="8.67" length="11.29" shape="1096.71,300.66 1100.20,302.20 1102.45,304.95 1103.20,308.80"/>
    </edge>
    <edge id=":C0B0.320.00_0" function="internal">
        <lane id=":C0B0.320.00_0_0" index="0" speed="13.89" length="8.40" shape="784.00,303.20 776.00,303.20"/>
        <lane id=":C0B0.320.00_0_1" index="1" speed="13.89" length="8.40" shape="784.00,303.20 781.54,302.70 780.00,301.60 778.46,300.50 776.00,300.00"/>
    </edge>
    <edge id=":C0D0.320.00_0" function="internal">
        <lane id=":C0D0.320.00_0_0" index="0" speed="13.89" length="8.40" shape="1416.00,296.80 1424.00,296.80"/>
        <lane id=":C0D0.320.00_0_1" index="1" speed="13.89" length="8.40" shape="1416.00,296.80 1418.46,297.30 1420.00,298.40 1421.54,299.50 1424.00,300.00"/>
    </edge>
    <edge id=":D0_0" function="internal">
        <lane id=":D0_0_0" index="0" speed="6.51" length="9.03" shape="1496.80,308.80 1496.45,306.35 1495.40,304.60 1493.65,303.55 1491.20,303.20"/>
    </edge>
    <edge id=":D0_1" function="internal">
        <lane id=":D0_1_0" index="0" speed="13.89" length="17.60" shape="1496.80,308.80 1496.80,291.20"/>
    </edge>
    <edge id=":D0_2" function="internal">
        <lane id=":D0_2_0" index="0" speed="8.67" length="5.56" shape="1500.00,308.80 1500.55,303.55 1500.66,303.29"/>
    </edge>
    <edge id=":D0_12" function="internal">
        <lane id=":D0_12_0" index="0" speed="8.67" length="11.29" shape="1500.66,303.29 1502.20,299.80 1504.95,297.55 1508.80,296.80"/>
    </edge>
    <edge id=":D0_3" function="internal">
        <lane id=":D0_3_0" index="0" speed="6.51" length="9.03" shape="1508.80,303.20 1506.35,303.55 1504.60,304.60 1503.55,306.35 1503.20,308.80"/>
    </edge>
    <edge id=":D0_4" function="internal">
        <lane id=":D0_4_0" index="0" speed="13.89" length="17.60" shape="1508.80,303.20 1491.20,303.20"/>
    </edge>
    <edge id=":D0_5" function="internal">
        <lane id=":D0_5_0" index="0" speed="8.67" length="5.56" shape="1508.80,300.00 1503.55,299.45 1503.29,299.34"/>
    </edge>
    <edge id=":D0_13" function="internal">
        <lane id=":D0_13_0" index="0" speed="8.67" length="11.29" shape="1503.29,299.34 1499.80,297.80 1497.55,295.05 1496.80,291.20"/>
    </edge>
    <edge id=":D0_6" function="internal">
        <lane id=":D0_6_0" index="0" speed="6.51" length="9.03" shape="1503.20,291.20 1503.55,293.65 1504.60,295.40 1506.35,296.45 1508.80,296.80"/>
    </edge>
    <edge id=":D0_7" function="internal">
        <lane id=":D0_7_0" index="0" speed="13.89" length="17.60" shape="1503.20,291.20 1503.20,308.80"/>
    </edge>
    <edge id=":D0_8" function="internal">
        <lane id=":D0_8_0" index="0" speed="8.67" length="5.56" shape="1500.00,291.20 1499.45,296.45 1499.34,296.71"/>
    </edge>
    <edge id=":D0_14" function="internal">
        <lane id=":D0_14_0" index="0" speed="8.67" length="11.29" shape="1499.34,296.71 1497.80,300.20 1495.05,302.45 1491.20,303.20"/>
    </edge>
    <edge id=":D0_9" function="internal">
        <lane id=":D0_9_0" index="0" speed="6.51" length="9.03" shape="1491.20,296.80 1493.65,296.45 1495.40,295.40 1496.45,293.65 1496.80,291.20"/>
    </edge>
    <edge id=":D0_10" function="internal">
        <lane id=":D0_10_0" index="0" speed="13.89" length="17.60" shape="1491.20,296.80 1508.80,296.80"/>
    </edge>
    <edge id=":D0_11" function="internal">
        <lane id=":D0_11_0" index="0" speed="8.67" length="5.56" shape="1491.20,300.00 1496.45,300.55 1496.71,300.66"/>
    </edge>
    <edge id=":D0_15" function="internal">
        <lane id=":D0_15_0" index="0" speed="8.67" length="11.29" shape="1496.71,300.66 1500.20,302.20 1502.45,304.95 1503.20,308.80"/>
    </edge>
    <edge id=":D0C0.320.00_0" function="internal">
        <lane id=":D0C0.320.00_0_0" index="0" speed="13.89" length="8.40" shape="1184.00,303.20 1176.00,303.20"/>
        <lane id=":D0C0.320.00_0_1" index="1" speed="13.89" length="8.40" shape="1184.00,303.20 1181.54,302.70 1180.00,301.60 1178.46,300.50 1176.00,300.00"/>
    </edge>
    <edge id=":bottom0A0.220.00_0" function="internal">
        <lane id=":bottom0A0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="303.20,216.00 303.20,224.00"/>
        <lane id=":bottom0A0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="303.20,216.00 302.70,218.46 301.60,220.00 300.50,221.54 300.00,224.00"/>
    </edge>
    <edge id=":bottom1B0.220.00_0" function="internal">
        <lane id=":bottom1B0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="703.20,216.00 703.20,224.00"/>
        <lane id=":bottom1B0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="703.20,216.00 702.70,218.46 701.60,220.00 700.50,221.54 700.00,224.00"/>
    </edge>
    <edge id=":bottom2C0.220.00_0" function="internal">
        <lane id=":bottom2C0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="1103.20,216.00 1103.20,224.00"/>
        <lane id=":bottom2C0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="1103.20,216.00 1102.70,218.46 1101.60,220.00 1100.50,221.54 1100.00,224.00"/>
    </edge>
    <edge id=":bottom3D0.220.00_0" function="internal">
        <lane id=":bottom3D0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="1503.20,216.00 1503.20,224.00"/>
        <lane id=":bottom3D0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="1503.20,216.00 1502.70,218.46 1501.60,220.00 1500.50,221.54 1500.00,224.00"/>
    </edge>
    <edge id=":left0A0.220.00_0" function="internal">
        <lane id=":left0A0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="216.00,296.80 224.00,296.80"/>
        <lane id=":left0A0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="216.00,296.80 218.46,297.30 220.00,298.40 221.54,299.50 224.00,300.00"/>
    </edge>
    <edge id=":right0D0.220.00_0" function="internal">
        <lane id=":right0D0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="1584.00,303.20 1576.00,303.20"/>
        <lane id=":right0D0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="1584.00,303.20 1581.54,302.70 1580.00,301.60 1578.46,300.50 1576.00,300.00"/>
    </edge>
    <edge id=":top0A0.220.00_0" function="internal">
        <lane id=":top0A0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="296.80,384.00 296.80,376.00"/>
        <lane id=":top0A0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="296.80,384.00 297.30,381.54 298.40,380.00 299.50,378.46 300.00,376.00"/>
    </edge>
    <edge id=":top1B0.220.00_0" function="internal">
        <lane id=":top1B0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="696.80,384.00 696.80,376.00"/>
        <lane id=":top1B0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="696.80,384.00 697.30,381.54 698.40,380.00 699.50,378.46 700.00,376.00"/>
    </edge>
    <edge id=":top2C0.220.00_0" function="internal">
        <lane id=":top2C0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="1096.80,384.00 1096.80,376.00"/>
        <lane id=":top2C0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="1096.80,384.00 1097.30,381.54 1098.40,380.00 1099.50,378.46 1100.00,376.00"/>
    </edge>
    <edge id=":top3D0.220.00_0" function="internal">
        <lane id=":top3D0.220.00_0_0" index="0" speed="13.89" length="8.40" shape="1496.80,384.00 1496.80,376.00"/>
        <lane id=":top3D0.220.00_0_1" index="1" speed="13.89" length="8.40" shape="1496.80,384.00 1497.30,381.54 1498.40,380.00 1499.50,378.46 1500.00,376.00"/>
    </edge>

    <edge id="A0B0" from="A0" to="A0B0.320.00" priority="-1" shape="300.00,298.40 620.00,298.40">
        <lane id="A0B0_0" index="0" speed="13.89" length="307.20" shape="308.80,296.80 616.00,296.80"/>
    </edge>
    <edge id="A0B0.320.00" from="A0B0.320.00" to="B0" priority="-1" shape="620.00,301.60 700.00,301.60">
        <lane id="A0B0.320.00_0" index="0" speed="13.89" length="67.20" shape="624.00,296.80 691.20,296.80"/>
        <lane id="A0B0.320.00_1" index="1" speed="13.89" length="67.20" shape="624.00,300.00 691.20,300.00"/>
    </edge>
    <edge id="A0bottom0" from="A0" to="bottom0" priority="-1" shape="298.40,300.00 298.40,0.00">
        <lane id="A0bottom0_0" index="0" speed="13.89" length="291.20" shape="296.80,291.20 296.80,0.00"/>
    </edge>
    <edge id="A0left0" from="A0" to="left0" priority="-1" shape="300.00,301.60 0.00,301.60">
        <lane id="A0left0_0" index="0" speed="13.89" length="291.20" shape="291.20,303.20 0.00,303.20"/>
    </edge>
    <edge id="A0top0" from="A0" to="top0" priority="-1" shape="301.60,300.00 301.60,600.00">
        <lane id="A0top0_0" index="0" speed="13.89" length="291.20" shape="303.20,308.80 303.20,600.00"/>
    </edge>
    <edge id="B0A0" from="B0" to="B0A0.320.00" priority="-1" shape="700.00,301.60 380.00,301.60">
        <lane id="B0A0_0" index="0" speed="13.89" length="307.20" shape="691.20,303.20 384.00,303.20"/>
    </edge>
    <edge id="B0A0.320.00" from="B0A0.320.00" to="A0" priority="-1" shape="380.00,298.40 300.00,298.40">
        <lane id="B0A0.320.00_0" index="0" speed="13.89" length="67.20" shape="376.00,303.20 308.80,303.20"/>
        <lane id="B0A0.320.00_1" index="1" speed="13.89" length="67.20" shape="376.00,300.00 308.80,300.00"/>
    </edge>
    <edge id="B0C0" from="B0" to="B0C0.320.00" priority="-1" shape="700.00,298.40 1020.00,298.40">
        <lane id="B0C0_0" index="0" speed="13.89" length="307.20" shape="708.80,296.80 1016.00,296.80"/>
    </edge>
    <edge id="B0C0.320.00" from="B0C0.320.00" to="C0" priority="-1" shape="1020.00,301.60 1100.00,301.60">
        <lane id="B0C0.320.00_0" index="0" speed="13.89" length="67.20" shape="1024.00,296.80 1091.20,296.80"/>
        <lane id="B0C0.320.00_1" index="1" speed="13.89" length="67.20" shape="1024.00,300.00 1091.20,300.00"/>
    </edge>
    <edge id="B0bottom1" from="B0" to="bottom1" priority="-1" shape="698.40,300.00 698.40,0.00">
        <lane id="B0bottom1_0" index="0" speed="13.89" length="291.20" shape="696.80,291.20 696.80,0.00"/>
    </edge>
    <edge id="B0top1" from="B0" to="top1" priority="-1" shape="701.60,300.00 701.60,600.00">
        <lane id="B0top1_0" index="0" speed="13.89" length="291.20" shape="703.20,308.80 703.20,600.00"/>
    </edge>
    <edge id="C0B0" from="C0" to="C0B0.320.00" priority="-1" shape="1100.00,301.60 780.00,301.60">
        <lane id="C0B0_0" index="0" speed="13.89" length="307.20" shape="1091.20,303.20 784.00,303.20"/>
    </edge>
    <edge id="C0B0.320.00" from="C0B0.320.00" to="B0" priority="-1" shape="780.00,298.40 700.00,298.40">
        <lane id="C0B0.320.00_0" index="0" speed="13.89" length="67.20" shape="776.00,303.20 708.80,303.20"/>
        <lane id="C0B0.320.00_1" index="1" speed="13.89" length="67.20" shape="776.00,300.00 708.80,300.00"/>
    </edge>
    <edge id="C0D0" from="C0" to="C0D0.320.00" priority="-1" shape="1100.00,298.40 1420.00,298.40">
        <lane id="C0D0_0" index="0" speed="13.89" length="307.20" shape="1108.80,296.80 1416.00,296.80"/>
    </edge>
    <edge id="C0D0.320.00" from="C0D0.320.00" to="D0" priority="-1" shape="1420.00,301.60 1500.00,301.60">
        <lane id="C0D0.320.00_0" index="0" speed="13.89" length="67.20" shape="1424.00,296.80 1491.20,296.80"/>
        <lane id="C0D0.320.00_1" index="1" speed="13.89" length="67.20" shape="1424.00,300.00 1491.20,300.00"/>
    </edge>
    <edge id="C0bottom2" from="C0" to="bottom2" priority="-1" shape="1098.40,300.00 1098.40,0.00">
        <lane id="C0bottom2_0" index="0" speed="13.89" length="291.20" shape="1096.80,291.20 1096.80,0.00"/>
    </edge>
    <edge id="C0top2" from="C0" to="top2" priority="-1" shape="1101.60,300.00 1101.60,600.00">
        <lane id="C0top2_0" index="0" speed="13.89" length="291.20" shape="1103.20,308.80 1103.20,600.00"/>
    </edge>
    <edge id="D0C0" from="D0" to="D0C0.320.00" priority="-1" shape="1500.00,301.60 1180.00,301.60">
        <lane id="D0C0_0" index="0" speed="13.89" length="307.20" shape="1491.20,303.20 1184.00,303.20"/>
    </edge>
    <edge id="D0C0.320.00" from="D0C0.320.00" to="C0" priority="-1" shape="1180.00,298.40 1100.00,298.40">
        <lane id="D0C0.320.00_0" index="0" speed="13.89" length="67.20" shape="1176.00,303.20 1108.80,303.20"/>
        <lane id="D0C0.320.00_1" index="1" speed="13.89" length="67.20" shape="1176.00,300.00 1108.80,300.00"/>
    </edge>
    <edge id="D0bottom3" from="D0" to="bottom3" priority="-1" shape="1498.40,300.00 1498.40,0.00">
        <lane id="D0bottom3_0" index="0" speed="13.89" length="291.20" shape="1496.80,291.20 1496.80,0.00"/>
    </edge>
    <edge id="D0right0" from="D0" to="right0" priority="-1" shape="1500.00,298.40 1800.00,298.40">
        <lane id="D0right0_0" index="0" speed="13.89" length="291.20" shape="1508.80,296.80 1800.00,296.80"/>
    </edge>
    <edge id="D0top3" from="D0" to="top3" priority="-1" shape="1501.60,300.00 1501.60,600.00">
        <lane id="D0top3_0" index="0" speed="13.89" length="291.20" shape="1503.20,308.80 1503.20,600.00"/>
    </edge>
    <edge id="bottom0A0" from="bottom0" to="bottom0A0.220.00" priority="-1" shape="301.60,0.00 301.60,220.00">
        <lane id="bottom0A0_0" index="0" speed="13.89" length="216.00" shape="303.20,0.00 303.20,216.00"/>
    </edge>
    <edge id="bottom0A0.220.00" from="bottom0A0.220.00" to="A0" priority="-1" shape="298.40,220.00 298.40,300.00">
        <lane id="bottom0A0.220.00_0" index="0" speed="13.89" length="67.20" shape="303.20,224.00 303.20,291.20"/>
        <lane id="bottom0A0.220.00_1" index="1" speed="13.89" length="67.20" shape="300.00,224.00 300.00,291.20"/>
    </edge>
    <edge id="bottom1B0" from="bottom1" to="bottom1B0.220.00" priority="-1" shape="701.60,0.00 701.60,220.00">
        <lane id="bottom1B0_0" index="0" speed="13.89" length="216.00" shape="703.20,0.00 703.20,216.00"/>
    </edge>
    <edge id="bottom1B0.220.00" from="bottom1B0.220.00" to="B0" priority="-1" shape="698.40,220.00 698.40,300.00">
        <lane id="bottom1B0.220.00_0" index="0" speed="13.89" length="67.20" shape="703.20,224.00 703.20,291.20"/>
        <lane id="bottom1B0.220.00_1" index="1" speed="13.89" length="67.20" shape="700.00,224.00 700.00,291.20"/>
    </edge>
    <edge id="bottom2C0" from="bottom2" to="bottom2C0.220.00" priority="-1" shape="1101.60,0.00 1101.60,220.00">
        <lane id="bottom2C0_0" index="0" speed="13.89" length="216.00" shape="1103.20,0.00 1103.20,216.00"/>
    </edge>
    <edge id="bottom2C0.220.00" from="bottom2C0.220.00" to="C0" priority="-1" shape="1098.40,220.00 1098.40,300.00">
        <lane id="bottom2C0.220.00_0" index="0" speed="13.89" length="67.20" shape="1103.20,224.00 1103.20,291.20"/>
        <lane id="bottom2C0.220.00_1" index="1" speed="13.89" length="67.20" shape="1100.00,224.00 1100.00,291.20"/>
    </edge>
    <edge id="bottom3D0" from="bottom3" to="bottom3D0.220.00" priority="-1" shape="1501.60,0.00 1501.60,220.00">
        <lane id="bottom3D0_0" index="0" speed="13.89" length="216.00" shape="1503.20,0.00 1503.20,216.00"/>
    </edge>
    <edge id="bottom3D0.220.00" from="bottom3D0.220.00" to="D0" priority="-1" shape="1498.40,220.00 1498.40,300.00">
        <lane id="bottom3D0.220.00_0" index="0" speed="13.89" length="67.20" shape="1503.20,224.00 1503.20,291.20"/>
        <lane id="bottom3D0.220.00_1" index="1" speed="13.89" length="67.20" shape="1500.00,224.00 1500.00,291.20"/>
    </edge>
    <edge id="left0A0" from="left0" to="left0A0.220.00" priority="-1" shape="0.00,298.40 220.00,298.40">
        <lane id="left0A0_0" index="0" speed="13.89" length="216.00" shape="0.00,296.80 216.00,296.80"/>
    </edge>
    <edge id="left0A0.220.00" from="left0A0.220.00" to="A0" priority="-1" shape="220.00,301.60 300.00,301.60">
        <lane id="left0A0.220.00_0" index="0" speed="13.89" length="67.20" shape="224.00,296.80 291.20,296.80"/>
        <lane id="left0A0.220.00_1" index="1" speed="13.89" length="67.20" shape="224.00,300.00 291.20,300.00"/>
    </edge>
    <edge id="right0D0" from="right0" to="right0D0.220.00" priority="-1" shape="1800.00,301.60 1580.00,301.60">
        <lane id="right0D0_0" index="0" speed="13.89" length="216.00" shape="1800.00,303.20 1584.00,303.20"/>
    </edge>
    <edge id="right0D0.220.00" from="right0D0.220.00" to="D0" priority="-1" shape="1580.00,298.40 1500.00,298.40">
        <lane id="right0D0.220.00_0" index="0" speed="13.89" length="67.20" shape="1576.00,303.20 1508.80,303.20"/>
        <lane id="right0D0.220.00_1" index="1" speed="13.89" length="67.20" shape="1576.00,300.00 1508.80,300.00"/>
    </edge>
    <edge id="top0A0" from="top0" to="top0A0.220.00" priority="-1" shape="298.40,600.00 298.40,380.00">
        <lane id="top0A0_0" index="0" speed="13.89" length="216.00" shape="296.80,600.00 296.80,384.00"/>
    </edge>
    <edge id="top0A0.220.00" from="top0A0.220.00" to="A0" priority="-1" shape="301.60,380.00 301.60,300.00">
        <lane id="top0A0.220.00_0" index="0" speed="13.89" length="67.20" shape="296.80,376.00 296.80,308.80"/>
        <lane id="top0A0.220.00_1" index="1" speed="13.89" length="67.20" shape="300.00,376.00 300.00,308.80"/>
    </edge>
    <edge id="top1B0" from="top1" to="top1B0.220.00" priority="-1" shape="698.40,600.00 698.40,380.00">
        <lane id="top1B0_0" index="0" speed="13.89" length="216.00" shape="696.80,600.00 696.80,384.00"/>
    </edge>
    <edge id="top1B0.220.00" from="top1B0.220.00" to="B0" priority="-1" shape="701.60,380.00 701.60,300.00">
        <lane id="top1B0.220.00_0" index="0" speed="13.89" length="67.20" shape="696.80,376.00 696.80,308.80"/>
        <lane id="top1B0.220.00_1" index="1" speed="13.89" length="67.20" shape="700.00,376.00 700.00,308.80"/>
    </edge>
    <edge id="top2C0" from="top2" to="top2C0.220.00" priority="-1" shape="1098.40,600.00 1098.40,380.00">
        <lane id="top2C0_0" index="0" speed="13.89" length="216.00" shape="1096.80,600.00 1096.80,384.00"/>
    </edge>
    <edge id="top2C0.220.00" from="top2C0.220.00" to="C0" priority="-1" shape="1101.60,380.00 1101.60,300.00">
        <lane id="top2C0.220.00_0" index="0" speed="13.89" length="67.20" shape="1096.80,376.00 1096.80,308.80"/>
        <lane id="top2C0.220.00_1" index="1" speed="13.89" length="67.20" shape="1100.00,376.00 1100.00,308.80"/>
    </edge>
    <edge id="top3D0" from="top3" to="top3D0.220.00" priority="-1" shape="1498.40,600.00 1498.40,380.00">
        <lane id="top3D0_0" index="0" speed="13.89" length="216.00" shape="1496.80,600.00 1496.80,384.00"/>
    </edge>
    <edge id="top3D0.220.00" from="top3D0.220.00" to="D0" priority="-1" shape="1501.60,380.00 1501.60,300.00">
        <lane id="top3D0.220.00_0" index="0" speed="13.89" length="67.20" shape="1496.80,376.00 1496.80,308.80"/>
        <lane id="top3D0.220.00_1" index="1" speed="13.89" length="67.20" shape="1500.00,376.00 1500.00,308.80"/>
    </edge>

    <tlLogic id="A0" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B0" type="static" programID="0" offset="30">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C0" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D0" type="static" programID="0" offset="30">
        <phase duration="27" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="27" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>

    <junction id="A0" type="traffic_light" x="300.00" y="300.00" incLanes="top0A0.220.00_0 top0A0.220.00_1 B0A0.320.00_0 B0A0.320.00_1 bottom0A0.220.00_0 bottom0A0.220.00_1 left0A0.220.00_0 left0A0.220.00_1" intLanes=":A0_0_0 :A0_1_0 :A0_12_0 :A0_3_0 :A0_4_0 :A0_13_0 :A0_6_0 :A0_7_0 :A0_14_0 :A0_9_0 :A0_10_0 :A0_15_0" shape="295.20,308.80 304.80,308.80 305.24,306.58 305.80,305.80 306.58,305.24 307.58,304.91 308.80,304.80 308.80,295.20 306.58,294.76 305.80,294.20 305.24,293.42 304.91,292.42 304.80,291.20 295.20,291.20 294.76,293.42 294.20,294.20 293.42,294.76 292.42,295.09 291.20,295.20 291.20,304.80 293.42,305.24 294.20,305.80 294.76,306.58 295.09,307.58">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="011110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="1"/>
    </junction>
    <junction id="A0B0.320.00" type="priority" x="620.00" y="300.00" incLanes="A0B0_0" intLanes=":A0B0.320.00_0_0 :A0B0.320.00_0_1" shape="624.00,301.60 624.00,295.20 616.00,295.20 616.00,298.40 619.03,299.23 620.97,300.77 622.21,301.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="B0" type="traffic_light" x="700.00" y="300.00" incLanes="top1B0.220.00_0 top1B0.220.00_1 C0B0.320.00_0 C0B0.320.00_1 bottom1B0.220.00_0 bottom1B0.220.00_1 A0B0.320.00_0 A0B0.320.00_1" intLanes=":B0_0_0 :B0_1_0 :B0_12_0 :B0_3_0 :B0_4_0 :B0_13_0 :B0_6_0 :B0_7_0 :B0_14_0 :B0_9_0 :B0_10_0 :B0_15_0" shape="695.20,308.80 704.80,308.80 705.24,306.58 705.80,305.80 706.58,305.24 707.58,304.91 708.80,304.80 708.80,295.20 706.58,294.76 705.80,294.20 705.24,293.42 704.91,292.42 704.80,291.20 695.20,291.20 694.76,293.42 694.20,294.20 693.42,294.76 692.42,295.09 691.20,295.20 691.20,304.80 693.42,305.24 694.20,305.80 694.76,306.58 695.09,307.58">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="011110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="1"/>
    </junction>
    <junction id="B0A0.320.00" type="priority" x="380.00" y="300.00" incLanes="B0A0_0" intLanes=":B0A0.320.00_0_0 :B0A0.320.00_0_1" shape="384.00,304.80 384.00,301.60 380.97,300.77 379.03,299.23 377.79,298.64 376.00,298.40 376.00,304.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="B0C0.320.00" type="priority" x="1020.00" y="300.00" incLanes="B0C0_0" intLanes=":B0C0.320.00_0_0 :B0C0.320.00_0_1" shape="1024.00,301.60 1024.00,295.20 1016.00,295.20 1016.00,298.40 1019.03,299.23 1020.97,300.77 1022.21,301.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="C0" type="traffic_light" x="1100.00" y="300.00" incLanes="top2C0.220.00_0 top2C0.220.00_1 D0C0.320.00_0 D0C0.320.00_1 bottom2C0.220.00_0 bottom2C0.220.00_1 B0C0.320.00_0 B0C0.320.00_1" intLanes=":C0_0_0 :C0_1_0 :C0_12_0 :C0_3_0 :C0_4_0 :C0_13_0 :C0_6_0 :C0_7_0 :C0_14_0 :C0_9_0 :C0_10_0 :C0_15_0" shape="1095.20,308.80 1104.80,308.80 1105.24,306.58 1105.80,305.80 1106.58,305.24 1107.58,304.91 1108.80,304.80 1108.80,295.20 1106.58,294.76 1105.80,294.20 1105.24,293.42 1104.91,292.42 1104.80,291.20 1095.20,291.20 1094.76,293.42 1094.20,294.20 1093.42,294.76 1092.42,295.09 1091.20,295.20 1091.20,304.80 1093.42,305.24 1094.20,305.80 1094.76,306.58 1095.09,307.58">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="011110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="1"/>
    </junction>
    <junction id="C0B0.320.00" type="priority" x="780.00" y="300.00" incLanes="C0B0_0" intLanes=":C0B0.320.00_0_0 :C0B0.320.00_0_1" shape="784.00,304.80 784.00,301.60 780.97,300.77 779.03,299.23 777.79,298.64 776.00,298.40 776.00,304.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="C0D0.320.00" type="priority" x="1420.00" y="300.00" incLanes="C0D0_0" intLanes=":C0D0.320.00_0_0 :C0D0.320.00_0_1" shape="1424.00,301.60 1424.00,295.20 1416.00,295.20 1416.00,298.40 1419.03,299.23 1420.97,300.77 1422.21,301.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="D0" type="traffic_light" x="1500.00" y="300.00" incLanes="top3D0.220.00_0 top3D0.220.00_1 right0D0.220.00_0 right0D0.220.00_1 bottom3D0.220.00_0 bottom3D0.220.00_1 C0D0.320.00_0 C0D0.320.00_1" intLanes=":D0_0_0 :D0_1_0 :D0_12_0 :D0_3_0 :D0_4_0 :D0_13_0 :D0_6_0 :D0_7_0 :D0_14_0 :D0_9_0 :D0_10_0 :D0_15_0" shape="1495.20,308.80 1504.80,308.80 1505.24,306.58 1505.80,305.80 1506.58,305.24 1507.58,304.91 1508.80,304.80 1508.80,295.20 1506.58,294.76 1505.80,294.20 1505.24,293.42 1504.91,292.42 1504.80,291.20 1495.20,291.20 1494.76,293.42 1494.20,294.20 1493.42,294.76 1492.42,295.09 1491.20,295.20 1491.20,304.80 1493.42,305.24 1494.20,305.80 1494.76,306.58 1495.09,307.58">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110011110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="011110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110011110" cont="1"/>
    </junction>
    <junction id="D0C0.320.00" type="priority" x="1180.00" y="300.00" incLanes="D0C0_0" intLanes=":D0C0.320.00_0_0 :D0C0.320.00_0_1" shape="1184.00,304.80 1184.00,301.60 1180.97,300.77 1179.03,299.23 1177.79,298.64 1176.00,298.40 1176.00,304.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom0" type="dead_end" x="300.00" y="0.00" incLanes="A0bottom0_0" intLanes="" shape="301.60,0.00 295.20,0.00 298.40,0.00" fringe="outer"/>
    <junction id="bottom0A0.220.00" type="priority" x="300.00" y="220.00" incLanes="bottom0A0_0" intLanes=":bottom0A0.220.00_0_0 :bottom0A0.220.00_0_1" shape="298.40,224.00 304.80,224.00 304.80,216.00 301.60,216.00 300.77,219.03 299.23,220.97 298.64,222.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom1" type="dead_end" x="700.00" y="0.00" incLanes="B0bottom1_0" intLanes="" shape="701.60,0.00 695.20,0.00 698.40,0.00" fringe="outer"/>
    <junction id="bottom1B0.220.00" type="priority" x="700.00" y="220.00" incLanes="bottom1B0_0" intLanes=":bottom1B0.220.00_0_0 :bottom1B0.220.00_0_1" shape="698.40,224.00 704.80,224.00 704.80,216.00 701.60,216.00 700.77,219.03 699.23,220.97 698.64,222.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom2" type="dead_end" x="1100.00" y="0.00" incLanes="C0bottom2_0" intLanes="" shape="1101.60,0.00 1095.20,0.00 1098.40,0.00" fringe="outer"/>
    <junction id="bottom2C0.220.00" type="priority" x="1100.00" y="220.00" incLanes="bottom2C0_0" intLanes=":bottom2C0.220.00_0_0 :bottom2C0.220.00_0_1" shape="1098.40,224.00 1104.80,224.00 1104.80,216.00 1101.60,216.00 1100.77,219.03 1099.23,220.97 1098.64,222.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom3" type="dead_end" x="1500.00" y="0.00" incLanes="D0bottom3_0" intLanes="" shape="1501.60,0.00 1495.20,0.00 1498.40,0.00" fringe="outer"/>
    <junction id="bottom3D0.220.00" type="priority" x="1500.00" y="220.00" incLanes="bottom3D0_0" intLanes=":bottom3D0.220.00_0_0 :bottom3D0.220.00_0_1" shape="1498.40,224.00 1504.80,224.00 1504.80,216.00 1501.60,216.00 1500.77,219.03 1499.23,220.97 1498.64,222.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="left0" type="dead_end" x="0.00" y="300.00" incLanes="A0left0_0" intLanes="" shape="0.00,298.40 0.00,304.80 0.00,301.60" fringe="outer"/>
    <junction id="left0A0.220.00" type="priority" x="220.00" y="300.00" incLanes="left0A0_0" intLanes=":left0A0.220.00_0_0 :left0A0.220.00_0_1" shape="224.00,301.60 224.00,295.20 216.00,295.20 216.00,298.40 219.03,299.23 220.97,300.77 222.21,301.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="right0" type="dead_end" x="1800.00" y="300.00" incLanes="D0right0_0" intLanes="" shape="1800.00,301.60 1800.00,295.20 1800.00,298.40" fringe="outer"/>
    <junction id="right0D0.220.00" type="priority" x="1580.00" y="300.00" incLanes="right0D0_0" intLanes=":right0D0.220.00_0_0 :right0D0.220.00_0_1" shape="1584.00,304.80 1584.00,301.60 1580.97,300.77 1579.03,299.23 1577.79,298.64 1576.00,298.40 1576.00,304.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top0" type="dead_end" x="300.00" y="600.00" incLanes="A0top0_0" intLanes="" shape="298.40,600.00 304.80,600.00 301.60,600.00" fringe="outer"/>
    <junction id="top0A0.220.00" type="priority" x="300.00" y="380.00" incLanes="top0A0_0" intLanes=":top0A0.220.00_0_0 :top0A0.220.00_0_1" shape="295.20,384.00 298.40,384.00 299.23,380.97 300.77,379.03 301.36,377.79 301.60,376.00 295.20,376.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top1" type="dead_end" x="700.00" y="600.00" incLanes="B0top1_0" intLanes="" shape="698.40,600.00 704.80,600.00 701.60,600.00" fringe="outer"/>
    <junction id="top1B0.220.00" type="priority" x="700.00" y="380.00" incLanes="top1B0_0" intLanes=":top1B0.220.00_0_0 :top1B0.220.00_0_1" shape="695.20,384.00 698.40,384.00 699.23,380.97 700.77,379.03 701.36,377.79 701.60,376.00 695.20,376.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top2" type="dead_end" x="1100.00" y="600.00" incLanes="C0top2_0" intLanes="" shape="1098.40,600.00 1104.80,600.00 1101.60,600.00" fringe="outer"/>
    <junction id="top2C0.220.00" type="priority" x="1100.00" y="380.00" incLanes="top2C0_0" intLanes=":top2C0.220.00_0_0 :top2C0.220.00_0_1" shape="1095.20,384.00 1098.40,384.00 1099.23,380.97 1100.77,379.03 1101.36,377.79 1101.60,376.00 1095.20,376.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top3" type="dead_end" x="1500.00" y="600.00" incLanes="D0top3_0" intLanes="" shape="1498.40,600.00 1504.80,600.00 1501.60,600.00" fringe="outer"/>
    <junction id="top3D0.220.00" type="priority" x="1500.00" y="380.00" incLanes="top3D0_0" intLanes=":top3D0.220.00_0_0 :top3D0.220.00_0_1" shape="1495.20,384.00 1498.40,384.00 1499.23,380.97 1500.77,379.03 1501.36,377.79 1501.60,376.00 1495.20,376.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>

    <junction id=":A0_12_0" type="internal" x="300.66" y="303.29" incLanes=":A0_2_0 bottom0A0.220.00_0" intLanes=":A0_4_0 :A0_5_0 :A0_6_0 :A0_7_0 :A0_10_0 :A0_11_0"/>
    <junction id=":A0_13_0" type="internal" x="303.29" y="299.34" incLanes=":A0_5_0 left0A0.220.00_0" intLanes=":A0_1_0 :A0_2_0 :A0_7_0 :A0_8_0 :A0_9_0 :A0_10_0"/>
    <junction id=":A0_14_0" type="internal" x="299.34" y="296.71" incLanes=":A0_8_0 top0A0.220.00_0" intLanes=":A0_0_0 :A0_1_0 :A0_4_0 :A0_5_0 :A0_10_0 :A0_11_0"/>
    <junction id=":A0_15_0" type="internal" x="296.71" y="300.66" incLanes=":A0_11_0 B0A0.320.00_0" intLanes=":A0_1_0 :A0_2_0 :A0_3_0 :A0_4_0 :A0_7_0 :A0_8_0"/>
    <junction id=":B0_12_0" type="internal" x="700.66" y="303.29" incLanes=":B0_2_0 bottom1B0.220.00_0" intLanes=":B0_4_0 :B0_5_0 :B0_6_0 :B0_7_0 :B0_10_0 :B0_11_0"/>
    <junction id=":B0_13_0" type="internal" x="703.29" y="299.34" incLanes=":B0_5_0 A0B0.320.00_0" intLanes=":B0_1_0 :B0_2_0 :B0_7_0 :B0_8_0 :B0_9_0 :B0_10_0"/>
    <junction id=":B0_14_0" type="internal" x="699.34" y="296.71" incLanes=":B0_8_0 top1B0.220.00_0" intLanes=":B0_0_0 :B0_1_0 :B0_4_0 :B0_5_0 :B0_10_0 :B0_11_0"/>
    <junction id=":B0_15_0" type="internal" x="696.71" y="300.66" incLanes=":B0_11_0 C0B0.320.00_0" intLanes=":B0_1_0 :B0_2_0 :B0_3_0 :B0_4_0 :B0_7_0 :B0_8_0"/>
    <junction id=":C0_12_0" type="internal" x="1100.66" y="303.29" incLanes=":C0_2_0 bottom2C0.220.00_0" intLanes=":C0_4_0 :C0_5_0 :C0_6_0 :C0_7_0 :C0_10_0 :C0_11_0"/>
    <junction id=":C0_13_0" type="internal" x="1103.29" y="299.34" incLanes=":C0_5_0 B0C0.320.00_0" intLanes=":C0_1_0 :C0_2_0 :C0_7_0 :C0_8_0 :C0_9_0 :C0_10_0"/>
    <junction id=":C0_14_0" type="internal" x="1099.34" y="296.71" incLanes=":C0_8_0 top2C0.220.00_0" intLanes=":C0_0_0 :C0_1_0 :C0_4_0 :C0_5_0 :C0_10_0 :C0_11_0"/>
    <junction id=":C0_15_0" type="internal" x="1096.71" y="300.66" incLanes=":C0_11_0 D0C0.320.00_0" intLanes=":C0_1_0 :C0_2_0 :C0_3_0 :C0_4_0 :C0_7_0 :C0_8_0"/>
    <junction id=":D0_12_0" type="internal" x="1500.66" y="303.29" incLanes=":D0_2_0 bottom3D0.220.00_0" intLanes=":D0_4_0 :D0_5_0 :D0_6_0 :D0_7_0 :D0_10_0 :D0_11_0"/>
    <junction id=":D0_13_0" type="internal" x="1503.29" y="299.34" incLanes=":D0_5_0 C0D0.320.00_0" intLanes=":D0_1_0 :D0_2_0 :D0_7_0 :D0_8_0 :D0_9_0 :D0_10_0"/>
    <junction id=":D0_14_0" type="internal" x="1499.34" y="296.71" incLanes=":D0_8_0 top3D0.220.00_0" intLanes=":D0_0_0 :D0_1_0 :D0_4_0 :D0_5_0 :D0_10_0 :D0_11_0"/>
    <junction id=":D0_15_0" type="internal" x="1496.71" y="300.66" incLanes=":D0_11_0 right0D0.220.00_0" intLanes=":D0_1_0 :D0_2_0 :D0_3_0 :D0_4_0 :D0_7_0 :D0_8_0"/>

    <connection from="A0B0" to="A0B0.320.00" fromLane="0" toLane="0" via=":A0B0.320.00_0_0" dir="s" state="M"/>
    <connection from="A0B0" to="A0B0.320.00" fromLane="0" toLane="1" via=":A0B0.320.00_0_1" dir="s" state="M"/>
    <connection from="A0B0.320.00" to="B0bottom1" fromLane="0" toLane="0" via=":B0_9_0" tl="B0" linkIndex="9" dir="r" state="o"/>
    <connection from="A0B0.320.00" to="B0C0" fromLane="0" toLane="0" via=":B0_10_0" tl="B0" linkIndex="10" dir="s" state="o"/>
    <connection from="A0B0.320.00" to="B0top1" fromLane="1" toLane="0" via=":B0_11_0" tl="B0" linkIndex="11" dir="l" state="o"/>
    <connection from="B0A0" to="B0A0.320.00" fromLane="0" toLane="0" via=":B0A0.320.00_0_0" dir="s" state="M"/>
    <connection from="B0A0" to="B0A0.320.00" fromLane="0" toLane="1" via=":B0A0.320.00_0_1" dir="s" state="M"/>
    <connection from="B0A0.320.00" to="A0top0" fromLane="0" toLane="0" via=":A0_3_0" tl="A0" linkIndex="3" dir="r" state="o"/>
    <connection from="B0A0.320.00" to="A0left0" fromLane="0" toLane="0" via=":A0_4_0" tl="A0" linkIndex="4" dir="s" state="o"/>
    <connection from="B0A0.320.00" to="A0bottom0" fromLane="1" toLane="0" via=":A0_5_0" tl="A0" linkIndex="5" dir="l" state="o"/>
    <connection from="B0C0" to="B0C0.320.00" fromLane="0" toLane="0" via=":B0C0.320.00_0_0" dir="s" state="M"/>
    <connection from="B0C0" to="B0C0.320.00" fromLane="0" toLane="1" via=":B0C0.320.00_0_1" dir="s" state="M"/>
    <connection from="B0C0.320.00" to="C0bottom2" fromLane="0" toLane="0" via=":C0_9_0" tl="C0" linkIndex="9" dir="r" state="o"/>
    <connection from="B0C0.320.00" to="C0D0" fromLane="0" toLane="0" via=":C0_10_0" tl="C0" linkIndex="10" dir="s" state="o"/>
    <connection from="B0C0.320.00" to="C0top2" fromLane="1" toLane="0" via=":C0_11_0" tl="C0" linkIndex="11" dir="l" state="o"/>
    <connection from="C0B0" to="C0B0.320.00" fromLane="0" toLane="0" via=":C0B0.320.00_0_0" dir="s" state="M"/>
    <connection from="C0B0" to="C0B0.320.00" fromLane="0" toLane="1" via=":C0B0.320.00_0_1" dir="s" state="M"/>
    <connection from="C0B0.320.00" to="B0top1" fromLane="0" toLane="0" via=":B0_3_0" tl="B0" linkIndex="3" dir="r" state="o"/>
    <connection from="C0B0.320.00" to="B0A0" fromLane="0" toLane="0" via=":B0_4_0" tl="B0" linkIndex="4" dir="s" state="o"/>
    <connection from="C0B0.320.00" to="B0bottom1" fromLane="1" toLane="0" via=":B0_5_0" tl="B0" linkIndex="5" dir="l" state="o"/>
    <connection from="C0D0" to="C0D0.320.00" fromLane="0" toLane="0" via=":C0D0.320.00_0_0" dir="s" state="M"/>
    <connection from="C0D0" to="C0D0.320.00" fromLane="0" toLane="1" via=":C0D0.320.00_0_1" dir="s" state="M"/>
    <connection from="C0D0.320.00" to="D0bottom3" fromLane="0" toLane="0" via=":D0_9_0" tl="D0" linkIndex="9" dir="r" state="o"/>
    <connection from="C0D0.320.00" to="D0right0" fromLane="0" toLane="0" via=":D0_10_0" tl="D0" linkIndex="10" dir="s" state="o"/>
    <connection from="C0D0.320.00" to="D0top3" fromLane="1" toLane="0" via=":D0_11_0" tl="D0" linkIndex="11" dir="l" state="o"/>
    <connection from="D0C0" to="D0C0.320.00" fromLane="0" toLane="0" via=":D0C0.320.00_0_0" dir="s" state="M"/>
    <connection from="D0C0" to="D0C0.320.00" fromLane="0" toLane="1" via=":D0C0.320.00_0_1" dir="s" state="M"/>
    <connection from="D0C0.320.00" to="C0top2" fromLane="0" toLane="0" via=":C0_3_0" tl="C0" linkIndex="3" dir="r" state="o"/>
    <connection from="D0C0.320.00" to="C0B0" fromLane="0" toLane="0" via=":C0_4_0" tl="C0" linkIndex="4" dir="s" state="o"/>
    <connection from="D0C0.320.00" to="C0bottom2" fromLane="1" toLane="0" via=":C0_5_0" tl="C0" linkIndex="5" dir="l" state="o"/>
    <connection from="bottom0A0" to="bottom0A0.220.00" fromLane="0" toLane="0" via=":bottom0A0.220.00_0_0" dir="s" state="M"/>
    <connection from="bottom0A0" to="bottom0A0.220.00" fromLane="0" toLane="1" via=":bottom0A0.220.00_0_1" dir="s" state="M"/>
    <connection from="bottom0A0.220.00" to="A0B0" fromLane="0" toLane="0" via=":A0_6_0" tl="A0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom0A0.220.00" to="A0top0" fromLane="0" toLane="0" via=":A0_7_0" tl="A0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom0A0.220.00" to="A0left0" fromLane="1" toLane="0" via=":A0_8_0" tl="A0" linkIndex="8" dir="l" state="o"/>
    <connection from="bottom1B0" to="bottom1B0.220.00" fromLane="0" toLane="0" via=":bottom1B0.220.00_0_0" dir="s" state="M"/>
    <connection from="bottom1B0" to="bottom1B0.220.00" fromLane="0" toLane="1" via=":bottom1B0.220.00_0_1" dir="s" state="M"/>
    <connection from="bottom1B0.220.00" to="B0C0" fromLane="0" toLane="0" via=":B0_6_0" tl="B0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom1B0.220.00" to="B0top1" fromLane="0" toLane="0" via=":B0_7_0" tl="B0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom1B0.220.00" to="B0A0" fromLane="1" toLane="0" via=":B0_8_0" tl="B0" linkIndex="8" dir="l" state="o"/>
    <connection from="bottom2C0" to="bottom2C0.220.00" fromLane="0" toLane="0" via=":bottom2C0.220.00_0_0" dir="s" state="M"/>
    <connection from="bottom2C0" to="bottom2C0.220.00" fromLane="0" toLane="1" via=":bottom2C0.220.00_0_1" dir="s" state="M"/>
    <connection from="bottom2C0.220.00" to="C0D0" fromLane="0" toLane="0" via=":C0_6_0" tl="C0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom2C0.220.00" to="C0top2" fromLane="0" toLane="0" via=":C0_7_0" tl="C0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom2C0.220.00" to="C0B0" fromLane="1" toLane="0" via=":C0_8_0" tl="C0" linkIndex="8" dir="l" state="o"/>
    <connection from="bottom3D0" to="bottom3D0.220.00" fromLane="0" toLane="0" via=":bottom3D0.220.00_0_0" dir="s" state="M"/>
    <connection from="bottom3D0" to="bottom3D0.220.00" fromLane="0" toLane="1" via=":bottom3D0.220.00_0_1" dir="s" state="M"/>
    <connection from="bottom3D0.220.00" to="D0right0" fromLane="0" toLane="0" via=":D0_6_0" tl="D0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom3D0.220.00" to="D0top3" fromLane="0" toLane="0" via=":D0_7_0" tl="D0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom3D0.220.00" to="D0C0" fromLane="1" toLane="0" via=":D0_8_0" tl="D0" linkIndex="8" dir="l" state="o"/>
    <connection from="left0A0" to="left0A0.220.00" fromLane="0" toLane="0" via=":left0A0.220.00_0_0" dir="s" state="M"/>
    <connection from="left0A0" to="left0A0.220.00" fromLane="0" toLane="1" via=":left0A0.220.00_0_1" dir="s" state="M"/>
    <connection from="left0A0.220.00" to="A0bottom0" fromLane="0" toLane="0" via=":A0_9_0" tl="A0" linkIndex="9" dir="r" state="o"/>
    <connection from="left0A0.220.00" to="A0B0" fromLane="0" toLane="0" via=":A0_10_0" tl="A0" linkIndex="10" dir="s" state="o"/>
    <connection from="left0A0.220.00" to="A0top0" fromLane="1" toLane="0" via=":A0_11_0" tl="A0" linkIndex="11" dir="l" state="o"/>
    <connection from="right0D0" to="right0D0.220.00" fromLane="0" toLane="0" via=":right0D0.220.00_0_0" dir="s" state="M"/>
    <connection from="right0D0" to="right0D0.220.00" fromLane="0" toLane="1" via=":right0D0.220.00_0_1" dir="s" state="M"/>
    <connection from="right0D0.220.00" to="D0top3" fromLane="0" toLane="0" via=":D0_3_0" tl="D0" linkIndex="3" dir="r" state="o"/>
    <connection from="right0D0.220.00" to="D0C0" fromLane="0" toLane="0" via=":D0_4_0" tl="D0" linkIndex="4" dir="s" state="o"/>
    <connection from="right0D0.220.00" to="D0bottom3" fromLane="1" toLane="0" via=":D0_5_0" tl="D0" linkIndex="5" dir="l" state="o"/>
    <connection from="top0A0" to="top0A0.220.00" fromLane="0" toLane="0" via=":top0A0.220.00_0_0" dir="s" state="M"/>
    <connection from="top0A0" to="top0A0.220.00" fromLane="0" toLane="1" via=":top0A0.220.00_0_1" dir="s" state="M"/>
    <connection from="top0A0.220.00" to="A0left0" fromLane="0" toLane="0" via=":A0_0_0" tl="A0" linkIndex="0" dir="r" state="O"/>
    <connection from="top0A0.220.00" to="A0bottom0" fromLane="0" toLane="0" via=":A0_1_0" tl="A0" linkIndex="1" dir="s" state="O"/>
    <connection from="top0A0.220.00" to="A0B0" fromLane="1" toLane="0" via=":A0_2_0" tl="A0" linkIndex="2" dir="l" state="o"/>
    <connection from="top1B0" to="top1B0.220.00" fromLane="0" toLane="0" via=":top1B0.220.00_0_0" dir="s" state="M"/>
    <connection from="top1B0" to="top1B0.220.00" fromLane="0" toLane="1" via=":top1B0.220.00_0_1" dir="s" state="M"/>
    <connection from="top1B0.220.00" to="B0A0" fromLane="0" toLane="0" via=":B0_0_0" tl="B0" linkIndex="0" dir="r" state="O"/>
    <connection from="top1B0.220.00" to="B0bottom1" fromLane="0" toLane="0" via=":B0_1_0" tl="B0" linkIndex="1" dir="s" state="O"/>
    <connection from="top1B0.220.00" to="B0C0" fromLane="1" toLane="0" via=":B0_2_0" tl="B0" linkIndex="2" dir="l" state="o"/>
    <connection from="top2C0" to="top2C0.220.00" fromLane="0" toLane="0" via=":top2C0.220.00_0_0" dir="s" state="M"/>
    <connection from="top2C0" to="top2C0.220.00" fromLane="0" toLane="1" via=":top2C0.220.00_0_1" dir="s" state="M"/>
    <connection from="top2C0.220.00" to="C0B0" fromLane="0" toLane="0" via=":C0_0_0" tl="C0" linkIndex="0" dir="r" state="O"/>
    <connection from="top2C0.220.00" to="C0bottom2" fromLane="0" toLane="0" via=":C0_1_0" tl="C0" linkIndex="1" dir="s" state="O"/>
    <connection from="top2C0.220.00" to="C0D0" fromLane="1" toLane="0" via=":C0_2_0" tl="C0" linkIndex="2" dir="l" state="o"/>
    <connection from="top3D0" to="top3D0.220.00" fromLane="0" toLane="0" via=":top3D0.220.00_0_0" dir="s" state="M"/>
    <connection from="top3D0" to="top3D0.220.00" fromLane="0" toLane="1" via=":top3D0.220.00_0_1" dir="s" state="M"/>
    <connection from="top3D0.220.00" to="D0C0" fromLane="0" toLane="0" via=":D0_0_0" tl="D0" linkIndex="0" dir="r" state="O"/>
    <connection from="top3D0.220.00" to="D0bottom3" fromLane="0" toLane="0" via=":D0_1_0" tl="D0" linkIndex="1" dir="s" state="O"/>
    <connection from="top3D0.220.00" to="D0right0" fromLane="1" toLane="0" via=":D0_2_0" tl="D0" linkIndex="2" dir="l" state="o"/>

    <connection from=":A0_0" to="A0left0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A0_1" to="A0bottom0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_2" to="A0B0" fromLane="0" toLane="0" via=":A0_12_0" dir="l" state="m"/>
    <connection from=":A0_12" to="A0B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A0_3" to="A0top0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A0_4" to="A0left0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_5" to="A0bottom0" fromLane="0" toLane="0" via=":A0_13_0" dir="l" state="m"/>
    <connection from=":A0_13" to="A0bottom0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A0_6" to="A0B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A0_7" to="A0top0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_8" to="A0left0" fromLane="0" toLane="0" via=":A0_14_0" dir="l" state="m"/>
    <connection from=":A0_14" to="A0left0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A0_9" to="A0bottom0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A0_10" to="A0B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0_11" to="A0top0" fromLane="0" toLane="0" via=":A0_15_0" dir="l" state="m"/>
    <connection from=":A0_15" to="A0top0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A0B0.320.00_0" to="A0B0.320.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0B0.320.00_0" to="A0B0.320.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B0_0" to="B0A0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_1" to="B0bottom1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_2" to="B0C0" fromLane="0" toLane="0" via=":B0_12_0" dir="l" state="m"/>
    <connection from=":B0_12" to="B0C0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B0_3" to="B0top1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_4" to="B0A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_5" to="B0bottom1" fromLane="0" toLane="0" via=":B0_13_0" dir="l" state="m"/>
    <connection from=":B0_13" to="B0bottom1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B0_6" to="B0C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_7" to="B0top1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_8" to="B0A0" fromLane="0" toLane="0" via=":B0_14_0" dir="l" state="m"/>
    <connection from=":B0_14" to="B0A0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B0_9" to="B0bottom1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_10" to="B0C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_11" to="B0top1" fromLane="0" toLane="0" via=":B0_15_0" dir="l" state="m"/>
    <connection from=":B0_15" to="B0top1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B0A0.320.00_0" to="B0A0.320.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0A0.320.00_0" to="B0A0.320.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B0C0.320.00_0" to="B0C0.320.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0C0.320.00_0" to="B0C0.320.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C0_0" to="C0B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_1" to="C0bottom2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_2" to="C0D0" fromLane="0" toLane="0" via=":C0_12_0" dir="l" state="m"/>
    <connection from=":C0_12" to="C0D0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C0_3" to="C0top2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_4" to="C0B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_5" to="C0bottom2" fromLane="0" toLane="0" via=":C0_13_0" dir="l" state="m"/>
    <connection from=":C0_13" to="C0bottom2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C0_6" to="C0D0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_7" to="C0top2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_8" to="C0B0" fromLane="0" toLane="0" via=":C0_14_0" dir="l" state="m"/>
    <connection from=":C0_14" to="C0B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C0_9" to="C0bottom2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_10" to="C0D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_11" to="C0top2" fromLane="0" toLane="0" via=":C0_15_0" dir="l" state="m"/>
    <connection from=":C0_15" to="C0top2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C0B0.320.00_0" to="C0B0.320.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0B0.320.00_0" to="C0B0.320.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C0D0.320.00_0" to="C0D0.320.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0D0.320.00_0" to="C0D0.320.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D0_0" to="D0C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D0_1" to="D0bottom3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0_2" to="D0right0" fromLane="0" toLane="0" via=":D0_12_0" dir="l" state="m"/>
    <connection from=":D0_12" to="D0right0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D0_3" to="D0top3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D0_4" to="D0C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0_5" to="D0bottom3" fromLane="0" toLane="0" via=":D0_13_0" dir="l" state="m"/>
    <connection from=":D0_13" to="D0bottom3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D0_6" to="D0right0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D0_7" to="D0top3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0_8" to="D0C0" fromLane="0" toLane="0" via=":D0_14_0" dir="l" state="m"/>
    <connection from=":D0_14" to="D0C0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D0_9" to="D0bottom3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D0_10" to="D0right0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0_11" to="D0top3" fromLane="0" toLane="0" via=":D0_15_0" dir="l" state="m"/>
    <connection from=":D0_15" to="D0top3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D0C0.320.00_0" to="D0C0.320.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0C0.320.00_0" to="D0C0.320.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom0A0.220.00_0" to="bottom0A0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom0A0.220.00_0" to="bottom0A0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom1B0.220.00_0" to="bottom1B0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom1B0.220.00_0" to="bottom1B0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom2C0.220.00_0" to="bottom2C0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom2C0.220.00_0" to="bottom2C0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom3D0.220.00_0" to="bottom3D0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom3D0.220.00_0" to="bottom3D0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":left0A0.220.00_0" to="left0A0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":left0A0.220.00_0" to="left0A0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":right0D0.220.00_0" to="right0D0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":right0D0.220.00_0" to="right0D0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top0A0.220.00_0" to="top0A0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top0A0.220.00_0" to="top0A0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top1B0.220.00_0" to="top1B0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top1B0.220.00_0" to="top1B0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top2C0.220.00_0" to="top2C0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top2C0.220.00_0" to="top2C0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top3D0.220.00_0" to="top3D0.220.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top3D0.220.00_0" to="top3D0.220.00" fromLane="1" toLane="1" dir="s" state="M"/>

</net>
