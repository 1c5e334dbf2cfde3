"""Running a scenario, and finding faults from what any TraCI client can see."""

import cmath
import math
from collections import Counter
from contextlib import nullcontext
from dataclasses import dataclass, field
from itertools import combinations
from random import Random
from statistics import fmean
from typing import NamedTuple

import libsumo
import shapely
from draw import Scenario

import sumo_coop
from sumo_coop.simulation.selection import Selection

END = 600  # [s] whoever has not arrived by then is stuck
TICK = 0.1  # [s] between two poses that are compared
TRIM, TRIM_BETWEEN = 0.1, 0.3  # [m] off every side of a body, as corners are round; more for a pose between steps
SLACK = 0.5  # [m/s2 or m/s] over a limit
JERK = 10.5  # [m/s3]
OPTIONS = "-W --no-step-log --collision.check-junctions --collision.action warn --collision.mingap-factor 0"
ON_FOOT = ("crossing", "walkingarea", "sharedLane", "junctionPedestrian")
FAULTS = ("collision", "overlap", "person hit", "impossible braking", "hard braking", "speeding", "stuck", "trace")


class Pose(NamedTuple):
    front: complex
    heading: complex
    speed: float
    acceleration: float
    road: str
    lane: int


@dataclass
class Outcome:
    faults: dict[tuple[str, ...], str] = field(default_factory=dict)  # (kind, vehicles...) -> when and where
    delay: float = 0.0
    counts: Counter[str] = field(default_factory=Counter)

    def of_kind(self, kind: str) -> int:
        return sum(fault[0] == kind for fault in self.faults)


def watch(scenario: Scenario, seed: int, cooperate: bool) -> Outcome:
    """The faults of the vehicles that the share selects, whether they cooperate or drive as in plain SUMO."""
    libsumo.start(["sumo", "-c", str(scenario.config), "--seed", str(seed), *OPTIONS.split()])
    try:
        observer = _Observer(Selection(libsumo, scenario.share, (), seed))
        with sumo_coop.attach(libsumo, share=scenario.share) if cooperate else nullcontext() as coop:
            while libsumo.simulation.getMinExpectedNumber() and libsumo.simulation.getTime() < END:
                libsumo.simulationStep()
                observer.step()
                _reroute(scenario, seed)
        for key in ("scheduled_crossings", "native_crossings") if coop else ():
            observer.outcome.counts[key] = coop.summary()[key]
        return observer.finish()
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


class _Observer:
    def __init__(self, selection: Selection) -> None:
        self.selection, self.outcome = selection, Outcome()
        self.step_length = libsumo.simulation.getDeltaT()
        self.types = set(libsumo.vehicletype.getIDList())
        self.poses: dict[str, Pose] = {}
        self.sizes: dict[str, tuple[float, float]] = {}
        self.delays: dict[str, float] = {}
        self.too_fast: Counter[str] = Counter()

    def step(self) -> None:
        ask, before, self.poses = libsumo.vehicle, self.poses, {}
        for name in libsumo.simulation.getStartingTeleportIDList():
            self.outcome.faults.setdefault(("stuck", name), f"{libsumo.simulation.getTime()} s")
            before.pop(name, None)
        for name in ask.getIDList():
            self.delays[name] = ask.getTimeLoss(name) + ask.getDepartDelay(name)
            if ask.getLaneID(name):
                heading = cmath.rect(1, math.radians(90 - ask.getAngle(name)))
                state = ask.getSpeed(name), ask.getAcceleration(name), ask.getRoadID(name), ask.getLaneIndex(name)
                self.poses[name] = Pose(complex(*ask.getPosition(name)), heading, *state)
                if name not in self.sizes:
                    self.sizes[name] = ask.getLength(name), ask.getWidth(name)
                if self.selection.cooperates(name) and name in before:
                    self._check_driving(name, before[name], self.poses[name])
        for hit in libsumo.simulation.getCollisions():
            if hit.type in ON_FOOT:
                self._note("person hit", hit.collider if hit.collider in self.sizes else hit.victim)
            else:
                self._note("collision", hit.collider, hit.victim)
        self._check_overlaps(before)

    def finish(self) -> Outcome:
        for name in libsumo.vehicle.getIDList():
            self.outcome.faults.setdefault(("stuck", name), libsumo.vehicle.getLaneID(name))
        self.outcome.delay = fmean(self.delays.values()) if self.delays else 0.0
        self.outcome.counts["vehicles"] = sum(map(self.selection.cooperates, self.sizes))
        return self.outcome

    def _note(self, kind: str, *names: str) -> None:
        if any(name in self.sizes and self.selection.cooperates(name) for name in names):
            where = " ".join(self.poses[name].road for name in sorted(names) if name in self.poses)
            self.outcome.faults.setdefault((kind, *sorted(names)), f"{libsumo.simulation.getTime()} s {where}")

    def _check_driving(self, name: str, old: Pose, new: Pose) -> None:
        ask, braking = libsumo.vehicle, (old.speed - new.speed) / self.step_length
        if braking > ask.getDecel(name) + SLACK:
            self._note("impossible braking" if braking > ask.getEmergencyDecel(name) + SLACK else "hard braking", name)
        self.too_fast[name] += new.speed > ask.getAllowedSpeed(name) + SLACK and braking < 0.5 * ask.getDecel(name)
        if self.too_fast[name] * self.step_length > 1:
            self._note("speeding", name)
        if ask.getTypeID(name) not in self.types:
            self._note("trace", name)
        self.outcome.counts["steps"] += 1
        self.outcome.counts["jerks"] += abs(new.acceleration - old.acceleration) > JERK * self.step_length

    def _check_overlaps(self, before: dict[str, Pose]) -> None:
        now, ticks = self.poses, round(self.step_length / TICK)
        inside = {n for n in now if n in before and (now[n].road[0] == ":" or now[n].road != before[n].road)}
        for a, b in combinations([name for name in now if name in before] if inside else (), 2):
            reach = self.sizes[a][0] + self.sizes[b][0] + (now[a].speed + now[b].speed) * self.step_length
            if (a in inside or b in inside) and abs(now[a].front - now[b].front) < reach:
                for tick in range(1, ticks + 1):
                    one, other = (_body(before[n], now[n], tick / ticks, *self.sizes[n]) for n in (a, b))
                    if one.intersects(other):
                        self._note("overlap", a, b)
                        break


def _has_changed_lanes(old: Pose, new: Pose) -> bool:
    return (old.road == new.road and old.lane != new.lane) or old.road.split("-") == new.road.split("-")[::-1]


def _body(old: Pose, new: Pose, part: float, length: float, width: float) -> shapely.Polygon:
    """A body `part` of the way through a step, its front on an arc that turns as the vehicle does."""
    chord, turn = new.front - old.front, cmath.phase(new.heading / old.heading)
    if _has_changed_lanes(old, new):  # SUMO does that at the end of the step
        chord, turn = old.heading * (chord / old.heading).real if part < 1 else chord, turn * (part == 1)
    front = old.front + chord * part * cmath.rect(1, -0.5 * turn * (1 - part))
    heading, trim = old.heading * cmath.rect(1, turn * part), TRIM if part == 1 else TRIM_BETWEEN
    side = 1j * heading * max(width / 2 - trim, 0.05)
    nose, tail = front - trim * heading, front - (length - trim) * heading
    return shapely.Polygon([(z.real, z.imag) for z in (nose + side, nose - side, tail - side, tail + side)])
