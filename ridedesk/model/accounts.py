"""The accounts: the summary that is stored with each revision, and the totals of a span of dates.

Money is in whole satang.
"""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from ridedesk.model.counts import DayOutcome
from ridedesk.model.dispatch import Invoice
from ridedesk.model.records import name_key
from ridedesk.model.satang import apportion as apportion
from ridedesk.model.satang import expected_satang as expected_satang
from ridedesk.model.satang import from_satang as from_satang
from ridedesk.model.satang import to_satang as to_satang
from ridedesk.model.settlement import SettledRow, TruckCost, match_lines
from ridedesk.model.trays import TrayBalance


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
    trucks: tuple[TruckCost, ...] = ()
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
    trucks: tuple[TruckCost, ...] = ()
    rows: Sequence[SettledRow] = ()  # Its trucks beside the invoice's lines.

    @property
    def lines(self) -> list[Invoice]:
        return [line for row in self.rows for line in row.lines]

    @property
    def difference_satang(self) -> int | None:
        """How much more was billed than expected, or None until the date is billed."""
        return None if self.billed_satang is None else self.billed_satang - self.expected_satang


@dataclass(frozen=True)
class CarrierAccount:
    """The sum of some carriers' days. The amount billed and the difference cover only the days that are billed."""

    name: str
    days: tuple[CarrierDay, ...]
    withholding_tax: float = 0.0  # In per cent.

    @property
    def rows(self) -> list[SettledRow]:
        return [row for day in self.days for row in day.rows]

    @property
    def due_satang(self) -> int:
        """What is to be paid before tax: what is billed, or until something is, what is expected."""
        return self.expected_satang if self.billed_satang is None else self.billed_satang

    @property
    def withheld_satang(self) -> int:
        return self.tax_on(self.due_satang)

    @property
    def payable_satang(self) -> int:
        return self.due_satang - self.withheld_satang

    def tax_on(self, satang: int) -> int:
        """The tax withheld from one payment. None is withheld from a credit."""
        return to_satang(max(0, satang) * self.withholding_tax / 10_000)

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

    `currencies` has those that the plans were issued in, the latest first, or else the project's. `tax_rates` are
    the carriers' present ones, by `name_key`. `trays` are read only where they are wanted.
    """

    first: datetime.date
    last: datetime.date
    company: str
    currencies: tuple[str, ...]
    carrier_days: tuple[CarrierDay, ...]
    customers: tuple[CustomerAccount, ...]
    days: tuple[DayTotal, ...]
    outcomes: tuple[DayOutcome, ...] = ()
    tax_rates: Mapping[str, float] = field(default_factory=dict)
    trays: Sequence[TrayBalance] = ()

    @property
    def currency(self) -> str:
        return self.currencies[0]

    @cached_property
    def carriers(self) -> Sequence[CarrierAccount]:
        """Each carrier's account, by name."""
        groups = defaultdict(list)
        for day in self.carrier_days:
            groups[name_key(day.carrier)].append(day)
        return [
            CarrierAccount(days[-1].carrier, tuple(days), self.tax_rates.get(key, 0.0))
            for key, days in sorted(groups.items())
        ]

    @property
    def total(self) -> CarrierAccount:
        return CarrierAccount("", self.carrier_days)

    @property
    def withheld_satang(self) -> int:
        return sum(carrier.withheld_satang for carrier in self.carriers)

    @property
    def payable_satang(self) -> int:
        return sum(carrier.payable_satang for carrier in self.carriers)

    @property
    def delivered_kg(self) -> float:
        return sum(day.delivered_kg for day in self.days)

    def with_invoices(self, invoices: Iterable[Invoice]) -> "Accounts":
        """Return the accounts with these lines, matched to the trucks, in place of any others.

        A date that is billed and has no statement gets its own row.
        """
        issued: dict[str, dict[datetime.date, CarrierDay]] = defaultdict(dict)
        billed: dict[str, list[Invoice]] = defaultdict(list)
        for day in self.carrier_days:
            if day.revision:
                issued[name_key(day.carrier)][day.date] = day
        for line in invoices:
            billed[name_key(line.carrier)].append(line)
        days = []
        for key in issued.keys() | billed.keys():
            trucks = {date: day.trucks for date, day in issued[key].items()}
            for date, rows in match_lines(trucks, billed[key]).items():
                day = issued[key].get(date) or CarrierDay(date, billed[key][-1].carrier)
                days.append(day._replace(billed_satang=_sum_of_known(row.billed_satang for row in rows), rows=rows))
        return replace(self, carrier_days=tuple(sorted(days, key=lambda day: (day.date, name_key(day.carrier)))))


def cost_per_kg(cost_satang: int, weight_kg: float) -> float | None:
    return cost_satang / 100 / weight_kg if weight_kg else None


def _sum_of_known(amounts: Iterable[int | None]) -> int | None:
    known = [amount for amount in amounts if amount is not None]
    return sum(known) if known else None
