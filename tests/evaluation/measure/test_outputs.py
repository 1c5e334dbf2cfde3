import csv
import subprocess

import pytest

from sumo_coop.errors import WriteError
from sumo_coop.evaluation.measure.outputs import ATTRIBUTES, fcd_lines
from sumo_coop.simulation.launch import binary


def written(config, name):
    asked = ["--fcd-output", name, "--fcd-output.attributes", ATTRIBUTES, "--fcd-output.max-leader-distance", "99"]
    subprocess.run([binary("sumo"), "-c", config, *asked], cwd=config.parent, check=True, capture_output=True)
    return config.with_name(name)


def test_xml_gives_the_rows_of_sumos_own_csv(crossroads):
    config = crossroads(options={"end": 30})
    from_xml, from_csv = (
        [row for row in csv.DictReader(fcd_lines(written(config, name), 29.5), delimiter=";") if row["vehicle_id"]]
        for name in ("fcd.xml", "fcd.csv")
    )
    assert from_xml == from_csv and any(row["vehicle_leaderID"] for row in from_xml)


def test_xml_that_lacks_its_last_line_is_refused(crossroads):
    path = written(crossroads(options={"end": 30}), "fcd.xml")
    list(fcd_lines(path, 29.5))
    path.write_bytes(path.read_bytes().rpartition(b"</fcd-export>")[0])
    with pytest.raises(WriteError, match="cut off"):
        list(fcd_lines(path, 29.5))
