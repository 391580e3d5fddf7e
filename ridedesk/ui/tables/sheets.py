"""What differs between the tables: their rows, texts and icons. The rules for rows are in `project.entry`."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

from ridedesk.importing.cells.values import cell_text
from ridedesk.language import QT_TR_NOOP, plural, tr
from ridedesk.model import columns
from ridedesk.model.book import CustomerBook
from ridedesk.model.columns import Column, Kind, Table
from ridedesk.model.formats import date_text
from ridedesk.model.records import Absence, Customer, Order, Place, Priority, VehicleType
from ridedesk.project import entry
from ridedesk.project.change import Change
from ridedesk.project.entry import Values
from ridedesk.project.project import Project
from ridedesk.ui.context import ProjectContext


class CellIcon(NamedTuple):
    """An icon in one cell of a row, and the tooltip that explains it."""

    field: str
    icon: str
    text: str


class Sheet:
    """The source of one table page's rows. A plain table only sets the class attributes."""

    table: ClassVar[Table]
    icon: ClassVar[str]
    query: ClassVar[Callable[[Project], Sequence[Any]]]  # Reads the rows, unless `records` is overridden.
    related: ClassVar[frozenset[type]] = frozenset()  # The other record types that the rows show something of.
    count_texts: ClassVar[tuple[str, str]]  # Singular and plural.
    add_text: ClassVar[str]
    empty_title: ClassVar[str]
    empty_hint: ClassVar[str]

    def __init__(self, context: ProjectContext) -> None:
        self.context = context
        self.watched = self.related | {self.table.record}  # A change to one of these types reloads the page.

    def read_related(self) -> None:
        """Read again what the rows take from other tables, or from the date."""

    def records(self) -> Sequence[Any]:
        return type(self).query(self.context.project)

    def completed(self, record: Any) -> Any:
        """The record as it is shown, with the values that it takes from another table."""
        return record

    def summary(self, records: Sequence[Any]) -> str:
        """The line under the table: a count, then any other totals."""
        one, many = self.count_texts
        return " · ".join([plural(self._count(records), tr(one), tr(many)), *self._totals(records)])

    def cell_icon(self, completed: Any) -> CellIcon | None:
        """The warning to show in this record's row, if any."""
        if getattr(completed, "latitude", 0) is None or getattr(completed, "longitude", 0) is None:
            return CellIcon("latitude", "warning", tr("No location yet. Type it in, or choose Place on map."))
        return None

    def choices(self, column: Column) -> list[str]:
        """The texts to suggest while a cell of this column is typed."""
        if column.kind is Kind.YES_NO:
            return [cell_text(column, answer) for answer in (True, False)]
        if column.kind is Kind.PRIORITY:
            return [cell_text(column, priority) for priority in Priority]
        return entry.known_names(self.context.project, column.field)

    def new_record(self, values: Values) -> Any:
        return entry.new_record(self.table, values)

    def edited_record(self, record: Any, values: Values) -> Any:
        return replace(record, **values)

    def check(self, records: Sequence[Any]) -> None:
        """Raise `UserError` if these new and edited rows conflict with the others."""

    def save_place(self, change: Change, record: Any, place: Place) -> None:
        change.put(replace(record, **place._asdict()))

    def _count(self, records: Sequence[Any]) -> int:
        return len(records)

    def _totals(self, records: Sequence[Any]) -> list[str]:
        return []


class OrderSheet(Sheet):
    """The chosen date's orders, shown completed from the customer book."""

    table = columns.ORDERS
    icon = "orders"
    related = frozenset({Customer})
    count_texts = QT_TR_NOOP("{n} order"), QT_TR_NOOP("{n} orders")
    add_text = QT_TR_NOOP("Add order")
    empty_title = QT_TR_NOOP("No orders for this date")
    empty_hint = QT_TR_NOOP("Import the sales office's order list, drop it on this window, or type in the row above.")

    def __init__(self, context: ProjectContext) -> None:
        super().__init__(context)
        self._book = CustomerBook(())
        self._used_numbers: set[str] = set()

    def read_related(self) -> None:
        self._book = self.context.project.book()

    def records(self) -> Sequence[Order]:
        orders = self.context.project.orders(self.context.date)
        self._used_numbers = {order.id for order in orders}
        return orders

    def completed(self, record: Order) -> Order:
        return self._book.complete(record)

    def new_record(self, values: Values) -> Order:
        return entry.new_order(values, self.context.date, self._used_numbers)

    def edited_record(self, record: Order, values: Values) -> Order:
        return entry.edited_order(record, values, self.context.date, self._book)

    def check(self, records: Sequence[Order]) -> None:
        entry.check_order_limit(self.context.project, self.context.date, records)

    def save_place(self, change: Change, record: Order, place: Place) -> None:
        entry.save_order_place(change, record, place, self._book)

    def _totals(self, records: Sequence[Order]) -> list[str]:
        weight_kg = sum(order.weight_kg for order in records)
        weight = [tr("{weight} kg").format(weight=f"{weight_kg:,.0f}")] if weight_kg else []
        return weight + _no_location_total(map(self.completed, records))


