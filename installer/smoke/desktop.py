"""Helpers for the smoke test: reading the registry, and finding and closing windows."""

import ctypes
import os
import subprocess
import sys
import time
import winreg
from collections.abc import Callable
from ctypes import wintypes
from pathlib import Path
from typing import NamedTuple

assert sys.platform == "win32"

_WM_CLOSE = 0x10
_SYNCHRONIZE_AND_QUERY = 0x101000
_TEXT_LENGTH = 512
_user, _kernel = ctypes.WinDLL("user32"), ctypes.WinDLL("kernel32")
_kernel.OpenProcess.restype = wintypes.HANDLE


class Window(NamedTuple):
    """A visible top-level window. `kind` is its window class."""

    handle: int
    kind: str
    title: str


class CheckFailedError(Exception):
    """A check of the smoke test did not pass."""


def expect(condition: object, message: str) -> None:
    if not condition:
        raise CheckFailedError(message)


def wait_until(condition: Callable[[], object], message: str, limit_s: float = 180) -> None:
    deadline = time.monotonic() + limit_s
    while not condition():
        expect(time.monotonic() < deadline, message)
        time.sleep(0.1)


def registry_value(key: str, name: str = "") -> str:
    """A value in the user's registry, or the empty text."""
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return str(winreg.QueryValueEx(opened, name)[0])
    except FileNotFoundError:
        return ""


def double_click(file: Path) -> None:
    if hasattr(ctypes.windll.ntdll, "wine_get_version"):  # wine 8 does not look at a user's own file types.
        kind = registry_value(rf"Software\Classes\{file.suffix}")
        subprocess.Popen(registry_value(rf"Software\Classes\{kind}\shell\open\command").replace("%1", str(file)))
    else:
        os.startfile(file)


def windows() -> list[Window]:
    found = []

    def note(handle: int, _: int) -> bool:
        if _user.IsWindowVisible(wintypes.HWND(handle)):
            found.append(Window(handle, _text(_user.GetClassNameW, handle), _text(_user.GetWindowTextW, handle)))
        return True

    _user.EnumWindows(ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)(note), 0)
    return found


def consoles() -> set[int]:
    return {window.handle for window in windows() if "console" in window.kind.lower() or "CASCADIA" in window.kind}


def qt_window(title: str) -> Window:
    """Wait for a Qt window with this title, and return it."""

    def matches() -> list[Window]:
        return [window for window in windows() if window.title == title and window.kind.startswith("Qt")]

    wait_until(matches, f"no window called {title!r} opened")
    return matches()[0]


def close(window: Window) -> None:
    """Close a window as its close button does, and check that its program ends with no error."""
    process_id, code = wintypes.DWORD(), wintypes.DWORD()
    _user.GetWindowThreadProcessId(wintypes.HWND(window.handle), ctypes.byref(process_id))
    process = wintypes.HANDLE(_kernel.OpenProcess(_SYNCHRONIZE_AND_QUERY, False, process_id))
    _user.PostMessageW(wintypes.HWND(window.handle), _WM_CLOSE, 0, 0)
    wait_until(lambda: _kernel.WaitForSingleObject(process, 0) == 0, f"{window.title!r} did not close")
    _kernel.GetExitCodeProcess(process, ctypes.byref(code))
    _kernel.CloseHandle(process)
    expect(code.value == 0, f"{window.title!r} ended with {code.value:#x}")


def _text(read: Callable[..., int], handle: int) -> str:
    buffer = ctypes.create_unicode_buffer(_TEXT_LENGTH)
    read(wintypes.HWND(handle), buffer, _TEXT_LENGTH)
    return buffer.value
