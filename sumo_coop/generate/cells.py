"""What the cells of a table of turning counts mean. An unclear one raises `ValueError` with the reason."""

import re

from sumo_coop.support.clock import DAY

BEARINGS = {"W": 180, "SW": 225, "S": 270, "SE": 315, "E": 0, "NE": 45, "N": 90, "NW": 135}  # [degrees] from the east
_TURNS = {
    "left": ("l", "lt", "leftturn"),
    "straight": ("t", "s", "th", "thru", "through", "ahead", "straightahead", "straighton"),
    "right": ("r", "rt", "rightturn"),
    "back": ("b", "u", "ut", "uturn"),
}
_CLOCK = re.compile(r"(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,]0+)?)?\s*(?:([ap])\.?m\.?)?", re.IGNORECASE | re.ASCII)


def clock_time(text: str) -> int:
    """[s] since midnight."""
    found = _CLOCK.fullmatch(" ".join(text.split()))
    if found:
        hours, minutes, seconds = (int(part or 0) for part in found.groups()[:3])
        if found[4] and 1 <= hours <= 12:
            return 3600 * (hours % 12 + 12 * (found[4].lower() == "p")) + 60 * minutes + seconds
        if not found[4] and (time := 3600 * hours + 60 * minutes + seconds) <= DAY:
            return time % DAY
    raise ValueError(f"{text!r} is not a clock time such as 7:00 or 07:00:00")


def compass_point(text: str) -> str:
    """One of BEARINGS."""
    point = re.sub(r"([NSEW])(ORTH|OUTH|AST|EST)", r"\1", _letters(text).upper())
    if point in BEARINGS:
        return point
    if re.fullmatch(r"[NSEW]{1,2}B(OUND)?", point):
        raise ValueError(f"{text!r} is a direction of travel; give the side that traffic comes from, S for northbound")
    raise ValueError(f"{text!r} is not one of the compass points {', '.join(BEARINGS)}")


def turn_name(text: str) -> str:
    word = _letters(text).casefold()
    for name, others in _TURNS.items():
        if word in (name, *others):
            return name
    raise ValueError(f"{text!r} is not a turn; write left, straight, right or back, or L, T, R or U")


def vehicle_count(text: str) -> float:
    """It may have decimals, as a mean over several days has."""
    if re.fullmatch(r"[1-9]\d{0,2}([.,]\d{3})+", text):
        raise ValueError(f"{text!r} could be thousands or decimals; leave out the separator, or round it")
    if re.fullmatch(r"\+?\d+([.,]\d+)?([eE][+-]?\d\d?)?", text, re.ASCII):
        return float(text.replace(",", "."))
    if re.fullmatch(r"[-−]\s*\d.*|\(\d.*\)", text):
        raise ValueError(f"{text!r} is negative")
    raise ValueError(f"{text!r} is not a number of vehicles; write 0 for none")


def _letters(text: str) -> str:
    return re.sub(r"[\s_-]", "", text)
