"""What each row of a table is: data, a further line of an order, a total or a heading."""

import math
import re
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress

from ridedesk.importing.cells.numbers import decimal_mark_of, split_amount
from ridedesk.importing.cells.text import (
    UNCALCULATED,
    CellError,
    filled,
    is_placeholder,
    normalised,
    number_text,
    quoted,
)
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.fields import AMOUNTS, LINE_FIELDS, LOCATION, OF_ONE_DOCUMENT, ONCE_AN_ORDER, PRODUCT, WHO
from ridedesk.importing.layout import Choices, Field, RowFate, RowKind
from ridedesk.importing.problems import ONCE, Answer, Problem, Question
from ridedesk.importing.reading.rows import filled_rows
from ridedesk.importing.suggest.headings import is_unit
from ridedesk.importing.suggest.tables import repeats_header
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, CUSTOMERS, FLEET, LEGS, ORDERS, PRODUCTS, Table
from ridedesk.model.measures import unit_named

Filled = dict[int, object]  # A row's filled cells in the columns that are read.

_WORD = f"(?:{PATTERNS['total'].pattern})"
_TOTAL = re.compile(rf"\W*{_WORD}(?: (?:weight|kg|orders?|qty|amount))*\W*(?:[ (:]\d[\d,.]*\D*)?")
_GROUP_TOTAL = re.compile(rf"{_WORD}(?: for| of|ตาม\S*)?:? ?(.+)|(.+) {_WORD}")
_DEGREES = re.compile(r"^\W*\d|\d[.,]\d")


