"""A span of dates with their orders and plans, and which dates each order may go on."""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

from ridedesk.model.day import Day
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.plan import Plan, PlanClock
from ridedesk.model.records import Order

_LOOK_AHEAD_DAYS = 60  # A Last date further off than this after a span makes no difference to it.


class Records(Protocol):
    """What a week is read from: a project."""

    def day(self, date: datetime.date) -> Day: ...
    def plan(self, date: datetime.date) -> Plan | None: ...
    def orders(self, date: datetime.date) -> tuple[Order, ...]: ...
    def undelivered(self, date: datetime.date) -> tuple[Undelivered, ...]: ...
    def issued_dates(self) -> set[datetime.date]: ...
    def closed_dates(self) -> set[datetime.date]: ...
    def dates_with_orders_for(self, first: datetime.date, last: datetime.date) -> set[datetime.date]: ...


@dataclass(frozen=True)
class Week:
    """A snapshot of the `dates` that are planned together, safe to hand to another thread.

    `days` and `plans` also have the dates outside the span that hold an order which could go within it.
    """

    dates: tuple[datetime.date, ...]
    days: Mapping[datetime.date, Day]
    plans: Mapping[datetime.date, Plan]
    issued: frozenset[datetime.date] = frozenset()
    closed: frozenset[datetime.date] = frozenset()
    marked: frozenset[int] = frozenset()  # Orders marked failed or cancelled. They stay until their date is closed.

    def is_open(self, date: datetime.date) -> bool:
        """Whether the date's routes may change."""
        return date not in self.issued and date not in self.closed

    @property
    def open_dates(self) -> list[datetime.date]:
        return list(filter(self.is_open, self.dates))

    @cached_property
    def has_work(self) -> bool:
        """Whether there is a fleet, and an order that an open date could take."""
        days = [self.days[date] for date in self.open_dates]
        return bool(days and days[0].type_by_uid and (any(day.orders for day in days) or self.loose_orders()))

    @cached_property
    def order_by_uid(self) -> dict[int, Order]:
        return {order.uid: order for day in self.days.values() for order in day.orders}

    @cached_property
    def date_of(self) -> dict[int, datetime.date]:
        """The date that each order is on, by its uid."""
        return {order.uid: date for date, day in self.days.items() for order in day.orders}

    def plan(self, date: datetime.date) -> Plan:
        return self.plans.get(date) or Plan(date, basis=self.days[date].fingerprint)

    def permitted_dates(self, order: Order) -> tuple[datetime.date, ...]:
        """The open dates on which the order may go, from the span's first on. They may run past its last."""
        earliest, last = date_range(order)
        first = max(earliest, self.dates[0])
        days = min((last - first).days, (self.dates[-1] - first).days + _LOOK_AHEAD_DAYS)
        return tuple(
            date
            for date in (first + datetime.timedelta(offset) for offset in range(days + 1))
            if self.is_open(date) and date.weekday() in (order.delivery_days or range(7))
        )

    def loose_orders(self) -> list[Order]:
        """The orders that are on no truck, on dates that are not planned here, and could go on one that is."""
        found = []
        for date, day in self.days.items():
            if date not in self.closed and date not in self.open_dates:
                plan = self.plan(date)
                held = {part.order_uid for route in plan.routes for part in route.parts()}
                held |= {pin.order_uid for pin in plan.pins} | self.marked
                found += [order for order in day.orders if order.uid not in held and self._reaches_span(order)]
        return found

    def with_orders_on(self, new_dates: Mapping[int, datetime.date]) -> "Week":
        """The week with these orders, by uid, moved. A plan that only loses orders stays as up to date as it was."""
        moves = {uid: date for uid, date in new_dates.items() if date != self.date_of[uid]}
        days, plans = dict(self.days), dict(self.plans)
        for date in {*moves.values(), *(self.date_of[uid] for uid in moves)}:
            old = self.days.get(date) or replace(
                self.days[self.dates[0]], date=date, orders=(), absent=frozenset(), clock=PlanClock()
            )
            staying = [order for order in old.orders if order.uid not in moves]
            coming = [moved_to(self.order_by_uid[uid], date) for uid in moves if moves[uid] == date]
            days[date] = replace(old, orders=tuple(sorted(staying + coming, key=lambda order: order.uid)))
            if not coming and date in plans and plans[date].basis == old.fingerprint:
                plans[date] = replace(plans[date], basis=days[date].fingerprint)
        return replace(self, days=days, plans=plans)

    def at(self, clocks: Mapping[datetime.date, PlanClock]) -> "Week":
        """The week with these dates at their times of day."""
        return replace(self, days={**self.days, **{date: self.days[date].at(clock) for date, clock in clocks.items()}})

    def with_plans(self, plans: Iterable[Plan]) -> "Week":
        return replace(self, plans={**self.plans, **{plan.date: plan for plan in plans}})

    def as_one_day(self, orders: Iterable[Order]) -> Day:
        """These orders with the whole fleet, for what does not depend on the date: distances, prices and reach."""
        return replace(
            self.days[(self.open_dates or self.dates)[0]],
            orders=tuple(orders),
            absent=frozenset(),
            clock=PlanClock(),
            stock=(),
            any_date=True,
        )

    def continues(self, earlier: "Week") -> bool:
        """Whether a result for the earlier snapshot can still be stored: no plan, date or mark has changed."""
        return (
            all(self.is_open(date) == earlier.is_open(date) for date in earlier.days)
            and all(self.plans.get(date) == earlier.plans.get(date) for date in earlier.days)
            and self.marked <= earlier.marked
            and earlier.date_of.items() <= self.date_of.items()
        )

    def has_same_work(self, other: "Week") -> bool:
        """Whether both have the same orders, trucks and prices, whichever dates the orders are on."""
        return self._work == other._work

    @cached_property
    def _work(self) -> object:
        orders = {
            uid: replace(order, date=order.earliest_date, ordered_for=None)
            for uid, order in self.order_by_uid.items()
            if self.date_of[uid] in self.dates or self._reaches_span(order)
        }
        return self.open_dates, [replace(self.days[date], orders=(), drivers=()) for date in self.dates], orders

    def _reaches_span(self, order: Order) -> bool:
        return any(date <= self.dates[-1] for date in self.permitted_dates(order)[:1])


