"""A table found in a file, and that table with the layout by which it would be read."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.layout import Choices, Layout
from ridedesk.importing.problems import Problem
from ridedesk.importing.sources.sheet import Sheet, column_letters
from ridedesk.model.columns import EXTRA_MARK, ORDERS, Table
from ridedesk.model.records import name_key

_ROW_NUMBERS = frozenset(map(name_key, ("no", "no.", "#", "item", "seq", "line", "row", "ลำดับ", "ลำดับที่", "ที่")))


class Heading(NamedTuple):
    """A column's header, in the forms to try in turn, and some of the cells beneath it that are not empty.

    `own` is the header without that of its group: "4W" under "Price". `parts` has each row of the header.
    """

    titles: tuple[str, ...]
    sample: Sequence[object] = ()
    own: str = ""
    parts: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return self.titles[0] if self.titles else ""


@dataclass(frozen=True, eq=False)
class FoundTable:
    """Where a table lies on a sheet. Rows and columns count from 0.

    `heading_rows` lie between its rows, and what they say has been copied into columns of its own.
    """

    file: str
    sheet: Sheet
    header: range
    body: range
    headings: Sequence[Heading]
    titles_above: str
    heading_rows: frozenset[int]

    def title(self, column: int) -> str:
        return self.headings[column].title or column_letters(column)

    def cells(self, column: int) -> list[object]:
        """The column's cell in each row of the body."""
        rows = self.sheet.rows[self.body.start : self.body.stop]
        return [cells[column] if column < len(cells) else None for cells in rows]

    def texts(self, column: int) -> list[str]:
        """The column's cells, in the form in which codes and names are compared."""
        return [name_key(as_text(cell)) for cell in self.cells(column)]

    def columns_outside(self, layout: Layout) -> list[int]:
        """The columns that have cells, and that the layout does not read."""
        return [at for at, heading in enumerate(self.headings) if heading.sample and at not in layout.fields]

    def problem(
        self, row: int | None, column: int | None, message: str, skipped: bool = False, offers: tuple[str, ...] = ()
    ) -> Problem:
        """Make a problem for a cell, row, column or the sheet. One for a whole column gets the header's row."""
        if row is None and column is not None and self.header:
            row = self.header[-1]
        title, number = "" if column is None else self.title(column), None if row is None else row + 1
        return Problem(self.file, self.sheet.name, number, title, message, skipped, column, offers, self.body.start)

    def holds(self, problem: Problem) -> bool:
        return (problem.file, problem.sheet, problem.table_start) == (self.file, self.sheet.name, self.body.start)


@dataclass(frozen=True, eq=False)
class Draft(FoundTable):
    """A table with its suggested layout, the `choices` that the suggestion kept to, and what it has to say.

    `refusal` is set where the draft stands for a whole file that cannot be used.
    """

    layout: Layout
    choices: Choices
    problems: Sequence[Problem] = ()
    notes: Sequence[Problem] = ()
    refusal: str = ""

    @property
    def table(self) -> Table:
        return self.layout.table

    @property
    def positions(self) -> dict[str, int]:
        return self.layout.positions

    @cached_property
    def extra_titles(self) -> dict[int, str]:
        """The unused columns that are kept with each order, under titles that all differ."""
        titles: dict[int, str] = {}
        for at in self.columns_outside(self.layout) if self.table is ORDERS else ():
            if self.headings[at].titles and not is_row_number(self.headings[at]):
                title = " ".join(self.title(at).split()).removeprefix(EXTRA_MARK)
                titles[at] = f"{title} ({column_letters(at)})" if title in titles.values() else title
        return titles


def is_row_number(heading: Heading) -> bool:
    return any(name_key(title) in _ROW_NUMBERS for title in heading.titles)
