"""Words and figures that several papers share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ridedesk.language import plural, tr
from ridedesk.model.formats import currency_text
from ridedesk.model.load import Load, load_of, total
from ridedesk.model.records import Carrier, name_key
from ridedesk.model.roads import Source
from ridedesk.model.schedule import Delivery, RouteSchedule, Schedule, Stop
from ridedesk.reports.papers.paper import Heading, ValueKind, days_later, value_text

_WHOLE_SHARE = 1 - 1e-6


class LoadColumns:
    """The load columns of a paper: weight, volume and units, without those that are zero in every load."""

    def __init__(self, loads: Iterable[Load]) -> None:
        self._used = [index for index, amount in enumerate(total(loads)) if amount] or [0]

    def headings(self) -> list[Heading]:
        titles = tr("Weight kg"), tr("Volume m³"), tr("Units")
        return [Heading(titles[index], 10, ValueKind.AMOUNT) for index in self._used]

    def of(self, load: Load) -> list[float]:
        """Return a load's amounts for these columns."""
        return [load[index] for index in self._used]


def joined(*texts: str, separator: str = " · ") -> str:
    """Join texts, leaving out empty and repeated ones."""
    return separator.join(dict.fromkeys(text for text in texts if text))


def clock(clock_s: float) -> str:
    return value_text(clock_s, ValueKind.CLOCK)


def load_text(load: Load) -> str:
    """Format a load, such as "150 kg, 30 units", leaving out amounts that are zero."""
    templates = tr("{n} kg"), tr("{n} m³"), tr("{n} unit") if load.units == 1 else tr("{n} units")
    amounts = (
        template.format(n=value_text(amount, ValueKind.AMOUNT))
        for template, amount in zip(templates, load, strict=True)
        if amount
    )
    return ", ".join(amount.replace(" ", "\u00a0") for amount in amounts)


def km_text(km: float, estimated: bool) -> str:
    text = tr("{km} km").format(km=value_text(km, ValueKind.KM))
    return f"≈ {text}" if estimated else text


def km_title(estimated: bool) -> str:
    return tr("km (estimate)") if estimated else tr("km")


def stops_text(count: int) -> str:
    return plural(count, tr("{n} stop"), tr("{n} stops"))


def window_text(stop: Stop) -> str:
    """Format a stop's time window. It has no "+1", because the stop's own time shows the day."""
    opens, closes = (None if edge_s is None else clock(edge_s).split()[0] for edge_s in (stop.from_s, stop.until_s))
    if opens and closes:
        return f"{opens}–{closes}"
    if opens:
        return tr("from {time}").format(time=opens)
    return tr("by {time}").format(time=closes) if closes else ""


def split_text(delivery: Delivery) -> str:
    """Say which order a delivery is part of. Return an empty string for a whole order."""
    if delivery.share >= _WHOLE_SHARE:
        return ""
    return tr("Part of an order of {load}").format(load=load_text(load_of(delivery.order)))


def needs_text(delivery: Delivery) -> str:
    needs = delivery.order.needs
    return tr("Needs: {needs}").format(needs=", ".join(needs)) if needs else ""


def carrier_name(name: str) -> str:
    return name or tr("No carrier")


def contact_text(carrier: Carrier) -> str:
    return joined(carrier.contact, carrier.phone)


def with_currency(title: str, schedule: Schedule) -> str:
    return f"{title} ({currency_text(schedule.settings.currency)})" if schedule.settings.currency else title


def deliveries_of(stops: Iterable[Stop]) -> Iterator[Delivery]:
    return (delivery for stop in stops for delivery in stop.deliveries)


def product_totals(stops: Iterable[Stop]) -> list[tuple[str, Load]]:
    """Total the load of each product, sorted by name. The list is empty if no order names a product."""
    groups = defaultdict(list)
    for delivery in deliveries_of(stops):
        groups[name_key(delivery.order.product)].append(delivery)
    if not any(groups):
        return []
    return [
        (group[0].order.product or tr("Product not given"), total(delivery.load for delivery in group))
        for _, group in sorted(groups.items())
    ]


def estimate_notes(schedule: Schedule) -> list[str]:
    """Return the footnotes on where the distances come from."""
    notes = [tr("Distances are estimates from straight lines, not measured on roads.")] * schedule.estimated
    return notes + [tr("Road data © OpenStreetMap contributors.")] * (schedule.settings.roads.source != Source.STRAIGHT)


def off_road_notes(schedule: Schedule, examples: int = 5) -> list[str]:
    """Return a footnote naming the places that are far from a road, if there are any."""
    named = [f"{gap.name} ({km_text(gap.km, False)})" for gap in schedule.off_road[:examples]]
    text = tr("These places lie away from the map's roads, and that last stretch is not counted: {places}")
    return [text.format(places=", ".join(named + ["…"] * (len(schedule.off_road) > examples)))] if named else []


def midnight_notes(routes: Sequence[RouteSchedule]) -> list[str]:
    """Return the footnote that explains "+1", if a route ends after midnight."""
    overnight = any(days_later(route.trips[-1].end_s) for route in routes)
    return [tr("+1 after a time means the next day.")] if overnight else []
