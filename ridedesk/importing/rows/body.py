"""The rows of a table that hold data, without its totals, remarks and repeated headers, and with its gaps filled."""

import math
import re
from contextlib import suppress
from itertools import pairwise

from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import UNCALCULATED, CellError, as_text, is_blank, is_placeholder, normalised, quoted
from ridedesk.importing.cells.units import unit_named
from ridedesk.importing.problems import Problem
from ridedesk.importing.tables.detection import repeats_header
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.headers import is_unit
from ridedesk.importing.tables.roles import AMOUNTS, COLLECTIONS, LOCATION, main_field
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, CUSTOMERS, FLEET, ORDERS, PRODUCTS, RATES

Cells = dict[str, object]

_TOTAL_WORD = (
    r"(?:(?:grand|sub|net|page)[ -]?)?totals?|sum|summe|gesamt(?:summe)?|total(?:e| geral| general)"
    r"|ukupno|jumlah|tổng(?: cộng)?"
    r"|итого|合计|average|(?:ยอด|ผล|น้ำหนัก)?รวม(?:ทั้งสิ้น|ทั้งหมด|ยอด|ย่อย|สุทธิ|น้ำหนัก|จำนวน)*|ยอดยก(?:ไป|มา)"
)
_TOTAL = re.compile(rf"\W*(?:{_TOTAL_WORD})(?: (?:weight|kg|orders?|qty|amount))*\W*(?:[ (:]\d[\d,.]*\D*)?")
_GROUP_TOTAL = re.compile(rf"(?:{_TOTAL_WORD})(?: for| of|ตาม\S*)?:? ?(.+)|(.+) (?:{_TOTAL_WORD})")
_REMARK = re.compile(
    r"^\W*(?:notes?|remarks?|หมายเหตุ)(?:\W|$)|^[*#]+(?![\w/-]*\d[\w/-]*$)|\.{4}|_{4}|\b(?:prepared|printed|approved|checked|generated|exported)\b"
    r"|^page \d|end of report|rows? affected|signature|ลงชื่อ|ผู้(?:จัดทำ|อนุมัติ|ตรวจ)|พิมพ์(?:โดย|เมื่อ|วันที่)|^หน้า\W*\d|จบรายงาน"
)
_DEGREES = re.compile(r"^\W*\d|\d[.,]\d")
_NAMES = ("id", "customer", "customer_code", "name", "code")
_WHO = ("customer", "customer_code")
_ONCE_AN_ORDER = (*COLLECTIONS, "cash_to_collect", "holding_cost")
_ORDER_FIELDS = ("id", "date", "note", "needs", "status", "cancelled", "direction", *_ONCE_AN_ORDER)
_DITTOS = frozenset({'"', "''", "”", "“", "〃", "„", "-do-", "ditto"})
_PRODUCT_FIELDS = (
    *AMOUNTS,
    "free_units",
    "product",
    "weight_each",
    "unit",
    "product_code",
    "weight_unit",
    "volume_unit",
)


