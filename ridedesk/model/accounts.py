"""The accounts: the summary that is stored with each revision, and the totals of a span of dates.

Money is in whole satang (hundredths of the project's currency), so that every total is the exact sum of its parts.
"""

import datetime
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ridedesk.model.dispatch import Invoice
from ridedesk.model.records import name_key
from ridedesk.model.schedule import RouteSchedule


def to_satang(amount: float) -> int:
    """Round an amount to the satang. Halves go up, even where a float holds one as slightly less."""
    return math.floor(100 * amount + 0.500001)


def from_satang(satang: int | None) -> float | None:
    return None if satang is None else satang / 100


def apportion(count: int, shares: Mapping[int, float]) -> dict[int, int]:
    """Divide a whole number in proportion to the shares. What is left over goes to the largest remainders."""
    whole = sum(shares.values())
    exact = {key: count * share / whole if whole else count / len(shares) for key, share in shares.items()}
    parts = {key: math.floor(amount) for key, amount in exact.items()}
    for key in sorted(exact, key=lambda key: parts[key] - exact[key])[: count - sum(parts.values())]:
        parts[key] += 1
    return parts


def expected_satang(routes: Iterable[RouteSchedule]) -> int:
    """The total of the statement for one carrier's routes."""
    return to_satang(sum(route.cost for route in routes))


@dataclass(frozen=True, slots=True)
class CarrierCost:
    """One carrier's statement in one revision. `carrier` follows a renaming, and `fill` is its vehicles' mean."""

    revision_uid: int
    carrier: str
    cost_satang: int
    vehicles: int
    km: float
    weight_kg: float
    fill: float
    uid: int = 0


class OrderCost(NamedTuple):
    """An order's share of a revision's cost. `customer_uid` is 0 where the customer book had no such customer."""

    order_uid: int
    customer_uid: int
    customer: str
    customer_code: str
    cost_satang: int
    weight_kg: float


@dataclass(frozen=True, slots=True)
class OrderCosts:
    """The shares of one revision's orders, which add up to its carriers' statements."""

    revision_uid: int
    currency: str
    orders: tuple[OrderCost, ...]
    uid: int = 0


class CarrierDay(NamedTuple):
    """One carrier on one date. `revision` is 0 where it has billed for a date on which nothing was issued."""

    date: datetime.date
    carrier: str
    revision: int = 0
    expected_satang: int = 0
    billed_satang: int | None = None
    vehicles: int = 0
    km: float = 0.0
    weight_kg: float = 0.0

    @property
    def difference_satang(self) -> int | None:
        """How much more was billed than expected, or None until the date is billed."""
        return None if self.billed_satang is None else self.billed_satang - self.expected_satang


@dataclass(frozen=True)
class CarrierAccount:
    """The sum of some carriers' days. The amount billed and the difference cover only the days that are billed."""

    name: str
    days: tuple[CarrierDay, ...]

    @property
    def expected_satang(self) -> int:
        return sum(day.expected_satang for day in self.days)

    @property
    def billed_satang(self) -> int | None:
        return _sum_of_known(day.billed_satang for day in self.days)

    @property
    def difference_satang(self) -> int | None:
        return _sum_of_known(day.difference_satang for day in self.days)

    @property
    def unbilled_satang(self) -> int:
        """What is expected for the days that are not billed yet."""
        return sum(day.expected_satang for day in self.days if day.billed_satang is None)

    @property
    def vehicles(self) -> int:
        return sum(day.vehicles for day in self.days)

    @property
    def km(self) -> float:
        return sum(day.km for day in self.days)

    @property
    def weight_kg(self) -> float:
        return sum(day.weight_kg for day in self.days)


@dataclass(slots=True)
class CustomerAccount:
    """What it cost to serve a customer. `undelivered_satang` is the part spent on failed and cancelled orders."""

    name: str
    code: str = ""
    orders: int = 0
    undelivered: int = 0
    delivered_kg: float = 0.0
    cost_satang: int = 0
    undelivered_satang: int = 0

    @property
    def cost_per_kg(self) -> float | None:
        return cost_per_kg(self.cost_satang, self.delivered_kg)


class DayTotal(NamedTuple):
    """One issued date. `fill` is the mean over its vehicles."""

    date: datetime.date
    cost_satang: int
    delivered_kg: float
    fill: float

    @property
    def cost_per_kg(self) -> float | None:
        return cost_per_kg(self.cost_satang, self.delivered_kg)


@dataclass(frozen=True)
class Accounts:
    """The accounts from `first` to `last`. Days are in order of date, and customers dearest first.

    `currencies` has those that the plans were issued in, the latest first, or else the project's.
    """

    first: datetime.date
    last: datetime.date
    company: str
    currencies: tuple[str, ...]
    carrier_days: tuple[CarrierDay, ...]
    customers: tuple[CustomerAccount, ...]
    days: tuple[DayTotal, ...]

    @property
    def currency(self) -> str:
        return self.currencies[0]

    @cached_property
    def carriers(self) -> Sequence[CarrierAccount]:
        """Each carrier's account, by name."""
        groups = defaultdict(list)
        for day in self.carrier_days:
            groups[name_key(day.carrier)].append(day)
        return [CarrierAccount(days[-1].carrier, tuple(days)) for _, days in sorted(groups.items())]

    @property
    def total(self) -> CarrierAccount:
        return CarrierAccount("", self.carrier_days)

    @property
    def delivered_kg(self) -> float:
        return sum(day.delivered_kg for day in self.days)

    def with_invoices(self, invoices: Iterable[Invoice]) -> "Accounts":
        """Return the accounts with these invoices in place of any others. One with no statement gets its own row."""
        issued = (day._replace(billed_satang=None) for day in self.carrier_days if day.revision)
        rows = {(day.date, name_key(day.carrier)): day for day in issued}
        for invoice in invoices:
            key = invoice.date, name_key(invoice.carrier)
            day = rows.get(key, CarrierDay(invoice.date, invoice.carrier))
            rows[key] = day._replace(billed_satang=to_satang(invoice.amount))
        return replace(self, carrier_days=tuple(rows[key] for key in sorted(rows)))


def cost_per_kg(cost_satang: int, weight_kg: float) -> float | None:
    return cost_satang / 100 / weight_kg if weight_kg else None


def _sum_of_known(amounts: Iterable[int | None]) -> int | None:
    known = [amount for amount in amounts if amount is not None]
    return sum(known) if known else None
