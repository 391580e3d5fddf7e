"""Working out each order's amounts: from a grid's columns, a weight for each unit, or words."""

import datetime
import re
from contextlib import suppress
from dataclasses import replace
from operator import itemgetter
from typing import Any

from ridedesk.importing.cells.lines import parse_lines
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import CellError, is_placeholder, normalised
from ridedesk.importing.cells.units import unit_named
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.body import Cells
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.grids import heading_date, heading_weekday, without_unit
from ridedesk.importing.tables.headers import counted_unit, is_header, is_outstanding, names_product
from ridedesk.importing.tables.roles import AMOUNTS, COLLECTIONS, main_field
from ridedesk.importing.tables.vocabulary import COLLECT_PATTERN
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.products import KILOGRAMS
from ridedesk.model.records import OrderLine


class AmountReader:
    """Completes the amounts of one table's orders, and reports those that are missing."""

    def __init__(self, draft: Draft, rows: dict[int, Cells], problems: list[Problem]) -> None:
        self._draft, self._problems = draft, problems
        positions = draft.positions if draft.table is ORDERS else {}
        self._fields = [name for name in positions if main_field(name) in (*AMOUNTS, "lines")]
        parts = {
            name: at
            for name, at in sorted(positions.items(), key=itemgetter(1))
            if name != main_field(name) and name in self._fields
        }
        self._across = self._values_in_headings(parts)
        self._products = {name: self._line(name, at) for name, at in parts.items() if name not in self._across}
        self._unit = counted_unit(draft.title(positions["units"])) if "units" in positions else ""
        self._is_outstanding = "units" in positions and is_outstanding(draft.title(positions["units"]))
        self._weight_is_usual = sum("weight_kg" in cells for cells in rows.values()) > 0.7 * len(rows)
        self._empty: list[Entry] = []

    def read(self, entry: Entry, cells: Cells) -> list[Entry]:
        """The row's orders: one, or in a grid one for each date or customer that has a quantity."""
        if self._across:
            return self._for_each_heading(entry, cells)
        if self._products:
            self._add_products(entry.values)
        if "lines" in cells and not self._read_lines(entry, cells["lines"]):
            return [entry]
        _weigh(entry.values, cells, self._unit)
        if self._is_outstanding and not entry.values["units"]:
            self._problems.append(entry.skip(("units",), tr("Nothing of this order is left to deliver.")))
            return [entry]
        if "direction" in cells and re.fullmatch(COLLECT_PATTERN, normalised(cells["direction"])):
            _turn_into_collection(entry.values)
        if any(map(entry.values.get, COLLECTIONS)):
            return [entry]
        if self._products and not any(entry.values.get(name) for name in AMOUNTS):
            self._empty.append(entry)
            return []
        if self._fields and all(map(is_placeholder, map(cells.get, self._fields))):
            message = tr("No amount is given, so the order takes no room on a truck.")
            self._problems.append(entry.problem(AMOUNTS, message))
        elif self._weight_is_usual and is_placeholder(cells.get("weight_kg")) and not entry.values["weight_kg"]:
            self._problems.append(entry.problem(AMOUNTS, tr("No weight is given, though most other rows have one.")))
        return [entry]

    def finish(self) -> None:
        if self._empty:
            one = tr("This row has no quantity in any column, so it gives no order.")
            many = tr("{n} rows, from this one on, have no quantity in any column, so they give no order.")
            self._problems.append(self._draft.problem(self._empty[0].row, None, plural(len(self._empty), one, many)))

    def _values_in_headings(self, parts: dict[str, int]) -> dict[str, dict[str, object]]:
        """What the heading of each column of quantities says of its orders: their customer or their date."""
        draft = self._draft
        if draft.has_customers_across:
            return {name: {"customer": draft.own_title(at)} for name, at in parts.items()}
        dates = {name: date for name, at in parts.items() if (date := heading_date(draft.headings[at]))}
        days = {name: day for name, at in parts.items() if (day := heading_weekday(draft.headings[at])) is not None}
        if len(days) > 1 and not dates:
            first = draft.stated_date or datetime.date.today() + datetime.timedelta(days=1)
            dates = {name: first + datetime.timedelta(days=(day - first.weekday()) % 7) for name, day in days.items()}
            message = tr("The weekdays are taken as the seven days from {date}.").format(date=first)
            self._problems += [] if draft.stated_date else [draft.problem(None, parts[next(iter(days))], message)]
        return {name: {"date": date} for name, date in dates.items()}

    def _line(self, field: str, column: int) -> OrderLine:
        """A line, with no quantity yet, for the product that heads a column."""
        whole, own = " ".join(self._draft.title(column).split()), self._draft.own_title(column)
        name = whole if own.isdigit() or names_product(whole.removesuffix(own)) else own
        if name != own and is_header(own) and not names_product(own):  # "Quantity", under the product's name.
            name = whole.removesuffix(own).strip()
        unit = counted_unit(whole) or counted_unit(" ".join(self._draft.titles_above.split("หน่วย")[1:]))
        return OrderLine(without_unit(name), 0, KILOGRAMS if main_field(field) == "weight_kg" else unit)

    def _add_products(self, values: dict[str, Any]) -> None:
        lines = []
        for name, line in self._products.items():
            amount, quantity = main_field(name), values.pop(name)
            values[amount] = round(values.get(amount, 0) + quantity, 6)
            if quantity and amount != "volume_m3":
                lines.append(line._replace(quantity=quantity))
        _store_lines(values, lines)

    def _read_lines(self, entry: Entry, cell: object) -> bool:
        """Read products from one cell. They give the amounts too, unless those have columns."""
        try:
            lines = [_by_weight(line) for line in parse_lines(cell)]
        except CellError as error:
            report = entry.skip if self._fields == ["lines"] else entry.problem
            self._problems.append(report(("lines",), str(error)))
            return not entry.skipped
        entry.values.setdefault("weight_kg", round(sum(line.quantity for line in lines if line.unit == KILOGRAMS), 6))
        entry.values.setdefault("units", round(sum(line.quantity for line in lines if line.unit != KILOGRAMS), 6))
        _store_lines(entry.values, lines)
        return True

    def _for_each_heading(self, entry: Entry, cells: Cells) -> list[Entry]:
        quantities = {name: entry.values.pop(name) for name in self._across}
        if self._products:
            self._add_products(entry.values)
        entries = []
        for name, quantity in quantities.items():
            if quantity:
                values = entry.values | self._across[name] | {main_field(name): quantity}
                _weigh(values, {"unit": self._draft.stated_unit} | cells, counted_unit(self._draft.titles_above))
                entries.append(replace(entry, values=values))
        self._empty += [] if entries else [entry]
        return entries


