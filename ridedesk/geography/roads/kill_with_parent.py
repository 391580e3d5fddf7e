"""Starting a child process that the operating system ends if this process crashes or is killed."""

import os
import subprocess
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _EXTENDED_LIMITS = 9  # JobObjectExtendedLimitInformation
    _KILL_ON_JOB_CLOSE = 0x2000
    _SET_QUOTA_AND_TERMINATE = 0x0101

    class _Limits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION on 64-bit Windows, the only kind for which OSRM has a wheel."""

        _fields_ = (("times", ctypes.c_int64 * 2), ("flags", wintypes.DWORD), ("rest", ctypes.c_int64 * 15))

    def start_child(command: Sequence[str], cleanup: ExitStack, **options: Any) -> "subprocess.Popen[bytes]":
        """Start a child in a Windows job, which kills it when `cleanup` closes or this process ends.

        If Windows refuses the job, the child still runs.
        """
        process = subprocess.Popen(command, creationflags=subprocess.CREATE_NO_WINDOW, **options)
        kernel, limits = ctypes.WinDLL("kernel32"), _Limits(flags=_KILL_ON_JOB_CLOSE)
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = wintypes.HANDLE
        job = wintypes.HANDLE(kernel.CreateJobObjectW(None, None))
        cleanup.callback(kernel.CloseHandle, job)
        kernel.SetInformationJobObject(job, _EXTENDED_LIMITS, ctypes.byref(limits), ctypes.sizeof(limits))
        member = wintypes.HANDLE(kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, process.pid))
        kernel.AssignProcessToJobObject(job, member)
        kernel.CloseHandle(member)
        return process

else:
    import fcntl
    from contextlib import suppress

    def start_child(command: Sequence[str], cleanup: ExitStack, **options: Any) -> "subprocess.Popen[bytes]":
        """Start a child with a pipe that sends it SIGIO when `cleanup` closes or this process ends.

        The signal kills it on Linux. macOS ignores it.
        """
        theirs, ours = os.pipe()
        cleanup.callback(os.close, ours)
        try:
            process = subprocess.Popen(command, pass_fds=[theirs], **options)
            with suppress(OSError):
                fcntl.fcntl(theirs, fcntl.F_SETOWN, process.pid)
                fcntl.fcntl(theirs, fcntl.F_SETFL, os.O_ASYNC)
        finally:
            os.close(theirs)
        return process
