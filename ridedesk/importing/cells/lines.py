"""An order's products in one cell, such as "Grade 0 × 10 tray; Grade 1 × 20 tray"."""

import re

from ridedesk.importing.cells.text import CellError, as_text, quoted, western_digits
from ridedesk.language import tr
from ridedesk.model.records import OrderLine

_QUANTITY = r"(\d+(?:,\d{3})*(?:\.\d+)?)"
_ITEM = re.compile(
    rf"(.*)(?<!\d)× ?{_QUANTITY}(?![\d.,]) ?([^=:]*)"  # After the sign, a unit may hold digits: "แผง 30 ฟอง".
    rf"|(.+)(?:[×*=:]| x) ?{_QUANTITY} ?(\D*)|(.+) {_QUANTITY} ?([^\W\d]\D*)|(){_QUANTITY} ?([^\W\d][^\s\d]*)"
)
_SEPARATOR = r";|,(?!\d{3})"
_PACKS = r"แผง|ถาด|ลัง|ตะกร้า|กล่อง|ถุง|ตัว|กิโล|กก\.?|โล|(?:tray|crate|case|carton|bag|kg)s?|box(?:es)?"
# Where one item runs on into the next with no comma, as in "เบอร์ 0 10 แผง เบอร์ 1 5 แผง" or "L=10 M=5".
_ITEM_END = re.compile(
    rf"(\d ?(?:{_PACKS})|= ?\d+)(?: ?[+/] ?| (?:and |และ)?)"
    rf"(?!(?:{_PACKS}|packs?|size|of|ละ|แพ็[คก]|ขนาด)(?![a-z])|x ?\d)(?=[^\W\d][^\d,;]{{0,40}}\d)",
    re.IGNORECASE,
)


def parse_lines(raw: object) -> tuple[OrderLine, ...]:
    """Read quantities and any products. Each quantity needs a sign such as × before it, or a unit after it."""
    lines = []
    for written in as_text(raw).splitlines():
        row = written if "×" in written else re.sub(r"(?<=[^\d\s]) ?\([^()]*\)(?=\s*(?:[,;]|$))", "", written)
        parted = _ITEM_END.sub(r"\1;", row)
        is_one = row.count("×") == 1 and not re.search(rf"×.*(?:{_SEPARATOR}).*\d", parted)
        for item in filter(None, map(str.strip, [row] if is_one else re.split(_SEPARATOR, parted))):
            if not (found := _ITEM.fullmatch(item)):
                message = tr("{cell} is not a list of products. Write it like Eggs × 40 trays.")
                raise CellError(message.format(cell=quoted(raw)))
            product, quantity, unit = (part.strip() for part in found.groups() if part is not None)
            lines.append(OrderLine(product, float(western_digits(quantity).replace(",", "")), unit))
    return tuple(lines)