def _store_lines(values: dict[str, Any], lines: list[OrderLine]) -> None:
    values["lines"] = tuple(lines)
    units = {line.unit for line in lines} - {KILOGRAMS}
    if len(units) == 1 and not values.get("unit"):
        values["unit"] = units.pop()


def _turn_into_collection(values: dict[str, Any]) -> None:
    for amount, collection in zip(AMOUNTS, COLLECTIONS, strict=True):
        if values.get(amount):
            values[collection], values[amount] = values.get(collection, 0) + values[amount], 0.0
    values.pop("lines", None)


def _by_weight(line: OrderLine) -> OrderLine:
    unit = unit_named(normalised(line.unit))
    is_weight = unit is not None and unit.measure == "weight"
    return OrderLine(line.product, line.quantity * unit.size, KILOGRAMS) if unit and is_weight else line


def _weigh(values: dict[str, Any], cells: Cells, usual_unit: str) -> None:
    """Work out a weight from the quantity, and name the unit that the quantity counts."""
    if free := values.pop("free_units", 0):
        values["units"] = values.get("units", 0) + free
    each = values.pop("weight_each", None)
    unit = unit_named(normalised(cells["unit"])) if "unit" in cells else None
    if unit and unit.measure == "weight" and "units" in values:
        values["weight_kg"] = values.get("weight_kg") or round(values["units"] * unit.size, 6)
        values["units"], values["unit"] = 0.0, ""
    elif each is not None and not values.get("weight_kg"):
        values["weight_kg"] = round(each * values.get("units", 1), 6)
    written = cells.get("units")
    if (usual_unit or isinstance(written, str)) and values.get("units") and not values.get("unit"):
        with suppress(CellError):
            beside = split_amount(written)[1] if isinstance(written, str) and not written[-1].isdigit() else ""
            values |= {"unit": beside or usual_unit} if beside or usual_unit else {}
