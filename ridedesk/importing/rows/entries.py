"""Parsing a table's rows into field values, and reporting every cell that cannot be read."""

import datetime
import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from ridedesk.importing.cells.dates import parse_date, parse_date_span
from ridedesk.importing.cells.numbers import split_amount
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
from ridedesk.importing.cells.values import LARGEST_NUMBER, parse_cell, parse_yes_or_no
from ridedesk.importing.rows.amounts import AmountReader
from ridedesk.importing.rows.body import Body, Cells
from ridedesk.importing.rows.closures import close_days, close_hours
from ridedesk.importing.rows.column_formats import ColumnFormats
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.rows.places import PlaceReader
from ridedesk.importing.rows.statuses import StatusReader
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.grids import heading_weekday
from ridedesk.importing.tables.headers import counted_unit, meanings
from ridedesk.importing.tables.keys import joined_code
from ridedesk.importing.tables.roles import (
    AMOUNTS,
    LOCATION,
    WINDOWS,
    column_for,
    main_field,
    window_fields,
)
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, ORDERS, PRODUCTS, RATES, Table
from ridedesk.model.formats import clock_text
from ridedesk.model.records import Extra, name_key

_TEXT_ROLES = ("plate", "product_code", "branch_code", "branch_name", "largest_vehicle")
_RATE_TEXT_ROLES = ("province", "areas")
_NOON_S = 43_200
_BARE_HOUR = re.compile(r"(?:^|[- ])(?<!ตี )[1-7](?:[.:]\d\d?)?(?: ?น\.?)?$")
_CHILLED = "chilled"
_NO_WINDOWS = (None, None), (None, None)
_SECOND_WINDOW = "from_2_s", "until_2_s"


