"""The rules for a row of any table: defaults, unique codes, and the names that it can refer to."""

import datetime
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.columns import Table
from ridedesk.model.copying import given_fields
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Absence, Customer, Product, name_key
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader

Values = dict[str, Any]  # By field name.


def new_record(table: Table, values: Values) -> Any:
    """A record of the table with these values, and each column's default for the rest."""
    defaults = {column.field: table.default(column) for column in table.columns}
    given = {field.name for field in given_fields(table.record)}
    return table.record(**{name: value for name, value in (defaults | values).items() if name in given})


def save_absences(
    change: Change, project: ProjectReader, date: datetime.date, unavailable: Mapping[Vehicle, bool]
) -> None:
    """Mark each of these vehicles as unavailable on the date, or as available. Other vehicles stay as they are."""
    stored = {Vehicle(absence.type_uid, absence.number): absence for absence in project.absences(date)}
    for vehicle, absent in unavailable.items():
        if absent and vehicle not in stored:
            change.put(Absence(date, vehicle.type_uid, vehicle.number))
        elif vehicle in stored and not absent:
            change.delete(stored[vehicle])


def check_customer_codes(project: ProjectReader, entered: Sequence[Customer]) -> None:
    """Raise `UserError` if one of these new or edited customers would share its code with another."""
    edited = {customer.uid for customer in entered}
    customers = [*entered, *(other for other in project.customers() if other.uid not in edited)]
    uses = Counter(name_key(customer.code) for customer in customers)
    for customer in entered:
        if customer.code and uses[name_key(customer.code)] > 1:
            raise UserError(tr("Another customer already has the code {code}.").format(code=customer.code))


def check_product_names(project: ProjectReader, entered: Sequence[Product]) -> None:
    """Raise `UserError` if one of these new or edited products could not be told from another in an order."""
    edited = {product.uid for product in entered}
    products = [*entered, *(other for other in project.products() if other.uid not in edited)]
    uses = Counter(name_key(product.code or product.name) for product in products)
    for product in entered:
        if uses[name_key(product.code or product.name)] > 1:
            raise UserError(tr("The product {name} is already listed.").format(name=product.code or product.name))


def known_names(project: ProjectReader, field: str) -> list[str]:
    """The names in the project that this field can refer to, sorted. Empty for a field that refers to nothing."""
    names: Iterable[str] = ()
    match field:
        case "depot":
            names = (depot.name for depot in project.depots())
        case "carrier":
            names = (carrier.name for carrier in project.carriers())
        case "customer":
            names = (customer.name for customer in project.customers())
        case "allowed_vehicles" | "vehicles":
            names = (kind.name for kind in project.fleet())
        case "needs" | "has":
            names = (feature for kind in project.fleet() for feature in kind.has)
        case "product" | "supplies":
            supplied = (product for depot in project.depots() for product in depot.supplies)
            names = (*supplied, *(product.name for product in project.products()))
        case "zone":
            names = (rate.zone for rate in project.rates() if rate.zone)
    return sorted(set(names), key=name_key)
