"""An attachment across resets."""

import gc
import subprocess
import sys

import pytest

import sumo_coop
from sumo_coop.simulation import launch

# SUMO does not restore its random numbers from a state, so these drivers use none.
STEADY = """<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>
    <flow id="major" from="WC" to="CE" period="2.1" departSpeed="max"/>
    <flow id="minor" from="SC" to="CN" period="2.6" departSpeed="max"/>"""
CHECKS = ["--no-step-log", "--collision.check-junctions", "--collision.action", "warn"]


def started(options, backend="libsumo"):
    return launch.started(launch.binary("sumo"), options, backend)


def episode(sumo, coop, until, stride):
    while (now := sumo.simulation.getTime()) < until:
        coop.step(min(now + stride, until))
    positions = {name: sumo.vehicle.getPosition(name) for name in sumo.vehicle.getIDList()}
    return positions, coop.vehicles(), coop.summary()


def test_a_seed_gives_one_episode_whatever_the_stride_the_backend_and_the_past(crossroads, caplog):
    options = ["-c", str(crossroads()), *CHECKS, "--seed"]
    episodes = []
    for backend in launch.BACKENDS:
        with started([*options, "1"], backend) as sumo, sumo_coop.attach(sumo, share=0.6) as coop:
            episodes.append(episode(sumo, coop, 30, stride=0.5))
            sumo.load([*options, "2", "--step-length", "1"])
            assert (coop.vehicles(), coop.summary()["departed"], coop.summary()["delay"]) == ({}, 0, None)
            assert episode(sumo, coop, 20, stride=20)[2]["seed"] == 2
            sumo.load([*options, "1"])
            episodes.append(episode(sumo, coop, 30, stride=7))
    assert all(one == episodes[0] for one in episodes)
    assert episodes[0][2]["scheduled_crossings"] > 0 and not caplog.records


@pytest.mark.parametrize("backend", launch.BACKENDS)
def test_a_saved_state_gives_one_episode_and_saving_changes_nothing(crossroads, tmp_path, backend):
    options, state = ["-c", str(crossroads(STEADY)), *CHECKS, "--save-state.rng"], str(tmp_path / "state.xml.gz")
    with started(options, backend) as sumo, sumo_coop.attach(sumo, share=1) as coop:
        unsaved = episode(sumo, coop, 24, stride=24)
        sumo.load(options)
        coop.step(12)
        sumo.simulation.saveState(state)
        with pytest.raises(launch.traci_errors()):
            sumo.simulation.loadState(str(tmp_path / "absent.xml"))
        assert episode(sumo, coop, 24, stride=5) == unsaved

        sumo.simulation.loadState(state)
        assert coop.vehicles() and coop.summary()["scheduled_crossings"] == 0
        first = episode(sumo, coop, 30, stride=1)
        sumo.simulation.loadState(state)
        assert episode(sumo, coop, 30, stride=5) == first
        assert first[2]["scheduled_crossings"] >= 8


def test_crossings_under_way_in_a_state_are_finished_calmly(crossroads, tmp_path):
    options = ["-c", str(crossroads(STEADY, {"step-length": 0.2})), *CHECKS]
    with started(options) as sumo, sumo_coop.attach(sumo, share=1) as coop:
        for time in range(20, 26):
            coop.step(time)
            sumo.simulation.saveState(str(tmp_path / f"{time}.xml"))
        for time in range(20, 26):
            sumo.simulation.loadState(str(tmp_path / f"{time}.xml"))
            for _ in range(15):
                coop.step()
                assert min(map(sumo.vehicle.getAcceleration, sumo.vehicle.getIDList())) > -4.51
                assert not sumo.simulation.getCollisions()
            assert coop.summary()["native_crossings"] == 0 < coop.summary()["scheduled_crossings"]


def test_types_that_a_script_adds_after_each_load_cooperate(crossroads):
    def add_robots():
        sumo.vehicletype.copy("car", "robot")
        sumo.route.add("east", ["WC", "CE"])
        sumo.vehicle.add("r", "east", "robot")

    options = ["-c", str(crossroads())]
    with started(options) as sumo:
        add_robots()
        with sumo_coop.attach(sumo, types=["robot"]) as coop:
            sumo.load(options)
            add_robots()
            coop.step(10)
            assert list(coop.vehicles()) == ["r"]


def test_episodes_leave_nothing_behind_and_log_a_notice_once(crossroads, caplog):
    def objects_after(episodes):
        for _ in range(episodes):
            sumo.load(options)
            coop.step(3)
        gc.collect()
        return len(gc.get_objects())

    options = ["-c", str(crossroads(STEADY)), *CHECKS]
    with started(options) as sumo, sumo_coop.attach(sumo) as coop:
        settled = objects_after(3)
        assert objects_after(20) - settled < 20
        assert coop.summary()["notices"] == caplog.messages != []


def test_libsumo_under_the_name_of_traci_is_heard_too(crossroads, monkeypatch):
    monkeypatch.setenv("LIBSUMO_AS_TRACI", "quiet")
    script = """
import sys, traci, sumo_coop
traci.start(["sumo", *sys.argv[1:]])
coop = sumo_coop.attach(traci, share=1)
coop.step(9)
traci.load(sys.argv[1:])
print(coop.summary()["departed"])
"""
    done = subprocess.run([sys.executable, "-c", script, "-c", crossroads()], capture_output=True, check=True)
    assert done.stdout.split()[-1] == b"0"
