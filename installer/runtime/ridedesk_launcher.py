"""How the installed program starts: from the Start menu or a project, under pythonw.exe, or as a command."""

import ctypes
import os
import sys
import traceback

assert sys.platform == "win32"

_TASKBAR_ID = "RideDesk.Planner"  # The shortcut has it too. Without it, the taskbar takes the window for Python's.
_ERROR_ICON = 0x10
_CANNOT_START = (
    "RideDesk could not start. Run its setup program again: your projects are not affected.\n\n"
    "เปิด RideDesk ไม่ได้ โปรดเรียกใช้โปรแกรมติดตั้งอีกครั้ง โปรเจกต์ของคุณไม่ได้รับผลกระทบ\n\n"
)


def main() -> int:
    ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID(_TASKBAR_ID)
    if hasattr(ctypes.windll.ntdll, "wine_get_version"):  # Qt aborts when it asks wine for the desktop's colours.
        from PySide6.QtGui import QGuiApplication

        QGuiApplication.setDesktopSettingsAware(False)
    from ridedesk.cli.main import main as run

    return run()


def _main_without_console() -> int:
    """Run `main`, and show a failure to start in a message box, since pythonw.exe has no console."""
    with open(os.devnull, "w", encoding="utf-8") as nowhere:  # noqa: PTH123
        sys.stdout, sys.stderr = sys.stdout or nowhere, sys.stderr or nowhere
        try:
            return main()
        except Exception:
            details = traceback.format_exc(limit=-3)
            ctypes.windll.user32.MessageBoxW(None, _CANNOT_START + details, "RideDesk", _ERROR_ICON)
            return 1


if __name__ == "__main__":
    sys.exit(_main_without_console())
