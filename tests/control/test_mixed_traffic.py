"""One junction under every rule of the road, driver model and step length."""

from statistics import fmean

import libsumo
import pytest


@pytest.mark.parametrize("share", [0.5, 1])
@pytest.mark.parametrize("junction_type", ["priority", "priority_stop", "right_before_left", "allway_stop"])
def test_every_junction_type_is_safe_and_faster_than_plain_sumo(drive, intersection, junction_type, share):
    config, seeds = intersection(junction_type=junction_type), range(1, 7)
    outcomes = [drive(config, share, seed=seed) for seed in seeds]
    for outcome in outcomes:
        outcome.assert_clean()
        assert not outcome.hard_braking & outcome.cooperative
        # Under right before left, SUMO's drivers brake hard for each other when one of them starts from the line.
        assert not outcome.hard_braking or junction_type == "right_before_left"
    assert sum(outcome.delay for outcome in outcomes) < sum(drive(config, 0, seed=seed).delay for seed in seeds)


@pytest.mark.parametrize("method", ["false", "true"], ids=["euler", "ballistic"])
@pytest.mark.parametrize("step", [0.05, 0.5, 1])
def test_step_lengths_and_update_methods(drive, intersection, step, method):
    config = intersection(step_length=step, duration=40 if step < 0.1 else 150)
    outcome = drive(config, 0.6, "--step-method.ballistic", method)
    outcome.assert_clean()
    assert not outcome.hard_braking


@pytest.mark.parametrize("share", [0.5, 1])
@pytest.mark.parametrize("model", ["IDM", "EIDM", "ACC"])
def test_car_following_models(drive, intersection, model, share):
    config = intersection(f'carFollowModel="{model}"', step_length=0.1, duration=70)
    outcome = drive(config, share)
    outcome.assert_clean()
    assert outcome.delay < drive(config, 0).delay


@pytest.mark.parametrize("policy", ["paper", "minimax", "fifo", "fifo-repaired"])
def test_the_other_policies_are_safe(drive, intersection, policy):
    drive(intersection(rate=0.3), 0.7, policy=policy).assert_clean()


def dips(speeds):
    """How often a speed falls by 0.5 m/s after it has risen by as much."""
    count, sign, extreme = 0, 1, speeds[0]
    for speed in speeds:
        if sign * (extreme - speed) > 0.5:
            count, sign, extreme = count + (sign > 0), -sign, speed
        extreme = max(extreme, speed) if sign > 0 else min(extreme, speed)
    return count


def test_a_vehicle_slows_down_about_once_and_drives_no_sawtooth(drive, intersection):
    config = intersection(layout="crossing", roads=3, speed=20, length=800, rate=0.6, duration=60)
    speeds = {}

    def look(now):
        for name in libsumo.vehicle.getIDList():
            speeds.setdefault(name, []).append(libsumo.vehicle.getSpeed(name))

    drive(config, 1, each_step=look)
    assert 0 < fmean(map(dips, speeds.values())) < 1.5


def test_following_leaves_the_junction_to_sumo(drive, intersection):
    outcome = drive(intersection(), 1, policy="following")
    assert outcome.scheduled == 0
    assert outcome.native == {"policy following": len(outcome.cooperative)}


def test_the_pulp_solver_drives_like_the_dynamic_programme(drive, intersection):
    config = intersection(layout="crossing", roads=3, length=350, duration=20, step_length=0.5)
    outcome = drive(config, 1, policy="paper", solver="pulp")
    outcome.assert_clean()
    assert outcome.delay == pytest.approx(drive(config, 1, policy="paper").delay, rel=0.15)  # ties break differently


@pytest.mark.parametrize("share", [0.5, 1])
def test_trucks_and_buses_sweep_wider(drive, town, flows, share):
    types = '<vType id="truck" vClass="trailer"/><vType id="bus" vClass="bus"/>'
    demand = types + flows(
        'WC CN .04 type="truck"; NC CW .04 type="bus"; SC CW .03 type="truck"; EC CS .03 type="bus";'
        "WC CE .06; EC CW .06; NC CS .05; SC CN .05"
    )
    config = town("C 0 0; W -250 0; E 250 0; N 0 250; S 0 -250", "W <> C; E <> C; N <> C; S <> C", demand, step=0.2)
    drive(config, share).assert_clean()


def test_gating_shortens_the_wait_of_humans_on_the_minor_road(drive, town, flows):
    demand = flows("WC CE .35; SC CN .15")
    config = town("C 0 0; W -400 0; E 100 0; N 0 100; S 0 -400", "W C priority=2; C E priority=2; S C; C N", demand)
    gated, ungated = drive(config, 0.5), drive(config, 0.5, gating=False)
    gated.assert_clean()
    assert gated.delay < ungated.delay
    assert max(gated.delays.values()) < max(ungated.delays.values())


def test_the_worst_case_assumption_survives_drivers_who_yield_to_nobody(drive, intersection):
    reckless = 'jmIgnoreFoeProb="1" jmIgnoreFoeSpeed="100" jmIgnoreJunctionFoeProb="1"'
    config = intersection(reckless, layout="crossing", roads=3, rate=0.5, duration=200)
    for seed in 1, 2, 3:
        drive(config, 0.5, seed=seed, assume="worst-case").assert_clean()
    assert any(drive(config, 0.5, seed=seed, assume="lawful").overlaps for seed in (1, 2, 3))


@pytest.mark.parametrize("seed", [6, 7, 8])
def test_queues_of_mixed_traffic_do_not_lock_under_the_worst_case(drive, intersection, seed):
    outcome = drive(intersection(rate=0.6, duration=150, step_length=0.5), 0.5, seed=seed, assume="worst-case")
    outcome.assert_clean()
    assert max(outcome.delays.values()) < 250


def test_nobody_is_assumed_to_yield_at_an_unregulated_junction(drive, intersection):
    config = intersection(junction_type="unregulated", layout="crossing", roads=3, duration=150)
    drive(config, 0.5).assert_clean()
    assert drive(config, 0.5, policy="following").overlaps


@pytest.mark.parametrize(
    "radio",
    [
        {"message_loss": 0.95},
        {"message_loss": 1},
        {"message_delay": 1.5},
        {"message_range": 60},
    ],
    ids=str,
)
def test_a_bad_radio_costs_time_and_never_safety(drive, intersection, radio):
    config = intersection(duration=60, rate=0.6)
    outcome = drive(config, 1, **radio)
    outcome.assert_clean(scheduled=0.8)
    assert outcome.delay > drive(config, 1).delay
    drive(config, 0.6, **radio).assert_clean(scheduled=0.8)


def test_late_observations_cost_nothing_where_every_vehicle_sends_messages(drive, intersection):
    config = intersection(duration=60, rate=0.6)
    outcome = drive(config, 1, observation_delay=0.6)
    outcome.assert_clean(scheduled=0.8)
    assert outcome.delay == pytest.approx(drive(config, 1).delay, rel=0.1)
    drive(config, 0.6, observation_delay=0.6).assert_clean(scheduled=0.8)