class Body:
    """Separates a table's data from its other rows.

    `rows` has the filled cells of each row of data, by role. `totals` are the rows that sum others.
    """

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._positions = draft.positions
        self._amounts = {field for field in self._positions if main_field(field) in AMOUNTS}
        self._seen: set[str] = set()
        self._unseen: list[object] = []  # Cells for `_seen`, put off since most lists have no subtotals.
        self._titles = {
            title for row in range(draft.header.start)[:20] if len(title := self._text_without_digits(row)) > 8
        }
        self._has_all_columns = draft.table in (CUSTOMERS, CARRIERS, PRODUCTS) and all(
            column.field in self._positions for column in draft.table.columns_in_use(())
        )
        self.rows: dict[int, Cells] = {}
        self.notes: list[Problem] = []
        self.problems: list[Problem] = []
        self.totals: list[tuple[int, Cells]] = []
        inherited = self._merged_cells()
        for row in draft.body:
            written = draft.cells(row)
            cells = {field: cell for field, at in self._positions.items() if not is_blank(cell := written[at])}
            if row in draft.dropped_rows:
                continue
            if not cells:
                self._check_unread(row)
            elif row not in inherited:
                if self._holds_data(row, cells):
                    self.rows[row] = self._with_dittos_filled(cells)
            elif self._holds_data(row, cells | inherited[row]):
                self.rows[row] = inherited[row] | self._with_dittos_filled(cells)
        if draft.table is ORDERS:
            self._fill_order_lines()
        elif draft.table is RATES:
            self._fill_down("vehicle")
            self._fill_down("province")

    def _fill_down(self, field: str) -> None:
        """Give each row that leaves the field empty the value above it."""
        for above, cells in pairwise(self.rows.values()):
            if field in above:
                cells.setdefault(field, above[field])

    def _check_unread(self, row: int) -> None:
        """Report a row that looks like data, but has nothing in the columns that are read."""
        filled = [cell for cell in self._draft.sheet.rows[row] if not is_placeholder(cell) and cell != 0]
        has_words = any(isinstance(cell, str) and _number(cell) is None for cell in filled)
        labelled = (_TOTAL.fullmatch(text) or _REMARK.search(text) for text in map(normalised, filled))
        if len(filled) >= 3 and has_words and any(map(_number, filled)) and not any(labelled):
            message = tr("This row has nothing in the columns that are read.")
            self.problems.append(self._draft.problem(row, None, message, skipped=True))

    def _merged_cells(self) -> dict[int, Cells]:
        """The values that rows inherit from cells merged downwards. Amounts are left out, so that they count once."""
        inherited: dict[int, Cells] = {}
        draft = self._draft
        for span in draft.sheet.merged:
            role = draft.roles.get(span.left)
            if role and role.field not in self._amounts and span.top in draft.body:
                cell = draft.cell(span.top, span.left)
                for row in range(span.top + 1, min(span.bottom + 1, draft.body.stop)) if not is_blank(cell) else ():
                    inherited.setdefault(row, {})[role.field] = cell
        return inherited

    def _text_without_digits(self, row: int) -> str:
        return re.sub(r"\d", "", "".join(map(as_text, self._draft.sheet.rows[row])))

    def _holds_data(self, row: int, cells: Cells) -> bool:
        """Whether the row is data. A total or a remark is noted, and a line or a repeated header is just ignored."""
        if self._is_surely_data(cells):
            self._unseen.append(cells.get("customer"))
            return True
        draft = self._draft
        texts = [text for column in range(len(draft.headings)) if (text := normalised(draft.cell(row, column)))]
        if all(re.fullmatch(r"[-=_+*:. ]+", text) for text in texts) or repeats_header(draft.sheet, draft.header, row):
            return False
        if all(text in ("0", "-") or text.startswith("#") for text in texts):  # Formulas filled down past the data.
            return UNCALCULATED in cells.values()
        if self._is_total(cells, texts):
            self.totals.append((row, cells))
            self.notes.append(draft.problem(row, None, tr("This row is a total, and is passed over.")))
            return False
        if self._is_remark(row, cells, texts) and not self._heads_a_group(row, cells):
            message = tr("{cell} is taken for a heading or a remark, and is passed over.")
            looks_like_data = len(cells) >= 3 and self._text_without_digits(row) not in self._titles
            report = (
                self.problems if looks_like_data and not _REMARK.search(" ".join(texts).lstrip("*#")) else self.notes
            )
            report.append(draft.problem(row, None, message.format(cell=quoted(texts[0]))))
            return False
        self._seen.update(texts)
        return True

    def _is_surely_data(self, cells: Cells) -> bool:
        """Whether the row needs no more checks: it has a location, and is not a total that sums coordinates too."""
        if self._has_all_columns:
            return True
        has_figure = isinstance(cells.get("latitude"), float)
        if len(cells) <= 2 or not (has_figure or any(_DEGREES.search(str(cells.get(field, ""))) for field in LOCATION)):
            return False
        if not any(_TOTAL.fullmatch(str(cells[field]).strip().lower()) for field in _NAMES if field in cells):
            return True
        amounts = {field: cell for field, cell in cells.items() if field in self._amounts}
        return not (amounts and self._adds_up(amounts))

    def _is_total(self, cells: Cells, texts: list[str]) -> bool:
        names = [normalised(cells[field]) for field in _NAMES if field in cells]
        labels = [text for text in texts if _TOTAL.fullmatch(text) or self._sums_a_group(text, bool(names))]
        if normalised(cells.get("product")) in labels and _TOTAL.fullmatch(normalised(cells["product"])):
            return True
        if labels:  # A customer may be called Total, but then has a number or a code as well.
            others = [name for name in names if name not in labels]
            return not others or (labels[0] == texts[0] and labels[0] != normalised(cells.get("customer")))
        return not names and cells.keys() <= {*self._amounts, "count"} and self._adds_up(cells)

    def _sums_a_group(self, text: str, has_names: bool) -> bool:
        found = _GROUP_TOTAL.fullmatch(text)
        group = (found[1] or found[2]) if found else ""
        while found and self._unseen:
            self._seen.add(normalised(self._unseen.pop()))
        plainly = re.match(r"(?:sub ?total|total (?:for|of)|รวม|ยอดรวม)(?: |ตาม)", text)
        return bool(found and (group in self._seen or plainly or not has_names))

    def _adds_up(self, cells: Cells) -> bool:
        """Whether these amounts are the sum of all the rows above, or of those since the last total."""
        since = self.totals[-1][0] if self.totals else -1
        field = next(iter(cells))
        groups = list(self.rows.values()), [above for row, above in self.rows.items() if row > since]
        return any(group and _is_sum(cells[field], group, field) for group in groups)

    def _is_remark(self, row: int, cells: Cells, texts: list[str]) -> bool:
        figures = [cell for field, cell in cells.items() if field not in _NAMES and _number(cell) is not None]
        if figures:
            return False
        if self._text_without_digits(row) in self._titles or _REMARK.search(texts[0]):
            return True
        if len(texts) > 1 or len(self._positions) < 2:
            return ":" in texts[0] and len(texts) < len(self._positions) / 2 + 1
        follows_data = row - 1 in self.rows or row == self._draft.body.start
        spread = any(span.top == row and span.right > span.left for span in self._draft.sheet.merged[:2000])
        named = cells.keys() & set(_NAMES[1:]) and self._draft.table is not FLEET
        return spread or ":" in texts[0] or not (named and (follows_data or self._draft.table is not ORDERS))

    def _heads_a_group(self, row: int, cells: Cells) -> bool:
        """Whether the row only names a customer, for the rows of goods beneath it that name none."""
        draft, names = self._draft, [self._positions[field] for field in _WHO if field in self._positions]
        below = next((at for at in range(row + 1, min(row + 3, draft.body.stop)) if any(draft.sheet.rows[at])), None)
        if below is None or not cells.keys() & set(_WHO) or not all(is_blank(draft.cell(below, at)) for at in names):
            return False
        has_goods = any(_number(draft.cell(below, self._positions[field])) for field in self._amounts)
        return has_goods and not any(_TOTAL.fullmatch(normalised(cell)) for cell in draft.sheet.rows[below])

    def _fill_order_lines(self) -> None:
        """Copy an order's number, customer and other details down to the product lines that leave them out.

        In a list that names each customer once, a row with a new number is that customer's next order.
        """
        if all("id" in cells and "customer" in cells for cells in self.rows.values()):
            return
        goods = {*_PRODUCT_FIELDS, *self._amounts}
        is_grouped = sum(not cells.keys() & set(_WHO) for cells in self.rows.values()) > 0.3 * len(self.rows)
        groups: list[list[int]] = []
        for row, cells in self.rows.items():
            above = self.rows[groups[-1][0]] if groups else {}
            repeated = {
                field for field in _WHO if "id" in above and "id" not in cells and cells.get(field) == above.get(field)
            }
            is_bare = above.keys() & set(_WHO) and cells.keys() <= {*_ORDER_FIELDS, *goods, *repeated}
            has_product = cells.keys() & {"product", "product_code"}
            is_line = has_product and cells.get("id", above.get("id")) == above.get("id")
            if is_bare and (is_line or (is_grouped and (has_product or not above.keys() & {"id", *goods}))):
                groups[-1].append(row)
            else:
                groups.append([row])
        for first, *lines in (group for group in groups if len(group) > 1):
            head = self.rows[first]
            shared = {key: cell for key, cell in head.items() if key not in (*goods, *_ONCE_AN_ORDER)}
            for row in lines:
                cells = self.rows[row]
                if cells.get("id", shared.get("id")) != shared.get("id"):
                    shared = {key: cell for key, cell in shared.items() if key not in _ORDER_FIELDS or key == "date"}
                    shared |= {key: cells[key] for key in _ORDER_FIELDS if key in cells and key not in _ONCE_AN_ORDER}
                self.rows[row] = shared | cells
            following = [self.rows[row] for row in lines]
            amounts = [field for field in self._amounts if not is_placeholder(head.get(field))]
            is_sum = all(_is_sum(head[field], following, field) for field in amounts)
            if is_sum and not head.keys() & {"product", "product_code"}:
                following[0].update({key: head[key] for key in _ONCE_AN_ORDER if key in head})
                del self.rows[first]

    def _with_dittos_filled(self, cells: Cells) -> Cells:
        if _DITTOS.isdisjoint(cells.values()):
            return cells
        above = next(reversed(self.rows.values()), {})
        return cells | {field: above[field] for field, cell in cells.items() if cell in _DITTOS and field in above}


def _number(cell: object) -> float | None:
    with suppress(CellError):
        number, unit = split_amount(cell)
        return number if not unit or unit_named(unit) or is_unit(unit) else None
    return None


def _is_sum(stated: object, rows: list[Cells], field: str) -> bool:
    total = _number(stated)
    return total is not None and math.isclose(total, sum(_number(row.get(field)) or 0 for row in rows), rel_tol=1e-4)
