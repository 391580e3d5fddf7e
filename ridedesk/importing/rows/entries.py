"""Parsing a table's rows into field values, and reporting every cell that cannot be read."""

import datetime
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from ridedesk.importing.cells.addresses import joined_address
from ridedesk.importing.cells.coordinates import parse_degrees, parse_place
from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.text import (
    CellError,
    as_text,
    check_for_error,
    is_blank,
    is_placeholder,
    normalised,
    quoted,
)
from ridedesk.importing.cells.times import parse_windows
from ridedesk.importing.cells.units import unit_named
from ridedesk.importing.cells.values import parse_cell
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.body import Body, Cells
from ridedesk.importing.rows.column_formats import ColumnFormats
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import (
    ADDRESS_PARTS,
    AMOUNTS,
    COLLECTIONS,
    LOCATION,
    WINDOWS,
    column_for,
    main_field,
    window_fields,
)
from ridedesk.language import tr
from ridedesk.model.columns import DEPOTS, FLEET, ORDERS, PRODUCTS, RATES, Table
from ridedesk.model.records import Place

_CANCELLED = re.compile(r"cancel|void|deleted|ยกเลิก|storniert|annul")
_NO_WINDOWS = (None, None), (None, None)
_SECOND_WINDOW = "from_2_s", "until_2_s"


@dataclass(eq=False)
class Entry:
    """One parsed row. `values` has a field only where the file has a column for it."""

    draft: Draft
    row: int
    values: dict[str, Any] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)  # Cells that no field holds, such as a number plate, by role.
    skipped: bool = False
    cancelled: bool = False
    swapped: bool = False
    location_error: tuple[str, str] | None = None  # The field and the cause, if the location cannot be read.

    @property
    def place(self) -> Place | None:
        latitude = self.values.get("latitude")
        return None if latitude is None else Place(latitude, self.values["longitude"])

    def problem(self, fields: tuple[str, ...], message: str, offers: tuple[str, ...] = ()) -> Problem:
        """Make a problem for this row, in the first of these fields that the file has a column for."""
        positions = self.draft.positions
        column = next((positions[name] for name in fields if name in positions), None)
        return self.draft.problem(self.row, column, message, self.skipped, offers)

    def skip(self, fields: tuple[str, ...], message: str) -> Problem:
        """Mark the row as skipped, and return the problem that says why."""
        self.skipped = True
        return self.problem(fields, message)


