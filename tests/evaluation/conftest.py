"""One measured run, and the shared crossroads under other controls."""

import subprocess

import pytest

from sumo_coop import Settings
from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.sweep.fingerprint import versions
from sumo_coop.evaluation.sweep.job import perform
from sumo_coop.evaluation.sweep.scenario import pack
from sumo_coop.evaluation.sweep.study import Job, Study
from sumo_coop.simulation.launch import binary


@pytest.fixture
def measured():
    """Gives the record of a baseline on seed 1."""

    def measure(config, control="plain", scale=1.0, warmup=0.0, junctions=(), sumo_binary=None, signals_off=()):
        study = Study(pack(config, [], None, signals_off), junctions, warmup, versions(sumo_binary), (), sumo_binary)
        return perform(study, Job(Case(control, 0.0, scale), 1, Settings(), period=5 * (control == "max-pressure")))

    return measure


@pytest.fixture
def retyped():
    """Makes C, in the network beside a config, a junction of another type."""

    def rebuild(config, kind):
        network, nodes = config.with_name("cross.net.xml"), config.with_name("nod.xml")
        nodes.write_text(f'<nodes><node id="C" type="{kind}"/></nodes>')
        subprocess.run(
            [binary("netconvert"), "-s", network, "-o", network, "-n", nodes], check=True, capture_output=True
        )
        return config

    return rebuild
