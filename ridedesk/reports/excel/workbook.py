"""The planner's workbook, and a carrier's."""

from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ridedesk.files import atomic_write
from ridedesk.language import tr
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.excel.worksheet import WorkbookWriter
from ridedesk.reports.names import SheetNames
from ridedesk.reports.papers import overview
from ridedesk.reports.papers.all_stops import all_lines, all_stops
from ridedesk.reports.papers.driver_sheet import driver_sheet
from ridedesk.reports.papers.loading_grid import loading_grids
from ridedesk.reports.papers.loading_list import loading_lists
from ridedesk.reports.papers.paper import Letterhead, Paper, PaperSize, PrintOption
from ridedesk.reports.papers.route_table import route_table
from ridedesk.reports.papers.statement import statements
from ridedesk.reports.plan_version import PlanVersion, Printable, dates_letterhead, versions_of
from ridedesk.reports.progress import ProgressCallback, ignore_progress

_FILLING_SHARE = 0.5  # Of the progress bar. Saving takes the rest.


class PaperSheet(NamedTuple):
    name: str
    paper: Paper
    letterhead: Letterhead


def write_workbook(
    source: Printable | Sequence[Printable],
    path: Path,
    size: PaperSize = PaperSize.A4,
    report: ProgressCallback = ignore_progress,
) -> None:
    """Write the planner's workbook, for one date or several: overviews, a sheet for each route, and loading lists."""
    versions, names = versions_of(source), SheetNames()
    flat = [all_stops(versions), *filter(None, [all_lines(versions)])]
    if len(versions) == 1:
        flat_sheets = [PaperSheet(names.take(paper.subject), paper, versions[0].letterhead) for paper in flat]
        summary, *rest = _date_sheets(versions[0], names)
        write_sheets([summary, *flat_sheets, *rest], path, size, report)
        return
    dates = [_date_sheets(version, names, f"{version.schedule.date:%m-%d} ") for version in versions]
    papers = overview.dates_summary(versions, [sheets[0].name for sheets in dates]), *flat
    first = [PaperSheet(names.take(paper.subject), paper, dates_letterhead(versions)) for paper in papers]
    write_sheets([*first, *(sheet for sheets in dates for sheet in sheets)], path, size, report)


def write_carrier_workbook(
    version: PlanVersion, path: Path, size: PaperSize, report: ProgressCallback = ignore_progress
) -> None:
    """Write one carrier's statement and routes. `version` comes from `PlanVersion.by_carrier`."""
    names = SheetNames()
    papers = [(paper.title, paper) for paper in statements(version)]
    papers += [(route.title, _route_paper(version, route)) for route in version.schedule.routes]
    write_sheets(
        [PaperSheet(names.take(name), paper, version.letterhead) for name, paper in papers], path, size, report
    )


def write_sheets(sheets: Sequence[PaperSheet], path: Path, size: PaperSize, report: ProgressCallback) -> None:
    rows = sum(len(paper.facts) + len(paper.rows) + len(paper.notes) + 6 for _, paper, _ in sheets)
    written, book = count(1), WorkbookWriter(size)
    for sheet in sheets:
        book.add(*sheet, lambda: report(_FILLING_SHARE * next(written) / rows))
    with atomic_write(path) as draft:
        book.save(draft)
        report(1.0)


def _route_paper(version: PlanVersion, route: RouteSchedule) -> Paper:
    return (route_table if version.prints(PrintOption.LONG_FORM) else driver_sheet)(version, route)


def _date_sheets(version: PlanVersion, names: SheetNames, prefix: str = "") -> list[PaperSheet]:
    """One date's sheets, its summary first. Their names start with `prefix`."""

    def named(name: str) -> str:
        return names.take(prefix + name)

    routes, summary_name = version.schedule.routes, named(tr("Summary"))
    papers = [(named(paper.subject), paper) for paper in (overview.unserved(version), overview.charges(version))]
    sheet_of = {route.vehicle: named(route.title) for route in routes}
    papers.insert(0, (summary_name, overview.summary(version, sheet_of)))
    papers += [(sheet_of[route.vehicle], _route_paper(version, route)) for route in routes]
    papers += [(named(tr("Load {depot}").format(depot=paper.subject)), paper) for paper in loading_grids(version)]
    if version.prints(PrintOption.LOADING_ORDER):
        name = tr("Loading order {depot}")
        papers += [(named(name.format(depot=paper.subject)), paper) for paper in loading_lists(version)]
    return [PaperSheet(name, paper, version.letterhead) for name, paper in papers]
