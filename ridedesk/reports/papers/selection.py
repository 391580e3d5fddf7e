"""Which papers go into one print job or PDF."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Flag, auto

from ridedesk.model.plan import Vehicle
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.edition import Edition
from ridedesk.reports.papers import overview
from ridedesk.reports.papers.loading_list import loading_lists
from ridedesk.reports.papers.paper import Paper
from ridedesk.reports.papers.route_sheet import RouteSheet, route_sheet
from ridedesk.reports.papers.statement import statements
from ridedesk.reports.revisions import Difference, change_notice, route_changes


class Papers(Flag):
    ROUTE_SHEETS = auto()
    LOADING_LISTS = auto()
    STATEMENTS = auto()
    SUMMARY = auto()


@dataclass(frozen=True)
class Selection:
    """With `since`, only what differs from that edition. The usual papers are those that show no prices."""

    papers: Papers = Papers.ROUTE_SHEETS | Papers.LOADING_LISTS
    carrier: str | None = None
    vehicle: Vehicle | None = None
    since: Edition | None = None

    def covers(self, route: RouteSchedule) -> bool:
        return self.carrier in (None, route.kind.carrier) and self.vehicle in (None, route.vehicle)


USUAL_PAPERS = Selection()
CARRIER_PACK = Selection(Papers.STATEMENTS | Papers.ROUTE_SHEETS)


def selected_papers(edition: Edition, selection: Selection) -> Iterator[Paper | RouteSheet]:
    if selection.carrier is not None or selection.vehicle is not None:
        edition = edition.only(filter(selection.covers, edition.schedule.routes))
    routes = touched = edition.schedule.routes
    if selection.since:
        changes = [change for change in route_changes(selection.since, edition) if selection.covers(change.route)]
        if changes:
            yield change_notice(selection.since, changes)
        routes = tuple(route for difference, route in changes if difference is not Difference.CANCELLED)
        touched = tuple(route for _, route in changes)
    if Papers.SUMMARY in selection.papers:
        yield overview.summary(edition)
        if edition.schedule.unserved:
            yield overview.unserved(edition)
    if Papers.STATEMENTS in selection.papers:
        yield from statements(edition)
    if Papers.ROUTE_SHEETS in selection.papers:
        yield from (route_sheet(edition, route) for route in routes)
    if Papers.LOADING_LISTS in selection.papers:  # A depot with a change gets its whole list again.
        depots = {route.depot.name for route in touched}
        yield from loading_lists(edition.only(r for r in edition.schedule.routes if r.depot.name in depots))
