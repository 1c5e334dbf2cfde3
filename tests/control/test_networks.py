"""The shapes that real networks have."""

import libsumo
import pytest

CROSS = "W <> C priority=2; E <> C priority=2; N <> C; S <> C"
ARMS = "C 0 0; W -200 0; E 200 0; N 0 200; S 0 -200"
both_shares = pytest.mark.parametrize("share", [0.5, 1])


@both_shares
def test_two_junctions_with_no_room_between_them(drive, town, flows, share):
    config = town(
        "A 0 0; B 12 0; W -200 0; E 200 0; N 0 200; S 12 -200",
        "W <> A priority=2; A <> B priority=2; B <> E priority=2; N <> A; S <> B",
        flows("WA BE .12; EB AW .12; NA BS .06; SB AN .06; WA BS .03; NA AW .03"),
    )
    for seed in (1, 2):  # on the second, a turn across both junctions ends a step exactly on the line
        drive(config, share, seed=seed).assert_clean()


@both_shares
def test_a_zone_reaches_back_across_edges(drive, town, flows, share):
    config = town(
        "C 0 0; W -200 0; E 200 0; N 0 200; S 0 -200; P 0 -7; Q 0 -30",
        "W C priority=2; C E priority=2; S Q; Q P; P C length=0.1; C N",
        flows("WC CE .25; SQ CN .15"),
    )
    outcome = drive(config, share)
    outcome.assert_clean(scheduled=1)
    assert outcome.delay < drive(config, 0).delay


def test_left_turns_at_two_close_junctions_do_not_lock_each_other(drive, town, flows):
    config = town(
        "A 0 0; B 24 0; W -150 0; E 170 0; S 0 -150; N 24 150",
        "W <> A priority=2; A <> B priority=2; B <> E priority=2; S <> A; N <> B",
        flows("WA BN .12; EB AS .12; SA BN .08; NB AS .08"),
        "--no-turnarounds",
    )
    for seed in (1, 2):
        drive(config, 1, seed=seed).assert_clean()


def test_two_vehicles_that_need_each_others_lane_do_not_draw_level(drive, town, flows):
    config = town(
        "A 0 0; B 32 0; W -150 0; S 0 -150; N 0 150; U 32 150; D 32 -150",
        "W A numLanes=2 priority=2; A B numLanes=2 priority=2; S A; N A; B U; B D; U B",
        flows("SA BU .15; NA BD .15; UB BD .05"),
        "--no-turnarounds",
    )
    for seed in (1, 2):
        drive(config, 1, seed=seed).assert_clean()


@both_shares
def test_u_turns(drive, town, flows, share):
    config = town(ARMS, CROSS, flows("WC CW .05; EC CW .15; NC CN .04; SC CN .08; WC CE .1"), step=0.2)
    drive(config, share).assert_clean()


@both_shares
@pytest.mark.parametrize(
    ("blueprint", "options"),
    [
        ({"left_hand": True}, ()),
        ({"lanes": 2, "rate": 0.7}, ()),
        ({"lanes": 2, "rate": 0.6}, ("--lateral-resolution", "0.8")),
        ({"roads": 6}, ()),
        ({"junction_type": "traffic_light"}, ("--tls.all-off",)),
    ],
    ids=["left-hand", "two lanes", "sublanes", "six arms", "signal off"],
)
def test_generated_variants(drive, intersection, blueprint, options, share):
    drive(intersection(duration=70, **blueprint), share, *options).assert_clean()


def test_a_working_signal_is_left_alone(drive, intersection):
    config = intersection(junction_type="traffic_light")
    outcome = drive(config, 1)
    assert (outcome.scheduled, outcome.native.total()) == (0, 0)
    assert outcome.delays == drive(config, 0).delays


def test_a_red_light_just_past_the_exit_is_obeyed_and_the_junction_kept_clear(drive, town, flows):
    config = town(
        "C 0 0; W -200 0; T 30 0 type=traffic_light; E 200 0; N 0 200; S 0 -200; U 30 200; D 30 -200",
        "W C; C T; T E; S C priority=2; C N priority=2; D T; T U",
        flows("WC TE .2; SC CN .15; DT TU .1"),
    )
    before, ran_red, blocking = {}, [], []

    def look(now):
        state = libsumo.trafficlight.getRedYellowGreenState("T")
        red = [
            link[0][0]
            for link, light in zip(libsumo.trafficlight.getControlledLinks("T"), state, strict=True)
            if light == "r"
        ]
        for name in libsumo.vehicle.getIDList():
            lane = libsumo.vehicle.getLaneID(name)
            if before.get(name) in red and lane != before[name]:
                ran_red.append(name)
            if lane.startswith(":C") and libsumo.vehicle.getWaitingTime(name) > 5:
                blocking.append(name)
            before[name] = lane

    drive(config, 1, each_step=look).assert_clean()
    assert (ran_red, blocking) == ([], [])


