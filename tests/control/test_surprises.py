"""What the network file does not tell: signs, signals that switch, overtakers, newcomers and standing vehicles."""

import math

import libsumo
import pytest

ARMS = "C 0 0; W -250 0; E 250 0; N 0 250; S 0 -250"
SIGNALLED = ARMS.replace("C 0 0", "C 0 0 type=traffic_light")
CROSS = "W <> C priority=2; E <> C priority=2; N <> C; S <> C"
CARS = ["DEFAULT_VEHTYPE"]
TRAFFIC = "WC CE .15; EC CW .1; SC CN .1; NC CS .08; WC CN .04"
HUMAN = '<vType id="human" sigma="0" speedDev="0"/>'


def trip(name, way, depart=0, more="", stop=""):
    start, end = way.split()
    return f'<trip id="{name}" from="{start}" to="{end}" depart="{depart}" departSpeed="max" {more}>{stop}</trip>'


def test_a_limit_that_drops_on_the_exits_is_kept_from_their_first_metre(drive, town, flows):
    speeds = []

    def sign(now):
        if now == 10:
            libsumo.edge.setMaxSpeed("CE", 3)
            libsumo.edge.setMaxSpeed("CN", 3)
        for name in libsumo.edge.getLastStepVehicleIDs("CE") + libsumo.edge.getLastStepVehicleIDs("CN"):
            speeds.append(libsumo.vehicle.getSpeed(name) - libsumo.vehicle.getAllowedSpeed(name))

    outcome = drive(town(ARMS, CROSS, flows(TRAFFIC), step=0.2), 1, each_step=sign)
    outcome.assert_clean()
    assert not outcome.hard_braking and max(speeds) < 0.01


@pytest.mark.parametrize("time", [24, 27, 31])
@pytest.mark.parametrize("first", ["y", "r"])
def test_those_who_have_committed_finish_when_a_signal_comes_on(drive, town, flows, time, first):
    def switch(now):
        if now == time:
            libsumo.trafficlight.setRedYellowGreenState("C", first * 16)
        if now == time + 4:
            libsumo.trafficlight.setProgram("C", "0")

    config = town(SIGNALLED, CROSS, flows("WC CE .3; EC CW .2; SC CN .3; NC CS .2"), step=0.2)
    outcome = drive(config, 1, "--tls.all-off", until=time + 4, each_step=switch)
    assert outcome.scheduled > 2
    assert not outcome.overlaps and not outcome.hard_braking


def test_a_signal_that_goes_off_is_managed_from_then_on(drive, town, flows):
    config = town(SIGNALLED, CROSS, flows(TRAFFIC))
    outcome = drive(config, 1, each_step=lambda now: now == 5 and libsumo.trafficlight.setProgram("C", "off"))
    outcome.assert_clean()
    assert outcome.scheduled + outcome.native.total() == len(outcome.cooperative)


@pytest.mark.parametrize("depart", [1.5, 2, 2.5, 3])
def test_a_driver_in_the_oncoming_lane_keeps_their_priority(drive, town, depart):
    lanes = set()
    demand = HUMAN + '<vType id="cart" length="10" maxSpeed="3"/>'
    demand += trip("cart", "WC CE", 0, 'type="cart" departPos="140"')
    demand += trip("human", "WC CE", 0, 'type="human" departPos="80"') + trip("car", "SC CN", depart, 'departPos="100"')
    config = town(ARMS, CROSS, demand, "--opposites.guess", "--no-turnarounds", step=0.1)
    outcome = drive(config, 1, types=CARS, each_step=lambda _: lanes.update(libsumo.edge.getLastStepVehicleIDs("CW")))
    outcome.assert_clean()
    assert "human" in lanes and not outcome.hard_braking


@pytest.mark.parametrize("where", ['lane="WC_0"', 'edge="WC"'])
def test_a_stop_just_before_the_line_is_made(drive, town, flows, where):
    stopped = set()

    def look(_):
        stopped.update(libsumo.simulation.getStopStartingVehiclesIDList())

    demand = flows("WC CE .5") + trip("van", "WC CE", 20, stop=f'<stop {where} endPos="-10" duration="5"/>')
    outcome = drive(town(ARMS, CROSS, demand, step=0.2), 1, each_step=look)
    outcome.assert_clean()
    assert stopped == {"van"} and not outcome.hard_braking


