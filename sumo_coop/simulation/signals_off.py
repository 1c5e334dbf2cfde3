"""Switch off the signals that the user names, and tell where a signal is off with no policy in its place."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from typing import Any

from traci import constants
from traci.step import StepListener

from sumo_coop.errors import InputError, some_of, unknown
from sumo_coop.junctions.network import Junction, Network
from sumo_coop.simulation.network_memory import remembered_network
from sumo_coop.support.sumo_options import RunningOptions

OFF = "off"  # SUMO's name for the program of a dark signal
# The kinds of program whose phases TraCI can replace.
_PHASED = (
    constants.TRAFFICLIGHT_TYPE_STATIC,
    constants.TRAFFICLIGHT_TYPE_ACTUATED,
    constants.TRAFFICLIGHT_TYPE_DELAYBASED,
)


def signals_of(junction: Junction) -> set[str]:
    """The ids of its road signals."""
    return set() if junction.is_railway else {movement.signal for movement in junction.movements if movement.signal}


def junctions_by_signal(network: Network) -> dict[str, list[str]]:
    found = defaultdict(list)
    for name, junction in network.junctions.items():
        for signal in signals_of(junction):
            found[signal].append(name)
    return dict(found)


def named_signals(network: Network, names: Iterable[str]) -> frozenset[str]:
    """Each name is a signal's id, or else that of a junction with a signal."""
    signals, found = junctions_by_signal(network), set()
    for name in names:
        if name in signals:
            found.add(name)
        elif name in network.junctions and (own := signals_of(network.junctions[name])):
            found |= own
        elif not signals:
            raise InputError(f"cannot switch off {name!r}: the network has no road signal")
        elif name in network.junctions:
            raise InputError(f"junction {name!r} has no road signal to switch off; the signals are {some_of(signals)}")
        else:
            raise unknown("signal", str(name), signals)
    return frozenset(found)


def managed_junctions(network: Network, dark: Collection[str], chosen: Sequence[str]) -> list[str]:
    """Those that a run manages while these signals are off. Where junctions are `chosen`, it manages no others."""
    return [
        name
        for name, junction in network.junctions.items()
        if not network.reason_left_alone(junction, signals_of(junction).issubset(dark))
        and (not chosen or name in chosen)
    ]


def unmanaged_warning(network: Network, dark: Collection[str], managed: Collection[str]) -> str:
    """Empty if the policy takes over from every signal that is off."""

    def is_taken_over(junctions: list[str]) -> bool:
        """A signal may span nodes at which no paths cross, and these need no policy."""
        rest = [network.junctions[name] for name in junctions if name not in managed]
        harmless = (network.reason_left_alone(one, True) in ("no conflicts", "no motor traffic") for one in rest)
        return len(rest) < len(junctions) and all(harmless)

    left = [name for name, own in junctions_by_signal(network).items() if name in dark and not is_taken_over(own)]
    if not left:
        return ""
    return (
        f"These signals are off, but vehicles do not cooperate there: {some_of(left, 8)}. All drivers there follow "
        "the right of way, and the results include that change. To switch off only one signal, use --signal-off ID."
    )


def switched_off(sumo: Any, names: Sequence[str]) -> AbstractContextManager[None]:
    """Keep the signals of a running simulation off that the user has named."""
    return kept_off(sumo, named_signals(_network(sumo), names) if names else ())


@contextmanager
def kept_off(sumo: Any, signals: Collection[str]) -> Iterator[None]:
    for signal in sorted(signals):
        _darken(sumo.trafficlight, signal)
    with ExitStack() as listening:
        if signals:  # libsumo would keep the listener for its next simulation
            listening.callback(sumo.removeStepListener, sumo.addStepListener(_KeepOff(sumo.trafficlight, signals)))
        yield


def running_warning(sumo: Any, chosen: Sequence[str]) -> str:
    """`unmanaged_warning` for a running simulation."""
    dark = {name for name in sumo.trafficlight.getIDList() if sumo.trafficlight.getProgram(name) == OFF}
    if not dark:
        return ""
    network = _network(sumo)
    return unmanaged_warning(network, dark, managed_junctions(network, dark, chosen))


def _network(sumo: Any) -> Network:
    return remembered_network(RunningOptions(sumo).files("net-file"))


def _darken(lights: Any, signal: str) -> None:
    """A WAUT may start another program, which runs for a step before we see it. So every program shows no light."""
    lights.setProgram(signal, OFF)
    unlit = lights.getRedYellowGreenState(signal)
    for program in lights.getAllProgramLogics(signal):
        if program.programID != OFF and program.type in _PHASED:
            # Without a least and a most duration, libsumo's phases make an actuated program switch for ever.
            phases = [lights.Phase(one.duration, unlit, one.duration, one.duration) for one in program.phases]
            lights.setProgramLogic(signal, lights.Logic(program.programID, program.type, 0, phases))


class _KeepOff(StepListener):  # type: ignore[misc]
    def __init__(self, lights: Any, signals: Collection[str]) -> None:
        self._lights, self._signals = lights, signals

    def step(self, _time: float = 0) -> bool:
        for signal in self._signals:
            if self._lights.getProgram(signal) != OFF:
                self._lights.setProgram(signal, OFF)
        return True
