"""Running a scenario, and finding faults from what any TraCI client can see."""

from collections import Counter
from contextlib import nullcontext
from dataclasses import dataclass, field
from itertools import chain, combinations, product
from random import Random
from statistics import fmean

import libsumo
from bodies import Body, forget_network
from scenario import Scenario

import sumo_coop
from sumo_coop.simulation.selection import Selection
from sumo_coop.simulation.signals_off import switched_off

TICK = 0.1  # [s] between two poses that are compared
SWITCHING = 10  # [s] after a signal has come on, what happens there is its own doing
SLACK = 0.5  # [m/s2 or m/s] over a limit
JERK = 10.5  # [m/s3]
OPTIONS = "-W --no-step-log --collision.check-junctions --collision.action warn --collision.mingap-factor 0"
ON_FOOT = ("crossing", "walkingarea", "sharedLane", "junctionPedestrian")
FAULTS = (
    "collision",
    "collision among them",
    "broken promise",
    "overlap",
    "person hit",
    "impossible braking",
    "hard braking",
    "speeding",
    "stuck",
    "trace",
)


@dataclass
class Outcome:
    faults: dict[tuple[str, ...], str] = field(default_factory=dict)  # (kind, vehicles...) -> when and where
    delay: float = 0.0
    counts: Counter[str] = field(default_factory=Counter)

    def of_kind(self, kind: str) -> int:
        return sum(fault[0] == kind for fault in self.faults)


def watch(scenario: Scenario, cooperate: bool, advised: bool = False) -> Outcome:
    """The faults of the vehicles that the share selects, whether they cooperate or drive as in plain SUMO."""
    seed = scenario.seed
    libsumo.start(["sumo", "-c", str(scenario.config), "--seed", str(seed), *OPTIONS.split()])
    forget_network()
    try:
        observer = _Observer(Selection(libsumo, scenario.share, (), seed), "at_signals" in scenario.settings)
        choices = {"share": scenario.share, "settings": sumo_coop.Settings(**scenario.settings)}
        if advised:
            from advice import Hostile

            choices["controller"] = Hostile(seed)
        with (
            switched_off(libsumo, scenario.signals_off),
            sumo_coop.attach(libsumo, **choices) if cooperate else nullcontext() as coop,
        ):
            while libsumo.simulation.getMinExpectedNumber() and libsumo.simulation.getTime() < scenario.end:
                libsumo.simulationStep()
                observer.step()
                _reroute(scenario, seed)
                _switch_signals(scenario, seed)
                if scenario.ends_at_teleport and observer.outcome.of_kind("stuck"):
                    break
        summary = coop.summary() if coop else {}
        for key in ("scheduled_crossings", "native_crossings", "deadlocks"):
            observer.outcome.counts[key] = summary.get(key, 0)
        for number in range(summary.get("broken_promises", 0)):
            observer.outcome.faults["broken promise", str(number + 1)] = "some junction"
        return observer.finish(libsumo.simulation.getTime() >= scenario.end)
    finally:
        libsumo.close()


def _reroute(scenario: Scenario, seed: int) -> None:
    """Every 7 s, a script sends one vehicle somewhere else, if it has room to react."""
    now, ask = libsumo.simulation.getTime(), libsumo.vehicle
    if not scenario.detours or now % 7:
        return
    random = Random(f"{seed} {now}")
    entry = random.choice(sorted(scenario.detours))
    names = [name for name in libsumo.edge.getLastStepVehicleIDs(entry) if not ask.getStops(name)]
    if names:
        name = random.choice(names)
        room = libsumo.lane.getLength(ask.getLaneID(name)) - ask.getLanePosition(name)
        if room > ask.getSpeed(name) ** 2 / ask.getDecel(name) + 5 and ask.getRoute(name)[0] == entry:
            ask.changeTarget(name, random.choice(scenario.detours[entry]))


def _switch_signals(scenario: Scenario, seed: int) -> None:
    """Now and then a script ends a green early, as a learning agent would."""
    now, ask = libsumo.simulation.getTime(), libsumo.trafficlight
    for name in ask.getIDList() if "signal switched by a script" in scenario.features and now % 5 == 0 else ():
        if "y" not in ask.getRedYellowGreenState(name) and Random(f"{seed} {now} {name}").random() < 0.3:
            ask.setPhase(name, (ask.getPhase(name) + 1) % len(ask.getAllProgramLogics(name)[0].phases))


