"""A user's controller, in real SUMO."""

import random

import libsumo
import pytest

from sumo_coop import Advice, Controller, InputError

NODES, ROADS = "C 0 0; W -220 0; E 150 0; S 0 -220; N 0 150", "W <> C priority=2; E <> C priority=2; S <> C; N <> C"
TWO = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>' + "".join(
    f'<trip id="{a}" from="{a}C" to="C{b}" depart="0" departSpeed="max"/>' for a, b in ("WE", "SN")
)


class By(Controller):
    def __init__(self, decide):
        self.decide = decide


@pytest.fixture
def entries(drive, town):
    """When, and how fast, each of two cars whose paths cross enters the junction."""

    def run(decide, step=0.2):
        found = {}

        def watch(time):
            for name in libsumo.vehicle.getIDList():
                if libsumo.vehicle.getRoadID(name) not in ("WC", "SC"):
                    found.setdefault(name, (time, libsumo.vehicle.getSpeed(name)))

        outcome = drive(town(NODES, ROADS, TWO, step=step), each_step=watch, controller=By(decide))
        outcome.assert_clean(scheduled=1)
        assert not outcome.hard_braking
        return found

    return run


@pytest.mark.parametrize("step", [0.2, 1])
def test_vehicles_arrive_when_advised_and_fast(entries, step):
    times = {"S": 24, "W": 31}
    found = entries(lambda junction: {one.id: Advice(arrival=times[one.id]) for one in junction.vehicles}, step)
    for name, (time, speed) in found.items():
        assert time == pytest.approx(times[name], abs=step + 0.3)
        assert speed > 9


def test_one_that_is_told_to_stop_outwaits_max_wait_and_holds_nobody_up(entries):
    found = entries(lambda junction: {"W": Advice(stop=True)} if junction.time < 120 else {})
    assert found["S"][0] < 16.5
    assert 120 < found["W"][0] < 125


def test_an_advised_speed_holds_up_to_the_line(entries):
    found = entries(lambda junction: {one.id: Advice(speed=5) for one in junction.vehicles if one.id == "W"})
    assert found["W"][0] == pytest.approx(208 / 5 - 4, abs=4)


def test_an_advised_acceleration_is_driven_also_a_gentle_one_from_a_halt(drive, town):
    speeds = {}

    def decide(junction):
        speeds.update((junction.time, one.speed) for one in junction.vehicles if one.id == "W")
        return {"W": Advice(acceleration=-2 if junction.time < 20 else 0.5)} if junction.time < 30 else {}

    drive(town(NODES, ROADS, TWO, step=0.5), controller=By(decide)).assert_clean(scheduled=1)
    assert (speeds[5] - speeds[3], speeds[20], speeds[30]) == pytest.approx((-4, 0, 5), abs=0.1)


@pytest.mark.parametrize("order", ["WS", "SW"])
def test_vehicles_pass_in_the_order_that_is_returned(entries, order):
    found = entries(lambda junction: sorted(junction.vehicles, key=lambda one: order.index(one.id)))
    assert "".join(sorted(found, key=found.get)) == order


@pytest.mark.parametrize(
    "decide",
    [
        lambda junction: {one.id: Advice(arrival=one.slot) for one in junction.vehicles if one.slot},
        lambda junction: sorted(junction.vehicles, key=lambda one: one.earliest - one.waited),
        "fcfs",
        "optimal",
    ],
)
def test_the_policy_makes_the_gap_that_a_controller_leaves_for_a_driver(drive, town, decide):
    demand = (
        '<vType id="ours"/><flow id="main" type="ours" from="WC" to="CE" period="2.5" end="60" departSpeed="max"/>'
        '<flow id="side" from="SC" to="CN" begin="5" period="2" number="4" departSpeed="max"/>'
    )

    def drivers_time(controller):
        """[s] that they spend on the side road together."""
        config, counts = town(NODES, ROADS, demand, step=0.5), []

        def count(_):
            counts.append(libsumo.edge.getLastStepVehicleNumber("SC"))

        drive(config, types=["ours"], controller=controller, each_step=count)
        return 0.5 * sum(counts)

    no_gap = By(lambda junction: {one.id: Advice() for one in junction.vehicles if one.cooperative})
    assert drivers_time(By(decide) if callable(decide) else decide) < 0.7 * drivers_time(no_gap)


