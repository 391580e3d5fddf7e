"""A week worked out: each date's schedule, the cost of holding, and what moved, waits or is left out."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.formats import date_text, weekday_text
from ridedesk.model.records import Order
from ridedesk.model.schedule import Reason, Schedule, Unserved
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.consignments import holding_cost
from ridedesk.planning.week.snapshot import Week, date_range


@dataclass(frozen=True)
class WeekSchedule:
    """A schedule for each date of the span, and the orders that could have gone in it but are `waiting`."""

    days: tuple[Schedule, ...]
    waiting: tuple[Order, ...]

    @cached_property
    def holding_cost(self) -> float:
        return sum(map(holding_cost_of, self.days))

    @property
    def cost(self) -> float:
        """Transport and holding together."""
        return sum(day.cost for day in self.days) + self.holding_cost

    @property
    def unserved(self) -> list[Unserved]:
        return [left for day in self.days for left in day.unserved]

    @property
    def currency(self) -> str:
        return self.days[0].settings.currency

    @cached_property
    def served(self) -> list[Order]:
        """The orders that are on a truck."""
        stops = (stop for day in self.days for route in day.routes for stop in route.stops())
        return list({each.order.uid: each.order for stop in stops for each in stop.deliveries}.values())

    @cached_property
    def moved(self) -> list[Order]:
        """The orders on trucks that are not on the date that they were for."""
        return [order for order in self.served if order.date != order.earliest_date]


class Saving(NamedTuple):
    """A week against planning its dates one by one. The costs compare only where `more_served` is 0."""

    day_by_day_cost: float
    amount: float
    more_served: int


def evaluate_week(week: Week) -> WeekSchedule:
    days = tuple(_explained(week, evaluate(week.days[date], week.plan(date))) for date in week.dates)
    later = (order for date, day in week.days.items() if date > week.dates[-1] for order in day.orders)
    return WeekSchedule(
        days, tuple(order for order in later if date_range(order)[0] <= week.dates[-1] and _is_loose(week, order))
    )


def holding_cost_of(schedule: Schedule) -> float:
    return sum(holding_cost(stop.deliveries, schedule.date) for route in schedule.routes for stop in route.stops())


def saving(together: WeekSchedule, day_by_day: WeekSchedule) -> Saving:
    return Saving(day_by_day.cost, day_by_day.cost - together.cost, len(together.served) - len(day_by_day.served))


def no_date_text(order: Order) -> str:
    """Why no date can take an order that has no permitted dates."""
    first, last = date_range(order)
    dates = date_text(first, weekday=True) + (f" – {date_text(last, weekday=True)}" if last > first else "")
    weekdays = {(first.weekday() + offset) % 7 for offset in range(min(7, (last - first).days + 1))}
    if order.delivery_days and weekdays.isdisjoint(order.delivery_days):
        message = tr("It is for {dates}, but the customer receives only on {days}. Give it a later Last date.")
        return message.format(dates=dates, days=", ".join(map(weekday_text, order.delivery_days)))
    message = tr(
        "It is for {dates}, and each date that could take it is issued or past. "
        "Fit it in on the Plan page, or give it a later Last date."
    )
    return message.format(dates=dates)


def _is_loose(week: Week, order: Order) -> bool:
    plan = week.plans.get(week.date_of[order.uid])
    return plan is None or all(part.order_uid != order.uid for route in plan.routes for part in route.parts())


def _explained(week: Week, schedule: Schedule) -> Schedule:
    """The schedule with a reason of their own for orders that have no date, which one date alone cannot see.

    An order that is marked failed or cancelled needs no truck, so it is not counted as unserved.
    """

    def explained(left: Unserved) -> Unserved:
        if left.reason != Reason.FLEET_FULL or left.quantities or week.permitted_dates(left.order):
            return left
        return Unserved(left.order, Reason.NO_DATE, no_date_text(left.order))

    if schedule.date in week.closed:
        return schedule
    wanted = (left for left in schedule.unserved if left.order.uid not in week.marked)
    return replace(schedule, unserved=tuple(map(explained, wanted)))
