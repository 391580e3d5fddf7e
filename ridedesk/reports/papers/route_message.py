"""A route as a short message with its map links, to paste into LINE. Like the sheet, it has no prices."""

from collections.abc import Iterator

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.excel.cells import clean_text
from ridedesk.reports.papers.phrases import joined
from ridedesk.reports.papers.route_sheet import EventEntry, StopEntry, route_sheet
from ridedesk.reports.plan_version import PlanVersion


def route_message(version: PlanVersion, route: RouteSchedule) -> str:
    """Write the route as plain text. `version` is the whole plan, which says who collects a split order's cash."""
    sheet, driver = route_sheet(version, route), route.driver
    heading = joined(route.label, date_text(version.schedule.date, weekday=True), version.name)
    lines = [heading, *([joined(driver.name, driver.plate)] if driver and (driver.name or driver.plate) else [])]
    for entry in sheet.entries:
        lines += [f"\n{entry.time} {entry.text}"] if isinstance(entry, EventEntry) else _stop_lines(entry)
    lines += ["", *(f"{fact.label}: {fact.value}" for fact in sheet.totals)]
    return clean_text("\n".join(lines)).replace("\u00a0", " ")


def _stop_lines(stop: StopEntry) -> Iterator[str]:
    if stop.link:
        yield f"\n{stop.link.caption}: {stop.link.url}"
    details = [
        joined(stop.address, stop.rough) if stop.rough else "",  # An exact place is found by its link.
        tr("Tel. {phone}").format(phone=stop.phone) if stop.phone else "",
        *(joined(*goods) for goods in stop.goods),
        joined(stop.collect, stop.cash),
        stop.note,
    ]
    yield f"{stop.number}. {stop.time} {stop.customer}" + (f" ({stop.window})" if stop.window else "")
    yield from ("   " + " · ".join(filter(None, text.splitlines())) for text in details if text)
