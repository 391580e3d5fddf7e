"""Dates as the engine's problem, and the engine's solution as their plans."""

import datetime
from collections import Counter, defaultdict
from itertools import groupby

from engine import problem as engine
from ridedesk.geography.distances import Distances
from ridedesk.model.plan import Part, Route
from ridedesk.planning.search.consignments import Truck
from ridedesk.planning.search.problem_builder import ProblemBuilder
from ridedesk.planning.search.replan import ConsignmentPart, SearchInput, Trips

Routes = dict[datetime.date, tuple[Route, ...]]


class Formulation:
    """Holds the engine's problem for a search, and reads its solutions back as routes.

    A truck that something is bound to is an engine type of its own. The rest of a fleet row on one date is one type.
    """

    def __init__(self, given: SearchInput, distances: Distances) -> None:
        self._given, self._depots = given, len(given.day.depots)
        bound = {consignment.truck for consignment in given.consignments}
        self._trucks: list[list[Truck]] = []
        for date in given.dates:
            for vehicles in date.free.values():
                free = [Truck(date.day.date, vehicle) for vehicle in vehicles]
                self._trucks += [[truck] for truck in free if truck in bound]
                if rest := [truck for truck in free if truck not in bound]:
                    self._trucks.append(rest)
        self._type_of = {truck: index for index, trucks in enumerate(self._trucks) for truck in trucks}
        self.problem = ProblemBuilder(given, distances, self._trucks).problem()

    def start(self) -> list[engine.Route]:
        """The routes to set out from, without what their trucks may no longer carry."""
        routes, allowed = [], self.problem.allowed
        assert allowed is not None
        for truck, trips in self._given.start.items():
            index, visits = self._type_of[truck], []
            for trip in trips:
                nodes = [(self._depots + each, share) for each, share in trip if allowed[self._depots + each, index]]
                visits += [(self.problem.types[index].depot, 1.0), *nodes] if nodes else []
            if visits:
                nodes_in_order, shares = zip(*visits[1:], strict=True)
                routes.append(engine.Route(index, nodes_in_order, shares=shares if min(shares) < 1 else ()))
        return routes

    def trips(self, solution: engine.Solution) -> Trips:
        return {
            truck: [
                [ConsignmentPart(node - self._depots, share) for node, share in visits]
                for is_reload, visits in groupby(route.visits_with_shares(), lambda visit: visit[0] < self._depots)
                if not is_reload
            ]
            for route, truck in self._hired(solution)
        }

    def routes(self, solution: engine.Solution) -> Routes:
        """Each date's routes, with those that were kept, in order of vehicle."""
        routes = {date.day.date: list(date.kept) for date in self._given.dates}
        for truck, trips in self.trips(solution).items():
            routes[truck.date].append(Route(truck.vehicle, tuple(map(self._parts, trips))))
        return {date: tuple(sorted(own, key=lambda route: route.vehicle)) for date, own in routes.items()}

    def _parts(self, trip: list[ConsignmentPart]) -> tuple[Part, ...]:
        consignments = self._given.consignments
        return tuple(
            Part(each.order.uid, each.share * share) for index, share in trip for each in consignments[index].deliveries
        )

    def _hired(self, solution: engine.Solution) -> list[tuple[engine.Route, Truck]]:
        """Give each route a truck: the one that began with most of its stops, so trucks keep their work."""
        began_on = defaultdict(list)
        for truck, trips in self._given.start.items():
            for visit in (visit for trip in trips for visit in trip):
                began_on[self._depots + visit.consignment, self._type_of[truck]].append(truck)
        routes = sorted(solution.routes)  # Two may be equal, where an order fills several trucks.
        claims = Counter(
            (number, truck)
            for number, route in enumerate(routes)
            for node in route.visits
            for truck in began_on.get((node, route.type), ())
        )
        idle = [dict.fromkeys(trucks) for trucks in self._trucks]
        hired: dict[int, Truck] = {}
        for (number, truck), _ in claims.most_common():
            if number not in hired and truck in idle[routes[number].type]:
                hired[number] = truck
                del idle[routes[number].type][truck]
        spare = [iter(trucks) for trucks in idle]
        return [(route, hired.get(number) or next(spare[route.type])) for number, route in enumerate(routes)]
