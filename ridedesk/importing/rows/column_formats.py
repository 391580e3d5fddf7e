"""Detecting each column's format: its unit, decimal mark, order of day and month, and way of writing times."""

from contextlib import suppress
from statistics import median

from ridedesk.importing.cells.dates import month_first_in, parse_date
from ridedesk.importing.cells.numbers import decimal_mark_of, is_ambiguous_number, split_amount
from ridedesk.importing.cells.text import CellError, quoted
from ridedesk.importing.cells.times import ClockStyle, clock_style_of, is_bare_number, parse_clock
from ridedesk.importing.cells.values import FRACTION, CellFormat, cell_text, parse_cell
from ridedesk.importing.problems import Problem
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import WINDOWS, Role, column_for
from ridedesk.language import tr
from ridedesk.model.columns import Column, Kind
from ridedesk.model.formats import clock_text

NUMERIC = (Kind.NUMBER, Kind.COUNT, Kind.MONEY)
_SAMPLE_ROWS = 300


class ColumnFormats:
    """Decides each column's format from its cells. `by_field` has the formats, and `problems` reports the guesses."""

    def __init__(self, draft: Draft, rows: dict[int, dict[str, object]]) -> None:
        self._draft, self._rows = draft, rows
        self.problems: list[Problem] = []
        timed = [role.field for role in draft.roles.values() if self._is_time(role)]
        self._clock_style, self._clock_in_doubt = clock_style_of(cell for field in timed for cell in self._cells(field))
        self.by_field = {role.field: self._cell_format(role) for role in draft.roles.values()}

    def _is_time(self, role: Role) -> bool:
        column = column_for(self._draft.table, role.field)
        return role.field in WINDOWS or (column is not None and column.kind is Kind.CLOCK)

    def _cells(self, field: str) -> list[object]:
        return [cell for cells in self._rows.values() if (cell := cells.get(field)) is not None]

    def _report_ambiguous(self, field: str, cell: object, value: str) -> None:
        row = next(row for row, cells in self._rows.items() if cells.get(field) == cell)
        message = tr("{cell} can be read in two ways. It is taken as {value}, and the rest of the column likewise.")
        text = message.format(cell=quoted(cell), value=value)
        self.problems.append(self._draft.problem(row, self._draft.positions[field], text))

    def _cell_format(self, role: Role) -> CellFormat:
        column = column_for(self._draft.table, role.field)
        if self._is_time(role):
            return CellFormat(
                clock=role.clock or self._clock(role), month_first=month_first_in(self._cells(role.field))[0]
            )
        if column and column.kind is Kind.DATE:
            return CellFormat(month_first=self._month_first(role) if role.month_first is None else role.month_first)
        if column and column.kind in NUMERIC:
            return CellFormat(
                role.unit or self._unit(role, column), role.decimal_mark or self._decimal_mark(role, column)
            )
        return CellFormat()

    def _clock(self, role: Role) -> ClockStyle:
        if self._clock_in_doubt and (bare := [cell for cell in self._cells(role.field) if is_bare_number(cell)]):
            cell = max(bare, key=lambda cell: split_amount(cell)[0] % 1)
            with suppress(CellError):
                self._report_ambiguous(role.field, cell, clock_text(parse_clock(cell, self._clock_style) or 0))
                self._clock_in_doubt = False
        return self._clock_style

    def _month_first(self, role: Role) -> bool:
        month_first, doubtful = month_first_in(self._cells(role.field))
        if doubtful is not None:
            self._report_ambiguous(role.field, doubtful, parse_date(doubtful, month_first).isoformat())
        return month_first

    def _decimal_mark(self, role: Role, column: Column) -> str:
        cells = self._cells(role.field)
        doubtful = next((cell for cell in cells if is_ambiguous_number(cell)), None)
        if doubtful is None:
            return "."
        if proven := decimal_mark_of(cells):
            return proven
        if column.field.startswith(("price", "cash", "fixed")) and "," in str(doubtful):  # No sum has three decimals.
            return "."
        mark = self._decimal_mark_elsewhere()
        # Coordinates keep their point in any country, so they prove little about 1.250 in a file with semicolons.
        if mark is None or (mark == "." and self._draft.sheet.separator == ";" and "." in str(doubtful)):
            mark = mark or ("," if self._draft.sheet.separator == ";" else ".")
            with suppress(CellError):
                value = parse_cell(self._draft.table, column, doubtful, CellFormat(role.unit, mark))
                self._report_ambiguous(role.field, doubtful, f"{cell_text(column, value)} {column.unit}".strip())
        return mark

    def _decimal_mark_elsewhere(self) -> str | None:
        draft = self._draft
        columns = {index: column_for(draft.table, role.field) for index, role in draft.roles.items()}
        figures = (*NUMERIC, Kind.LATITUDE, Kind.LONGITUDE)
        indexes = [index for index, column in columns.items() if column and column.kind in figures]
        return decimal_mark_of(draft.cell(row, index) for row in draft.body[:_SAMPLE_ROWS] for index in indexes)

    def _unit(self, role: Role, column: Column) -> str:
        if role.field == "weight_kg" and (unit := self._draft.stated_unit):
            message = tr("The weights are taken to be in {unit}, as the title above them says.").format(
                unit=quoted(unit)
            )
            self.problems.append(self._draft.problem(None, self._draft.positions[role.field], message))
            return unit
        if role.field == "fuel_surcharge":
            return self._unit_of_percentage(role)
        return self._unit_of_time(role, column)

    def _unit_of_percentage(self, role: Role) -> str:
        """Tell 0.05, which is how a spreadsheet stores 5%, from 5."""
        numbers = [cell for cell in self._cells(role.field) if isinstance(cell, int | float) and cell]
        if not numbers or max(numbers) >= 0.5:
            return ""
        self._report_ambiguous(role.field, numbers[0], f"{100 * numbers[0]:g}%")
        return FRACTION

    def _unit_of_time(self, role: Role, column: Column) -> str:
        """Guess a duration's unit from the size of its figures, since other programs often use seconds or hours."""
        title = self._draft.title(self._draft.positions[role.field]).lower()
        if column.unit not in ("min", "h") or "hour" in title or "ชั่วโมง" in title:
            return ""
        numbers = []
        for cell in self._cells(role.field):
            with suppress(CellError):
                numbers += [split_amount(cell)[0]] if is_bare_number(cell) else []
        usual = median([number for number in numbers if number] or [10])
        if column.unit == "h":
            unit = "s" if usual > 2880 else "min" if usual > 48 else ""
        else:
            unit = "s" if usual >= 180 else "h" if usual < 1 and max(numbers) <= 2 else ""
        if unit:
            units = {"s": tr("seconds"), "min": tr("minutes"), "h": tr("hours")}
            message = tr("The header gives no unit. From the size of its figures, they are taken as {unit}.")
            self.problems.append(
                self._draft.problem(None, self._draft.positions[role.field], message.format(unit=units[unit]))
            )
        return unit
