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
def test_counts_become_an_answer_in_three_commands(tmp_path, monkeypatch):
    generate, inspect, compare = blocks("sh")[0].replace("\\\n", "").splitlines()
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    output_of(generate)
    assert "1 managed" in output_of(inspect)
    output = output_of(f"{compare} --shares 1 --seeds 1 --baselines '' -- --end 7:02:00")
    answer = output.partition("In short:\n")[2].splitlines()[:5]
    assert [line.split()[0] for line in answer] == [line.split()[0] for line in blocks("text")[0].splitlines()]
    assert "without any cooperation; two-stage beats plain SUMO (signals off) at 100%" in answer[0]


@pytest.mark.usefixtures("undrawn")
def test_the_map_becomes_a_report(tmp_path, monkeypatch):
    _, *preparation, inspect, compare = blocks("sh")
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    subprocess.run(["bash", "-ec", "".join(preparation)], cwd=tmp_path, check=True)
    monkeypatch.chdir(tmp_path / "village")

    assert output_of(inspect).startswith(blocks("text")[1])
    verdict = output_of(f"{compare} --shares 1 --seeds 1 --junction 2 -- --end 60")
    assert "With two-stage, mean delay" in verdict
    assert "At junction 2, two-stage " in verdict
    assert Path("report/report.html").is_file()
