"""Dates as the engine's problem, and the engine's solution as their plans."""

import datetime
import math
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import chain, groupby

from engine import problem as engine
from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Route
from ridedesk.planning.evaluation.route import evaluate_route
from ridedesk.planning.evaluation.stock import StockLedger
from ridedesk.planning.search.consignments import Truck, holding_cost
from ridedesk.planning.search.fitting import with_neighbours_added
from ridedesk.planning.search.habits import HabitCosts
from ridedesk.planning.search.problem_builder import ProblemBuilder
from ridedesk.planning.search.replan import ConsignmentPart, SearchInput, Trips
from ridedesk.planning.search.rounding import PartPlace, Rounder, route_with, with_last_pieces
from ridedesk.planning.search.waiting import with_least_waiting

Routes = dict[datetime.date, tuple[Route, ...]]


class Formulation:
    """Holds the engine's problem for a search, and reads its solutions back as routes.

    A truck that something is bound or used to, or that is under way, is an engine type of its own. The rest of a
    fleet row on one date is one type.
    """

    def __init__(self, given: SearchInput, distances: Distances) -> None:
        self._given, self._distances, self._depots = given, distances, len(given.day.depots)
        self.habits = HabitCosts(given, distances)
        bound = {consignment.truck for consignment in given.consignments} | self.habits.own_types
        self._trucks: list[list[Truck]] = []
        for date in given.dates:
            busy = (*date.day.still_out, *(truck.vehicle for truck in date.day.clock.trucks))
            bound |= {Truck(date.day.date, vehicle) for vehicle in busy}
            for vehicles in date.free.values():
                free = [Truck(date.day.date, vehicle) for vehicle in vehicles]
                self._trucks += [[truck] for truck in free if truck in bound]
                if rest := [truck for truck in free if truck not in bound]:
                    self._trucks.append(rest)
        self._type_of = {truck: index for index, trucks in enumerate(self._trucks) for truck in trucks}
        self._days = {date.day.date: given.day_on(date.day.date) for date in given.dates}
        self.problem = self.habits.added_to(ProblemBuilder(given, distances, self._trucks).problem(), self._trucks)

    @property
    def _may_wait(self) -> bool:
        """Whether any window opens after a truck could set out."""
        windows, first = self.problem.windows, min((kind.opens for kind in self.problem.types), default=math.inf)
        assert windows is not None
        opens = windows[:, self._depots :, ..., 0]
        return bool(((first < opens) & (opens < math.inf)).any())

    def start(self) -> list[engine.Route]:
        """The routes to set out from, without what their trucks may no longer carry."""
        routes, allowed = [], self.problem.allowed
        assert allowed is not None
        for truck, trips in (self._given.start or self.habits.start()).items():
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

    def routes(self, solution: engine.Solution, *, rounded: bool = True) -> Routes:
        """Each date's routes, with those that were kept, in order of vehicle.

        Unless `rounded`, which takes too long for a progress report, an order of several lines has divided trays.
        """
        loads, rounded_out = self._loads(solution, rounded)
        routes: Routes = {}
        for date in self._given.dates:
            day = self._days[date.day.date]
            own = [route_with(truck.vehicle, trips) for truck, trips in loads.items() if truck.date == date.day.date]
            if not date.settled:  # Settled parts stay apart, so that what a route has gained can be told.
                own = [_tidied(day, route) for route in own]
            own = [route for route in own if route.trips]
            for uid in rounded_out[date.day.date]:
                own = with_last_pieces(day, self._distances, date, own, uid)
            if rounded and self._may_wait and not (date.settled or self._given.packed):
                own = with_least_waiting(day, self._distances, own)
            if rounded and not date.settled:
                own = self.habits.with_usual_hours(day, own)
            routes[date.day.date] = self.habits.named(date, sorted((*date.kept, *own), key=lambda route: route.vehicle))
        return routes

    def cost_of(self, solution: engine.Solution) -> float:
        """What the solution's routes and those that were kept cost by the evaluator, with their holding costs."""
        dated = ((date, route) for date, own in self.routes(solution, rounded=False).items() for route in own)
        timed = ((date, evaluate_route(self._days[date], route, self._distances)) for date, route in dated)
        holds = len(self._days) > 1
        return sum(r.cost + holds * sum(holding_cost(stop.deliveries, date) for stop in r.stops()) for date, r in timed)

    def _loads(
        self, solution: engine.Solution, rounded: bool
    ) -> tuple[dict[Truck, list[list[Delivery]]], dict[datetime.date, list[int]]]:
        """What each truck's trips deliver, and by date the orders of which rounding has left some pieces out."""
        consignments = self._given.consignments
        loads = {
            Truck(date.day.date, vehicle): [list(map(date.day.delivery, trip)) for trip in route.trips]
            for date in self._given.dates
            for vehicle, route in date.left.items()
        }
        places: dict[tuple[int, datetime.date], list[PartPlace]] = defaultdict(list)
        for truck, trips in self.trips(solution).items():
            own = loads.setdefault(truck, [])
            for number, trip in enumerate(trips, len(own)):
                own.append([])
                for index, share in trip:
                    consignment = consignments[index]
                    if rounded and share < 1 and consignment.in_pieces and len(consignment.deliveries[0].products) > 1:
                        places[index, truck.date].append(PartPlace(truck.vehicle, own, number, len(own[number])))
                    own[number] += [each.scaled(share) for each in consignment.deliveries]
        rounded_out = defaultdict(list)
        ledgers = {
            date: StockLedger.after(self._days[date], self._given.on(date).kept)
            for date in {date for _, date in places}
        }
        for (date, vehicle), loaded in loads.items():
            if ledger := ledgers.get(date):
                ledger.take(ledger.depot_of(vehicle), chain(*loaded))
        for (index, date), split in places.items():
            (goods,) = consignments[index].deliveries
            if not Rounder(self._days[date], self._distances, goods, split, ledgers[date]).round().is_empty:
                rounded_out[date].append(goods.order.uid)
        return loads, rounded_out

    def _hired(self, solution: engine.Solution) -> list[tuple[engine.Route, Truck]]:
        """Give each route a truck: the one that began with most of its stops, or else that usually has most of them."""
        began_on = defaultdict(list)
        for truck, trips in self._given.start.items():
            for visit in (visit for trip in trips for visit in trip):
                began_on[self._depots + visit.consignment, self._type_of[truck]].append(truck)
        routes = sorted(solution.routes)  # Two may be equal, where an order fills several trucks.
        claims = Counter[tuple[int, Truck]]()
        for number, route in enumerate(routes):
            for node in route.visits:
                for truck in began_on.get((node, route.type), ()):
                    claims[number, truck] += len(self._given.consignments) + 1
                for truck in self.habits.wished.get(node - self._depots, ()):
                    claims[number, truck] += 1
        idle = [dict.fromkeys(trucks) for trucks in self._trucks]
        hired: dict[int, Truck] = {}
        for (number, truck), _ in claims.most_common():
            if number not in hired and truck in idle[routes[number].type]:
                hired[number] = truck
                del idle[routes[number].type][truck]
        spare = [iter(trucks) for trucks in idle]
        return [(route, hired.get(number) or next(spare[route.type])) for number, route in enumerate(routes)]


def _tidied(day: Day, route: Route) -> Route:
    """The route with neighbouring parts of one order added into one, on the trips that have not left."""
    left = len(day.clock.of(route.vehicle).left_s)
    return replace(route, trips=(*route.trips[:left], *(with_neighbours_added(day, t) for t in route.trips[left:])))
