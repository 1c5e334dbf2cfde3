"""The two files of a traced run: trace.csv and delay_by_reason.csv."""

from typing import TYPE_CHECKING

from sumo_coop.simulation.results.files import DELAYS, TRACE, csv_text

if TYPE_CHECKING:
    from sumo_coop.control.monitoring.trace import Trace

_COLUMNS = ("time", "vehicle", "junction", "stage", "reason", "because_of", "speed", "distance")
_BATCH = 10_000  # rows; as text they take a fifth of the memory


class TraceFiles:
    def __init__(self, trace: "Trace | None") -> None:
        """Without a trace, as under the mesoscopic model, the files have only their headers."""
        self._rows, self._delays = (trace.rows, trace.delays) if trace else ([], {})
        self._texts = [csv_text([_COLUMNS])]

    def step(self) -> None:
        if len(self._rows) >= _BATCH:
            self._take_rows()

    def texts(self) -> dict[str, str]:
        """By the file's name."""
        self._take_rows()
        delays = ((name, reason, f"{lost:.3f}") for (name, reason), lost in self._delays.items())
        return {TRACE: "".join(self._texts), DELAYS: csv_text([("vehicle", "reason", "delay"), *delays])}

    def _take_rows(self) -> None:
        rows = (
            (round(time, 3), *words, f"{speed:.2f}", "" if distance is None else f"{distance:z.1f}")
            for time, *words, speed, distance in self._rows
        )
        self._texts.append(csv_text(rows))
        self._rows.clear()
