"""One of two signals is switched off, and `inspect` foretells what the run manages."""

import subprocess

import pytest
from click.testing import CliRunner

import sumo_coop
from sumo_coop.cli import main
from sumo_coop.simulation.launch import BACKENDS, binary

FLOWS = '<flow id="a" from="WC" to="CE" end="40" period="4"/><flow id="b" from="SC" to="CN" end="40" period="8"/>'
RED = '<tlLogic id="main" programID="red" type="actuated"><phase duration="99" state="rrrr"/></tlLogic>'
SWITCH = """<WAUT id="day" startProg="0"><wautSwitch time="20" to="{}"/></WAUT>
    <wautJunction wautID="day" junctionID="main"/>"""


@pytest.fixture
def signalled(crossroads):
    """The crossroads with the signal `main` at C, and these elements in an additional file."""

    def write(elements=""):
        config = crossroads(FLOWS, {"additional-files": "more.add.xml", "end": 90})
        config.with_name("more.add.xml").write_text(f"<additional>{elements}</additional>")
        config.with_name("nod.xml").write_text('<nodes><node id="C" type="traffic_light" tl="main"/></nodes>')
        command = [binary("netconvert"), "-s", "cross.net.xml", "-n", "nod.xml", "-o", "cross.net.xml"]
        subprocess.run(command, cwd=config.parent, check=True, capture_output=True)
        return config

    return write


@pytest.mark.parametrize(("backend", "name"), list(zip(BACKENDS, ["C", "main"], strict=True)))
def test_the_signal_stays_off_though_a_plan_switches_it(signalled, backend, name):
    all_off = sumo_coop.run(signalled(), share=0.5, sumo_options=["--tls.all-off"])
    summary = sumo_coop.run(signalled(RED + SWITCH.format("red")), share=0.5, signals_off=name, backend=backend)
    assert summary["delay"] == all_off["delay"]
    assert summary["scheduled_crossings"] == summary["cooperative"]["vehicles"] > 0
    assert (summary["signals_off"], summary["notices"]) == ([name], [])
    assert "vehicles do not cooperate there: T." in all_off["notices"][0]


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("kind", ["actuated", "delay_based"])
def test_a_signal_that_reacts_to_traffic_can_be_switched_off(signalled, kind, backend):
    phases = "".join(f'<phase duration="9" minDur="3" maxDur="20" state="{state}"/>' for state in ("GGrr", "rrGG"))
    config = signalled(f'<tlLogic id="main" programID="own" type="{kind}">{phases}</tlLogic>')
    assert sumo_coop.run(config, share=1, signals_off="C", backend=backend)["scheduled_crossings"] == 15


@pytest.mark.parametrize(
    ("elements", "managed"),
    [
        ('<tlLogic id="main" programID="off" type="static"/>', True),
        ('<tlLogic id="main" programID="night" type="off"><phase duration="9" state="rrrr"/></tlLogic>', True),
        (f'<tlLogic id="main" programID="off" type="static"/>{RED}', False),
        (SWITCH.format("off"), True),
    ],
)
def test_inspect_agrees_with_the_run(signalled, elements, managed):
    config = signalled(elements)
    assert ("C" in sumo_coop.run(config, share=1)["junctions"]) == managed
    assert ("1 managed" in CliRunner().invoke(main, ["inspect", str(config)]).stdout) == managed
