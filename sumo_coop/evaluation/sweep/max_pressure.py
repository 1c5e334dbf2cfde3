"""The max-pressure signal, after Varaiya (2013), on the phases that netconvert has built."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from itertools import takewhile
from typing import Any

_INTERVAL = 1.0  # [s] between decisions, once a green has lasted its period
_DETECTION = 50.0  # [m] a vehicle this near counts as queued even while it moves
_STANDING = 0.1  # [m/s]
_LONGEST_WAIT = 120.0  # [s] at a red light; by pressure alone, one vehicle could wait for ever beside a busy road
_FLOWS = {"G": 1.0, "g": 0.5}  # the saturation flow of a green link, relative to one that need not give way


class MaxPressure:
    """Runs these signals. A green lasts at least `period` [s]. Call `step` after each simulation step."""

    def __init__(self, sumo: Any, signals: Collection[str], period: float) -> None:
        self._sumo = sumo
        now = sumo.simulation.getTime()
        self._signals = {name: _Signal(sumo, name, now, period) for name in sorted(signals)}

    def step(self, now: float) -> None:
        due = [signal for signal in self._signals.values() if now >= signal.due]
        queues = self._queues() if any(not signal.coming for signal in due) else {}
        for signal in due:
            if signal.coming:
                signal.show_next(now)
            else:
                signal.decide(queues[signal.id], now)

    def _queues(self) -> dict[str, Counter[int]]:
        """The vehicles and people that wait for each link, by signal."""
        vehicles, people = self._sumo.vehicle, self._sumo.person
        queues = {name: Counter[int]() for name in self._signals}
        for vehicle in vehicles.getIDList():
            for name, link, distance, _ in vehicles.getNextTLS(vehicle)[:1]:
                if name in queues and not vehicles.isStopped(vehicle):
                    entering = vehicles.getLaneID(vehicle) in self._signals[name].entries
                    if distance < _DETECTION or (entering and vehicles.getSpeed(vehicle) < _STANDING):
                        queues[name][link] += 1
        bound_for = Counter(map(people.getNextEdge, people.getIDList()))
        for name, signal in self._signals.items():
            queues[name] += Counter({link: bound_for[edge] for link, edge in signal.crosswalks.items()})
        return queues


class _Signal:
    def __init__(self, sumo: Any, name: str, now: float, period: float) -> None:
        self._sumo, self.id, self._period = sumo, name, period
        lights = sumo.trafficlight
        program = next(one for one in lights.getAllProgramLogics(name) if one.programID == lights.getProgram(name))
        links = {index: own[0] for index, own in enumerate(lights.getControlledLinks(name)) if own}
        self.entries = {entry for entry, _, _ in links.values()}
        self._exits = {index: lane for index, (_, lane, _) in links.items()}
        self._inside = {index: lane for index, (_, _, lane) in links.items() if lane}
        self.crosswalks = {index: sumo.lane.getEdgeID(lane) for index, lane in self._exits.items() if lane[0] == ":"}
        self._phases: list[tuple[str, float]] = [(phase.state, phase.duration) for phase in program.phases]
        self._greens = _green_phases(program.phases)
        self._yellow = max((duration for state, duration in self._phases if "y" in state), default=0.0)  # [s]
        self._waiting_since: dict[int, float] = {}  # [s] by red link
        self._green = self._greens[0]
        self.coming = [(self._state(self._green), period)]  # states still to show, with their seconds
        self.show_next(now)

    def show_next(self, now: float) -> None:
        state, duration = self.coming.pop(0)
        self._sumo.trafficlight.setRedYellowGreenState(self.id, state)
        self.due = round(now + duration, 3)  # [s]

    def decide(self, queues: Mapping[int, int], now: float) -> None:
        """Keep the green phase, or begin the change to one with more pressure."""
        red = [link for link in queues if self._state(self._green)[link] not in _FLOWS]
        self._waiting_since = {link: self._waiting_since.get(link, now) for link in red}
        longest = min(red, key=self._waiting_since.__getitem__, default=None)
        needed = [longest] if longest is not None and now - self._waiting_since[longest] >= _LONGEST_WAIT else queues
        useful = [green for green in self._greens if any(self._state(green)[link] in _FLOWS for link in needed)]
        best = max(useful, key=lambda green: (self._pressure(green, queues), green == self._green), default=self._green)
        if best == self._green:
            self.due = round(now + _INTERVAL, 3)
        else:
            self.coming = [*self._change_to(self._state(best), queues), (self._state(best), self._period)]
            self._green = best
            self.show_next(now)

    def _pressure(self, green: int, queues: Mapping[int, int]) -> float:
        state, standing = self._state(green), self._sumo.lane.getLastStepHaltingNumber
        return float(
            sum(_FLOWS.get(state[link], 0) * (queue - standing(self._exits[link])) for link, queue in queues.items())
        )

    def _change_to(self, target: str, queues: Mapping[int, int]) -> Iterator[tuple[str, float]]:
        """netconvert's time for people to leave the crosswalks, then yellow, then its all-red time.

        Its own yellow phase will not do, as that leaves green whatever is green in the next phase of its cycle.
        Turning vehicles that wait inside the junction rely on that phase to leave. Without it they need more red.
        """
        later = ((self._green + step) % len(self._phases) for step in range(1, len(self._phases)))
        between = [self._phases[index] for index in takewhile(lambda index: index not in self._greens, later)]
        clearing = list(takewhile(lambda phase: "y" not in phase[0], between))
        yield from clearing
        state = clearing[-1][0] if clearing else self._state(self._green)
        yellow = "".join(
            "y" if _FLOWS.get(new, 0) < _FLOWS.get(old, 0) else old for old, new in zip(state, target, strict=True)
        )
        if "y" not in yellow:
            return
        yield yellow, self._yellow
        ending = between[len(clearing) :]
        all_red = sum(duration for shown, duration in ending if "y" not in shown)
        cut = [link for shown, _ in ending[:1] for link in self._inside if (shown[link], yellow[link]) == ("g", "y")]
        if any(link in queues or self._sumo.lane.getLastStepVehicleNumber(self._inside[link]) for link in cut):
            all_red += self._yellow
        if all_red:
            yield yellow.replace("y", "r"), all_red

    def _state(self, phase: int) -> str:
        return self._phases[phase][0]


def _green_phases(phases: Any) -> list[int]:
    """Those that netconvert lets vary in length, and any other that a link needs, such as one for people alone."""
    greens = [index for index, phase in enumerate(phases) if phase.minDur < phase.maxDur]
    for index, phase in enumerate(phases):
        lit = (link for link, light in enumerate(phase.state) if light in _FLOWS)
        if any(all(phases[green].state[link] not in _FLOWS for green in greens) for link in lit):
            greens.append(index)
    return sorted(greens)
