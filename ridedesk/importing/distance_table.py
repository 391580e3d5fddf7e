"""Reading the company's own distances: a list with From, To, km and minutes, or a grid with names on two sides."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.geography.distance_table import packed
from ridedesk.importing.cells.coordinates import parse_place
from ridedesk.importing.cells.numbers import decimal_mark_of
from ridedesk.importing.cells.text import CellError, as_text, is_blank, is_placeholder, normalised, quoted
from ridedesk.importing.cells.values import CellFormat, parse_cell
from ridedesk.importing.problems import Problem
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Sheet, column_letters
from ridedesk.language import tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.columns import Column, Kind, Table
from ridedesk.model.records import Customer, Depot, Order, Place, name_key
from ridedesk.model.roads import DistanceTable, End

_HEADER_ROWS = 15
_FROM = re.compile(r"^(from|origin|start|source)\b|^(จาก|ต้นทาง)")
_TO = re.compile(r"^(to|destination|end)\b|^(ถึง|ไป|ปลายทาง)")
_TIME = re.compile(r"\b(min|mins|minutes?|time|times|duration|durations|hours?|seconds?)\b|นาที|เวลา|ชั่วโมง")
_DISTANCE = re.compile(r"\b(km|kms|kilomet\w+|distances?|miles?|met(re|er)s)\b|ระยะ|กม|กิโลเมตร")
_OTHER_UNITS = {
    "h": re.compile(r"\b(h|hrs?|hours?)\b|ชั่วโมง|ชม"),
    "s": re.compile(r"\b(s|secs?|seconds?)\b|วินาที"),
    "m": re.compile(r"\b(m|met(re|er)s)\b|(?<!กิโล)เมตร"),
    "miles": re.compile(r"\b(mi|miles?)\b|ไมล์"),
}
_KM = Column("km", "km", "กม.", Kind.NUMBER, "km", required=True)
_MINUTES = Column("minutes", "Minutes", "นาที", Kind.NUMBER, "min", required=True)
_TABLE = Table(DistanceTable, "Distances", "ระยะทาง", (_KM, _MINUTES))


@dataclass(frozen=True)
class KnownPlaces:
    """The depots and customers that a table may name. Orders give the places of customers that the book lacks."""

    depots: tuple[Depot, ...]
    customers: tuple[Customer, ...]
    orders: tuple[Order, ...] = ()


class DistanceImport(NamedTuple):
    """A distance table that was read, with the problems found in it."""

    table: DistanceTable
    problems: list[Problem]


class _Cell(NamedTuple):
    """One figure, as the sheet has it."""

    start: str
    end: str
    column: Column
    raw: object
    cell_format: CellFormat
    row: int
    position: int


def read_distance_table(path: Path, names: KnownPlaces, both_ways: bool = False) -> DistanceImport:
    """Read the distances in a file. Raises `UserError` if it has none.

    `both_ways` uses a leg for the way back too, where the table lacks that.
    """
    reader = _Reader(path.name, names)
    for sheet in read_sheets(path):
        for cell in () if sheet.hidden else _list_cells(sheet) or _grid_cells(sheet, reader):
            reader.read_cell(sheet, cell)
    legs = {pair: (km, reader.figures[_MINUTES].get(pair, math.nan)) for pair, km in reader.figures[_KM].items()}
    if not legs:
        message = tr(
            "{file} gives no kilometres between this project's depots and customers. It needs columns From, To and km, "
            "or a grid with their names along the top and down the side."
        )
        raise UserError("\n".join([message.format(file=path.name), *map(str, reader.problems[:3])]))
    if unused := len(reader.figures[_MINUTES].keys() - legs.keys()):
        message = tr("Minutes with no kilometres are not used: {count:,}.").format(count=unused)
        reader.problems.append(Problem(path.name, "", None, "", message))
    if both_ways:
        legs = {(end, start): figures for (start, end), figures in legs.items()} | legs
    return DistanceImport(packed(path.name, list(reader.ends), legs), reader.problems)


class _Reader:
    """Collects the km and minutes for each pair of places, cell by cell."""

    def __init__(self, file: str, names: KnownPlaces) -> None:
        self._file = file
        self._depots = {name_key(depot.name): depot for depot in names.depots}
        self._book = CustomerBook(names.customers)
        self._name_counts = Counter(name_key(customer.name) for customer in names.customers)
        self._order_places: dict[str, set[Place]] = {}
        for order in names.orders:
            for name in (order.customer, order.customer_code) if order.place else ():
                self._order_places.setdefault(name_key(name), set()).update(filter(None, [order.place]))
        self._index_of: dict[str, int | None] = {}
        self.ends: dict[End, int] = {}
        self.figures: dict[Column, dict[tuple[int, int], float]] = {_KM: {}, _MINUTES: {}}
        self.problems: list[Problem] = []

    def read_cell(self, sheet: Sheet, cell: _Cell) -> None:
        start, end = (self._index(name, sheet, cell) for name in (cell.start, cell.end))
        if start is None or end is None or start == end:
            return
        try:
            value = parse_cell(_TABLE, cell.column, cell.raw, cell.cell_format)
        except CellError as error:
            self._report(sheet, cell, str(error))
            return
        assert isinstance(value, int | float)
        if cell.column is _KM and not value:
            self._report(sheet, cell, tr("0 km between two places is taken as not known."))
        elif (first := self.figures[cell.column].setdefault((start, end), value)) != value:
            message = tr("{start} to {end} was already given as {figure:g}, which stands.")
            self._report(sheet, cell, message.format(start=cell.start, end=cell.end, figure=first))

    def end_named(self, name: str) -> End | None:
        """The depot, customer or coordinates that a name stands for."""
        key = name_key(name)
        if depot := self._depots.get(key):
            return End(depot.place, depot_uid=depot.uid)
        customer = self._book.find(name) if key else None
        if customer and customer.place:
            return End(customer.place, customer_uid=customer.uid)
        if key and len(places := self._order_places.get(key, ())) == 1:
            return End(next(iter(places)))
        with suppress(CellError):
            return End(Place(*parse_place(name))) if "." in name else None
        return None

    def _index(self, name: str, sheet: Sheet, cell: _Cell) -> int | None:
        """The place's index in `ends`, or None for an unknown name, which is reported once."""
        if name not in self._index_of:
            end = self.end_named(name)
            self._index_of[name] = None if end is None else self.ends.setdefault(end, len(self.ends))
            if end is None:
                message = tr("{name} is not a depot, or a customer with a location. Its distances are left out.")
                if self._name_counts[name_key(name)] > 1:
                    message = tr("Several customers are called {name}. Write the customer's code instead.")
                self._report(sheet, cell, message.format(name=quoted(name)))
        return self._index_of[name]

    def _report(self, sheet: Sheet, cell: _Cell, message: str) -> None:
        self.problems.append(Problem(self._file, sheet.name, cell.row + 1, column_letters(cell.position), message))


