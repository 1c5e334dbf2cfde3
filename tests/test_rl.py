"""The environments for reinforcement learning."""

import copy
from itertools import pairwise

import psutil
import pytest
from gymnasium.utils.env_checker import check_env
from pettingzoo.test import parallel_api_test

import sumo_coop
from sumo_coop.rl import JunctionEnv, parallel_env


def play(env, agent, seed):
    observation, _ = env.reset(seed=seed)
    total, over = 0.0, False
    while not over:
        observation, reward, terminated, truncated, info = env.step(agent(observation))
        total, over = total + reward, terminated or truncated
    return total, info


def test_both_pass_their_libraries_checks(crossroads):
    config = crossroads(options={"end": 60})
    with JunctionEnv(config) as env:
        check_env(env, skip_render_check=True)
    several = parallel_env(config)
    parallel_api_test(several, num_cycles=50)
    several.close()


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
