"""One change to a project: the rows that it writes, and the links between records that it keeps true."""

from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.plan import Plan
from ridedesk.model.records import Absence, Carrier, Customer, Depot, Order, VehicleType, name_key
from ridedesk.model.schedule import Revision
from ridedesk.project.rows import Row, from_row, to_row
from ridedesk.project.schema import Record
from ridedesk.project.storage import Storage

R = TypeVar("R", bound=Record)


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
        self.written: list[RowChange] = []

    def put(self, record: R) -> R:
        """Add the record, or replace the one with its uid. Returns it as stored."""
        new: Any = record
        if isinstance(new, Depot | Carrier):
            self._check_name_is_free(new)
        elif isinstance(new, VehicleType):
            new = self._linked(new)
        elif isinstance(new, Plan):  # A date has one plan of each name.
            twin = self._storage.query("SELECT uid FROM plans WHERE date = ? AND name = ?", str(new.date), new.name)
            new = replace(new, uid=twin[0][0] if twin else 0)
        before = self._stored(new)
        if before is not None and isinstance(new, Customer):
            self._rename_customer(from_row(Customer, before), new)
        uid = self._write(new, before, to_row(new))
        if before is not None and isinstance(new, Depot | Carrier | VehicleType):
            self._rename(from_row(type(new), before), new.name)
        new = new if uid == new.uid else replace(new, uid=uid)
        if isinstance(new, Plan):
            self._storage.cache_plan(new)
        elif isinstance(new, Revision):
            self._storage.query("REPLACE INTO revision_numbers VALUES (?, ?)", str(new.date), new.number)
        return new  # type: ignore[no-any-return]

    def delete(self, record: Record) -> None:
        if isinstance(record, Depot | Carrier) and (users := self._fleet_of(record)):
            message = tr("{name} still has vehicles in the fleet, such as {vehicle}. Move or delete them first.")
            raise UserError(message.format(name=record.name, vehicle=users[0].name))
        if isinstance(record, VehicleType):
            for absence in self._storage.records(Absence, "type_uid = ?", record.uid):
                self.delete(absence)
        if isinstance(record, Customer):  # Its orders keep what they took from the book.
            for order in self._orders_of(record):
                self.put(order.completed_from(record))
        self._write(record, self._stored(record), None)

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

    def _fleet_of(self, owner: Depot | Carrier) -> tuple[VehicleType, ...]:
        return self._storage.records(
            VehicleType, "depot = ?" if isinstance(owner, Depot) else "carrier = ?", owner.name
        )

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
            for order in self._orders_of(old):
                self.put(replace(order, customer=new.name, customer_code=new.code))

    def _rename(self, old: Depot | Carrier | VehicleType, name: str) -> None:
        if old.name == name:
            return
        if isinstance(old, VehicleType):
            self._rename_allowed(name_key(old.name), name)
            return
        for kind in self._fleet_of(old):
            self.put(replace(kind, depot=name) if isinstance(old, Depot) else replace(kind, carrier=name))

    def _rename_allowed(self, old_key: str, name: str) -> None:
        """Rename a vehicle in Allowed vehicles. Where other fleet rows still have the old name, both are allowed."""
        still_used = any(name_key(kind.name) == old_key for kind in self._storage.records(VehicleType))
        where = "allowed_vehicles != '[]'"
        records: list[Any] = [*self._storage.records(Customer, where), *self._storage.records(Order, where)]
        for record in records:
            others = [allowed for allowed in record.allowed_vehicles if name_key(allowed) != old_key]
            if len(others) < len(record.allowed_vehicles):
                names = dict.fromkeys([*(record.allowed_vehicles if still_used else others), name])
                self.put(replace(record, allowed_vehicles=tuple(names)))
