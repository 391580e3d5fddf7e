"""How each column is written: its unit, decimal mark, order of day and month, and way of writing times."""

import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from statistics import median
from typing import Any

from ridedesk.importing.cells.dates import month_first_in, parse_date
from ridedesk.importing.cells.numbers import decimal_mark_of, is_ambiguous_number, split_amount
from ridedesk.importing.cells.text import CellError, number_text, quoted
from ridedesk.importing.cells.times import ClockStyle, clock_style_of, is_bare_number, parse_clock
from ridedesk.importing.cells.values import FRACTION
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.fields import NUMERIC, ONCE_AN_ORDER, WHO, column_for, kind_of
from ridedesk.importing.layout import Doubt, Field
from ridedesk.importing.suggest.headings import counted_unit
from ridedesk.importing.suggest.rows import Filled
from ridedesk.importing.suggest.titles import stated_unit
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, ORDERS, PRODUCTS, Kind, Table
from ridedesk.model.formats import clock_text

# The least that the largest weight of a list can well be, and the most that its usual one can.
_LIKELY_KG = {
    (ORDERS, "weight_kg"): (3, 50_000),
    (FLEET, "capacity_kg"): (50, 50_000),
    (PRODUCTS, "weight_kg"): (0, 200),
}
_LARGE_ORDER_M3 = 30
_ROWS_SAMPLED = 300
_THREE_DECIMALS = re.compile(r"[.,]\d{3}")


