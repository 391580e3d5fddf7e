"""From the chosen papers to pages, and from pages to a printer or a PDF writer."""

from collections.abc import Sequence

from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.reports.edition import Edition
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.route_sheet import RouteSheet
from ridedesk.reports.papers.selection import Selection, selected_papers
from ridedesk.reports.progress import Report, unwatched
from ridedesk.ui.printing.page import Page, paint_page
from ridedesk.ui.printing.page_layout import Layout
from ridedesk.ui.printing.route_pages import RoutePages
from ridedesk.ui.printing.table_pages import table_pages
from ridedesk.ui.printing.typesetting import Typesetter


def page_size(size: PaperSize) -> QPageSize:
    return QPageSize(QPageSize.PageSizeId.A4 if size is PaperSize.A4 else QPageSize.PageSizeId.Letter)


def lay_out(edition: Edition, selection: Selection, size: PaperSize, report: Report = unwatched) -> list[Page]:
    """Each paper starts a new page. The fonts must have been loaded."""
    points, typesetter = page_size(size).sizePoints(), Typesetter()
    upright = Layout(edition, typesetter, points.width(), points.height())
    wide = Layout(edition, typesetter, points.height(), points.width())
    route_pages = RoutePages(upright)
    papers, pages = list(selected_papers(edition, selection)), []
    for done, paper in enumerate(papers, 1):
        if isinstance(paper, RouteSheet):
            pages += route_pages.pages(paper)
        else:
            pages += table_pages(paper, wide if paper.is_wide else upright)
        report(done / len(papers))
    return pages


def two_sided(pages: Sequence[Page]) -> list[Page]:
    """With blank pages, so that no driver's sheet starts on the back of another's."""
    padded: list[Page] = []
    for page in pages:
        if page.number == 1 and len(padded) % 2:
            padded.append(padded[-1]._replace(number=padded[-1].number + 1, groups=[]))
        padded.append(page)
    return padded


def paint_pages(device: QPagedPaintDevice, pages: Sequence[Page], report: Report = unwatched) -> None:
    """Scaled to the device's own paper, should that be another size."""
    device.setPageMargins(QMarginsF())
    painter = QPainter()
    try:
        for done, page in enumerate(pages, 1):
            turned = page.width > page.height
            device.setPageOrientation(QPageLayout.Orientation.Landscape if turned else QPageLayout.Orientation.Portrait)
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