def read_week(records: Records, first: datetime.date, count: int) -> Week:
    """Take a snapshot of `count` dates, from `first`."""
    dates = tuple(first + datetime.timedelta(offset) for offset in range(min(count, (first.max - first).days + 1)))
    issued, closed = frozenset(records.issued_dates()), frozenset(records.closed_dates())
    wanted = sorted({*dates, *(records.dates_with_orders_for(first, dates[-1]) - closed)})
    plans = {date: plan for date in wanted if (plan := records.plan(date))}
    marked = frozenset(
        mark.order_uid for date in issued.intersection(wanted) - closed for mark in records.undelivered(date)
    )
    return Week(dates, {date: records.day(date) for date in wanted}, plans, issued, closed, marked)


def records_to_store(records: Records, before: Week, after: Week) -> list[Order | Plan]:
    """The orders and plans that differ. The orders are as entered, and not completed from the customer book."""
    moves = {uid: date for uid, date in after.date_of.items() if date != before.date_of[uid]}
    entered = (order for date in sorted({before.date_of[uid] for uid in moves}) for order in records.orders(date))
    plans = (plan for date, plan in after.plans.items() if plan != before.plans.get(date))
    return [*(moved_to(order, moves[order.uid]) for order in entered if order.uid in moves), *plans]


def date_range(order: Order) -> tuple[datetime.date, datetime.date]:
    """The order's earliest and last dates. One that was put outside them by hand stays where it was put."""
    assert order.date is not None
    earliest = order.earliest_date or order.date
    last = order.last_date or earliest
    return (earliest, last) if earliest <= order.date <= last else (order.date, order.date)


def moved_to(order: Order, date: datetime.date) -> Order:
    """The order on another date, remembering the one that its list gave."""
    listed = order.ordered_for or order.date
    return replace(order, date=date, ordered_for=None if listed == date else listed)
