"""The two files of a traced run: trace.csv and delay_by_reason.csv."""

import csv
import io
from typing import TYPE_CHECKING

from sumo_coop.simulation.results.files import DELAYS, TRACE, spreadsheet_text

if TYPE_CHECKING:
    from sumo_coop.control.monitoring.trace import Trace

_COLUMNS = ("time", "vehicle", "junction", "stage", "reason", "because_of", "speed", "distance")
_BATCH = 10_000  # rows; as text they take a fifth of the memory


class TraceFiles:
    def __init__(self, trace: "Trace | None") -> None:
        """Without a trace, as under the mesoscopic model, the files have only their headers."""
        self._trace, self._text = trace, io.StringIO()
        self._writer = csv.writer(self._text, lineterminator="\n")
        self._writer.writerow(_COLUMNS)

    def step(self) -> None:
        if self._trace and len(self._trace.rows) >= _BATCH:
            self._write_rows(self._trace)

    def texts(self) -> dict[str, str]:
        """By the file's name."""
        delays = io.StringIO()
        writer = csv.writer(delays, lineterminator="\n")
        writer.writerow(("vehicle", "reason", "delay"))
        if self._trace:
            self._write_rows(self._trace)
            writer.writerows(
                (spreadsheet_text(name), reason, f"{lost:.3f}") for (name, reason), lost in self._trace.delays.items()
            )
        return {TRACE: self._text.getvalue(), DELAYS: delays.getvalue()}

    def _write_rows(self, trace: "Trace") -> None:
        text = spreadsheet_text
        self._writer.writerows(
            (
                round(time, 3),
                text(name),
                text(junction),
                stage,
                reason,
                text(cause),
                f"{speed:.2f}",
                "" if distance is None else f"{distance:z.1f}",
            )
            for time, name, junction, stage, reason, cause, speed, distance in trace.rows
        )
        trace.rows.clear()
