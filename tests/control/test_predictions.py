"""The predictor against SUMO's own drivers, at every kind of junction."""

import pytest

import sumo_coop
from sumo_coop.policy.constraint import FOR_SAFETY, WAIT, Constraint
from sumo_coop.policy.rule_list import JUNCTION_RULES, NEAR, JunctionRule

ROADS = "W <> C priority=2; E <> C priority=2; N <> C; S <> C"
TRAFFIC = "WC CE .07; EC CW .07; NC CS .05; SC CN .05; WC CN .03; SC CW .03; NC CW .03; EC CN .02"


@pytest.fixture
def junction(town, flows):
    def make(kind="priority", driver="", step=1):
        nodes = f"C 0 0 type={kind}; W -150 0; E 150 0; N 0 150; S 0 -150"
        demand = f'<vType id="DEFAULT_VEHTYPE" {driver}/>' + flows(TRAFFIC).replace('end="100"', 'end="400"')
        return town(nodes, ROADS, demand, "--no-turnarounds", step=step)

    return make


@pytest.mark.parametrize(
    ("kind", "driver", "step"),
    [
        ("priority", "", 1),
        ("priority", 'impatience="0.5"', 0.5),
        ("priority_stop", 'carFollowModel="IDM"', 0.5),
        ("right_before_left", "", 1),
        ("allway_stop", "", 1),
        ("allway_stop", 'carFollowModel="IDM"', 0.5),
    ],
)
def test_drivers_keep_within_their_bounds_and_gaps_are_taken(drive, junction, kind, driver, step):
    outcome = drive(junction(kind, driver, step), 0.5)
    outcome.assert_clean(scheduled=1)
    assert outcome.summary["mispredictions"] == 0 and outcome.summary["missed_gaps"] <= 0.03 * outcome.scheduled


@pytest.mark.parametrize("share", [0.1, 0.25, 0.5])
def test_a_few_cooperative_cars_do_not_raise_the_delay_at_an_all_way_stop(junction, share):
    config = junction("allway_stop")
    delays = [sum(sumo_coop.run(config, share=one, seed=seed)["delay"] for seed in (1, 2, 3)) for one in (0, share)]
    assert delays[1] < delays[0]


@pytest.mark.parametrize(("assume", "wrong"), [("lawful", True), ("worst-case", False)])
def test_drivers_who_ignore_others_are_mispredicted_unless_the_worst_is_assumed(drive, junction, assume, wrong):
    config = junction(driver='jmIgnoreFoeProb="1" jmIgnoreFoeSpeed="50" jmIgnoreJunctionFoeProb="1"', step=0.5)
    assert any(drive(config, 0.5, seed=seed, assume=assume).summary["mispredictions"] for seed in (1, 2, 3)) == wrong


def test_a_vehicle_that_waits_with_the_way_free_is_counted(drive, junction):
    def timid(vehicle, approach):
        return Constraint("conflict").no_entry(WAIT) if vehicle.standing < 3 and approach.must_give_way() else None

    JUNCTION_RULES.append(JunctionRule(timid, NEAR, FOR_SAFETY))
    try:
        assert drive(junction(), 0.5, until=300).summary["missed_gaps"] > 3
    finally:
        JUNCTION_RULES.pop()


def test_no_turn_is_missed_at_an_all_way_stop_with_two_lanes(drive, town, flows):
    roads = "; ".join(f"{arm} <> C numLanes=2" for arm in "WEN")
    demand = flows("WC CE .17; EC CW .17; NC CW .07; NC CE .07; WC CN .05; EC CN .05").replace('end="100"', 'end="500"')
    config = town("C 0 0 type=allway_stop; W -200 0; E 200 0; N 0 200", roads, demand, "--no-turnarounds", step=1)
    outcome = drive(config, 0.5)
    outcome.assert_clean(scheduled=1)
    assert outcome.summary["missed_gaps"] <= 0.01 * outcome.scheduled
