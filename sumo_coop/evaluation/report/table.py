"""A table as plain text, to be set in HTML and in LaTeX, and the words that tables share."""

from collections.abc import Sequence
from typing import NamedTuple

from sumo_coop.evaluation.statistics.comparison import Comparison, Contrast
from sumo_coop.evaluation.statistics.wording import counted, plus_minus, times


class Cell(NamedTuple):
    text: str
    below: str = ""  # a second line
    clear: bool = False  # whether the difference in it is beyond chance; the last line is then bold

    @property
    def lines(self) -> list[str]:
        return [self.text, self.below] if self.below else [self.text]


class Table(NamedTuple):
    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell] | str]  # a string is the heading of the rows after it
    names: int = 1  # how many of the first columns hold names, and not numbers


def change(contrast: Contrast) -> Cell:
    text = times(*contrast.ratio) if contrast.log_ratio else plus_minus(contrast.difference, True)
    return Cell(text, clear=bool(contrast.sign))


def conditions(comparison: Comparison, main_only: bool = False) -> str:
    """For a caption. `main_only` says that the table holds no demand but the main one."""
    plan = comparison.plan
    demand = f"at {comparison.demand_label(plan.main_scale)}, " if main_only or len(plan.scales) == 1 else ""
    return f"{demand}over {counted(len(plan.seeds), 'seed')}"


def intervals(comparison: Comparison) -> str:
    return " Intervals are of 95%, and clear changes are bold." if len(comparison.plan.seeds) > 1 else ""