class _Observer:
    def __init__(self, selection: Selection, drives_at_signals: bool) -> None:
        self.selection, self.outcome = selection, Outcome()
        self.step_length = libsumo.simulation.getDeltaT()
        self.types = set(libsumo.vehicletype.getIDList())
        self.bodies: dict[str, Body] = {}
        self.motions: dict[str, tuple[float, float]] = {}  # speed and acceleration in the last step
        self.delays: dict[str, float] = {}
        self.too_fast: Counter[str] = Counter()
        self.last_dark = dict.fromkeys(() if drives_at_signals else libsumo.trafficlight.getIDList(), -SWITCHING)  # [s]

    def step(self) -> None:
        ask, before, self.motions = libsumo.vehicle, self.motions, {}
        for signal in self.last_dark:
            if libsumo.trafficlight.getProgram(signal) == "off":
                self.last_dark[signal] = libsumo.simulation.getTime()
        for name in libsumo.simulation.getStartingTeleportIDList():
            self.outcome.faults.setdefault(("stuck", name), f"{libsumo.simulation.getTime()} s")
            before.pop(name, None)
        for name in ask.getIDList():
            self.delays[name] = ask.getTimeLoss(name) + ask.getDepartDelay(name)
            if ask.getLaneID(name):
                self.motions[name] = ask.getSpeed(name), ask.getAcceleration(name)
                if name not in before:
                    self.bodies[name] = Body(name)
                self.bodies[name].move()
                if self.selection.cooperates(name) and name in before:
                    self._check_driving(name, before[name], self.motions[name])
        for hit in libsumo.simulation.getCollisions():
            if hit.type in ON_FOOT:
                self._note("person hit", hit.collider if hit.collider in self.bodies else hit.victim)
            else:
                self._note("collision", hit.collider, hit.victim)
                if self.selection.cooperates(hit.collider) and self.selection.cooperates(hit.victim):
                    self._note("collision among them", hit.collider, hit.victim)
        self._check_overlaps()

    def finish(self, at_end: bool) -> Outcome:
        for name in libsumo.vehicle.getIDList() if at_end else ():
            self.outcome.faults.setdefault(("stuck", name), libsumo.vehicle.getLaneID(name))
        self.outcome.delay = fmean(self.delays.values()) if self.delays else 0.0
        self.outcome.counts["vehicles"] = sum(map(self.selection.cooperates, self.bodies))
        return self.outcome

    def _note(self, kind: str, *names: str) -> None:
        lanes = [self.bodies[name].lane for name in sorted(names)]
        if any(map(self.selection.cooperates, names)) and not any(map(self._is_at_working_signal, lanes)):
            place = f"{libsumo.simulation.getTime()} s {' '.join(lanes)}"
            self.outcome.faults.setdefault((kind, *sorted(names)), place)

    def _is_at_working_signal(self, lane: str) -> bool:
        """Inside its junction, where the policy does not drive. Each signal here is named after its junction."""
        junction = lane[1:].rsplit("_", 2)[0] if lane[0] == ":" else ""
        return junction in self.last_dark and libsumo.simulation.getTime() > self.last_dark[junction] + SWITCHING

    def _check_driving(self, name: str, old: tuple[float, float], new: tuple[float, float]) -> None:
        ask, braking = libsumo.vehicle, (old[0] - new[0]) / self.step_length
        if braking > ask.getDecel(name) + SLACK:
            self._note("impossible braking" if braking > ask.getEmergencyDecel(name) + SLACK else "hard braking", name)
        self.too_fast[name] += new[0] > ask.getAllowedSpeed(name) + SLACK and braking < 0.5 * ask.getDecel(name)
        if self.too_fast[name] * self.step_length > 1:
            self._note("speeding", name)
        if ask.getTypeID(name) not in self.types:
            self._note("trace", name)
        self.outcome.counts["steps"] += 1
        self.outcome.counts["jerks"] += abs(new[1] - old[1]) > JERK * self.step_length

    def _check_overlaps(self) -> None:
        bodies, ticks = [self.bodies[name] for name in self.motions], round(self.step_length / TICK)
        inside = [body for body in bodies if body.crossing]
        for a, b in chain(combinations(inside, 2), product(inside, [body for body in bodies if not body.crossing])):
            moved = (self.motions[a.name][0] + self.motions[b.name][0]) * self.step_length
            near = moved > 0 and abs(a.front - b.front) < a.length + b.length + moved
            if near and any(a.overlaps(b, tick / ticks) for tick in range(1, ticks + 1)):
                self._note("overlap", a.name, b.name)
