"""Making room for non-cooperative drivers, and doing without a plan where none can pay."""

import libsumo
import pytest

ARMS = "C 0 0; W -400 0; E 400 0; N 0 200; S 0 -200"
CROSS = "W <> C priority=2; E <> C priority=2; N <> C; S <> C"
TYPES = '<vType id="human" sigma="0" speedDev="0"/><vType id="coop" sigma="0" speedDev="0"/>'


def mean_delay(drive, config, share, seeds):
    outcomes = [drive(config, share, seed=seed) for seed in seeds]
    for outcome in outcomes if share else ():
        assert (outcome.overlaps, outcome.left, outcome.native.total()) == (set(), 0, 0)
    return sum(outcome.delay for outcome in outcomes) / len(outcomes)


@pytest.mark.parametrize("patience", [180, 0])
def test_a_vehicle_stands_for_drivers_who_would_not_start_ahead_of_it(drive, town, patience):
    """The first of them halts for the human on the main road. Only a patient one then fears the far vehicle."""
    demand = TYPES + '<trip id="main" type="human" from="WC" to="CE" depart="0" departPos="170" departSpeed="max"/>'
    demand += '<flow id="side" type="human" from="SC" to="CE" number="4" end="6" departSpeed="max"/>'
    demand += '<trip id="car" type="coop" from="WC" to="CE" depart="14" departSpeed="max"/>'
    speeds = []

    def note(_):
        speeds.extend(libsumo.vehicle.getSpeed(name) for name in libsumo.vehicle.getIDList() if name == "car")

    config, options = town(ARMS, CROSS, demand, step=0.2), ["--time-to-impatience", str(patience)]
    outcome = drive(config, 1, *options, types=["coop"], each_step=note)
    outcome.assert_clean()
    assert (min(speeds) == 0) == (patience > 0)
    assert not patience or outcome.delay < 0.6 * drive(config, 0, *options).delay


def test_a_vehicle_that_holds_its_lane_leaves_room_for_those_who_enter_behind_it(drive, town):
    demand = TYPES + "".join(
        f'<flow id="{start}" type="human" from="{start}" to="{end}" end="150" vehsPerHour="800" departSpeed="0"/>'
        for start, end in (("WC", "CE"), ("SC", "CN"))
    )
    config = town("C 0 0; W -110 0; E 100 0; N 0 100; S 0 -110", "W C priority=2; C E priority=2; S C; C N", demand)
    outcome = drive(config, 0.5, "--max-depart-delay", "0.5")
    outcome.assert_clean()
    assert len(outcome.delays) > 0.97 * 2 * 800 * 150 / 3600


@pytest.mark.parametrize(("share", "step", "most"), [(0.5, 1, 1.1), (1, 1, 0.95), (1, 0.25, 0.95)])
def test_a_zipper_merge_is_no_slower_than_in_plain_sumo(drive, town, flows, share, step, most):
    demand = flows("AZ ZE .2; BZ ZE .2")
    config = town("Z 0 0 type=zipper; A -250 40; B -250 -40; E 200 0", "A Z; B Z; Z E", demand, step=step)
    assert mean_delay(drive, config, share, (1, 2)) < most * mean_delay(drive, config, 0, (1, 2))


def test_a_lane_drop_at_short_steps_is_faster_than_in_plain_sumo(drive, town, flows):
    demand = flows("AZ ZE .45").replace("best", "random")
    config = town("Z 0 0 type=zipper; A -250 0; E 200 0", "A Z numLanes=2; Z E", demand, step=0.2)
    assert mean_delay(drive, config, 0.75, (1, 2)) < mean_delay(drive, config, 0, (1, 2))


@pytest.mark.parametrize(("lanes", "share", "step", "most"), [(1, 0.5, 0.5, 1), (2, 0.5, 0.5, 1.1), (2, 1, 1, 0.9)])
def test_a_roundabout_is_no_slower_than_in_plain_sumo(drive, town, flows, lanes, share, step, most):
    ring = "; ".join(f"{a} {b} numLanes={lanes} speed=9" for a, b in ("ws", "se", "en", "nw"))
    config = town(
        "w -18 0; s 0 -18; e 18 0; n 0 18; W -150 0; S 0 -150; E 150 0; N 0 150",
        f"{ring}; W <> w; S <> s; E <> e; N <> n",
        flows("Ww eE .1; Ss wW .07; Ee wW .1; Nn sS .09; Ww nN .04"),
        "--no-turnarounds",
        extra='<roundabout edges="ws se en nw"/>',
        step=step,
    )
    assert mean_delay(drive, config, share, (1, 2, 3)) < most * mean_delay(drive, config, 0, (1, 2, 3))
