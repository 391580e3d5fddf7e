"""How each column is written: its unit, decimal mark, order of day and month, and way of writing times."""

import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from statistics import median
from typing import Any

from ridedesk.importing.cells.dates import month_first_in, parse_date
from ridedesk.importing.cells.numbers import decimal_mark_of, is_ambiguous_number, split_amount
from ridedesk.importing.cells.text import CellError, number_text, quoted, try_parse
from ridedesk.importing.cells.times import ClockStyle, clock_style_of, is_bare_number, parse_clock
from ridedesk.importing.cells.values import FRACTION
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.fields import NUMERIC, ONCE_AN_ORDER, PRODUCT, WHO, column_for, kind_of
from ridedesk.importing.layout import Doubt, Field
from ridedesk.importing.suggest.headings import counted_unit
from ridedesk.importing.suggest.rows import Filled
from ridedesk.importing.suggest.titles import stated_unit
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, INVOICES, ORDERS, PRODUCTS, RATES, Kind, Table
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

    def of(self, column: int, is_chosen: bool, is_confirmed: bool) -> Field | Doubt:
        """The column's field with its format, or the ways in which it could be meant. A choice made now stands."""
        field, kind = self._fields[column], kind_of(self._table, self._fields[column].key)
        chosen = {key: value for key, value in vars(field).items() if is_chosen and value not in (None, "")}
        steps = [self._decimal_mark, self._unit, self._whole_order] if kind in NUMERIC else [self._fills_down]
        steps += [self._date_order] * (kind in (Kind.DATE, Kind.CLOCK)) + [self._clock_style] * (kind is Kind.CLOCK)
        doubts, field = [], self._with_title_unit(column, field)
        if field.unit != self._fields[column].unit and field.key == "weight_kg" and not is_confirmed:
            why = tr("The weights are taken to be in {unit}, as the title above them says.")
            doubts.append(Doubt((field, replace(field, unit="kg")), why.format(unit=quoted(field.unit))))
        for step in steps:
            result = step(column, replace(field, **chosen))
            doubts += [result] if isinstance(result, Doubt) else []
            likely: Any = result.candidates[0] if isinstance(result, Doubt) else result
            field = replace(likely, **chosen)
        candidates = field, *(use for doubt in doubts for use in doubt.candidates[1:])
        why, required = " ".join(each.why for each in doubts), any(each.required for each in doubts)
        return Doubt(candidates, why, required) if doubts else field

    def _with_title_unit(self, column: int, field: Field) -> Field:
        """The field in the unit that its heading counts, or else that the title above the table gives."""
        above, is_count = self._found.titles_above, field.key == "units"
        if field.unit or not (is_count or field.key == "weight_kg"):
            return field
        if is_count and not field.given:
            return replace(field, unit=counted_unit(self._found.title(column)))
        named = above if "product" not in dict(field.given) else above.partition("หน่วย")[2]
        return replace(field, unit=stated_unit(above) or counted_unit(named) * is_count)

    def _fills_down(self, column: int, field: Field) -> Field | Doubt:
        """Find a truck, a province, a route or a date that is written once, for all the rows beneath it."""
        if field.key in {RATES: ("vehicle", "province"), INVOICES: ("date",)}.get(self._table, ()) and not field.given:
            return replace(field, fills_down=True)
        cells = self._cells(column) if field.key in ("date", "route") and field.fills_down is None else []
        if len(set(cells)) < 2 or len(cells) > 0.7 * len(self._rows) or len(cells) > 1.5 * len(set(cells)):
            return field
        why = tr("Each date is written once. It is taken for the rows beneath it too.")
        why = why if field.key == "date" else tr("Each route is written once. It is taken for the rows beneath it too.")
        return Doubt(tuple(replace(field, fills_down=each) for each in (True, False)), why)

    def _cells(self, column: int) -> list[object]:
        return [cells[column] for cells in self._rows.values() if column in cells]

    def _numbers(self, column: int, field: Field) -> list[float]:
        """A sample of the column's figures, without zeros and those that have a unit beside them."""
        cells, mark = self._cells(column), field.decimal_mark or "."
        amounts = (try_parse(split_amount, cell, mark) for cell in cells[:: 1 + len(cells) // _ROWS_SAMPLED])
        return [number for number, unit in filter(None, amounts) if number and not unit]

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
            readings = {str(parse_date(doubtful, each)): replace(field, month_first=each) for each in orders}
            return _two_ways(doubtful, readings)
        depends = any(re.match(r"\d\d?[-/.]\d\d?\b", cell) for cell in cells if "/" in cell or len(cell) > 7)
        return replace(field, month_first=month_first) if depends else field

    def _decimal_mark(self, column: int, field: Field) -> Field | Doubt:
        cells = [cell for cell in self._cells(column) if isinstance(cell, str) and not cell.isdigit()]
        doubtful = next((cell for cell in cells if _THREE_DECIMALS.search(cell) and is_ambiguous_number(cell)), None)
        mark = decimal_mark_of(cells if doubtful else cells[:_ROWS_SAMPLED]) or field.decimal_mark
        if mark or doubtful is None:
            return replace(field, decimal_mark=mark)
        if field.key.startswith(("price", "cash", "fixed", "amount")) and "," in doubtful:  # No sum has three decimals.
            return replace(field, decimal_mark=".")
        kinds = (*NUMERIC, Kind.LATITUDE, Kind.LONGITUDE)
        figures = [at for at, other in self._fields.items() if kind_of(self._table, other.key) in kinds]
        mark = decimal_mark_of(row.get(at) for row in list(self._rows.values())[:_ROWS_SAMPLED] for at in figures)
        has_semicolons = self._found.sheet.separator == ";"
        # Coordinates keep their point in any country, so they prove little about 1.250 in a file with semicolons.
        if mark and not (mark == "." and has_semicolons and "." in doubtful):
            return replace(field, decimal_mark=mark)
        marks = ",." if has_semicolons and not mark else ".,"
        readings = {number_text(split_amount(doubtful, each)[0]): replace(field, decimal_mark=each) for each in marks}
        return _two_ways(doubtful, readings)

    def _unit(self, column: int, field: Field) -> Field | Doubt:
        own = column_for(self._table, field.key)
        has_unit = field.unit or (own and {"kg": "weight_unit", "m3": "volume_unit"}.get(own.unit) in self._keys)
        if has_unit or not own or not (own.unit or field.key == "fuel_surcharge"):
            return field
        numbers, title = self._numbers(column, field), self._found.title(column).lower()
        if not (units := self._likely_units(field.key, own.unit, title, numbers) if numbers else ()):
            return field
        message = tr("The heading gives no unit. From a figure like {figure}, it is taken as {unit}.")
        if units[0] == own.unit:
            message = tr("The heading gives no unit. It is taken as {unit}, though {figure} is then unlikely.")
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
        """Find a figure that is the whole order's: merged down its rows, repeated on each, or only on the first."""
        if self._table is not ORDERS or field.key not in ("weight_kg", "volume_m3", *ONCE_AN_ORDER) or field.given:
            return field
        figures = [[cells.get(column) or None for cells in rows] for rows in self._orders_of_several_rows]
        figures, quantity = [own for own in figures if any(own)], self._keys.get("units", -1)
        merged = (span for span in self._found.sheet.merged if span.left == column)
        if any(self._found.body.start <= span.top < span.bottom for span in merged):
            return replace(field, whole_order=True)
        if any(len(set(own) - {None}) > 1 for own in figures):
            return replace(field, whole_order=False)
        if not figures or field.whole_order is not None:
            return field
        is_once, title = field.key in ONCE_AN_ORDER, self._found.title(column)
        if all(own[0] and not any(own[1:]) for own in figures):
            is_whole = bool(re.search("total|gross|รวม", title.lower()))
            if is_once or not (is_whole or len(figures) > 2):
                return field
        elif all(own.count(None) == len(own) - 1 for own in figures):
            return field
        else:
            varied = sum(len({cells.get(quantity) for cells in rows}) > 1 for rows in self._orders_of_several_rows)
            is_whole = is_once or varied >= 2 or bool(varied and re.search("total|รวม", title.lower()))
            if not (is_once or varied or quantity < 0):
                return field
        why = tr("No order has two different figures here.") + " "
        why += tr("The figure is taken for the whole order's.") if is_whole else tr("Each is taken for its own row's.")
        return Doubt(tuple(replace(field, whole_order=each) for each in (is_whole, not is_whole)), why)

    @cached_property
    def _orders_of_several_rows(self) -> list[list[Filled]]:
        """The rows that share a number, or a customer where they name products. A row that has neither goes on."""
        has_lines = not self._keys.keys().isdisjoint(("id", *PRODUCT))
        columns = [self._keys[key] for key in ("id", *WHO, "date") if key in self._keys and has_lines]
        orders, key = defaultdict(list), None
        for cells in self._rows.values() if columns else ():
            key = tuple(map(cells.get, columns)) if columns[0] in cells else key
            orders[key].append(cells)
        return [rows for rows in orders.values() if len(rows) > 1]


def format_title(field: Field, other: Field) -> str:
    """How a field's format differs from another's."""
    if field.unit != other.unit:
        return unit_title(field.unit)
    if field.decimal_mark != other.decimal_mark:
        return "1.234,5" if field.decimal_mark == "," else "1,234.5"
    if field.month_first != other.month_first:
        return tr("month first") if field.month_first else tr("day first")
    if field.fills_down != other.fills_down:
        return tr("also for the rows beneath") if field.fills_down else tr("for its own row")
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
