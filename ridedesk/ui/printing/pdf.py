"""Papers as a PDF file, with or without a window."""

import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice
from PySide6.QtGui import QPdfWriter
from PySide6.QtWidgets import QApplication

from ridedesk.files import atomic_write
from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.reports.papers.accounts import accounts_letterhead, accounts_papers
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.selection import DEFAULT_SELECTION, Papers, Selection
from ridedesk.reports.plan_version import Printable, versions_of
from ridedesk.reports.progress import ProgressCallback, ignore_progress, stage_progress
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.printing.document import lay_out, lay_out_papers, page_size, paint_pages
from ridedesk.ui.printing.page import Page
from ridedesk.ui.printing.pdf_text import with_searchable_text

_LAYOUT_SHARE = 0.3


def write_pdf(
    source: Printable | Sequence[Printable],
    path: Path,
    size: PaperSize = PaperSize.A4,
    report: ProgressCallback = ignore_progress,
    selection: Selection = DEFAULT_SELECTION,
) -> None:
    """Write the selected papers as a PDF. Several dates follow one another, each from a new page.

    A date that has orders left out but no pages gets its summary and unserved orders instead, as does an empty PDF.
    """
    start_qt()
    versions, pages = versions_of(source), []
    step = _LAYOUT_SHARE / len(versions)
    for done, version in enumerate(versions):
        pages += lay_out(version, selection, size, stage_progress(report, done * step, (done + 1) * step)) or (
            lay_out(version, Selection(Papers.SUMMARY), size) if version.schedule.unserved else []
        )
    pages = pages or lay_out(versions[0], Selection(Papers.SUMMARY), size)
    save_pages(pages, path, size, stage_progress(report, _LAYOUT_SHARE, 1))


def write_accounts_pdf(
    accounts: Accounts,
    path: Path,
    size: PaperSize = PaperSize.A4,
    report: ProgressCallback = ignore_progress,
    carrier: CarrierAccount | None = None,
) -> None:
    """Write the whole accounts, or only the statement of `carrier`."""
    start_qt()
    papers, letterhead = accounts_papers(accounts, carrier), accounts_letterhead(accounts)
    pages = lay_out_papers(papers, letterhead, size, stage_progress(report, 0, _LAYOUT_SHARE))
    save_pages(pages, path, size, stage_progress(report, _LAYOUT_SHARE, 1))


def save_pages(pages: Sequence[Page], path: Path, size: PaperSize, report: ProgressCallback = ignore_progress) -> None:
    """Save pages that are already laid out as a PDF."""
    with atomic_write(path) as draft:
        buffer = QBuffer()  # Qt does not report a full disk when it writes the file itself.
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setPageSize(page_size(size))
        writer.setCreator("RideDesk")
        writer.setTitle(path.stem)
        paint_pages(writer, pages, report)
        draft.write_bytes(with_searchable_text(bytes(buffer.data().data())))


def start_qt() -> None:
    if QApplication.instance() is None:
        # On Windows, Qt's native platform needs no screen, and only it finds the fonts for other scripts.
        QApplication(["ridedesk"] if sys.platform == "win32" else ["ridedesk", "-platform", "offscreen"])
    load_fonts()
