"""How the plan page words stops, routes and amounts."""

import math

from ridedesk.language import plural, tr
from ridedesk.model.formats import clock_text, money_text
from ridedesk.model.load import Load
from ridedesk.model.records import Order
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.evaluation.violations import amount_text, load_units
from ridedesk.ui.plan.view_model import Visit


def joined(*parts: str) -> str:
    """Join the parts that are not empty, with a dot between them."""
    return " · ".join(filter(None, parts))


def time_text(seconds: float) -> str:
    """A time of day, or a dash for a stop that no road reaches."""
    return clock_text(seconds) if math.isfinite(seconds) else "–"


def km_text(km: float) -> str:
    return f"{km:,.0f} " + tr("km")


def cost_text(amount: float, currency: str, *, signed: bool = False) -> str:
    """An amount of money, rounded to a whole number from 100 up."""
    return money_text(round(amount, 0) if abs(amount) >= 100 else amount, currency, signed=signed)


def load_text(load: Load, most: int = 3) -> str:
    """A load's amounts with their units, up to `most` of them. Zero and unlimited amounts are left out."""
    amounts = [
        f"{amount_text(round(amount) if amount >= 100 else amount)} {unit}"
        for amount, unit in zip(load, load_units(), strict=True)
        if 0 < amount < math.inf
    ]
    return ", ".join(amounts[:most])


def stops_text(route: RouteSchedule) -> str:
    return plural(sum(len(trip.stops) for trip in route.trips), tr("{n} stop"), tr("{n} stops"))


def order_text(order: Order) -> str:
    return joined(order.customer, order.id)


def route_tip(route: RouteSchedule, currency: str) -> str:
    """The tooltip of a route."""
    hours = f"{time_text(route.trips[0].loading_s)}–{time_text(route.trips[-1].end_s)}"
    lines = [
        joined(route.label, route.kind.carrier, tr("Locked") if route.locked else ""),
        joined(route.depot.name, hours),
        joined(stops_text(route), km_text(route.km), load_text(route.load), money_text(route.cost, currency)),
    ]
    return "\n".join(lines + [violation.message for violation in route.violations])


def visit_tip(visit: Visit) -> str:
    """The tooltip of a stop."""
    stop, window = visit.stop, ""
    if stop.from_s is not None or stop.until_s is not None:
        edges = ("…" if edge is None else clock_text(edge) for edge in (stop.from_s, stop.until_s))
        window = tr("Window {window}").format(window="–".join(edges))
    unloading = tr("Unloading {start}–{end}").format(start=time_text(stop.start_s), end=time_text(stop.end_s))
    orders = (
        joined(each.order.id, each.order.product, load_text(each.load), f"{each.share:.0%}" if each.share < 1 else "")
        for each in stop.deliveries
    )
    place = tr("Stop {number} of {vehicle}").format(number=visit.number, vehicle=visit.route.label)
    return "\n".join((stop.customer, place, joined(unloading, window), *orders, *visit.violations))
