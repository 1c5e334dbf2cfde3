import subprocess
from collections import Counter
from xml.etree import ElementTree

import numpy as np
import pytest

from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.scenario import generate
from sumo_coop.simulation.launch import binary


def trips(folder, seed=1, **options):
    """Run a generated scenario in plain SUMO, and return each vehicle's type, wished departure, entry and exit."""
    config = generate(Blueprint(length=100, exit_length=20, speed=10, step_length=1, **options), folder)
    output = folder / "trips.xml"
    command = [binary("sumo"), "-c", config, "--seed", str(seed), "--tripinfo-output", output, "--no-step-log"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "Teleporting" not in done.stderr
    return [
        (
            trip.get("vType"),
            float(trip.get("depart")) - float(trip.get("departDelay")),
            trip.get("departLane").split("_")[0],
            trip.get("arrivalLane").split("_")[0],
        )
        for trip in ElementTree.parse(output).iter("tripinfo")
    ]


def test_cooperative_vehicles_are_poisson_and_the_others_evenly_spaced(tmp_path):
    seen = trips(tmp_path, rate=(0.15,), noncoop_rate=(0.05,), duration=6000)
    coop, noncoop = (np.diff(sorted(t for kind, t, *_ in seen if kind == name)) for name in ("coop", "noncoop"))
    assert (coop.mean(), coop.std()) == pytest.approx((1 / 0.15, 1 / 0.15), rel=0.15)
    assert noncoop == pytest.approx([20] * 299)
    entries = Counter(entry for _, _, entry, _ in seen)
    assert [entries[f"in{road}"] / len(seen) for road in range(3)] == pytest.approx([1 / 3] * 3, abs=0.05)


def test_rates_per_road_and_turn_weights(tmp_path):
    seen = trips(tmp_path, layout="arms", roads=4, rate=(0.15, 0, 0.05, 0), turns=(1, 3, 0), duration=6000)
    rates = {way: count / 6000 for way, count in Counter((entry, leaving) for *_, entry, leaving in seen).items()}
    expected = {("in0", "out3"): 0.0375, ("in0", "out2"): 0.1125, ("in2", "out1"): 0.0125, ("in2", "out0"): 0.0375}
    assert rates == pytest.approx(expected, rel=0.25)


def test_the_seed_draws_the_traffic(tmp_path):
    first, again, other = (trips(tmp_path, seed, duration=60) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("junction_type", ["priority", "priority_stop"])
def test_drivers_on_many_minor_roads_do_not_lock_each_other(tmp_path, junction_type):
    assert (
        len(trips(tmp_path, roads=6, junction_type=junction_type, rate=(0,), noncoop_rate=(0.2,), duration=150)) == 30
    )


@pytest.mark.parametrize(("lanes", "left_hand"), [(1, False), (2, True)])
def test_left_turns_at_a_roundabout_leave_by_the_arm_on_the_left(tmp_path, lanes, left_hand):
    made = trips(tmp_path, layout="roundabout", roads=4, lanes=lanes, left_hand=left_hand, rate=(0.1,), turns=(1, 0, 0))
    assert {trip[2:] for trip in made} == {(f"in{road}", f"out{(road - 1) % 4}") for road in range(4)}
