"""What a re-plan keeps of the old plan, and what it hands to the search."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple

from engine.problem import Split
from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.plan import Pin, Plan, Route, Vehicle
from ridedesk.model.schedule import Delivery
from ridedesk.planning.evaluation.evaluate import evaluate_route, left_over, pruned
from ridedesk.planning.evaluation.reasons import LoneTrips
from ridedesk.planning.search.consignments import Consignment, Truck, by_product, joined, with_splitting
from ridedesk.planning.search.fitting import without_overflow
from ridedesk.planning.search.options import Replan
from ridedesk.planning.search.packing import Packer


class ConsignmentPart(NamedTuple):
    """A share of the consignment that has this index."""

    consignment: int
    share: float = 1.0


Trips = dict[Truck, list[list[ConsignmentPart]]]


@dataclass(frozen=True)
class DateInput:
    """One date's old plan, divided into the routes that are `kept` as they are and those that are `open` to change.

    `free` holds, for each fleet row, the vehicles that the search may use. With `settled`, goods stay on their trucks.
    `left` has the trips that such a vehicle has already left on, with which any route of its own begins.
    """

    day: Day
    kept: tuple[Route, ...]
    open: tuple[Route, ...]
    pins: tuple[Pin, ...]
    free: dict[int, list[Vehicle]]
    settled: bool
    left: Mapping[Vehicle, Route]

    @property
    def staying(self) -> tuple[Route, ...]:
        """The routes, or their first trips, whose goods stay where they are."""
        return *self.kept, *(self.open if self.settled else self.left.values())

    def wanted(self) -> Iterator[Consignment]:
        """Each order that the search must place, on its own and on this date."""
        day, pins = self.day, {pin.order_uid: Truck(self.day.date, pin.vehicle) for pin in self.pins}
        for uid, goods in left_over(day, Plan(day.date, self.staying)).items():
            yield Consignment((goods,), (day.date,), pins.get(uid))


@dataclass(frozen=True)
class SearchInput:
    """What a search is given: its dates, the consignments to place, and the trips to set out from.

    `day` holds the orders of every date, with the fleet and settings that they share.
    """

    day: Day
    dates: tuple[DateInput, ...]
    consignments: list[Consignment]
    start: Trips
    packed: bool = False  # For the paper's algorithms: see `packing`.

    def on(self, date: datetime.date) -> DateInput:
        return next(each for each in self.dates if each.day.date == date)

    def day_on(self, date: datetime.date) -> Day:
        """All the orders, under this date's bans and time of day."""
        return self.day if (own := self.on(date).day) is self.day else replace(own, orders=self.day.orders)

    def parted(self, start: Trips) -> "SearchInput":
        """The same input with joined orders on their own again, setting out from trips that were found for this one."""
        groups = [each.members or (each,) for each in self.consignments]
        first = list(accumulate(map(len, groups), initial=0))

        def parted(trip: list[ConsignmentPart]) -> list[ConsignmentPart]:
            return [
                ConsignmentPart(new, share) for index, share in trip for new in range(first[index], first[index + 1])
            ]

        start = {truck: list(map(parted, trips)) for truck, trips in start.items()}
        return replace(self, consignments=[each for group in groups for each in group], start=start)


