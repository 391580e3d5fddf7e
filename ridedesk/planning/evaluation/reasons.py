"""Why no plan can serve an order, and what would mend that."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ridedesk.geography.distances import Distances, great_circle_km
from ridedesk.geography.sources import DayDistances, distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.delivery import added_up
from ridedesk.model.formats import clock_text, weekday_text
from ridedesk.model.load import capacity_of, collects, fill
from ridedesk.model.plan import PlanClock
from ridedesk.model.records import Order, VehicleType
from ridedesk.model.schedule import Delivery, Reason, Rule, Trip, Unserved, Violation
from ridedesk.model.time_window import has_hours, shift_of
from ridedesk.planning.evaluation.closures import Closures
from ridedesk.planning.evaluation.missing_prices import no_rate_text
from ridedesk.planning.evaluation.pricing import Pricer
from ridedesk.planning.evaluation.suitability import (
    is_allowed,
    lacking_products,
    missing_needs,
    parted_by_supply,
    suits,
    supplies,
)
from ridedesk.planning.evaluation.timing import RouteTimer
from ridedesk.planning.evaluation.violations import TOLERANCE_LOAD, amount_text, amounts_text, travel_violations


def never_served(day: Day, distances: Distances | None = None) -> list[Unserved]:
    """The orders, or lines of them, that no plan can serve, even with the whole fleet to themselves."""
    reach = LoneTrips(day, distances or distances_of(day))
    return [found for order in day.orders if (found := reach.obstacle(Delivery(order)))]


class LoneTrips:
    """What each vehicle type could do for an order if it had nothing else to do.

    Where `day` stands for several `dates`, a price on any of them will do.
    """

    def __init__(self, day: Day, distances: Distances, dates: Sequence[Day] = ()) -> None:
        self._day, self._distances = day, distances
        self._fleet = [kind for kind in day.type_by_uid.values() if day.vehicles(kind)]
        self._clocks = {kind.uid: RouteTimer(day, kind, distances) for kind in self._fleet}
        self._pricers = {kind.uid: [Pricer(each, kind, distances) for each in dates or [day]] for kind in self._fleet}

    def able(self, deliveries: Sequence[Delivery]) -> Iterator[VehicleType]:
        """The available types that suit these goods of one stop, have a price for them, and reach it within the rules.

        Their size counts only where an order must not be split.
        """
        place = deliveries[0].order.place
        assert place is not None
        legs = {depot.uid: self._distances.leg(depot.place, place).seconds for depot in self._day.depots}
        for kind in sorted(self._fleet, key=lambda kind: legs[self._day.depot_of(kind).uid]):
            if all(self._suits(kind, each) and self._has_price(kind, each) for each in deliveries):
                trip, violations = self._alone(kind, deliveries)
                if len(trip.stops) == 1 and not trip.roadless and not violations:
                    yield kind

    def lots(self, delivery: Delivery) -> list[Delivery]:
        """The delivery itself, or its parts by product where no one truck could bring all of its products."""
        parts = parted_by_supply(self._day.depots, delivery)
        return [delivery] if len(parts) == 1 or not delivery.order.place or next(self.able([delivery]), None) else parts

    def obstacle(self, delivery: Delivery) -> Unserved | None:
        """The lines of the delivery that no plan can serve, with the first one's reason. None if a plan could."""
        if delivery.is_whole and len(delivery.order.lines) == 1:
            return self._obstacle(delivery)
        blocked = [(lot, found) for lot in self.lots(delivery) if (found := self._obstacle(lot))]
        if not blocked:
            return None
        (goods,) = added_up(lot for lot, _ in blocked)
        return replace(blocked[0][1], quantities=goods.quantities) if goods.quantities else blocked[0][1]

    def _obstacle(self, delivery: Delivery) -> Unserved | None:
        order, depots = delivery.order, self._day.depots
        if order.place is None:
            message = tr("It has no location. Enter its latitude and longitude, or place the customer on the map.")
            return Unserved(order, Reason.NO_LOCATION, message)
        if next(self.able([delivery]), None):
            return None
        if depots and not any(supplies(depot, delivery) for depot in depots):
            return Unserved(order, Reason.NO_SUPPLY, self._no_supply(delivery))
        suitable = [kind for kind in self._fleet if self._suits(kind, delivery)]
        if not suitable:
            return Unserved(order, Reason.NO_SUITABLE_VEHICLE, self._unsuitable(delivery))
        if not (priced := [kind for kind in suitable if self._has_price(kind, delivery)]):
            return Unserved(
                order, Reason.NO_RATE, no_rate_text(delivery, [self._pricers[each.uid][0] for each in suitable])
            )
        if remedy := self._closed_or_too_late(delivery):
            return Unserved(order, Reason.WINDOW_UNREACHABLE, remedy)
        return (self._at_any_time or self)._too_far(delivery, priced)

    def _closed_or_too_late(self, delivery: Delivery) -> str | None:
        """The remedy, where only the time of day, a ban or the shop's days keep every truck away."""
        day, order = self._day, delivery.order
        if self._from_the_start and (kind := next(self._from_the_start.able([delivery]), None)):
            message = tr(
                "No truck can set out before {time}, which is too late. Carry it to the next date, or extend the hours."
            )
            return message.format(time=clock_text(min(map(day.ready_s, day.vehicles(kind)))))
        free = self._at_any_time
        if free is None or (kind := next(free.able([delivery]), None)) is None:
            return None
        closed = Closures(day, kind).at(order)
        if zones := dict.fromkeys(time.zone for time in closed if time.zone):
            message = tr(
                "{vehicle} is banned from {zone} whenever it could deliver. "
                "Extend the hours, add a truck that is not banned, or correct the ban."
            )
            return message.format(vehicle=kind.name, zone=", ".join(zones))
        message = tr(
            "It receives only on {days}, and the night shift would come on another day. Move it to another date."
        )
        return message.format(days=", ".join(map(weekday_text, order.delivery_days)))

    @cached_property
    def _from_the_start(self) -> "LoneTrips | None":
        """The same with every truck ready at the start of its shift, unless that is so already."""
        day = self._day
        is_same = day.clock == PlanClock() and not day.still_out
        return None if is_same else LoneTrips(replace(day, clock=PlanClock(), overnight=()), self._distances)

    @cached_property
    def _at_any_time(self) -> "LoneTrips | None":
        """The same with no rule of one date, unless that is so already."""
        day = self._day
        return None if day.any_date else LoneTrips(replace(day, clock=PlanClock(), any_date=True), self._distances)

    def _suits(self, kind: VehicleType, delivery: Delivery) -> bool:
        if not (suits(kind, self._day.depot_of(kind), delivery) and _holds_enough(kind, delivery)):
            return False
        return _brings_back(kind, delivery.order)

    def _no_supply(self, delivery: Delivery) -> str:
        lacking = [lacking_products(depot, delivery) for depot in self._day.depots]
        if nowhere := [product for product in lacking[0] if all(product in others for others in lacking)]:
            message = tr("No depot supplies {product}. Add it to a depot's Supplies, or correct the order's Product.")
            return message.format(product=", ".join(nowhere))
        message = tr("No one depot supplies all of {products}. Allow it to be split, or add to a depot's Supplies.")
        return message.format(products=_products_text(delivery))

    def _has_price(self, kind: VehicleType, delivery: Delivery) -> bool:
        return any(pricer.takes(delivery) for pricer in self._pricers[kind.uid])

    def _alone(self, kind: VehicleType, deliveries: Sequence[Delivery]) -> tuple[Trip, list[Violation]]:
        trips, _ = self._clocks[kind.uid].time([[_truckload(kind, each) for each in deliveries]])
        return trips[0], list(travel_violations(kind, self._day.depot_of(kind), trips))

    def _unsuitable(self, delivery: Delivery) -> str:
        day, order = self._day, delivery.order
        fleet = list(day.type_by_uid.values())
        if not fleet:
            return tr("The fleet is empty. Add a depot and at least one vehicle.")
        if not (fleet := [kind for kind in fleet if supplies(day.depot_of(kind), delivery)]):
            depots = ", ".join(depot.name for depot in day.depots if supplies(depot, delivery))
            message = tr("{product} comes from {depots}, where no vehicle is based. Add one there.")
            return message.format(product=_products_text(delivery), depots=depots)
        if not (fleet := [kind for kind in fleet if is_allowed(kind, order)]):
            message = tr("It allows only {vehicles}, and no depot that supplies it has one. Add one, or allow others.")
            return message.format(vehicles=", ".join(order.allowed_vehicles))
        if not (fleet := [kind for kind in fleet if not missing_needs(kind, order)]):
            message = tr("It needs {needs}, which no vehicle that may serve it has. Add that to a vehicle's Has.")
            return message.format(needs=", ".join(order.needs))
        if not (fleet := [kind for kind in fleet if _holds_some(kind, delivery)]):
            message = tr("It is {load}, and each vehicle that may serve it has a capacity of 0. Correct the capacity.")
            return message.format(load=load_text(delivery))
        if not (whole := [kind for kind in fleet if _holds_enough(kind, delivery)]):
            message = tr(
                "Its {load} is too much for any truck that may serve it. Allow it to be split, or add a larger truck."
            )
            return message.format(load=amounts_text(delivery.room, order.unit))
        if not (fleet := [kind for kind in whole if _brings_back(kind, order)]):
            return no_return_text()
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

    def _readiness(self, kind: VehicleType, delivery: Delivery) -> list[str]:
        """A sentence on when the goods are ready, if the row's trucks would have to wait for them."""
        ready_s = self._day.goods_ready_s(kind, [delivery])
        is_late = ready_s > min(map(self._day.ready_s, self._day.vehicles(kind)))
        return [tr("Its goods are ready at {time}.").format(time=clock_text(ready_s))] if is_late else []

    def _too_far(self, delivery: Delivery, suitable: list[VehicleType]) -> Unserved:
        order = delivery.order
        tries = [(kind, *self._alone(kind, [delivery])) for kind in suitable]
        if not (tries := [(kind, trip, violations) for kind, trip, violations in tries if not trip.roadless]):
            return Unserved(order, Reason.NO_ROAD, self._no_road(order, suitable))
        if in_time := [
            (kind, trip, violations) for kind, trip, violations in tries if violations[0].rule != Rule.WINDOW
        ]:
            kind, _, violations = min(in_time, key=lambda found: (len(found[2]), found[1].km))
            message = tr("It is out of range even alone on {vehicle} from {depot}. {faults} Raise that limit.")
            causes = " ".join([*self._readiness(kind, delivery), *(violation.message for violation in violations)])
            return Unserved(
                order, Reason.OUT_OF_RANGE, message.format(vehicle=kind.name, depot=kind.depot, faults=causes)
            )
        kind, trip, _ = min(tries, key=lambda found: found[1].stops[0].start_s - (found[1].stops[0].until_s or 0))
        stop = trip.stops[0]
        if self._readiness(kind, delivery):
            message = tr(
                "Its goods are ready at {ready}, so the earliest arrival from {depot} is {arrival}, but the window "
                "closes at {until}. Extend the window, or have them ready {minutes} min earlier."
            )
        elif not has_hours(order):
            message = tr(
                "The earliest arrival from {depot} is {arrival}, and shops with no hours receive until {until}. "
                "Give it hours of its own, or change those in Project settings."
            )
        elif self._day.shift(kind).opens_s > shift_of(self._day.depot_of(kind)).from_s:
            message = tr(
                "The earliest arrival from {depot} is {arrival}, but the window closes at {until}. "
                "Extend the window, or give {vehicle} an earlier Starts."
            )
        else:
            message = tr(
                "The earliest arrival from {depot} is {arrival}, but the window closes at {until}. "
                "Extend the window, or open the depot {minutes} min earlier."
            )
        message = message.format(
            vehicle=kind.name,
            depot=kind.depot,
            ready=clock_text(trip.loading_s),
            arrival=clock_text(stop.start_s),
            until=clock_text(stop.until_s or 0),
            minutes=math.ceil((stop.start_s - (stop.until_s or 0)) / 60 - 0.01),
        )
        return Unserved(order, Reason.WINDOW_UNREACHABLE, message)


def load_text(delivery: Delivery) -> str:
    """The delivery's size, such as "120 kg, 40 tray". For one that only collects, it is what is collected."""
    load = delivery.load
    return amounts_text(load if any(load) else delivery.collected, delivery.order.unit)


def _products_text(delivery: Delivery) -> str:
    return ", ".join(dict.fromkeys(filter(None, delivery.products)))


def no_return_text() -> str:
    return tr("It has goods to collect, and no truck that may serve it returns to its depot. Add one that does.")


def _holds_some(kind: VehicleType, delivery: Delivery) -> bool:
    return fill(delivery.room, capacity_of(kind)) < math.inf


def _holds_enough(kind: VehicleType, delivery: Delivery) -> bool:
    """Whether the truck takes some of the order, or all of one that must not be split."""
    if delivery.order.split is False:
        return fill(delivery.room, capacity_of(kind)) <= 1 + TOLERANCE_LOAD
    return _holds_some(kind, delivery)


def _brings_back(kind: VehicleType, order: Order) -> bool:
    """Whether the truck has a trip that returns, if the order has anything to collect."""
    return kind.returns or kind.max_trips > 1 or not collects(order)


def _truckload(kind: VehicleType, delivery: Delivery) -> Delivery:
    return delivery.scaled(1 / max(1.0, fill(delivery.room, capacity_of(kind))))
