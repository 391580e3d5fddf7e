"""What an import would do to a project. Nothing is written until it is applied."""

import datetime
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import WHO, field_titles
from ridedesk.importing.kept_layouts import keep_layouts, layouts_to_keep
from ridedesk.importing.problems import ONCE, Problem
from ridedesk.importing.reading.batch import Batch
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.bans import Ban
from ridedesk.model.book import BookChange
from ridedesk.model.columns import LEGS, RATES, STOCK, TABLES, Table
from ridedesk.model.driving import DrivenLeg
from ridedesk.model.products import ProductList, lines_text
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Carrier, Customer, Depot, Order, Product, Rate, Stock, VehicleType
from ridedesk.model.standing import StandingOrder
from ridedesk.project.change import Change
from ridedesk.project.project import Project

DATE_KEY = ONCE + "date:"  # Starts the key of the answer that says on which date one date's orders go.
_LONGEST_DELAY_DAYS = 31  # How far back to look for a moved order that a later list repeats.


@dataclass(frozen=True)
class ImportOptions:
    """The planner's choices for an import.

    `date` is for orders that have none. With `replace_earlier` as None, the rest of the file decides.
    `showing` is the date that the window shows, if there is a window.
    """

    date: datetime.date | None = None
    remove_absent: bool = False
    move_customers: bool = False
    replace_earlier: bool | None = None
    showing: datetime.date | None = None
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
class Proposal(Batch):
    """The records that an import would write and remove, with its counts and messages.

    `orders` are the file's, completed from the customer book. `absent` are stored orders that the file lacks.
    """

    products: ProductList = field(default_factory=lambda: ProductList(()))
    orders: list[Order] = field(default_factory=list)
    absent: list[Order] = field(default_factory=list)
    rates: list[Rate] = field(default_factory=list)
    without_depot: dict[Entry, VehicleType] = field(default_factory=dict)  # Read, but left out.
    fleet_rows: dict[Entry, VehicleType] = field(default_factory=dict)
    dates: list[datetime.date] = field(default_factory=list)  # That the file has orders for, earliest first.
    undated: int = 0
    possible_corrections: int = 0  # Rows with no number that may correct their customer's earlier order.
    replaces_earlier: bool = False  # Whether those are taken as corrections.
    displaced: int = 0  # Orders that go elsewhere than the book has their customer.
    added: Counter[Table] = field(default_factory=Counter)
    unchanged: Counter[Table] = field(default_factory=Counter)
    differences: list[Difference] = field(default_factory=list)
    writes: list[Any] = field(default_factory=list)
    removals: list[Order | Rate | Ban] = field(default_factory=list)
    books: BookChange = field(default_factory=lambda: BookChange((), ()))

    @property
    def questions(self) -> list[Problem]:
        """The problems that have a question, those that must be answered first. Each question comes once."""
        asked: dict[tuple[object, ...], Problem] = {}
        for problem in self.problems:
            if problem.question:
                asked.setdefault((problem.file, problem.sheet, problem.table_start, problem.question.key), problem)
        return sorted(asked.values(), key=lambda problem: not problem.needs_answer)

    def rows_of(self, table: Table) -> list[Entry]:
        """The rows for this table that are not skipped."""
        return [entry for entry in self.entries if entry.draft.table is table and not entry.skipped]

    def count_record(self, before: Any, after: Any) -> None:
        """Count a record as added, changed or unchanged."""
        table = _table_of(after)
        if before is None:
            self.added[table] += 1
        elif changes := _changes(table, before, after):
            self.differences.append(Difference(table, name_of(after), changes))
        else:
            self.unchanged[table] += 1

    def put(self, before: Any, after: Any) -> None:
        """Count a record, and add it to those to write."""
        self.count_record(before, after)
        self.writes.append(after)

    def remove(self, record: Order | Rate | Ban) -> None:
        self.removals.append(record)
        self.differences.append(Difference(_table_of(record), name_of(record), ()))

    def report(self, entry: Entry, fields: tuple[str, ...], message: str, **values: object) -> None:
        """Add a problem for the row, with any `values` put into its message."""
        self.problems.append(entry.problem(fields, message.format(**values) if values else message))

    def skip(self, entry: Entry, fields: tuple[str, ...], message: str, **values: object) -> None:
        """Leave the row out, and report why."""
        entry.skipped = True
        self.report(entry, fields, message, **values)

    def is_filled(self, entry: Entry, *keys: str) -> bool:
        """Whether the row can be used. One that lacks any of these fields is skipped."""
        if key := next((key for key in keys if entry.values.get(key) in (None, "")), None):
            title = field_titles(entry.draft.table)[key]
            self.skip(entry, WHO if key in WHO else (key,), tr("{column} must be filled in."), column=title)
        return not entry.skipped

    def skip_repeat(self, entry: Entry, fields: tuple[str, ...], name: str, first: Entry) -> None:
        self.skip(entry, fields, tr("{name} is already in row {row}."), name=quoted(name), row=first.row + 1)

    def apply(self, project: Project, change: Change, is_confirmed: bool = True) -> None:
        """Write the import into the project, as part of `change`. A confirmed import's layouts are kept."""
        if is_confirmed:
            keep_layouts(layouts_to_keep(self.drafts, self.questions), project.layouts(), change)
        open_dates = project.dates().keys() - project.closed_dates() if self.books.has_newly_shared_names else set()
        for date in sorted(open_dates):
            for order in project.orders(date):
                if (linked := self.books.linked(order)) is not order:
                    change.put(linked)
        for record in self.writes:
            change.put(record)
        for record in self.removals:
            change.delete(record)