def test_a_signal_that_is_switched_on_during_the_run_is_obeyed(drive, intersection):
    def switch(now):
        if now == 30:
            libsumo.trafficlight.setProgram("centre", "0")

    outcome = drive(intersection(junction_type="traffic_light", step_length=0.5), 1, "--tls.all-off", each_step=switch)
    assert not outcome.overlaps
    assert 0 < outcome.scheduled < len(outcome.cooperative) / 2


@both_shares
def test_pedestrians_keep_their_crossing(drive, town, flows, share):
    walkers = (
        '<personFlow id="p" end="100" period="7" departPos="185"><walk from="WC" to="CE" arrivalPos="10"/></personFlow>'
    )
    config = town(
        ARMS, CROSS, flows("WC CS .08; SC CN .1; EC CS .05; WC CE .1") + walkers,
        "--sidewalks.guess", "--sidewalks.guess.max-speed", "20", "--crossings.guess",
        "--crossings.guess.speed-threshold", "20", "--no-turnarounds",
    )  # fmt: skip
    crossed = set()
    outcome = drive(config, share, each_step=lambda _: crossed.update(libsumo.edge.getLastStepPersonIDs("CE")))
    outcome.assert_clean()
    assert len(crossed) >= 14
    assert not outcome.hard_braking & outcome.cooperative


def test_a_vehicle_waits_at_the_line_while_someone_crosses_its_exit(drive, town, flows):
    walkers = '<personFlow id="p" end="100" period="30" speedFactor="0.35" departPos="190"><walk from="SC" to="CN"/>'
    config = town(
        ARMS, CROSS, flows("WC CE .2; EC CW .2") + walkers + "</personFlow>",
        "--sidewalks.guess", "--sidewalks.guess.max-speed", "20", "--crossings.guess",
        "--crossings.guess.speed-threshold", "20", "--no-turnarounds",
    )  # fmt: skip
    stood_on = set()

    def watch(_):
        ask = libsumo.vehicle
        stood_on.update(ask.getRoadID(name) for name in ask.getIDList() if ask.getWaitingTime(name) > 1)

    drive(config, 1, each_step=watch).assert_clean()
    assert stood_on and stood_on <= {"WC", "EC"}


def test_bicycles_and_trams_are_never_commanded_and_keep_their_priority(drive, town, flows):
    types = '<vType id="bike" vClass="bicycle"/><vType id="tram" vClass="tram" sigma="0"/>'
    config = town(
        "C 0 0; W -200 0; E 100 0; N 0 100; S 0 -200",
        "W C priority=2; C E priority=2; E C priority=2 allow=tram; C W priority=2 allow=tram; S C; C N",
        types + flows('WC CE .1 type="bike"; EC CW .04 type="tram"; SC CN .15'),
    )
    outcome = drive(config, 1)
    outcome.assert_clean()
    assert {name[:2] for name in outcome.cooperative} == {"f2"}
    assert not outcome.hard_braking


def test_a_rail_crossing_right_after_the_junction(drive, town, flows):
    config = town(
        "C 0 0; W -200 0; R 25 0 type=rail_crossing; E 200 0; N 0 200; S 0 -200; U 25 600; D 25 -600",
        "W C; C R; R E; S C priority=2; C N priority=2; D R allow=rail speed=25; R U allow=rail speed=25",
        '<vType id="train" vClass="rail"/>' + flows('WC RE .2; SC CN .15; DR RU .03 type="train"'),
    )
    drive(config, 1).assert_clean()


def test_a_network_without_internal_lanes_is_left_to_sumo_with_the_cure(drive, town, flows):
    outcome = drive(town(ARMS, CROSS, flows("WC CE .1; SC CN .1"), "--no-internal-links"), 1)
    assert outcome.native == {"no internal lanes": len(outcome.cooperative)}
    assert "netconvert" in outcome.notices[0]


def test_a_vehicle_that_is_stranded_in_the_wrong_lane_is_let_into_a_dense_stream(drive, town):
    demand = '<flow id="stream" from="WA" to="BU" end="60" period="1.3" departSpeed="max"/>'
    demand += '<trip id="stranded" from="AB" to="BU" depart="20" departLane="0" departPos="-0.1"/>'
    roads = "W A priority=2; A B numLanes=2 priority=2; B U priority=2; B D; S A; E B"
    nodes = "W -200 0; A 0 0; B 22 0; D 22 -100; U 22 100; S 0 -100; E 100 0"
    outcome = drive(town(nodes, roads, demand, "--no-turnarounds"), 1)
    outcome.assert_clean()
    assert outcome.delays["stranded"] < 12 and not outcome.hard_braking


def test_two_left_turns_that_would_lock_close_junctions_do_not_commit_in_the_same_step(drive, town):
    demand = "".join(
        f'<trip id="{start}" from="{start}" to="{end}" depart="0" departSpeed="max" speedFactor="1"/>'
        for start, end in (("WA", "BN"), ("EB", "AS"))
    )
    nodes = "A 0 0; B 12 0; W -150 0; E 162 0; S 0 -150; N 12 150"
    roads = "W <> A priority=2; A <> B priority=2; B <> E priority=2; S <> A; N <> B"
    drive(town(nodes, roads, demand, "--no-turnarounds"), 1).assert_clean()
