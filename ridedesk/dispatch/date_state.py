"""A date as it stands at one moment: the time of day, and which of its trips have left by then."""

import datetime
import math
from dataclasses import dataclass, replace
from functools import cached_property

from ridedesk.model.day import Day
from ridedesk.model.dispatch import Departure
from ridedesk.model.plan import Plan, PlanClock, TruckClock, Vehicle
from ridedesk.model.schedule import Revision, RouteSchedule
from ridedesk.model.time_window import DAY_S
from ridedesk.planning.week.snapshot import Week
from ridedesk.project.reading import ProjectReader


@dataclass(frozen=True)
class DateState:
    """A snapshot of all that decides what may still change on a date.

    `now` is the caller's date and time. With None, time stands where it did when the plan was made, and a further
    trip has left only if the planner has said so.
    """

    day: Day
    plan: Plan | None  # The working plan.
    revision: Revision | None  # The latest.
    closed: bool
    departures: tuple[Departure, ...]
    undelivered: frozenset[int]  # The uids of the orders that are marked failed or cancelled.
    now: datetime.datetime | None

    @cached_property
    def now_s(self) -> float | None:
        """The time, in seconds after the midnight that starts the date."""
        return None if self.now is None else _seconds_into(self.day.date, self.now)

    @cached_property
    def trips_left(self) -> dict[Vehicle, int]:
        """For each issued truck that has left, on how many trips: by its sheet, unless the planner has said otherwise.

        A truck that is marked unavailable never set out.
        """
        counts = {vehicle: self._count_left(route) for vehicle, route in self._issued.items()}
        return {vehicle: count for vehicle, count in counts.items() if count}

    @cached_property
    def departed(self) -> frozenset[Vehicle]:
        """The issued trucks that have left. One that broke down on the road is among them."""
        return frozenset(self.trips_left) | self.broken_down

    @cached_property
    def broken_down(self) -> frozenset[Vehicle]:
        return frozenset(each.vehicle for each in self.departures if each.broken_down) - self.day.absent

    @cached_property
    def clock(self) -> PlanClock:
        """The clock for a plan that is made or changed now. Of a date that is over, the time stays as it was."""
        now_s = time_of_day(self.day, self.now)
        under_way = (self._truck_clock(vehicle) for vehicle in sorted({*self._issued, *self.broken_down}))
        trucks = tuple(each for each in under_way if each != TruckClock(each.vehicle))
        return PlanClock(self._plan_clock.now_s if now_s is None else now_s, trucks)

    def as_of_now(self, plan: Plan) -> Plan:
        """The plan with its trucks where they are now, for a change by hand. A draft keeps its own time of day."""
        return replace(plan, clock=self.clock) if self.revision else plan

    def trips_issued(self, vehicle: Vehicle) -> int:
        return len(self._issued[vehicle].trips) if vehicle in self._issued else 0

    def is_back(self, vehicle: Vehicle) -> bool:
        """Whether, by its sheet, the truck has returned from the last trip that it left on."""
        if vehicle not in self.trips_left or self.now_s is None:
            return False
        trip = self._issued[vehicle].trips[self.trips_left[vehicle] - 1]
        return trip.returns and trip.end_s <= self.now_s

    def may_have_made_stops(self, vehicle: Vehicle) -> bool:
        """Whether the truck has left, or was marked unavailable on an issued date, perhaps after it left."""
        return self.revision is not None and vehicle in self.departed | self.day.absent

    @cached_property
    def _issued(self) -> dict[Vehicle, RouteSchedule]:
        routes = self.revision.schedule.routes if self.revision else ()
        return {route.vehicle: route for route in routes if route.vehicle not in self.day.absent}

    @cached_property
    def _trips_planned(self) -> dict[Vehicle, int]:
        routes, located = self.plan.routes if self.plan else (), self.day.located_uids
        return {r.vehicle: sum(any(part.order_uid in located for part in trip) for trip in r.trips) for r in routes}

    @property
    def _plan_clock(self) -> PlanClock:
        return self.plan.clock if self.plan else PlanClock()

    def _count_left(self, route: RouteSchedule) -> int:
        if self.now_s is None:
            count = len(self._plan_clock.of(route.vehicle).left_s)
        else:
            count = sum(trip.leave_s <= self.now_s for trip in route.trips)
        for said in (each for each in self.departures if each.vehicle == route.vehicle):
            count = max(count, said.trip) if said.left else min(count, said.trip - 1)
            if said.broken_down:
                count = said.trip
        return min(count, len(route.trips))

    def _truck_clock(self, vehicle: Vehicle) -> TruckClock:
        trips, count = self._issued[vehicle].trips if vehicle in self._issued else (), self.trips_left.get(vehicle, 0)
        left = [trip for trip in trips[:count] if any(order.uid in self.day.located_uids for order in trip.orders)]
        planned = self._trips_planned.get(vehicle, 0)
        # A truck that has left on a trip which the plan has lost since is where nobody knows.
        done = vehicle in self.broken_down or planned < len(left) or any(not trip.returns for trip in left)
        loading_s = self._plan_clock.of(vehicle).loading_s if self.now_s is None else None
        for trip in trips[count : count + 1]:
            if self.now_s is not None and trip.loading_s - 60 < self.now_s < trip.leave_s:  # The clock is rounded up.
                loading_s = trip.loading_s
        return TruckClock(vehicle, tuple(trip.loading_s for trip in left[:planned]), loading_s, done)


def time_of_day(day: Day, now: datetime.datetime | None) -> float | None:
    """The next whole minute, in the date's seconds, while the date or a night shift of it lasts. Otherwise None."""
    if now is None:
        return None
    nights = (shift.night for shift in map(day.shift, day.type_by_uid.values()))
    now_s = _seconds_into(day.date, now)
    is_running = 0 <= now_s < max([DAY_S, *(night.until_s for night in nights if night)])
    return 60.0 * math.ceil(now_s / 60) if is_running else None


def week_as_of(week: Week, now: datetime.datetime | None) -> Week:
    """The week with each open date at the time of day, so that no truck is sent out in the past."""
    times = {date: time_of_day(week.days[date], now) for date in week.open_dates}
    return week.at({date: week.plan(date).clock if at is None else PlanClock(at) for date, at in times.items()})


def _seconds_into(date: datetime.date, now: datetime.datetime) -> float:
    return (now - datetime.datetime.combine(date, datetime.time())).total_seconds()


def read_date(project: ProjectReader, date: datetime.date, now: datetime.datetime | None) -> DateState:
    return DateState(
        day=project.day(date),
        plan=project.plan(date),
        revision=project.latest_revision(date),
        closed=project.closing(date) is not None,
        departures=project.departures(date),
        undelivered=frozenset(mark.order_uid for mark in project.undelivered(date)),
        now=now,
    )