class ColumnFormats:
    """Completes each field's format from its cells. What the cells prove outranks what was kept from another file."""

    def __init__(
        self, found: FoundTable, table: Table, fields: Mapping[int, Field], rows: Mapping[int, Filled]
    ) -> None:
        self._found, self._table, self._fields, self._rows = found, table, fields, rows
        self._keys = {field.key: at for at, field in fields.items() if not field.given}
        timed = [at for at, field in fields.items() if kind_of(table, field.key) is Kind.CLOCK]
        self._clock, self._clock_in_doubt = clock_style_of(cell for at in timed for cell in self._cells(at))

    def of(self, column: int, is_chosen: bool) -> Field | Doubt:
        """The column's field with its format, or the ways in which it could be meant. A choice made now stands."""
        field, kind = self._fields[column], kind_of(self._table, self._fields[column].key)
        steps = {Kind.CLOCK: [self._date_order, self._clock_style], Kind.DATE: [self._date_order]}.get(
            kind or Kind.TEXT, []
        )
        doubts, chosen = [], {key: value for key, value in vars(field).items() if is_chosen and value not in (None, "")}
        for step in [self._decimal_mark, self._unit, self._whole_order] if kind in NUMERIC else steps:
            result = step(column, field)
            doubts += [result] if isinstance(result, Doubt) else []
            likely: Any = result.candidates[0] if isinstance(result, Doubt) else result
            field = replace(likely, **chosen)
        if not doubts:
            return field
        others = [use for doubt in doubts for use in doubt.candidates[1:]]
        return Doubt((field, *others), " ".join(each.why for each in doubts), any(each.required for each in doubts))

    def _cells(self, column: int) -> list[object]:
        return [cells[column] for cells in self._rows.values() if column in cells]

    def _numbers(self, column: int, field: Field) -> list[float]:
        """A sample of the column's figures, without zeros and those that have a unit beside them."""
        numbers = []
        cells = self._cells(column)
        for cell in cells[:: 1 + len(cells) // _ROWS_SAMPLED]:
            with suppress(CellError):
                number, unit = split_amount(cell, field.decimal_mark or ".")
                numbers += [number] if number and not unit else []
        return numbers

    def _clock_style(self, column: int, field: Field) -> Field | Doubt:
        bare = [cell for cell in set(self._cells(column)) if is_bare_number(cell)] if self._clock_in_doubt else []
        if field.clock or not bare:
            return replace(field, clock=field.clock or (None if self._clock is ClockStyle.CLOCK else self._clock))
        cell = max(bare, key=lambda cell: (split_amount(cell)[0] % 1, str(cell)))
        readings: dict[str, Field] = {}
        for style in (self._clock, *ClockStyle):
            with suppress(CellError):
                readings.setdefault(clock_text(parse_clock(cell, style) or 0), replace(field, clock=style))
        return _two_ways(cell, readings) if readings else field

    def _date_order(self, column: int, field: Field) -> Field | Doubt:
        cells = [cell for cell in set(self._cells(column)) if isinstance(cell, str)]
        month_first, doubtful = month_first_in(sorted(cells))
        if doubtful is not None and field.month_first is not None:
            return field
        if doubtful is not None and kind_of(self._table, field.key) is Kind.DATE:
            orders = (month_first, not month_first)
            return _two_ways(
                doubtful, {str(parse_date(doubtful, each)): replace(field, month_first=each) for each in orders}
            )
        depends = any(_date(cell, True) != _date(cell, False) or _has_large_day(cell) for cell in cells[:_ROWS_SAMPLED])
        return replace(field, month_first=month_first) if depends else field

    def _decimal_mark(self, column: int, field: Field) -> Field | Doubt:
        cells = [cell for cell in self._cells(column) if isinstance(cell, str) and not cell.isdigit()]
        doubtful = next((cell for cell in cells if _THREE_DECIMALS.search(cell) and is_ambiguous_number(cell)), None)
        mark = decimal_mark_of(cells if doubtful else cells[:_ROWS_SAMPLED]) or field.decimal_mark
        if mark or doubtful is None:
            return replace(field, decimal_mark=mark)
        if field.key.startswith(("price", "cash", "fixed")) and "," in doubtful:  # No sum has three decimals.
            return replace(field, decimal_mark=".")
        figures = [
            at
            for at, other in self._fields.items()
            if kind_of(self._table, other.key) in (*NUMERIC, Kind.LATITUDE, Kind.LONGITUDE)
        ]
        mark = decimal_mark_of(row.get(at) for row in list(self._rows.values())[:_ROWS_SAMPLED] for at in figures)
        has_semicolons = self._found.sheet.separator == ";"
        # Coordinates keep their point in any country, so they prove little about 1.250 in a file with semicolons.
        if mark and not (mark == "." and has_semicolons and "." in doubtful):
            return replace(field, decimal_mark=mark)
        marks = ",." if has_semicolons and not mark else ".,"
        return _two_ways(
            doubtful,
            {number_text(split_amount(doubtful, each)[0]): replace(field, decimal_mark=each) for each in marks},
        )

    def _unit(self, column: int, field: Field) -> Field | Doubt:
        own, title, above = column_for(self._table, field.key), self._found.title(column), self._found.titles_above
        if field.unit or own is None:
            return field
        if field.key == "units":
            by_title = counted_unit(
                " ".join(above.split("หน่วย")[1:])
                if field.given[:1] and field.given[0][0] == "product"
                else above * bool(field.given)
            )
            return replace(field, unit=(stated_unit(above) if field.given else counted_unit(title)) or by_title)
        if field.key == "weight_kg" and (unit := stated_unit(above)):
            why = tr("The weights are taken to be in {unit}, as the title above them says.").format(unit=quoted(unit))
            return Doubt((replace(field, unit=unit), replace(field, unit="kg")), why)
        if {"kg": "weight_unit", "m3": "volume_unit"}.get(own.unit) in self._keys or not (
            own.unit or "%" in own.english
        ):
            return field
        numbers = self._numbers(column, field)
        units = self._likely_units(field.key, own.unit, title.lower(), numbers) if numbers else ()
        if not units:
            return field
        unlikely = tr(
            "The heading gives no unit. It is taken as {unit}, though its usual figure, {figure}, is unlikely."
        )
        message = (
            unlikely
            if units[0] == own.unit
            else tr("The heading gives no unit. From a figure like {figure}, it is taken as {unit}.")
        )
        why = message.format(figure=number_text(round(median(numbers), 3)), unit=unit_title(units[0]))
        return Doubt(tuple(replace(field, unit=unit) for unit in units), why, required=own.unit == "kg")

    def _likely_units(self, key: str, own: str, title: str, numbers: list[float]) -> tuple[str, ...]:
        """The units to choose from, the likeliest first, where the figures are unlikely in the column's own."""
        usual, largest = median(numbers), max(numbers)
        if (self._table, key) in _LIKELY_KG:
            least, most = _LIKELY_KG[self._table, key]
            is_small = largest < least and (self._table is FLEET or len(numbers) >= 5)
            return ("kg", "t") if is_small else ("kg", "g") if usual > most else ()
        if key == "volume_m3":
            return ("m3", "l", "ft3") if usual > _LARGE_ORDER_M3 else ()
        if not own:  # 0.05 is how a spreadsheet stores 5%.
            return (FRACTION, "%") if largest < 0.5 else ()
        if own not in ("min", "h") or "hour" in title or "ชั่วโมง" in title:
            return ()
        if own == "h":
            return ("s", "min", "h") if usual > 2880 else ("min", "h") if usual > 48 else ()
        return ("s", "min") if usual >= 180 else ("h", "min") if usual < 1 and largest <= 2 else ()

    def _whole_order(self, column: int, field: Field) -> Field | Doubt:
        """Find a figure that is the whole order's, and is repeated on each of its rows or merged down them."""
        is_sum = field.key in ("weight_kg", "volume_m3", *ONCE_AN_ORDER) and not field.given
        if self._table is not ORDERS or not is_sum or field.whole_order is not None or "id" not in self._keys:
            return field
        if any(
            span.left == column and span.top in self._found.body and span.bottom > span.top
            for span in self._found.sheet.merged
        ):
            return replace(field, whole_order=True)
        number, quantity = self._keys["id"], self._keys.get("units", -1)
        who = next((self._keys[key] for key in WHO if key in self._keys), -1)
        orders = defaultdict(list)
        for cells in self._rows.values():
            if cells.get(column) and number in cells:
                orders[cells[number], cells.get(who)].append(cells)
        several = [rows for rows in orders.values() if len(rows) > 1]
        if not several or any(row[column] != rows[0][column] for rows in several for row in rows):
            return replace(field, whole_order=False) if several else field
        varied = sum(len({row.get(quantity) for row in rows}) > 1 for rows in several)
        is_whole = field.key in ONCE_AN_ORDER or varied >= 2
        outcome = tr("It is counted once.") if is_whole else tr("The rows are added up.")
        why = tr("Each row of an order has the same figure here.") + " " + outcome
        return Doubt(tuple(replace(field, whole_order=each) for each in (is_whole, not is_whole)), why)


def format_title(field: Field, other: Field) -> str:
    """How a field's format differs from another's."""
    if field.unit != other.unit:
        return unit_title(field.unit)
    if field.decimal_mark != other.decimal_mark:
        return "1.234,5" if field.decimal_mark == "," else "1,234.5"
    if field.month_first != other.month_first:
        return tr("month first") if field.month_first else tr("day first")
    if field.whole_order != other.whole_order:
        return tr("once for the whole order") if field.whole_order else tr("for each row")
    styles = {ClockStyle.HOURS: "h", ClockStyle.MINUTES: "min", ClockStyle.SECONDS: "s", ClockStyle.DAYS: "d"}
    return unit_title(styles.get(field.clock or ClockStyle.CLOCK, "08.30"))


def unit_title(unit: str) -> str:
    titles = {"kg": tr("kilograms"), "t": tr("tonnes"), "g": tr("grams"), "l": tr("litres"), "m3": "m³", "ft3": "ft³"}
    titles |= {"s": tr("seconds"), "min": tr("minutes"), "h": tr("hours"), "d": tr("days"), FRACTION: "0.05 = 5%"}
    return titles.get(unit, unit or tr("pieces"))


def _two_ways(cell: object, readings: dict[str, Field]) -> Doubt:
    message = tr("{cell} can be read in two ways. It is taken as {value}, and the rest of the column likewise.")
    return Doubt(tuple(readings.values()), message.format(cell=quoted(cell), value=next(iter(readings))))


def _date(cell: str, month_first: bool) -> object:
    with suppress(CellError):
        return parse_date(cell, month_first)
    return None


def _has_large_day(cell: str) -> bool:
    """Whether the cell starts with a day and a month in figures, one of which shows which is which."""
    found = re.match(r"(\d\d?)[-/.](\d\d?)[-/.]\d", cell)
    return found is not None and max(int(found[1]), int(found[2])) > 12
