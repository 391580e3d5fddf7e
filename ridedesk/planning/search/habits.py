"""Usual routes in a search: what it holds against taking a customer off one, and what its routes are then called."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine import problem as engine
from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.plan import Route
from ridedesk.model.records import stop_key
from ridedesk.planning.routes.listed import listed_work
from ridedesk.planning.routes.naming import named
from ridedesk.planning.routes.usual import UsualStop, usual_stops, with_stand_ins
from ridedesk.planning.search.consignments import Truck
from ridedesk.planning.search.replan import ConsignmentPart, DateInput, SearchInput, Trips
from ridedesk.planning.search.usual_hours import hours_at_risk, with_usual_hours


class HabitCosts:
    """The usual trucks of one search's consignments. `homes` has, by consignment, its truck on each of its dates.

    `wished` has those that it should be on where that costs nothing: the list's, or else its usual ones.
    """

    def __init__(self, given: SearchInput, distances: Distances) -> None:
        self._given, self._distances = given, distances
        self._worth = 0.0 if given.packed else given.day.settings.keep_usual
        self._usual: dict[datetime.date, dict[int, UsualStop]] = {}
        self._listed = {date.day.date: _listed(date.day) for date in given.dates}
        for date in given.dates:
            usual = usual_stops(date.day, given.day.orders)
            self._usual[date.day.date] = with_stand_ins(date.day, distances, usual) if usual and self._worth else usual
        self.homes = self._trucks_in(self._usual)
        self.wished = self.homes | self._trucks_in(self._listed)
        self._costs: engine.Array | None = None

    @property
    def own_types(self) -> set[Truck]:
        """The trucks that the engine must tell from their like."""
        return {truck for trucks in self.homes.values() for truck in trucks} if self._worth else set()

    def added_to(self, problem: engine.Problem, types: Sequence[Sequence[Truck]]) -> engine.Problem:
        """The problem with the amount held against each type but a customer's own, shared among its consignments."""
        if not (self._worth and self.homes):
            return problem
        consignments, type_of = self._given.consignments, {trucks[0]: at for at, trucks in enumerate(types)}
        calls = {at: (stop_key(consignments[at].orders[0]), consignments[at].dates[0]) for at in self.homes}
        sharing = Counter(calls.values())
        risks = {date: hours_at_risk(self._given.day, usual) for date, usual in self._usual.items()}
        self._costs = np.zeros((problem.nodes, len(types)))
        for at, trucks in self.homes.items():
            risk = risks[trucks[0].date].get(consignments[at].orders[0].uid, 0.0)
            self._costs[problem.depots + at] = (self._worth + risk) / sharing[calls[at]]
            self._costs[problem.depots + at, [type_of[truck] for truck in trucks]] = 0.0
        others = problem.holding_cost
        return replace(problem, holding_cost=self._costs if others is None else others + self._costs)

    def start(self) -> Trips:
        """Trips to set out from: each usual truck with its customers, in the order of their usual hours."""
        hours: dict[Truck, list[tuple[float, int]]] = defaultdict(list)
        for at, (truck, *_) in self.homes.items() if self._worth else ():
            if (start_s := self._usual[truck.date][self._given.consignments[at].orders[0].uid].start_s) is not None:
                hours[truck].append((start_s, at))
        return {truck: [[ConsignmentPart(at) for _, at in sorted(own)]] for truck, own in hours.items()}

    def held_against(self, solution: engine.Solution) -> float:
        """How much of the solution's cost nobody pays."""
        if (costs := self._costs) is None:
            return 0.0
        return sum(
            float(costs[list(route.visits), route.type] @ np.array(route.shares or [1.0] * len(route.visits)))
            for route in solution.routes
        )

    def with_usual_hours(self, day: Day, routes: Sequence[Route]) -> list[Route]:
        usual = self._usual[day.date] if self._worth else {}
        return with_usual_hours(day, self._distances, routes, usual) if usual else list(routes)

    def named(self, date: DateInput, routes: Sequence[Route]) -> tuple[Route, ...]:
        """The routes, named as in the plan that they replace, or else as the list's or the usual routes are."""
        earlier = {
            part.order_uid: UsualStop(route.name, route.vehicle)
            for route in date.open
            if route.name
            for part in route.parts()
        }
        for expected in filter(None, (earlier, self._listed[date.day.date], self._usual[date.day.date])):
            routes = named(routes, expected)
        return tuple(routes)

    def _trucks_in(self, stops: dict[datetime.date, dict[int, UsualStop]]) -> dict[int, list[Truck]]:
        """By consignment, the trucks that these stops give it, of those that the search may use."""
        found: dict[int, list[Truck]] = {}
        for date in (date for date in self._given.dates if stops[date.day.date]):
            own, free = stops[date.day.date], {vehicle for vehicles in date.free.values() for vehicle in vehicles}
            for at, consignment in enumerate(self._given.consignments):
                stop = own.get(consignment.orders[0].uid)
                if stop and stop.vehicle in free and date.day.date in consignment.dates and not consignment.truck:
                    assert stop.vehicle is not None
                    found.setdefault(at, []).append(Truck(date.day.date, stop.vehicle))
        return found


def _listed(day: Day) -> dict[int, UsualStop]:
    """The route and the truck that the list gives each order, by uid."""
    return {
        order.uid: UsualStop(work.name, work.vehicle or work.own or work.usual)
        for work in listed_work(day)
        for trip in work.trips
        for order in trip
    }
