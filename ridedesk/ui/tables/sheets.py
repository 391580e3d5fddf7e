"""What differs between the five tables: where their rows come from, and what is said about them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text
from ridedesk.language import QT_TR_NOOP, plural, tr
from ridedesk.model import columns
from ridedesk.model.book import CustomerBook
from ridedesk.model.columns import Column, Kind, Table
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.formats import date_text
from ridedesk.model.records import Absence, Carrier, Customer, Depot, Order, Place, Priority, VehicleType, name_key
from ridedesk.project.change import Change
from ridedesk.ui.context import ProjectContext

Values = dict[str, Any]  # By field name.

_WHO = ("customer", "customer_code")
# An order takes both of a pair from the customer book, or neither.
_PAIRS = (("latitude", "longitude"), ("from_s", "until_s"))


class Mark(NamedTuple):
    """An icon in one cell of a row, and the tooltip that explains it."""

    field: str
    icon: str
    text: str


class Sheet:
    table: ClassVar[Table]
    icon: ClassVar[str]
    watched: ClassVar[frozenset[type]]
    add_text: ClassVar[str]
    empty_title: ClassVar[str]
    empty_hint: ClassVar[str]

    def __init__(self, context: ProjectContext) -> None:
        self.context = context

    def read_related(self) -> None:
        """Take in what the rows draw from other tables, or from the date."""

    def records(self) -> Sequence[Any]:
        raise NotImplementedError

    def shown(self, record: Any) -> Any:
        """With whatever it takes from another table."""
        return record

    def summary(self, records: Sequence[Any]) -> str:
        raise NotImplementedError

    def mark(self, shown: Any) -> Mark | None:
        if getattr(shown, "latitude", 0) is None or getattr(shown, "longitude", 0) is None:
            return Mark("latitude", "warning", tr("No location yet. Type it in, or choose Place on map."))
        return None

    def choices(self, column: Column) -> list[str]:
        """What is offered while a cell is typed."""
        if column.kind is Kind.YES_NO:
            return [cell_text(column, answer) for answer in (True, False)]
        if column.kind is Kind.PRIORITY:
            return [cell_text(column, priority) for priority in Priority]
        project = self.context.project
        match column.field:
            case "depot":
                return _distinct(depot.name for depot in project.depots())
            case "carrier":
                return _distinct(carrier.name for carrier in project.carriers())
            case "customer":
                return _distinct(customer.name for customer in project.customers())
            case "allowed_vehicles":
                return _distinct(kind.name for kind in project.fleet())
            case "needs" | "has":
                return _distinct(feature for kind in project.fleet() for feature in kind.has)
            case "product" | "supplies":
                return _distinct(product for depot in project.depots() for product in depot.supplies)
        return []

    def created(self, values: Values) -> Any:
        defaults = {column.field: self.table.default(column) for column in self.table.columns}
        return self.table.record(**defaults | values)

    def revised(self, record: Any, values: Values) -> Any:
        return replace(record, **values)

    def check(self, records: Sequence[Any]) -> None:
        """Raise `UserError` where these new and changed rows cannot stand beside the others."""

    def place(self, change: Change, record: Any, place: Place) -> None:
        change.put(replace(record, **place._asdict()))


class OrderSheet(Sheet):
    table = columns.ORDERS
    icon = "orders"
    watched = frozenset({Order, Customer})
    add_text = QT_TR_NOOP("Add order")
    empty_title = QT_TR_NOOP("No orders for this date")
    empty_hint = QT_TR_NOOP("Import the sales office's order list, drop it on this window, or type in the row above.")

    def __init__(self, context: ProjectContext) -> None:
        super().__init__(context)
        self._book = CustomerBook(())
        self._numbers: set[str] = set()

    def read_related(self) -> None:
        self._book = self.context.project.book()

    def records(self) -> Sequence[Order]:
        orders = self.context.project.orders(self.context.date)
        self._numbers = {order.id for order in orders}
        return orders

    def shown(self, record: Order) -> Order:
        return self._book.complete(record)

    def summary(self, records: Sequence[Order]) -> str:
        facts = [plural(len(records), tr("{n} order"), tr("{n} orders"))]
        if weight_kg := sum(order.weight_kg for order in records):
            facts.append(tr("{weight} kg").format(weight=f"{weight_kg:,.0f}"))
        if lost := sum(None in (order.latitude, order.longitude) for order in map(self.shown, records)):
            facts.append(tr("{count} with no location").format(count=f"{lost:,}"))
        return " · ".join(facts)

    def created(self, values: Values) -> Order:
        order: Order = super().created(values)
        return replace(order, id=order.id or self._free_number(), date=order.date or self.context.date)

    def revised(self, record: Order, values: Values) -> Order:
        if any(values.get(field, getattr(record, field)) != getattr(record, field) for field in _WHO):
            values = self._with_matching_customer(record, values)
        else:
            values = self._without_inherited(record, values)
        order = replace(record, **values)
        return replace(order, id=order.id or record.id, date=order.date or self.context.date)

    def check(self, records: Sequence[Order]) -> None:
        added = sum(not order.uid and order.date == self.context.date for order in records)
        if added and added + len(self.context.day.orders) > MAX_STOPS:
            raise UserError(tr("A day can hold {limit} orders at most.").format(limit=f"{MAX_STOPS:,}"))

    def place(self, change: Change, record: Order, place: Place) -> None:
        """A customer with no location gets this one, so that tomorrow's order has it too."""
        customer = self._book.find(record.customer, record.customer_code)
        teaches_book = customer and record.place is None and not self._is_placed_in_book(record)
        super().place(change, customer if teaches_book else record, place)

    def _is_placed_in_book(self, order: Order) -> bool:
        customer = self._book.find(order.customer, order.customer_code)
        return customer is not None and customer.place is not None

    def _free_number(self) -> str:
        number = len(self._numbers) + 1
        while str(number) in self._numbers:
            number += 1
        self._numbers.add(str(number))
        return str(number)

    def _with_matching_customer(self, order: Order, values: Values) -> Values:
        """A name changed alone would leave the old code, which decides where the order goes; and the reverse."""
        if "customer_code" not in values and self._book.find("", order.customer_code):
            named = self._book.find(values["customer"])
            return values | {"customer_code": named.code if named else ""}
        if "customer" not in values and (coded := self._book.find("", values["customer_code"])):
            return values | {"customer": coded.name}
        return values

    def _without_inherited(self, order: Order, values: Values) -> Values:
        """A value that only repeats the customer book goes on following it. Changing half of a pair keeps the other."""
        shown = self.shown(order)
        kept = {field: value for field, value in values.items() if value != getattr(shown, field)}
        for pair in _PAIRS:
            if any(kept.get(field) is not None for field in pair):
                kept = {field: getattr(shown, field) for field in pair} | kept
        return kept