def answered_dates(drafts: Iterable[Draft]) -> dict[str, datetime.date]:
    """The date that the planner has put each date's orders on, by the key of that question."""
    answers = (pair for draft in drafts for pair in draft.choices.answers.items())
    return {key: datetime.date.fromisoformat(value) for key, value in answers if key.startswith(DATE_KEY)}


def _table_of(record: object) -> Table:
    return next(table for table in TABLES if isinstance(record, table.record))


def name_of(record: Any) -> str:
    if isinstance(record, Rate):
        bands = {each: getattr(record, each.field) for each in RATES.columns[4:] if each.field not in ("price", "per")}
        terms = [f"{column.title} {cell_text(column, value)}" for column, value in bands.items() if value]
        return ", ".join(filter(None, (record.carrier, record.depot, record.vehicle, record.zone, *terms)))
    if isinstance(record, FuelPrice):
        return str(record.date)
    if isinstance(record, Stock):
        return f"{record.depot} {record.product}".strip()
    if isinstance(record, StandingOrder):
        return f"{record.customer} {record.product}".strip()
    return f"{record.id} ({record.customer})" if isinstance(record, Order) else str(record.name)


def _changes(table: Table, before: Any, after: Any) -> tuple[str, ...]:
    if before == after:
        return ()
    values = ((column, getattr(before, column.field), getattr(after, column.field)) for column in table.columns)
    texts = ((each.title, cell_text(each, old), cell_text(each, new)) for each, old, new in values if old != new)
    changes = tuple(f"{title} {old or '—'} → {new or '—'}" for title, old, new in texts)
    if not isinstance(after, Order) or len(before.lines) == len(after.lines) == 1:
        return changes
    old, new = (lines_text(each.lines).replace("\n", ", ") for each in (before, after))
    return (*changes, f"{old} → {new}") if old != new else changes


@dataclass(frozen=True)
class ProjectSnapshot:
    """A copy of the project's records, safe on another thread, with the orders of each date the batch might touch."""

    depots: tuple[Depot, ...] = ()
    carriers: tuple[Carrier, ...] = ()
    fleet: tuple[VehicleType, ...] = ()
    customers: tuple[Customer, ...] = ()
    products: tuple[Product, ...] = ()
    rates: tuple[Rate, ...] = ()
    orders: dict[datetime.date, tuple[Order, ...]] = field(default_factory=dict)
    moved: tuple[Order, ...] = ()  # From those dates, or from the weeks before them.
    issued: frozenset[datetime.date] = frozenset()
    closed: frozenset[datetime.date] = frozenset()
    has_orders: bool = False
    stock: tuple[Stock, ...] = field(default=(), kw_only=True)
    standing: tuple[StandingOrder, ...] = ()
    replaceable: tuple[Order, ...] = ()  # From standing orders, and not among `orders`.
    fuel_prices: tuple[FuelPrice, ...] = ()
    driven_legs: tuple[DrivenLeg, ...] = ()
    latest_orders: tuple[Order, ...] = ()  # Driven legs may name a shop that only its orders know.
    bans: tuple[Ban, ...] = ()

    @classmethod
    def of(cls, project: Project, batch: Batch, options: ImportOptions) -> Self:
        drafts = {entry.draft for entry in batch.entries}
        named = {entry.values.get("date") for entry in batch.entries} | {draft.layout.date for draft in drafts}
        dates = {date for date in (*named, options.date, options.tomorrow) if date}
        dates |= set(answered_dates(drafts).values())
        recent = {date - datetime.timedelta(days=back) for date in dates for back in range(_LONGEST_DELAY_DAYS + 1)}
        stored = project.dates()
        moved = tuple(order for date in sorted(recent) if stored for order in project.orders_moved_from(date))
        dates |= {order.ordered_for for order in moved if order.ordered_for}
        replaceable = {order.uid: order for date in dates for order in project.replaceable_orders(date)}
        orders = {d: tuple(o for o in project.orders(d) if o.uid not in replaceable) for d in stored if d in dates}
        tables = project.depots(), project.carriers(), project.fleet(), project.customers()
        issued, closed = frozenset(project.issued_dates()), frozenset(project.closed_dates())
        known = *tables, project.products(), project.rates(), orders, moved, issued, closed, bool(stored)
        has_legs = any(draft.table is LEGS for draft in drafts)
        legs = project.driven_legs() if has_legs else ()
        latest = project.orders(max(stored)) if has_legs and stored else ()
        stock = project.all_stock() if any(draft.table is STOCK for draft in drafts) else ()
        return cls(
            *known,
            project.standing_orders(),
            tuple(replaceable.values()),
            driven_legs=legs,
            latest_orders=latest,
            bans=project.bans(),
            fuel_prices=project.fuel_prices(),
            stock=stock,
        )