@pytest.mark.parametrize("ahead", [27, 31, 35])
def test_a_left_turn_waits_inside_for_a_driver_who_sets_out_after_it_has_committed(drive, town, ahead):
    added = []

    def newcomer(_):
        ask = libsumo.vehicle
        if not added and ask.getLanePosition("car") + ask.getSpeed("car") ** 2 / 9 > 244:  # it can no longer stop
            libsumo.vehicle.add("late", "oncoming", "human", departPos=str(243 - ahead), departSpeed="14")
            added.append(True)

    demand = HUMAN + '<route id="oncoming" edges="EC CW"/>'
    demand += '<trip id="car" from="WC" to="CN" depart="0" departPos="232"/>'
    config = town(ARMS, CROSS, demand, step=0.1)
    outcome = drive(config, 1, "--insertion-checks", "none", types=CARS, each_step=newcomer)
    outcome.assert_clean()
    assert not outcome.hard_braking and outcome.delays["late"] < 0.1


@pytest.mark.parametrize("step", [0.2, 1])
def test_merging_vehicles_keep_their_least_gap(drive, town, flows, step):
    config = town(ARMS, CROSS, flows("WC CE .25; SC CE .15; NC CE .1"), step=step)
    drive(config, 1, "--collision.mingap-factor", "1").assert_clean()


def test_nobody_runs_into_a_vehicle_that_stops_just_past_the_merge(drive, town, flows):
    demand = flows("WC CE .4") + trip("van", "SC CE", 5, stop='<stop lane="CE_0" endPos="2" duration="15"/>')
    outcome = drive(town(ARMS, CROSS, demand, step=0.5), 1, "--collision.mingap-factor", "1")
    outcome.assert_clean()
    assert max(outcome.delays.values()) > 10


def test_a_blue_light_on_the_minor_road_is_given_way_to(drive, town, flows):
    blue = '<vType id="blue" vClass="emergency" sigma="0"><param key="has.bluelight.device" value="true"/></vType>'
    outcome = drive(town(ARMS, CROSS, blue + flows("WC CE .5; EC CW .5") + trip("blue", "SC CN", 20, 'type="blue"')), 1)
    assert not outcome.overlaps and outcome.delays["blue"] < 2


def test_a_vehicle_beside_a_blue_light_falls_back_to_let_it_out(drive, town):
    demand = '<vType id="slow" maxSpeed="7" speedDev="0"/>'
    demand += '<vType id="blue" vClass="emergency"><param key="has.bluelight.device" value="true"/></vType>'
    demand += '<flow id="f" type="slow" from="WC" to="CE" period="1.5" number="8" departSpeed="max" departLane="free"/>'
    roads = "W <> C priority=2 numLanes=2; E <> C priority=2 numLanes=2; N <> C; S <> C"
    config = town(ARMS, roads, demand + trip("blue", "WC CE", 13, 'type="blue"'), step=0.2)
    beside = []

    def note(_):
        ask, names = libsumo.vehicle, libsumo.edge.getLastStepVehicleIDs("WC")
        for name in names if "blue" in names else ():
            level = abs(ask.getLanePosition(name) - ask.getLanePosition("blue")) < 4
            if level and ask.getLaneID(name) != ask.getLaneID("blue"):
                beside.append(ask.getSpeed(name))

    drive(config, 1, "--lateral-resolution", "0.4", types=["slow"], each_step=note)
    assert min(beside) < 5.5  # from 7 m/s


def test_a_driver_who_needs_the_other_lane_soon_is_expected_in_it(drive, town):
    """The driver is told to change at the last moment, into the lane that the car joins."""
    demand = HUMAN + trip("human", "WA BD", 0, 'type="human" departLane="1"') + trip("car", "SA BE", 0)
    roads = "W A numLanes=2 priority=2; A B numLanes=2 priority=2; B E numLanes=2 priority=2; S A; B D"

    def change_late(_):
        if "human" in libsumo.edge.getLastStepVehicleIDs("WA"):
            libsumo.vehicle.setLaneChangeMode("human", 0)
            if libsumo.vehicle.getLanePosition("human") > libsumo.lane.getLength("WA_1") - 10:
                libsumo.vehicle.changeLane("human", 0, 5)

    config = town("A 0 0; B 60 0; W -250 0; E 200 0; S 0 -240; D 60 -100", roads, demand, step=0.2)
    outcome = drive(config, 1, types=CARS, each_step=change_late)
    outcome.assert_clean()
    assert not outcome.hard_braking and outcome.delays["car"] > 0.3


