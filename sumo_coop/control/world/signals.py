"""Reading the signals that vehicles are coming to. They are never changed."""

from typing import Any, Final

from sumo_coop.policy.facts.lights import FORECAST, GREEN, NO_LIGHT, RED, YELLOW, Light
from sumo_coop.policy.motion.kinematics import INF, TINY

_COLOURS: Final = {"G": GREEN, "g": GREEN, "s": GREEN, "Y": YELLOW, "y": YELLOW, "r": RED, "u": RED}
_STATIC: Final = 0  # a type of program
_IN_SEQUENCE: Final = (_STATIC, 3, 5)  # so are actuated and delay-based ones; NEMA's phases run side by side
_USUAL_RED: Final = 30.0  # [s] where the program does not tell


class Signal:
    def __init__(self, api: Any, name: str, forecasts: bool) -> None:
        self.name: Final = name
        self.lights: Final[list[Light]] = []  # by link index
        self.read_at = -INF  # [s]
        self.state = ""  # in the last step
        self._api: Final = api
        self._forecasts: Final = forecasts
        self._shown = ""  # in the coming step
        self._switch = -INF  # [s] the earliest end of the phase
        self._program = ""
        self._phases: list[Any] = []  # none unless they come one after the other
        self._static = False
        self._overruled = False  # something other than its program has switched it
        self._coming = ""  # the state after the switch, if that is sure

    def read(self, now: float, step: float) -> bool:
        """Return whether any light has changed."""
        state, watched = self._api.getRedYellowGreenState(self.name), now - self.read_at < step + TINY
        self.read_at = now
        while len(self.lights) < len(state):
            self.lights.append(Light())
        if self._forecasts:
            self._overruled |= watched and state != self.state and now < self._switch - TINY
            switch: float = self._api.getNextSwitch(self.name)
            if (state, switch) != (self.state, self._switch) or not self._phases:
                self.state, self._switch = state, switch
                self._forecast(now)
            state = self._coming if self._coming and switch < now + step - TINY else state
            for light in self.lights:
                light.now, light.changes_at = now, switch
        if state == self._shown:
            return False
        self._shown = state
        for light, letter in zip(self.lights, state, strict=False):
            light.colour = _COLOURS.get(letter, "")
            light.letter = light.letter if light.colour == YELLOW else letter
        return True

    def _forecast(self, now: float) -> None:
        index, ahead = self._find_phase(), [(self.state, now, INF)]  # states, and when each begins and ends
        self._coming = ""
        if index < 0:  # a yellow is soon over, and then any red may end
            change = now + (0.0 if "y" in self.state else _USUAL_RED)
            ahead += [(self.state.replace("r", "G"), change, INF), ("G" * len(self.state), change + _USUAL_RED, INF)]
        else:
            phase, end = self._phases[index], max(self._switch, now)
            is_sure = (self._static or phase.minDur >= phase.maxDur) and len(phase.next) < 2 and not self._overruled
            ahead[0] = self.state, now, end if self._static else INF
            while end < now + FORECAST:
                index = phase.next[0] if phase.next and phase.next[0] >= 0 else (index + 1) % len(self._phases)
                phase, begin = self._phases[index], end
                end += max(phase.duration if self._static else phase.minDur, 1.0)
                ahead.append((phase.state, begin, end if self._static else INF))
            self._coming = ahead[1][0] if is_sure and len(ahead) > 1 else ""
        for link, light in enumerate(self.lights):
            light.fixed_time = index >= 0 and self._static and not self._overruled
            light.greens = []
            for state, begin, end in ahead:
                if _COLOURS.get(state[link : link + 1], GREEN) == GREEN:
                    goes_on = len(light.greens) > 0 and light.greens[-1][1] >= begin
                    light.greens.append((light.greens.pop()[0] if goes_on else begin, end))

    def _find_phase(self) -> int:
        """Its index; -1 if the program does not tell what comes next."""
        api, name = self._api, self.name
        program, index = api.getProgram(name), api.getPhase(name)
        if program != self._program or (self._phases and not self._is_phase(index)):
            self._overruled = self._overruled and program == self._program
            self._program, self._phases = program, []
            for logic in api.getAllProgramLogics(name):
                if logic.programID == program and logic.type in _IN_SEQUENCE and len(logic.phases) > 1:
                    self._phases, self._static = list(logic.phases), logic.type == _STATIC
        return index if self._is_phase(index) else -1

    def _is_phase(self, index: int) -> bool:
        return index < len(self._phases) and self._phases[index].state == self.state


class Signals:
    def __init__(self, sumo: Any, managed: bool) -> None:
        self.managed: Final = managed  # the policy drives vehicles through those that work
        self.changed: Final[list[str]] = []  # for the world to empty
        self._api: Final = sumo.trafficlight
        self._step: Final[float] = sumo.simulation.getDeltaT()
        self._signals: Final[dict[str, Signal]] = {}
        self.now = 0.0  # [s]

    def light(self, name: str, index: int) -> Light:
        """Up to date, and the same object in every step."""
        if not name or index < 0:
            return NO_LIGHT
        signal = self._signals.get(name)
        if signal is None:
            signal = self._signals[name] = Signal(self._api, name, self.managed)
        if signal.read_at != self.now and signal.read(self.now, self._step):
            self.changed.append(name)
        return signal.lights[index]

    def was_red(self, name: str, index: int) -> bool:
        """In the last step."""
        return (
            self.managed
            and self.light(name, index) is not NO_LIGHT
            and _COLOURS.get(self._signals[name].state[index]) == RED
        )
