"""One vehicle's trip in plain sentences, from the trace of a run."""

import csv
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

from sumo_coop.errors import InputError
from sumo_coop.policy import reasons
from sumo_coop.simulation.results.files import DELAYS, TRACE, read_table, spreadsheet_text

_HALT = 0.1  # [m/s]
_BRIEF = 2.0  # [s] a shorter spell of driving is not worth a sentence
_LONGEST_QUEUE = 500  # vehicles that are followed to the head of a queue

# What completes "stood ..." or "was slowed ...": with a cause, and without one.
_WHY = {
    reasons.SPEED_LIMIT: ("for the speed limit of lane {}", "for a speed limit"),
    reasons.LEADER: ("behind {}", "behind its leader"),
    reasons.SCHEDULE: ("because its turn came after {}", "because its turn came later"),
    reasons.CONFLICT: ("because {} could be in its path", "because another vehicle could be in its path"),
    reasons.UNSEEN: ("", "for traffic that it could not see or hear yet"),
    reasons.MAKING_A_GAP: ("to make a gap for {}", "to make a gap for a driver"),
    reasons.BLOCKED_EXIT: ("because its exit was blocked by {}", "because its exit was blocked"),
    reasons.PEDESTRIAN: ("for the pedestrian {}", "for pedestrians"),
    reasons.SIGNAL: ("for the signal {}", "for a signal"),
    reasons.WAITED_FOR_GREEN: ("and waited for green at the signal {}", "and waited for green"),
    reasons.GIVING_WAY: ("to give way", "to give way"),
    reasons.LANE_CHANGE: ("to change lanes beside {}", "for a lane change"),
    reasons.STOP: ("", "for a stop on its route"),
    reasons.EMERGENCY_VEHICLE: ("to make way for {}", "to make way for an emergency vehicle"),
    reasons.OWN_MODEL: ("", "by the choice of SUMO's driver model"),
    reasons.CONTROLLER: ("on the controller's advice: {}", "on the controller's advice"),
}


@dataclass(frozen=True)
class _Spell:
    """A time in which a vehicle had one reason, and either stood or drove."""

    begin: float  # [s]
    end: float  # [s]
    junction: str
    reason: str
    cause: str
    stood: bool


def explain(folder: Path, vehicle: str) -> list[str]:
    """The lines to print."""
    if not (folder / TRACE).is_file():
        raise InputError(f"{folder} holds no {TRACE}. To write one: sumo-coop run CONFIG --trace --out {folder}")
    try:
        return _explained(folder, spreadsheet_text(vehicle))
    except InputError:
        raise
    except (KeyError, ValueError, TypeError, csv.Error) as error:
        raise InputError(f"the results in {folder} are damaged ({error}); run again with --trace") from None


def _explained(folder: Path, vehicle: str) -> list[str]:
    trips = {row["id"]: row for row in read_table(folder / "vehicles.csv")}
    if vehicle not in trips:
        raise InputError(f"no vehicle {vehicle!r} departed in that run; {folder / 'vehicles.csv'} lists those that did")
    trip, spells = trips[vehicle], _spells(folder, trips)
    lines = [_overview(trip), *(_sentence(group, spells) for group in _worth_telling(spells[vehicle]))]
    if trip["cooperative"] == "1":
        return lines + _losses(folder, vehicle)
    return lines + ([] if len(lines) > 1 else ["It never stood."]) + _gaps(vehicle, spells)


def _spells(folder: Path, trips: dict[str, dict[str, str]]) -> dict[str, list[_Spell]]:
    """By vehicle. The last lasts until the vehicle's arrival, or else to the end of the trace."""
    spells: dict[str, list[_Spell]] = defaultdict(list)
    time = 0.0
    for row in read_table(folder / TRACE):
        time, own = float(row["time"]), spells[row["vehicle"]]
        if own:
            own[-1] = replace(own[-1], end=time)
        own.append(_Spell(time, time, row["junction"], row["reason"], row["because_of"], float(row["speed"]) < _HALT))
    for name, own in spells.items():
        own[-1] = replace(own[-1], end=max(float(trips.get(name, {}).get("arrival") or time), own[-1].begin))
    return spells


def _worth_telling(spells: list[_Spell]) -> list[list[_Spell]]:
    """Groups of spells that follow each other closely with one reason, without free driving and brief ones."""
    groups: list[list[_Spell]] = []
    for spell in spells:
        if spell.reason in (reasons.FREE, reasons.NOT_CONTROLLED):
            continue
        last = groups[-1][-1] if groups else None
        if last and spell.begin - last.end < _BRIEF and (last.junction, last.reason) == (spell.junction, spell.reason):
            groups[-1].append(spell)
        else:
            groups.append([spell])
    return [group for group in groups if _is_long(group) or group[0].reason == reasons.CROSSED_ON_RED]


