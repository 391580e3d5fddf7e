"""Words and figures that several papers share."""

from collections.abc import Iterable, Iterator, Sequence

from ridedesk.language import plural, tr
from ridedesk.model.formats import clock_text, currency_text
from ridedesk.model.load import Load
from ridedesk.model.place import Located
from ridedesk.model.records import Carrier, OrderLine
from ridedesk.model.roads import Source
from ridedesk.model.schedule import Delivery, RouteSchedule, Schedule, Stop, StopWindow
from ridedesk.reports.papers.paper import ValueKind, days_later, value_text


def joined(*texts: str, separator: str = " · ") -> str:
    """Join texts, leaving out empty and repeated ones."""
    return separator.join(dict.fromkeys(text for text in texts if text))


def clock(clock_s: float) -> str:
    return value_text(clock_s, ValueKind.CLOCK)


def load_text(load: Load, unit: str = "") -> str:
    """Format a load, such as "150 kg, 30 units" or "150 kg, 30 tray", leaving out amounts that are zero."""
    counted = "{n} {unit}" if unit else tr("{n} unit") if load.units == 1 else tr("{n} units")
    amounts = (
        template.format(n=value_text(amount, ValueKind.AMOUNT), unit=unit)
        for template, amount in zip((tr("{n} kg"), tr("{n} m³"), counted), load, strict=True)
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
    """Format a stop's time windows. They have no "+1", because the stop's own time shows the day."""
    return joined(*map(_one_window_text, stop.windows), separator=", ")


def other_windows_text(stop: Stop) -> str:
    """Format the windows besides the one that the stop is served in."""
    return joined(*map(_one_window_text, stop.other_windows), separator=", ")


def _one_window_text(window: StopWindow) -> str:
    opens, closes = (None if edge_s is None else clock_text(edge_s) for edge_s in (window.from_s, window.until_s))
    if opens and closes:
        return f"{opens}–{closes}"
    if opens:
        return tr("from {time}").format(time=opens)
    return tr("by {time}").format(time=closes) if closes else ""


def rough_text(located: Located) -> str:
    """Say that a place is rough. It is empty for an exact one."""
    return {
        Located.EXACT: "",
        Located.SUBDISTRICT: tr("Rough place: only the subdistrict is known"),
        Located.DISTRICT: tr("Rough place: only the district is known"),
    }[located]


def carrier_name(name: str) -> str:
    return name or tr("No carrier")


def contact_text(carrier: Carrier) -> str:
    return joined(carrier.contact, carrier.phone)


def driver_text(route: RouteSchedule) -> str:
    """The driver's name, phone and number plate, as far as they are known."""
    return joined(route.driver.name, route.driver.phone, route.driver.plate) if route.driver else ""


def with_currency(title: str, currency: str) -> str:
    return f"{title} ({currency_text(currency)})" if currency else title


def deliveries_of(stops: Iterable[Stop]) -> Iterator[Delivery]:
    return (delivery for stop in stops for delivery in stop.deliveries)


def lines_at(stops: Iterable[Stop]) -> list[OrderLine]:
    return [line for delivery in deliveries_of(stops) for line in delivery.lines]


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
