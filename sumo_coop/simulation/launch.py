"""Find SUMO's programs, and start and stop a simulation on either backend."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.simulation.libraries import connect, import_libsumo, mismatch
from sumo_coop.support.process_groups import OWN_GROUP, ending_with_us
from sumo_coop.support.sumo_options import release_in

BACKENDS = ("libsumo", "traci")
OLDEST_SUMO = (1, 18)
_LIBRARIES = Path(__file__).with_name("system-libraries.txt")  # the Debian packages that SUMO links against


def binary(name: str) -> str:
    """The path of one of SUMO's programs, such as `netconvert`, from the eclipse-sumo wheel."""
    import sumo

    if mismatch():
        raise InputError(mismatch())
    found = _executable(os.fspath(Path(sumo.SUMO_HOME, "bin", name)))
    if not found:
        raise InputError(f"{name} is missing; install it with: pip install --force-reinstall eclipse-sumo")
    release(found)
    return found


def own_binary(name: str | os.PathLike[str]) -> str:
    """The path of a SUMO that the user names, by path or as a command, once it is known to work."""
    path, is_command = Path(name).expanduser(), Path(name).name == os.fspath(name)
    if is_command and not isinstance(name, str):  # Path("./sumo") has lost its "./"
        is_command = not path.is_file()
    found = _executable(path.name if is_command else os.fspath(path.absolute()))
    if not found:
        raise InputError(f"the SUMO binary {os.fspath(name)!r} does not exist or is not executable")
    release(found)
    return found


def checked_version(banner: str, source: str) -> str:
    """The version in SUMO's description of itself, unless it is too old."""
    found = re.search(r"SUMO\D*(\d+[._]\d+\S*)", banner)
    if not found:
        raise InputError(f"{source} is not SUMO: it gives no SUMO version")
    if release_in(found[1]) < OLDEST_SUMO:
        raise InputError(f"{source} is SUMO {found[1]}, which is too old: {OLDEST_SUMO[0]}.{OLDEST_SUMO[1]} is needed")
    return found[1]


def refusal(messages: str) -> str:
    """SUMO's own reason for giving up, out of everything it wrote to standard error."""
    errors = re.findall(r"^Error: (.*(?:\n .*)*)", messages, re.MULTILINE)
    return "\n".join(list(dict.fromkeys(errors))[:5]).strip()


def call(command: Sequence[str], failure: str, kind: type[Exception] = SimulationError, folder: str = ".") -> str:
    """What one of SUMO's programs prints. If it fails, `kind` is raised with `failure` and the program's reason."""
    done = subprocess.run(command, cwd=folder, check=False, capture_output=True, stdin=subprocess.DEVNULL)
    if done.returncode:
        reason = refusal(done.stderr.decode(errors="replace")) or f"it ended with status {done.returncode}"
        raise kind(f"{failure}: {reason}")
    return done.stdout.decode(errors="replace")


def netconvert(inputs: Mapping[str, str], options: Sequence[str]) -> str:
    """The text of the network that it makes of these texts, each under its kind, such as "node"."""
    command = [binary("netconvert"), *options, "--output-file=net.xml", *(f"--{kind}-files={kind}" for kind in inputs)]
    with tempfile.TemporaryDirectory() as folder:
        for kind, text in inputs.items():
            Path(folder, kind).write_text(text, encoding="utf-8")
        call(command, "netconvert failed", folder=folder)
        return Path(folder, "net.xml").read_text(encoding="utf-8")


def traci_errors() -> tuple[type[Exception], ...]:
    """What a TraCI call can raise. The two backends have classes of their own."""
    backends = [sys.modules[name] for name in ("libsumo", "traci.connection") if name in sys.modules]
    return (ConnectionError, *(kind for one in backends for kind in (one.TraCIException, one.FatalTraCIError)))


def started(program: str, arguments: Sequence[str], backend: str) -> AbstractContextManager[Any]:
    """A running simulation, closed on the way out. A TraCI failure inside becomes a `SimulationError`."""
    return (_in_process if backend == "libsumo" else _over_socket)([program, *arguments])


def release(path: str) -> str:
    """The version of one of SUMO's programs, which thereby is known to work."""
    return checked_version(template(path), path)


@cache
def template(path: str) -> str:
    """What a program writes as an empty config: its version, and all its options."""
    try:
        command = [path, "--save-template", "stdout"]
        done = subprocess.run(command, check=False, capture_output=True, stdin=subprocess.DEVNULL)
    except OSError as error:
        raise InputError(f"cannot run {path}: {error.strerror}") from None
    _check_libraries(done.stderr.decode(errors="replace"))
    return done.stdout.decode(errors="replace")


