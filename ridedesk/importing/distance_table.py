"""Reading the company's own distances: a list with From, To, km and minutes, or a grid with names on two sides."""

import math
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.geography.distance_table import packed
from ridedesk.importing.cells.numbers import decimal_mark_of
from ridedesk.importing.cells.text import CellError, as_text, is_blank, normalised, quoted
from ridedesk.importing.layout import Field
from ridedesk.importing.merging.legs import end_named
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.reading.columns import parser
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Sheet, column_letters
from ridedesk.importing.suggest.by_cells import leg_field
from ridedesk.importing.suggest.legs import legs_on
from ridedesk.importing.suggest.suggestion import ProjectKnowledge
from ridedesk.language import tr
from ridedesk.model.columns import LEGS
from ridedesk.model.known_places import KnownPlaces
from ridedesk.model.roads import DistanceTable, End

_HEADER_ROWS = 15


class DistanceImport(NamedTuple):
    """A distance table that was read, with the problems found in it."""

    table: DistanceTable
    problems: list[Problem]


class _Figure(NamedTuple):
    """A leg's "km" or "minutes", and where the sheet has it."""

    start: str
    end: str
    key: str
    value: float
    row: int
    column: int


def read_distance_table(path: Path, names: KnownPlaces, both_ways: bool = False) -> DistanceImport:
    """Read the distances in a file. Raises `UserError` if it has none.

    `both_ways` uses a leg for the way back too, where the table lacks that.
    """
    reader = _Reader(path.name, names)
    for sheet in read_sheets(path):
        reader.read_sheet(sheet)
    legs = {pair: (km, reader.figures["minutes"].get(pair, math.nan)) for pair, km in reader.figures["km"].items()}
    if not legs:
        message = tr(
            "{file} gives no kilometres between this project's depots and customers. It needs columns From, To and km, "
            "or a grid with their names along the top and down the side."
        )
        raise UserError("\n".join([message.format(file=path.name), *map(str, reader.problems[:3])]))
    if unused := len(reader.figures["minutes"].keys() - legs.keys()):
        message = tr("Minutes with no kilometres are not used: {count:,}.").format(count=unused)
        reader.problems.append(Problem(path.name, "", None, "", message))
    if both_ways:
        legs = {(end, start): figures for (start, end), figures in legs.items()} | legs
    return DistanceImport(packed(path.name, list(reader.ends), legs), reader.problems)


class _Reader:
    """Collects the km and minutes for each pair of places."""

    def __init__(self, file: str, names: KnownPlaces) -> None:
        self._file, self._names = file, names
        self._index_of: dict[str, int | None] = {}
        self.ends: dict[End, int] = {}
        self.figures: dict[str, dict[tuple[int, int], float]] = {"km": {}, "minutes": {}}
        self.problems: list[Problem] = []

    def read_sheet(self, sheet: Sheet) -> None:
        first = len(self.problems)
        for figure in () if sheet.hidden else self._list_figures(sheet) or self._grid_figures(sheet):
            start, end = (self._index(name, sheet, figure) for name in (figure.start, figure.end))
            if start is None or end is None or start == end:
                continue
            if figure.key == "km" and not figure.value:
                self._report(sheet, figure.row, figure.column, tr("0 km between two places is taken as not known."))
            elif (given := self.figures[figure.key].setdefault((start, end), figure.value)) != figure.value:
                message = tr("{start} to {end} was already given as {figure:g}, which stands.")
                self._report(sheet, figure.row, figure.column, message.format(**figure._asdict(), figure=given))
        self.problems[first:] = sorted(self.problems[first:], key=lambda problem: problem.row or 0)

    def _list_figures(self, sheet: Sheet) -> list[_Figure]:
        drafts = legs_on(self._file, sheet, ProjectKnowledge())
        batch = read_drafts([each for each in drafts if each.layout.included and {*each.positions} & {*self.figures}])
        self.problems += batch.problems
        return [
            _Figure(each.values["start"], each.values["end"], key, value, each.row, each.draft.positions[key])
            for each in batch.entries
            for key in self.figures
            if not each.skipped
            and {"start", "end"} <= each.values.keys()
            and (value := each.values.get(key)) is not None
        ]

    def _grid_figures(self, sheet: Sheet) -> Iterator[_Figure]:
        """The figures of a grid whose rows are where legs start. They are minutes if its name or corner says so."""

        def count_known(cells: list[object]) -> int:
            return sum(bool(end_named(as_text(cell), self._names)) for cell in cells)

        top = next((row for row, cells in enumerate(sheet.rows[:_HEADER_ROWS]) if count_known(cells[1:])), None)
        if top is None:
            return
        header, rows = sheet.rows[top], range(top + 1, len(sheet.rows))
        side = max(range(3), key=lambda at: count_known([sheet.cell(row, at) for row in rows[:50]]))
        words = " ".join(map(normalised, [sheet.name, *chain(*sheet.rows[:top]), *header[: side + 1]]))
        field = leg_field(words, "km") or leg_field(words, "minutes") or Field("km")
        mark = decimal_mark_of([raw for row in rows for raw in sheet.rows[row][side + 1 :] if isinstance(raw, str)])
        parse = parser(LEGS, Field(field.key, field.unit, decimal_mark=mark))
        ends = [(at, as_text(raw)) for at, raw in enumerate(header) if at > side and not is_blank(raw)]
        for row in rows:
            start = as_text(sheet.cell(row, side))
            for at, end in ends:
                try:
                    if start != end and (value := parse(sheet.cell(row, at))) is not None:
                        yield _Figure(start, end, field.key, value, row, at)
                except CellError as error:
                    self._report(sheet, row, at, str(error))

    def _index(self, name: str, sheet: Sheet, figure: _Figure) -> int | None:
        """The place's index in `ends`, or None for an unknown name, which is reported once."""
        if name not in self._index_of:
            end = end_named(name, self._names)
            self._index_of[name] = None if end is None else self.ends.setdefault(end, len(self.ends))
            if end is None:
                self._report(sheet, figure.row, figure.column, self._names.why_unknown(name).format(name=quoted(name)))
        return self._index_of[name]

    def _report(self, sheet: Sheet, row: int, column: int, message: str) -> None:
        self.problems.append(Problem(self._file, sheet.name, row + 1, column_letters(column), message))
