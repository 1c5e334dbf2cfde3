from pathlib import Path

import libsumo
import pytest

from sumo_coop import InputError, SimulationError, run
from sumo_coop.simulation.launch import BACKENDS, binary, own_binary


def script(path, body):
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return path


def test_the_users_own_binary_is_the_one_that_runs(crossroads, tmp_path):
    wrapper = script(tmp_path / "my sumo", f'echo "$@" >> "{tmp_path}/calls"; exec "{binary("sumo")}" "$@"')
    assert run(crossroads(), share=0, sumo_binary=wrapper)["arrived"] > 10
    assert "--remote-port" in (tmp_path / "calls").read_text()


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("echo Eclipse SUMO sumo Version 1.9.2", r"is SUMO 1\.9\.2, which is too old"),
        ("echo Eclipse SUMO sumo Version v1_15_0+0042-abc", "too old"),
        ("echo something else 3.1", "is not SUMO"),
    ],
)
def test_an_unusable_binary_is_named(tmp_path, body, message):
    with pytest.raises(InputError, match=message):
        own_binary(script(tmp_path / "sumo", body))


def test_a_missing_library_gets_the_command_that_installs_it(tmp_path):
    complaint = "sumo: error while loading shared libraries: libGL.so.1: cannot open shared object file"
    with pytest.raises(SimulationError, match=r"(?s)libGL\.so\.1.*apt-get install -y libgl1"):
        own_binary(script(tmp_path / "sumo", f"echo '{complaint}' >&2; exit 127"))


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_refusal_gives_sumos_reason_and_the_next_run_works(crossroads, backend):
    config = crossroads()
    (config.parent / "cross.net.xml").write_text("not a network")
    with pytest.raises(InputError, match=r"In file '.*cross\.net\.xml'"):
        run(config, share=0, backend=backend)
    with pytest.raises(InputError, match=r"route file '.*absent\.xml' is not accessible"):
        run(crossroads(options={"route-files": "absent.xml"}), share=0, backend=backend)
    assert run(crossroads(), share=0, backend=backend)["arrived"] > 10


def test_a_running_libsumo_simulation_is_not_replaced(crossroads):
    libsumo.start(["sumo", "-c", str(crossroads())])
    try:
        libsumo.simulationStep()
        with pytest.raises(InputError, match="already running"):
            run(crossroads(), share=0)
        assert libsumo.simulation.getTime() == 0.5
    finally:
        libsumo.close()


@pytest.mark.parametrize("name", ["./sumo", Path("sumo")])
def test_a_binary_in_the_current_folder_wins_over_the_one_on_the_path(tmp_path, monkeypatch, name):
    own = script(tmp_path / "sumo", f'exec "{binary("sumo")}" "$@"')
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(binary("sumo")).parent))
    assert (own_binary(name), own_binary("sumo")) == (str(own), binary("sumo"))