class RowSorter:
    """Gives each row its kind, in `kinds`. `data` has the filled cells of the rows that are read."""

    def __init__(
        self, found: FoundTable, table: Table, fields: Mapping[int, Field], chosen: Mapping[int, RowFate]
    ) -> None:
        self._found, self._table, self._fields = found, table, fields
        self._names, self._amounts = self._columns("id", *WHO, "name", "code"), self._columns(*AMOUNTS)
        self._who, self._locations = self._columns(*WHO), self._columns(*LOCATION)
        self._titles = {title for row in range(found.header.start)[:20] if len(title := self._without_digits(row)) > 8}
        has_all = all(self._columns(column.field) for column in table.columns_in_use(()))
        self._has_own_columns = has_all and table in (CUSTOMERS, CARRIERS, PRODUCTS)
        self._seen: set[str] = set()
        self._unseen: list[Filled] = []  # Rows for `_seen`, put off since most lists have no subtotals.
        self._totals: dict[int, Filled] = {}
        self._doubtful: list[Problem] = []
        self.kinds: dict[int, RowKind] = {}
        self.data: dict[int, Filled] = {}
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        columns = [(at, at) for at in fields]
        for row, written in zip(found.body, filled_rows(found, fields), strict=True):
            cells = filled(written, columns)
            self.kinds[row] = kind = chosen[row].kind if row in chosen else self._kind(row, cells)
            if kind in (RowKind.DATA, RowKind.CONTINUATION):
                self.data[row] = cells
        if table is ORDERS:
            self._find_unlabelled_totals(chosen)
            self._find_continuations()
            self._check_totals()
        self._ask_about_doubtful()

    def _columns(self, *keys: str) -> list[int]:
        return [at for key in keys for at, field in self._fields.items() if field.key == key]

    def _without_digits(self, row: int) -> str:
        return re.sub(r"\d", "", "".join(self._found.sheet.texts(row)))

    def _kind(self, row: int, cells: Filled) -> RowKind:
        found = self._found
        if row in found.heading_rows:
            return RowKind.HEADING
        is_leg = self._table is LEGS and cells.keys() >= {*self._columns("start", "end")} and len(cells) > 1
        if self._is_surely_data(cells) or (is_leg and not repeats_header(found.sheet, found.header, row)):
            self._unseen.append(cells)
            return RowKind.DATA
        texts = list(filter(None, map(normalised, found.sheet.rows[row])))
        if all(text in ("0", "-") or text.startswith("#") for text in texts):  # Formulas filled down past the data.
            return RowKind.DATA if UNCALCULATED in cells.values() else RowKind.BLANK
        if all(re.fullmatch(r"[-=_+*:. ]+", text) for text in texts) or repeats_header(found.sheet, found.header, row):
            return RowKind.HEADING
        if self._is_total(cells, texts):
            self._totals[row] = cells
            self.notes.append(found.problem(row, None, tr("This row is a total, and is passed over.")))
            return RowKind.TOTAL
        if not cells or (self._is_remark(row, cells, texts) and not self._heads_a_group(row, cells)):
            self._report_remark(row, cells, texts)
            return RowKind.HEADING
        self._seen.update(texts)
        return RowKind.DATA

    def _is_surely_data(self, cells: Filled) -> bool:
        """Whether the row needs no more checks: it has a location or all the columns, and is not a total of those."""
        is_placed = False
        for at in self._locations if len(cells) > 2 else ():
            is_placed = is_placed or isinstance(cell := cells.get(at, ""), float) or bool(_DEGREES.search(str(cell)))
        for at in self._names:
            if at in cells and _TOTAL.fullmatch(str(cells[at]).strip().lower()) and self._adds_up(cells):
                return False
        return is_placed or (bool(cells) and self._has_own_columns)

    def _is_total(self, cells: Filled, texts: list[str]) -> bool:
        names = [normalised(cells[at]) for at in self._names if at in cells]
        labels = [text for text in texts if _TOTAL.fullmatch(text) or self._sums_a_group(text, bool(names))]
        if not labels:
            return not names and cells.keys() <= {*self._amounts, *self._columns("count")} and self._adds_up(cells)
        # A customer or a product may be called Total, but then the row has a number or another name as well.
        is_first = labels[0] == texts[0] and all(labels[0] != normalised(cells.get(at)) for at in self._who[:1])
        in_products = any(normalised(cells.get(at)) in labels for at in self._columns("product"))
        return set(names) <= set(labels) or is_first or (in_products and self._adds_up(cells))

    def _sums_a_group(self, text: str, has_names: bool) -> bool:
        found = _GROUP_TOTAL.fullmatch(text)
        while found and self._unseen:
            self._seen.update(map(normalised, self._unseen.pop().values()))
        plainly = re.match(r"(?:sub ?total|total (?:for|of)|รวม|ยอดรวม)(?: |ตาม)", text)
        is_seen = found and not self._seen.isdisjoint((found[1] or found[2], text.rpartition(" ")[0]))
        return bool(found and (is_seen or plainly or not has_names))

    def _adds_up(self, cells: Filled) -> bool:
        """Whether the row's first amount is the sum of all the rows above, or of those since the last total."""
        at = next((at for at in (*self._amounts, *self._columns("count")) if at in cells), None)
        since = max(self._totals, default=-1)
        groups = list(self.data.values()), [above for row, above in self.data.items() if row > since]
        return at is not None and any(group and _is_sum(cells[at], group, at) for group in groups)

    def _is_remark(self, row: int, cells: Filled, texts: list[str]) -> bool:
        if any(_number(cell) is not None for at, cell in cells.items() if at not in self._names):
            return False
        if self._without_digits(row) in self._titles or PATTERNS["remark"].search(texts[0]):
            return True
        if len(texts) > 1 or len(self._fields) < 2:
            return ":" in texts[0] and len(texts) < len(self._fields) / 2 + 1
        follows_data = row - 1 in self.data or row == self._found.body.start
        spread = any(span.top == row and span.right > span.left for span in self._found.sheet.merged[:2000])
        named = self._table is not FLEET and not cells.keys().isdisjoint(self._columns(*WHO, "name", "code"))
        return spread or ":" in texts[0] or not (named and (follows_data or self._table is not ORDERS))

    def _heads_a_group(self, row: int, cells: Filled) -> bool:
        """Whether the row only names a customer, for the rows of goods beneath it that name none."""
        sheet = self._found.sheet
        below = next((at for at in range(row + 1, min(row + 3, self._found.body.stop)) if any(sheet.rows[at])), None)
        if below is None or cells.keys().isdisjoint(self._who) or not set(self._who).isdisjoint(sheet.filled(below)):
            return False
        has_goods = any(_number(sheet.cell(below, at)) for at in self._amounts)
        return has_goods and not any(_TOTAL.fullmatch(normalised(cell)) for cell in sheet.rows[below])

    def _report_remark(self, row: int, cells: Filled, texts: list[str]) -> None:
        """Note a row that is passed over. One with a figure or several fields that nothing explains is a doubt."""
        whole = " ".join(texts).lstrip("*#")
        is_explained = self._without_digits(row) in self._titles or PATTERNS["remark"].search(whole)
        has_figure = len(texts) > 2 and any(map(_number, texts[1:]))
        message = tr("{cell} is taken for a heading or a remark, and is passed over.").format(cell=quoted(texts[0]))
        if re.search("cancel|ยกเลิก", " ".join(texts)):
            self.problems.append(self._found.problem(row, None, message))
        elif is_explained or not (has_figure or len(cells) >= 3):
            self.notes.append(self._found.problem(row, None, message))
        elif cells:
            self._doubtful.append(self._found.problem(row, None, message))
        else:
            message = tr("This row has nothing in the columns that are read.")
            self.problems.append(self._found.problem(row, None, message, skipped=True))

    def _find_unlabelled_totals(self, chosen: Mapping[int, RowFate]) -> None:
        """Doubt a row that has the sum of its order's other rows and no product, or the sum of all and no name."""
        products, rows, start = self._columns(*PRODUCT), list(self.data), 0
        for index, row in enumerate(rows if products else ()):
            cells, first = self.data[row], self.data[rows[start]]
            start = start if all(cells.get(at, first.get(at)) == first.get(at) for at in self._names) else index
            is_last = row == rows[-1] and index > 2 and cells.keys().isdisjoint(self._names)
            if row in chosen or not (is_last or (index - start > 1 and cells.keys().isdisjoint(products))):
                continue
            above = [self.data[at] for at in rows[0 if is_last else start : index] if self.kinds[at] is RowKind.DATA]
            if any(_is_sum(cells[at], above, at) for at in self._amounts if cells.get(at)):
                self.kinds[row] = RowKind.TOTAL
                self._doubtful.append(self._found.problem(row, None, tr("This row is a total, and is passed over.")))
        self.data = {row: cells for row, cells in self.data.items() if self.kinds[row] is not RowKind.TOTAL}

    def _ask_about_doubtful(self) -> None:
        rows = [(problem.row or 0) - 1 for problem in self._doubtful]
        labels = {RowKind.HEADING: tr("Pass them over"), RowKind.DATA: tr("Import them")}
        answers = [Answer(kind.name, labels[kind], Choices(rows=dict.fromkeys(rows, RowFate(kind)))) for kind in labels]
        question = Question(ONCE + "remarks", tr("Are these rows only remarks or totals?"), tuple(answers))
        self.problems += [problem.asking(question) for problem in self._doubtful]

    def _find_continuations(self) -> None:
        """Mark the product lines that leave out their order's number, customer and other details.

        In a list that names each customer once, a row with a new number is that customer's next order.
        """
        number, who = next(iter(self._columns("id")), -1), set(self._who)
        goods, products = set(self._columns(*LINE_FIELDS)), set(self._columns(*PRODUCT))
        unnamed = sum(who.isdisjoint(cells) for cells in self.data.values())
        if not unnamed and (number < 0 or all(number in cells for cells in self.data.values())):
            return
        own = {*goods, *self._columns("date", *OF_ONE_DOCUMENT, *ONCE_AN_ORDER)}
        groups: list[list[int]] = []
        for row, cells in self.data.items():
            head = self.data[groups[-1][0]] if groups else {}
            repeated = {at for at in who if number in head and number not in cells and cells.get(at) == head.get(at)}
            is_bare = not who.isdisjoint(head) and cells.keys() <= own | repeated
            has_product = not products.isdisjoint(cells)
            is_line = has_product and cells.get(number, head.get(number)) == head.get(number)
            is_grouped = unnamed > 0.3 * len(self.data) and (has_product or not head.keys() & {number, *goods})
            if is_bare and (is_line or is_grouped):
                groups[-1].append(row)
            else:
                groups.append([row])
        for first, *lines in (group for group in groups if len(group) > 1):
            self.kinds |= dict.fromkeys(lines, RowKind.CONTINUATION)
            head, following = self.data[first], [self.data[row] for row in lines]
            stated = [at for at in self._amounts if not is_placeholder(head.get(at))]
            if products.isdisjoint(head) and all(self._is_of_group(head[at], following, at) for at in stated):
                self.kinds[first] = RowKind.GROUP

    def _is_of_group(self, stated: object, lines: list[Filled], column: int) -> bool:
        is_only_there = self._fields[column].key != "units" and not any(column in cells for cells in lines)
        return is_only_there or _is_sum(stated, lines, column)

    def _check_totals(self) -> None:
        """Report a column whose rows add up to none of its totals, nor to the sum of its subtotals."""
        rows = [cells for row, cells in self.data.items() if self._totals and self.kinds[row] is not RowKind.GROUP]
        for at in self._amounts if rows else ():
            mark = decimal_mark_of(cells.get(at) for cells in rows) or "."
            figures = {row: _number(cells.get(at), mark) for row, cells in self._totals.items()}
            stated = {row: figure for row, figure in figures.items() if figure is not None}
            found = _sum(rows, at, mark) or _sum(self.data.values(), at, mark)
            totals = (*stated.values(), sum(stated.values()))
            if stated and not any(abs(total - found) <= 0.5 + found / 1000 for total in totals):
                message = tr("The file's total is {stated}, but its rows add up to {found}.")
                text = message.format(stated=number_text(stated[max(stated)]), found=number_text(round(found, 3)))
                self.problems.append(self._found.problem(max(stated), at, text))


def _number(cell: object, decimal_mark: str = ".") -> float | None:
    with suppress(CellError):
        number, unit = split_amount(cell, decimal_mark)
        return number if not unit or unit_named(unit) or is_unit(unit) else None
    return None


def _sum(rows: Iterable[Filled], column: int, decimal_mark: str = ".") -> float:
    return sum(_number(cells.get(column), decimal_mark) or 0 for cells in rows)


def _is_sum(stated: object, rows: Collection[Filled], column: int) -> bool:
    total = _number(stated)
    return total is not None and math.isclose(total, _sum(rows, column), rel_tol=1e-4)