def date_input(day: Day, distances: Distances, previous: Plan | None, replan: Replan) -> DateInput:
    """Divide the old plan. Whatever `replan` says, the trips that have left by the day's clock stay."""
    old = pruned(day, previous or Plan(day.date))
    counts = {truck.vehicle: len(truck.left_s) for truck in day.clock.trucks if truck.left_s}
    left = {
        r.vehicle: replace(r, trips=r.trips[: counts[r.vehicle]], locked=False)
        for r in old.routes
        if r.vehicle in counts
    }
    done = {truck.vehicle for truck in day.clock.trucks if truck.done}
    if replan == Replan.AFRESH:
        staying = {route.vehicle: route for route in old.routes if route.vehicle in done}
        old = Plan(day.date, tuple((left | staying).values()))
    fixed = done | {route.vehicle for route in old.routes if route.locked}
    available = {vehicle for kind in day.type_by_uid.values() for vehicle in day.vehicles(kind)} - fixed
    available -= {each for each, gone in left.items() if len(gone.trips) >= day.type_by_uid[each.type_uid].max_trips}
    kept = [route for route in old.routes if route.vehicle in fixed]
    kept += [route for vehicle, route in left.items() if vehicle not in available and vehicle not in fixed]
    routes = [route for route in old.routes if route.vehicle in available]
    if replan == Replan.FIT_NEW:
        routes = without_overflow(day, routes, by_hand=old.edited)
        # The search cannot hold a route that breaks a rule, so only keeping it whole leaves its orders on their truck.
        kept += [route for route in routes if evaluate_route(day, route, distances).violations]
        available -= {route.vehicle for route in kept}
    free = {uid: [each for each in day.vehicles(kind) if each in available] for uid, kind in day.type_by_uid.items()}
    open_routes = tuple(route for route in routes if route.vehicle in available)
    left = {vehicle: route for vehicle, route in left.items() if vehicle in available}
    return DateInput(day, tuple(kept), open_routes, old.pins, free, replan == Replan.FIT_NEW, left)


def search_input(
    day: Day, distances: Distances, dates: Sequence[DateInput], wanted: Sequence[Consignment], *, packed: bool = False
) -> SearchInput:
    """Make consignments of the `wanted` orders. With `packed`, each fits a truck, as the paper's algorithms need."""
    reach = LoneTrips(day, distances, [date.day for date in dates])
    free = {date.day.date: date.free for date in dates}
    singles = list(with_splitting(by_product(day, wanted, reach, free), reach, free))
    consignments = Packer(reach, free).pack(singles) if packed else joined(day, singles)
    led_by = defaultdict(list)
    for index, each in enumerate(consignments):
        led_by[each.deliveries[0].order.uid].append(index)
    start: Trips = {}
    for date in dates:
        for route in date.open:
            truck, left = Truck(date.day.date, route.vehicle), len(date.day.clock.of(route.vehicle).left_s)
            if date.settled:
                start[truck] = _settle(date.day, distances, route, left, consignments)
            elif not packed:
                start[truck] = _follow(replace(route, trips=route.trips[left:]), consignments, led_by)
    return SearchInput(day, tuple(dates), consignments, start, packed)


def _settle(
    day: Day, distances: Distances, route: Route, left: int, consignments: list[Consignment]
) -> list[list[ConsignmentPart]]:
    """Add the stops after the trips that have `left` as consignments that stay on its vehicle."""
    trips, truck = [], Truck(day.date, route.vehicle)
    for trip in evaluate_route(day, route, distances).trips[left:]:
        trips.append([ConsignmentPart(len(consignments) + number) for number in range(len(trip.stops))])
        consignments += [Consignment(stop.deliveries, (day.date,), truck, stop.start_s) for stop in trip.stops]
    return trips


def _follow(
    route: Route, consignments: Sequence[Consignment], led_by: Mapping[int, list[int]]
) -> list[list[ConsignmentPart]]:
    """Put each consignment where its first order was, in the same shares if it may be split."""
    trips = []
    for trip in route.trips:
        shares: dict[int, float] = {}
        for part in trip:
            for index in led_by.get(part.order_uid, ()):
                first = consignments[index].deliveries[0]
                if not part.quantities:
                    shares[index] = 1.0
                elif held := Delivery.of(first.order, map(min, part.quantities, first.amounts)).share:
                    shares[index] = min(1.0, shares.get(index, 0.0) + held / first.share)
        trips.append(
            [
                ConsignmentPart(index, share)
                for index, share in shares.items()
                if share == 1 or consignments[index].split != Split.NEVER
            ]
        )
    return trips