def test_a_queue_keeps_apart_on_a_lane_that_is_shorter_on_the_ground(drive, town):
    demand = trip("van", "WA BE", stop='<stop lane="AB_0" endPos="19" duration="20"/>') + trip("car", "WA BE", 3)
    roads, spacing = "W A; A B length=20; B E; S B", []

    def note(now):
        if now == 25:
            spacing.append(math.dist(*map(libsumo.vehicle.getPosition, ("van", "car"))))

    config = town("W -100 0; A 0 0; B 15 0; E 100 0; S 15 -100", roads, demand)
    drive(config, 1, each_step=note)
    assert spacing[0] > 5


@pytest.mark.parametrize("lag", [0.4, 1.2, 2.0])
def test_a_driver_who_waits_inside_to_turn_is_not_cut_off_in_the_gap_that_frees_them(drive, town, lag):
    demand = HUMAN + '<flow id="oncoming" type="human" from="EC" to="CW" number="6" period="2" departSpeed="max"/>'
    demand += trip("turning", "WC CN", 0, 'type="human"') + trip("car", "SC CN", 9 + lag)
    outcome = drive(town(ARMS, CROSS, demand, step=0.2), 1, types=CARS)
    outcome.assert_clean()
    alone = drive(town(ARMS, CROSS, demand, step=0.2), 0)
    assert outcome.delays["turning"] < alone.delays["turning"] + 0.3


@pytest.mark.parametrize("way", ["NC CS", "SC CW"])
def test_a_driver_who_starts_for_a_waiting_place_in_the_path_does_not_lock_the_junction(drive, town, way):
    """The driver stands at the line, and starts at the worst moment: as the car enters."""

    def hold_driver(now):
        ask, present = libsumo.vehicle, libsumo.vehicle.getIDList()
        if "turning" in present and ask.getLaneID("turning") == "WC_1":
            entered = "car" in present and ask.getRoadID("car").startswith(":")
            ask.setSpeed("turning", -1 if entered or now > 20 else 0)

    demand = HUMAN + '<trip id="turning" type="human" from="WC" to="CN" depart="0" departLane="1" departPos="-0.1"/>'
    demand += '<trip id="car" from="{}" to="{}" depart="4" departLane="best" '.format(*way.split())
    demand += 'departPos="-0.1" departSpeed="0"/>'
    roads = "; ".join(f"{road} numLanes=2" for road in CROSS.split("; "))
    outcome = drive(town(ARMS, roads, demand, "--no-turnarounds", step=1), 1, types=CARS, each_step=hold_driver)
    outcome.assert_clean()
    assert outcome.delays["car"] < 30


@pytest.mark.parametrize("share", [0.5, 1])
def test_a_large_joined_junction_at_long_steps(drive, town, flows, share):
    nodes = "A 0 0; B 30 0; W -250 0; E 280 0; N 0 250; S 0 -250; U 30 250; D 30 -250"
    roads = "".join(f"{a} <> {b} priority=2 numLanes=2; " for a, b in ("WA", "AB", "BE")) + "N A; A S; D B; B U"
    demand = flows("WA BE .2; EB AW .2; NA AS .06; DB BU .06; WA BU .05; EB AS .05; NA BE .04; DB AW .04")
    config = town(nodes, roads, demand, "--junctions.join", "--junctions.join-dist", "35", "--no-turnarounds", step=1)
    for seed in (1, 2, 3):
        drive(config, share, seed=seed).assert_clean()


@pytest.mark.parametrize("share", [0.5, 1])
def test_buses_and_trucks_turn_side_by_side_from_two_lanes(drive, town, flows, share):
    types = '<vType id="truck" vClass="truck" length="12"/><vType id="bus" vClass="bus"/>'
    both = flows('WC CS .12 type="bus"; WC CS .12 type="truck"; SC CW .12 type="bus"; SC CW .12')
    roads = "W <> C numLanes=2; S <> C numLanes=2; E C"
    demand = types + both.replace("best", "random")
    config = town("C 0 0; W -250 0; S 0 -250; E 60 0", roads, demand, "--no-turnarounds")
    outcome = drive(config, share, seed=2)
    assert len(outcome.overlaps) <= (share < 1) * len(drive(config, share, seed=2, policy="following").overlaps) / 2
    assert outcome.left == outcome.teleports == 0


