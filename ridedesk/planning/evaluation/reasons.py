"""Why an order is left out, and what would mend it."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from ridedesk.geography.distances import Distances, great_circle_km
from ridedesk.geography.sources import DayDistances, distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import clock_text
from ridedesk.model.load import capacity_of, fill, load_of
from ridedesk.model.plan import Plan
from ridedesk.model.records import Order, VehicleType
from ridedesk.model.schedule import Delivery, Reason, RouteSchedule, Rule, Trip, Unserved, Violation
from ridedesk.planning.evaluation.suitability import is_allowed, missing_needs, suits, supplies
from ridedesk.planning.evaluation.timing import RouteTimer
from ridedesk.planning.evaluation.violations import TOLERANCE_LOAD, amount_text, load_units, travel_violations


def never_served(day: Day, distances: Distances | None = None) -> list[Unserved]:
    """The orders that no plan can serve, even with the whole fleet to themselves."""
    reach = Reach(day, distances or distances_of(day))
    return [found for order in day.orders if (found := reach.obstacle(order))]


class Reach:
    """What each vehicle type could do for an order if it had nothing else to do."""

    def __init__(self, day: Day, distances: Distances) -> None:
        self._day, self._distances = day, distances
        self._fleet = [kind for kind in day.type_by_uid.values() if day.vehicles(kind)]
        self._clocks = {kind.uid: RouteTimer(day, kind, distances) for kind in self._fleet}

    def able(self, orders: Sequence[Order]) -> Iterator[VehicleType]:
        """The available types that suit these orders of one stop and reach it within the rules, whatever its size."""
        place = orders[0].place
        assert place is not None
        legs = {depot.uid: self._distances.leg(depot.place, place).seconds for depot in self._day.depots}
        for kind in sorted(self._fleet, key=lambda kind: legs[self._day.depot_of(kind).uid]):
            depot = self._day.depot_of(kind)
            if all(suits(kind, depot, order) and _holds_some(kind, order) for order in orders):
                trip, violations = self._alone(kind, orders)
                if len(trip.stops) == 1 and not trip.roadless and not violations:
                    yield kind

    def obstacle(self, order: Order) -> Unserved | None:
        """Why no plan can serve the order, or None if one could."""
        if order.place is None:
            message = tr("It has no location. Enter its latitude and longitude, or place the customer on the map.")
            return Unserved(order, Reason.NO_LOCATION, message)
        if next(self.able([order]), None):
            return None
        if self._day.depots and not any(supplies(depot, order) for depot in self._day.depots):
            message = tr("No depot supplies {product}. Add it to a depot's Supplies, or correct the order's Product.")
            return Unserved(order, Reason.NO_SUPPLY, message.format(product=order.product))
        suitable = [k for k in self._fleet if suits(k, self._day.depot_of(k), order) and _holds_some(k, order)]
        if not suitable:
            return Unserved(order, Reason.NO_SUITABLE_VEHICLE, self._unsuitable(order))
        return self._too_far(order, suitable)

    def _alone(self, kind: VehicleType, orders: Sequence[Order]) -> tuple[Trip, list[Violation]]:
        trips, _ = self._clocks[kind.uid].time([[Delivery(order) for order in orders]])
        return trips[0], list(travel_violations(kind, self._day.depot_of(kind), trips))

    def _unsuitable(self, order: Order) -> str:
        day = self._day
        fleet = list(day.type_by_uid.values())
        if not fleet:
            return tr("The fleet is empty. Add a depot and at least one vehicle.")
        if not (fleet := [kind for kind in fleet if supplies(day.depot_of(kind), order)]):
            depots = ", ".join(depot.name for depot in day.depots if supplies(depot, order))
            message = tr("{product} comes from {depots}, where no vehicle is based. Add one there.")
            return message.format(product=order.product, depots=depots)
        if not (fleet := [kind for kind in fleet if is_allowed(kind, order)]):
            message = tr("It allows only {vehicles}, and no depot that supplies it has one. Add one, or allow others.")
            return message.format(vehicles=", ".join(order.allowed_vehicles))
        if not (fleet := [kind for kind in fleet if not missing_needs(kind, order)]):
            message = tr("It needs {needs}, which no vehicle that may serve it has. Add that to a vehicle's Has.")
            return message.format(needs=", ".join(order.needs))
        if not (fleet := [kind for kind in fleet if _holds_some(kind, order)]):
            message = tr("It is {load}, and each vehicle that may serve it has a capacity of 0. Correct the capacity.")
            return message.format(load=_load_text(order))
        message = tr("Only {vehicles} could serve it, and none is available on this date. Make one available.")
        return message.format(vehicles=", ".join(dict.fromkeys(kind.name for kind in fleet)))

    def _no_road(self, order: Order, suitable: list[VehicleType]) -> str:
        place, distances = order.place, self._distances
        assert place is not None
        depot = min(map(self._day.depot_of, suitable), key=lambda depot: great_circle_km(depot.place, place))
        if isinstance(distances, DayDistances):
            limit_km = self._day.settings.roads.reach_km
            if (access := distances.access(place)) and access.nearest_km > limit_km:
                message = tr(
                    "It is {km} km from the nearest road on the map; the limit is {limit} km. "
                    "Correct its location, or raise the limit under Distances."
                )
                return message.format(km=amount_text(access.nearest_km), limit=amount_text(limit_km))
            if distances.is_unreachable(depot.place) and (access := distances.access(depot.place)):
                message = tr("Its depot, {depot}, is {km} km from the road network. Correct the depot's location.")
                return message.format(depot=depot.name, km=amount_text(access.used_km))
        message = tr(
            "No road that a truck may use leads there and back from {depot}, {km} km away in a straight line. "
            "Check its location, or give its distances in your own table."
        )
        return message.format(depot=depot.name, km=amount_text(round(great_circle_km(depot.place, place), 1)))

    def _too_far(self, order: Order, suitable: list[VehicleType]) -> Unserved:
        tries = [(kind, *self._alone(kind, [order])) for kind in suitable]
        if not (tries := [(kind, trip, violations) for kind, trip, violations in tries if not trip.roadless]):
            return Unserved(order, Reason.NO_ROAD, self._no_road(order, suitable))
        if in_time := [
            (kind, trip, violations) for kind, trip, violations in tries if violations[0].rule != Rule.WINDOW
        ]:
            kind, _, violations = min(in_time, key=lambda found: (len(found[2]), found[1].km))
            message = tr("It is out of range even alone on {vehicle} from {depot}. {faults} Raise that limit.")
            causes = " ".join(violation.message for violation in violations)
            return Unserved(
                order, Reason.OUT_OF_RANGE, message.format(vehicle=kind.name, depot=kind.depot, faults=causes)
            )
        kind, trip, _ = min(tries, key=lambda found: found[1].stops[0].start_s - (found[1].stops[0].until_s or 0))
        stop = trip.stops[0]
        message = tr(
            "The earliest arrival from {depot} is {arrival}, but the window closes at {until}. "
            "Extend the window, or open the depot {minutes} min earlier."
        ).format(
            depot=kind.depot,
            arrival=clock_text(stop.start_s),
            until=clock_text(stop.until_s or 0),
            minutes=math.ceil((stop.start_s - (stop.until_s or 0)) / 60 - 0.01),
        )
        return Unserved(order, Reason.WINDOW_UNREACHABLE, message)


class UnservedExplainer:
    """Gives the reason for each order that one plan leaves out."""

    def __init__(self, day: Day, distances: Distances, plan: Plan, routes: Sequence[RouteSchedule]) -> None:
        self._day = day
        self._reach = Reach(day, distances)
        self._pins = {pin.order_uid: pin.vehicle for pin in plan.pins}
        self._in_use = Counter(route.kind.uid for route in routes)

    def explain(self, order: Order, share: float) -> Unserved:
        if found := self._reach.obstacle(order):
            return Unserved(order, found.reason, found.message, share)
        return Unserved(order, Reason.FLEET_FULL, self._remedy(order, share), share)

    def _remedy(self, order: Order, share: float) -> str:
        load, size = load_of(order, share), _load_text(order, share)
        if vehicle := self._pins.get(order.uid):
            message = tr(
                "It is pinned to {vehicle}, which does not take its {load} in this plan. Unpin it, or make room."
            )
            return message.format(vehicle=self._day.label(vehicle), load=size)
        too_small, nearest = [], None
        for kind in self._reach.able([order]):
            if fill(load, capacity_of(kind)) > 1 + TOLERANCE_LOAD:
                too_small.append(kind)
            elif self._in_use[kind.uid] < len(self._day.vehicles(kind)):
                message = tr(
                    "It is on no truck yet. An idle {vehicle} at {depot} could take its {load}: optimise again."
                )
                return message.format(vehicle=kind.name, depot=kind.depot, load=size)
            else:
                nearest = nearest or kind
        if nearest:
            message = tr(
                "Every truck that could take its {load} is in use. "
                "Hire 1 more {vehicle} at {depot}, allow another trip, or carry it to the next date."
            )
            return message.format(load=size, vehicle=nearest.name, depot=nearest.depot)
        kind = min(too_small, key=lambda kind: fill(load, capacity_of(kind)))
        message = tr(
            "Its {load} takes {trips} loads of {vehicle} from {depot}, and the plan has no room for them all. "
            "Hire more trucks, allow more trips, or carry it to the next date."
        )
        return message.format(
            load=size, trips=math.ceil(fill(load, capacity_of(kind))), vehicle=kind.name, depot=kind.depot
        )


def _holds_some(kind: VehicleType, order: Order) -> bool:
    return fill(load_of(order), capacity_of(kind)) < math.inf


def _load_text(order: Order, share: float = 1.0) -> str:
    amounts = zip(load_of(order, share), load_units(), strict=True)
    return ", ".join(f"{amount_text(amount)} {unit}" for amount, unit in amounts if amount) or f"0 {tr('kg')}"
