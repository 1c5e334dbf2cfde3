"""Worker processes, which each platform starts and ends in its own way."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import closing, suppress

import pytest

from sumo_coop.support.workers import Workers

# It stands for a SUMO in a long run: it calls this port, says so, and keeps the line open for as long as it lives.
LONG_RUN = """import socket, sys
line = socket.create_connection(("127.0.0.1", sys.argv[1]))
print(flush=True)
line.recv(1)"""


@pytest.mark.parametrize("ending", ["killed", "closed"])
def test_what_a_worker_has_started_ends_with_it(ending):
    def work(port):
        subprocess.Popen([sys.executable, "-c", LONG_RUN, str(port)], stdout=subprocess.PIPE).stdout.readline()
        if ending == "killed":
            os.kill(os.getpid(), signal.SIGTERM)

    with socket.create_server(("127.0.0.1", 0)) as server:
        with closing(Workers()) as workers:
            ((_, outcome),) = workers.run(work, [server.getsockname()[1]], "Testing")
        assert ("the process died" in str(outcome)) == (ending == "killed")
        with server.accept()[0] as line:
            line.settimeout(30)
            with suppress(ConnectionResetError):  # the way in which Windows tells of its end
                assert line.recv(1) == b""