def test_a_driver_who_has_stopped_while_turning_off_is_not_run_into(drive, town):
    """SUMO overlooks them from an edge this short, and the junction, which has only a crosswalk, is not managed."""
    halt = '<stop lane="BS_1" startPos="0" endPos="0.2" duration="20"/>'
    demand = '<vType id="van" length="7.1"/>' + trip("van", "WA BS", 0, 'type="van"', halt) + trip("car", "NA BE", 4)
    config = town(
        "W -100 0; A 0 0; B 7 0; E 100 0; S 7 -100; N 0 100",
        "W A priority=2; A B priority=2; B E priority=2; B S; N A", demand,
        "--sidewalks.guess", "--sidewalks.guess.max-speed", "20", "--crossings.guess",
        "--crossings.guess.speed-threshold", "20", "--default.junctions.radius", "2", step=1,
    )  # fmt: skip
    drive(config, 1, types=CARS).assert_clean()


def test_the_tail_of_a_vehicle_that_turns_off_leaves_no_room_beyond_a_junction(drive, town):
    halt = '<stop lane="BN_0" startPos="0" endPos="0.3" duration="25"/>'
    demand = '<vType id="long" length="20"/>' + trip("long", "WA BN", 0, 'type="long"', halt) + trip("car", "WA BE", 8)
    demand += '<flow id="across" from="SA" to="AU" begin="9" end="30" period="4"/>'
    nodes = "W -100 0; A 0 0; B 22 0; E 100 0; N 22 100; U 0 100; S 0 -100"
    outcome = drive(town(nodes, "W A priority=2; A B priority=2; B E priority=2; B N; S A; A U", demand), 1)
    outcome.assert_clean()
    assert max(delay for name, delay in outcome.delays.items() if name.startswith("across")) < 5


@pytest.mark.parametrize("lag", [2, 3])
def test_a_fast_vehicle_does_not_brake_for_a_slow_one_that_merges_behind_it(drive, town, lag):
    demand = trip("slow", "SC CE", 0, 'speedFactor="0.88"') + trip("fast", "WC CE", lag, 'speedFactor="1"')
    config = town(
        "C 0 0; W -360 0; S -285 -220; E 200 0", "W C priority=2 speed=28; C E speed=28; S C speed=28", demand
    )
    outcome = drive(config, 1)
    outcome.assert_clean()
    assert not outcome.hard_braking and outcome.delays["fast"] < 0.3


def test_a_leader_that_brakes_onto_a_lane_that_is_shorter_on_the_ground_is_no_surprise(drive, town):
    halt = '<stop lane="AB_0" startPos="0" endPos="9" duration="10"/>'
    demand = '<vType id="DEFAULT_VEHTYPE" minGap="1" sigma="0" speedDev="0"/>'
    demand += trip("van", "WA BE", stop=halt) + trip("car", "WA BE", 1)
    config = town("W -100 0; A 0 0; B 15 0; E 100 0; S 15 -100", "W A; A B length=20; B E; S B", demand, step=1)
    assert not drive(config, 1).hard_braking


@pytest.mark.parametrize("distance", [2.5, 3])
def test_a_driver_who_has_stood_at_the_line_and_sets_out_at_the_last_moment_is_let_through(drive, town, distance):
    demand = HUMAN + trip("human", "EC CS", 0, 'type="human" departPos="-0.2"').replace('"max"', '"0"')
    config = town(ARMS.replace("C 0 0", "C 0 0 type=right_before_left"), CROSS, demand + trip("car", "SC CN"), step=0.1)

    def hold_back(_):
        ask = libsumo.vehicle
        if {"human", "car"} <= set(ask.getIDList()) and ask.getLaneID("car") == "SC_0":
            ask.setSpeed("human", 0 if libsumo.lane.getLength("SC_0") - ask.getLanePosition("car") > distance else -1)

    drive(config, 1, types=CARS, each_step=hold_back).assert_clean()


