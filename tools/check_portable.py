"""Install the project into a new environment of another kind, and run the portable tests there.

check_portable.py lowest     every dependency at the lowest version that pyproject.toml allows
check_portable.py windows    Windows Python under Wine; needs `wine` and `micromamba` on the path

Further arguments go to pytest, in place of the usual tests. Each check takes some minutes, so CI runs neither.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[1]
WINDOWS_TESTS = ["tests/portable", "tests/cli/test_paper_command.py"]
# The further ones reach click's errors, Dask, PuLP with HiGHS, films, and the environments for learning.
LOWEST_TESTS = [
    *(*WINDOWS_TESTS, "tests/cli/test_run_command.py", "tests/evaluation/test_compare.py"),
    *("tests/policy/long_horizon/test_order_problem.py", "tests/simulation/view/test_recorder.py", "tests/test_rl.py"),
    *("--deselect", "tests/evaluation/test_compare.py::test_the_examples_run"),  # one needs a network of SUMO 1.28
]


def lowest_versions() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = (one for name, extra in project["optional-dependencies"].items() if name != "dev" for one in extra)
    pins = set()
    for requirement in (*project["dependencies"], *extras):
        bound = re.match(r"([\w-]+)>=([\d.]+)", requirement)
        if not bound:
            sys.exit(f"Error: {requirement} has no lower bound")
        pins.add(f"{bound[1]}=={bound[2]}")
    return sorted(pins)


def check_lowest(checkout: Path, tests: list[str]) -> None:
    python, pins = checkout / ".venv/bin/python", lowest_versions()
    subprocess.run([sys.executable, "-m", "venv", checkout / ".venv"], check=True)
    print("Installing", *pins, flush=True)
    install = [python, "-m", "pip", "install", "--quiet", "--only-binary", ":all:", "-e", ".", "pytest", *pins]
    subprocess.run(install, cwd=checkout, env=os.environ | {"SUMO_COOP_PURE": "1"}, check=True)
    subprocess.run([python, "-m", "pytest", *(tests or LOWEST_TESTS)], cwd=checkout, check=True)


def check_windows(checkout: Path, tests: list[str]) -> None:
    """Follows the README's commands for Windows. Wine has no C compiler, so the install must do without."""
    for program in ("wine", "micromamba"):
        if not shutil.which(program):
            sys.exit(f"Error: {program} is not on the path")
    base = checkout.with_name("python")
    fetch = ["micromamba", "create", "--yes", "--quiet", "--prefix", base, "--platform", "win-64"]
    subprocess.run([*fetch, "--channel", "conda-forge", "python=3.11"], check=True)
    environment = os.environ | {
        "WINEPREFIX": str(checkout.with_name("wine")),
        "WINEDEBUG": "-all",
        "WINEPATH": f"Z:{base};Z:{base}/Library/bin",
        # No dialogues about .NET and a browser, and Python's own C runtime, as Wine's lacks functions that NumPy calls.
        "WINEDLLOVERRIDES": "mscoree=;mshtml=;ucrtbase=native,builtin",
    }

    def wine(*command: str | Path) -> None:
        """Through pipes, as Python under Wine cannot use other standard streams."""
        print(">", *command, flush=True)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        with subprocess.Popen(["wine", *command], cwd=checkout, env=environment, **pipes) as process:
            process.stdin.close()
            for line in process.stdout:
                print(line.decode("cp1252", errors="replace").rstrip(), flush=True)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)

    wine("winecfg", "-v", "win10")
    wine(base / "python.exe", "-m", "venv", ".venv")
    wine(r".venv\Scripts\pip.exe", "install", "-e", ".", "pytest", "--quiet")
    wine(r".venv\Scripts\sumo-coop.exe", "run", r"scenarios\paper\scenario.sumocfg")
    wine(r".venv\Scripts\pytest.exe", "--basetemp", "my tests", *(tests or WINDOWS_TESTS))


def main() -> None:
    checks = {"lowest": check_lowest, "windows": check_windows}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("check", choices=checks)
    parser.add_argument("tests", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        checkout = Path(scratch, "my checkout")
        shutil.copytree(
            ROOT, checkout, ignore=shutil.ignore_patterns(".*", "build", "__pycache__", "*.so", "*.egg-info")
        )
        try:
            checks[arguments.check](checkout, arguments.tests)
        except subprocess.CalledProcessError as error:
            sys.exit(f"Error: {error}")


if __name__ == "__main__":
    main()
