"""Words and figures that several papers share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ridedesk.language import plural, tr
from ridedesk.model.formats import currency_text
from ridedesk.model.load import Load, load_of, total
from ridedesk.model.records import Carrier, name_key
from ridedesk.model.roads import Source
from ridedesk.model.schedule import Delivery, RouteSchedule, Schedule, Stop
from ridedesk.reports.papers.paper import Form, Heading, days_later, value_text

_WHOLE_SHARE = 1 - 1e-6


class Measures:
    """Those of weight, volume and units that some load has. A paper has no column for the others."""

    def __init__(self, loads: Iterable[Load]) -> None:
        self._used = [index for index, amount in enumerate(total(loads)) if amount] or [0]

    def headings(self) -> list[Heading]:
        titles = tr("Weight kg"), tr("Volume m³"), tr("Units")
        return [Heading(titles[index], 10, Form.AMOUNT) for index in self._used]

    def of(self, load: Load) -> list[float]:
        return [load[index] for index in self._used]


def joined(*texts: str, between: str = " · ") -> str:
    """Without the empty ones and the repeats."""
    return between.join(dict.fromkeys(text for text in texts if text))


def clock(clock_s: float) -> str:
    return value_text(clock_s, Form.CLOCK)


def load_text(load: Load) -> str:
    forms = tr("{n} kg"), tr("{n} m³"), tr("{n} unit") if load.units == 1 else tr("{n} units")
    amounts = (
        form.format(n=value_text(amount, Form.AMOUNT)) for form, amount in zip(forms, load, strict=True) if amount
    )
    return ", ".join(amount.replace(" ", "\u00a0") for amount in amounts)


def km_text(km: float, estimated: bool) -> str:
    text = tr("{km} km").format(km=value_text(km, Form.KM))
    return f"≈ {text}" if estimated else text


def km_title(estimated: bool) -> str:
    return tr("km (estimate)") if estimated else tr("km")


def stops_text(count: int) -> str:
    return plural(count, tr("{n} stop"), tr("{n} stops"))


def window_text(stop: Stop) -> str:
    """By the clock alone: the stop's own time says which day is meant."""
    opens, closes = (None if edge_s is None else clock(edge_s).split()[0] for edge_s in (stop.from_s, stop.until_s))
    if opens and closes:
        return f"{opens}–{closes}"
    if opens:
        return tr("from {time}").format(time=opens)
    return tr("by {time}").format(time=closes) if closes else ""


def split_text(delivery: Delivery) -> str:
    """Empty for a whole order."""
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
    """In the order of the alphabet. Empty where no order names its product."""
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
    notes = [tr("Distances are estimates from straight lines, not measured on roads.")] * schedule.estimated
    return notes + [tr("Road data © OpenStreetMap contributors.")] * (schedule.settings.roads.source != Source.STRAIGHT)


def off_road_notes(schedule: Schedule, examples: int = 5) -> list[str]:
    named = [f"{gap.name} ({km_text(gap.km, False)})" for gap in schedule.off_road[:examples]]
    text = tr("These places lie away from the map's roads, and that last stretch is not counted: {places}")
    return [text.format(places=", ".join(named + ["…"] * (len(schedule.off_road) > examples)))] if named else []


def midnight_notes(routes: Sequence[RouteSchedule]) -> list[str]:
    overnight = any(days_later(route.trips[-1].end_s) for route in routes)
    return [tr("+1 after a time means the next day.")] if overnight else []
