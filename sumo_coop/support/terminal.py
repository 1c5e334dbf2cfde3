"""Progress bars and tables. rich is slow to load, so it is imported only when one is shown."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any


@contextmanager
def progress_bar(text: str) -> Iterator[Callable[[float, float | None], None]]:
    """A function of how much is done, and of the total. Only a terminal shows the bar, with rich's template `text`."""
    if not sys.stderr.isatty():
        yield lambda _done, _total: None
        return
    from rich.console import Console
    from rich.control import Control
    from rich.progress import BarColumn, Progress, TimeRemainingColumn

    console, columns = Console(stderr=True), (BarColumn(24), text, TimeRemainingColumn(compact=True))
    bar = Progress(*columns, console=console, auto_refresh=False, transient=True)
    task = bar.add_task("", total=None)

    def show(done: float, total: float | None) -> None:
        bar.start()
        bar.update(task, completed=done, total=total, refresh=True)
        console.control(Control.move_to_column(0))  # SUMO's own warnings then overwrite the bar

    try:
        yield show
    finally:
        bar.live.stop()


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], **style: Any) -> None:
    """The first column holds names, and the others figures."""
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table

    columns = (
        Column(header[0], overflow="fold"),
        *(Column(name, justify="right", no_wrap=True) for name in header[1:]),
    )
    table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, **style)
    for row in rows:
        table.add_row(*row)
    unwrapped = None if sys.stdout.isatty() else 1000  # so that a log can be searched for a long name
    Console(markup=False, emoji=False, highlight=False, width=unwrapped).print(table)