def _executable(name: str) -> str | None:
    """Before Python 3.12, `which` does not try Windows's ending on a name with a folder."""
    return shutil.which(name + ".exe" * (sys.platform == "win32")) or shutil.which(name)


def _check_libraries(complaint: str) -> None:
    if missing := re.search(r"(\S+): cannot open shared object", complaint):
        raise SimulationError(
            f"SUMO needs the system library {missing[1]}. On Debian or Ubuntu, install it with:\n"
            f"  sudo apt-get update && sudo apt-get install -y {_LIBRARIES.read_text(encoding='utf-8').strip()}"
        )


@contextmanager
def _in_process(command: list[str]) -> Iterator[Any]:
    try:
        libsumo = import_libsumo()
    except ImportError as error:
        _check_libraries(str(error))
        raise SimulationError(f"libsumo cannot be loaded ({error}); the traci backend does without it") from None
    ours, loaded = release(binary("sumo")), libsumo.getVersion()[1]
    if release_in(loaded) != release_in(ours):  # as when PYTHONPATH names the tools folder of another SUMO
        raise InputError(
            f"the libsumo in {Path(libsumo.__file__).parent} is {loaded} but the installed SUMO is {ours}; "
            "take that libsumo off Python's path, or use the traci backend"
        )
    if libsumo.isLoaded():  # a second start would silently replace the first
        raise InputError("libsumo is already running a simulation; close it, or use the traci backend")
    try:
        messages: list[str] = []
        try:
            with _captured_stderr(messages):
                libsumo.start([*command, "--remote-port", "0"])  # a port left in the config would make it wait
        except traci_errors() as error:
            raise InputError(f"SUMO refused the scenario: {refusal(''.join(messages)) or error}") from None
        sys.stderr.writelines(messages)
        try:
            yield libsumo
        except traci_errors() as error:
            raise SimulationError(f"SUMO failed: {str(error).strip()}") from error
    finally:
        with suppress(*traci_errors()):
            libsumo.close()


@contextmanager
def _captured_stderr(messages: list[str]) -> Iterator[None]:
    """libsumo often raises a bare "Process Error", and writes the reason to the process's standard error."""
    sys.stderr.flush()
    with tempfile.TemporaryFile() as file:
        original = os.dup(2)
        os.dup2(file.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(original, 2)
            os.close(original)
            file.seek(0)
            messages.append(file.read().decode(errors="replace"))


@contextmanager
def _over_socket(command: list[str]) -> Iterator[Any]:
    from sumolib.miscutils import getFreeSocketPort

    port = getFreeSocketPort()
    # In a process group of its own, Ctrl-C reaches only us, and SUMO can still be asked for its last figures.
    process = subprocess.Popen(
        [*command, "--remote-port", str(port)],
        stdin=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
        **OWN_GROUP,
    )
    errors: list[str] = []
    relay = threading.Thread(target=_relay, args=(process.stderr, errors), daemon=True)
    relay.start()
    connection, loaded = None, False
    try:
        with ending_with_us(process.pid):
            try:
                connection = _connect(port, process)
                connection.simulation.getTime()  # SUMO accepts the connection before it loads the scenario
                loaded = True
                yield connection
            except KeyboardInterrupt:
                connection = None  # it may be in the middle of an exchange, so it cannot be closed in good order
                raise
            finally:
                _stop(connection, process)
    except traci_errors() as error:
        relay.join()
        reason = refusal("".join(errors))
        if reason and not loaded:
            raise InputError(f"SUMO refused the scenario: {reason}") from None
        ending = f"it ended with status {process.returncode}" if process.returncode else error
        raise SimulationError(f"SUMO failed: {reason or ending}") from error
    relay.join()


def _relay(lines: Iterable[str], errors: list[str]) -> None:
    """Pass SUMO's warnings on, and keep its errors for our own message."""
    in_error = False
    for line in lines:
        in_error = line.startswith(("Error: ", "Quitting (on")) or (in_error and line[0].isspace())
        if not in_error:
            sys.stderr.write(line)
        elif not line.startswith("Error: Answered with error"):  # the caller got that one as an exception
            errors.append(line)


def _connect(port: int, process: subprocess.Popen[str]) -> Any:
    """`traci.start` would print to standard output, and wait a whole second between tries."""
    while process.poll() is None:
        with suppress(ConnectionRefusedError):
            return connect(port)
        time.sleep(0.01)
    raise ConnectionError("it ended before it could be reached")


def _stop(connection: Any, process: subprocess.Popen[str]) -> None:
    try:
        if connection:
            with suppress(*traci_errors()):
                connection.close()
            process.wait()  # for it to finish its output files
    finally:
        process.kill()
        process.wait()
