"""How the plan page words stops, routes and amounts."""

import datetime
import math
from collections import Counter
from collections.abc import Iterable, Sequence

from ridedesk.geography.addresses.area_names import districts_text
from ridedesk.language import plural, tr
from ridedesk.model.day import Day
from ridedesk.model.formats import clock_text, date_text, money_text
from ridedesk.model.load import Load, total
from ridedesk.model.records import KILOGRAMS, Order, OrderLine, Outcome
from ridedesk.model.schedule import Delivery, RouteSchedule, Schedule, Stop
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.planning.evaluation.price_text import band_edge_notes, route_price_text
from ridedesk.planning.evaluation.violations import amount_text, load_units
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.amounts import line_text, unit_totals, weight_and_volume
from ridedesk.reports.papers.goods import Item, items_of
from ridedesk.reports.papers.itinerary import ban_text
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.ui.plan.view_model import PlanViewModel, StopOnRoute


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


def load_text(load: Load, most: int = 3, unit: str = "") -> str:
    """A load's amounts, up to `most` of them, without those that are zero or unlimited. `unit` names its units."""
    kg, m3, units = load_units()
    amounts = [
        f"{amount_text(round(amount) if amount >= 100 else amount)} {name}"
        for amount, name in zip(load, (kg, m3, unit or units), strict=True)
        if 0 < amount < math.inf
    ]
    return ", ".join(amounts[:most])


def goods_text(lines: Sequence[OrderLine], *, brief: bool = False) -> str:
    """What the lines come to, with each unit under its own name.

    If `brief`, it is what a planner counts: the trays and what is sold by the kilogram, or else the weight.
    """
    if brief and any(line.quantity and line.unit for line in lines):
        uncounted = [line for line in lines if line.unit == KILOGRAMS or not line.quantity]
        return ", ".join(filter(None, [_counted_text(lines), load_text(weight_and_volume(uncounted), 1)]))
    weighed = load_text(weight_and_volume(lines), 1 if brief else 2)
    return weighed if brief and weighed else ", ".join(filter(None, [weighed, _counted_text(lines)]))


def _counted_text(lines: Sequence[OrderLine]) -> str:
    return ", ".join(load_text(Load(units=quantity), unit=unit) for quantity, unit in unit_totals(lines).values())


def route_summary(route: RouteSchedule) -> tuple[str, ...]:
    """Where a route goes and what it takes, such as "Ban Phai +1", "12 stops" and "640 tray"."""
    area = districts_text(stop.deliveries[0].order for stop in route.stops())
    return area, stops_text(route), goods_text(phrases.lines_at(route.stops()), brief=True)


def collected_text(deliveries: Sequence[Delivery], most: int = 3) -> str:
    """What is collected. Its units have the name of those in the orders, if they are all one thing."""
    names = {each.order.unit for each in deliveries if each.order.collect_units}
    return load_text(total(each.collected for each in deliveries), most, names.pop() if len(names) == 1 else "")


def stops_text(route: RouteSchedule) -> str:
    return phrases.stops_text(sum(len(trip.stops) for trip in route.trips))


def order_text(order: Order) -> str:
    return joined(order.customer, order.id)


def cargo_name(day: Day, cargoes: Sequence[OrdersToMove]) -> str:
    """The customer of one stop, or the number of several."""
    if len(cargoes) == 1:
        return day.order_by_uid[cargoes[0].order_uids[0]].customer
    return plural(len(cargoes), tr("{n} stop"), tr("{n} stops"))


def few_of(names: Sequence[str], most: int = 4) -> str:
    """The first few names, with an ellipsis for the rest."""
    return ", ".join([*names[:most], *["…"] * (len(names) > most)])


def dates_text(dates: Iterable[datetime.date]) -> str:
    """The different dates, earliest first."""
    return few_of([date_text(date) for date in sorted(set(dates))])


def outcome_name(outcome: Outcome) -> str:
    names = {Outcome.FAILED: tr("Failed"), Outcome.CANCELLED: tr("Cancelled"), Outcome.UNSERVED: tr("Unserved")}
    return names[outcome]


