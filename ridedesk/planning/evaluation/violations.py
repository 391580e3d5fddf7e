"""The rules that a timed route breaks, each with the figures that show it."""

from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.formats import clock_text
from ridedesk.model.load import Load, capacity_of, collects
from ridedesk.model.records import Depot, VehicleType
from ridedesk.model.schedule import BannedTime, Delivery, Rule, Stop, Trip, Violation
from ridedesk.model.time_window import own_hours, shift_of
from ridedesk.planning.evaluation.closures import runs_into
from ridedesk.planning.evaluation.driver import TOLERANCE_S
from ridedesk.planning.evaluation.suitability import is_allowed, lacking_products, missing_needs, suits

TOLERANCE_LOAD = 1e-5
TOLERANCE_KM = 0.01


def amount_text(value: float) -> str:
    """A number with up to two decimals, and none where it is whole."""
    return f"{value:,.2f}".rstrip("0").rstrip(".")


def load_units() -> tuple[str, str, str]:
    return tr("kg"), tr("m³"), tr("units")


def amounts_text(load: Load, unit: str = "") -> str:
    """A load in each measure that it has, such as "120 kg, 40 tray". `unit` is what its units are called."""
    kg, m3, units = load_units()
    amounts = zip(load, (kg, m3, unit or units), strict=True)
    return ", ".join(f"{amount_text(amount)} {name}" for amount, name in amounts if amount) or f"0 {kg}"


def route_violations(kind: VehicleType, depot: Depot, trips: Sequence[Trip]) -> Iterator[Violation]:
    for number, trip in enumerate(trips, 1):
        yield from _overloads(kind, trip, number)
        for stop in trip.stops:
            for delivery in stop.deliveries:
                if not suits(kind, depot, delivery):
                    yield from _mismatches(kind, depot, delivery)
                yield from _handling_violations(trip, delivery)
    yield from travel_violations(kind, depot, trips)


def travel_violations(kind: VehicleType, depot: Depot, trips: Sequence[Trip]) -> Iterator[Violation]:
    """The broken rules that do not depend on what is carried."""
    for stop in (stop for trip in trips for stop in trip.stops):
        if stop.until_s is not None and stop.start_s > stop.until_s + TOLERANCE_S:
            message = tr("{customer} is reached at {arrival}, but the window closes at {until}.").format(
                customer=stop.customer, arrival=clock_text(stop.start_s), until=clock_text(stop.until_s)
            )
            yield Violation(Rule.WINDOW, message, stop.deliveries[0].order.uid)
        for time in (time for time in stop.bans if runs_into(time, stop.start_s, stop.end_s)):
            yield _closed_violation(stop, time)
    last, closes_s = trips[-1], shift_of(depot).until_s
    at_depot_s = last.end_s if last.returns else last.leave_s
    if at_depot_s > closes_s + TOLERANCE_S:
        message = tr("The truck needs {depot} until {time}, but it closes at {closes}.")
        yield Violation(
            Rule.DEPOT_HOURS, message.format(depot=depot.name, time=clock_text(at_depot_s), closes=clock_text(closes_s))
        )
    if kind.ends_s is not None and last.end_s > own_hours(kind, depot).until_s + TOLERANCE_S:
        message = tr("The truck works until {time}, but its hours end at {ends}.")
        yield Violation(Rule.VEHICLE_HOURS, message.format(time=clock_text(last.end_s), ends=clock_text(kind.ends_s)))
    hours = (last.end_s - trips[0].loading_s) / 3600
    km, stops = sum(trip.km for trip in trips), sum(len(trip.stops) for trip in trips)
    for rule, used, limit, tolerance, message in (
        (Rule.MAX_HOURS, hours, kind.max_hours, TOLERANCE_S / 3600, tr("It takes {used} hours; the limit is {limit}.")),
        (Rule.MAX_KM, km, kind.max_km, TOLERANCE_KM, tr("It is {used} km; the limit is {limit}.")),
        (Rule.MAX_STOPS, stops, kind.max_stops, 0, tr("It has {used} stops; the limit is {limit}.")),
        (Rule.MAX_TRIPS, len(trips), kind.max_trips, 0, tr("It has {used} trips; the limit is {limit}.")),
    ):
        if limit is not None and used > limit + tolerance:
            yield Violation(rule, message.format(used=amount_text(used), limit=amount_text(limit)))


def _closed_violation(stop: Stop, time: BannedTime) -> Violation:
    figures = {"customer": stop.customer, "start": clock_text(stop.start_s), "end": clock_text(stop.end_s)}
    if time.zone:
        message = tr("The truck is at {customer} from {start} to {end}, but is banned from {zone} at {hours}.")
        figures |= {"zone": time.zone, "hours": f"{clock_text(time.from_s)}–{clock_text(time.until_s)}"}
    else:
        message = tr("The truck is at {customer} from {start} to {end}, on a day when it takes no deliveries.")
    return Violation(
        Rule.BAN if time.zone else Rule.DELIVERY_DAY, message.format(**figures), stop.deliveries[0].order.uid
    )


def _overloads(kind: VehicleType, trip: Trip, number: int) -> Iterator[Violation]:
    """For each measure that passes the truck's capacity, the point of the trip where it is greatest."""
    aboard = trip.aboard if trip.collects else [trip.load]
    for amounts, limit, unit in zip(zip(*aboard, strict=True), capacity_of(kind), load_units(), strict=True):
        if (most := max(amounts)) > limit + TOLERANCE_LOAD:
            figures = {"trip": number, "load": amount_text(most), "unit": unit, "limit": amount_text(limit)}
            if stops_made := amounts.index(most):
                message = tr(
                    "After collecting at {customer}, trip {trip} carries {load} {unit}; the truck takes {limit}."
                )
                figures["customer"] = trip.stops[stops_made - 1].customer
            else:
                message = tr("Trip {trip} carries {load} {unit}; the truck takes {limit}.")
            yield Violation(Rule.CAPACITY, message.format(**figures))


def _handling_violations(trip: Trip, delivery: Delivery) -> Iterator[Violation]:
    order = delivery.order
    if not trip.returns and collects(order):
        message = tr("{customer} has goods to collect, but this trip does not return to the depot.")
        yield Violation(Rule.COLLECTION, message.format(customer=order.customer), order.uid)
    if order.split is False and not delivery.is_whole:
        message = tr("The order of {customer} must not be split, but only part of it is here.")
        yield Violation(Rule.SPLIT, message.format(customer=order.customer), order.uid)


def _mismatches(kind: VehicleType, depot: Depot, delivery: Delivery) -> Iterator[Violation]:
    order = delivery.order
    if products := lacking_products(depot, delivery):
        message = tr("{depot} does not supply {product}, which {customer} ordered.")
        yield Violation(
            Rule.SUPPLY,
            message.format(depot=depot.name, product=", ".join(products), customer=order.customer),
            order.uid,
        )
    if lacking := missing_needs(kind, order):
        message = tr("{customer} needs {needs}, which this vehicle lacks.")
        yield Violation(Rule.NEEDS, message.format(customer=order.customer, needs=", ".join(lacking)), order.uid)
    if not is_allowed(kind, order):
        message = tr("{customer} allows only {vehicles}.")
        allowed = ", ".join(order.allowed_vehicles)
        yield Violation(Rule.ALLOWED_VEHICLES, message.format(customer=order.customer, vehicles=allowed), order.uid)
