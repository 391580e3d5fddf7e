"""From the chosen papers to pages, and from pages to a printer or a PDF writer."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.reports.papers.paper import Letterhead, Paper, PaperSize
from ridedesk.reports.papers.route_sheet import RouteSheet
from ridedesk.reports.papers.selection import MappedSheet, Selection, selected_papers
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.progress import ProgressCallback, ignore_progress
from ridedesk.ui.printing.page import Page, paint_page
from ridedesk.ui.printing.page_layout import Layout
from ridedesk.ui.printing.route_pages import RoutePages, map_and_codes
from ridedesk.ui.printing.table_pages import table_pages
from ridedesk.ui.printing.text_layout import TextMeasurer


def page_size(size: PaperSize) -> QPageSize:
    return QPageSize(QPageSize.PageSizeId.A4 if size is PaperSize.A4 else QPageSize.PageSizeId.Letter)


def lay_out(
    version: PlanVersion, selection: Selection, size: PaperSize, report: ProgressCallback = ignore_progress
) -> list[Page]:
    """Lay out the selected papers, each from a new page. Call `load_fonts` first."""
    return lay_out_papers(list(selected_papers(version, selection)), version.letterhead, size, report)


def lay_out_papers(
    papers: Sequence[Paper | RouteSheet | MappedSheet],
    letterhead: Letterhead,
    size: PaperSize,
    report: ProgressCallback = ignore_progress,
) -> list[Page]:
    points, measurer = page_size(size).sizePoints(), TextMeasurer()
    portrait = Layout(letterhead, measurer, points.width(), points.height())
    landscape = Layout(letterhead, measurer, points.height(), points.width())
    route_pages = RoutePages(portrait)
    pages = []
    for done, paper in enumerate(papers, 1):
        if isinstance(paper, RouteSheet):
            pages += route_pages.pages(paper)
        elif isinstance(paper, MappedSheet):
            pages += table_pages(paper.paper, portrait, partial(map_and_codes, paper.long_form))
        else:
            pages += table_pages(paper, landscape if paper.is_wide else portrait)
        report(done / len(papers))
    return pages


def two_sided(pages: Sequence[Page]) -> list[Page]:
    """Add blank pages for two-sided printing, so that no paper starts on the back of another."""
    padded: list[Page] = []
    for page in pages:
        if page.number == 1 and len(padded) % 2:
            padded.append(padded[-1]._replace(number=padded[-1].number + 1, groups=[]))
        padded.append(page)
    return padded


def paint_pages(device: QPagedPaintDevice, pages: Sequence[Page], report: ProgressCallback = ignore_progress) -> None:
    """Paint pages on a printer or a PDF writer, scaled to the device's paper size."""
    device.setPageMargins(QMarginsF())
    painter = QPainter()
    try:
        for done, page in enumerate(pages, 1):
            is_landscape = page.width > page.height
            device.setPageOrientation(
                QPageLayout.Orientation.Landscape if is_landscape else QPageLayout.Orientation.Portrait
            )
            if not (device.newPage() if painter.isActive() else painter.begin(device)):
                raise UserError(tr("The pages could not be printed. Check the printer."))
            paper = device.pageLayout().fullRectPixels(device.logicalDpiX())
            scale = min(paper.width() / page.width, paper.height() / page.height)
            painter.resetTransform()
            painter.scale(scale, scale)
            paint_page(painter, page)
            report(done / len(pages))
    finally:
        if painter.isActive():
            painter.end()
