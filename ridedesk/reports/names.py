"""Names for exported files and their sheets, which Windows and Excel accept whatever the user typed."""

import re
import unicodedata
from collections.abc import Iterable

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts
from ridedesk.reports.excel.cells import EXCEL_ESCAPE, clean_text
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.reports.plan_version import PlanVersion

MAX_SHEET_NAME = 31  # In UTF-16 code units.
MAX_FILE_STEM = 60  # In characters: even at three bytes each, as Thai is, it leaves room for a date and a suffix.

_NOT_IN_SHEET_NAME = re.compile(r"[\\/?*:\[\]]")
_NOT_IN_FILE_NAME = re.compile(r'[\\/?*:"<>|]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³])(?= *(\.|$))", re.IGNORECASE)


class SheetNames:
    """Gives each sheet of one workbook a name that Excel accepts."""

    def __init__(self) -> None:
        self._taken = {"history"}  # Excel keeps this name for itself.

    def take(self, wanted: str) -> str:
        """Return a legal name close to `wanted` that this workbook does not have yet."""
        name = EXCEL_ESCAPE.sub("-", _NOT_IN_SHEET_NAME.sub("-", _one_line(wanted)))
        return _unique(name, self._taken, MAX_SHEET_NAME, "' ")


class FileNames:
    """Gives each file of one folder a name, without its suffix, that Windows accepts and that is never a path."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def take(self, wanted: str) -> str:
        """Return a legal name close to `wanted` that has not been given out yet."""
        name = _NOT_IN_FILE_NAME.sub("-", _one_line(wanted)).strip(". ")
        if device := _WINDOWS_DEVICE.match(name):
            name = f"{device.group()}_{name[device.end() :]}"
        return _unique(name, self._taken, MAX_FILE_STEM, ". ")


def file_stem(version: PlanVersion, subject: str) -> str:
    """Return a file name without its suffix, such as "Routes 2030-03-04 rev 2"."""
    return f"{FileNames().take(subject)} {_date_and_version(version)}"


def pack_stems(version: PlanVersion) -> dict[str, str]:
    """Return a different file name, without its suffix, for each carrier that has routes."""
    names = FileNames()
    return {
        carrier: f"{names.take(carrier_name(carrier))} {_date_and_version(version)}" for carrier in version.by_carrier()
    }


def accounts_stems(accounts: Accounts, subjects: Iterable[str]) -> list[str]:
    """Return a different file name for each subject, without its suffix, such as "Xeno 2030-03-01 2030-03-31"."""
    names = FileNames()
    return [f"{names.take(subject)} {accounts.first} {accounts.last}" for subject in subjects]


def _date_and_version(version: PlanVersion) -> str:
    state = tr("rev {number}").format(number=version.number) if version.number else tr("draft")
    return f"{version.schedule.date} {state}"


def _one_line(text: str) -> str:
    """Put text on one line, and remove invisible marks such as those that reverse its direction."""
    return " ".join("".join(char for char in clean_text(text) if unicodedata.category(char) != "Cf").split())


def _unique(name: str, taken: set[str], limit: int, strip_characters: str) -> str:
    """Cut a name to `limit`, number it if it is taken (ignoring case), and add it to `taken`."""
    number = 1
    while True:
        ending = f" ({number})" if number > 1 else ""
        stem = _cut(name.strip(strip_characters), limit - len(ending)).strip(strip_characters) or "_"
        key = unicodedata.normalize("NFC", stem + ending).upper().casefold()
        if key not in taken:
            taken.add(key)
            return stem + ending
        number += 1


def _cut(text: str, code_units: int) -> str:
    """Cut text to a length in UTF-16 code units, without splitting a character."""
    return text.encode("utf-16-le")[: 2 * code_units].decode("utf-16-le", "ignore")
