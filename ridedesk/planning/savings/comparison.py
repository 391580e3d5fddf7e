"""The office's plan beside RideDesk's, priced by one evaluator on the same orders."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.planning.evaluation.evaluate import evaluate, left_over, pruned
from ridedesk.planning.routes.listed import listed_plan
from ridedesk.planning.week.evaluate import holding_cost_of
from ridedesk.planning.week.snapshot import Week

DayPlan = tuple[Day, Plan]


class Totals(NamedTuple):
    """What some routes come to. Over several dates, a truck counts once on each."""

    cost: float
    trucks: int
    km: float
    broken_rules: int

    @classmethod
    def of(cls, routes: Iterable[RouteSchedule]) -> "Totals":
        own = list(routes)
        cost = round(sum(route.cost for route in own), 2)
        return cls(cost, len(own), sum(r.km for r in own), sum(len(r.violations) for r in own))


class CarrierSaving(NamedTuple):
    carrier: str
    office: Totals
    searched: Totals


@dataclass(frozen=True)
class OfficeComparison:
    """Both plans of some dates. `added` orders, which only the search serves, are left out of its schedules.

    It is like for like unless the search has `dropped` orders that the office serves. `holding_cost` is the search's.
    """

    office_days: tuple[Schedule, ...]
    searched_days: tuple[Schedule, ...]
    orders: int
    added: int = 0
    dropped: int = 0
    holding_cost: float = 0.0

    @property
    def office(self) -> Totals:
        return Totals.of(_routes(self.office_days))

    @property
    def searched(self) -> Totals:
        totals = Totals.of(_routes(self.searched_days))
        return totals._replace(cost=totals.cost + self.holding_cost)

    @property
    def is_fair(self) -> bool:
        return not self.dropped

    @property
    def amount(self) -> float:
        """The saving, which is below 0 where the search is dearer."""
        return round(self.office.cost - self.searched.cost, 2)

    @property
    def share(self) -> float:
        return self.amount / self.office.cost if self.office.cost else 0.0

    @property
    def currency(self) -> str:
        return self.office_days[0].settings.currency

    def by_carrier(self) -> list[CarrierSaving]:
        """Each carrier's part of both plans, the largest saving first."""
        routes: dict[str, tuple[list[RouteSchedule], list[RouteSchedule]]] = defaultdict(lambda: ([], []))
        for side, days in enumerate((self.office_days, self.searched_days)):
            for route in _routes(days):
                routes[route.kind.carrier][side].append(route)
        found = (CarrierSaving(name, Totals.of(old), Totals.of(new)) for name, (old, new) in routes.items())
        return sorted(found, key=lambda each: each.searched.cost - each.office.cost)


def compare_with_office(office: Sequence[DayPlan], searched: Sequence[DayPlan]) -> OfficeComparison:
    """Price both. An order counts as served only if all of it is."""
    old, new = _served(office), _served(searched)
    return OfficeComparison(
        tuple(evaluate(replace(day, breakdowns=()), plan) for day, plan in office),  # It never broke down.
        tuple(evaluate(day, _only(plan, old)) for day, plan in searched),
        orders=len(old),
        added=len(new - old),
        dropped=len(old - new),
    )


def compare_week_with_office(week: Week) -> OfficeComparison | None:
    """The week against the lists' routes, with each order on the date that its list gave. None where they have none."""
    listed_dates = {uid: order.earliest_date for uid, order in week.order_by_uid.items() if order.has_moved}
    as_listed = week.with_orders_on({uid: date for uid, date in listed_dates.items() if date in week.dates})
    office = [(day, plan) for date in week.dates if (plan := listed_plan(day := as_listed.days[date]))]
    if not office or all(week.plan(date).own or not week.plan(date).routes for date in week.dates):
        return None
    found = compare_with_office(office, [(week.days[date], week.plan(date)) for date in week.dates])
    holding_cost = sum(map(holding_cost_of, found.searched_days)) - sum(map(holding_cost_of, found.office_days))
    return replace(found, holding_cost=holding_cost)


def added_up(comparisons: Sequence[OfficeComparison]) -> OfficeComparison:
    """The comparisons of several dates as one."""
    return OfficeComparison(
        tuple(day for each in comparisons for day in each.office_days),
        tuple(day for each in comparisons for day in each.searched_days),
        sum(each.orders for each in comparisons),
        sum(each.added for each in comparisons),
        sum(each.dropped for each in comparisons),
    )


def _routes(days: Iterable[Schedule]) -> Iterable[RouteSchedule]:
    return (route for day in days for route in day.routes)


def _served(plans: Iterable[DayPlan]) -> set[int]:
    return {uid for day, plan in plans for uid in day.order_by_uid.keys() - left_over(day, pruned(day, plan)).keys()}


def _only(plan: Plan, uids: Collection[int]) -> Plan:
    routes = (
        replace(route, trips=tuple(tuple(part for part in trip if part.order_uid in uids) for trip in route.trips))
        for route in plan.routes
    )
    return replace(plan, routes=tuple(routes))