class EntryReader:
    """Parses all the rows of one table into `entries` and `problems`."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._table = draft, draft.table
        self._roles = {role.field: role for role in draft.roles.values()}
        marked = {name: at for name, at in draft.positions.items() if name.startswith("delivery_days+")}
        self._days = {name: heading_weekday(draft.headings[at]) for name, at in marked.items()}
        columns = {name: column_for(self._table, name) for name in self._roles if name not in (*LOCATION, *self._days)}
        self._columns = {name: replace(column, required=False) for name, column in columns.items() if column}
        texts = _RATE_TEXT_ROLES if self._table is RATES else _TEXT_ROLES
        self._text_fields = [name for name in texts if name in self._roles]
        adjustments = {"closed_days": close_days, "closed_hours": close_hours, "cold": self._add_cold}
        self._adjustments = {name: adjust for name, adjust in adjustments.items() if name in self._roles}
        self._extra_titles = draft.extra_titles
        self._windows = cache(parse_windows)
        self.value = lru_cache(maxsize=None, typed=True)(self._parse)  # Columns repeat their values.
        self.body = Body(draft)
        formats = ColumnFormats(draft, self.body.rows)
        self._formats = formats.by_field
        self.problems = formats.problems + self.body.problems
        self._reported_single_time = False
        self._usual_width = Counter(len(draft.sheet.rows[row]) for row in self.body.rows).most_common(1)
        self._places = PlaceReader(draft)
        self._amounts = AmountReader(draft, self.body.rows, self.problems)
        self._statuses = StatusReader(draft, self.problems)
        self.entries = [entry for row, cells in self.body.rows.items() for entry in self._entries(row, cells)]
        self._amounts.finish()
        self._statuses.finish()

    def _parse(self, name: str, cell: object) -> Any:
        """Parse a cell of the named field."""
        return parse_cell(self._table, self._columns[name], cell, self._formats[name])

    def _entries(self, row: int, cells: Cells) -> list[Entry]:
        """The row as an entry. In a list with a column for each date, it may be several, or none."""
        entry = Entry(self._draft, row)
        if self._statuses.leaves_out(entry, cells):
            return [entry]
        self._check_width(entry)
        entry.texts = {name: as_text(cells[name]) for name in self._text_fields if not is_placeholder(cells.get(name))}
        cells = self._with_units(cells)
        for name in self._columns:
            try:
                value = self.value(name, cells.get(name))
                if name in cells or name not in entry.values:  # Another cell may have given it.
                    entry.values[name] = value
            except CellError as error:
                if not self._read_otherwise(entry, name, cells):
                    self._report_cell(entry, name, error)
        for name in WINDOWS:
            if name in self._roles:
                self._read_windows(entry, name, cells.get(name))
        if entry.values.get("from_s") == entry.values.get("until_s") == 0:  # How ERP systems write "no window".
            entry.values["from_s"] = entry.values["until_s"] = None
        if self._days:
            days = {day for name, day in self._days.items() if day is not None and _is_marked(cells.get(name))}
            entry.values["delivery_days"] = tuple(sorted(days)) if len(days) < 7 else ()
        self._adjust(entry, cells)
        self._places.read(entry, cells)
        if entry.texts:
            _use_texts(entry)
        if self._table is not ORDERS or entry.skipped:
            return [entry]
        self._date_from_times(entry, cells)
        if self._extra_titles:
            texts = ((title, as_text(self._draft.cell(row, at))) for at, title in self._extra_titles.items())
            entry.values["extras"] = tuple(Extra(title, text) for title, text in texts if text)
        return self._amounts.read(entry, cells)

    def _adjust(self, entry: Entry, cells: Cells) -> None:
        """Apply the cells that change other fields, such as a shop's day off."""
        self._mend_afternoon(entry, cells)
        for name, adjust in self._adjustments.items():
            try:
                if not is_placeholder(cells.get(name)):
                    adjust(entry.values, cells[name])
            except CellError as error:
                self._report_cell(entry, name, error)

    def _read_otherwise(self, entry: Entry, name: str, cells: Cells) -> bool:
        """Read a span of dates under Date, or an amount in the other measure. Returns whether the cell is one."""
        with suppress(CellError):
            if name == "date":
                first, last = parse_date_span(cells[name], self._formats[name].month_first)
                entry.values |= {"date": first, "last_date": last}
                return True
            if name == "units" and "weight_kg" not in self._roles and (weight := column_for(ORDERS, "weight_kg")):
                entry.values |= {
                    "units": 0.0,
                    "weight_kg": parse_cell(ORDERS, weight, cells[name], self._formats[name]),
                }
                return True
            if name == "weight_kg" and self._is_quantity(name):
                quantity, unit = split_amount(cells[name], self._formats[name].decimal_mark)
                if counted_unit(unit) and 0 <= quantity <= LARGEST_NUMBER:
                    entry.values |= {"units": quantity, "unit": unit, "weight_kg": 0.0}
                    return True
        return False

    def _is_quantity(self, name: str) -> bool:
        """Whether the column is headed as a quantity, and only most of its cells made it a weight."""
        found = meanings(self._table, self._draft.title(self._draft.positions[name]))
        return "units" not in self._roles and any(meaning.role.field == "units" for meaning in found)

    def _mend_afternoon(self, entry: Entry, cells: Cells) -> None:
        """Take the end of a window such as "9-5" as an hour of the afternoon."""
        start, end = map(entry.values.get, window_fields(self._table))
        if start is None or end is None or not end < start <= _NOON_S:
            return
        name = next((name for name in (window_fields(self._table)[1], "window") if name in cells), "")
        if _BARE_HOUR.search(normalised(cells.get(name))):
            entry.values[window_fields(self._table)[1]] = end + _NOON_S
            message = tr("{cell} is taken to end at {time}.")
            self.problems.append(
                entry.problem((name,), message.format(cell=quoted(cells[name]), time=clock_text(end + _NOON_S)))
            )

    def _add_cold(self, values: dict[str, Any], cell: object) -> None:
        """Turn a yes under "Reefer" into a need or an equipment. A truck has it by its heading's name too."""
        if parse_yes_or_no(cell):
            own = (self._draft.own_title(self._draft.positions["cold"]).lower(),) * (self._table is FLEET)
            field = "has" if self._table is FLEET else "needs"
            values[field] = tuple(dict.fromkeys((*values.get(field, ()), _CHILLED, *own)))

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
            outcome = tr("The row is imported without this cell.")
            self.problems.append(entry.problem((name,), f"{error} {outcome}"))


def _is_marked(cell: object) -> bool:
    return not is_placeholder(cell) and normalised(cell) not in ("0", "n", "no", "false")


def _use_texts(entry: Entry) -> None:
    """Fill in fields from the cells that stand for them, or that add to them."""
    values, texts, table = entry.values, entry.texts, entry.draft.table
    name, code = ("customer", "customer_code") if table is ORDERS else ("name", "code")
    if "plate" in texts and not values.get("name"):
        values["name"] = texts["plate"]
    if "product_code" in texts and not values.get("product"):
        values["product"] = texts["product_code"]
    if "branch_code" in texts:
        values[code] = joined_code(values.get(code, ""), texts["branch_code"])
    if branch := texts.get("branch_name"):
        own = values.get(name, "")
        values[name] = branch if name_key(own) in name_key(branch) else f"{own} {branch}"


def _is_essential(table: Table, field: str) -> bool:
    """Whether a row cannot do without the field: who it is for, its date and amounts, or a truck's size and price."""
    if table is FLEET:
        return field.startswith(("capacity", "cost")) or field in ("name", "depot", "count", "fixed_cost")
    if table is RATES:
        return field == main_field(field)  # In a grid, one price does not cost the others.
    sized = table in (ORDERS, PRODUCTS) and main_field(field) in (*AMOUNTS, "weight_each", "free_units")
    return sized or field in ("id", "customer", "customer_code", "name", "code", "date")
