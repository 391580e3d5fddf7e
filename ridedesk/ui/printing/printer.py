"""Choosing a printer, and sending it pages."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.progress import ProgressCallback
from ridedesk.ui.printing.document import page_size, paint_pages, two_sided
from ridedesk.ui.printing.page import Page
from ridedesk.ui.printing.pdf import save_pages


def choose_printer(parent: QWidget, job_name: str, size: PaperSize, pages: int) -> QPrinter | None:
    """Show the system's print dialog. Return None if the user cancels."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(job_name)
    printer.setPageSize(page_size(size))
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, pages)
    accepted = dialog.exec()
    dialog.deleteLater()
    return printer if accepted else None


def pages_to_send(printer: QPrinter, pages: Sequence[Page]) -> list[Page]:
    """Apply the printer's page range, number of copies and two-sided setting to the pages."""
    ranges = printer.pageRanges()
    chosen = [page for number, page in enumerate(pages, 1) if ranges.isEmpty() or ranges.contains(number)]
    if not printer.supportsMultipleCopies():
        chosen *= printer.copyCount()
    return chosen if printer.duplex() == QPrinter.DuplexMode.DuplexNone else two_sided(chosen)


def print_pages(printer: QPrinter, pages: Sequence[Page], size: PaperSize, report: ProgressCallback) -> None:
    """Send pages to the printer, or save them as a PDF if the user chose to print to a file."""

    def report_or_abort(share: float) -> None:
        try:
            report(share)
        except Exception:
            printer.abort()  # Otherwise the pages so far would be printed.
            raise

    pages = pages_to_send(printer, pages)
    if not pages:
        raise UserError(tr("There are no pages in that range."))
    if printer.outputFormat() == QPrinter.OutputFormat.PdfFormat and printer.outputFileName():
        save_pages(pages, Path(printer.outputFileName()), size, report)
        return
    printer.setFullPage(True)
    paint_pages(printer, pages, report_or_abort)
    if printer.printerState() == QPrinter.PrinterState.Error:
        raise UserError(tr("The pages could not be printed. Check the printer."))
