"""The planner's workbook, and a carrier's."""

from collections.abc import Sequence
from itertools import count
from pathlib import Path

from ridedesk.files import replacing
from ridedesk.language import tr
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.reports.edition import Edition
from ridedesk.reports.excel.cells import SheetNames
from ridedesk.reports.excel.worksheet import Book
from ridedesk.reports.papers import overview
from ridedesk.reports.papers.loading_list import loading_lists
from ridedesk.reports.papers.paper import Paper, PaperSize
from ridedesk.reports.papers.route_table import route_table
from ridedesk.reports.papers.statement import statements
from ridedesk.reports.progress import Report, unwatched

_FILLING_SHARE = 0.5  # Of the progress bar. Saving takes the rest.


def write_workbook(
    source: Schedule | Revision | Edition, path: Path, size: PaperSize = PaperSize.A4, report: Report = unwatched
) -> None:
    edition, names = Edition.of(source), SheetNames()
    routes = edition.schedule.routes
    first_name = names.take(tr("Summary"))
    tables = overview.all_stops(edition), overview.unserved(edition), overview.charges(edition)
    sheets = [(names.take(paper.subject), paper) for paper in tables]
    sheet_of = {route.vehicle: names.take(route.label) for route in routes}
    sheets.insert(0, (first_name, overview.summary(edition, sheet_of)))
    sheets += [(sheet_of[route.vehicle], route_table(edition, route)) for route in routes]
    sheets += [(names.take(tr("Load {depot}").format(depot=paper.subject)), paper) for paper in loading_lists(edition)]
    _write(edition, sheets, path, size, report)


def write_carrier_workbook(edition: Edition, path: Path, size: PaperSize, report: Report = unwatched) -> None:
    """The edition is one of `Edition.by_carrier`."""
    names = SheetNames()
    sheets = [(names.take(paper.title), paper) for paper in statements(edition)]
    sheets += [(names.take(route.label), route_table(edition, route)) for route in edition.schedule.routes]
    _write(edition, sheets, path, size, report)


def _write(edition: Edition, sheets: Sequence[tuple[str, Paper]], path: Path, size: PaperSize, report: Report) -> None:
    rows = sum(len(paper.facts) + len(paper.rows) + len(paper.notes) + 6 for _, paper in sheets)
    written, book = count(1), Book(edition, size)
    for name, paper in sheets:
        book.add(name, paper, lambda: report(_FILLING_SHARE * next(written) / rows))
    with replacing(path) as draft:
        book.save(draft)
        report(1.0)
