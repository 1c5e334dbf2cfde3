"""The environments for reinforcement learning."""

import copy
import random
import subprocess
from itertools import pairwise

import gymnasium
import psutil
import pytest
from gymnasium.utils.env_checker import check_env
from pettingzoo.test import parallel_api_test

import sumo_coop
from sumo_coop.rl import JunctionEnv, parallel_env, vehicle_env
from sumo_coop.simulation.launch import binary


def play(env, agent, seed):
    observation, _ = env.reset(seed=seed)
    total, over = 0.0, False
    while not over:
        observation, reward, terminated, truncated, info = env.step(agent(observation))
        total, over = total + reward, terminated or truncated
    return total, info


def drive_all(env, agent, seed=1):
    """The times at which each vehicle was an agent, and the last delay."""
    (observations, infos), times = env.reset(seed=seed), {}
    while env.agents:
        for name in env.agents:
            assert observations[name] in env.observation_space(name)
            times.setdefault(name, []).append(infos[name]["time"])
        observations, _, _, _, infos = env.step({name: agent(observations[name]) for name in env.agents})
    env.close()
    return times, next(iter(infos.values()))["delay"]


def test_all_pass_their_libraries_checks(crossroads):
    config = crossroads(options={"end": 60})
    with gymnasium.make("sumo_coop.rl:sumo_coop/Junction-v0", config=config) as env:
        check_env(env.unwrapped)
    for make in parallel_env, vehicle_env:
        several = make(config)
        parallel_api_test(several, num_cycles=100)
        several.close()


def test_pictures_show_the_traffic_move_and_outlast_the_episode(crossroads):
    with JunctionEnv(crossroads(options={"end": 21}), render_mode="rgb_array") as env:
        env.reset(seed=1)
        empty = env.render()
        for _ in range(20):
            env.step([0, 0])
        busy = env.render()
        assert env.step([0, 0])[3] and (env.render() == busy).all() and (busy != empty).any()


def test_no_acceleration_causes_a_collision_also_in_a_child_process(crossroads, tmp_path):
    hits, config = tmp_path / "hits.xml", crossroads(options={"end": 100})
    options = ["--collision.check-junctions", "--collision.mingap-factor", "0", "--collision-output", hits]
    with JunctionEnv(config) as first:
        first.reset(seed=1)
        dice = random.Random(1)
        times, _ = drive_all(vehicle_env(config, sumo_options=options), lambda _: dice.uniform(-0.7, 2))
    assert len(times) > 5 and "<collision " not in hits.read_text()


def test_vehicles_as_agents_do_the_same_as_a_controller(crossroads):
    def cautious(observation):
        return 0.5 if observation[1] < 0.4 else -0.3  # about 8 m/s

    config = crossroads(options={"end": 80})
    env = vehicle_env(config, share=1)
    fast, slow = (drive_all(env, agent)[1] for agent in (lambda _: [1.0], cautious))
    summary = sumo_coop.run(config, share=1, seed=1, controller=env.controller(cautious, "cautious"))
    assert fast < 0.5 * slow and summary["delay"] == pytest.approx(slow, rel=0.1)


def test_a_vehicle_is_one_agent_across_its_junctions_and_times_without_agents_are_skipped(tmp_path):
    grid = "--grid --grid.x-number=2 --grid.y-number=1 --grid.length=900 --grid.attach-length=100 -o=grid.net.xml"
    subprocess.run([binary("netgenerate"), *grid.split()], cwd=tmp_path, check=True)
    trips = (f'<trip id="{time}" depart="{time}" from="left0A0" to="B0right0"/>' for time in (10, 200))
    (tmp_path / "trips.xml").write_text(f"<routes>{''.join(trips)}</routes>")
    config = tmp_path / "grid.sumocfg"
    config.write_text('<configuration><n value="grid.net.xml"/><r value="trips.xml"/></configuration>')
    both, first = (drive_all(vehicle_env(config, 1, junctions), lambda _: 1)[0] for junctions in ((), "A0"))
    assert list(both) == list(first) == ["10", "200"]
    assert len(both["10"]) == both["10"][-1] - both["10"][0] + 1 > 60 and len(first["10"]) < 20


