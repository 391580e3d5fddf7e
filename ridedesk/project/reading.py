"""Reading a project's records."""

import datetime
import json
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.accounts import Accounts
from ridedesk.model.bans import Ban, Holiday
from ridedesk.model.book import CustomerBook
from ridedesk.model.counts import DayCounts, DayOutcome, OpeningTrays
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Closing, Departure, Driver, Invoice, Overnight, Undelivered
from ridedesk.model.driving import ActualArrival, DrivenLeg
from ridedesk.model.issued_prices import IssuedPrices, IssuedTariff
from ridedesk.model.layouts import SavedLayout
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import (
    Absence,
    Carrier,
    Customer,
    Depot,
    Order,
    Place,
    Product,
    Rate,
    Settings,
    Stock,
    VehicleType,
)
from ridedesk.model.roads import DistanceTable, KeptRoads, Source
from ridedesk.model.schedule import Revision
from ridedesk.model.standing import StandingOrder
from ridedesk.model.stock import rows_in_force
from ridedesk.model.trays import TrayBalance
from ridedesk.model.usual import Habits, UsualRoute
from ridedesk.project.accounts import read_accounts
from ridedesk.project.kept_roads import read_kept_roads
from ridedesk.project.past_days import PastDays
from ridedesk.project.schema import TABLES
from ridedesk.project.standing import replaceable_orders
from ridedesk.project.storage import Storage
from ridedesk.project.trays import read_tray_balances


class DateSummary(NamedTuple):
    orders: int
    planned: bool


