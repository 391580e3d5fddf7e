"""Checking that a window can be opened, before Qt tries and aborts the program."""

import ctypes
import os
import sys
from pathlib import Path

import PySide6

from ridedesk.language import tr

_XCB_PACKAGES = (
    "libegl1 libgl1 libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0 libxcb-xkb1"
    " libxcb-image0 libxcb-render-util0"
)


def why_no_window() -> str | None:
    """A message that says why no window can open and what to do instead, or None if one can."""
    if sys.platform in ("win32", "darwin"):
        return None
    cause = _missing_display() or _missing_library() or _unreachable_display()
    advice = tr("To plan without a window, use `ridedesk plan`, for example: ridedesk plan --sample --xlsx plan.xlsx")
    return cause and f"{cause}\n{advice}"


def _uses_x11() -> bool:
    platform = os.environ.get("QT_QPA_PLATFORM")
    return platform == "xcb" if platform else not os.environ.get("WAYLAND_DISPLAY")


def _missing_display() -> str | None:
    if _uses_x11() and not os.environ.get("DISPLAY"):
        return tr("There is no display here, so RideDesk cannot open its window.")
    return None


def _missing_library() -> str | None:
    plugin = Path(PySide6.__file__).parent / "Qt/plugins/platforms/libqxcb.so"
    try:
        if _uses_x11() and plugin.exists():
            ctypes.CDLL(str(plugin))
    except OSError as error:
        message = tr("The window needs a system library that is missing ({error}). On Debian or Ubuntu, run:")
        return message.format(error=error) + f"\n  sudo apt-get install {_XCB_PACKAGES}"
    return None


def _unreachable_display() -> str | None:
    """A message if the X server named by DISPLAY does not answer, as is common in a container."""
    if not _uses_x11():
        return None
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    if xcb.xcb_connection_has_error(connection):
        message = tr("The display {name} does not answer, so RideDesk cannot open its window.")
        return message.format(name=os.environ["DISPLAY"])
    # The connection stays open: a bare X server resets when its last client leaves, and would then turn Qt away.
    return None