@pytest.mark.parametrize(("apart", "handed_over"), [(30, 0), (100, 1)])
def test_a_long_wait_is_left_to_sumo_unless_the_next_junction_is_close(drive, town, apart, handed_over):
    demand = HUMAN + '<flow id="f" type="human" from="WA" to="BE" end="60" period="1.5" departSpeed="max"/>'
    nodes = f"W -100 0; A 0 0; B {apart} 0; E 200 0; S 0 -100; U {apart} -100"
    config = town(nodes, "W A priority=2; A B priority=2; B E priority=2; S A; U B", demand + trip("car", "SA BE", 5))
    outcome = drive(config, 1, types=CARS, max_wait=10)
    outcome.assert_clean(scheduled=0.5)
    assert outcome.native["waited too long"] == handed_over


def test_a_long_wait_is_not_left_to_sumo_while_someone_stands_where_the_turn_sweeps(drive, town):
    stop = '<stop lane="NC_0" startPos="0" endPos="-0.3" until="40"/>'
    demand = HUMAN + f'<trip id="human" type="human" from="NC" to="CS" depart="0" departPos="-10">{stop}</trip>'
    demand += '<vType id="truck" length="15" width="2.5"/><trip id="truck" type="truck" from="WC" to="CN" depart="0"/>'
    roads = "W C; N <> C priority=2; C S priority=2"
    config = town("W -100 0; C 0 0 radius=2; N 0 100; S 0 -100", roads, demand, "--no-turnarounds")
    outcome = drive(config, 1, types=["truck"], max_wait=10)
    assert not outcome.overlaps and outcome.left == outcome.teleports == 0


@pytest.mark.parametrize("way", ["NC CS", "SC CW"])
@pytest.mark.parametrize("start", [28, 29, 30])
def test_a_driver_who_starts_from_the_line_as_a_vehicle_enters_does_not_strike_it(drive, town, start, way):
    stop = f'<stop lane="WC_0" endPos="-0.1" until="{start}"/>'
    demand = HUMAN + trip("human", "WC CE", 0, 'type="human" departPos="200"', stop) + trip("car", way, 10)
    drive(town(ARMS, CROSS, demand, "--default.junctions.radius", "1.5", step=1), 1, types=CARS).assert_clean()


@pytest.mark.parametrize("seed", [1, 6])
def test_a_late_slot_is_not_waited_for_inside_the_junction_before(drive, town, flows, seed):
    nodes = "W -200 0; A 0 0; B 50 0; E 200 0; S 0 -200; N 0 200; T 50 -200; U 50 200"
    config = town(nodes, "W A; A B; B E; S A; A N; T B; B U", flows("WA BE .2; SA AN .15; TB BU .25"), step=1)
    ask, idle = libsumo.vehicle, []

    def look(_):
        for name in ask.getIDList():
            lane, leader = ask.getLaneID(name), ask.getLeader(name, 10)
            inside = lane.startswith(":A") or (lane == "AB_0" and ask.getLanePosition(name) < ask.getLength(name))
            if inside and name.startswith("f0") and ask.getSpeed(name) < 1 and not (leader and leader[1] < 3):
                idle.append(name)

    drive(config, 0.6, each_step=look, seed=seed).assert_clean()
    assert not idle


def test_a_taxi_follows_the_routes_that_its_dispatch_gives_it_under_one_id(drive, town):
    demand = '<vType id="taxi" vClass="taxi"><param key="has.taxi.device" value="true"/></vType>'
    demand += '<vehicle id="taxi" type="taxi" depart="0"><route edges="WC"/></vehicle>'
    demand += (
        '<person id="fare" depart="3" departPos="40"><ride from="CN" to="CS" arrivalPos="50" lines="taxi"/></person>'
    )
    config = town("C 0 0; W -200 0; E 100 0; N 0 100; S 0 -100", "W <> C; E <> C; N <> C; S <> C", demand)
    options, fares = ["--device.taxi.idle-algorithm", "randomCircling", "--device.taxi.dispatch-period", "1"], []
    outcome = drive(config, 1, *options, until=200, each_step=lambda _: fares.append(libsumo.person.getIDCount()))
    assert fares[-1] == 0 and outcome.scheduled >= 2 and not outcome.native
