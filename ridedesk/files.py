"""Where RideDesk keeps its own files, and writing a file so that a failure leaves the old one whole."""

import errno
import os
import re
import secrets
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

import platformdirs

from ridedesk.errors import UserError
from ridedesk.language import tr

T = TypeVar("T")

_SYNCED = {
    "OneDrive": re.compile(r"OneDrive(?: ?-.+)?"),
    "Dropbox": re.compile(r"Dropbox(?: \(.+\))?|.+ Dropbox"),
    "Google Drive": re.compile("Google Drive|My Drive|Shared drives|ไดรฟ์ของฉัน|ไดรฟ์ที่แชร์"),
    "iCloud": re.compile("iCloud ?Drive"),
}


def data_folder() -> Path:
    """Return the folder for backups, the error log and remembered columns. Unlike the cache, it must be kept."""
    return Path(os.environ.get("RIDEDESK_DATA") or platformdirs.user_data_path("RideDesk", appauthor=False))


@contextmanager
def atomic_write(target: Path) -> Iterator[Path]:
    """Give a path beside the target to write to, and move it over the target once it is complete."""
    draft = target.parent / f"~ridedesk-{secrets.token_hex(4)}{target.suffix}"
    try:
        with write_errors(target):
            draft.touch()
            yield draft
            with draft.open("r+b") as written:
                os.fsync(written.fileno())
            retry_while_in_use(lambda: draft.replace(target))
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def write_errors(target: Path) -> Iterator[None]:
    """Turn an `OSError` inside the block into a `UserError` that says why `target` was not written."""
    try:
        yield
    except OSError as error:
        raise UserError(tr("{file} was not written: {cause}").format(file=target, cause=_cause(error))) from error


def syncing_service(path: Path) -> str:
    """The name of the service that copies this file's folder between PCs, such as OneDrive, or empty if none does."""
    roots = (os.environ.get(name) for name in ("ONEDRIVE", "ONEDRIVECOMMERCIAL", "ONEDRIVECONSUMER"))
    if any(root and path.is_relative_to(root) for root in roots):
        return "OneDrive"
    folders = path.parent.parts
    return next((service for folder in folders for service, name in _SYNCED.items() if name.fullmatch(folder)), "")


def retry_while_in_use(move: Callable[[], T], patience_s: float = 1.0) -> T:
    """Call `move`, retrying on Windows for up to `patience_s` while the file is in use.

    Windows refuses to move or delete an open file, and a virus scanner or an ending process may hold one briefly.
    """
    deadline = time.monotonic() + patience_s
    while sys.platform == "win32" and time.monotonic() < deadline:
        with suppress(PermissionError):
            return move()
        time.sleep(0.05)
    return move()


def _cause(error: OSError) -> str:
    if error.errno == errno.ENOSPC:
        return tr("the disk is full.")
    if isinstance(error, PermissionError):
        return tr("it is open in another program, such as Excel, or the folder is read-only.")
    if isinstance(error, FileNotFoundError):
        return tr("its folder does not exist.")
    return f"{error.strerror or error}."