class CustomerSheet(Sheet):
    """The customer book."""

    table = columns.CUSTOMERS
    icon = "customers"
    query = Project.customers
    count_texts = QT_TR_NOOP("{n} customer"), QT_TR_NOOP("{n} customers")
    add_text = QT_TR_NOOP("Add customer")
    empty_title = QT_TR_NOOP("The customer book is empty")
    empty_hint = QT_TR_NOOP("Keep each customer's location and delivery hours here, and an order needs only the name.")

    def check(self, records: Sequence[Customer]) -> None:
        entry.check_customer_codes(self.context.project, records)

    def _totals(self, records: Sequence[Customer]) -> list[str]:
        return _no_location_total(records)


class DepotSheet(Sheet):
    """The places where trucks load."""

    table = columns.DEPOTS
    icon = "depots"
    query = Project.depots
    count_texts = QT_TR_NOOP("{n} depot"), QT_TR_NOOP("{n} depots")
    add_text = QT_TR_NOOP("Add depot")
    empty_title = QT_TR_NOOP("No depots yet")
    empty_hint = QT_TR_NOOP("Add each place where trucks load. Then list its vehicles on the Fleet page.")


class FleetSheet(Sheet):
    """The vehicle types, each with how many of its vehicles are unavailable on the chosen date."""

    table = columns.FLEET
    icon = "fleet"
    query = Project.fleet
    related = frozenset({Absence})
    count_texts = QT_TR_NOOP("{n} vehicle"), QT_TR_NOOP("{n} vehicles")
    add_text = QT_TR_NOOP("Add vehicles")
    empty_title = QT_TR_NOOP("No vehicles yet")
    empty_hint = QT_TR_NOOP("Add the depots first. Then add one row for each type of truck at each depot.")

    def read_related(self) -> None:
        self._absences = self.context.project.absences(self.context.date)

    def cell_icon(self, completed: VehicleType) -> CellIcon | None:
        absent = self._count_absent(completed)
        return CellIcon("count", "unavailable", self._absence_text(absent)) if absent else None

    def _count(self, records: Sequence[VehicleType]) -> int:
        return sum(kind.count for kind in records)

    def _totals(self, records: Sequence[VehicleType]) -> list[str]:
        absent = sum(map(self._count_absent, records))
        return [self._absence_text(absent)] if absent else []

    def _count_absent(self, kind: VehicleType) -> int:
        return sum(absence.type_uid == kind.uid and absence.number <= kind.count for absence in self._absences)

    def _absence_text(self, count: int) -> str:
        return tr("{count} unavailable on {date}").format(count=count, date=date_text(self.context.date))


class CarrierSheet(Sheet):
    """The firms that trucks are hired from."""

    table = columns.CARRIERS
    icon = "carriers"
    query = Project.carriers
    count_texts = QT_TR_NOOP("{n} carrier"), QT_TR_NOOP("{n} carriers")
    add_text = QT_TR_NOOP("Add carrier")
    empty_title = QT_TR_NOOP("No carriers yet")
    empty_hint = QT_TR_NOOP("Carriers are the firms that you hire trucks from. Any named in the fleet appear here.")


class ProductSheet(Sheet):
    """What one unit of each product weighs."""

    table = columns.PRODUCTS
    icon = "products"
    query = Project.products
    count_texts = QT_TR_NOOP("{n} product"), QT_TR_NOOP("{n} products")
    add_text = QT_TR_NOOP("Add product")
    empty_title = QT_TR_NOOP("No products yet")
    empty_hint = QT_TR_NOOP("Give the weight of one tray or crate, and an order needs only the product and how many.")


SHEETS = (OrderSheet, CustomerSheet, DepotSheet, FleetSheet, CarrierSheet)


def _no_location_total(records: Iterable[Order | Customer]) -> list[str]:
    count = sum(record.place is None for record in records)
    return [tr("{count} with no location").format(count=f"{count:,}")] if count else []
