"""The environments for reinforcement learning."""

import copy

import gymnasium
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


def test_several_run_side_by_side_in_one_process(crossroads):
    config = crossroads()
    vector = gymnasium.vector.SyncVectorEnv([lambda: JunctionEnv(config)] * 3)
    vector.reset(seed=[1, 1, 2])
    for _ in range(15):
        observations = vector.step([[0, 0]] * 3)[0]
    vector.close()
    assert observations[0].tolist() == observations[1].tolist() != observations[2].tolist()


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
