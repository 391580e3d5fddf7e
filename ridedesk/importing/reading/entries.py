"""Parsing a table's rows into field values, and reporting every cell that cannot be read."""

import datetime
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.text import CellError, as_text, is_blank, is_placeholder
from ridedesk.importing.cells.values import parse_yes_or_no
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import (
    AMOUNTS,
    COLLECTIONS,
    GOODS,
    LINE_FIELDS,
    LOCATION,
    WHO,
    WINDOWS,
    joined_code,
    name_fields,
)
from ridedesk.importing.layout import Status
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.columns import parser
from ridedesk.importing.reading.entry import Entry
from ridedesk.importing.reading.hours import close_days, close_hours, read_hours
from ridedesk.importing.reading.lines import store_lines, turn_into_collection
from ridedesk.importing.reading.places import PlaceReader
from ridedesk.importing.reading.rates import complete_rate
from ridedesk.importing.reading.rows import Cells, data_rows
from ridedesk.language import tr
from ridedesk.model.columns import BANS, FLEET, FUEL_PRICES, ORDERS, PRODUCTS, RATES, STANDING, STOCK, Table
from ridedesk.model.records import Extra, name_key


class EntryReader:
    """Parses all the rows of one table into `entries` and `problems`."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._table, fields = draft, draft.table, draft.layout.fields
        self._parsers = {at: parser(self._table, field) for at, field in fields.items()}
        self._plain = {field.key: at for at, field in fields.items() if not field.given}
        self._grid = [(at, field) for at, field in fields.items() if field.given]
        stored = {column.field for column in self._table.columns} | {*WINDOWS, *LINE_FIELDS * (self._table is ORDERS)}
        self._read = [(key, at, self._parsers[at]) for key, at in self._plain.items() if key in stored - {*LOCATION}]
        self._texts = [key for key in self._plain if key not in stored]
        self._line_fields = [key for key in self._plain if key in LINE_FIELDS]
        self._grid_has_goods = any(field.key in GOODS for _, field in self._grid)
        self._heading_unit = fields[self._plain["units"]].unit if "units" in self._plain else ""
        self._totals = [key for key in ("weight_kg", "volume_m3") if key in self._plain]
        widths = Counter(map(len, filter(any, draft.sheet.rows[draft.body.start : draft.body.stop])))
        self._usual_width = max(widths, key=widths.__getitem__, default=0)
        self._places = PlaceReader(draft)
        self.problems: list[Problem] = []
        self.entries = [entry for row in data_rows(draft) for entry in self._entries(*row)]

    def _entries(self, row: int, status: Status, cells: Cells, written: list[object]) -> list[Entry]:
        """The row as an entry. In a grid, it may be several, or none."""
        entry = Entry(self._draft, row)
        if status in (Status.LEFT_OUT, Status.CANCELLED):
            entry.values = {key: as_text(cells.get(key)) for key in ("id", "customer", "name")}
            entry.skipped, entry.cancelled = True, status is Status.CANCELLED
            return [entry]
        if self._draft.sheet.separator:
            self._check_width(entry)
        values, cells = entry.values, _with_units(cells) if "weight_unit" in cells or "volume_unit" in cells else cells
        for key, at, parse in self._read:
            try:
                values[key] = parse(cells.get(key))
            except CellError as error:
                self._report_cell(entry, key, at, error)
        read_hours(entry, cells, self.problems)
        self._places.read(entry, cells)
        if self._texts:
            entry.texts = {key: as_text(cells[key]) for key in self._texts if not is_placeholder(cells.get(key))}
            self._use_texts(entry)
        grid = self._read_grid(entry, written) if self._grid else {}
        if self._table is ORDERS:
            return self._orders(entry, status, cells, written, grid)
        is_grid = any(field.key != "delivery_days" for _, field in self._grid) and not entry.skipped
        entries = [replace(entry, values=values | own) for own in grid.values()] if is_grid else [entry]
        return [complete_rate(each, self.problems) for each in entries] if self._table is RATES else entries

    def _read_grid(self, entry: Entry, written: list[object]) -> dict[object, dict[str, Any]]:
        """The values under each of a grid's headings, with what that heading gives. Marks of weekdays are stored."""
        groups: dict[object, dict[str, Any]] = defaultdict(dict)
        days = []
        for at, field in self._grid:
            try:
                value = self._parsers[at](written[at])
            except CellError as error:
                self._report_cell(entry, "" if self._table in (RATES, STOCK) else field.key, at, error)
                continue
            if field.key == "delivery_days":
                days += [dict(field.given)["day"]] * value
                entry.values["delivery_days"] = tuple(sorted(days)) if len(days) < 7 else ()
            elif value[0] if field.key in ("units", "price") else value:
                unit = {"heading_unit": field.unit} if field.key == "units" else {}
                given = dict(field.given)
                groups[field.given if "line" in given else at] |= given | {field.key: value} | unit
        return groups

    def _orders(
        self, entry: Entry, status: Status, cells: Cells, written: list[object], grid: dict[object, dict[str, Any]]
    ) -> list[Entry]:
        """The row's orders: one, or in a grid one for each date or customer that has a quantity."""
        values, fields = entry.values, self._draft.layout.fields
        self._read_date(entry, cells)
        own = {key: values.pop(key) for key in self._line_fields if key in values}
        if entry.skipped:
            return [entry]
        if titles := self._draft.extra_titles:
            values["extras"] = tuple(Extra(titles[at], text) for at in titles if (text := as_text(written[at])))
        own["heading_unit"] = self._heading_unit
        for key in self._totals:
            if key in own and fields[self._plain[key]].whole_order:
                entry.totals |= {key: amount} if (amount := own.pop(key)) else {}
            elif f"whole_{key}" in cells:
                with suppress(CellError):
                    entry.totals[key] = self._parsers[self._plain[key]](cells[f"whole_{key}"])
        apart: dict[tuple[tuple[str, Any], ...], list[dict[str, Any]]] = {}
        for goods in grid.values():
            apart.setdefault(self._order_given_by(goods), []).append(goods)
        entries = []
        for given, in_columns in apart.items() or [((), [])]:
            entries.append(replace(entry, values=values | dict(given), totals=dict(entry.totals)) if given else entry)
            if self._line_fields or self._grid_has_goods:
                store_lines(entries[-1], own, in_columns)
            if status is Status.COLLECTED:
                turn_into_collection(entries[-1])
        has_amount = grid or own.get("weight_kg") or own.get("units", (0,))[0]
        return entries if has_amount or self._gives_order(entry, cells) else []

    def _order_given_by(self, goods: dict[str, Any]) -> tuple[tuple[str, Any], ...]:
        """What a quantity's heading says of its order. A weekday is the first such from the title's date on."""
        if "day" in goods and (first := self._draft.layout.date):
            return (("date", first + datetime.timedelta(days=(goods["day"] - first.weekday()) % 7)),)
        return tuple((key, goods[key]) for key in ("date", "customer") if key in goods)

    def _gives_order(self, entry: Entry, cells: Cells) -> bool:
        """Whether a row with no weight or quantity gives an order. One that takes no room is reported."""
        is_stated = not all(is_placeholder(cells.get(key)) for key in (*AMOUNTS, "lines"))
        if is_stated or any(map(entry.values.get, COLLECTIONS)):
            return True
        if self._grid_has_goods:
            self.problems.append(entry.problem((), tr("This row has no quantity in any column, so it gives no order.")))
        elif any(key in GOODS for key in self._line_fields):
            message = tr("No amount is given, so this row takes no room on a truck.")
            self.problems.append(entry.problem(AMOUNTS, message))
        return not self._grid_has_goods

    def _read_date(self, entry: Entry, cells: Cells) -> None:
        """Store the first and the last date. A missing one comes from a time cell that holds a date."""
        values = entry.values
        if "date" in values:
            values["date"], last = values["date"]
            values |= {"last_date": last} if last and not values.get("last_date") else {}
        for key in ("from_s", "window", "until_s") if values.get("date") is None else ():
            cell = cells.get(key)
            if isinstance(cell, datetime.datetime) or (isinstance(cell, str) and re.search(r"\d[-/]\d+[-/]\d", cell)):
                with suppress(CellError):
                    values["date"] = parse_date(cell, bool(self._draft.layout.fields[self._plain[key]].month_first))
                    return

    def _use_texts(self, entry: Entry) -> None:
        """Fill in fields from the cells that stand for them, or that change them, such as a shop's day off."""
        values, texts, (name, code) = entry.values, entry.texts, name_fields(self._table)
        if "plate" in texts and not values.get("name"):
            values["name"] = texts["plate"]
        if "branch_code" in texts:
            values[code] = joined_code(values.get(code, ""), texts["branch_code"])
        if branch := texts.get("branch_name"):
            own = values.get(name, "")
            values[name] = branch if name_key(own) in name_key(branch) else f"{own} {branch}"
        for key, adjust in (("closed_days", close_days), ("closed_hours", close_hours), ("cold", self._add_cold)):
            try:
                if key in texts:
                    adjust(values, texts[key])
            except CellError as error:
                self._report_cell(entry, key, self._plain[key], error)

    def _add_cold(self, values: dict[str, Any], cell: object) -> None:
        """Turn a yes under "Reefer" into a need or an equipment. A truck has it by its heading's name too."""
        if parse_yes_or_no(cell):
            own = (self._draft.headings[self._plain["cold"]].own.lower(),) * (self._table is FLEET)
            field = "has" if self._table is FLEET else "needs"
            values[field] = tuple(dict.fromkeys((*values.get(field, ()), "chilled", *own)))

    def _check_width(self, entry: Entry) -> None:
        """Report a text file's row with too many or too few cells, as when a value holds the separator."""
        sheet, header = self._draft.sheet, self._draft.header
        if not header or any(row == entry.row for row, _ in self._draft.choices.edits):
            return
        cells, width = sheet.rows[entry.row], max(len(sheet.rows[row]) for row in header)
        surplus = [cell for cell in cells[width:] if not is_blank(cell)]
        pushed = len(cells) > max(width, self._usual_width) and not surplus
        if (surplus and not is_blank(cells[width]) and sheet.separator != "\t") or (pushed and sheet.separator == ","):
            message = tr("The row has more cells than the header, so its values may be in the wrong columns.")
            self.problems.append(entry.skip((), message))
        elif len(cells) < width and (sheet.separator == " " or len(cells) < self._usual_width):
            message = tr("The row has fewer cells than the header. Check that its values are in the right columns.")
            self.problems.append((entry.skip if sheet.separator == " " else entry.problem)((), message))

    def _report_cell(self, entry: Entry, key: str, column: int, error: CellError) -> None:
        """Report a cell that cannot be read. Its row is left out only if it would be wrong without that cell."""
        has_other_amount = key in ("lines", "volume_m3") and self._plain.keys() & {"weight_kg", "units"}
        is_essential = _is_essential(self._table, key) and not has_other_amount
        entry.skipped |= is_essential
        message = str(error) if is_essential else f"{error} " + tr("The row is imported without this cell.")
        self.problems.append(self._draft.problem(entry.row, column, message, is_essential))


def _with_units(cells: Cells) -> Cells:
    """The cells with each unit that has a column of its own put after its amount."""
    for amount, unit in (("weight_kg", "weight_unit"), ("volume_m3", "volume_unit")):
        if unit in cells and amount in cells and as_text(cells[amount])[-1].isdigit():
            exact = f"{cells[amount]:.9f}" if isinstance(cells[amount], float) else cells[amount]
            cells = cells | {amount: f"{exact} {cells[unit]}"}
    return cells


def _is_essential(table: Table, key: str) -> bool:
    """Whether a row cannot do without the field: who it is for and its amounts, or a truck's size and price."""
    if table is FLEET:
        return key.startswith(("capacity", "cost")) or key in ("name", "depot", "count", "fixed_cost")
    if table in (ORDERS, PRODUCTS):
        return key in ("id", *WHO, "name", "code", *AMOUNTS, "weight_each", "free_units", "lines")
    return bool(key) if table in (RATES, FUEL_PRICES, STANDING, BANS, STOCK) else key in ("name", "code")
