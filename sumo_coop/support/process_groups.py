"""Keep Ctrl-C from a child process, and end it together with all that it has started, on each platform."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

__all__ = ["OWN_GROUP", "Connection", "ending_with_us", "passing"]

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes
    from multiprocessing.connection import PipeConnection as Connection

    OWN_GROUP: dict[str, Any] = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}  # for Popen
    _EXTENDED_LIMIT_INFORMATION = 9
    _KILL_ON_JOB_CLOSE = 0x2000
    _SET_QUOTA_AND_TERMINATE = 0x0101

    class _Limits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION of 64-bit Windows, the only one that SUMO has wheels for."""

        _fields_ = (("times", ctypes.c_int64 * 2), ("flags", wintypes.DWORD), ("rest", ctypes.c_uint64 * 15))

    def passing(connection: Connection) -> dict[str, Any]:
        os.set_handle_inheritable(connection.fileno(), True)
        return {"startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [connection.fileno()]})}

    @contextmanager
    def ending_with_us(leader: int, scratch: str = "") -> Iterator[None]:
        """We hold the only handle of a job. Windows closes it when we end, and then ends the job's processes."""
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = wintypes.HANDLE
        job, limits = wintypes.HANDLE(kernel.CreateJobObjectW(None, None)), _Limits(flags=_KILL_ON_JOB_CLOSE)
        kernel.SetInformationJobObject(job, _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits))
        process = wintypes.HANDLE(kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, leader))
        kernel.AssignProcessToJobObject(job, process)
        kernel.CloseHandle(process)
        try:
            yield
        finally:
            kernel.CloseHandle(job)

else:
    from multiprocessing.connection import Connection

    OWN_GROUP: dict[str, Any] = {"start_new_session": True}
    _GUARD = 'read line; kill -9 "-$1"; rm -rf "$2"'

    def passing(connection: Connection) -> dict[str, Any]:
        """The arguments with which `Popen` hands a connection to the child."""
        return {"pass_fds": [connection.fileno()]}

    @contextmanager
    def ending_with_us(leader: int, scratch: str = "") -> Iterator[None]:
        """Kill a process group on the way out, or when we are killed. Its `scratch` folder is then removed too.

        A shell waits for our end. A thread in the child could not, as it never runs while the child hangs in C code.
        """
        command = ["/bin/sh", "-c", _GUARD, "guard", str(leader), scratch]
        guard = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, **OWN_GROUP)
        try:
            yield
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(leader, signal.SIGKILL)
            guard.kill()
            guard.communicate()
