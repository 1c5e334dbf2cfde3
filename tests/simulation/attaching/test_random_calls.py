"""Random TraCI calls, right and wrong, get the same answers and errors as in plain SUMO.

Robots cooperate at one junction, so they drive differently, and are only asked what does not depend on their motion.
Humans have roads of their own, and are asked anything.
"""

import random
from contextlib import nullcontext

import pytest
from traci import constants
from traci.step import StepListener

import sumo_coop
from sumo_coop.simulation import launch
from sumo_coop.simulation.attaching.events import GETTERS

ROBOTS = [f"robot.{road}{place}" for road in "WS" for place in (60, 100, 140, 180)]
DEMAND = (
    """<vType id="robot" sigma="0" speedDev="0" maxSpeed="8"/> <vType id="human" sigma="0" speedDev="0"/>
    <route id="W" edges="WC CE"/> <route id="S" edges="SC CN"/> <route id="apart" edges="ET TF"/>"""
    + "".join(
        f'<vehicle id="{name}" type="robot" route="{name[6]}" depart="0" departPos="{name[7:]}"/>' for name in ROBOTS
    )
    + """<flow id="human" type="human" route="apart" period="2.5" departPos="80" departSpeed="max">
        <stop lane="TF_0" endPos="30" duration="1" parking="true"/></flow>
    <personFlow id="human.walker" period="2" end="30"><walk edges="TF" arrivalPos="3"/></personFlow>"""
)
END = 26  # [s] before any robot can have arrived
SETTINGS = ["getSpeedMode", "getLaneChangeMode", "getMaxSpeed", "getTau", "getColor", "getRoute", "getTypeID"]
MOTION = ["getSpeed", "getPosition", "getAcceleration", "getSpeedWithoutTraCI", "getTimeLoss"]
SUBSCRIBED = [constants.VAR_DEPARTED_VEHICLES_IDS, constants.VAR_LOADED_VEHICLES_NUMBER, constants.VAR_TIME]


def command(rng, lane):
    """A command's name and its arguments after the vehicle."""
    speed = rng.uniform(0, 8)
    return rng.choice(
        [
            ("setSpeed", {"speed": rng.choice([speed, -1, -1])}),
            ("setSpeedMode", {"speedMode": rng.choice([31, 31, 31, 7, 23])}),
            ("setLaneChangeMode", {"laneChangeMode": rng.choice([0, 512, 1621])}),
            ("slowDown", {"speed": speed, "duration": 1}),
            ("setAcceleration", {"acceleration": -1, "duration": 0.5}),
            ("openGap", {"newTimeHeadway": 2, "newSpaceHeadway": 1, "duration": 1, "changeRate": 2}),
            ("deactivateGapControl", {}),
            ("setPreviousSpeed", {"prevSpeed": speed}),
            ("moveTo", {"laneID": lane, "pos": rng.uniform(20, 180)}),
            ("setMaxSpeed", {"speed": rng.uniform(4, 8)}),
            ("setTau", {"tau": rng.uniform(1, 2)}),
            ("setColor", {"color": (rng.randrange(256), 0, 0, 255)}),
            ("setParameter", {"key": "note", "value": "seen"}),
            ("setStop", {"edgeID": "nowhere", "pos": 1, "duration": 1}),
        ]
    )


def vehicle_call(rng, time):
    robot, human = rng.choice(ROBOTS), f"human.{max(int(time / 2.5) - rng.randrange(3), 0)}"
    name, lane = rng.choice([(robot, f"{robot[6]}C_0"), (robot, f"{robot[6]}C_0"), (human, "ET_0"), ("nobody", "ET_0")])
    if rng.random() < 0.6:
        action, arguments = rng.choice(SETTINGS if name == robot else SETTINGS + MOTION), {}
    elif rng.random() < 0.05:
        action, arguments = ("remove", {}) if name != "nobody" else ("add", {"routeID": "apart", "typeID": "human"})
    else:
        action, arguments = command(rng, lane)
    if arguments and rng.random() < 0.1:  # a value of the wrong type, or a missing one
        arguments = rng.choice([arguments | {rng.choice(list(arguments)): None}, dict(list(arguments.items())[1:])])
    pairs = [("vehID", name), *arguments.items()]
    positional = rng.randint(0, len(pairs))
    return action, [value for _, value in pairs[:positional]], dict(pairs[positional:])


def outcome(sumo, action, positional, named):
    try:
        return getattr(sumo.vehicle, action)(*positional, **named)
    except (TypeError, ValueError, SystemError, *launch.traci_errors()) as error:
        if hasattr(sumo, "_queue"):  # traci has queued a command whose values it then could not pack
            sumo._queue.clear()
        return type(error), str(error)


class Counting(StepListener):
    calls = 0

    def step(self, t=0):
        self.calls += 1
        return True


def answers(config, backend, seed, attached):
    """All that the calls gave, and how many of them were about a vehicle that the policy drove."""
    rng, log, driven, listener = random.Random(seed), [], 0, Counting()
    with launch.started(launch.binary("sumo"), ["-c", str(config), "--no-step-log", "-W"], backend) as sumo:
        sumo.simulation.subscribe(SUBSCRIBED)
        sumo.addStepListener(listener)
        with sumo_coop.attach(sumo, types=["robot"]) if attached else nullcontext() as coop:
            while (time := sumo.simulation.getTime()) < END:
                log.append(sumo.simulationStep(min(time + rng.uniform(1, 5), END) if rng.random() < 0.06 else 0))
                log += [(name, getattr(sumo.simulation, name)()) for name in GETTERS]
                log.append(str(sumo.simulation.getAllSubscriptionResults()))
                log.append(list(sumo.simulation.getAllContextSubscriptionResults()))
                for action, value in ("setSpeed", -1), ("setSpeedMode", 31):  # or soon no robot would be driven
                    log.append(outcome(sumo, action, [rng.choice(ROBOTS), value], {}))
                for _ in range(rng.randrange(14)):
                    action, positional, named = call = vehicle_call(rng, time)
                    driven += bool(attached and [*positional, named.get("vehID")][0] in coop.vehicles())
                    log.append((call, outcome(sumo, action, positional, named)))
        log += [outcome(sumo, getter, [name], {}) for getter in SETTINGS for name in ROBOTS]
        sumo.removeStepListener(listener.getID())
    return [*log, listener.calls], driven


@pytest.mark.parametrize("backend", launch.BACKENDS)
@pytest.mark.parametrize("seed", range(4))
def test_the_answers_are_those_of_plain_sumo(crossroads, backend, seed):
    config = crossroads(DEMAND, {"collision.action": "none"})
    plain, _ = answers(config, backend, seed, attached=False)
    attached, driven = answers(config, backend, seed, attached=True)
    for ours, theirs in zip(attached, plain, strict=True):
        assert ours == theirs
    assert driven > 5
