"""Orders that a list marks as cancelled, or as delivered already."""

import re

from ridedesk.importing.cells.text import as_text, normalised, quoted
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.rows.body import Cells
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables.draft import Draft
from ridedesk.language import tr

_CANCELLED = re.compile(r"cancel|void|deleted|ยกเลิก|storniert|annul")
_DELIVERED = re.compile(r"delivered|^(?:done|completed?)$|ส่ง(?:ของ|สินค้า)?(?:แล้ว|สำเร็จ|ครบ|เรียบร้อย)")
_DENIED = re.compile(r"\b(?:not?|non|never)\b|\bun(?=cancel|deliver)|\bpart|to be|ไม่|ยัง|รอ|บางส่วน")
_YES = re.compile(r"yes|y|true|1|x|✓|ใช่")
_DELIVERED_KEY, _LEAVE_OUT = "delivered", "out"


class StatusReader:
    """Leaves out cancelled orders, and asks about delivered ones."""

    def __init__(self, draft: Draft, problems: list[Problem]) -> None:
        self._draft, self._problems = draft, problems
        self._delivered: list[tuple[Entry, object]] = []

    def leaves_out(self, entry: Entry, cells: Cells) -> bool:
        if "status" not in cells and "cancelled" not in cells:
            return False
        status, mark = normalised(cells.get("status")), normalised(cells.get("cancelled"))
        if _says(_CANCELLED, status) or _says(_CANCELLED, mark) or _YES.fullmatch(mark):
            entry.cancelled, entry.values["id"] = True, as_text(cells.get("id"))
            self._problems.append(entry.skip(("status", "cancelled"), tr("The order is marked as cancelled.")))
        elif _says(_DELIVERED, status):
            self._delivered.append((entry, cells["status"]))
            if self._draft.answers.get(_DELIVERED_KEY) == _LEAVE_OUT:
                entry.skipped, entry.values["id"] = True, as_text(cells.get("id"))
        return entry.skipped

    def finish(self) -> None:
        if self._delivered and _DELIVERED_KEY not in self._draft.answers:
            entry, status = self._delivered[0]
            message = tr("Rows marked {status}: {count:,}. They are imported, as if still to be delivered.")
            text = tr("Are the orders marked {status} still to be planned?").format(status=quoted(status))
            answers = Answer("in", tr("Plan them")), Answer(_LEAVE_OUT, tr("Leave them out"))
            problem = entry.problem(("status",), message.format(status=quoted(status), count=len(self._delivered)))
            self._problems.append(problem.asking(Question(_DELIVERED_KEY, text, answers, required=True)))


def _says(pattern: re.Pattern[str], status: str) -> bool:
    """Whether the status has the word, with nothing before it that denies it. "Cancelled: no stock" is cancelled."""
    found = pattern.search(status)
    return found is not None and not _DENIED.search(status[: found.end()])
