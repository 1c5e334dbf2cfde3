"""Finished runs on disk, each under a key of everything that decides its result."""

import gzip
import json
import os
import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, suppress
from dataclasses import asdict
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any, Literal
from uuid import uuid4

from sumo_coop.errors import writing
from sumo_coop.evaluation.statistics.metrics import Record
from sumo_coop.evaluation.sweep.fingerprint import digest, file_digest
from sumo_coop.evaluation.sweep.study import Job, Study
from sumo_coop.support.workers import Workers, isolated


def run_key(study: Study, job: Job) -> str:
    signal, policy = (
        [job.case.policy, job.signal_programs, job.period],
        [asdict(job.settings), job.code and job.code.digest],
    )
    control = signal if job.case.is_baseline else policy
    own = {"control": control, "share": job.case.share, "scale": job.case.scale, "seed": job.seed}
    shared = {"scenario": study.scenario.digest, "junctions": sorted(study.junctions), "warmup": study.warmup}
    return digest({**shared, "versions": study.versions, "types": sorted(study.types), "as": study.coop_as, **own})


def full_key(key: str, record: Mapping[str, Any]) -> str:
    """With the files that the run has read, which are known only afterwards."""
    return f"{key}-{digest(record['reads'])}" if record.get("reads") else key


def runs_folder(folder: Path) -> Path:
    """That of the comparison in this folder. A report that was moved aside left its runs behind."""
    was_moved = re.fullmatch(r"earlier-\d+", folder.resolve().name) and not (folder / "runs").exists()
    return (folder.resolve().parent if was_moved else folder) / "runs"


def packed_json(value: object) -> bytes:
    return gzip.compress(json.dumps(value).encode(), compresslevel=5, mtime=0)


def read_packed(path: Path) -> Any:
    """None if the file is missing or damaged."""
    with suppress(OSError, EOFError, ValueError, zlib.error):
        return json.loads(gzip.decompress(path.read_bytes()))


def _in_job(function: str, *arguments: object) -> Any:
    """Call a function of `job`. Only the workers need that module, which is slow to load."""
    return getattr(import_module(f"{__package__}.job"), function)(*arguments)


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder, self._file_digest = folder, cache(file_digest)
        self._full_keys = defaultdict[str, list[str]](list)
        for path in folder.glob("*-*.json.gz"):
            self._full_keys[path.name.partition("-")[0]].append(path.name.partition(".")[0])

    def completed(
        self, function: Literal["perform", "try_out"], study: Study, jobs: Iterable[Job], workers: Workers, label: str
    ) -> Iterator[tuple[Job, Record | Exception]]:
        """Each job with its stored record, or with a new one that is stored at once, or with its error."""
        missing = []
        for job in jobs:
            if record := self.find(run_key(study, job)):
                yield job, record
            else:
                missing.append(job)
        with closing(
            workers.run(
                partial(isolated, partial(_in_job, function, study), partial(_in_job, "preload")), missing, label
            )
        ) as finished:
            for job, outcome in finished:
                if not isinstance(outcome, Exception):
                    self.save(full_key(run_key(study, job), outcome), outcome)
                yield job, outcome

    def find(self, key: str) -> Any:
        """The record of a run with this key, if the files that it read are as they were."""
        for record in filter(None, map(self.load, (key, *sorted(self._full_keys[key])))):
            if all(self._file_digest(name) == then for name, then in record.get("reads", {}).items()):
                return record
        return None

    def load(self, key: str) -> Any:
        return read_packed(self._folder / f"{key}.json.gz")

    def save(self, key: str, record: dict[str, Any]) -> None:
        """Whole or not at all, even beside another sweep that saves the same run."""
        unfinished = self._folder / f".{uuid4().hex}"
        try:
            with writing(self._folder):
                self._folder.mkdir(parents=True, exist_ok=True)
                with unfinished.open("wb") as file:
                    file.write(packed_json(record))
                    file.flush()
                    os.fsync(file.fileno())
                unfinished.replace(self._folder / f"{key}.json.gz")
        finally:
            unfinished.unlink(missing_ok=True)
