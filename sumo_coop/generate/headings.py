"""What the header of a table of turning counts says about its columns."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from sumo_coop.generate.cells import POINT, TURNS, letters, origin, turn_name
from sumo_coop.generate.sheet import LineError

# The headings of each role and vehicle type. Of two that a table has, the earlier is read.
_ROLES = {
    "start": "start starttime timestart begin intervalstart periodstart time interval period timeperiod datetime",
    "end": "end endtime timeend intervalend periodend",
    "from": "from approach arm leg direction",
    "turn": "turn movement",
    "junction": "countid intid intersectionid intersection junction",
}
_TYPES = {
    "car": "cars car lights volume count vehicles total",
    "truck": "trucks truck hgv hgvs hv heavy heavies heavyvehicles",
    "bus": "buses bus",
}
_WORDS = {word: meaning for meaning, words in (_ROLES | _TYPES).items() for word in words.split()}
_TYPE = "|".join(" ".join(_TYPES.values()).split())
_SIDE = f"from(?:{POINT})|(?:{POINT})(?:b|bound|appr|approach|arm|leg)"
_COUNTED = re.compile(f"({_TYPE})?({_SIDE})?({_TYPE})?((?:{'|'.join(TURNS)})2?)?({_TYPE})?")


class Counted(NamedTuple):
    """What a column counts. The row gives an origin or a turn that is empty here."""

    origin: str
    turn: str
    vehicle_type: str


class Header(NamedTuple):
    cells: Sequence[str]
    roles: Mapping[str, int]  # the place of each column
    counted: Mapping[Counted, int]  # likewise

    @property
    def lacking(self) -> list[str]:
        """Where the headings name no side, a movement such as NBL in the rows may."""
        needed = {"start": "start" in self.roles, "cars": any(one.vehicle_type == "car" for one in self.counted)}
        needed["turn"] = "turn" in self.roles or any(one.turn for one in self.counted)
        needed["from"] = bool({"from", "turn"} & self.roles.keys()) or any(one.origin for one in self.counted)
        return [name for name, found in needed.items() if not found]


def read_header(line: int, cells: Sequence[str], above: Sequence[str]) -> Header:
    """The row as a header, which it is if nothing is lacking. The row above may name a side over its turns."""
    header = _header(line, cells)
    if "from" not in header.lacking or "turn" in header.lacking:
        return header
    side, joined = "", []
    for upper, own in zip_longest(above, cells, fillvalue=""):
        side = upper or side  # a merged cell has its text in the first column
        joined.append(f"{side} {own}" if letters(own) in TURNS else own or upper)
        if letters(own) in TURNS and not re.fullmatch(_SIDE, letters(side)):
            return header
    return _header(line, joined)


def _header(line: int, cells: Sequence[str]) -> Header:
    columns: dict[str | Counted, list[tuple[int, int]]] = {}  # the rank and the place of each
    for place, cell in enumerate(cells):
        if meaning := _meaning(cell):
            columns.setdefault(meaning[0], []).append((meaning[1], place))
    roles = {role: min(own)[1] for role, own in columns.items() if isinstance(role, str)}
    counted = {what: min(own)[1] for what, own in columns.items() if isinstance(what, Counted)}
    # Beside columns that name more, those that name less are sums.
    detail = max(((bool(one.turn), bool(one.origin)) for one in counted), default=None)
    if {"from", "turn"} <= roles.keys() and Counted("", "", "car") in counted:
        detail = (False, False)
    header = Header(
        cells, roles, {one: at for one, at in counted.items() if (bool(one.turn), bool(one.origin)) == detail}
    )
    for first, second, *_ in (sorted(own) for own in columns.values() if len(own) > 1):
        if first[0] == second[0] and not header.lacking and first[1] in (*roles.values(), *header.counted.values()):
            raise LineError(line, f"there are two columns {cells[first[1]]}")
    return header


@lru_cache(maxsize=4096)
def _meaning(heading: str) -> tuple[str | Counted, int] | None:
    """A role or what is counted, and the rank of this word for it."""
    word = letters(re.sub("^([NS][EW])(?=[LTRU]2?$)", r"\1B", heading))  # UTDF leaves out the B of northeastbound
    if _WORDS.get(word) in _ROLES:
        return _WORDS[word], list(_WORDS).index(word)
    if not word or not (found := _COUNTED.fullmatch(word)):
        return None
    kind, turn = found[1] or found[3] or found[5] or "volume", found[4] or ""
    return Counted(origin(found[2]) if found[2] else "", TURNS.get(turn, turn), _WORDS[kind]), list(_WORDS).index(kind)


def movement(text: str) -> tuple[str, str]:
    """The origin and the turn in a cell such as NBL."""
    what, _ = _meaning(text) or ("", 0)
    if not (isinstance(what, Counted) and what.origin):
        raise ValueError(f"{text!r} names no side; write it as in NBL, or add a column from")
    return what.origin, turn_name(what.turn)
