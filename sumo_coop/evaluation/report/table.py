"""A table as plain text, to be set in HTML and in LaTeX."""

from collections.abc import Sequence
from typing import NamedTuple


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
