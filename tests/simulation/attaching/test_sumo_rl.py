import re
import subprocess
import sys
from pathlib import Path

EXAMPLE = Path(__file__).parents[3] / "examples" / "with_sumo_rl.py"


def episodes():
    done = subprocess.run([sys.executable, EXAMPLE, "40"], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return re.findall(r"share (\S+): delay (\S+) s, (\d+) scheduled", done.stdout)


def test_the_example_drives_between_sumo_rls_signals_alike_on_both_backends(monkeypatch):
    over_socket = episodes()
    monkeypatch.setenv("LIBSUMO_AS_TRACI", "quiet")
    assert episodes() == over_socket
    none, half, whole = (int(crossings) for _, _, crossings in over_socket)
    assert 0 == none < half < whole
