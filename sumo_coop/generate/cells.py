"""What the cells of a table of turning counts mean. An unclear one raises `ValueError` with the reason."""

import re
from typing import NamedTuple

from sumo_coop.support.clock import DAY

HALF_DAY = DAY // 2  # [s]
BEARINGS = {"W": 180, "SW": 225, "S": 270, "SE": 315, "E": 0, "NE": 45, "N": 90, "NW": 135}  # [degrees] from the east
TURNS = {
    word: turn
    for turn, words in {
        "left": "left l lt leftturn",
        "straight": "straight t s th thru through ahead straightahead straighton",
        "right": "right r rt rightturn",
        "back": "back b u ut uturn uturns",
    }.items()
    for word in words.split()
}
POINT = "(?:n|s|north|south)(?:e|w|east|west)?|e|w|east|west"
_DATE = r"\d{1,4}[-/. ](?:\d\d?|[A-Za-z]{3})[-/. ]\d{1,4}"
_TIMESTAMP = re.compile(rf"{_DATE}(?:t|,? )(.+?)(?:z| ?[-+][01]\d(?::?[03]0)?)?")
_CLOCK = re.compile(r"(\d\d?)(?::?([0-5]\d)(?::([0-5]\d)(?:[.,]0+)?)?)?(?: ?([ap])\.? ?(?:m\.?)?)?", re.ASCII)
_SPAN = re.compile(rf"(?!{_DATE})(.+?)(?:[-–—]| to )(.+)")


class Time(NamedTuple):
    seconds: int  # since midnight
    marked: bool  # with AM or PM


def clock_time(text: str) -> Time:
    """A timestamp counts as the clock time that it shows."""
    plain = " ".join(text.lower().split())
    found = _CLOCK.fullmatch(stamp[1] if (stamp := _TIMESTAMP.fullmatch(plain)) else plain)
    if found:
        hours, minutes, seconds = (int(part or 0) for part in found.groups()[:3])
        time = 3600 * hours + 60 * minutes + seconds
        if found[4] and 1 <= hours <= 12:
            return Time(time % HALF_DAY + HALF_DAY * (found[4] == "p"), True)
        if found[2] and not found[4] and time <= DAY:
            return Time(time % DAY, False)
    raise ValueError(f"{text!r} is not a clock time such as 16:00, 4:00 PM or 1600")


def time_bin(start: str, end: str) -> tuple[Time, int]:
    """Its begin, and its length [s] or 0. The start may be a span, in which one AM or PM serves both times."""
    if span := _SPAN.fullmatch(start):
        start, end = span.groups()
    begin = clock_time(start)
    if not end:
        return begin, 0
    until = clock_time(end)
    length = (until.seconds - begin.seconds) % (DAY if begin.marked == until.marked else HALF_DAY)
    if not 0 < length <= HALF_DAY:
        raise ValueError(f"{start!r} must be before the end {end!r}, by at most 12 hours; check AM and PM")
    return Time((until.seconds - length) % DAY, True) if until.marked else begin, length


def compass_point(text: str) -> str:
    """One of BEARINGS."""
    if not re.fullmatch(POINT, letters(text)):
        raise ValueError(f"{text!r} is not a compass point such as N, NE or north, or a direction such as NB")
    return re.sub("orth|outh|ast|est", "", letters(text)).upper()


def origin(text: str) -> str:
    """The side that traffic comes from. Northbound traffic comes from the south."""
    bound = re.fullmatch(f"({POINT})b(?:ound)?", letters(text))
    if bound:
        return compass_point(bound[1]).translate(str.maketrans("NSEW", "SNWE"))
    return compass_point(re.sub("(?i)^from|(appr|approach|arm|leg)$", "", text))


def origin_of_direction(text: str) -> str:
    if re.fullmatch(POINT, letters(text)):
        raise ValueError(f"{text!r} could be where traffic comes from or where it goes; write NB, or the heading from")
    return origin(text)


def turn_name(text: str) -> str:
    if letters(text) not in TURNS:
        raise ValueError(f"{text!r} is not a turn; write left, straight, right or back, or L, T, R or U")
    return TURNS[letters(text)]


def vehicle_count(text: str) -> float:
    """It may have decimals, as a mean over several days has."""
    if re.fullmatch(r"[1-9]\d{0,2}([.,]\d{3})+", text):
        raise ValueError(f"{text!r} could be thousands or decimals; leave out the separator, or round it")
    if re.fullmatch(r"\+?\d+([.,]\d+)?([eE][+-]?\d\d?)?", text, re.ASCII):
        return float(text.replace(",", "."))
    if re.fullmatch(r"[-−]\s*\d.*|\(\d.*\)", text):
        raise ValueError(f"{text!r} is negative")
    raise ValueError(f"{text!r} is not a number of vehicles; write 0 for none")


def letters(text: str) -> str:
    """In lower case, without spaces and punctuation."""
    return re.sub(r"[\s_./():-]", "", text.casefold())
