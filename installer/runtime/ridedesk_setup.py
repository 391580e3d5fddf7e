"""The steps of installing and uninstalling that need Python. The setup program carries on if one fails."""

import compileall
import importlib
import os
import shutil
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

_PACKAGES = Path(__file__).parent
_COMMANDS = str(_PACKAGES.parent / "bin")


def warm_up() -> None:
    """Compile the byte code and the kernels now, so that the first start and the first plan are quick."""
    for package in ("ridedesk", "engine"):
        compileall.compile_dir(_PACKAGES / package, quiet=1)
    from engine import cache

    for kernels in (cache.DEFAULT, cache.PUBLISHED):
        importlib.import_module(kernels.loader).load_kernels()
    for module in (
        "ridedesk.ui.window.workspace",
        "ridedesk.cli.plan",
    ):  # For the byte code of the libraries that they use.
        importlib.import_module(module)


def clear_caches() -> None:
    """Delete the compiled kernels and prepared maps from the default cache folder.

    A folder named by RIDEDESK_CACHE is left alone, since it may hold other things.
    """
    os.environ.pop("RIDEDESK_CACHE", None)
    from engine import cache
    from ridedesk.geography.roads.cache import root

    for folder in (cache.folder().parent, root()):
        shutil.rmtree(folder, ignore_errors=True)
        with suppress(OSError):
            folder.parent.rmdir()


def edited_path(path: str, folder: str, *, present: bool) -> str:
    """Return the PATH with `folder` added or removed. Every other entry stays exactly as it is."""
    entries = [entry for entry in path.split(";") if entry.rstrip("\\").lower() != folder.lower()] if path else []
    return ";".join(entries + [folder] * present)


def _set_command(*, present: bool) -> None:
    """Add the command's folder to the user's PATH, or remove it. NSIS cannot do this: it cuts a long PATH short."""
    if sys.platform != "win32":
        return
    import winreg

    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            path, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            path, kind = "", winreg.REG_EXPAND_SZ
        winreg.SetValueEx(key, "Path", 0, kind, edited_path(path, _COMMANDS, present=present))


if __name__ == "__main__":
    steps: dict[str, Callable[[], None]] = {
        "warm-up": warm_up,
        "clear-caches": clear_caches,
        "add-command": lambda: _set_command(present=True),
        "remove-command": lambda: _set_command(present=False),
    }
    steps[sys.argv[1]]()
