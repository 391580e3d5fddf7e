"""The log of RideDesk's own faults. It stays on the PC."""

import datetime
import faulthandler
import sys
import traceback
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from ridedesk.files import data_folder
from ridedesk.language import tr

_MAX_BYTES = 1_000_000


def log_path() -> Path:
    return data_folder() / "Logs" / "errors.log"


def traceback_text(error: BaseException) -> str:
    return "".join(traceback.format_exception(error))


def log(details: str) -> str:
    """Append an error's details to the log, and return a sentence that tells the user where it is.

    If the log cannot be written, the details themselves are returned.
    """
    heading = f"{datetime.datetime.now():%Y-%m-%d %H:%M:%S} RideDesk {version('ridedesk')} {sys.platform} {sys.version}"
    try:
        with _rotate_log(log_path()).open("a", encoding="utf-8", errors="backslashreplace") as file:
            file.write(f"{heading}\n{details}\n")
    except OSError:
        return details
    return tr("The details are in {file}.").format(file=log_path())


def log_hard_crashes() -> None:
    """Have each thread's traceback written to crashes.log if compiled code crashes, when no message can be shown."""
    with suppress(OSError):
        faulthandler.enable(_rotate_log(log_path().with_name("crashes.log")).open("a"))


def _rotate_log(path: Path) -> Path:
    """Create the log's folder, set aside a log that has grown too large, and return the path."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        if path.stat().st_size > _MAX_BYTES:
            path.replace(path.with_suffix(".old.log"))
    return path
