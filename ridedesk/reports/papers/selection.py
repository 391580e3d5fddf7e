"""Which papers go into one print job or PDF."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Flag, auto
from typing import NamedTuple

from ridedesk.model.plan import Vehicle
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.papers import overview
from ridedesk.reports.papers.driver_sheet import driver_sheet
from ridedesk.reports.papers.loading_grid import loading_grids
from ridedesk.reports.papers.loading_list import loading_lists
from ridedesk.reports.papers.paper import Paper, PrintOption
from ridedesk.reports.papers.route_sheet import RouteSheet, route_sheet
from ridedesk.reports.papers.statement import statements
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.revisions import Difference, change_notice, route_changes


class Papers(Flag):
    """The kinds of paper that can be chosen for printing."""

    ROUTE_SHEETS = auto()
    LOADING_LISTS = auto()
    STATEMENTS = auto()
    SUMMARY = auto()


@dataclass(frozen=True)
class Selection:
    """The papers and routes to print. The default is every route, on the papers that show no prices.

    With `since`, only the routes that differ from that version are printed.
    """

    papers: Papers = Papers.ROUTE_SHEETS | Papers.LOADING_LISTS
    carrier: str | None = None
    vehicle: Vehicle | None = None
    since: PlanVersion | None = None

    def covers(self, route: RouteSchedule) -> bool:
        """Whether a route is of the chosen carrier and vehicle."""
        return self.carrier in (None, route.kind.carrier) and self.vehicle in (None, route.vehicle)


class MappedSheet(NamedTuple):
    """A driver's one-page sheet, to be followed by the map and QR codes of its long form."""

    paper: Paper
    long_form: RouteSheet


DEFAULT_SELECTION = Selection()
CARRIER_PACK = Selection(Papers.STATEMENTS | Papers.ROUTE_SHEETS)


def selected_papers(version: PlanVersion, selection: Selection) -> Iterator[Paper | RouteSheet | MappedSheet]:
    """Yield the selected papers in printing order."""
    if selection.carrier is not None or selection.vehicle is not None:
        version = version.only(filter(selection.covers, version.schedule.routes))
    routes = affected = version.schedule.routes
    if selection.since:
        changes = [change for change in route_changes(selection.since, version) if selection.covers(change.route)]
        if changes:
            yield change_notice(selection.since, changes)
        routes = tuple(route for difference, route in changes if difference is not Difference.CANCELLED)
        affected = tuple(route for _, route in changes)
    if Papers.SUMMARY in selection.papers:
        yield overview.summary(version)
        if version.schedule.unserved:
            yield overview.unserved(version)
    if Papers.STATEMENTS in selection.papers:
        yield from statements(version)
    if Papers.ROUTE_SHEETS in selection.papers:
        yield from (_sheet(version, route) for route in routes)
    if Papers.LOADING_LISTS in selection.papers:  # A depot with a change gets its whole list again.
        depots = {route.depot.name for route in affected}
        loaded = version.only(route for route in version.schedule.routes if route.depot.name in depots)
        for depot in loaded.by_depot().values():
            yield from loading_grids(depot)
            if version.prints(PrintOption.LOADING_ORDER):
                yield from loading_lists(depot)


def _sheet(version: PlanVersion, route: RouteSchedule) -> Paper | RouteSheet | MappedSheet:
    if version.prints(PrintOption.LONG_FORM):
        return route_sheet(version, route)
    paper = driver_sheet(version, route)
    return MappedSheet(paper, route_sheet(version, route)) if version.prints(PrintOption.MAP) else paper
