"""What an import would do to a project. Nothing is written until it is applied."""

import datetime
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.merging.same_name import BookChange
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.entries import Entry
from ridedesk.language import tr
from ridedesk.model.columns import TABLES, Table
from ridedesk.model.records import Order, VehicleType
from ridedesk.project.change import Change
from ridedesk.project.project import Project


@dataclass(frozen=True)
class Options:
    """`date` is for orders that have none. With `replace_earlier` as None, the rest of the file decides."""

    date: datetime.date | None = None
    remove_absent: bool = False
    move_customers: bool = False
    replace_earlier: bool | None = None
    tomorrow: datetime.date = field(default_factory=lambda: datetime.date.today() + datetime.timedelta(days=1))


class Difference(NamedTuple):
    """A record that is changed, or removed where `changes` is empty."""

    table: Table
    name: str
    changes: tuple[str, ...]

    def __str__(self) -> str:
        what = "; ".join(self.changes) or tr("removed")
        return f"{self.table.title}, {self.name}: {what}"


@dataclass
class Proposal:
    """`orders` are the file's, completed from the customer book. `absent` are stored orders that the file lacks."""

    entries: list[Entry]
    problems: list[Problem]
    notes: list[Problem]
    orders: list[Order] = field(default_factory=list)
    absent: list[Order] = field(default_factory=list)
    without_depot: list[VehicleType] = field(default_factory=list)  # Fleet rows that were read, but are left out.
    undated: int = 0
    doubtful: int = 0  # Rows with no number that may correct an earlier order of their customer, or add to it.
    replaces_earlier: bool = False  # Whether those are taken as corrections.
    displaced: int = 0  # Orders that go elsewhere than the book has their customer.
    added: Counter[Table] = field(default_factory=Counter)
    unchanged: Counter[Table] = field(default_factory=Counter)
    differences: list[Difference] = field(default_factory=list)
    writes: list[Any] = field(default_factory=list)
    removals: list[Order] = field(default_factory=list)
    books: BookChange = field(default_factory=lambda: BookChange((), ()))

    @property
    def dates(self) -> list[datetime.date]:
        """The dates that get orders, earliest first."""
        return sorted({order.date for order in self.orders if order.date})

    def rows_of(self, table: Table) -> list[Entry]:
        return [entry for entry in self.entries if entry.draft.table is table and not entry.skipped]

    def note(self, before: Any, after: Any) -> None:
        """Count a record as added, changed or unchanged."""
        table = next(table for table in TABLES if isinstance(after, table.record))
        if before is None:
            self.added[table] += 1
        elif changes := _changes(table, before, after):
            self.differences.append(Difference(table, name_of(after), changes))
        else:
            self.unchanged[table] += 1

    def put(self, before: Any, after: Any) -> None:
        self.note(before, after)
        self.writes.append(after)

    def apply(self, project: Project, change: Change) -> None:
        for date in project.dates() if self.books.strands_orders else ():
            for order in project.orders(date):
                if (pinned := self.books.pinned(order)) is not order:
                    change.put(pinned)
        for record in self.writes:
            change.put(record)
        for order in self.removals:
            change.delete(order)


def name_of(record: Any) -> str:
    return f"{record.id} ({record.customer})" if isinstance(record, Order) else str(record.name)


def _changes(table: Table, before: Any, after: Any) -> tuple[str, ...]:
    if before == after:
        return ()
    values = ((column, getattr(before, column.field), getattr(after, column.field)) for column in table.columns)
    return tuple(
        f"{column.title} {cell_text(column, old) or '—'} → {cell_text(column, new) or '—'}"
        for column, old, new in values
        if old != new
    )