def test_the_idle_action_is_the_policy_and_the_rewards_add_up_to_its_delay(crossroads):
    config = crossroads()
    with JunctionEnv(config) as env:
        total, info = play(env, lambda _: [0, 0], 4)
    summary = sumo_coop.run(config, share=0.5, seed=4)
    assert info["delay"] == pytest.approx(summary["delay"], rel=0.02)
    assert -total == pytest.approx(summary["delay"] * summary["vehicles"], rel=0.02)


def test_an_agent_does_the_same_as_a_controller_and_the_reward_can_be_replaced(crossroads):
    config = crossroads(options={"end": 100})
    with JunctionEnv(config, share=1, reward=lambda junction, _: len(junction.vehicles)) as env:
        total, info = play(env, lambda _: [1, 0], 2)
        controller = env.controller(lambda _: [1, 0], "stopper")
    summary = sumo_coop.run(config, share=1, seed=2, controller=controller)
    assert (total > 0, summary["controller"]) == (True, "stopper")
    assert summary["delay"] == pytest.approx(info["delay"], rel=0.1)
    assert summary["delay"] > 5 * sumo_coop.run(config, share=1, seed=2)["delay"]


def test_a_second_environment_gives_the_same_episode_without_a_socket(crossroads, monkeypatch):
    def reward(junction, lost):
        return lost + sum(junction.separation(*pair) for pair in pairwise(junction.vehicles))

    monkeypatch.delattr("sumo_coop.simulation.launch._over_socket")
    config = crossroads(options={"end": 30})
    with JunctionEnv(config, reward=reward) as first, JunctionEnv(config, reward=reward) as second:
        alone = play(first, lambda _: [1, 0], 1)
        first.reset(seed=1)
        assert play(second, lambda _: [1, 0], 2) != alone == play(second, lambda _: [1, 0], 1)
        (child,) = (one for one in psutil.Process().children() if one.name() != "sh")
        assert not child.net_connections()
    assert not child.is_running()


def test_making_an_environment_writes_none_of_the_scenarios_outputs(crossroads):
    config = crossroads(options={"tripinfo-output": "trips.xml", "log": "log.txt", "additional-files": "own.add.xml"})
    config.with_name("own.add.xml").write_text('<additional><edgeData id="all" file="edges.xml"/></additional>')
    before = set(config.parent.iterdir())
    JunctionEnv(config, sumo_options=["--fcd-output", config.with_name("fcd.xml")]).close()
    assert set(config.parent.iterdir()) == before


@pytest.mark.parametrize("options", ["--seed 7 --end 20", "--end 20 --srand=7 --random true"])
def test_the_seed_of_reset_wins_and_one_among_the_options_is_the_first(crossroads, options):
    with JunctionEnv(crossroads(), sumo_options=options) as env:
        unseeded, same, other = (play(env, lambda _: [0, 0], seed) for seed in (None, 7, 8))
    assert unseeded == same != other


@pytest.mark.parametrize(("options", "ending"), [({"end": 10}, (False, True)), ({}, (True, False))])
def test_an_episode_ends_in_the_step_that_reaches_its_end(crossroads, options, ending):
    config = crossroads('<trip id="a" depart="0" from="WC" to="CE"/>', {"step-length": 1, **options})
    with JunctionEnv(config) as env:
        env.reset(seed=1)
        steps = [
            env.step([0, 0])[2:4] for _ in range(int(sumo_coop.run(config, seed=1, share=0.5, backend="traci")["end"]))
        ]
    assert steps[-1] == ending and not any(map(any, steps[:-1]))


def test_a_running_environment_can_be_copied_with_the_model_that_holds_it(crossroads):
    with JunctionEnv(crossroads(options={"end": 30})) as env:
        env.reset(seed=1)
        with copy.deepcopy(env) as other:
            assert play(other, lambda _: [0, 0], 2) == play(env, lambda _: [0, 0], 2)


def test_a_wrong_action_or_junction_is_named(crossroads):
    with pytest.raises(sumo_coop.InputError, match="unknown managed junction 'T'"):
        JunctionEnv(crossroads(), junction="T")
    with JunctionEnv(crossroads()) as env:
        env.reset(seed=1)
        with pytest.raises(sumo_coop.InputError, match="is 2 numbers, each 0, 1 or 2"):
            env.step([0, 3])
    env = vehicle_env(crossroads())
    env.reset(seed=1)
    with pytest.raises(sumo_coop.InputError, match="is one number from -1 to 1"):
        env.step({env.agents[0]: float("nan")})
    env.close()