class EntryReader:
    """Parses all the rows of one table into `entries` and `problems`."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._table = draft, draft.table
        self._roles = {role.field: role for role in draft.roles.values()}
        columns = {name: column_for(self._table, name) for name in self._roles if name not in LOCATION}
        self._columns = {name: replace(column, required=False) for name, column in columns.items() if column}
        self._amounts = [name for name in self._roles if main_field(name) in AMOUNTS]
        self._address_parts = [name for name in ADDRESS_PARTS if name in self._roles]
        self._windows = cache(parse_windows)
        self._parsed: dict[tuple[str, type, object], object] = {}
        self.body = Body(draft)
        formats = ColumnFormats(draft, self.body.rows)
        self._formats = formats.by_field
        self.problems = formats.problems
        self._reported_single_time = False
        self._weight_is_usual = sum("weight_kg" in cells for cells in self.body.rows.values()) > 0.7 * len(
            self.body.rows
        )
        self._usual_width = Counter(len(draft.sheet.rows[row]) for row in self.body.rows).most_common(1)
        self.entries = [self._entry(row, cells) for row, cells in self.body.rows.items()]

    def value(self, name: str, cell: object) -> Any:
        """Parse a cell of the named field. Results are cached, since columns repeat their values."""
        key = name, type(cell), cell
        if key not in self._parsed:
            self._parsed[key] = parse_cell(self._table, self._columns[name], cell, self._formats[name])
        return self._parsed[key]

    def _entry(self, row: int, cells: Cells) -> Entry:
        entry = Entry(self._draft, row)
        if "status" in cells and _CANCELLED.search(normalised(cells["status"])):
            entry.cancelled, entry.values["id"] = True, as_text(cells.get("id"))
            self.problems.append(entry.skip(("status",), tr("The order is marked as cancelled.")))
            return entry
        self._check_width(entry)
        entry.texts = {name: as_text(cells[name]) for name in ("plate", "product_code") if name in cells}
        cells = self._with_units(cells)
        for name in self._columns:
            try:
                entry.values[name] = self.value(name, cells.get(name))
            except CellError as error:
                self._report_cell(entry, name, error)
        for name in WINDOWS:
            if name in self._roles:
                self._read_windows(entry, name, cells.get(name))
        if self._address_parts:
            parts = {name: as_text(cells[name]) for name in self._address_parts if not is_placeholder(cells.get(name))}
            entry.values["address"] = joined_address(entry.values.get("address", ""), parts)
        if entry.values.get("from_s") == entry.values.get("until_s") == 0:  # How ERP systems write "no window".
            entry.values["from_s"] = entry.values["until_s"] = None
        if self._roles.keys() & set(LOCATION):
            self._read_location(entry, cells)
        if self._table is ORDERS and not entry.skipped:
            self._work_out_amounts(entry, cells)
            self._date_from_times(entry, cells)
        if self._table is FLEET and not entry.values.get("name"):
            entry.values["name"] = entry.texts.get("plate", "")
        return entry

    def _check_width(self, entry: Entry) -> None:
        """Report a text file's row with too many or too few cells, as when a value holds the separator."""
        sheet, header = self._draft.sheet, self._draft.header
        if not sheet.separator or not header or any(row == entry.row for row, _ in self._draft.edits):
            return
        cells, width = sheet.rows[entry.row], max(len(sheet.rows[row]) for row in header)
        surplus = [cell for cell in cells[width:] if not is_blank(cell)]
        pushed = len(cells) > max(width, self._usual_width[0][0]) and not surplus
        if (surplus and not is_blank(cells[width]) and sheet.separator != "\t") or (pushed and sheet.separator == ","):
            message = tr("The row has more cells than the header, so its values may be in the wrong columns.")
            self.problems.append(entry.skip((), message))
        elif len(cells) < width and (sheet.separator == " " or len(cells) < self._usual_width[0][0]):
            message = tr("The row has fewer cells than the header. Check that its values are in the right columns.")
            self.problems.append((entry.skip if sheet.separator == " " else entry.problem)((), message))

    def _with_units(self, cells: Cells) -> Cells:
        """Append each unit that has a column of its own to its amount."""
        for amount, unit in (("weight_kg", "weight_unit"), ("volume_m3", "volume_unit")):
            if unit in cells and amount in cells and as_text(cells[amount])[-1].isdigit():
                exact = f"{cells[amount]:.9f}" if isinstance(cells[amount], float) else cells[amount]
                cells = cells | {amount: f"{exact} {cells[unit]}"}
        return cells

    def _work_out_amounts(self, entry: Entry, cells: Cells) -> None:
        """Add up the product columns, work out a weight from the quantity, and report a missing amount."""
        values = entry.values
        if not values.get("product") and "product_code" in entry.texts:
            values["product"] = entry.texts["product_code"]
        for name in self._amounts:
            if name not in AMOUNTS:
                values[main_field(name)] = round(values.get(main_field(name), 0) + values.pop(name), 6)
        each, unit = values.pop("weight_each", None), unit_named(normalised(cells.get("unit")))
        if unit and unit.measure == "weight" and "units" in values:
            values["weight_kg"] = values.get("weight_kg") or round(values["units"] * unit.size, 6)
            values["units"], values["unit"] = 0.0, ""
        elif each is not None and not values.get("weight_kg"):
            values["weight_kg"] = round(each * values.get("units", 1), 6)
        if any(values.get(name) for name in COLLECTIONS):
            return
        if self._amounts and all(is_placeholder(cells.get(name)) for name in self._amounts):
            self.problems.append(
                entry.problem(AMOUNTS, tr("No amount is given, so the order takes no room on a truck."))
            )
        elif self._weight_is_usual and is_placeholder(cells.get("weight_kg")) and not values["weight_kg"]:
            self.problems.append(entry.problem(AMOUNTS, tr("No weight is given, though most other rows have one.")))

    def _date_from_times(self, entry: Entry, cells: Cells) -> None:
        """Take a missing date from a time cell that holds one."""
        for name in ("from_s", "window", "until_s") if entry.values.get("date") is None else ():
            cell = cells.get(name)
            if isinstance(cell, datetime.datetime) or (isinstance(cell, str) and re.search(r"\d[-/]\d+[-/]\d", cell)):
                with suppress(CellError):
                    entry.values["date"] = parse_date(cell, self._formats[name].month_first)
                    return

    def _read_windows(self, entry: Entry, name: str, cell: object) -> None:
        """Read hours that are in one cell. Separate columns for the start and the end outrank them."""
        try:
            check_for_error(cell)
            first, second = _NO_WINDOWS if is_placeholder(cell) else self._windows(cell, self._formats[name].clock)
        except CellError as error:
            self._report_cell(entry, name, error)
            return
        if first[0] is not None and first[0] == first[1]:
            first = None, first[1]
            if not self._reported_single_time:
                message = tr("A single time, such as {cell}, is taken as the latest time to arrive.")
                self.problems.append(entry.problem((name,), message.format(cell=quoted(cell))))
                self._reported_single_time = True
        windows = {window_fields(self._table) if name == "window" else _SECOND_WINDOW: first}
        if name == "window" and column_for(self._table, "from_2_s"):
            windows[_SECOND_WINDOW] = second
        elif second != (None, None):
            self.problems.append(entry.problem((name,), tr("Only the first span of time is used.")))
        for (start, end), window in windows.items():
            if entry.values.get(start) is None and entry.values.get(end) is None:
                entry.values[start], entry.values[end] = window

    def _report_cell(self, entry: Entry, name: str, error: CellError) -> None:
        """Report a cell that cannot be read. Its row is left out only if it would be wrong without that cell."""
        if _is_essential(self._table, name):
            self.problems.append(entry.skip((name,), str(error)))
        else:
            self.problems.append(entry.problem((name,), f"{error} {tr('The row is imported without this cell.')}"))

    def _read_location(self, entry: Entry, cells: Cells) -> None:
        entry.values["latitude"] = entry.values["longitude"] = None
        filled = [name for name in LOCATION if not is_placeholder(cells.get(name))]
        if not filled:
            return
        name = filled[0]
        try:
            check_for_error(cells[name])
            if filled[:2] == ["latitude", "longitude"]:
                latitude = parse_degrees(cells[name])
                name = "longitude"
                check_for_error(cells[name])
                longitude = parse_degrees(cells[name])
            elif "place" in filled:
                name = "place"
                latitude, longitude = parse_place(cells[name], self._roles[name].longitude_first)
            else:
                latitude, longitude = _parse_pair_in_one_column(cells[name])
            name = filled[0]
            _store_place(entry, latitude, longitude)
        except CellError as error:
            entry.location_error = name, str(error)
            if self._table is DEPOTS:
                self.problems.append(entry.skip((name,), str(error)))