class CustomerSheet(Sheet):
    table = columns.CUSTOMERS
    icon = "customers"
    watched = frozenset({Customer})
    add_text = QT_TR_NOOP("Add customer")
    empty_title = QT_TR_NOOP("The customer book is empty")
    empty_hint = QT_TR_NOOP("Keep each customer's location and delivery hours here, and an order needs only the name.")

    def records(self) -> Sequence[Customer]:
        return self.context.project.customers()

    def summary(self, records: Sequence[Customer]) -> str:
        facts = [plural(len(records), tr("{n} customer"), tr("{n} customers"))]
        if lost := sum(customer.place is None for customer in records):
            facts.append(tr("{count} with no location").format(count=f"{lost:,}"))
        return " · ".join(facts)

    def check(self, records: Sequence[Customer]) -> None:
        changed = {customer.uid for customer in records}
        every = [*records, *(other for other in self.records() if other.uid not in changed)]
        holders = Counter(name_key(customer.code) for customer in every)
        for customer in records:
            if customer.code and holders[name_key(customer.code)] > 1:
                raise UserError(tr("Another customer already has the code {code}.").format(code=customer.code))


class DepotSheet(Sheet):
    table = columns.DEPOTS
    icon = "depots"
    watched = frozenset({Depot})
    add_text = QT_TR_NOOP("Add depot")
    empty_title = QT_TR_NOOP("No depots yet")
    empty_hint = QT_TR_NOOP("Add each place where trucks load. Then list its vehicles on the Fleet page.")

    def records(self) -> Sequence[Depot]:
        return self.context.project.depots()

    def summary(self, records: Sequence[Depot]) -> str:
        return plural(len(records), tr("{n} depot"), tr("{n} depots"))


class FleetSheet(Sheet):
    table = columns.FLEET
    icon = "fleet"
    watched = frozenset({VehicleType, Absence})
    add_text = QT_TR_NOOP("Add vehicles")
    empty_title = QT_TR_NOOP("No vehicles yet")
    empty_hint = QT_TR_NOOP("Add the depots first. Then add one row for each type of truck at each depot.")

    def read_related(self) -> None:
        self._absences = self.context.project.absences(self.context.date)

    def records(self) -> Sequence[VehicleType]:
        return self.context.project.fleet()

    def summary(self, records: Sequence[VehicleType]) -> str:
        vehicles = plural(sum(kind.count for kind in records), tr("{n} vehicle"), tr("{n} vehicles"))
        away = sum(map(self._count_absent, records))
        return f"{vehicles} · {self._absence_text(away)}" if away else vehicles

    def mark(self, shown: VehicleType) -> Mark | None:
        away = self._count_absent(shown)
        return Mark("count", "unavailable", self._absence_text(away)) if away else None

    def _count_absent(self, kind: VehicleType) -> int:
        return sum(absence.type_uid == kind.uid and absence.number <= kind.count for absence in self._absences)

    def _absence_text(self, count: int) -> str:
        return tr("{count} unavailable on {date}").format(count=count, date=date_text(self.context.date))


class CarrierSheet(Sheet):
    table = columns.CARRIERS
    icon = "carriers"
    watched = frozenset({Carrier})
    add_text = QT_TR_NOOP("Add carrier")
    empty_title = QT_TR_NOOP("No carriers yet")
    empty_hint = QT_TR_NOOP("Carriers are the firms that you hire trucks from. Any named in the fleet appear here.")

    def records(self) -> Sequence[Carrier]:
        return self.context.project.carriers()

    def summary(self, records: Sequence[Carrier]) -> str:
        return plural(len(records), tr("{n} carrier"), tr("{n} carriers"))


SHEETS = (OrderSheet, CustomerSheet, DepotSheet, FleetSheet, CarrierSheet)


def _distinct(names: Iterable[str]) -> list[str]:
    return sorted(set(names), key=name_key)
