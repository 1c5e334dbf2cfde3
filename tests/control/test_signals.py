"""Cooperation at a working signal. West and east have green for the first 27 s of each minute, then 3 s of yellow."""

import libsumo
import pytest

EXACT = '<vType id="car" sigma="0" speedDev="0"/><vType id="human" sigma="0" speedDev="0"/>'
BUSY = "; ".join(f"{a}C C{b} 0.04" for a in "WESN" for b in "WESN" if a != b)


@pytest.fixture
def signal(town):
    def make(demand, *options, lanes=1, step=0.5, kind="traffic_light"):
        nodes = f"C 0 0 type={kind}; W -300 0; E 300 0; S 0 -300; N 0 300"
        roads = "; ".join(f"{arm} <> C numLanes={lanes} priority={2 if arm in 'WE' else 1}" for arm in "WESN")
        return town(nodes, roads, EXACT + demand, "--no-turnarounds", "--tls.cycle.time", "60", *options, step=step)

    return make


def trip(name, way, depart, kind="car"):
    return f'<trip id="{name}" type="{kind}" from="{way[0]}C" to="C{way[1]}" depart="{depart}" departSpeed="max"/>'


class Entries(dict):
    """For each vehicle, the time, the speed and the signal's letter as it came over the line."""

    def __init__(self):
        self._links = {}

    def __call__(self, now):
        for name in set(libsumo.vehicle.getIDList()) - set(self):
            ahead = libsumo.vehicle.getNextTLS(name)
            if ahead:
                self._links[name] = ahead[0][1]
            elif name in self._links:
                letter = libsumo.trafficlight.getRedYellowGreenState("C")[self._links[name]]
                self[name] = now, libsumo.vehicle.getSpeed(name), letter

    def on_red(self):
        return {name for name, entry in self.items() if entry[2] == "r"}


def test_a_car_that_obeys_comes_to_the_line_at_speed_as_green_begins(drive, signal):
    config, entries = signal(trip("car", "WE", 20), step=0.2), Entries()
    outcome = drive(config, at_signals="obey", each_step=entries)
    time, speed, letter = entries["car"]
    assert 60 < time < 62.1 and speed > 12 and letter == "G"
    assert outcome.delay < drive(config).delay and "waited for green" in outcome.summary["delay_by_reason"]


def test_a_car_that_obeys_calls_a_signal_that_detects_it(drive, signal):
    stream = '<flow id="f" type="human" from="WC" to="CE" period="4" end="120" departSpeed="max"/>'
    config = signal(stream + trip("car", "SN", 40), "--tls.default-type", "actuated")
    plain, obeying = (drive(config, types=["car"], at_signals=mode).delays["car"] for mode in ("sumo", "obey"))
    assert obeying < plain + 1


@pytest.mark.parametrize("lead", [-3, -1, 1, 3])
def test_crossing_on_red_costs_a_driver_with_green_nothing(drive, signal, lead):
    trips = sorted([(15, trip("car", "WE", 15)), (15 + lead, trip("driver", "SN", 15 + lead, "human"))])
    outcome = drive(signal("".join(text for _, text in trips)), types=["car"], at_signals="cross")
    outcome.assert_clean()
    assert outcome.summary["red_crossings"] == 1 and outcome.delays["car"] < 8 and outcome.delays["driver"] < 0.1


@pytest.mark.parametrize(
    ("mode", "share", "lanes", "options"),
    [
        ("obey", 0.5, 2, ("--tls.default-type", "actuated")),
        ("obey", 1, 1, ("--tls.default-type", "delay_based")),
        ("cross", 0.5, 1, ()),
        ("cross", 0.8, 2, ("--tls.default-type", "NEMA")),
    ],
)
def test_in_traffic_the_red_crossings_are_counted_and_safe(drive, signal, flows, mode, share, lanes, options):
    config, entries = signal(flows(BUSY), *options, lanes=lanes, step=1), Entries()
    outcome = drive(config, share, at_signals=mode, each_step=entries)
    outcome.assert_clean()
    assert len(entries.on_red() & outcome.cooperative) == outcome.summary["red_crossings"]
    assert (outcome.summary["red_crossings"] > 0) == (mode == "cross")
    assert share < 0.8 or outcome.delay < drive(config, share).delay


@pytest.mark.parametrize("switch_at", [38.5, 39.5, 40.5, 41.5])
def test_crossing_on_red_is_safe_when_a_script_gives_green_without_warning(drive, signal, switch_at):
    """The driver waits at a red of its own, which the program would have kept for ever."""

    def switch(now):
        libsumo.trafficlight.setRedYellowGreenState("C", "r" * 12 if now < switch_at else "GGgrrrGGgrrr")

    config = signal(trip("driver", "SN", 0, "human") + trip("car", "WE", 18))
    drive(config, types=["car"], at_signals="cross", each_step=switch).assert_clean()


@pytest.mark.parametrize("mode", ["obey", "cross"])
def test_nobody_on_a_crosswalk_with_a_signal_is_hit(drive, signal, flows, mode):
    walk = '<personFlow id="{0}" end="100" period="9" departPos="-15"><walk from="{0}C" to="C{1}"/></personFlow>'
    people = walk.format("W", "E") + walk.format("S", "N")
    walks = ("--sidewalks.guess", "--sidewalks.guess.max-speed", "15", "--crossings.guess")
    drive(signal(people + flows(BUSY), *walks), at_signals=mode).assert_clean()


def test_a_level_crossing_stays_sumos(drive, town):
    nodes = "C 0 0 type=rail_crossing; W -200 0; E 200 0; S 0 -300; N 0 300"
    demand = EXACT + '<vType id="train" vClass="rail"/>' + trip("train", "SN", 0, "train") + trip("car", "WE", 3)
    outcome = drive(town(nodes, "W C; C E; S C allow=rail; C N allow=rail", demand), types=["car"], at_signals="cross")
    assert not outcome.overlaps and outcome.scheduled == 0 and outcome.delays["car"] > 5


@pytest.mark.parametrize("how", [{"assume": "worst-case"}, {"controller": "fcfs"}, {"controller": "optimal"}])
def test_a_driver_who_waits_at_red_holds_up_no_car_with_green(drive, signal, how):
    config = signal(trip("driver", "WE", 12, "human") + trip("car", "SN", 20))
    assert drive(config, types=["car"], at_signals="obey", **how).delays["car"] < 1


@pytest.mark.parametrize(("max_wait", "inside"), [(5, True), (3600, False)])
def test_a_car_that_finds_no_gap_to_turn_in_waits_inside_in_the_end(drive, signal, max_wait, inside):
    stream = '<flow id="f" type="human" from="EC" to="CW" period="1.5" end="70" departSpeed="max"/>'
    places = set()

    def note(_):
        if "car" in libsumo.vehicle.getIDList() and libsumo.vehicle.getSpeed("car") == 0:
            places.add(libsumo.vehicle.getLaneID("car").startswith(":"))

    config = signal(stream + trip("car", "WN", 40))
    drive(config, types=["car"], at_signals="obey", max_wait=max_wait, each_step=note).assert_clean()
    assert (True in places) == inside