def _is_essential(table: Table, field: str) -> bool:
    """Whether a row cannot do without the field: who it is for, its date and amounts, or a truck's size and price."""
    if table is FLEET:
        return field.startswith(("capacity", "cost")) or field in ("name", "depot", "count", "fixed_cost")
    if table is RATES:
        return field == main_field(field)  # In a grid, one price does not cost the others.
    sized = table in (ORDERS, PRODUCTS) and main_field(field) in (*AMOUNTS, "weight_each")
    return sized or field in ("id", "customer", "customer_code", "name", "code", "date")


def _parse_pair_in_one_column(cell: object) -> tuple[float, float]:
    try:
        return parse_place(cell)
    except CellError:
        raise CellError(tr("A location needs both its latitude and its longitude.")) from None


def _store_place(entry: Entry, latitude: float, longitude: float) -> None:
    if latitude == longitude == 0:
        raise CellError(tr("0, 0 is not a real location."))
    if 90 < abs(latitude) <= 180 and abs(longitude) <= 90:
        latitude, longitude, entry.swapped = longitude, latitude, True
    if not (abs(latitude) <= 90 and abs(longitude) <= 180):
        message = tr("{latitude:.10g}, {longitude:.10g} is not a place on Earth. Give degrees, like 16.4321, 102.8236.")
        raise CellError(message.format(latitude=latitude, longitude=longitude))
    entry.values["latitude"], entry.values["longitude"] = latitude, longitude
