"""Reading the accounts of a span of dates, from the summaries of each date's latest revision."""

import datetime
import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ridedesk.model.accounts import (
    Accounts,
    CarrierCost,
    CarrierDay,
    CustomerAccount,
    DayTotal,
    OrderCost,
)
from ridedesk.model.book import CustomerBook
from ridedesk.model.counts import DayOutcome
from ridedesk.model.dispatch import Invoice, Undelivered
from ridedesk.model.records import Carrier, Customer, Settings, name_key
from ridedesk.project.errors import damaged
from ridedesk.project.storage import BAD_CELL, Storage

_IN_SPAN = "date BETWEEN ? AND ?"
# Beside MAX, SQLite takes the other columns from the row that has the maximum.
_LATEST = f"SELECT uid, date, MAX(number) FROM revisions WHERE {_IN_SPAN} GROUP BY date ORDER BY date"
_OF_LATEST = f"revision_uid IN (SELECT uid FROM ({_LATEST}))"
_ORDER_COSTS = "SELECT currency, orders FROM order_costs WHERE revision_uid = ?"


def read_accounts(storage: Storage, first: datetime.date, last: datetime.date) -> Accounts:
    span = str(first), str(last)
    carrier_costs: dict[int, list[CarrierCost]] = defaultdict(list)
    for cost in storage.records(CarrierCost, _OF_LATEST, *span):
        carrier_costs[cost.revision_uid].append(cost)
    undelivered: dict[datetime.date, set[int]] = defaultdict(set)
    for mark in storage.records(Undelivered, _IN_SPAN, *span):
        undelivered[mark.date].add(mark.order_uid)
    customers = _CustomerTotals(storage.records(Customer))
    issued, days, currencies = [], [], []
    for uid, text, number in storage.query(_LATEST, *span):
        date = datetime.date.fromisoformat(text)
        if costs := carrier_costs[uid]:
            issued += [_carrier_day(date, number, cost) for cost in costs]
            try:
                # As plain lists: making a record of each of a year's orders would take longer than all the rest.
                ((currency, orders),) = storage.query(_ORDER_COSTS, uid)
                days.append(_day_total(date, costs, customers.add(json.loads(orders), undelivered[date])))
            except BAD_CELL as error:
                raise damaged(storage.path) from error
            currencies.append(currency)
    settings = next(iter(storage.records(Settings)), Settings())
    return Accounts(
        first,
        last,
        settings.company,
        tuple(dict.fromkeys(reversed(currencies))) or (settings.currency,),
        _merged(issued),
        customers.dearest_first(),
        tuple(days),
        tuple(sorted(storage.records(DayOutcome, _IN_SPAN, *span), key=lambda outcome: outcome.date)),
        {name_key(carrier.name): carrier.withholding_tax for carrier in storage.records(Carrier)},
    ).with_invoices(storage.records(Invoice, _IN_SPAN, *span))


def _carrier_day(date: datetime.date, revision: int, cost: CarrierCost) -> CarrierDay:
    return CarrierDay(
        date, cost.carrier, revision, cost.cost_satang, None, cost.vehicles, cost.km, cost.weight_kg, cost.trucks
    )


def _day_total(date: datetime.date, costs: Sequence[CarrierCost], delivered_kg: float) -> DayTotal:
    fill = sum(cost.fill * cost.vehicles for cost in costs) / sum(cost.vehicles for cost in costs)
    return DayTotal(date, sum(cost.cost_satang for cost in costs), delivered_kg, fill)


def _merged(issued: Iterable[CarrierDay]) -> tuple[CarrierDay, ...]:
    """One row for each date and name. There are two where a carrier has taken the name of a deleted one."""
    rows: dict[tuple[datetime.date, str], CarrierDay] = {}
    for day in issued:
        key = day.date, name_key(day.carrier)
        if twin := rows.get(key):
            day = day._replace(
                expected_satang=day.expected_satang + twin.expected_satang,
                vehicles=day.vehicles + twin.vehicles,
                km=day.km + twin.km,
                weight_kg=day.weight_kg + twin.weight_kg,
                trucks=day.trucks + twin.trucks,
            )
        rows[key] = day
    return tuple(rows.values())


class _CustomerTotals:
    """Adds up orders by customer. One who is in the customer book has one account, under their present name."""

    def __init__(self, customers: Sequence[Customer]) -> None:
        self._book = CustomerBook(customers)
        self._by_uid: Mapping[int, Customer] = {customer.uid: customer for customer in customers}
        self._accounts: dict[int | tuple[str, str], CustomerAccount] = {}
        self._as_written: dict[tuple[int, str, str], CustomerAccount] = {}

    def add(self, orders: Iterable[OrderCost], undelivered: set[int]) -> float:
        """Add one date's orders, and return the weight that was delivered."""
        delivered_kg = 0.0
        for order_uid, customer_uid, name, code, satang, weight_kg in orders:
            account = self._as_written.get((customer_uid, name, code)) or self._open(customer_uid, name, code)
            account.orders += 1
            account.cost_satang += satang
            if order_uid in undelivered:
                account.undelivered += 1
                account.undelivered_satang += satang
            else:
                account.delivered_kg += weight_kg
                delivered_kg += weight_kg
        return delivered_kg

    def dearest_first(self) -> tuple[CustomerAccount, ...]:
        return tuple(sorted(self._accounts.values(), key=lambda account: (-account.cost_satang, account.name)))

    def _open(self, uid: int, name: str, code: str) -> CustomerAccount:
        if known := self._by_uid.get(uid) or self._book.find(name, code):
            account = self._accounts.setdefault(known.uid, CustomerAccount(known.name, known.code))
        else:
            key = (name_key(code), "") if code else ("", name_key(name))
            account = self._accounts.setdefault(key, CustomerAccount(name, code))
        self._as_written[uid, name, code] = account
        return account
