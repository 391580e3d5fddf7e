"""One change to a project: the rows that it writes, and the links between records that it keeps true."""

from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.accounts import CarrierCost, OrderCosts
from ridedesk.model.bans import Ban, Holiday
from ridedesk.model.book import CustomerBook
from ridedesk.model.contracts import applies, subject_of
from ridedesk.model.copying import copy_with
from ridedesk.model.counts import DayCounts, DayOutcome, TrayMoves
from ridedesk.model.dispatch import Closing, Departure, Driver, Invoice, Undelivered
from ridedesk.model.issued_prices import IssuedPrices
from ridedesk.model.plan import Plan
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Absence, Carrier, Customer, Depot, Order, Product, Rate, Stock, VehicleType, name_key
from ridedesk.model.schedule import Revision
from ridedesk.model.standing import StandingOrder
from ridedesk.project.following import orders_naming, plans_following, remeasured_orders
from ridedesk.project.rows import Row, column_names, from_row, to_cell, to_row
from ridedesk.project.schema import TABLES, Record
from ridedesk.project.standing import StandingReplacer
from ridedesk.project.stock import linked_stock
from ridedesk.project.storage import Storage
from ridedesk.project.summaries import Summary

R = TypeVar("R", bound=Record)

# There is one record for each value of these fields: putting another replaces it.
_KEYS: dict[type, tuple[str, ...]] = {
    Plan: ("date", "name"),
    Driver: ("date", "type_uid", "number"),
    Departure: ("date", "type_uid", "number"),
    Undelivered: ("date", "order_uid"),
    Closing: ("date",),
    FuelPrice: ("date",),
    Holiday: ("date",),
    DayCounts: ("date",),
}


class RowChange(NamedTuple):
    kind: type
    uid: int
    before: Row | None
    after: Row | None


