"""What a row's status means: an order that is cancelled, collected or fetched, or a truck that is out of use.

A status counts only where the whole of it is known. Any other is asked about, and drops no order meanwhile.
"""

import re
from collections.abc import Mapping

from ridedesk.importing.cells.text import is_placeholder, normalised, quoted
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.layout import Field, RowKind, Status
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.suggest.rows import RowSorter
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, ORDERS, Table

_REASON = r"(?: ?[-:,(/].*)?"
_CANCELLED = (
    r"\W*(?:(?:order |customer )?(?:cancell?ed(?: by \w+)?|cancel|void(?:ed)?|deleted|storniert|annulée?|cancelad[oa])"
    rf"|(?:ลูกค้า|ถูก)?ยกเลิก(?:แล้ว|ออเดอร์|เอกสาร|รายการ|โดยลูกค้า)?){_REASON}\W*"
)
_TO_DELIVER = (
    r"(?:open|new|ok|active|normal|confirmed|approved|released|accepted|pending|ready|picked|packed|processing|scheduled"
    r"|planned|unfulfilled|undelivered|not (?:yet )?(?:cancell?ed|delivered)|(?:ready )?to (?:be )?(?:deliver|ship)\w*"
    r"|ปกติ|ใหม่|เปิด|(?:ยืนยัน|อนุมัติ)(?:แล้ว)?|(?:รอ|พร้อม|ค้าง|เตรียม|ยังไม่(?:ได้)?)(?:จัด)?ส่ง(?:ของ|สินค้า)?|ไม่ยกเลิก)"
)
_DELIVERED = r"delivered|done|completed?|(?:จัด)?ส่ง(?:ของ|สินค้า)?(?:แล้ว|สำเร็จ|ครบ|เรียบร้อย)(?:แล้ว)?"
_IN_USE = r"active|available|ok|ready|in (?:use|service)|ปกติ|ว่าง|(?:พร้อม)?ใช้งาน(?:ได้|อยู่)?|พร้อม|ซ่อม(?:เสร็จ|แล้ว)+"
_OUT_OF_USE = (
    r"inactive|sold|scrapped|retired|(?:under |in )?(?:repair|maintenance|workshop)|broken|unavailable|out of \w+"
    r"|not (?:in use|available)|(?:เข้า|รอ|กำลัง)?ซ่อม(?:บำรุง)?|ขายแล้ว|เสีย|เข้าอู่|ปลดระวาง|(?:ยก)?เลิก(?:ใช้)?|งดวิ่ง"
    r"|ไม่(?:ได้)?(?:ใช้|พร้อม)\S*"
)
_HOLDS_BACK = r"cancel|on hold|postpone|(?:do not|don't) (?:send|deliver)\W*$|ยกเลิก|งดส่ง|เลื่อน|รับเอง"
_KNOWN = {
    "status": {_CANCELLED: Status.CANCELLED, _TO_DELIVER: Status.TAKEN},
    "cancelled": {f"{_CANCELLED}|yes|y|true|1|x|✓|ใช่": Status.CANCELLED, "no|n|false|0|ไม่.*|not .*": Status.TAKEN},
    "direction": {
        PATTERNS["not_carried"].pattern: Status.LEFT_OUT,
        PATTERNS["collect"].pattern: Status.COLLECTED,
        PATTERNS["deliver"].pattern: Status.TAKEN,
    },
    "note": {
        r"\W*(?:cancell?ed|void|(?:ลูกค้า)?ยกเลิก(?:แล้ว|ออเดอร์)?)\W*": Status.CANCELLED,
        f"(?s)(?!.*(?:{_HOLDS_BACK})).*": Status.TAKEN,
    },
}
_KNOWN_OF_TRUCKS = {"status": {_OUT_OF_USE: Status.LEFT_OUT, _IN_USE: Status.TAKEN}}


def row_statuses(
    found: FoundTable, table: Table, fields: Mapping[int, Field], rows: RowSorter, answers: Mapping[str, str]
) -> tuple[dict[int, Status], list[Problem]]:
    """The status of each row that is not simply taken, and a problem for each that is left out or in doubt."""
    known = _KNOWN_OF_TRUCKS if table is FLEET else _KNOWN if table is ORDERS else {}
    number = next((at for at, field in fields.items() if field.key == "id"), -1)
    statuses: dict[int, Status] = {}
    problems = []
    for at, field in ((at, field) for at, field in fields.items() if field.key in known):
        judged: dict[str, tuple[Status, Question | None]] = {}
        cell: object = None
        for row, cells in rows.data.items():
            continues = rows.kinds[row] is RowKind.CONTINUATION and number not in cells
            cell = cells.get(at, cell if continues else None)
            if is_placeholder(cell) or row in statuses:
                continue
            if (text := normalised(cell)) not in judged:
                judged[text] = _judged(cell, field.key, known[field.key], table is FLEET, answers)
            status, question = judged[text]
            is_out = status in (Status.LEFT_OUT, Status.CANCELLED)
            statuses |= {row: status} if status is not Status.TAKEN else {}
            if question:
                message = tr("It is marked {status}, which has not been seen before.").format(status=quoted(cell))
                message += "" if is_out or question.required else " " + tr("It is imported.")
                problems.append(found.problem(row, at, message, is_out).asking(question))
            elif is_out:
                report = rows.notes if f"{field.key}:{text}" in answers else problems
                report.append(found.problem(row, at, tr("It is marked {status}.").format(status=quoted(cell)), True))
    return statuses, problems


def _judged(
    cell: object, key: str, known: Mapping[str, Status], is_truck: bool, answers: Mapping[str, str]
) -> tuple[Status, Question | None]:
    text = normalised(cell)
    is_delivered = bool(re.fullmatch(_DELIVERED, text))
    earlier = {"in": Status.TAKEN, "out": Status.LEFT_OUT}.get(answers.get("delivered", "")) if is_delivered else None
    answer = Status.__members__.get(answers.get(f"{key}:{text}", ""), earlier)
    if sure := answer or next((status for pattern, status in known.items() if re.fullmatch(pattern, text)), None):
        return sure, None
    labels = {Status.TAKEN: tr("Import them"), Status.LEFT_OUT: tr("Leave them out")}
    labels |= (
        {} if is_truck else {Status.CANCELLED: tr("They are cancelled"), Status.COLLECTED: tr("They are collections")}
    )
    likely = Status.LEFT_OUT if is_truck and re.search(_OUT_OF_USE, text) else Status.TAKEN
    choices = sorted(
        (Answer(each.name, label) for each, label in labels.items()), key=lambda each: each.value != likely.name
    )
    ask = tr("What is to be done with the rows marked {status}?").format(status=quoted(cell))
    return likely, Question(f"{key}:{text}", ask, tuple(choices), required=is_delivered)
