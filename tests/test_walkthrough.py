"""The commands of docs/walkthrough.md, as they stand there."""

import os
import re
import subprocess
import sysconfig
from pathlib import Path

import pytest
from click.testing import CliRunner

from sumo_coop.cli import main

ROOT = Path(__file__).parents[1]


def blocks(kind):
    page = (ROOT / "docs/walkthrough.md").read_text(encoding="utf-8")
    return re.findall(rf"```{kind}\n(.*?)```", page, re.DOTALL)


def output_of(line):
    result = CliRunner().invoke(main, line.removeprefix("sumo-coop "))
    assert result.exit_code == 0, result.output
    return result.output


@pytest.mark.usefixtures("undrawn")
def test_the_map_becomes_a_report(tmp_path, monkeypatch):
    *preparation, inspect, compare = blocks("sh")
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    subprocess.run(["bash", "-ec", "".join(preparation)], cwd=tmp_path, check=True)
    monkeypatch.chdir(tmp_path / "village")

    assert output_of(inspect).startswith(blocks("text")[0])
    verdict = output_of(f"{compare} --shares 1 --seeds 1 --junction 2 -- --end 60")
    assert "two-stage at 100%: mean delay" in verdict
    assert re.search(r"crossings were scheduled; SUMO drove (\d+) \(junction not selected: \1\)", verdict)
    assert Path("report/report.html").is_file()
