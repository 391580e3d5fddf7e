"""Papers as a PDF file, with or without a window."""

import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice
from PySide6.QtGui import QPdfWriter
from PySide6.QtWidgets import QApplication

from ridedesk.files import replacing
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.reports.edition import Edition
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.selection import USUAL_PAPERS, Papers, Selection
from ridedesk.reports.progress import Report, between, unwatched
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.printing.document import lay_out, page_size, paint_pages
from ridedesk.ui.printing.page import Page

_LAYOUT_SHARE = 0.3


def write_pdf(
    source: Schedule | Revision | Edition,
    path: Path,
    size: PaperSize = PaperSize.A4,
    report: Report = unwatched,
    selection: Selection = USUAL_PAPERS,
) -> None:
    """A plan with no routes gets its summary and its unserved orders instead."""
    if QApplication.instance() is None:
        # Windows needs no screen for its own platform, which alone finds the fonts for other scripts.
        QApplication(["ridedesk"] if sys.platform == "win32" else ["ridedesk", "-platform", "offscreen"])
    load_fonts()
    edition = Edition.of(source)
    pages = lay_out(edition, selection, size, between(report, 0, _LAYOUT_SHARE))
    pages = pages or lay_out(edition, Selection(Papers.SUMMARY), size)
    save_pages(pages, path, size, between(report, _LAYOUT_SHARE, 1))


def save_pages(pages: Sequence[Page], path: Path, size: PaperSize, report: Report = unwatched) -> None:
    with replacing(path) as draft:
        buffer = QBuffer()  # Writing to a file itself, Qt would not tell of a full disk.
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setPageSize(page_size(size))
        writer.setCreator("RideDesk")
        writer.setTitle(path.stem)
        paint_pages(writer, pages, report)
        draft.write_bytes(buffer.data().data())
