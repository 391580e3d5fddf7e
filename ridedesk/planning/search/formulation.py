"""A day as the engine's problem, and the engine's solution as a plan."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from functools import reduce
from itertools import groupby
from typing import Any

import numpy as np

from engine import problem as engine
from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.load import capacity_of
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Priority, VehicleType, stop_key
from ridedesk.model.tariff import Tariff
from ridedesk.model.time_window import TimeWindow, shift_of, window_on
from ridedesk.planning.evaluation.suitability import suits
from ridedesk.planning.search.consignments import Consignment
from ridedesk.planning.search.replan import ReplanInput

# The engine's distances are 32-bit. These margins, well inside the evaluator's, let it meet a limit exactly.
_MARGIN_S = 0.1
_MARGIN_KM = 0.002

_RANKS = {Priority.LOW: 0, Priority.NORMAL: 1, Priority.HIGH: 2}
_PINNED, _SETTLED = 3, 4


class Formulation:
    """Builds the engine's problem for a day, and reads its solutions back as plans.

    A vehicle that something is bound to is an engine type of its own. The rest of each fleet row is one type.
    """

    def __init__(self, day: Day, distances: Distances, given: ReplanInput) -> None:
        self._day, self._given, self._depots = day, given, len(day.depots)
        bound = {consignment.vehicle for consignment in given.consignments}
        self._vehicles: list[list[Vehicle]] = []
        for free in given.free.values():
            self._vehicles += [[vehicle] for vehicle in free if vehicle in bound]
            if rest := [vehicle for vehicle in free if vehicle not in bound]:
                self._vehicles.append(sorted(rest, key=lambda vehicle: vehicle not in given.start))
        self._kinds = [day.type_by_uid[vehicles[0].type_uid] for vehicles in self._vehicles]
        self._type_of = {vehicle: index for index, vehicles in enumerate(self._vehicles) for vehicle in vehicles}
        self.problem = self._problem(distances)

    def start(self) -> list[engine.Route]:
        routes = []
        for vehicle, trips in self._given.start.items():
            index = self._type_of[vehicle]
            depot = self.problem.types[index].depot
            visits = [node for trip in trips if trip for node in (depot, *(self._depots + each for each in trip))]
            if visits:
                routes.append(engine.Route(index, tuple(visits[1:])))
        return routes

    def plan(self, solution: engine.Solution) -> Plan:
        routes = list(self._given.kept)
        for route, vehicle in self._hired(solution):
            trips = (
                tuple(Part(each.order.uid, each.share) for node in nodes for each in self._consignment(node).deliveries)
                for is_reload, nodes in groupby(route.visits, lambda node: node < self._depots)
                if not is_reload
            )
            routes.append(Route(vehicle, tuple(trips)))
        routes.sort(key=lambda route: route.vehicle)
        return Plan(self._day.date, tuple(routes), self._given.pins, basis=self._day.fingerprint)

    def _hired(self, solution: engine.Solution) -> list[tuple[engine.Route, Vehicle]]:
        """Give each route a vehicle: the one that began with most of its stops, so trucks keep their work."""
        began_on = {index: vehicle for vehicle, trips in self._given.start.items() for trip in trips for index in trip}
        claims = Counter(
            (route, vehicle)
            for route in solution.routes
            for node in route.visits
            if (vehicle := began_on.get(node - self._depots)) and self._type_of[vehicle] == route.type
        )
        idle = [dict.fromkeys(vehicles) for vehicles in self._vehicles]
        hired: dict[engine.Route, Vehicle] = {}
        for (route, vehicle), _ in claims.most_common():
            if route not in hired and vehicle in idle[route.type]:
                hired[route] = vehicle
                del idle[route.type][vehicle]
        spare = [iter(sorted(vehicles)) for vehicles in idle]
        return [(route, hired.get(route) or next(spare[route.type])) for route in sorted(solution.routes)]

    def _consignment(self, node: int) -> Consignment:
        return self._given.consignments[node - self._depots]

    def _problem(self, distances: Distances) -> engine.Problem:
        day, consignments = self._day, self._given.consignments
        places = [each.orders[0].place for each in consignments]
        km, seconds = distances.table([depot.place for depot in day.depots] + [place for place in places if place])
        windows, window_sets = self._windows()
        by_distance = all(Tariff.of(kind).is_free for kind in day.fleet)
        types = [
            self._type(kind, len(vehicles), window_sets[shift_of(day.depot_of(kind))], by_distance)
            for kind, vehicles in zip(self._kinds, self._vehicles, strict=True)
        ]
        return engine.Problem(
            self._depots,
            types,
            km,
            seconds,
            demand=self._per_node([each.load for each in consignments], width=3),
            service=self._per_node([max(map(day.service_s, each.orders)) for each in consignments]),
            windows=windows,
            allowed=self._allowed(),
            prize=self._per_node(self._prizes()),
            site=self._per_node(_numbered(stop_key(each.orders[0]) for each in consignments)),
            group=self._per_node(self._groups()),
        )

    def _per_node(self, values: Sequence[Any], width: int = 0) -> engine.Array:
        rows = np.zeros((self._depots + len(values), width) if width else self._depots + len(values))
        if values:
            rows[self._depots :] = values
        return rows

    def _type(self, kind: VehicleType, count: int, window_set: int, by_distance: bool) -> engine.VehicleType:
        depot, tariff = self._day.depot_of(kind), Tariff.of(kind)
        opens_s, closes_s = shift_of(depot)
        return engine.VehicleType(
            depot=self._day.depots.index(depot),
            count=count,
            capacity=tuple(limit + 1e-7 for limit in capacity_of(kind)),
            fixed_cost=tariff.fixed_cost,
            distance_cost=1.0 if by_distance else tariff.cost_per_km,
            duration_cost=tariff.cost_per_hour / 3600,
            stop_cost=tariff.cost_per_stop,
            trip_cost=tariff.cost_per_trip,
            minimum_charge=tariff.minimum_charge,
            max_duration=3600 * _limit(kind.max_hours) + _MARGIN_S,
            max_distance=_limit(kind.max_km) + _MARGIN_KM,
            max_stops=_limit(kind.max_stops),
            max_trips=kind.max_trips,
            returns=kind.returns,
            opens=opens_s,
            closes=closes_s + _MARGIN_S,
            loading=60 * depot.loading_min,
            rest_after=3600 * (kind.rest_after_hours or math.inf),
            rest=60 * kind.rest_min if kind.rest_after_hours else 0.0,
            window_set=window_set,
        )

    def _windows(self) -> tuple[engine.Array, dict[TimeWindow, int]]:
        """The windows as each shift sees them, and each shift's row. Shifts that see them alike share a row."""
        shifts = list(dict.fromkeys(map(shift_of, self._day.depots)))
        views = [tuple(_window(each, shift) for each in self._given.consignments) for shift in shifts]
        windows = np.array([self._per_node(view, width=2) for view in dict.fromkeys(views)])
        return windows, dict(zip(shifts, _numbered(views), strict=True))

    def _allowed(self) -> engine.Array:
        day, consignments = self._day, self._given.consignments
        allowed = np.ones((self._depots + len(consignments), len(self._kinds)), bool)
        rows: dict[Hashable, engine.Array] = {}
        for node, consignment in enumerate(consignments, self._depots):
            for order in consignment.orders:
                terms = order.product, order.needs, order.allowed_vehicles
                if terms not in rows:
                    rows[terms] = np.array([suits(kind, day.depot_of(kind), order) for kind in self._kinds], bool)
                allowed[node] &= rows[terms]
            if consignment.vehicle:
                allowed[node] &= np.arange(len(self._kinds)) == self._type_of[consignment.vehicle]
        # Orders whose windows do not overlap on some depot's shift cannot share a stop from there.
        for index, kind in enumerate(self._kinds):
            shift = shift_of(day.depot_of(kind))
            for node, consignment in enumerate(consignments, self._depots):
                if len(consignment.deliveries) > 1 and _window(consignment, shift).is_empty:
                    allowed[node, index] = False
        return allowed

    def _prizes(self) -> list[float]:
        """What serving each consignment is worth. One order outweighs all those of lower priority together.

        What is bound to a truck outweighs all else.
        """
        consignments = self._given.consignments
        ranks = [
            [_SETTLED if each.settled else _PINNED if each.vehicle else _RANKS[order.priority] for order in each.orders]
            for each in consignments
        ]
        counts = Counter(rank for own in ranks for rank in own)
        worth = [math.prod(counts[lower] + 1 for lower in range(rank)) for rank in range(_SETTLED + 1)]
        return [float(sum(worth[rank] for rank in own)) for own in ranks]

    def _groups(self) -> list[int]:
        """Number the consignments that are served all or none: a split order's parts, but for settled ones."""
        consignments = enumerate(self._given.consignments)
        return _numbered((index,) if each.settled else each.orders[0].uid for index, each in consignments)


def _limit(value: float | None) -> float:
    return math.inf if value is None else value


def _window(consignment: Consignment, shift: TimeWindow) -> TimeWindow:
    window = reduce(TimeWindow.overlap, (window_on(order, shift) for order in consignment.orders))
    return TimeWindow(window.from_s, window.until_s + _MARGIN_S)


def _numbered(keys: Iterable[Hashable]) -> list[int]:
    """Equal keys get equal numbers, counting from 0 in order of first appearance."""
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]