@pytest.mark.parametrize(("kind", "expected"), [("priority", (False, True)), ("allway_stop", (True, False))])
def test_the_view_shows_who_gives_way(drive, town, kind, expected):
    seen = set()

    def decide(junction):
        if len(junction.vehicles) == 2 and junction.time < 10:
            south, west = junction.vehicles
            seen.add((junction.gives_way(west, south), junction.gives_way(south, west)))
        return {}

    nodes = NODES.replace("C 0 0", f"C 0 0 type={kind}").replace("S 0 -220", "S 0 -180")
    drive(town(nodes, ROADS, TWO), controller=By(decide))
    assert seen == {expected}


def test_the_view_shows_the_policys_plan_and_what_separates_two_vehicles(entries):
    views = []
    entries(lambda junction: views.append(junction) or {})
    view = next(view for view in views if view.time == 6)
    west, south = sorted(view.vehicles, key=lambda one: one.id, reverse=True)
    assert (view.id, west.lane, west.exit, west.length, west.committed) == ("C", "WC_0", "CE", 5, False)
    assert 0.2 < view.separation(west, south) < 2
    assert abs(west.slot - south.slot) >= min(view.separation(west, south), view.separation(south, west)) - 0.05
    assert any(one.committed for view in views for one in view.vehicles)


@pytest.mark.parametrize(("share", "step"), [(1, 1), (0.5, 0.5)])
def test_random_advice_causes_no_collision(drive, intersection, share, step):
    dice = random.Random(5)

    def decide(junction):
        choices = (
            Advice(),
            Advice(stop=True),
            Advice(speed=dice.uniform(0, 30)),
            Advice(acceleration=dice.uniform(-9, 9)),
            Advice(arrival=junction.time + dice.uniform(-9, 9)),
        )
        return {one.id: dice.choice(choices) for one in junction.vehicles if one.cooperative and junction.time < 100}

    drive(intersection(step_length=step), share, controller=By(decide)).assert_clean()


@pytest.mark.parametrize("name", ["fcfs", "optimal"])
def test_the_controllers_that_come_with_it_beat_plain_sumo(drive, intersection, name):
    config = intersection(duration=60, step_length=0.5)
    outcome = drive(config, controller=name)
    outcome.assert_clean(scheduled=1)
    assert outcome.delay < 0.6 * drive(config, 0).delay


def broken(junction):
    yield {}["missing"]


@pytest.mark.parametrize(
    ("decide", "message"),
    [
        (lambda _: 1 / 0, r"By failed in .*test_advice.py, line \d+: ZeroDivisionError: division by zero"),
        (broken, r"test_advice.py, line \d+: KeyError: 'missing'"),
        (
            lambda _: {"W": Advice(speed=float("nan"))},
            r"test_advice.py, line \d+: Advice's speed must be a finite number, not nan",
        ),
        (lambda _: {"nobody": Advice()}, "'nobody', which is no vehicle at junction C"),
        (lambda _: {"W": 12.0}, "12.0 for 'W', where an Advice is needed"),
        (lambda _: ["W"], "put 'W' into its order, which takes the items of junction.vehicles"),
        (lambda _: None, "must return a dict from vehicle ids to Advice or a list of vehicles, not NoneType"),
    ],
)
def test_a_mistake_is_named(entries, decide, message):
    with pytest.raises(InputError, match=message):
        entries(decide)


def test_advice_for_a_driver_is_refused(drive, town):
    demand = '<vType id="ours"/><trip id="driver" from="WC" to="CE" depart="0"/>'
    with pytest.raises(InputError, match="'driver', which is not cooperative"):
        drive(town(NODES, ROADS, demand), types=["ours"], controller=By(lambda _: {"driver": Advice()}))


def test_one_that_is_told_to_crawl_first_takes_its_tail_out_of_the_signal_before(drive, town):
    class Crawl(Controller):
        def decide(self, junction):
            return {one.id: Advice(speed=0.5) for one in junction.vehicles if one.cooperative}

    nodes = "W -150 0; A 0 0 type=traffic_light; C 45 0; E 150 0; S 45 -100; N 0 100"
    config = town(nodes, "W A; N A; A C; C E; S C", '<trip id="car" from="WA" to="CE" depart="0" departPos="-30"/>')
    inside = []

    def note(_):
        if "car" in libsumo.vehicle.getIDList() and libsumo.vehicle.getLaneID("car") == "AC_0":
            inside.extend([libsumo.vehicle.getSpeed("car")] if libsumo.vehicle.getLanePosition("car") < 5 else [])

    drive(config, controller=Crawl(), each_step=note).assert_clean()
    assert inside and min(inside) > 2.5
