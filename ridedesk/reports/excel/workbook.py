"""The planner's workbook, and a carrier's."""

from collections.abc import Sequence
from itertools import count
from pathlib import Path

from ridedesk.files import atomic_write
from ridedesk.language import tr
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.reports.excel.worksheet import WorkbookWriter
from ridedesk.reports.names import SheetNames
from ridedesk.reports.papers import overview
from ridedesk.reports.papers.loading_list import loading_lists
from ridedesk.reports.papers.paper import Paper, PaperSize
from ridedesk.reports.papers.route_table import route_table
from ridedesk.reports.papers.statement import statements
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.progress import ProgressCallback, ignore_progress

_FILLING_SHARE = 0.5  # Of the progress bar. Saving takes the rest.


def write_workbook(
    source: Schedule | Revision | PlanVersion,
    path: Path,
    size: PaperSize = PaperSize.A4,
    report: ProgressCallback = ignore_progress,
) -> None:
    """Write the planner's workbook: the overview sheets, a sheet for each route and the loading lists."""
    version, names = PlanVersion.of(source), SheetNames()
    routes = version.schedule.routes
    first_name = names.take(tr("Summary"))
    tables = overview.all_stops(version), overview.unserved(version), overview.charges(version)
    sheets = [(names.take(paper.subject), paper) for paper in tables]
    sheet_of = {route.vehicle: names.take(route.label) for route in routes}
    sheets.insert(0, (first_name, overview.summary(version, sheet_of)))
    sheets += [(sheet_of[route.vehicle], route_table(version, route)) for route in routes]
    sheets += [(names.take(tr("Load {depot}").format(depot=paper.subject)), paper) for paper in loading_lists(version)]
    _write(version, sheets, path, size, report)


def write_carrier_workbook(
    version: PlanVersion, path: Path, size: PaperSize, report: ProgressCallback = ignore_progress
) -> None:
    """Write one carrier's statement and routes. `version` comes from `PlanVersion.by_carrier`."""
    names = SheetNames()
    sheets = [(names.take(paper.title), paper) for paper in statements(version)]
    sheets += [(names.take(route.label), route_table(version, route)) for route in version.schedule.routes]
    _write(version, sheets, path, size, report)


def _write(
    version: PlanVersion, sheets: Sequence[tuple[str, Paper]], path: Path, size: PaperSize, report: ProgressCallback
) -> None:
    rows = sum(len(paper.facts) + len(paper.rows) + len(paper.notes) + 6 for _, paper in sheets)
    written, book = count(1), WorkbookWriter(version, size)
    for name, paper in sheets:
        book.add(name, paper, lambda: report(_FILLING_SHARE * next(written) / rows))
    with atomic_write(path) as draft:
        book.save(draft)
        report(1.0)
