<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1400.00,500.00" origBoundary="0.00,0.00,1400.00,500.00" projParameter="!"/>

    <edge id=":A0_0" function="internal">
        <lane id=":A0_0_0" index="0" speed="6.51" length="9.03" shape="246.80,258.80 246.45,256.35 245.40,254.60 243.65,253.55 241.20,253.20"/>
    </edge>
    <edge id=":A0_1" function="internal">
        <lane id=":A0_1_0" index="0" speed="13.89" length="17.60" shape="246.80,258.80 246.80,241.20"/>
    </edge>
    <edge id=":A0_2" function="internal">
        <lane id=":A0_2_0" index="0" speed="8.67" length="5.56" shape="250.00,258.80 250.55,253.55 250.66,253.29"/>
    </edge>
    <edge id=":A0_12" function="internal">
        <lane id=":A0_12_0" index="0" speed="8.67" length="11.29" shape="250.66,253.29 252.20,249.80 254.95,247.55 258.80,246.80"/>
    </edge>
    <edge id=":A0_3" function="internal">
        <lane id=":A0_3_0" index="0" speed="6.51" length="9.03" shape="258.80,253.20 256.35,253.55 254.60,254.60 253.55,256.35 253.20,258.80"/>
    </edge>
    <edge id=":A0_4" function="internal">
        <lane id=":A0_4_0" index="0" speed="13.89" length="17.60" shape="258.80,253.20 241.20,253.20"/>
    </edge>
    <edge id=":A0_5" function="internal">
        <lane id=":A0_5_0" index="0" speed="8.67" length="5.56" shape="258.80,250.00 253.55,249.45 253.29,249.34"/>
    </edge>
    <edge id=":A0_13" function="internal">
        <lane id=":A0_13_0" index="0" speed="8.67" length="11.29" shape="253.29,249.34 249.80,247.80 247.55,245.05 246.80,241.20"/>
    </edge>
    <edge id=":A0_6" function="internal">
        <lane id=":A0_6_0" index="0" speed="6.51" length="9.03" shape="253.20,241.20 253.55,243.65 254.60,245.40 256.35,246.45 258.80,246.80"/>
    </edge>
    <edge id=":A0_7" function="internal">
        <lane id=":A0_7_0" index="0" speed="13.89" length="17.60" shape="253.20,241.20 253.20,258.80"/>
    </edge>
    <edge id=":A0_8" function="internal">
        <lane id=":A0_8_0" index="0" speed="8.67" length="5.56" shape="250.00,241.20 249.45,246.45 249.34,246.71"/>
    </edge>
    <edge id=":A0_14" function="internal">
        <lane id=":A0_14_0" index="0" speed="8.67" length="11.29" shape="249.34,246.71 247.80,250.20 245.05,252.45 241.20,253.20"/>
    </edge>
    <edge id=":A0_9" function="internal">
        <lane id=":A0_9_0" index="0" speed="6.51" length="9.03" shape="241.20,246.80 243.65,246.45 245.40,245.40 246.45,243.65 246.80,241.20"/>
    </edge>
    <edge id=":A0_10" function="internal">
        <lane id=":A0_10_0" index="0" speed="13.89" length="17.60" shape="241.20,246.80 258.80,246.80"/>
    </edge>
    <edge id=":A0_11" function="internal">
        <lane id=":A0_11_0" index="0" speed="8.67" length="5.56" shape="241.20,250.00 246.45,250.55 246.71,250.66"/>
    </edge>
    <edge id=":A0_15" function="internal">
        <lane id=":A0_15_0" index="0" speed="8.67" length="11.29" shape="246.71,250.66 250.20,252.20 252.45,254.95 253.20,258.80"/>
    </edge>
    <edge id=":A0B0.250.00_0" function="internal">
        <lane id=":A0B0.250.00_0_0" index="0" speed="13.89" length="8.40" shape="496.00,246.80 504.00,246.80"/>
        <lane id=":A0B0.250.00_0_1" index="1" speed="13.89" length="8.40" shape="496.00,246.80 498.46,247.30 500.00,248.40 501.54,249.50 504.00,250.00"/>
    </edge>
    <edge id=":B0_0" function="internal">
        <lane id=":B0_0_0" index="0" speed="6.51" length="9.03" shape="546.80,258.80 546.45,256.35 545.40,254.60 543.65,253.55 541.20,253.20"/>
    </edge>
    <edge id=":B0_1" function="internal">
        <lane id=":B0_1_0" index="0" speed="13.89" length="17.60" shape="546.80,258.80 546.80,241.20"/>
    </edge>
    <edge id=":B0_2" function="internal">
        <lane id=":B0_2_0" index="0" speed="8.67" length="5.56" shape="550.00,258.80 550.55,253.55 550.66,253.29"/>
    </edge>
    <edge id=":B0_12" function="internal">
        <lane id=":B0_12_0" index="0" speed="8.67" length="11.29" shape="550.66,253.29 552.20,249.80 554.95,247.55 558.80,246.80"/>
    </edge>
    <edge id=":B0_3" function="internal">
        <lane id=":B0_3_0" index="0" speed="6.51" length="9.03" shape="558.80,253.20 556.35,253.55 554.60,254.60 553.55,256.35 553.20,258.80"/>
    </edge>
    <edge id=":B0_4" function="internal">
        <lane id=":B0_4_0" index="0" speed="13.89" length="17.60" shape="558.80,253.20 541.20,253.20"/>
    </edge>
    <edge id=":B0_5" function="internal">
        <lane id=":B0_5_0" index="0" speed="8.67" length="5.56" shape="558.80,250.00 553.55,249.45 553.29,249.34"/>
    </edge>
    <edge id=":B0_13" function="internal">
        <lane id=":B0_13_0" index="0" speed="8.67" length="11.29" shape="553.29,249.34 549.80,247.80 547.55,245.05 546.80,241.20"/>
    </edge>
    <edge id=":B0_6" function="internal">
        <lane id=":B0_6_0" index="0" speed="6.51" length="9.03" shape="553.20,241.20 553.55,243.65 554.60,245.40 556.35,246.45 558.80,246.80"/>
    </edge>
    <edge id=":B0_7" function="internal">
        <lane id=":B0_7_0" index="0" speed="13.89" length="17.60" shape="553.20,241.20 553.20,258.80"/>
    </edge>
    <edge id=":B0_8" function="internal">
        <lane id=":B0_8_0" index="0" speed="8.67" length="5.56" shape="550.00,241.20 549.45,246.45 549.34,246.71"/>
    </edge>
    <edge id=":B0_14" function="internal">
        <lane id=":B0_14_0" index="0" speed="8.67" length="11.29" shape="549.34,246.71 547.80,250.20 545.05,252.45 541.20,253.20"/>
    </edge>
    <edge id=":B0_9" function="internal">
        <lane id=":B0_9_0" index="0" speed="6.51" length="9.03" shape="541.20,246.80 543.65,246.45 545.40,245.40 546.45,243.65 546.80,241.20"/>
    </edge>
    <edge id=":B0_10" function="internal">
        <lane id=":B0_10_0" index="0" speed="13.89" length="17.60" shape="541.20,246.80 558.80,246.80"/>
    </edge>
    <edge id=":B0_11" function="internal">
        <lane id=":B0_11_0" index="0" speed="8.67" length="5.56" shape="541.20,250.00 546.45,250.55 546.71,250.66"/>
    </edge>
    <edge id=":B0_15" function="internal">
        <lane id=":B0_15_0" index="0" speed="8.67" length="11.29" shape="546.71,250.66 550.20,252.20 552.45,254.95 553.20,258.80"/>
    </edge>
    <edge id=":B0A0.250.00_0" function="internal">
        <lane id=":B0A0.250.00_0_0" index="0" speed="13.89" length="8.40" shape="304.00,253.20 296.00,253.20"/>
        <lane id=":B0A0.250.00_0_1" index="1" speed="13.89" length="8.40" shape="304.00,253.20 301.54,252.70 300.00,251.60 298.46,250.50 296.00,250.00"/>
    </edge>
    <edge id=":B0C0.250.00_0" function="internal">
        <lane id=":B0C0.250.00_0_0" index="0" speed="13.89" length="8.40" shape="796.00,246.80 804.00,246.80"/>
        <lane id=":B0C0.250.00_0_1" index="1" speed="13.89" length="8.40" shape="796.00,246.80 798.46,247.30 800.00,248.40 801.54,249.50 804.00,250.00"/>
    </edge>
    <edge id=":C0_0" function="internal">
        <lane id=":C0_0_0" index="0" speed="6.51" length="9.03" shape="846.80,258.80 846.45,256.35 845.40,254.60 843.65,253.55 841.20,253.20"/>
    </edge>
    <edge id=":C0_1" function="internal">
        <lane id=":C0_1_0" index="0" speed="13.89" length="17.60" shape="846.80,258.80 846.80,241.20"/>
    </edge>
    <edge id=":C0_2" function="internal">
        <lane id=":C0_2_0" index="0" speed="8.67" length="5.56" shape="850.00,258.80 850.55,253.55 850.66,253.29"/>
    </edge>
    <edge id=":C0_12" function="internal">
        <lane id=":C0_12_0" index="0" speed="8.67" length="11.29" shape="850.66,253.29 852.20,249.80 854.95,247.55 858.80,246.80"/>
    </edge>
    <edge id=":C0_3" function="internal">
        <lane id=":C0_3_0" index="0" speed="6.51" length="9.03" shape="858.80,253.20 856.35,253.55 854.60,254.60 853.55,256.35 853.20,258.80"/>
    </edge>
    <edge id=":C0_4" function="internal">
        <lane id=":C0_4_0" index="0" speed="13.89" length="17.60" shape="858.80,253.20 841.20,253.20"/>
    </edge>
    <edge id=":C0_5" function="internal">
        <lane id=":C0_5_0" index="0" speed="8.67" length="5.56" shape="858.80,250.00 853.55,249.45 853.29,249.34"/>
    </edge>
    <edge id=":C0_13" function="internal">
        <lane id=":C0_13_0" index="0" speed="8.67" length="11.29" shape="853.29,249.34 849.80,247.80 847.55,245.05 846.80,241.20"/>
    </edge>
    <edge id=":C0_6" function="internal">
        <lane id=":C0_6_0" index="0" speed="6.51" length="9.03" shape="853.20,241.20 853.55,243.65 854.60,245.40 856.35,246.45 858.80,246.80"/>
    </edge>
    <edge id=":C0_7" function="internal">
        <lane id=":C0_7_0" index="0" speed="13.89" length="17.60" shape="853.20,241.20 853.20,258.80"/>
    </edge>
    <edge id=":C0_8" function="internal">
        <lane id=":C0_8_0" index="0" speed="8.67" length="5.56" shape="850.00,241.20 849.45,246.45 849.34,246.71"/>
    </edge>
    <edge id=":C0_14" function="internal">
        <lane id=":C0_14_0" index="0" speed="8.67" length="11.29" shape="849.34,246.71 847.80,250.20 845.05,252.45 841.20,253.20"/>
    </edge>
    <edge id=":C0_9" function="internal">
        <lane id=":C0_9_0" index="0" speed="6.51" length="9.03" shape="841.20,246.80 843.65,246.45 845.40,245.40 846.45,243.65 846.80,241.20"/>
    </edge>
    <edge id=":C0_10" function="internal">
        <lane id=":C0_10_0" index="0" speed="13.89" length="17.60" shape="841.20,246.80 858.80,246.80"/>
    </edge>
    <edge id=":C0_11" function="internal">
        <lane id=":C0_11_0" index="0" speed="8.67" length="5.56" shape="841.20,250.00 846.45,250.55 846.71,250.66"/>
    </edge>
    <edge id=":C0_15" function="internal">
        <lane id=":C0_15_0" index="0" speed="8.67" length="11.29" shape="846.71,250.66 850.20,252.20 852.45,254.95 853.20,258.80"/>
    </edge>
    <edge id=":C0B0.250.00_0" function="internal">
        <lane id=":C0B0.250.00_0_0" index="0" speed="13.89" length="8.40" shape="604.00,253.20 596.00,253.20"/>
        <lane id=":C0B0.250.00_0_1" index="1" speed="13.89" length="8.40" shape="604.00,253.20 601.54,252.70 600.00,251.60 598.46,250.50 596.00,250.00"/>
    </edge>
    <edge id=":C0D0.250.00_0" function="internal">
        <lane id=":C0D0.250.00_0_0" index="0" speed="13.89" length="8.40" shape="1096.00,246.80 1104.00,246.80"/>
        <lane id=":C0D0.250.00_0_1" index="1" speed="13.89" length="8.40" shape="1096.00,246.80 1098.46,247.30 1100.00,248.40 1101.54,249.50 1104.00,250.00"/>
    </edge>
    <edge id=":D0_0" function="internal">
        <lane id=":D0_0_0" index="0" speed="6.51" length="9.03" shape="1146.80,258.80 1146.45,256.35 1145.40,254.60 1143.65,253.55 1141.20,253.20"/>
    </edge>
    <edge id=":D0_1" function="internal">
        <lane id=":D0_1_0" index="0" speed="13.89" length="17.60" shape="1146.80,258.80 1146.80,241.20"/>
    </edge>
    <edge id=":D0_2" function="internal">
        <lane id=":D0_2_0" index="0" speed="8.67" length="5.56" shape="1150.00,258.80 1150.55,253.55 1150.66,253.29"/>
    </edge>
    <edge id=":D0_12" function="internal">
        <lane id=":D0_12_0" index="0" speed="8.67" length="11.29" shape="1150.66,253.29 1152.20,249.80 1154.95,247.55 1158.80,246.80"/>
    </edge>
    <edge id=":D0_3" function="internal">
        <lane id=":D0_3_0" index="0" speed="6.51" length="9.03" shape="1158.80,253.20 1156.35,253.55 1154.60,254.60 1153.55,256.35 1153.20,258.80"/>
    </edge>
    <edge id=":D0_4" function="internal">
        <lane id=":D0_4_0" index="0" speed="13.89" length="17.60" shape="1158.80,253.20 1141.20,253.20"/>
    </edge>
    <edge id=":D0_5" function="internal">
        <lane id=":D0_5_0" index="0" speed="8.67" length="5.56" shape="1158.80,250.00 1153.55,249.45 1153.29,249.34"/>
    </edge>
    <edge id=":D0_13" function="internal">
        <lane id=":D0_13_0" index="0" speed="8.67" length="11.29" shape="1153.29,249.34 1149.80,247.80 1147.55,245.05 1146.80,241.20"/>
    </edge>
    <edge id=":D0_6" function="internal">
        <lane id=":D0_6_0" index="0" speed="6.51" length="9.03" shape="1153.20,241.20 1153.55,243.65 1154.60,245.40 1156.35,246.45 1158.80,246.80"/>
    </edge>
    <edge id=":D0_7" function="internal">
        <lane id=":D0_7_0" index="0" speed="13.89" length="17.60" shape="1153.20,241.20 1153.20,258.80"/>
    </edge>
    <edge id=":D0_8" function="internal">
        <lane id=":D0_8_0" index="0" speed="8.67" length="5.56" shape="1150.00,241.20 1149.45,246.45 1149.34,246.71"/>
    </edge>
    <edge id=":D0_14" function="internal">
        <lane id=":D0_14_0" index="0" speed="8.67" length="11.29" shape="1149.34,246.71 1147.80,250.20 1145.05,252.45 1141.20,253.20"/>
    </edge>
    <edge id=":D0_9" function="internal">
        <lane id=":D0_9_0" index="0" speed="6.51" length="9.03" shape="1141.20,246.80 1143.65,246.45 1145.40,245.40 1146.45,243.65 1146.80,241.20"/>
    </edge>
    <edge id=":D0_10" function="internal">
        <lane id=":D0_10_0" index="0" speed="13.89" length="17.60" shape="1141.20,246.80 1158.80,246.80"/>
    </edge>
    <edge id=":D0_11" function="internal">
        <lane id=":D0_11_0" index="0" speed="8.67" length="5.56" shape="1141.20,250.00 1146.45,250.55 1146.71,250.66"/>
    </edge>
    <edge id=":D0_15" function="internal">
        <lane id=":D0_15_0" index="0" speed="8.67" length="11.29" shape="1146.71,250.66 1150.20,252.20 1152.45,254.95 1153.20,258.80"/>
    </edge>
    <edge id=":D0C0.250.00_0" function="internal">
        <lane id=":D0C0.250.00_0_0" index="0" speed="13.89" length="8.40" shape="904.00,253.20 896.00,253.20"/>
        <lane id=":D0C0.250.00_0_1" index="1" speed="13.89" length="8.40" shape="904.00,253.20 901.54,252.70 900.00,251.60 898.46,250.50 896.00,250.00"/>
    </edge>
    <edge id=":bottom0A0.200.00_0" function="internal">
        <lane id=":bottom0A0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="253.20,196.00 253.20,204.00"/>
        <lane id=":bottom0A0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="253.20,196.00 252.70,198.46 251.60,200.00 250.50,201.54 250.00,204.00"/>
    </edge>
    <edge id=":bottom1B0.200.00_0" function="internal">
        <lane id=":bottom1B0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="553.20,196.00 553.20,204.00"/>
        <lane id=":bottom1B0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="553.20,196.00 552.70,198.46 551.60,200.00 550.50,201.54 550.00,204.00"/>
    </edge>
    <edge id=":bottom2C0.200.00_0" function="internal">
        <lane id=":bottom2C0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="853.20,196.00 853.20,204.00"/>
        <lane id=":bottom2C0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="853.20,196.00 852.70,198.46 851.60,200.00 850.50,201.54 850.00,204.00"/>
    </edge>
    <edge id=":bottom3D0.200.00_0" function="internal">
        <lane id=":bottom3D0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="1153.20,196.00 1153.20,204.00"/>
        <lane id=":bottom3D0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="1153.20,196.00 1152.70,198.46 1151.60,200.00 1150.50,201.54 1150.00,204.00"/>
    </edge>
    <edge id=":left0A0.200.00_0" function="internal">
        <lane id=":left0A0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="196.00,246.80 204.00,246.80"/>
        <lane id=":left0A0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="196.00,246.80 198.46,247.30 200.00,248.40 201.54,249.50 204.00,250.00"/>
    </edge>
    <edge id=":right0D0.200.00_0" function="internal">
        <lane id=":right0D0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="1204.00,253.20 1196.00,253.20"/>
        <lane id=":right0D0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="1204.00,253.20 1201.54,252.70 1200.00,251.60 1198.46,250.50 1196.00,250.00"/>
    </edge>
    <edge id=":top0A0.200.00_0" function="internal">
        <lane id=":top0A0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="246.80,304.00 246.80,296.00"/>
        <lane id=":top0A0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="246.80,304.00 247.30,301.54 248.40,300.00 249.50,298.46 250.00,296.00"/>
    </edge>
    <edge id=":top1B0.200.00_0" function="internal">
        <lane id=":top1B0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="546.80,304.00 546.80,296.00"/>
        <lane id=":top1B0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="546.80,304.00 547.30,301.54 548.40,300.00 549.50,298.46 550.00,296.00"/>
    </edge>
    <edge id=":top2C0.200.00_0" function="internal">
        <lane id=":top2C0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="846.80,304.00 846.80,296.00"/>
        <lane id=":top2C0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="846.80,304.00 847.30,301.54 848.40,300.00 849.50,298.46 850.00,296.00"/>
    </edge>
    <edge id=":top3D0.200.00_0" function="internal">
        <lane id=":top3D0.200.00_0_0" index="0" speed="13.89" length="8.40" shape="1146.80,304.00 1146.80,296.00"/>
        <lane id=":top3D0.200.00_0_1" index="1" speed="13.89" length="8.40" shape="1146.80,304.00 1147.30,301.54 1148.40,300.00 1149.50,298.46 1150.00,296.00"/>
    </edge>

    <edge id="A0B0" from="A0" to="A0B0.250.00" priority="-1" shape="250.00,248.40 500.00,248.40">
        <lane id="A0B0_0" index="0" speed="13.89" length="237.20" shape="258.80,246.80 496.00,246.80"/>
    </edge>
    <edge id="A0B0.250.00" from="A0B0.250.00" to="B0" priority="-1" shape="500.00,251.60 550.00,251.60">
        <lane id="A0B0.250.00_0" index="0" speed="13.89" length="37.20" shape="504.00,246.80 541.20,246.80"/>
        <lane id="A0B0.250.00_1" index="1" speed="13.89" length="37.20" shape="504.00,250.00 541.20,250.00"/>
    </edge>
    <edge id="A0bottom0" from="A0" to="bottom0" priority="-1" shape="248.40,250.00 248.40,0.00">
        <lane id="A0bottom0_0" index="0" speed="13.89" length="241.20" shape="246.80,241.20 246.80,0.00"/>
    </edge>
    <edge id="A0left0" from="A0" to="left0" priority="-1" shape="250.00,251.60 0.00,251.60">
        <lane id="A0left0_0" index="0" speed="13.89" length="241.20" shape="241.20,253.20 0.00,253.20"/>
    </edge>
    <edge id="A0top0" from="A0" to="top0" priority="-1" shape="251.60,250.00 251.60,500.00">
        <lane id="A0top0_0" index="0" speed="13.89" length="241.20" shape="253.20,258.80 253.20,500.00"/>
    </edge>
    <edge id="B0A0" from="B0" to="B0A0.250.00" priority="-1" shape="550.00,251.60 300.00,251.60">
        <lane id="B0A0_0" index="0" speed="13.89" length="237.20" shape="541.20,253.20 304.00,253.20"/>
    </edge>
    <edge id="B0A0.250.00" from="B0A0.250.00" to="A0" priority="-1" shape="300.00,248.40 250.00,248.40">
        <lane id="B0A0.250.00_0" index="0" speed="13.89" length="37.20" shape="296.00,253.20 258.80,253.20"/>
        <lane id="B0A0.250.00_1" index="1" speed="13.89" length="37.20" shape="296.00,250.00 258.80,250.00"/>
    </edge>
    <edge id="B0C0" from="B0" to="B0C0.250.00" priority="-1" shape="550.00,248.40 800.00,248.40">
        <lane id="B0C0_0" index="0" speed="13.89" length="237.20" shape="558.80,246.80 796.00,246.80"/>
    </edge>
    <edge id="B0C0.250.00" from="B0C0.250.00" to="C0" priority="-1" shape="800.00,251.60 850.00,251.60">
        <lane id="B0C0.250.00_0" index="0" speed="13.89" length="37.20" shape="804.00,246.80 841.20,246.80"/>
        <lane id="B0C0.250.00_1" index="1" speed="13.89" length="37.20" shape="804.00,250.00 841.20,250.00"/>
    </edge>
    <edge id="B0bottom1" from="B0" to="bottom1" priority="-1" shape="548.40,250.00 548.40,0.00">
        <lane id="B0bottom1_0" index="0" speed="13.89" length="241.20" shape="546.80,241.20 546.80,0.00"/>
    </edge>
    <edge id="B0top1" from="B0" to="top1" priority="-1" shape="551.60,250.00 551.60,500.00">
        <lane id="B0top1_0" index="0" speed="13.89" length="241.20" shape="553.20,258.80 553.20,500.00"/>
    </edge>
    <edge id="C0B0" from="C0" to="C0B0.250.00" priority="-1" shape="850.00,251.60 600.00,251.60">
        <lane id="C0B0_0" index="0" speed="13.89" length="237.20" shape="841.20,253.20 604.00,253.20"/>
    </edge>
    <edge id="C0B0.250.00" from="C0B0.250.00" to="B0" priority="-1" shape="600.00,248.40 550.00,248.40">
        <lane id="C0B0.250.00_0" index="0" speed="13.89" length="37.20" shape="596.00,253.20 558.80,253.20"/>
        <lane id="C0B0.250.00_1" index="1" speed="13.89" length="37.20" shape="596.00,250.00 558.80,250.00"/>
    </edge>
    <edge id="C0D0" from="C0" to="C0D0.250.00" priority="-1" shape="850.00,248.40 1100.00,248.40">
        <lane id="C0D0_0" index="0" speed="13.89" length="237.20" shape="858.80,246.80 1096.00,246.80"/>
    </edge>
    <edge id="C0D0.250.00" from="C0D0.250.00" to="D0" priority="-1" shape="1100.00,251.60 1150.00,251.60">
        <lane id="C0D0.250.00_0" index="0" speed="13.89" length="37.20" shape="1104.00,246.80 1141.20,246.80"/>
        <lane id="C0D0.250.00_1" index="1" speed="13.89" length="37.20" shape="1104.00,250.00 1141.20,250.00"/>
    </edge>
    <edge id="C0bottom2" from="C0" to="bottom2" priority="-1" shape="848.40,250.00 848.40,0.00">
        <lane id="C0bottom2_0" index="0" speed="13.89" length="241.20" shape="846.80,241.20 846.80,0.00"/>
    </edge>
    <edge id="C0top2" from="C0" to="top2" priority="-1" shape="851.60,250.00 851.60,500.00">
        <lane id="C0top2_0" index="0" speed="13.89" length="241.20" shape="853.20,258.80 853.20,500.00"/>
    </edge>
    <edge id="D0C0" from="D0" to="D0C0.250.00" priority="-1" shape="1150.00,251.60 900.00,251.60">
        <lane id="D0C0_0" index="0" speed="13.89" length="237.20" shape="1141.20,253.20 904.00,253.20"/>
    </edge>
    <edge id="D0C0.250.00" from="D0C0.250.00" to="C0" priority="-1" shape="900.00,248.40 850.00,248.40">
        <lane id="D0C0.250.00_0" index="0" speed="13.89" length="37.20" shape="896.00,253.20 858.80,253.20"/>
        <lane id="D0C0.250.00_1" index="1" speed="13.89" length="37.20" shape="896.00,250.00 858.80,250.00"/>
    </edge>
    <edge id="D0bottom3" from="D0" to="bottom3" priority="-1" shape="1148.40,250.00 1148.40,0.00">
        <lane id="D0bottom3_0" index="0" speed="13.89" length="241.20" shape="1146.80,241.20 1146.80,0.00"/>
    </edge>
    <edge id="D0right0" from="D0" to="right0" priority="-1" shape="1150.00,248.40 1400.00,248.40">
        <lane id="D0right0_0" index="0" speed="13.89" length="241.20" shape="1158.80,246.80 1400.00,246.80"/>
    </edge>
    <edge id="D0top3" from="D0" to="top3" priority="-1" shape="1151.60,250.00 1151.60,500.00">
        <lane id="D0top3_0" index="0" speed="13.89" length="241.20" shape="1153.20,258.80 1153.20,500.00"/>
    </edge>
    <edge id="bottom0A0" from="bottom0" to="bottom0A0.200.00" priority="-1" shape="251.60,0.00 251.60,200.00">
        <lane id="bottom0A0_0" index="0" speed="13.89" length="196.00" shape="253.20,0.00 253.20,196.00"/>
    </edge>
    <edge id="bottom0A0.200.00" from="bottom0A0.200.00" to="A0" priority="-1" shape="248.40,200.00 248.40,250.00">
        <lane id="bottom0A0.200.00_0" index="0" speed="13.89" length="37.20" shape="253.20,204.00 253.20,241.20"/>
        <lane id="bottom0A0.200.00_1" index="1" speed="13.89" length="37.20" shape="250.00,204.00 250.00,241.20"/>
    </edge>
    <edge id="bottom1B0" from="bottom1" to="bottom1B0.200.00" priority="-1" shape="551.60,0.00 551.60,200.00">
        <lane id="bottom1B0_0" index="0" speed="13.89" length="196.00" shape="553.20,0.00 553.20,196.00"/>
    </edge>
    <edge id="bottom1B0.200.00" from="bottom1B0.200.00" to="B0" priority="-1" shape="548.40,200.00 548.40,250.00">
        <lane id="bottom1B0.200.00_0" index="0" speed="13.89" length="37.20" shape="553.20,204.00 553.20,241.20"/>
        <lane id="bottom1B0.200.00_1" index="1" speed="13.89" length="37.20" shape="550.00,204.00 550.00,241.20"/>
    </edge>
    <edge id="bottom2C0" from="bottom2" to="bottom2C0.200.00" priority="-1" shape="851.60,0.00 851.60,200.00">
        <lane id="bottom2C0_0" index="0" speed="13.89" length="196.00" shape="853.20,0.00 853.20,196.00"/>
    </edge>
    <edge id="bottom2C0.200.00" from="bottom2C0.200.00" to="C0" priority="-1" shape="848.40,200.00 848.40,250.00">
        <lane id="bottom2C0.200.00_0" index="0" speed="13.89" length="37.20" shape="853.20,204.00 853.20,241.20"/>
        <lane id="bottom2C0.200.00_1" index="1" speed="13.89" length="37.20" shape="850.00,204.00 850.00,241.20"/>
    </edge>
    <edge id="bottom3D0" from="bottom3" to="bottom3D0.200.00" priority="-1" shape="1151.60,0.00 1151.60,200.00">
        <lane id="bottom3D0_0" index="0" speed="13.89" length="196.00" shape="1153.20,0.00 1153.20,196.00"/>
    </edge>
    <edge id="bottom3D0.200.00" from="bottom3D0.200.00" to="D0" priority="-1" shape="1148.40,200.00 1148.40,250.00">
        <lane id="bottom3D0.200.00_0" index="0" speed="13.89" length="37.20" shape="1153.20,204.00 1153.20,241.20"/>
        <lane id="bottom3D0.200.00_1" index="1" speed="13.89" length="37.20" shape="1150.00,204.00 1150.00,241.20"/>
    </edge>
    <edge id="left0A0" from="left0" to="left0A0.200.00" priority="-1" shape="0.00,248.40 200.00,248.40">
        <lane id="left0A0_0" index="0" speed="13.89" length="196.00" shape="0.00,246.80 196.00,246.80"/>
    </edge>
    <edge id="left0A0.200.00" from="left0A0.200.00" to="A0" priority="-1" shape="200.00,251.60 250.00,251.60">
        <lane id="left0A0.200.00_0" index="0" speed="13.89" length="37.20" shape="204.00,246.80 241.20,246.80"/>
        <lane id="left0A0.200.00_1" index="1" speed="13.89" length="37.20" shape="204.00,250.00 241.20,250.00"/>
    </edge>
    <edge id="right0D0" from="right0" to="right0D0.200.00" priority="-1" shape="1400.00,251.60 1200.00,251.60">
        <lane id="right0D0_0" index="0" speed="13.89" length="196.00" shape="1400.00,253.20 1204.00,253.20"/>
    </edge>
    <edge id="right0D0.200.00" from="right0D0.200.00" to="D0" priority="-1" shape="1200.00,248.40 1150.00,248.40">
        <lane id="right0D0.200.00_0" index="0" speed="13.89" length="37.20" shape="1196.00,253.20 1158.80,253.20"/>
        <lane id="right0D0.200.00_1" index="1" speed="13.89" length="37.20" shape="1196.00,250.00 1158.80,250.00"/>
    </edge>
    <edge id="top0A0" from="top0" to="top0A0.200.00" priority="-1" shape="248.40,500.00 248.40,300.00">
        <lane id="top0A0_0" index="0" speed="13.89" length="196.00" shape="246.80,500.00 246.80,304.00"/>
    </edge>
    <edge id="top0A0.200.00" from="top0A0.200.00" to="A0" priority="-1" shape="251.60,300.00 251.60,250.00">
        <lane id="top0A0.200.00_0" index="0" speed="13.89" length="37.20" shape="246.80,296.00 246.80,258.80"/>
        <lane id="top0A0.200.00_1" index="1" speed="13.89" length="37.20" shape="250.00,296.00 250.00,258.80"/>
    </edge>
    <edge id="top1B0" from="top1" to="top1B0.200.00" priority="-1" shape="548.40,500.00 548.40,300.00">
        <lane id="top1B0_0" index="0" speed="13.89" length="196.00" shape="546.80,500.00 546.80,304.00"/>
    </edge>
    <edge id="top1B0.200.00" from="top1B0.200.00" to="B0" priority="-1" shape="551.60,300.00 551.60,250.00">
        <lane id="top1B0.200.00_0" index="0" speed="13.89" length="37.20" shape="546.80,296.00 546.80,258.80"/>
        <lane id="top1B0.200.00_1" index="1" speed="13.89" length="37.20" shape="550.00,296.00 550.00,258.80"/>
    </edge>
    <edge id="top2C0" from="top2" to="top2C0.200.00" priority="-1" shape="848.40,500.00 848.40,300.00">
        <lane id="top2C0_0" index="0" speed="13.89" length="196.00" shape="846.80,500.00 846.80,304.00"/>
    </edge>
    <edge id="top2C0.200.00" from="top2C0.200.00" to="C0" priority="-1" shape="851.60,300.00 851.60,250.00">
        <lane id="top2C0.200.00_0" index="0" speed="13.89" length="37.20" shape="846.80,296.00 846.80,258.80"/>
        <lane id="top2C0.200.00_1" index="1" speed="13.89" length="37.20" shape="850.00,296.00 850.00,258.80"/>
    </edge>
    <edge id="top3D0" from="top3" to="top3D0.200.00" priority="-1" shape="1148.40,500.00 1148.40,300.00">
        <lane id="top3D0_0" index="0" speed="13.89" length="196.00" shape="1146.80,500.00 1146.80,304.00"/>
    </edge>
    <edge id="top3D0.200.00" from="top3D0.200.00" to="D0" priority="-1" shape="1151.60,300.00 1151.60,250.00">
        <lane id="top3D0.200.00_0" index="0" speed="13.89" length="37.20" shape="1146.80,296.00 1146.80,258.80"/>
        <lane id="top3D0.200.00_1" index="1" speed="13.89" length="37.20" shape="1150.00,296.00 1150.00,258.80"/>
    </edge>

    <tlLogic id="A0" type="static" programID="0" offset="0">
        <phase duration="23" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yygrrryygrrr"/>
        <phase duration="6"  state="rrGrrrrrGrrr"/>
        <phase duration="3"  state="rryrrrrryrrr"/>
        <phase duration="23" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryygrrryyg"/>
        <phase duration="6"  state="rrrrrGrrrrrG"/>
        <phase duration="3"  state="rrrrryrrrrry"/>
    </tlLogic>
    <tlLogic id="B0" type="static" programID="0" offset="0">
        <phase duration="23" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yygrrryygrrr"/>
        <phase duration="6"  state="rrGrrrrrGrrr"/>
        <phase duration="3"  state="rryrrrrryrrr"/>
        <phase duration="23" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryygrrryyg"/>
        <phase duration="6"  state="rrrrrGrrrrrG"/>
        <phase duration="3"  state="rrrrryrrrrry"/>
    </tlLogic>
    <tlLogic id="C0" type="static" programID="0" offset="0">
        <phase duration="23" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yygrrryygrrr"/>
        <phase duration="6"  state="rrGrrrrrGrrr"/>
        <phase duration="3"  state="rryrrrrryrrr"/>
        <phase duration="23" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryygrrryyg"/>
        <phase duration="6"  state="rrrrrGrrrrrG"/>
        <phase duration="3"  state="rrrrryrrrrry"/>
    </tlLogic>
    <tlLogic id="D0" type="static" programID="0" offset="0">
        <phase duration="23" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yygrrryygrrr"/>
        <phase duration="6"  state="rrGrrrrrGrrr"/>
        <phase duration="3"  state="rryrrrrryrrr"/>
        <phase duration="23" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryygrrryyg"/>
        <phase duration="6"  state="rrrrrGrrrrrG"/>
        <phase duration="3"  state="rrrrryrrrrry"/>
    </tlLogic>

    <junction id="A0" type="traffic_light" x="250.00" y="250.00" incLanes="top0A0.200.00_0 top0A0.200.00_1 B0A0.250.00_0 B0A0.250.00_1 bottom0A0.200.00_0 bottom0A0.200.00_1 left0A0.200.00_0 left0A0.200.00_1" intLanes=":A0_0_0 :A0_1_0 :A0_12_0 :A0_3_0 :A0_4_0 :A0_13_0 :A0_6_0 :A0_7_0 :A0_14_0 :A0_9_0 :A0_10_0 :A0_15_0" shape="245.20,258.80 254.80,258.80 255.24,256.58 255.80,255.80 256.58,255.24 257.58,254.91 258.80,254.80 258.80,245.20 256.58,244.76 255.80,244.20 255.24,243.42 254.91,242.42 254.80,241.20 245.20,241.20 244.76,243.42 244.20,244.20 243.42,244.76 242.42,245.09 241.20,245.20 241.20,254.80 243.42,255.24 244.20,255.80 244.76,256.58 245.09,257.58">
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
    <junction id="A0B0.250.00" type="priority" x="500.00" y="250.00" incLanes="A0B0_0" intLanes=":A0B0.250.00_0_0 :A0B0.250.00_0_1" shape="504.00,251.60 504.00,245.20 496.00,245.20 496.00,248.40 499.03,249.23 500.97,250.77 502.21,251.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="B0" type="traffic_light" x="550.00" y="250.00" incLanes="top1B0.200.00_0 top1B0.200.00_1 C0B0.250.00_0 C0B0.250.00_1 bottom1B0.200.00_0 bottom1B0.200.00_1 A0B0.250.00_0 A0B0.250.00_1" intLanes=":B0_0_0 :B0_1_0 :B0_12_0 :B0_3_0 :B0_4_0 :B0_13_0 :B0_6_0 :B0_7_0 :B0_14_0 :B0_9_0 :B0_10_0 :B0_15_0" shape="545.20,258.80 554.80,258.80 555.24,256.58 555.80,255.80 556.58,255.24 557.58,254.91 558.80,254.80 558.80,245.20 556.58,244.76 555.80,244.20 555.24,243.42 554.91,242.42 554.80,241.20 545.20,241.20 544.76,243.42 544.20,244.20 543.42,244.76 542.42,245.09 541.20,245.20 541.20,254.80 543.42,255.24 544.20,255.80 544.76,256.58 545.09,257.58">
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
    <junction id="B0A0.250.00" type="priority" x="300.00" y="250.00" incLanes="B0A0_0" intLanes=":B0A0.250.00_0_0 :B0A0.250.00_0_1" shape="304.00,254.80 304.00,251.60 300.97,250.77 299.03,249.23 297.79,248.64 296.00,248.40 296.00,254.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="B0C0.250.00" type="priority" x="800.00" y="250.00" incLanes="B0C0_0" intLanes=":B0C0.250.00_0_0 :B0C0.250.00_0_1" shape="804.00,251.60 804.00,245.20 796.00,245.20 796.00,248.40 799.03,249.23 800.97,250.77 802.21,251.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="C0" type="traffic_light" x="850.00" y="250.00" incLanes="top2C0.200.00_0 top2C0.200.00_1 D0C0.250.00_0 D0C0.250.00_1 bottom2C0.200.00_0 bottom2C0.200.00_1 B0C0.250.00_0 B0C0.250.00_1" intLanes=":C0_0_0 :C0_1_0 :C0_12_0 :C0_3_0 :C0_4_0 :C0_13_0 :C0_6_0 :C0_7_0 :C0_14_0 :C0_9_0 :C0_10_0 :C0_15_0" shape="845.20,258.80 854.80,258.80 855.24,256.58 855.80,255.80 856.58,255.24 857.58,254.91 858.80,254.80 858.80,245.20 856.58,244.76 855.80,244.20 855.24,243.42 854.91,242.42 854.80,241.20 845.20,241.20 844.76,243.42 844.20,244.20 843.42,244.76 842.42,245.09 841.20,245.20 841.20,254.80 843.42,255.24 844.20,255.80 844.76,256.58 845.09,257.58">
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
    <junction id="C0B0.250.00" type="priority" x="600.00" y="250.00" incLanes="C0B0_0" intLanes=":C0B0.250.00_0_0 :C0B0.250.00_0_1" shape="604.00,254.80 604.00,251.60 600.97,250.77 599.03,249.23 597.79,248.64 596.00,248.40 596.00,254.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="C0D0.250.00" type="priority" x="1100.00" y="250.00" incLanes="C0D0_0" intLanes=":C0D0.250.00_0_0 :C0D0.250.00_0_1" shape="1104.00,251.60 1104.00,245.20 1096.00,245.20 1096.00,248.40 1099.03,249.23 1100.97,250.77 1102.21,251.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="D0" type="traffic_light" x="1150.00" y="250.00" incLanes="top3D0.200.00_0 top3D0.200.00_1 right0D0.200.00_0 right0D0.200.00_1 bottom3D0.200.00_0 bottom3D0.200.00_1 C0D0.250.00_0 C0D0.250.00_1" intLanes=":D0_0_0 :D0_1_0 :D0_12_0 :D0_3_0 :D0_4_0 :D0_13_0 :D0_6_0 :D0_7_0 :D0_14_0 :D0_9_0 :D0_10_0 :D0_15_0" shape="1145.20,258.80 1154.80,258.80 1155.24,256.58 1155.80,255.80 1156.58,255.24 1157.58,254.91 1158.80,254.80 1158.80,245.20 1156.58,244.76 1155.80,244.20 1155.24,243.42 1154.91,242.42 1154.80,241.20 1145.20,241.20 1144.76,243.42 1144.20,244.20 1143.42,244.76 1142.42,245.09 1141.20,245.20 1141.20,254.80 1143.42,255.24 1144.20,255.80 1144.76,256.58 1145.09,257.58">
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
    <junction id="D0C0.250.00" type="priority" x="900.00" y="250.00" incLanes="D0C0_0" intLanes=":D0C0.250.00_0_0 :D0C0.250.00_0_1" shape="904.00,254.80 904.00,251.60 900.97,250.77 899.03,249.23 897.79,248.64 896.00,248.40 896.00,254.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom0" type="dead_end" x="250.00" y="0.00" incLanes="A0bottom0_0" intLanes="" shape="251.60,0.00 245.20,0.00 248.40,0.00" fringe="outer"/>
    <junction id="bottom0A0.200.00" type="priority" x="250.00" y="200.00" incLanes="bottom0A0_0" intLanes=":bottom0A0.200.00_0_0 :bottom0A0.200.00_0_1" shape="248.40,204.00 254.80,204.00 254.80,196.00 251.60,196.00 250.77,199.03 249.23,200.97 248.64,202.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom1" type="dead_end" x="550.00" y="0.00" incLanes="B0bottom1_0" intLanes="" shape="551.60,0.00 545.20,0.00 548.40,0.00" fringe="outer"/>
    <junction id="bottom1B0.200.00" type="priority" x="550.00" y="200.00" incLanes="bottom1B0_0" intLanes=":bottom1B0.200.00_0_0 :bottom1B0.200.00_0_1" shape="548.40,204.00 554.80,204.00 554.80,196.00 551.60,196.00 550.77,199.03 549.23,200.97 548.64,202.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom2" type="dead_end" x="850.00" y="0.00" incLanes="C0bottom2_0" intLanes="" shape="851.60,0.00 845.20,0.00 848.40,0.00" fringe="outer"/>
    <junction id="bottom2C0.200.00" type="priority" x="850.00" y="200.00" incLanes="bottom2C0_0" intLanes=":bottom2C0.200.00_0_0 :bottom2C0.200.00_0_1" shape="848.40,204.00 854.80,204.00 854.80,196.00 851.60,196.00 850.77,199.03 849.23,200.97 848.64,202.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="bottom3" type="dead_end" x="1150.00" y="0.00" incLanes="D0bottom3_0" intLanes="" shape="1151.60,0.00 1145.20,0.00 1148.40,0.00" fringe="outer"/>
    <junction id="bottom3D0.200.00" type="priority" x="1150.00" y="200.00" incLanes="bottom3D0_0" intLanes=":bottom3D0.200.00_0_0 :bottom3D0.200.00_0_1" shape="1148.40,204.00 1154.80,204.00 1154.80,196.00 1151.60,196.00 1150.77,199.03 1149.23,200.97 1148.64,202.21">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="left0" type="dead_end" x="0.00" y="250.00" incLanes="A0left0_0" intLanes="" shape="0.00,248.40 0.00,254.80 0.00,251.60" fringe="outer"/>
    <junction id="left0A0.200.00" type="priority" x="200.00" y="250.00" incLanes="left0A0_0" intLanes=":left0A0.200.00_0_0 :left0A0.200.00_0_1" shape="204.00,251.60 204.00,245.20 196.00,245.20 196.00,248.40 199.03,249.23 200.97,250.77 202.21,251.36">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="right0" type="dead_end" x="1400.00" y="250.00" incLanes="D0right0_0" intLanes="" shape="1400.00,251.60 1400.00,245.20 1400.00,248.40" fringe="outer"/>
    <junction id="right0D0.200.00" type="priority" x="1200.00" y="250.00" incLanes="right0D0_0" intLanes=":right0D0.200.00_0_0 :right0D0.200.00_0_1" shape="1204.00,254.80 1204.00,251.60 1200.97,250.77 1199.03,249.23 1197.79,248.64 1196.00,248.40 1196.00,254.80">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top0" type="dead_end" x="250.00" y="500.00" incLanes="A0top0_0" intLanes="" shape="248.40,500.00 254.80,500.00 251.60,500.00" fringe="outer"/>
    <junction id="top0A0.200.00" type="priority" x="250.00" y="300.00" incLanes="top0A0_0" intLanes=":top0A0.200.00_0_0 :top0A0.200.00_0_1" shape="245.20,304.00 248.40,304.00 249.23,300.97 250.77,299.03 251.36,297.79 251.60,296.00 245.20,296.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top1" type="dead_end" x="550.00" y="500.00" incLanes="B0top1_0" intLanes="" shape="548.40,500.00 554.80,500.00 551.60,500.00" fringe="outer"/>
    <junction id="top1B0.200.00" type="priority" x="550.00" y="300.00" incLanes="top1B0_0" intLanes=":top1B0.200.00_0_0 :top1B0.200.00_0_1" shape="545.20,304.00 548.40,304.00 549.23,300.97 550.77,299.03 551.36,297.79 551.60,296.00 545.20,296.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top2" type="dead_end" x="850.00" y="500.00" incLanes="C0top2_0" intLanes="" shape="848.40,500.00 854.80,500.00 851.60,500.00" fringe="outer"/>
    <junction id="top2C0.200.00" type="priority" x="850.00" y="300.00" incLanes="top2C0_0" intLanes=":top2C0.200.00_0_0 :top2C0.200.00_0_1" shape="845.20,304.00 848.40,304.00 849.23,300.97 850.77,299.03 851.36,297.79 851.60,296.00 845.20,296.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="top3" type="dead_end" x="1150.00" y="500.00" incLanes="D0top3_0" intLanes="" shape="1148.40,500.00 1154.80,500.00 1151.60,500.00" fringe="outer"/>
    <junction id="top3D0.200.00" type="priority" x="1150.00" y="300.00" incLanes="top3D0_0" intLanes=":top3D0.200.00_0_0 :top3D0.200.00_0_1" shape="1145.20,304.00 1148.40,304.00 1149.23,300.97 1150.77,299.03 1151.36,297.79 1151.60,296.00 1145.20,296.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>

    <junction id=":A0_12_0" type="internal" x="250.66" y="253.29" incLanes=":A0_2_0 bottom0A0.200.00_0" intLanes=":A0_4_0 :A0_5_0 :A0_6_0 :A0_7_0 :A0_10_0 :A0_11_0"/>
    <junction id=":A0_13_0" type="internal" x="253.29" y="249.34" incLanes=":A0_5_0 left0A0.200.00_0" intLanes=":A0_1_0 :A0_2_0 :A0_7_0 :A0_8_0 :A0_9_0 :A0_10_0"/>
    <junction id=":A0_14_0" type="internal" x="249.34" y="246.71" incLanes=":A0_8_0 top0A0.200.00_0" intLanes=":A0_0_0 :A0_1_0 :A0_4_0 :A0_5_0 :A0_10_0 :A0_11_0"/>
    <junction id=":A0_15_0" type="internal" x="246.71" y="250.66" incLanes=":A0_11_0 B0A0.250.00_0" intLanes=":A0_1_0 :A0_2_0 :A0_3_0 :A0_4_0 :A0_7_0 :A0_8_0"/>
    <junction id=":B0_12_0" type="internal" x="550.66" y="253.29" incLanes=":B0_2_0 bottom1B0.200.00_0" intLanes=":B0_4_0 :B0_5_0 :B0_6_0 :B0_7_0 :B0_10_0 :B0_11_0"/>
    <junction id=":B0_13_0" type="internal" x="553.29" y="249.34" incLanes=":B0_5_0 A0B0.250.00_0" intLanes=":B0_1_0 :B0_2_0 :B0_7_0 :B0_8_0 :B0_9_0 :B0_10_0"/>
    <junction id=":B0_14_0" type="internal" x="549.34" y="246.71" incLanes=":B0_8_0 top1B0.200.00_0" intLanes=":B0_0_0 :B0_1_0 :B0_4_0 :B0_5_0 :B0_10_0 :B0_11_0"/>
    <junction id=":B0_15_0" type="internal" x="546.71" y="250.66" incLanes=":B0_11_0 C0B0.250.00_0" intLanes=":B0_1_0 :B0_2_0 :B0_3_0 :B0_4_0 :B0_7_0 :B0_8_0"/>
    <junction id=":C0_12_0" type="internal" x="850.66" y="253.29" incLanes=":C0_2_0 bottom2C0.200.00_0" intLanes=":C0_4_0 :C0_5_0 :C0_6_0 :C0_7_0 :C0_10_0 :C0_11_0"/>
    <junction id=":C0_13_0" type="internal" x="853.29" y="249.34" incLanes=":C0_5_0 B0C0.250.00_0" intLanes=":C0_1_0 :C0_2_0 :C0_7_0 :C0_8_0 :C0_9_0 :C0_10_0"/>
    <junction id=":C0_14_0" type="internal" x="849.34" y="246.71" incLanes=":C0_8_0 top2C0.200.00_0" intLanes=":C0_0_0 :C0_1_0 :C0_4_0 :C0_5_0 :C0_10_0 :C0_11_0"/>
    <junction id=":C0_15_0" type="internal" x="846.71" y="250.66" incLanes=":C0_11_0 D0C0.250.00_0" intLanes=":C0_1_0 :C0_2_0 :C0_3_0 :C0_4_0 :C0_7_0 :C0_8_0"/>
    <junction id=":D0_12_0" type="internal" x="1150.66" y="253.29" incLanes=":D0_2_0 bottom3D0.200.00_0" intLanes=":D0_4_0 :D0_5_0 :D0_6_0 :D0_7_0 :D0_10_0 :D0_11_0"/>
    <junction id=":D0_13_0" type="internal" x="1153.29" y="249.34" incLanes=":D0_5_0 C0D0.250.00_0" intLanes=":D0_1_0 :D0_2_0 :D0_7_0 :D0_8_0 :D0_9_0 :D0_10_0"/>
    <junction id=":D0_14_0" type="internal" x="1149.34" y="246.71" incLanes=":D0_8_0 top3D0.200.00_0" intLanes=":D0_0_0 :D0_1_0 :D0_4_0 :D0_5_0 :D0_10_0 :D0_11_0"/>
    <junction id=":D0_15_0" type="internal" x="1146.71" y="250.66" incLanes=":D0_11_0 right0D0.200.00_0" intLanes=":D0_1_0 :D0_2_0 :D0_3_0 :D0_4_0 :D0_7_0 :D0_8_0"/>

    <connection from="A0B0" to="A0B0.250.00" fromLane="0" toLane="0" via=":A0B0.250.00_0_0" dir="s" state="M"/>
    <connection from="A0B0" to="A0B0.250.00" fromLane="0" toLane="1" via=":A0B0.250.00_0_1" dir="s" state="M"/>
    <connection from="A0B0.250.00" to="B0bottom1" fromLane="0" toLane="0" via=":B0_9_0" tl="B0" linkIndex="9" dir="r" state="o"/>
    <connection from="A0B0.250.00" to="B0C0" fromLane="0" toLane="0" via=":B0_10_0" tl="B0" linkIndex="10" dir="s" state="o"/>
    <connection from="A0B0.250.00" to="B0top1" fromLane="1" toLane="0" via=":B0_11_0" tl="B0" linkIndex="11" dir="l" state="o"/>
    <connection from="B0A0" to="B0A0.250.00" fromLane="0" toLane="0" via=":B0A0.250.00_0_0" dir="s" state="M"/>
    <connection from="B0A0" to="B0A0.250.00" fromLane="0" toLane="1" via=":B0A0.250.00_0_1" dir="s" state="M"/>
    <connection from="B0A0.250.00" to="A0top0" fromLane="0" toLane="0" via=":A0_3_0" tl="A0" linkIndex="3" dir="r" state="o"/>
    <connection from="B0A0.250.00" to="A0left0" fromLane="0" toLane="0" via=":A0_4_0" tl="A0" linkIndex="4" dir="s" state="o"/>
    <connection from="B0A0.250.00" to="A0bottom0" fromLane="1" toLane="0" via=":A0_5_0" tl="A0" linkIndex="5" dir="l" state="o"/>
    <connection from="B0C0" to="B0C0.250.00" fromLane="0" toLane="0" via=":B0C0.250.00_0_0" dir="s" state="M"/>
    <connection from="B0C0" to="B0C0.250.00" fromLane="0" toLane="1" via=":B0C0.250.00_0_1" dir="s" state="M"/>
    <connection from="B0C0.250.00" to="C0bottom2" fromLane="0" toLane="0" via=":C0_9_0" tl="C0" linkIndex="9" dir="r" state="o"/>
    <connection from="B0C0.250.00" to="C0D0" fromLane="0" toLane="0" via=":C0_10_0" tl="C0" linkIndex="10" dir="s" state="o"/>
    <connection from="B0C0.250.00" to="C0top2" fromLane="1" toLane="0" via=":C0_11_0" tl="C0" linkIndex="11" dir="l" state="o"/>
    <connection from="C0B0" to="C0B0.250.00" fromLane="0" toLane="0" via=":C0B0.250.00_0_0" dir="s" state="M"/>
    <connection from="C0B0" to="C0B0.250.00" fromLane="0" toLane="1" via=":C0B0.250.00_0_1" dir="s" state="M"/>
    <connection from="C0B0.250.00" to="B0top1" fromLane="0" toLane="0" via=":B0_3_0" tl="B0" linkIndex="3" dir="r" state="o"/>
    <connection from="C0B0.250.00" to="B0A0" fromLane="0" toLane="0" via=":B0_4_0" tl="B0" linkIndex="4" dir="s" state="o"/>
    <connection from="C0B0.250.00" to="B0bottom1" fromLane="1" toLane="0" via=":B0_5_0" tl="B0" linkIndex="5" dir="l" state="o"/>
    <connection from="C0D0" to="C0D0.250.00" fromLane="0" toLane="0" via=":C0D0.250.00_0_0" dir="s" state="M"/>
    <connection from="C0D0" to="C0D0.250.00" fromLane="0" toLane="1" via=":C0D0.250.00_0_1" dir="s" state="M"/>
    <connection from="C0D0.250.00" to="D0bottom3" fromLane="0" toLane="0" via=":D0_9_0" tl="D0" linkIndex="9" dir="r" state="o"/>
    <connection from="C0D0.250.00" to="D0right0" fromLane="0" toLane="0" via=":D0_10_0" tl="D0" linkIndex="10" dir="s" state="o"/>
    <connection from="C0D0.250.00" to="D0top3" fromLane="1" toLane="0" via=":D0_11_0" tl="D0" linkIndex="11" dir="l" state="o"/>
    <connection from="D0C0" to="D0C0.250.00" fromLane="0" toLane="0" via=":D0C0.250.00_0_0" dir="s" state="M"/>
    <connection from="D0C0" to="D0C0.250.00" fromLane="0" toLane="1" via=":D0C0.250.00_0_1" dir="s" state="M"/>
    <connection from="D0C0.250.00" to="C0top2" fromLane="0" toLane="0" via=":C0_3_0" tl="C0" linkIndex="3" dir="r" state="o"/>
    <connection from="D0C0.250.00" to="C0B0" fromLane="0" toLane="0" via=":C0_4_0" tl="C0" linkIndex="4" dir="s" state="o"/>
    <connection from="D0C0.250.00" to="C0bottom2" fromLane="1" toLane="0" via=":C0_5_0" tl="C0" linkIndex="5" dir="l" state="o"/>
    <connection from="bottom0A0" to="bottom0A0.200.00" fromLane="0" toLane="0" via=":bottom0A0.200.00_0_0" dir="s" state="M"/>
    <connection from="bottom0A0" to="bottom0A0.200.00" fromLane="0" toLane="1" via=":bottom0A0.200.00_0_1" dir="s" state="M"/>
    <connection from="bottom0A0.200.00" to="A0B0" fromLane="0" toLane="0" via=":A0_6_0" tl="A0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom0A0.200.00" to="A0top0" fromLane="0" toLane="0" via=":A0_7_0" tl="A0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom0A0.200.00" to="A0left0" fromLane="1" toLane="0" via=":A0_8_0" tl="A0" linkIndex="8" dir="l" state="o"/>
    <connection from="bottom1B0" to="bottom1B0.200.00" fromLane="0" toLane="0" via=":bottom1B0.200.00_0_0" dir="s" state="M"/>
    <connection from="bottom1B0" to="bottom1B0.200.00" fromLane="0" toLane="1" via=":bottom1B0.200.00_0_1" dir="s" state="M"/>
    <connection from="bottom1B0.200.00" to="B0C0" fromLane="0" toLane="0" via=":B0_6_0" tl="B0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom1B0.200.00" to="B0top1" fromLane="0" toLane="0" via=":B0_7_0" tl="B0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom1B0.200.00" to="B0A0" fromLane="1" toLane="0" via=":B0_8_0" tl="B0" linkIndex="8" dir="l" state="o"/>
    <connection from="bottom2C0" to="bottom2C0.200.00" fromLane="0" toLane="0" via=":bottom2C0.200.00_0_0" dir="s" state="M"/>
    <connection from="bottom2C0" to="bottom2C0.200.00" fromLane="0" toLane="1" via=":bottom2C0.200.00_0_1" dir="s" state="M"/>
    <connection from="bottom2C0.200.00" to="C0D0" fromLane="0" toLane="0" via=":C0_6_0" tl="C0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom2C0.200.00" to="C0top2" fromLane="0" toLane="0" via=":C0_7_0" tl="C0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom2C0.200.00" to="C0B0" fromLane="1" toLane="0" via=":C0_8_0" tl="C0" linkIndex="8" dir="l" state="o"/>
    <connection from="bottom3D0" to="bottom3D0.200.00" fromLane="0" toLane="0" via=":bottom3D0.200.00_0_0" dir="s" state="M"/>
    <connection from="bottom3D0" to="bottom3D0.200.00" fromLane="0" toLane="1" via=":bottom3D0.200.00_0_1" dir="s" state="M"/>
    <connection from="bottom3D0.200.00" to="D0right0" fromLane="0" toLane="0" via=":D0_6_0" tl="D0" linkIndex="6" dir="r" state="O"/>
    <connection from="bottom3D0.200.00" to="D0top3" fromLane="0" toLane="0" via=":D0_7_0" tl="D0" linkIndex="7" dir="s" state="O"/>
    <connection from="bottom3D0.200.00" to="D0C0" fromLane="1" toLane="0" via=":D0_8_0" tl="D0" linkIndex="8" dir="l" state="o"/>
    <connection from="left0A0" to="left0A0.200.00" fromLane="0" toLane="0" via=":left0A0.200.00_0_0" dir="s" state="M"/>
    <connection from="left0A0" to="left0A0.200.00" fromLane="0" toLane="1" via=":left0A0.200.00_0_1" dir="s" state="M"/>
    <connection from="left0A0.200.00" to="A0bottom0" fromLane="0" toLane="0" via=":A0_9_0" tl="A0" linkIndex="9" dir="r" state="o"/>
    <connection from="left0A0.200.00" to="A0B0" fromLane="0" toLane="0" via=":A0_10_0" tl="A0" linkIndex="10" dir="s" state="o"/>
    <connection from="left0A0.200.00" to="A0top0" fromLane="1" toLane="0" via=":A0_11_0" tl="A0" linkIndex="11" dir="l" state="o"/>
    <connection from="right0D0" to="right0D0.200.00" fromLane="0" toLane="0" via=":right0D0.200.00_0_0" dir="s" state="M"/>
    <connection from="right0D0" to="right0D0.200.00" fromLane="0" toLane="1" via=":right0D0.200.00_0_1" dir="s" state="M"/>
    <connection from="right0D0.200.00" to="D0top3" fromLane="0" toLane="0" via=":D0_3_0" tl="D0" linkIndex="3" dir="r" state="o"/>
    <connection from="right0D0.200.00" to="D0C0" fromLane="0" toLane="0" via=":D0_4_0" tl="D0" linkIndex="4" dir="s" state="o"/>
    <connection from="right0D0.200.00" to="D0bottom3" fromLane="1" toLane="0" via=":D0_5_0" tl="D0" linkIndex="5" dir="l" state="o"/>
    <connection from="top0A0" to="top0A0.200.00" fromLane="0" toLane="0" via=":top0A0.200.00_0_0" dir="s" state="M"/>
    <connection from="top0A0" to="top0A0.200.00" fromLane="0" toLane="1" via=":top0A0.200.00_0_1" dir="s" state="M"/>
    <connection from="top0A0.200.00" to="A0left0" fromLane="0" toLane="0" via=":A0_0_0" tl="A0" linkIndex="0" dir="r" state="O"/>
    <connection from="top0A0.200.00" to="A0bottom0" fromLane="0" toLane="0" via=":A0_1_0" tl="A0" linkIndex="1" dir="s" state="O"/>
    <connection from="top0A0.200.00" to="A0B0" fromLane="1" toLane="0" via=":A0_2_0" tl="A0" linkIndex="2" dir="l" state="o"/>
    <connection from="top1B0" to="top1B0.200.00" fromLane="0" toLane="0" via=":top1B0.200.00_0_0" dir="s" state="M"/>
    <connection from="top1B0" to="top1B0.200.00" fromLane="0" toLane="1" via=":top1B0.200.00_0_1" dir="s" state="M"/>
    <connection from="top1B0.200.00" to="B0A0" fromLane="0" toLane="0" via=":B0_0_0" tl="B0" linkIndex="0" dir="r" state="O"/>
    <connection from="top1B0.200.00" to="B0bottom1" fromLane="0" toLane="0" via=":B0_1_0" tl="B0" linkIndex="1" dir="s" state="O"/>
    <connection from="top1B0.200.00" to="B0C0" fromLane="1" toLane="0" via=":B0_2_0" tl="B0" linkIndex="2" dir="l" state="o"/>
    <connection from="top2C0" to="top2C0.200.00" fromLane="0" toLane="0" via=":top2C0.200.00_0_0" dir="s" state="M"/>
    <connection from="top2C0" to="top2C0.200.00" fromLane="0" toLane="1" via=":top2C0.200.00_0_1" dir="s" state="M"/>
    <connection from="top2C0.200.00" to="C0B0" fromLane="0" toLane="0" via=":C0_0_0" tl="C0" linkIndex="0" dir="r" state="O"/>
    <connection from="top2C0.200.00" to="C0bottom2" fromLane="0" toLane="0" via=":C0_1_0" tl="C0" linkIndex="1" dir="s" state="O"/>
    <connection from="top2C0.200.00" to="C0D0" fromLane="1" toLane="0" via=":C0_2_0" tl="C0" linkIndex="2" dir="l" state="o"/>
    <connection from="top3D0" to="top3D0.200.00" fromLane="0" toLane="0" via=":top3D0.200.00_0_0" dir="s" state="M"/>
    <connection from="top3D0" to="top3D0.200.00" fromLane="0" toLane="1" via=":top3D0.200.00_0_1" dir="s" state="M"/>
    <connection from="top3D0.200.00" to="D0C0" fromLane="0" toLane="0" via=":D0_0_0" tl="D0" linkIndex="0" dir="r" state="O"/>
    <connection from="top3D0.200.00" to="D0bottom3" fromLane="0" toLane="0" via=":D0_1_0" tl="D0" linkIndex="1" dir="s" state="O"/>
    <connection from="top3D0.200.00" to="D0right0" fromLane="1" toLane="0" via=":D0_2_0" tl="D0" linkIndex="2" dir="l" state="o"/>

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
    <connection from=":A0B0.250.00_0" to="A0B0.250.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A0B0.250.00_0" to="A0B0.250.00" fromLane="1" toLane="1" dir="s" state="M"/>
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
    <connection from=":B0A0.250.00_0" to="B0A0.250.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0A0.250.00_0" to="B0A0.250.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B0C0.250.00_0" to="B0C0.250.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0C0.250.00_0" to="B0C0.250.00" fromLane="1" toLane="1" dir="s" state="M"/>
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
    <connection from=":C0B0.250.00_0" to="C0B0.250.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0B0.250.00_0" to="C0B0.250.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C0D0.250.00_0" to="C0D0.250.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0D0.250.00_0" to="C0D0.250.00" fromLane="1" toLane="1" dir="s" state="M"/>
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
    <connection from=":D0C0.250.00_0" to="D0C0.250.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0C0.250.00_0" to="D0C0.250.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom0A0.200.00_0" to="bottom0A0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom0A0.200.00_0" to="bottom0A0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom1B0.200.00_0" to="bottom1B0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom1B0.200.00_0" to="bottom1B0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom2C0.200.00_0" to="bottom2C0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom2C0.200.00_0" to="bottom2C0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":bottom3D0.200.00_0" to="bottom3D0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":bottom3D0.200.00_0" to="bottom3D0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":left0A0.200.00_0" to="left0A0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":left0A0.200.00_0" to="left0A0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":right0D0.200.00_0" to="right0D0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":right0D0.200.00_0" to="right0D0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top0A0.200.00_0" to="top0A0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top0A0.200.00_0" to="top0A0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top1B0.200.00_0" to="top1B0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top1B0.200.00_0" to="top1B0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top2C0.200.00_0" to="top2C0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top2C0.200.00_0" to="top2C0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":top3D0.200.00_0" to="top3D0.200.00" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":top3D0.200.00_0" to="top3D0.200.00" fromLane="1" toLane="1" dir="s" state="M"/>

</net>
