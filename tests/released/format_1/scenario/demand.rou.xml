<?xml version="1.0" encoding="UTF-8"?>
<routes>
    <vType id="coop" length="5" accel="3" decel="4" speedDev="0" maxSpeed="14" color="0,114,178">
        <param key="cooperative" value="true" />
    </vType>
    <vType id="noncoop" length="5" accel="3" decel="4" speedDev="0" maxSpeed="14" color="160,160,160" />
    <routeDistribution id="coop_routes">
        <route id="coop_0_0" edges="in0 out0" probability="0.5" />
        <route id="coop_1_1" edges="in1 out1" probability="0.5" />
    </routeDistribution>
    <flow id="coop" type="coop" route="coop_routes" begin="0" end="20" period="exp(0.3)" departLane="best" departSpeed="desired" />
    <routeDistribution id="noncoop_routes">
        <route id="noncoop_0_0" edges="in0 out0" probability="0.5" />
        <route id="noncoop_1_1" edges="in1 out1" probability="0.5" />
    </routeDistribution>
    <flow id="noncoop" type="noncoop" route="noncoop_routes" begin="0" end="20" period="10" departLane="best" departSpeed="desired" />
</routes>
