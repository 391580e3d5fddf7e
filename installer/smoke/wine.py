"""Running the checks on Linux: in a new wine prefix, with the Windows Python that the build left behind."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from installer.build import PROJECT, WORK

_OVERRIDES = (
    "vcruntime140,vcruntime140_1,msvcp140,msvcp140_1,msvcp140_2,vcomp140,concrt140=n",  # A new PC has none of these.
    "ucrtbase=n,b",  # The copy that --for-wine adds.
    "_wmi.pyd=",  # wine 8 aborts on it, and Python can do without.
    "winedbg.exe,winemenubuilder.exe,mscoree,mshtml=",  # No crash dialog, no entry in Linux's menus, no downloads.
)
_LOCALE = "th_TH.UTF-8"  # wine's shortcuts can name only what the system's code page holds.
_PROGRAM = "import runpy, sys; sys.path.append(sys.argv.pop(1)); runpy.run_module('installer.smoke')"


def run(setup: Path) -> int:
    """Run the smoke test under wine, and return its exit code."""
    python = WORK / "RideDesk/Python/python.exe"
    if not (shutil.which("wine") and os.environ.get("DISPLAY") and python.with_name("ucrtbase.dll").exists()):
        print("This needs wine, a display (xvfb-run gives one), and a build made with --for-wine.", file=sys.stderr)
        return 2
    with tempfile.TemporaryDirectory() as prefix:
        environment = os.environ | {
            "WINEPREFIX": prefix,
            "HOME": prefix,  # wine would link its Documents to the real ones.
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": ";".join(_OVERRIDES),
            "LOCPATH": prefix,
            "LC_ALL": _LOCALE,
        }
        subprocess.run(["localedef", "-i", "th_TH", "-f", "UTF-8", Path(prefix, _LOCALE)], check=True)
        try:
            subprocess.run(["wine", "winecfg", "-v", "win10"], env=environment, check=True)
            command = ["wine", str(python), "-B", "-c", _PROGRAM, f"Z:{PROJECT}", f"Z:{setup}"]
            return _run_and_print(command, environment)
        finally:
            for option in ("--kill", "--wait"):  # Only this prefix's programs.
                subprocess.run(["wineserver", option], env=environment)


def _run_and_print(command: list[str], environment: dict[str, str]) -> int:
    """Run a command and print its output. It needs a pipe: Python under wine cannot write to a Linux file."""
    with subprocess.Popen(
        command, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as process:
        for line in process.stdout or ():
            print(line.decode(errors="replace").rstrip(), flush=True)
    return process.returncode
