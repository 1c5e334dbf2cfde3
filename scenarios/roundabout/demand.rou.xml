<?xml version="1.0" encoding="UTF-8"?>
<routes>
    <vType id="coop" length="5" accel="3" decel="4" speedDev="0" maxSpeed="13.89" color="0,114,178">
        <param key="cooperative" value="true" />
    </vType>
    <vType id="noncoop" length="5" accel="3" decel="4" speedDev="0" maxSpeed="13.89" color="160,160,160" />
    <routeDistribution id="coop_routes">
        <route id="coop_0_1" edges="in0 ring0 out1" probability="0.0375" />
        <route id="coop_0_2" edges="in0 ring0 ring1 out2" probability="0.175" />
        <route id="coop_0_3" edges="in0 ring0 ring1 ring2 out3" probability="0.0375" />
        <route id="coop_1_0" edges="in1 ring1 ring2 ring3 out0" probability="0.0375" />
        <route id="coop_1_2" edges="in1 ring1 out2" probability="0.0375" />
        <route id="coop_1_3" edges="in1 ring1 ring2 out3" probability="0.175" />
        <route id="coop_2_0" edges="in2 ring2 ring3 out0" probability="0.175" />
        <route id="coop_2_1" edges="in2 ring2 ring3 ring0 out1" probability="0.0375" />
        <route id="coop_2_3" edges="in2 ring2 out3" probability="0.0375" />
        <route id="coop_3_0" edges="in3 ring3 out0" probability="0.0375" />
        <route id="coop_3_1" edges="in3 ring3 ring0 out1" probability="0.175" />
        <route id="coop_3_2" edges="in3 ring3 ring0 ring1 out2" probability="0.0375" />
    </routeDistribution>
    <flow id="coop" type="coop" route="coop_routes" begin="0" end="600" period="exp(0.34)" departLane="best" departSpeed="desired" />
    <routeDistribution id="noncoop_routes">
        <route id="noncoop_0_1" edges="in0 ring0 out1" probability="0.0375" />
        <route id="noncoop_0_2" edges="in0 ring0 ring1 out2" probability="0.175" />
        <route id="noncoop_0_3" edges="in0 ring0 ring1 ring2 out3" probability="0.0375" />
        <route id="noncoop_1_0" edges="in1 ring1 ring2 ring3 out0" probability="0.0375" />
        <route id="noncoop_1_2" edges="in1 ring1 out2" probability="0.0375" />
        <route id="noncoop_1_3" edges="in1 ring1 ring2 out3" probability="0.175" />
        <route id="noncoop_2_0" edges="in2 ring2 ring3 out0" probability="0.175" />
        <route id="noncoop_2_1" edges="in2 ring2 ring3 ring0 out1" probability="0.0375" />
        <route id="noncoop_2_3" edges="in2 ring2 out3" probability="0.0375" />
        <route id="noncoop_3_0" edges="in3 ring3 out0" probability="0.0375" />
        <route id="noncoop_3_1" edges="in3 ring3 ring0 out1" probability="0.175" />
        <route id="noncoop_3_2" edges="in3 ring3 ring0 ring1 out2" probability="0.0375" />
    </routeDistribution>
    <flow id="noncoop" type="noncoop" route="noncoop_routes" begin="0" end="600" period="2.94117647" departLane="best" departSpeed="desired" />
</routes>