class Change:
    """Writes the records of one change. Renaming one renames it wherever it is used.

    What would break a link raises `UserError`.
    """

    def __init__(self, storage: Storage) -> None:
        self._storage = storage
        self._standing = StandingReplacer(storage)
        self.written: list[RowChange] = []
        self.is_repricing = False  # If so, it may give a closed date a revision with the same work.

    def put(self, record: R) -> R:
        """Add the record, or replace the one with its uid. Returns it as stored."""
        new: Any = record
        if isinstance(new, Depot | Carrier):
            self._check_name_is_free(new)
        elif isinstance(new, VehicleType):
            new = self._linked(new)
        elif isinstance(new, Stock):
            new = linked_stock(self._storage, new)
        elif isinstance(new, Order):
            new = self._in_place_of_standing(new)
        if type(new) in _KEYS:
            new = self._in_place_of_twin(new)
        before = self._stored(new)
        if before is not None and isinstance(new, Customer):
            self._rename_customer(from_row(Customer, before), new)
        uid = self._write(new, before, to_row(new))
        if before is not None and isinstance(new, Depot | Carrier | VehicleType | Product):
            self._rename(from_row(type(new), before), new.name)
        new = new if uid == new.uid else copy_with(new, uid=uid)
        if isinstance(new, Plan):
            self._storage.cache_plan(new)
        elif isinstance(new, Revision):
            self._storage.query("REPLACE INTO revision_numbers VALUES (?, ?)", str(new.date), new.number)
            self.store_summary(new)
        return new  # type: ignore[no-any-return]

    def delete(self, record: Record) -> None:
        """Delete the record, and what has no meaning without it. Accounts, invoices and orders' lines stay."""
        if isinstance(record, Depot | Carrier) and (users := self._naming(record, VehicleType)):
            message = tr("{name} still has vehicles in the fleet, such as {vehicle}. Move or delete them first.")
            raise UserError(message.format(name=record.name, vehicle=users[0].name))
        if isinstance(record, Customer):  # Its orders keep what they took from the book.
            for row in self._standing_of(record):
                self.delete(row)
            for order in self._orders_of(record):
                self.put(order.completed_from(record))
        self._write(record, self._stored(record), None)
        for dependant in self._dependants(record):
            self.delete(dependant)

    def finish(self) -> None:
        """Write what follows from all that was put: see `following`."""
        products = [row for row in reversed(self.written) if row.kind is Product and row.after]
        if changed := {row.uid: from_row(Product, row.before) if row.before else None for row in products}:
            for order in list(remeasured_orders(self._storage, changed)):
                self.put(order)
        at = column_names(Order).index("lines")
        earlier = {
            row.uid: row.before
            for row in reversed(self.written)
            if row.kind is Order and row.before and row.after and row.before[at] != row.after[at]
        }
        plans = {row.uid for row in self.written if row.kind is Plan}
        for plan in list(plans_following(self._storage, earlier, plans)):
            self.put(plan)

    def store_summary(self, revision: Revision, *, with_trays: bool = False) -> None:
        """Store what the accounts need of a revision, in place of any summary that it has."""
        summary = Summary(self._storage, revision)
        for earlier in self._dependants(revision):
            self.delete(earlier)
        for record in (*summary.costs(), summary.prices(), *(summary.trays() if with_trays else ())):
            self.put(record)

    def _dependants(self, record: Record) -> list[Record]:
        """The records that go when this one is deleted. A vehicle's drivers stay, to be offered for other vehicles."""
        records = self._storage.records
        match record:
            case VehicleType():
                fleet = records(VehicleType)
                unused = [rate for rate in self._rates_of(record) if not any(applies(rate, kind) for kind in fleet)]
                return [*records(Absence, "type_uid = ?", record.uid), *unused]
            case Carrier():
                return [*self._naming(record, Rate), *self._naming(record, Driver)]
            case Depot():
                return [*self._naming(record, Rate), *self._naming(record, Stock)]
            case Closing() if record.uid:
                return [
                    *records(DayOutcome, "date = ?", str(record.date)),
                    *records(TrayMoves, "date = ?", str(record.date)),
                ]
            case Revision():
                its = "revision_uid = ?", record.uid
                return [*records(CarrierCost, *its), *records(OrderCosts, *its), *records(IssuedPrices, *its)]
        return []

    def _in_place_of_twin(self, record: Any) -> Any:
        """The record with the uid of the stored one that has its key. Of any but a plan, its own row then goes."""
        key = _KEYS[type(record)]
        where = " AND ".join(f"{name} = ?" for name in key)
        values = (to_cell(getattr(record, name)) for name in key)
        twins = self._storage.query(f"SELECT uid FROM {TABLES[type(record)].name} WHERE {where}", *values)
        if isinstance(record, Plan):  # Under another name or date, it is a copy.
            return replace(record, uid=twins[0][0] if twins else 0)
        if not twins or twins[0][0] == record.uid:
            return record
        self.delete(record)
        return replace(record, uid=twins[0][0])

    def _in_place_of_standing(self, order: Order) -> Order:
        """Remove what a standing order gave this order's shop and date. A new order takes its place in any plan."""
        for replaced in self._standing.replaced_by(order):
            if not order.uid and replaced.date == order.date:
                order = copy_with(order, uid=replaced.uid)
            else:
                self.delete(replaced)
        return order

    def _standing_of(self, customer: Customer) -> list[StandingOrder]:
        rows = self._storage.records(StandingOrder)
        book = CustomerBook(self._storage.records(Customer) if rows else ())
        return [row for row in rows if (found := book.customer_of(row.as_order)) and found.uid == customer.uid]

    def _stored(self, record: Record) -> Row | None:
        rows = self._storage.rows(type(record), "uid = ?", record.uid) if record.uid else []
        return rows[0] if rows else None

    def _write(self, record: Record, before: Row | None, after: Row | None) -> int:
        if before == after:
            return record.uid
        uid = self._storage.write(type(record), record.uid, after)
        self.written.append(RowChange(type(record), uid, before, after))
        return uid

    def _named(self, kind: type[Depot] | type[Carrier], name: str) -> Depot | Carrier | None:
        records: tuple[Any, ...] = self._storage.records(kind)
        return next((record for record in records if name_key(record.name) == name_key(name)), None)

    def _check_name_is_free(self, record: Depot | Carrier) -> None:
        holder = self._named(type(record), record.name)
        if holder and holder.uid != record.uid:
            raise UserError(tr("The name {name} is already in use.").format(name=holder.name))

    def _linked(self, kind: VehicleType) -> VehicleType:
        """The fleet row with its depot and carrier spelt as their own records are. A new carrier is added."""
        depot = self._named(Depot, kind.depot)
        if depot is None:
            raise UserError(tr("There is no depot called {name}. Add the depot first.").format(name=kind.depot))
        if kind.carrier:
            carrier = self._named(Carrier, kind.carrier) or self.put(Carrier(kind.carrier))
            kind = replace(kind, carrier=carrier.name)
        return replace(kind, depot=depot.name)

    def _naming(self, owner: Depot | Carrier, kind: type[R]) -> list[R]:
        """The records of a kind whose `depot` or `carrier` is this one, however it is spelt."""
        field = _field_for(owner)
        spellings = self._storage.query(f"SELECT DISTINCT {field} FROM {TABLES[kind].name}")
        its = [name for (name,) in spellings if name_key(name) == name_key(owner.name)]
        return [record for name in its for record in self._storage.records(kind, f"{field} = ?", name)]

    def _rates_of(self, kind: VehicleType) -> list[Rate]:
        return [rate for rate in self._storage.records(Rate) if applies(rate, kind)]

    def _orders_of(self, customer: Customer) -> list[Order]:
        book = CustomerBook(self._storage.records(Customer))
        spellings = self._storage.query("SELECT DISTINCT customer, customer_code FROM orders")
        return [
            order
            for name, code in spellings
            if (found := book.find(name, code)) and found.uid == customer.uid
            for order in self._storage.records(Order, "customer = ? AND customer_code = ?", name, code)
        ]

    def _rename_customer(self, old: Customer, new: Customer) -> None:
        if (old.name, old.code) != (new.name, new.code):
            for row in self._standing_of(old):
                self.put(replace(row, customer=new.name, customer_code=row.customer_code and new.code))
            for order in self._orders_of(old):
                self.put(replace(order, customer=new.name, customer_code=new.code))

    def _rename(self, old: Depot | Carrier | VehicleType | Product, name: str) -> None:
        if old.name == name:
            return
        if isinstance(old, VehicleType):
            self._rename_allowed(name_key(old.name), name)
            self._rename_rates(old, name)
        elif isinstance(old, Product):
            self._rename_product(name_key(old.name), name)
        else:
            kinds: list[Any] = [
                VehicleType,
                Rate,
                *([Driver, CarrierCost, Invoice] if isinstance(old, Carrier) else [Stock]),
            ]
            for record in [record for kind in kinds for record in self._naming(old, kind)]:
                self.put(replace(record, **{_field_for(old): name}))

    def _rename_rates(self, old: VehicleType, name: str) -> None:
        """Give a renamed fleet row its rates. Those that other rows still use are copied. No other row gains one."""
        others = [kind for kind in self._storage.records(VehicleType) if kind.uid != old.uid]
        present = {subject_of(rate): rate.price for rate in self._storage.records(Rate)}
        for rate in self._rates_of(old):
            renamed = replace(rate, vehicle=name)
            if name_key(name) == name_key(old.name):
                self.put(renamed)
                continue
            if subject_of(renamed) not in present and any(applies(renamed, kind) for kind in others):
                renamed = replace(renamed, carrier=old.carrier, depot=old.depot)
            if subject_of(renamed) not in present:
                present[subject_of(self.put(replace(renamed, uid=0)))] = rate.price
            if present[subject_of(renamed)] == rate.price and not any(applies(rate, kind) for kind in others):
                self.delete(rate)

    def _rename_product(self, old_key: str, name: str) -> None:
        """Rename a product in orders and in what depots supply, unless another product still has the old name."""
        if name_key(name) != old_key and any(name_key(each.name) == old_key for each in self._storage.records(Product)):
            return

        def renamed(product: str) -> str:
            return name if name_key(product) == old_key else product

        for row in self._storage.records(StandingOrder):
            self.put(replace(row, product=renamed(row.product)))
        for stock in self._storage.records(Stock):
            if renamed(stock.product) != stock.product:
                self.put(replace(stock, product=name))
        for depot in self._storage.records(Depot):
            self.put(replace(depot, supplies=tuple(dict.fromkeys(map(renamed, depot.supplies)))))
        for order in orders_naming(self._storage, lambda product: name_key(product) == old_key):
            self.put(replace(order, lines=tuple(line._replace(product=renamed(line.product)) for line in order.lines)))

    def _rename_allowed(self, old_key: str, name: str) -> None:
        """Rename a vehicle in Allowed vehicles and bans. Where other fleet rows still have the old name, both stand."""
        still_used = any(name_key(kind.name) == old_key for kind in self._storage.records(VehicleType))
        where = "allowed_vehicles != '[]'"
        records: list[Any] = [*self._storage.records(Customer, where), *self._storage.records(Order, where)]
        for record in (*records, *self._storage.records(Ban), *self._storage.records(StandingOrder, where)):
            field = "vehicles" if isinstance(record, Ban) else "allowed_vehicles"
            listed = getattr(record, field)
            others = [each for each in listed if name_key(each) != old_key]
            if len(others) < len(listed):
                self.put(
                    copy_with(record, **{field: tuple(dict.fromkeys([*(listed if still_used else others), name]))})
                )


def _field_for(owner: Depot | Carrier) -> str:
    return "depot" if isinstance(owner, Depot) else "carrier"
