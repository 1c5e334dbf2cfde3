"""A config means to us what it means to SUMO."""

import gzip
import shutil

import pytest

from sumo_coop import InputError, run
from sumo_coop.evaluation.sweep.scenario import pack
from sumo_coop.simulation import launch
from sumo_coop.support.sumo_options import RunningOptions


@pytest.mark.parametrize(
    "network", ["${ABSOLUTE}/my net.xml", "${RELATIVE}/my net.xml", "~/nets/my net.xml", "../nets/my%20net.xml"]
)
def test_paths_and_values_are_expanded_as_in_sumo(crossroads, tmp_path, monkeypatch, network):
    variables = {"ABSOLUTE": tmp_path / "nets", "RELATIVE": "../nets", "HOME": tmp_path, "NAME": "cross", "LAST": 20}
    for name, value in variables.items():
        monkeypatch.setenv(name, str(value))
    monkeypatch.chdir(tmp_path)
    options = {"net-file": network, "route-files": "${NAME}.rou.xml", "end": "${LAST}", "max-depart-delay": "${LAST}"}
    config = crossroads(options=options | {"tls.all-off": "yes"}).relative_to(tmp_path)
    (tmp_path / "nets").mkdir()
    shutil.move(config.with_name("cross.net.xml"), tmp_path / "nets/my net.xml")

    summary = run(config, share=1, types=["car"])
    assert (summary["end"], list(summary["junctions"])) == (20, ["C"])
    with launch.started("sumo", ["-c", str(config)], "libsumo") as sumo:
        running = RunningOptions(sumo)
        assert running.files("net-file")[0].samefile("nets/my net.xml") and running.is_on("tls.all-off")
    before = pack(config, [])
    monkeypatch.setenv("LAST", "30")
    assert (before.end, before.dark_signals) == (20, {"T"})
    assert pack(config, []).digest != before.digest


def test_a_variable_that_is_not_set_is_named(crossroads):
    with pytest.raises(InputError, match="NO_SUCH_FOLDER, which is not set"):
        run(crossroads(options={"net-file": "${NO_SUCH_FOLDER}/cross.net.xml"}))


def test_a_comma_in_the_folder_is_named_and_the_advice_works(crossroads, monkeypatch):
    config = crossroads(folder="east,west")
    with pytest.raises(InputError, match=r"splits paths at commas.*from inside it"):
        run(config, share=0)
    monkeypatch.chdir(config.parent)
    assert run(config.name, share=0)["arrived"] > 10


def test_files_in_a_chinese_encoding_are_read_as_sumo_reads_them(crossroads):
    config = crossroads('<vType id="小型"/><trip id="a" type="小型" depart="0" from="SC" to="CN"/>')
    head = f'<?xml version="1.0" encoding="GBK"?><!-- {"路口 " * 30_000}-->'  # so long that it is read in pieces
    for path in config.parent.glob("*.xml"):
        text = path.read_text(encoding="utf-8").removeprefix('<?xml version="1.0" encoding="UTF-8"?>')
        path.write_text(head + text, encoding="gbk")
    assert run(config, types=["小型"])["scheduled_crossings"] == 1
    scenario = pack(config, [])
    assert "小型" in gzip.decompress(scenario.files[scenario.options["route-files"]]).decode()