def _is_long(group: list[_Spell]) -> bool:
    return _standing(group) >= 0.5 or group[-1].end - group[0].begin >= _BRIEF


def _standing(group: list[_Spell]) -> float:
    return sum(spell.end - spell.begin for spell in group if spell.stood)


def _overview(trip: dict[str, str]) -> str:
    kind = "cooperative" if trip["cooperative"] == "1" else "non-cooperative"
    end = f"arrived at {float(trip['arrival']):.0f} s" if trip["arrival"] else "had not arrived when the run ended"
    delay = f" Its delay was {float(trip['delay']):.1f} s." if trip["delay"] else ""
    waited = float(trip["depart_delay"] or 0)
    late = f" Of that, it waited {waited:.1f} s to enter the network." if delay and waited >= 1 else ""
    return f"{trip['id']} is {kind}. It departed at {float(trip['depart']):.0f} s and {end}.{delay}{late}"


def _sentence(group: list[_Spell], spells: dict[str, list[_Spell]]) -> str:
    """The cause is that of the longest wait, and others are counted."""
    main = max(group, key=lambda spell: (spell.stood, spell.end - spell.begin))
    if main.reason == reasons.CROSSED_ON_RED:
        return f"{main.begin:.0f} s: crossed on red at junction {main.junction}."
    begin, end, standing = group[0].begin, group[-1].end, _standing(group)
    verb = "drove" if main.reason == reasons.LEADER else "held back"
    if main.stood:
        verb = "stood" if end - begin - standing < _BRIEF else f"slowed, and stood for {standing:.0f} s"
    place = f" {'at' if main.stood else 'near'} junction {main.junction}" if main.junction else ""
    queue = _head_of_queue(main, spells) if main.stood and main.reason in (reasons.LEADER, reasons.BLOCKED_EXIT) else ""
    others = len({spell.cause for spell in group} - {main.cause, ""})
    more = f" (and for {others} more)" if others and main.reason != reasons.LEADER else ""
    return f"{begin:.0f}-{end:.0f} s: {verb}{place} {_why(main)}{more}{queue}."


def _why(spell: _Spell) -> str:
    with_cause, without = _WHY.get(spell.reason, ("", f"({spell.reason})"))
    return with_cause.format(spell.cause) if spell.cause and with_cause else without


def _head_of_queue(spell: _Spell, spells: dict[str, list[_Spell]]) -> str:
    """What kept the first vehicle of the queue standing, for most of that time."""
    name, ahead = spell.cause, _longest_standing(spells.get(spell.cause, []), spell)
    for _ in range(_LONGEST_QUEUE):
        if ahead is None or ahead.reason != reasons.LEADER:
            break
        name, ahead = ahead.cause, _longest_standing(spells.get(ahead.cause, []), spell)
    if ahead is None or ahead.reason == reasons.FREE:
        return ""
    return (
        f", which stood {_why(ahead)}" if name == spell.cause else f"; the queue's first, {name}, stood {_why(ahead)}"
    )


def _longest_standing(spells: list[_Spell], during: _Spell) -> _Spell | None:
    def overlap(spell: _Spell) -> float:
        return min(spell.end, during.end) - max(spell.begin, during.begin)

    return max((spell for spell in spells if spell.stood and overlap(spell) > 0), key=overlap, default=None)


def _losses(folder: Path, vehicle: str) -> list[str]:
    lost = {row["reason"]: float(row["delay"]) for row in read_table(folder / DELAYS) if row["vehicle"] == vehicle}
    if not lost:
        return ["It lost no time while the policy drove it."]
    names = {reasons.FREE: "speeding up again"}
    parts = [f"{names.get(reason, reason)} {lost[reason]:.1f} s" for reason in sorted(lost, key=lambda one: -lost[one])]
    return [f"Time lost while the policy drove it: {', '.join(parts)}."]


def _gaps(vehicle: str, spells: dict[str, list[_Spell]]) -> list[str]:
    made = [
        (
            group[0].begin,
            f"{group[0].begin:.0f}-{group[-1].end:.0f} s: {name} made a gap for it at {group[0].junction}.",
        )
        for name, own in spells.items()
        for group in _worth_telling([one for one in own if (one.reason, one.cause) == (reasons.MAKING_A_GAP, vehicle)])
    ]
    return [line for _, line in sorted(made)] or ["No cooperative vehicle made a gap for it."]
