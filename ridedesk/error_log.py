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

_MOST_BYTES = 1_000_000


def log_path() -> Path:
    return data_folder() / "Logs" / "errors.log"


def details_of(error: BaseException) -> str:
    return "".join(traceback.format_exception(error))


def log(details: str) -> str:
    """Gives the sentence that tells the user where to look, or the details themselves if they could not be kept."""
    heading = f"{datetime.datetime.now():%Y-%m-%d %H:%M:%S} RideDesk {version('ridedesk')} {sys.platform} {sys.version}"
    try:
        with _room_in(log_path()).open("a", encoding="utf-8", errors="backslashreplace") as file:
            file.write(f"{heading}\n{details}\n")
    except OSError:
        return details
    return tr("The details are in {file}.").format(file=log_path())


def log_hard_crashes() -> None:
    """A crash in compiled code leaves no time for a message, only for noting where each thread was."""
    with suppress(OSError):
        faulthandler.enable(_room_in(log_path().with_name("crashes.log")).open("a"))


def _room_in(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        if path.stat().st_size > _MOST_BYTES:
            path.replace(path.with_suffix(".old.log"))
    return path