def _list_cells(sheet: Sheet) -> Iterator[_Cell] | None:
    """The figures of a sheet with From and To columns. None if it has no such header."""
    for top, row in enumerate(sheet.rows[:_HEADER_ROWS]):
        titles = dict(enumerate(map(_title, row)))
        start, end, km, minutes = (_take_column(titles, pattern) for pattern in (_FROM, _TO, _DISTANCE, _TIME))
        figures = {column: at for column, at in ((_KM, km), (_MINUTES, minutes)) if at is not None}
        if start is not None and end is not None and figures:
            return _cells_below_header(sheet, top, (start, end), figures)
    return None


def _cells_below_header(sheet: Sheet, top: int, sides: tuple[int, int], figures: dict[Column, int]) -> Iterator[_Cell]:
    rows = range(top + 1, len(sheet.rows))
    merged = {
        (row, span.left): span.top
        for span in sheet.merged
        for row in range(span.top, min(span.bottom + 1, len(sheet.rows)))
    }
    for column, position in figures.items():
        cell_format = _cell_format(_title(sheet.cell(top, position)), [sheet.cell(row, position) for row in rows])
        for row in rows:
            if not is_placeholder(raw := sheet.cell(row, position)):
                start, end = (as_text(sheet.cell(merged.get((row, side), row), side)) for side in sides)
                yield _Cell(start, end, column, raw, cell_format, row, position)


def _grid_cells(sheet: Sheet, reader: _Reader) -> Iterator[_Cell]:
    """The figures of a grid whose rows are where legs start. They are minutes if its name or corner says so."""
    for top, header in enumerate(sheet.rows[:_HEADER_ROWS]):
        if any(reader.end_named(as_text(raw)) for raw in header[1:]):
            below = sheet.rows[top + 1 :]
            side = max(range(3), key=lambda at: sum(bool(reader.end_named(_name_at(row, at))) for row in below[:50]))
            above = [raw for row in sheet.rows[:top] for raw in row]
            words = " ".join(map(_title, [sheet.name, *above, *header[: side + 1]]))
            column = _MINUTES if _TIME.search(words) and not _DISTANCE.search(words) else _KM
            cell_format = _cell_format(words, [raw for row in below for raw in row[side + 1 :] if isinstance(raw, str)])
            ends = [(at, as_text(raw)) for at, raw in enumerate(header) if at > side and not is_blank(raw)]
            for row in range(top + 1, len(sheet.rows)):
                start = _name_at(sheet.rows[row], side)
                for position, end in ends:
                    if not is_placeholder(raw := sheet.cell(row, position)):
                        yield _Cell(start, end, column, raw, cell_format, row, position)
            return


def _name_at(row: list[object], position: int) -> str:
    return as_text(row[position]) if position < len(row) else ""


def _title(raw: object) -> str:
    return normalised(raw).replace("_", " ")


def _take_column(titles: dict[int, str], pattern: re.Pattern[str]) -> int | None:
    """Remove the first matching title and return its position. A code column is preferred to a name column."""
    matches = [position for position, title in titles.items() if pattern.search(title)]
    for position in sorted(matches, key=lambda position: not re.search("code|รหัส", titles[position])):
        del titles[position]
        return position
    return None


def _cell_format(title: str, cells: list[object]) -> CellFormat:
    unit = next((unit for unit, pattern in _OTHER_UNITS.items() if pattern.search(title)), "")
    return CellFormat(unit, decimal_mark_of(cells) or ".")
