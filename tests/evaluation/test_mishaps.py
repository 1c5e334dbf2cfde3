"""A sweep that runs out of disk or is told to end says so, and leaves nothing half written."""

import os
import signal
import tempfile
from contextlib import contextmanager

import pytest

import sumo_coop
from sumo_coop import SimulationError
from sumo_coop.evaluation.measure import record
from sumo_coop.evaluation.sweep.store import Store

resource = pytest.importorskip("resource")


@contextmanager
def files_limited_to(size):
    """To the program that writes, this is like a full disk."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_a_full_temporary_folder_fails_the_run(crossroads, measured):
    config = crossroads()
    with pytest.raises(SimulationError, match=r"to the temporary folder.*TMPDIR"), files_limited_to(1000):
        measured(config)


def test_an_output_that_ends_with_a_whole_line_is_still_cut_off(crossroads, measured, monkeypatch):
    def shortened(folder, *rest):
        lines = (folder / "trips.xml").read_bytes().splitlines(keepends=True)
        (folder / "trips.xml").write_bytes(b"".join(lines[: len(lines) // 2]))
        return whole(folder, *rest)

    whole = record.record
    monkeypatch.setattr(record, "record", shortened)
    with pytest.raises(SimulationError, match=r"trips\.xml is cut off.*TMPDIR"):
        measured(crossroads())


def test_a_full_output_folder_is_named(tmp_path):
    with pytest.raises(SimulationError, match=f"cannot write to {tmp_path}: File too large"), files_limited_to(10):
        Store(tmp_path).save("key", {"trips": []})
    assert not any(tmp_path.iterdir())


def test_sigterm_while_the_report_is_written_leaves_only_the_runs(crossroads, tmp_path, monkeypatch):
    out = tmp_path / "out"
    out.mkdir()
    os.utime(tempfile.mkdtemp(dir=out, prefix=".writing-"), (0, 0))  # as a command that was killed long ago left it
    monkeypatch.setattr("sumo_coop.evaluation.report.pictures.draw_all", lambda *_: signal.raise_signal(signal.SIGTERM))
    with pytest.raises(KeyboardInterrupt):
        sumo_coop.compare(crossroads(), out=out, shares=[1], policies=["fifo"], seeds=1, sumo_options=["--end", "5"])
    assert [path.name for path in out.iterdir()] == ["runs"]
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL
