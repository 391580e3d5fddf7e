"""Working out one route: its times, its bill and the rules that it breaks."""

from collections.abc import Iterator, Sequence

from ridedesk.geography.distances import Distances
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Pin, Route
from ridedesk.model.records import Depot
from ridedesk.model.schedule import RouteSchedule, Rule, Trip, Violation
from ridedesk.planning.evaluation.calls import StopBuilder
from ridedesk.planning.evaluation.driver import TOLERANCE_S
from ridedesk.planning.evaluation.missing_prices import rate_violations
from ridedesk.planning.evaluation.pricing import Pricer
from ridedesk.planning.evaluation.suitability import pin_holds
from ridedesk.planning.evaluation.timing import RouteTimer
from ridedesk.planning.evaluation.violations import route_violations


def evaluate_route(day: Day, route: Route, distances: Distances, pins: Sequence[Pin] = ()) -> RouteSchedule:
    """Work out one route of a `pruned` plan."""
    kind = day.type_by_uid[route.vehicle.type_uid]
    depot, pricer = day.depot_of(kind), Pricer(day, kind, distances)
    deliveries = [list(map(day.delivery, trip)) for trip in route.trips]
    trips, activities = RouteTimer(day, kind, distances, route.vehicle).time(deliveries)
    usage = pricer.usage(trips)
    violations = (
        *_road_violations(depot, trips),
        *route_violations(kind, depot, trips),
        *rate_violations(pricer, trips, usage),
        *_hiring_violations(day, route, pins),
    )
    label, driver = day.label(route.vehicle), day.driver_of(route.vehicle)
    charges, tariff = pricer.tariff.charges(usage), pricer.tariff.narrowed(usage)
    return RouteSchedule(
        route.vehicle,
        label,
        kind,
        depot,
        trips,
        activities,
        charges,
        violations,
        route.locked,
        driver,
        name=route.name,
        colour=day.habits.colour(route.name, route.vehicle),
        tariff=tariff,
        usage=usage,
    )


def keeps_margin(day: Day, route: RouteSchedule, distances: Distances) -> bool:
    """Whether no stop that is still to be sent out has had to give up its margin."""
    if not day.settings.margin_min:
        return True
    maker = StopBuilder(day, route.kind, distances, route.vehicle)
    return all(
        any(from_s - TOLERANCE_S <= stop.start_s <= until_s + TOLERANCE_S for from_s, until_s in call.planned)
        for trip in route.trips[len(day.clock.of(route.vehicle).left_s) :]
        for stop in trip.stops
        for call in maker.calls(stop.deliveries)
    )


def _road_violations(depot: Depot, trips: Sequence[Trip]) -> Iterator[Violation]:
    for trip in trips:
        for number in trip.roadless:
            names = [depot.name, *(stop.customer for stop in trip.stops), depot.name]
            message = tr("No road leads from {start} to {end}, so that leg is in none of the figures.")
            order = trip.stops[min(number, len(trip.stops) - 1)].deliveries[0].order
            yield Violation(Rule.NO_ROAD, message.format(start=names[number], end=names[number + 1]), order.uid)


def _hiring_violations(day: Day, route: Route, pins: Sequence[Pin]) -> Iterator[Violation]:
    if route.vehicle in day.absent or route.vehicle.number > day.type_by_uid[route.vehicle.type_uid].count:
        yield Violation(Rule.UNAVAILABLE, tr("This vehicle is not available on this date."))
    carried = {part.order_uid: part for part in route.parts()}
    for pin in pins:
        if (
            pin.order_uid in carried
            and pin.vehicle != route.vehicle
            and pin_holds(day, pin.vehicle, day.delivery(carried[pin.order_uid]))
        ):
            customer = day.order_by_uid[pin.order_uid].customer
            message = tr("{customer} is pinned to {vehicle}.").format(customer=customer, vehicle=day.label(pin.vehicle))
            yield Violation(Rule.PIN, message, pin.order_uid)
