"""An order's products in one cell, such as "Grade 0 × 10 tray; Grade 1 × 20 tray"."""

import re

from ridedesk.importing.cells.text import CellError, as_text, quoted, western_digits
from ridedesk.language import tr
from ridedesk.model.records import OrderLine

_QUANTITY = r"(\d+(?:,\d{3})*(?:\.\d+)?)"
_MARKED = re.compile(rf"(.+)(?:[×*=:]| x) ?{_QUANTITY} ?(\D*)")
_WITH_UNIT = re.compile(rf"(.+) {_QUANTITY} ?([^\W\d]\D*)")
_PACKS = r"แผง|ถาด|ลัง|ตะกร้า|กล่อง|ถุง|ตัว|กิโล|กก\.?|โล|(?:tray|crate|case|carton|bag|kg)s?|box(?:es)?"
# Where one item runs on into the next with no comma, as in "เบอร์ 0 10 แผง เบอร์ 1 5 แผง" or "L=10 M=5".
_ITEM_END = re.compile(
    rf"(\d ?(?:{_PACKS})|= ?\d+)(?: ?[+/] ?| (?:and |และ)?)(?!(?:{_PACKS}|packs?|size|แพ็[คก]|ขนาด)(?![a-z])|x ?\d)"
    r"(?=[^\W\d][^\d,;]{0,40}\d)",
    re.IGNORECASE,
)


def parse_lines(raw: object) -> tuple[OrderLine, ...]:
    """Read products and their quantities. Each needs a sign such as × before its quantity, or a unit after it."""
    lines = []
    for row in as_text(raw).splitlines():
        items = [row] if row.count("×") == 1 else re.split(r";|,(?!\d{3})", _ITEM_END.sub(r"\1;", row))
        for item in filter(None, map(str.strip, items)):
            found = _MARKED.fullmatch(item) or _WITH_UNIT.fullmatch(item)
            if not found:
                message = tr("{cell} is not a list of products. Write it like Eggs × 40 trays.")
                raise CellError(message.format(cell=quoted(raw)))
            quantity = float(western_digits(found[2]).replace(",", ""))
            lines.append(OrderLine(found[1].strip(), quantity, found[3].strip()))
    return tuple(lines)
