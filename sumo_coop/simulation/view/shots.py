"""Everything that moves around one junction, at one time."""

from collections.abc import Iterator, Sequence
from itertools import count
from math import dist
from typing import Any, NamedTuple

from sumo_coop.control.loop import ControlLoop
from sumo_coop.junctions.network import Junction, Lane
from sumo_coop.simulation.view import scenery

_SIGHT = 2.6  # times a view's reach: its corners, and the length of a lorry beyond


class Body(NamedTuple):
    x: float  # [m] of its front
    y: float  # [m]
    heading: float  # [degrees] clockwise from north
    length: float  # [m]
    width: float  # [m]
    role: str
    place: int


class Shot(NamedTuple):
    time: float  # [s]
    vehicles: dict[str, Body]
    people: dict[str, Body]
    stopped_lanes: list[Lane]  # by a red signal


class Camera:
    def __init__(self, sumo: Any, loop: ControlLoop, junction: Junction) -> None:
        self._sumo, self._loop, self.junction = sumo, loop, junction
        self._sight = _SIGHT * scenery.reach(junction)
        self._signalled = [
            movement
            for other in loop.network.junctions.values()
            for movement in other.movements
            if movement.signal and dist(other.position, junction.position) < self._sight
        ]

    def shoot(self, time: float) -> Shot:
        vehicles, people = self._near(self._sumo.vehicle), self._near(self._sumo.person)
        roles = scenery.roles(self._loop, vehicles)
        return Shot(
            time,
            {name: Body(*figures, *roles[name]) for name, figures in vehicles.items()},
            {name: Body(*one, "other", 0) for name, one in people.items() if not self._sumo.person.getVehicle(name)},
            self._stopped_lanes(),
        )

    def _near(self, ask: Any) -> dict[str, tuple[float, float, float, float, float]]:
        return {
            name: (place[0], place[1], ask.getAngle(name), ask.getLength(name), ask.getWidth(name))
            for name in ask.getIDList()
            if dist(place := ask.getPosition(name), self.junction.position) < self._sight
        }

    def _stopped_lanes(self) -> list[Lane]:
        signals = {movement.signal for movement in self._signalled}
        lights = {signal: self._sumo.trafficlight.getRedYellowGreenState(signal) for signal in signals}
        open_lanes = {m.from_lane for m in self._signalled if lights[m.signal][m.signal_index] not in "ru"}
        return [movement.from_lane for movement in self._signalled if movement.from_lane not in open_lanes]


def evenly(shots: Sequence[Shot], interval: float) -> Iterator[Shot]:
    """A shot every `interval` seconds, so that a film is as smooth at one step length as at another."""
    index = 0
    for number in count():
        time = round(shots[0].time + number * interval, 3)
        if time > shots[-1].time:
            return
        while index + 1 < len(shots) and shots[index + 1].time <= time:
            index += 1
        before, after = shots[index], shots[min(index + 1, len(shots) - 1)]
        part = (time - before.time) / (after.time - before.time) if after is not before else 0.0
        vehicles, people = _between(before.vehicles, after.vehicles, part), _between(before.people, after.people, part)
        yield Shot(time, vehicles, people, before.stopped_lanes)


def _between(before: dict[str, Body], after: dict[str, Body], part: float) -> dict[str, Body]:
    def moved(one: Body, later: Body) -> Body:
        turn = (later.heading - one.heading + 180) % 360 - 180
        x, y = one.x + part * (later.x - one.x), one.y + part * (later.y - one.y)
        return one._replace(x=x, y=y, heading=one.heading + part * turn)

    return {name: moved(body, after.get(name, body)) for name, body in before.items()}
