"""Turning the engine's shares of an order of several lines into whole trays that still fit their trucks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from operator import le
from typing import NamedTuple

from ridedesk.geography.distances import Distances, great_circle_km
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery, piece_sizes
from ridedesk.model.load import Load, capacity_of, fill, spare, total
from ridedesk.model.plan import Plan, Route, Vehicle
from ridedesk.planning.editing.advice import place_what_fits
from ridedesk.planning.evaluation.route import evaluate_route
from ridedesk.planning.evaluation.stock import StockLedger
from ridedesk.planning.search.replan import DateInput

_NEAREST_ROUTES = 12  # Trying every route of a large day would take seconds.


class PartPlace(NamedTuple):
    """Where one part of a split order stands among a truck's trips, which rounding changes in place."""

    vehicle: Vehicle
    trips: list[list[Delivery]]
    trip: int
    position: int


def route_with(vehicle: Vehicle, trips: Sequence[Sequence[Delivery]]) -> Route:
    """The route that makes these deliveries, without those that are empty."""
    parts = (tuple(each.part for each in trip if not each.is_empty) for trip in trips)
    return Route(vehicle, tuple(filter(None, parts)))


class Rounder:
    """Rounds the parts of one order, which begin with every line in proportion."""

    def __init__(
        self, day: Day, distances: Distances, goods: Delivery, places: Sequence[PartPlace], stock: StockLedger
    ) -> None:
        """`stock` has all the date's loads taken from it, and is kept so."""
        self._stock, self._depots = stock, [stock.depot_of(place.vehicle) for place in places]
        self._day, self._distances, self._goods, self._places = day, distances, goods, places
        self._exact = [place.trips[place.trip][place.position] for place in places]
        self._capacities = [capacity_of(day.type_by_uid[place.vehicle.type_uid]) for place in places]
        self._pieces = piece_sizes(goods.order)
        lines = (at for at, amount in enumerate(goods.amounts) if amount)
        self._largest_first = sorted(lines, key=lambda at: -fill(self._piece(goods, at).load, self._capacities[0]))

    def round(self) -> Delivery:
        """Put whole pieces in each place, breaking no rule, and return what none has room for."""
        allowed = [self._broken_rules(place) for place in self._places]
        left = self._share_out()
        if left.is_empty and all(map(le, map(self._broken_rules, self._places), allowed)):
            return left
        return self._round_down_and_top_up(allowed)

    def _share_out(self) -> Delivery:
        """Give each part about its share of each line. The smallest pieces go last, into whatever room is left."""
        left = self._goods
        for index in range(len(self._places)):
            self._put(index, left.scaled(0))
        for line in self._largest_first:
            due = 0.0
            for index, exact in enumerate(self._exact):
                due += exact.amounts[line]
                given = self._goods.amounts[line] - left.amounts[line]
                wanted = (round(due) if self._pieces[line] and index < len(self._exact) - 1 else due) - given
                left = self._add(index, left, line, wanted)
            for index in range(len(self._places)):
                left = self._add(index, left, line, left.amounts[line])
        return left

    def _add(self, index: int, left: Delivery, line: int, wanted: float) -> Delivery:
        """Move up to so much of a line from what is left into a part, as its trip has room. Returns what is left."""
        if min(wanted, left.amounts[line]) <= 0:
            return left
        place = self._places[index]
        room = spare(self._capacities[index], total(each.load for each in place.trips[place.trip]))
        in_stock = self._stock.within(self._depots[index], self._some(left, line, wanted))
        taken = in_stock.within(room, Load(*[float("inf")] * 3))
        self._put(index, self._held(index).plus(taken))
        return left.minus(taken)

    def _round_down_and_top_up(self, allowed: Sequence[int]) -> Delivery:
        """Round every part down, which breaks no rule, and try each piece that is over on one truck after another."""
        left = self._goods
        for index, exact in enumerate(self._exact):
            self._put(index, exact.in_whole_pieces())
            left = left.minus(self._held(index))
        for line in self._largest_first:
            for index, place in enumerate(self._places):
                for piece in self._each_piece(left, line):
                    if self._stock.lacking(self._depots[index], [piece]):
                        break
                    before = self._held(index)
                    self._put(index, before.plus(piece))
                    if self._broken_rules(place) > allowed[index]:
                        self._put(index, before)
                        break
                    left = left.minus(piece)
        return left

    def _each_piece(self, goods: Delivery, line: int) -> Iterator[Delivery]:
        while not (piece := self._piece(goods, line)).is_empty:
            yield piece
            goods = goods.minus(piece)

    def _piece(self, goods: Delivery, line: int) -> Delivery:
        return self._some(goods, line, self._pieces[line]) if self._pieces[line] else goods.scaled(0)

    @staticmethod
    def _some(goods: Delivery, line: int, quantity: float) -> Delivery:
        return Delivery.of(goods.order, [*[0.0] * line, min(quantity, goods.amounts[line])])

    def _held(self, index: int) -> Delivery:
        place = self._places[index]
        return place.trips[place.trip][place.position]

    def _put(self, index: int, delivery: Delivery) -> None:
        place = self._places[index]
        self._stock.take(self._depots[index], [self._held(index)], times=-1)
        self._stock.take(self._depots[index], [delivery])
        place.trips[place.trip][place.position] = delivery

    def _broken_rules(self, place: PartPlace) -> int:
        route = route_with(place.vehicle, place.trips)
        return len(evaluate_route(self._day, route, self._distances).violations) if route.trips else 0


def with_last_pieces(day: Day, distances: Distances, date: DateInput, routes: list[Route], uid: int) -> list[Route]:
    """The searched routes with what rounding left of an order in its best place: nearby, or on an idle truck."""
    here = day.order_by_uid[uid].place
    assert here is not None

    def carries(route: Route) -> bool:
        return any(part.order_uid == uid for part in route.parts())

    def gap_km(route: Route) -> float:
        return min(great_circle_km(here, day.order_by_uid[part.order_uid].place or here) for part in route.parts())

    ranked = sorted(routes, key=lambda route: (not carries(route), gap_km(route)))
    count = sum(map(carries, routes)) + _NEAREST_ROUTES
    near, far = ranked[:count], ranked[count:]
    others = (*date.kept, *far) if day.depot_stock.limits else filter(carries, date.kept)
    plan = Plan(
        date.day.date,
        (*(replace(each, locked=True) for each in others), *near),
        date.pins,
        clock=day.clock,
    )
    every = {Vehicle(kind.uid, number) for kind in day.fleet for number in range(1, kind.count + 1)}
    taken = every.difference(*date.free.values()) | {route.vehicle for route in far}
    uids = {uid, *(part.order_uid for route in plan.routes for part in route.parts())}
    around = replace(day, orders=tuple(day.order_by_uid[each] for each in sorted(uids)), absent=frozenset(taken))
    return [route for route in place_what_fits(around, plan, uid, distances).routes if not route.locked] + far