def outcomes_text(orders: int, undelivered: Counter[Outcome]) -> str:
    """How a day's orders ended."""
    return tr("{delivered} delivered, {failed} failed, {cancelled} cancelled").format(
        delivered=f"{orders - undelivered.total():,}",
        failed=f"{undelivered[Outcome.FAILED]:,}",
        cancelled=f"{undelivered[Outcome.CANCELLED]:,}",
    )


def history_lines(order: Order) -> list[str]:
    """A line for each date on which the order was not delivered."""
    line = tr("{outcome} on {date}, moved to {later}")
    return [
        joined(
            line.format(outcome=outcome_name(each.outcome), date=date_text(each.date), later=date_text(each.moved_to)),
            each.note,
        )
        for each in order.history
    ]


def route_tip(route: RouteSchedule, view_model: PlanViewModel) -> str:
    """The tooltip of a route."""
    schedule = view_model.schedule
    assert schedule is not None
    hours = f"{time_text(route.trips[0].loading_s)}–{time_text(route.trips[-1].end_s)}"
    price, load = route_price_text(route), goods_text(phrases.lines_at(route.stops()))
    lines = (
        joined(route.title, route.kind.carrier, tr("Locked") if route.locked else ""),
        phrases.driver_text(route),
        joined(route.depot.name, hours),
        joined(stops_text(route), km_text(route.km), load),
        money_text(route.cost, schedule.settings.currency) + (price and f" = {price}"),
        *(band_edge_notes(route).values() if schedule.estimated else ()),
        _cash_text(items_of(PlanVersion(schedule), route), schedule),
        *(violation.message for violation in route.violations),
    )
    return "\n".join(filter(None, lines))


def visit_tip(visit: StopOnRoute, view_model: PlanViewModel) -> str:
    """The tooltip of a stop."""
    stop, schedule = visit.stop, view_model.schedule
    assert schedule is not None
    items = [item for item in items_of(PlanVersion(schedule), visit.route) if _is_at(item, stop)]
    unloading = tr("Unloading {start}–{end}").format(start=time_text(stop.start_s), end=time_text(stop.end_s))
    collected = collected_text(stop.deliveries)
    marks = filter(None, map(view_model.undelivered.get, visit.cargo.order_uids))
    lines = (
        stop.customer,
        tr("Stop {number} of {vehicle}").format(number=visit.number, vehicle=visit.route.title),
        joined(unloading, _windows_text(stop)),
        *(ban_text(ban, stop) for ban in stop.bans if ban.zone),
        *map(_delivery_text, stop.deliveries),
        collected and tr("Collect {load}").format(load=collected),
        _cash_text(items, schedule),
        phrases.rough_text(stop.deliveries[0].order.located),
        *(line for each in stop.deliveries for line in history_lines(each.order)),
        *(joined(outcome_name(mark.outcome), mark.note) for mark in marks),
        *visit.violations,
    )
    return "\n".join(filter(None, lines))


def _is_at(item: Item, stop: Stop) -> bool:
    return any(item.delivery is each for each in stop.deliveries)


def _cash_text(items: Iterable[Item], schedule: Schedule) -> str:
    cash = sum(item.cash for item in items)
    return f"{tr('Cash to collect')}: {money_text(cash, schedule.settings.currency)}" if cash else ""


def _windows_text(stop: Stop) -> str:
    spans = ", ".join(
        "–".join("…" if edge is None else clock_text(edge) for edge in (window.from_s, window.until_s))
        for window in stop.windows
    )
    return spans and tr("Window {window}").format(window=spans)


def _delivery_text(delivery: Delivery) -> str:
    """The order's number and amount, with a row under it for each of several lines."""
    lines, share = delivery.lines, "" if delivery.is_whole else f"{delivery.share:.0%}"
    if len(lines) == 1:
        return joined(delivery.order.id, lines[0].product, goods_text(lines), share)
    return "\n".join([joined(delivery.order.id, goods_text(lines), share), *map(line_text, lines)])
