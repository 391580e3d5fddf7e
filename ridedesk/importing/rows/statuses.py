"""Orders that a list marks as cancelled, as delivered or as fetched by the customer, and trucks out of use."""

import re
from collections.abc import Callable

from ridedesk.importing.cells.text import as_text, normalised, quoted
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.rows.body import Cells
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.vocabulary import NOT_CARRIED_PATTERN
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, ORDERS

_CANCELLED = re.compile(r"cancel|void|deleted|ยกเลิก|storniert|annul")
_DELIVERED = re.compile(r"delivered|^(?:done|completed?)$|ส่ง(?:ของ|สินค้า)?(?:แล้ว|สำเร็จ|ครบ|เรียบร้อย)")
_DENIED = re.compile(r"\b(?:not?|non|never)\b|\bun(?=cancel|deliver)|\bpart|to be|ไม่|ยัง|รอ|บางส่วน")
_NOT_CARRIED = re.compile(NOT_CARRIED_PATTERN)
_JUST_CANCELLED = re.compile(r"\W*(?:cancell?ed|void|(?:ลูกค้า)?ยกเลิก(?:แล้ว|ออเดอร์)?)\W*")
_OUT_OF_USE = re.compile(
    r"inactive|sold|scrapped|retired|repair|maintenance|workshop|broken|unavailable|out of|not (?:in use|available)"
    r"|ซ่อม(?!เสร็จ|แล้ว)|ขายแล้ว|เสีย|ปลดระวาง|เลิก|งด|ไม่(?:ได้)?(?:ใช้|พร้อม)"
)
_YES = re.compile(r"yes|y|true|1|x|✓|ใช่")
_DELIVERED_KEY, _LEAVE_OUT = "delivered", "out"


class StatusReader:
    """Leaves out cancelled orders, and asks about delivered ones."""

    def __init__(self, draft: Draft, problems: list[Problem]) -> None:
        self._draft, self._problems = draft, problems
        self._delivered: list[tuple[Entry, object]] = []

    def leaves_out(self, entry: Entry, cells: Cells) -> bool:
        if self._draft.table is FLEET:
            return self._leaves_out_for(_OUT_OF_USE.search, "status", entry, cells)
        if self._leaves_out_for(_NOT_CARRIED.fullmatch, "direction", entry, cells):
            return True
        if self._draft.table is ORDERS and _JUST_CANCELLED.fullmatch(normalised(cells.get("note"))):
            cells = cells | {"cancelled": cells["note"]}
        if "status" not in cells and "cancelled" not in cells:
            return False
        status, mark = normalised(cells.get("status")), normalised(cells.get("cancelled"))
        if _says(_CANCELLED, status) or _says(_CANCELLED, mark) or _YES.fullmatch(mark):
            entry.cancelled, entry.values["id"] = True, as_text(cells.get("id"))
            self._problems.append(entry.skip(("status", "cancelled", "note"), tr("The order is marked as cancelled.")))
        elif _says(_DELIVERED, status):
            self._delivered.append((entry, cells["status"]))
            if self._draft.answers.get(_DELIVERED_KEY) == _LEAVE_OUT:
                entry.skipped, entry.values["id"] = True, as_text(cells.get("id"))
        return entry.skipped

    def _leaves_out_for(self, says: Callable[[str], object], field: str, entry: Entry, cells: Cells) -> bool:
        if field in cells and says(normalised(cells[field])):
            self._problems.append(
                entry.skip((field,), tr("It is marked {status}.").format(status=quoted(cells[field])))
            )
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
