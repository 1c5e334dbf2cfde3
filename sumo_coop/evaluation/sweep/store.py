"""Finished runs on disk, each under a key of everything that decides its result."""

import gzip
import hashlib
import json
import os
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any
from uuid import uuid4

from sumo_coop.evaluation.sweep.job import Job, Study


def run_key(study: Study, job: Job, rule_digest: str | None) -> str:
    inputs = {
        "scenario": study.scenario.digest,
        "junctions": sorted(study.junctions),
        "warmup": study.warmup,
        "versions": study.versions,
        "control": job.case.policy if job.case.is_baseline else [asdict(job.settings), rule_digest],
        "share": job.case.share,
        "scale": job.case.scale,
        "seed": job.seed,
    }
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()[:24]


class Store:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def load(self, key: str) -> dict[str, Any] | None:
        """The record, or None if it is missing or damaged."""
        try:
            record: dict[str, Any] = json.loads(gzip.decompress((self._folder / f"{key}.json.gz").read_bytes()))
        except (OSError, EOFError, ValueError, zlib.error):
            return None
        return record

    def save(self, key: str, record: dict[str, Any]) -> None:
        """Whole or not at all, even beside another sweep that saves the same run."""
        self._folder.mkdir(parents=True, exist_ok=True)
        unfinished = self._folder / f".{uuid4().hex}"
        try:
            with unfinished.open("wb") as file:
                file.write(gzip.compress(json.dumps(record).encode(), mtime=0))
                file.flush()
                os.fsync(file.fileno())
            unfinished.replace(self._folder / f"{key}.json.gz")
        finally:
            unfinished.unlink(missing_ok=True)
