"""A table found in a file, with the choices about it that the planner may still change."""

import datetime
from copy import copy
from dataclasses import dataclass, field, replace
from typing import Any, Self

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.problems import Problem
from ridedesk.importing.sources.sheet import Sheet, column_letters
from ridedesk.importing.tables.grids import holds_numbers
from ridedesk.importing.tables.headers import Heading, Meaning, is_row_number, is_unit
from ridedesk.importing.tables.matching import Match, match_table
from ridedesk.importing.tables.roles import ADDRESS_PARTS, GOODS, LOCATION, Role, main_field
from ridedesk.model.columns import EXTRA_MARK, ORDERS, Table
from ridedesk.model.records import name_key

_WHO_OR_WHERE = frozenset({"customer", "customer_code", *LOCATION, "address", *ADDRESS_PARTS})


@dataclass(eq=False)
class Draft:
    """A table found on a sheet, with its column choices and the planner's edits. Rows and columns count from 0.

    `matched` is what the headers suggested, and `roles` is what will be used. `stated_date` and `stated_unit` come
    from the titles above the table.
    """

    file: str
    sheet: Sheet
    header: range
    body: range
    headings: list[Heading]
    table: Table
    titles_above: str = ""
    stated_date: datetime.date | None = None
    stated_unit: str = ""
    states_delivery: bool = False  # Whether the title says that its date is the day of delivery.
    matched: dict[int, Meaning] = field(default_factory=dict)
    roles: dict[int, Role] = field(default_factory=dict)
    included: bool = True
    why_left_out: str = ""
    taken_for_customers: bool = False  # Whether it was only its lack of amounts that made it a list of customers.
    spoils_file: bool = False  # Whether it stands for a whole file that cannot be used.
    edits: dict[tuple[int, int], str] = field(default_factory=dict)
    dropped_rows: set[int] = field(default_factory=set)
    answers: dict[str, str] = field(default_factory=dict)  # To the import's questions, by their keys.

    def copy(self) -> Self:
        """A draft that later changes to this one do not reach."""
        choices = {"roles": self.roles, "matched": self.matched, "edits": self.edits, "answers": self.answers}
        copies: dict[str, Any] = {name: copy(value) for name, value in choices.items()}
        return replace(self, dropped_rows=set(self.dropped_rows), **copies)

    def apply_match(self, match: Match) -> None:
        self.table, self.matched = match.table, match.columns
        self.roles = {index: meaning.role for index, meaning in match.columns.items()}

    def read_as(self, table: Table) -> None:
        """Treat this as another kind of table, and match its columns again."""
        self.apply_match(match_table(table, self.headings))

    def assign(self, column: int, role: Role | None) -> None:
        """Set or clear a column's role by the planner's choice. Any other column with that role loses it."""
        self.matched.pop(column, None)
        self.roles.pop(column, None)
        if role:
            self.roles = {index: other for index, other in self.roles.items() if other.field != role.field}
            self.roles[column] = role

    @property
    def positions(self) -> dict[str, int]:
        """The column index of each field."""
        return {role.field: index for index, role in self.roles.items()}

    @property
    def fields(self) -> set[str]:
        """The fields that have a column. A column for one product counts as its kind of amount."""
        return {main_field(role.field) for role in self.roles.values()}

    @property
    def is_lines(self) -> bool:
        """Whether it has only orders' numbers and goods, so that another table must say who they are for."""
        return (
            self.table is ORDERS and "id" in self.fields and bool(self.fields & set(GOODS)) and not self.names_customers
        )

    @property
    def names_customers(self) -> bool:
        return bool(self.fields & _WHO_OR_WHERE) or self.has_customers_across

    @property
    def has_customers_across(self) -> bool:
        """Whether each row is a product, and each column of quantities is headed by a customer."""
        is_grid = any(role.field.startswith("units+") for role in self.roles.values())
        return is_grid and bool(self.fields & {"product", "product_code"}) and not self.fields & _WHO_OR_WHERE

    @property
    def unused_columns(self) -> list[int]:
        return [index for index, heading in enumerate(self.headings) if heading.sample and index not in self.roles]

    @property
    def unused_numbers(self) -> list[int]:
        """The unused columns that could be amounts."""
        headings = ((index, self.headings[index]) for index in self.unused_columns)
        return [index for index, heading in headings if holds_numbers(heading) and not is_row_number(heading)]

    @property
    def extra_titles(self) -> dict[int, str]:
        """The unused columns that are kept with each order, under titles that all differ."""
        titles: dict[int, str] = {}
        for index in self.unused_columns if self.table is ORDERS else ():
            if self.headings[index].titles and not is_row_number(self.headings[index]):
                title = " ".join(self.title(index).split()).removeprefix(EXTRA_MARK)
                titles[index] = f"{title} ({column_letters(index)})" if title in titles.values() else title
        return titles

    def texts(self, column: int) -> list[str]:
        """The column's cell in each row, in the form in which codes and names are compared."""
        return [name_key(as_text(self.cell(row, column))) for row in self.body]

    def title(self, column: int) -> str:
        return next(iter(self.headings[column].titles), "") or column_letters(column)

    def own_title(self, column: int) -> str:
        """The column's heading without that of its group: "4W" under "Price"."""
        texts = (as_text(self.sheet.cell(row, column)) for row in reversed(self.header))
        own = next((text for text in texts if text and not (is_unit(text) or text.startswith("("))), "")
        return " ".join((own or self.title(column)).split())

    def cell(self, row: int, column: int) -> object:
        return self.edits.get((row, column), self.sheet.cell(row, column))

    def cells(self, row: int) -> list[object]:
        """The row's cells, with one for every column."""
        if self.edits:
            return [self.cell(row, column) for column in range(len(self.headings))]
        cells = self.sheet.rows[row]
        return cells + [None] * (len(self.headings) - len(cells))

    def problem(
        self, row: int | None, column: int | None, message: str, skipped: bool = False, offers: tuple[str, ...] = ()
    ) -> Problem:
        """Make a problem for a cell, row, column or the sheet. One for a whole column gets the header's row."""
        if row is None and column is not None and self.header:
            row = self.header[-1]
        title = "" if column is None else self.title(column)
        return Problem(
            self.file, self.sheet.name, None if row is None else row + 1, title, message, skipped, column, offers
        )
