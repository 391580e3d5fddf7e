"""What differs between the tables of standing data: their rows, texts and icons."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ridedesk.geography.addresses.locate import locate
from ridedesk.language import QT_TR_NOOP, tr
from ridedesk.model import columns
from ridedesk.model.columns import Column, Kind
from ridedesk.model.formats import date_text
from ridedesk.model.place import Located, Position
from ridedesk.model.records import Absence, Customer, Depot, Product, Rate, VehicleType
from ridedesk.project.change import Change
from ridedesk.project.entry.places import has_new_pin, is_exact, placed_customer, placed_depot
from ridedesk.project.entry.products import check_conversions
from ridedesk.project.entry.rows import check_customer_codes, check_product_names
from ridedesk.project.places import save_places
from ridedesk.project.project import Project
from ridedesk.ui.tables.order_sheet import OrderSheet
from ridedesk.ui.tables.sheet import CellIcon, Edit, TableSource, place_totals, typed_in
from ridedesk.ui.tables.zones import ZoneLookup


class CustomerSheet(TableSource):
    """The customer book."""

    table = columns.CUSTOMERS
    icon = "customers"
    query = Project.customers
    related = frozenset({Rate})
    usual_fields = "name", "code", "address", "phone", "latitude", "longitude", "from_s", "until_s"
    count_texts = QT_TR_NOOP("{n} customer"), QT_TR_NOOP("{n} customers")
    add_text = QT_TR_NOOP("Add customer")
    empty_title = QT_TR_NOOP("The customer book is empty")
    empty_hint = QT_TR_NOOP("Keep each customer's location and delivery hours here, and an order needs only the name.")

    def read_related(self) -> None:
        self._zones = ZoneLookup(self.context.project.rates())

    def completed(self, record: Customer) -> Customer:
        return self._zones.with_zone(record)

    def used_columns(self, records: Sequence[Customer]) -> set[Column]:
        return super().used_columns(records) | self._zones.columns

    def has_customers_to_place(self, records: Sequence[Customer]) -> bool:
        return any(customer.placed_for or not is_exact(customer) for customer in records)

    def inherited_hint(self, record: Customer, field: str) -> str:
        return ZoneLookup.hint()

    def check(self, records: Sequence[Customer]) -> None:
        check_customer_codes(self.context.project, records)

    def cell_icon(self, completed: Customer, field: str) -> CellIcon | None:
        if field == "address" and completed.placed_for:
            text = tr("The place was set for an earlier address: {address}. Check it under Customers to place.")
            return CellIcon("warning", text.format(address=completed.placed_for))
        return super().cell_icon(completed, field)

    def placed(self, edit: Edit, picked: Located | None) -> Customer:
        return placed_customer(edit.before, edit.after, picked)

    def follow_up(self, change: Change, edits: Sequence[Edit]) -> None:
        if pins := {new: Position(new.place) for old, new in edits if old and has_new_pin(old, new)}:
            save_places(change, self.context.project, self.context.date, pins)

    def _totals(self, records: Sequence[Customer]) -> list[str]:
        return place_totals(records)


class DepotSheet(TableSource):
    """The places where trucks load."""

    table = columns.DEPOTS
    icon = "depots"
    query = Project.depots
    usual_fields = "name", "address", "latitude", "longitude", "opens_s", "closes_s"
    count_texts = QT_TR_NOOP("{n} depot"), QT_TR_NOOP("{n} depots")
    add_text = QT_TR_NOOP("Add depot")
    empty_title = QT_TR_NOOP("No depots yet")
    empty_hint = QT_TR_NOOP("Add each place where trucks load. Then list its vehicles on the Fleet page.")

    def missing(self, texts: Mapping[Column, str]) -> list[Column]:
        missing = super().missing(texts)
        unplaced = [column for column in missing if column.kind in (Kind.LATITUDE, Kind.LONGITUDE)]
        if len(unplaced) == 2 and locate(typed_in(texts, "address")).found:
            return [column for column in missing if column not in unplaced]
        return missing

    def missing_text(self, column: Column, texts: Mapping[Column, str]) -> str:
        if column.kind is not Kind.LATITUDE:
            return super().missing_text(column, texts)
        return tr("Give the Latitude and Longitude, or an address with its district and province.")

    def placed(self, edit: Edit, picked: Located | None) -> Depot:
        return placed_depot(edit.before, edit.after, picked)

    def save_position(self, change: Change, records: Sequence[Depot], position: Position) -> None:
        latitude, longitude = position.place
        for depot in records:
            change.put(replace(depot, latitude=latitude, longitude=longitude, located=position.located))

    def _totals(self, records: Sequence[Depot]) -> list[str]:
        return place_totals(records)


class FleetSheet(TableSource):
    """The vehicle types, each with how many of its vehicles are unavailable on the chosen date."""

    table = columns.FLEET
    icon = "fleet"
    query = Project.fleet
    related = frozenset({Absence})
    usual_fields = "name", "depot", "count", "carrier", "capacity_kg", "max_hours", "fixed_cost", "cost_per_km"
    count_texts = QT_TR_NOOP("{n} vehicle"), QT_TR_NOOP("{n} vehicles")
    add_text = QT_TR_NOOP("Add vehicles")
    empty_title = QT_TR_NOOP("No vehicles yet")
    empty_hint = QT_TR_NOOP("Add the depots first. Then add one row for each type of truck at each depot.")

    def read_related(self) -> None:
        self._absences = self.context.project.absences(self.context.date)

    def cell_icon(self, completed: VehicleType, field: str) -> CellIcon | None:
        absent = self._count_absent(completed) if field == "count" else 0
        return CellIcon("unavailable", self._absence_text(absent)) if absent else None

    def preselected(self, column: Column) -> str:
        depots = self.context.project.depots() if column.field == "depot" else ()
        return depots[0].name if len(depots) == 1 else ""

    def _count(self, records: Sequence[VehicleType]) -> int:
        return sum(kind.count for kind in records)

    def _totals(self, records: Sequence[VehicleType]) -> list[str]:
        absent = sum(map(self._count_absent, records))
        return [self._absence_text(absent)] if absent else []

    def _count_absent(self, kind: VehicleType) -> int:
        return sum(absence.type_uid == kind.uid and absence.number <= kind.count for absence in self._absences)

    def _absence_text(self, count: int) -> str:
        return tr("{count} unavailable on {date}").format(count=count, date=date_text(self.context.date))


class CarrierSheet(TableSource):
    """The firms that trucks are hired from."""

    table = columns.CARRIERS
    icon = "carriers"
    query = Project.carriers
    count_texts = QT_TR_NOOP("{n} carrier"), QT_TR_NOOP("{n} carriers")
    add_text = QT_TR_NOOP("Add carrier")
    empty_title = QT_TR_NOOP("No carriers yet")
    empty_hint = QT_TR_NOOP("Carriers are the firms that you hire trucks from. Any named in the fleet appear here.")


class ProductSheet(TableSource):
    """What one unit of each product weighs."""

    table = columns.PRODUCTS
    icon = "products"
    query = Project.products
    count_texts = QT_TR_NOOP("{n} product"), QT_TR_NOOP("{n} products")
    add_text = QT_TR_NOOP("Add product")
    empty_title = QT_TR_NOOP("No products yet")
    empty_hint = QT_TR_NOOP("Give the weight of one tray or crate, and an order needs only the product and how many.")

    def check(self, records: Sequence[Product]) -> None:
        check_product_names(self.context.project, records)
        check_conversions(records)


SHEETS = (OrderSheet, CustomerSheet, DepotSheet, FleetSheet, CarrierSheet)
