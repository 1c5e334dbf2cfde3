import gzip
import shutil
import subprocess

import pytest

from sumo_coop.errors import InputError
from sumo_coop.evaluation.sweep.scenario import pack, write_config
from sumo_coop.simulation.launch import binary


def test_a_packed_scenario_runs_elsewhere_and_writes_none_of_its_outputs(crossroads, tmp_path):
    options = {"additional-files": "more.add.xml", "summary-output": tmp_path / "summary.xml", "log": "log.txt"}
    config = crossroads('<trip id="a" type="own" depart="0" from="WC" to="CE"/>', options, folder="a földer")
    (config.parent / "more.add.xml").write_text(
        f"""<additional><include href="../types.xml.gz"/>
        <inductionLoop id="loop" lane="WC_0" pos="9" file="{tmp_path / "loop.xml"}"/></additional>""",
        encoding="utf-16",
    )
    (tmp_path / "types.xml.gz").write_bytes(gzip.compress(b'<additional><vType id="own"/></additional>'))
    scenario = pack(config, [])
    shutil.rmtree(config.parent)
    (tmp_path / "types.xml.gz").unlink()

    with scenario.in_temporary_folder() as elsewhere:
        write_config(elsewhere / "run.sumocfg", scenario.options)
        before = {*tmp_path.rglob("*"), *elsewhere.iterdir()}
        command = [binary("sumo"), "-c", "run.sumocfg", "-t"]
        assert b"Inserted: 1" in subprocess.run(command, cwd=elsewhere, check=True, capture_output=True).stdout
        assert {*tmp_path.rglob("*"), *elsewhere.iterdir()} == before


def test_the_digest_follows_contents_and_not_places(crossroads):
    def digest(folder, depart=0, options=()):
        config = crossroads('<include href="part.xml"/>', folder=folder)
        (config.parent / "part.xml").write_text(f'<routes><trip id="a" depart="{depart}" from="WC" to="CE"/></routes>')
        return pack(config, options).digest

    assert digest("one") == digest("two")
    assert len({digest("one"), digest("one", depart=1), digest("one", options=["--end", "9"])}) == 3


def test_a_missing_file_is_named(crossroads):
    with pytest.raises(InputError, match=r"gone\.add\.xml"):
        pack(crossroads(options={"additional-files": "gone.add.xml"}), [])


def test_a_list_of_edges_is_packed_as_it_is(crossroads):
    config = crossroads(options={"additional-files": "more.add.xml"})
    config.with_name("more.add.xml").write_text(
        '<additional><edgeData id="a" file="o" edgesFile="e.txt"/></additional>'
    )
    config.with_name("e.txt").write_bytes(b"edge:WC\n")
    scenario = pack(config, [])
    assert b"edge:WC\n" in map(gzip.decompress, scenario.files.values())


def test_a_default_namespace_and_the_times_of_an_interval_are_kept(crossroads):
    config = crossroads('<interval begin="20" end="50"><flow id="f" from="WC" to="CE" probability="0.1"/></interval>')
    config.with_name("a.xml").write_text('<additional xmlns="urn:own"><vType id="a&amp;ü"/></additional>', "utf-8")
    scenario = pack(config, ["-a", str(config.with_name("a.xml"))])
    assert scenario.random_flows == (20, 50)
    assert (
        gzip.decompress(scenario.files["3-a.xml"])
        .decode()
        .startswith('<additional xmlns="urn:own"><vType id="a&amp;ü"')
    )
