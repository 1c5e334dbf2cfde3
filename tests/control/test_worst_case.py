"""Drivers who may do anything can keep a vehicle from ever using its slot."""

from pathlib import Path

import sumo_coop

FOUR_ARMS = Path(__file__).parents[2] / "scenarios/four_arms/scenario.sumocfg"


def test_nobody_waits_for_ever_for_a_vehicle_that_a_queued_driver_keeps_from_starting():
    settings, options = sumo_coop.Settings(assume="worst-case"), ["--end", "620", "--no-warnings"]
    summary = sumo_coop.run(FOUR_ARMS, share=0.5, seed=3, settings=settings, sumo_options=options)
    assert summary["delay"] < 20
