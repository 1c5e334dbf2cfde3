"""Unknown turns, errors of position and a limited range cost time, and never safety."""

import libsumo
import pytest

ARMS = "C 0 0; W -300 0; E 300 0; N 0 300; S 0 -300"
CROSS = "W <> C priority=2; E <> C priority=2; N <> C; S <> C"
TYPES = '<vType id="human" sigma="0" speedDev="0"/><vType id="coop" sigma="0" speedDev="0"/>'
LIMITS = {"human_turns": "unknown", "position_error": 1, "sensor_range": 150}


def trip(name, way, depart=0):
    start, end = way.split()
    kind = "human" if name == "human" else "coop"
    return f'<trip id="{name}" type="{kind}" from="{start}" to="{end}" depart="{depart}" departSpeed="max"/>'


def delay(drive, config, **settings):
    outcome = drive(config, 1, types=["coop"], **settings)
    outcome.assert_clean()
    assert not outcome.hard_braking
    return outcome.delays["car"]


def test_a_vehicle_waits_for_a_driver_who_turns_off_until_that_shows(drive, town):
    config = town(ARMS, CROSS, TYPES + trip("human", "WC CS") + trip("car", "SC CN", 0.6), step=0.2)
    known, signalled, unknown = (delay(drive, config, human_turns=turns) for turns in ("known", "signalled", "unknown"))
    assert known < 0.1 and signalled < unknown and unknown > 0.5


def test_on_an_empty_road_a_vehicle_slows_until_it_sees_far_enough(drive, town):
    config = town(ARMS, CROSS, TYPES + trip("car", "SC CN"), step=0.2)
    assert delay(drive, config, sensor_range=150) < 0.1 < 0.5 < delay(drive, config, sensor_range=70)


@pytest.mark.parametrize("radio", [{}, {"message_delay": 0.6}, {"message_loss": 1}], ids=str)
def test_the_messages_of_others_show_the_road_that_they_see(drive, town, radio):
    demand = TYPES + trip("car", "SC CN") + trip("west", "WC CE", 5) + trip("east", "EC CW", 5)
    config = town(ARMS, CROSS, demand, step=0.2)
    assert (delay(drive, config, sensor_range=70, **radio) < 0.1) == ("message_loss" not in radio)


def test_a_driver_who_comes_into_range_late_is_not_cut_off(drive, town):
    demand = TYPES + "".join(
        trip("car", "SC CN", 30 * index).replace('"car"', f'"car{index}"')
        + trip("human", "WC CE", 30 * index + 0.4 * index).replace('id="human"', f'id="human{index}"')
        for index in range(10)
    )
    outcome = drive(town(ARMS, CROSS, demand, step=0.2), 1, types=["coop"], sensor_range=90)
    outcome.assert_clean()
    assert max(outcome.delays[f"human{index}"] for index in range(10)) < 0.1


@pytest.mark.parametrize("depart", [18.4, 19.2, 20])
def test_a_vehicle_that_can_see_no_more_goes_if_an_unseen_driver_could_stop_for_it(drive, town, depart):
    demand = TYPES + trip("car", "SC CN") + trip("human", "WC CE", depart).replace("/>", ' departPos="170"/>')
    assert 2 < delay(drive, town(ARMS, CROSS, demand, step=0.2), sensor_range=60) < 12


def test_a_vehicle_that_stands_back_for_long_ones_moves_up_if_it_cannot_see_enough_from_there(drive, town):
    demand = '<vType id="coop" accel="0.8"/><vType id="long" length="18"/>'
    demand += '<trip id="long" type="long" from="WC" to="CS" depart="0"/>'
    demand += '<trip id="car" type="coop" from="SC" to="CN" depart="45" departPos="-4" departSpeed="0"/>'
    config = town(ARMS, CROSS, demand, "--default.junctions.radius", "2", step=1)
    assert 10 < delay(drive, config, sensor_range=76) < 30


@pytest.mark.parametrize("reach", [10, 30])
def test_a_vehicle_that_will_never_see_enough_is_left_to_sumo_even_before_a_close_junction(drive, town, reach):
    nodes = "W -300 0; A 0 0; B 30 0; E 200 0; S 0 -100; U 30 -100"
    roads = "W A priority=2; A B priority=2; B E priority=2; S A; U B"
    config = town(nodes, roads, '<vType id="coop" accel="0.8"/>' + trip("car", "SA BE"))
    outcome = drive(config, 1, types=["coop"], sensor_range=reach, max_wait=10)
    assert (outcome.left, outcome.teleports) == (0, 0)
    assert outcome.native["waited too long"] >= 1 and outcome.delays["car"] < 40


def test_a_driver_who_stands_at_the_line_for_good_does_not_block_the_junction_for_good(drive, town):
    stop = '><stop lane="SC_0" endPos="-0.1" duration="200"/></trip>'
    demand = TYPES + trip("human", "SC CN").replace("/>", stop) + trip("car", "WC CE", 5)
    assert 2 < delay(drive, town(ARMS, CROSS, demand), position_error=10) < 15


def test_a_vehicle_keeps_further_from_a_driver_whose_place_is_in_doubt(drive, town):
    config = town(ARMS, CROSS, TYPES + trip("human", "WC CE") + trip("car", "SC CN", 0.2), step=0.2)

    def spacing(error, seed):
        entered = {}

        def note(now):
            for name in libsumo.vehicle.getIDList():
                if libsumo.vehicle.getRoadID(name) in ("CE", "CN"):
                    entered.setdefault(name, now - libsumo.vehicle.getLanePosition(name) / 14)

        drive(config, 1, types=["coop"], seed=seed, each_step=note, position_error=error).assert_clean()
        return entered["car"] - entered["human"]

    exact, blurred = spacing(0, 1), [spacing(5, seed) for seed in (1, 2, 3, 4, 1)]
    assert min(blurred) > exact - 0.05 and max(blurred) > exact + 0.2
    assert blurred[0] == blurred[4] != blurred[1]


def test_mixed_traffic_stays_safe(drive, intersection):
    outcome = drive(intersection(duration=70), 0.5, **LIMITS)
    outcome.assert_clean()
    assert not outcome.hard_braking & outcome.cooperative