class ProjectReader:
    """The queries of a project. Any thread may make them."""

    def __init__(self, storage: Storage) -> None:
        self._storage = storage
        self._book: tuple[tuple[Customer, ...], CustomerBook] = (), CustomerBook(())
        self._past_days = PastDays(storage)

    def has_any(self, kind: type) -> bool:
        """Whether the project holds a record of this kind, without reading one."""
        return bool(self._storage.query(f"SELECT 1 FROM {TABLES[kind].name} LIMIT 1"))

    def settings(self) -> Settings:
        return next(iter(self._storage.records(Settings)), Settings())

    def depots(self) -> tuple[Depot, ...]:
        return self._storage.records(Depot)

    def carriers(self) -> tuple[Carrier, ...]:
        return self._storage.records(Carrier)

    def fleet(self) -> tuple[VehicleType, ...]:
        return self._storage.records(VehicleType)

    def rates(self) -> tuple[Rate, ...]:
        return self._storage.records(Rate)

    def fuel_prices(self) -> tuple[FuelPrice, ...]:
        return tuple(sorted(self._storage.records(FuelPrice), key=lambda price: price.date))

    def products(self) -> tuple[Product, ...]:
        return self._storage.records(Product)

    def stock(self, date: datetime.date | None) -> tuple[Stock, ...]:
        """The rows for this date, and those for each day."""
        return self._storage.records(Stock, "date ISNULL OR date = ?", str(date))

    def all_stock(self) -> tuple[Stock, ...]:
        return self._storage.records(Stock)

    def last_stock_before(self, date: datetime.date) -> tuple[Stock, ...]:
        """The rows of the last earlier date that has any."""
        return self._storage.records(Stock, "date = (SELECT MAX(date) FROM stock WHERE date < ?)", str(date))

    def bans(self) -> tuple[Ban, ...]:
        return self._storage.records(Ban)

    def holidays(self) -> tuple[Holiday, ...]:
        return self._storage.records(Holiday)

    def layouts(self) -> tuple[SavedLayout, ...]:
        return self._storage.records(SavedLayout)

    def usual_routes(self) -> tuple[UsualRoute, ...]:
        return self._storage.records(UsualRoute, "NOT deleted")

    def habits(self, date: datetime.date) -> Habits:
        """The usual routes, and what was issued before this date."""
        has_members = self._storage.query("SELECT 1 FROM customers WHERE usual_route != '' LIMIT 1")
        book = self.book() if has_members else None
        return Habits(self.usual_routes(), self._past_days.before(date), book, self.has_any(UsualRoute))

    def customers(self) -> tuple[Customer, ...]:
        return self._storage.records(Customer)

    def book(self) -> CustomerBook:
        """The customer book. It is the same object until a customer changes, since it caches completed orders."""
        if (customers := self.customers()) != self._book[0]:
            self._book = customers, CustomerBook(customers)
        return self._book[1]

    def orders(self, date: datetime.date) -> tuple[Order, ...]:
        """The date's orders as entered. `day` gives them completed from the customer book."""
        return self._storage.records(Order, "date = ?", str(date))

    def orders_moved_from(self, date: datetime.date) -> tuple[Order, ...]:
        """The orders that were ordered for this date, and are now on another."""
        return self._storage.records(Order, "ordered_for = ? AND date != ordered_for", str(date))

    def standing_orders(self) -> tuple[StandingOrder, ...]:
        return self._storage.records(StandingOrder)

    def replaceable_orders(self, date: datetime.date | None) -> tuple[Order, ...]:
        return replaceable_orders(self._storage, date)

    def orders_by_uid(self, uids: Iterable[int]) -> tuple[Order, ...]:
        """These orders as entered, on whatever date they now are."""
        return self._storage.records(Order, "uid IN (SELECT value FROM json_each(?))", json.dumps(list(uids)))

    def drivers(self, date: datetime.date) -> tuple[Driver, ...]:
        return self._storage.records(Driver, "date = ?", str(date))

    def drivers_before(self, date: datetime.date) -> tuple[Driver, ...]:
        """The last time before this date that each driver drove each truck."""
        last = "SELECT uid, MAX(date) FROM drivers WHERE date < ? GROUP BY carrier, name, type_uid, number"
        return self._storage.records(Driver, f"uid IN (SELECT uid FROM ({last}))", str(date))

    def departures(self, date: datetime.date) -> tuple[Departure, ...]:
        return self._storage.records(Departure, "date = ?", str(date))

    def overnight(self, date: datetime.date) -> tuple[Overnight, ...]:
        """The trucks whose issued routes of this date end after midnight."""
        return self._storage.records(Overnight, "date = ?", str(date))

    def overnight_into(self, date: datetime.date) -> tuple[Overnight, ...]:
        """The trucks whose issued routes of earlier dates are not over when this one begins."""
        is_out = "date < ? AND julianday(date) + end_s / 86400 > julianday(?)"
        return self._storage.records(Overnight, is_out, str(date), str(date))

    def undelivered(self, date: datetime.date) -> tuple[Undelivered, ...]:
        return self._storage.records(Undelivered, "date = ?", str(date))

    def day_counts(self, date: datetime.date) -> DayCounts:
        return next(iter(self._storage.records(DayCounts, "date = ?", str(date))), DayCounts(date, ()))

    def day_outcomes(self, first: datetime.date, last: datetime.date) -> tuple[DayOutcome, ...]:
        return self._storage.records(DayOutcome, "date BETWEEN ? AND ?", str(first), str(last))

    def tray_balances(self, first: datetime.date, last: datetime.date) -> list[TrayBalance]:
        return read_tray_balances(self._storage, first, last)

    def opening_trays(self) -> tuple[OpeningTrays, ...]:
        return self._storage.records(OpeningTrays)

    def arrivals(self, date: datetime.date) -> tuple[ActualArrival, ...]:
        return self._storage.records(ActualArrival, "date = ?", str(date))

    def driven_legs(self) -> tuple[DrivenLeg, ...]:
        return self._storage.records(DrivenLeg)

    def legs_from_arrivals(self, date: datetime.date) -> tuple[DrivenLeg, ...]:
        return self._storage.records(DrivenLeg, "date = ? AND from_arrivals", str(date))

    def closing(self, date: datetime.date) -> Closing | None:
        return next(iter(self._storage.records(Closing, "date = ?", str(date))), None)

    def absences(self, date: datetime.date) -> tuple[Absence, ...]:
        return self._storage.records(Absence, "date = ?", str(date))

    def plan(self, date: datetime.date) -> Plan | None:
        """The date's working plan."""
        return next(iter(self.working_plans(date, date)), None)

    def working_plans(self, first: datetime.date, last: datetime.date) -> tuple[Plan, ...]:
        return self._storage.records(Plan, "date BETWEEN ? AND ? AND name = ''", str(first), str(last))

    def kept_plans(self, date: datetime.date) -> tuple[Plan, ...]:
        """The date's named plans, kept for comparison."""
        return self._storage.records(Plan, "date = ? AND name != ''", str(date))

    def revisions(self, date: datetime.date) -> tuple[Revision, ...]:
        return self._storage.records(Revision, "date = ?", str(date))

    def revision_numbers(self, date: datetime.date) -> list[int]:
        """The numbers of the date's revisions, without reading the revisions themselves, which are large."""
        rows = self._storage.query("SELECT number FROM revisions WHERE date = ? ORDER BY number", str(date))
        return [number for (number,) in rows]

    def next_revision_number(self, date: datetime.date) -> int:
        """One more than any that the date has had. An issue that was undone may already be on paper."""
        used = self._storage.query("SELECT last FROM revision_numbers WHERE date = ?", str(date))
        return max([0, *self.revision_numbers(date), *(last for (last,) in used)]) + 1

    def latest_revision(self, date: datetime.date) -> Revision | None:
        latest = "uid = (SELECT uid FROM revisions WHERE date = ? ORDER BY number DESC LIMIT 1)"
        return next(iter(self._storage.records(Revision, latest, str(date))), None)

    def issued_tariffs(self, date: datetime.date) -> tuple[IssuedTariff, ...]:
        """The tariffs of the date's latest revision."""
        latest = "revision_uid = (SELECT uid FROM revisions WHERE date = ? ORDER BY number DESC LIMIT 1)"
        return next((each.tariffs for each in self._storage.records(IssuedPrices, latest, str(date))), ())

    def accounts(self, first: datetime.date, last: datetime.date) -> Accounts:
        """The accounts of these dates, from each one's latest revision."""
        return read_accounts(self._storage, first, last)

    def invoices(self, first: datetime.date, last: datetime.date) -> tuple[Invoice, ...]:
        return self._storage.records(Invoice, "date BETWEEN ? AND ?", str(first), str(last))

    def distance_table(self) -> DistanceTable | None:
        """The company's own distances, with each depot and customer in them at its present place."""
        table = next(iter(self._storage.records(DistanceTable)), None)
        if table is None:
            return None
        located = "SELECT uid, latitude, longitude FROM customers WHERE latitude NOTNULL AND longitude NOTNULL"
        customers = {uid: Place(*place) for uid, *place in self._storage.query(located)}
        depots = {depot.uid: depot.place for depot in self.depots()}
        ends = (
            replace(end, place=depots.get(end.depot_uid) or customers.get(end.customer_uid) or end.place)
            for end in table.ends
        )
        return replace(table, ends=tuple(ends))

    def dates(self) -> dict[datetime.date, DateSummary]:
        """The dates that have orders, earliest first."""
        planned = "EXISTS (SELECT 1 FROM plans WHERE plans.date = orders.date AND name = '' AND routes != '[]')"
        rows = self._storage.query(f"SELECT date, COUNT(*), {planned} FROM orders GROUP BY date ORDER BY date")
        return {datetime.date.fromisoformat(date): DateSummary(count, bool(plan)) for date, count, plan in rows}

    def planned_dates(self) -> list[datetime.date]:
        """The dates that have a working plan or a kept one, earliest first."""
        return sorted(self._dates_in("plans"))

    def dates_with_orders_for(self, first: datetime.date, last: datetime.date) -> set[datetime.date]:
        """The dates that hold an order whose Last date lets it go between these two."""
        return self._dates_in("orders WHERE last_date >= ? AND COALESCE(ordered_for, date) <= ?", str(first), str(last))

    def routed_dates(self) -> set[datetime.date]:
        """The dates whose working plan has a route."""
        return self._dates_in("plans WHERE name = '' AND routes != '[]'")

    def issued_dates(self) -> set[datetime.date]:
        return self._dates_in("revisions")

    def closed_dates(self) -> set[datetime.date]:
        return self._dates_in("closings")

    def day(self, date: datetime.date) -> Day:
        """A snapshot of all that planning the date depends on."""
        orders = tuple(map(self.book().complete, self.orders(date)))
        absent = frozenset(Vehicle(absence.type_uid, absence.number) for absence in self.absences(date))
        settings, table = self.settings(), self.distance_table()
        on_roads = settings.roads.source != Source.STRAIGHT
        kept = read_kept_roads(self._storage, date, settings.roads.key) if on_roads else KeptRoads()
        depots, fleet, carriers, rates = self.depots(), self.fleet(), self.carriers(), self.rates()
        return Day(
            date,
            depots,
            fleet,
            orders,
            carriers,
            absent,
            settings,
            table,
            kept,
            rates,
            self.drivers(date),
            fuel_prices=self.fuel_prices(),
            habits=self.habits(date),
            products=self.products(),
            issued_tariffs=self.issued_tariffs(date),
            stock=rows_in_force(self.stock(date), date),
            breakdowns=tuple(each for each in self.departures(date) if each.aboard),
            bans=self.bans(),
            holidays=frozenset(each.date for each in self.holidays()),
            overnight=self.overnight_into(date),
        )

    def _dates_in(self, rows: str, *values: object) -> set[datetime.date]:
        found = self._storage.query(f"SELECT DISTINCT date FROM {rows}", *values)
        return {datetime.date.fromisoformat(date) for (date,) in found}
