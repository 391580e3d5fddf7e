"""The print dialog: the choices on the left, and the pages as they will come out on the right."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, QTimer
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.reports.edition import Edition
from ridedesk.reports.file_names import file_stem
from ridedesk.reports.print_warnings import print_warnings
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.appearance.theme import icon, label, styled
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.printing.choices import Choices
from ridedesk.ui.printing.document import lay_out
from ridedesk.ui.printing.jobs import Jobs, go_ahead
from ridedesk.ui.printing.page import Page
from ridedesk.ui.printing.pdf import save_pages
from ridedesk.ui.printing.preview import Preview
from ridedesk.ui.printing.printer import choose_printer, print_pages
from ridedesk.ui.widgets.responsive import Scroller, room_for
from ridedesk.ui.widgets.save_dialog import ask_path


class PrintDialog(QDialog):
    """`editions` are the newest first. `stale` speaks of the first, which is the working plan."""

    def __init__(self, editions: Sequence[Edition], stale: bool, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        load_fonts()
        self._stale = stale
        self._jobs = Jobs(self)
        self._laying_out: Task | None = None
        self.choices = Choices(editions, self)
        self.preview = Preview(self)
        self.preview.setAccessibleName(tr("Print preview"))
        self.warning = label(role="warning", wrap=True)
        self.status = label(role="good", wrap=True)
        self.position = label(role="muted")
        self.print_button = styled(QPushButton(tr("Print…")), "primary")
        self.pdf_button = QPushButton(icon("pdf"), tr("Save as PDF…"))
        self.setWindowTitle(tr("Print the plan for {date}").format(date=date_text(editions[0].schedule.date)))
        self._arrange()
        self.resize(room_for(self, QSize(1086, 828)))
        # One choice can reset several others: the pages are laid out once for them all.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._lay_out)
        self.choices.changed.connect(self._start_again)
        self.preview.moved.connect(self._show_position)
        self.print_button.clicked.connect(self._print)
        self.pdf_button.clicked.connect(self._save)
        self._start_again()

    def done(self, result: int) -> None:
        self._soon.stop()
        self._jobs.shutdown()
        super().done(result)

    def _arrange(self) -> None:
        side = QVBoxLayout()
        side.addWidget(Scroller(self.choices), 1)
        side.addWidget(self.status)
        close = QPushButton(tr("Close"))
        close.clicked.connect(self.reject)
        self.print_button.setDefault(True)
        for button in (self.print_button, self.pdf_button, close):
            side.addWidget(button)
        below = QHBoxLayout()
        below.addWidget(self.position, 1)
        for name, title, steps in (("minus", tr("Zoom out"), -1), ("add", tr("Zoom in"), 1)):
            zoom = QToolButton()
            zoom.setIcon(icon(name))
            zoom.setToolTip(title)
            zoom.setAccessibleName(title)
            zoom.clicked.connect(lambda _=False, steps=steps: self.preview.zoom(steps))
            below.addWidget(zoom)
        pages = QVBoxLayout()
        pages.addWidget(self.warning)
        pages.addWidget(self.preview, 1)
        pages.addLayout(below)
        whole = QHBoxLayout(self)
        whole.addLayout(side)
        whole.addSpacing(8)
        whole.addLayout(pages, 1)

    def _concerns(self) -> list[str]:
        return print_warnings(self.choices.edition.schedule, self._stale and self.choices.version.currentIndex() == 0)

    def _start_again(self) -> None:
        if self._laying_out:
            self._laying_out.cancel()
        self._show([], tr("Preparing the pages…"))
        self.status.clear()
        self.warning.setText("\n".join(self._concerns()))
        self.warning.setVisible(bool(self.warning.text()))
        self._soon.start()

    def _lay_out(self) -> None:
        edition, selection, size = self.choices.edition, self.choices.selection, self.choices.paper_size
        nothing = tr("No route differs.") if selection.since else tr("Nothing to print with these choices.")
        task = self._laying_out = self._jobs.quietly(lambda report: lay_out(edition, selection, size, report))
        task.succeeded.connect(lambda pages: None if task.stop.is_set() else self._show(pages, nothing))
        task.start()

    def _show(self, pages: list[Page], message: str) -> None:
        self.preview.show_pages(pages, message)
        self.print_button.setEnabled(bool(pages))
        self.pdf_button.setEnabled(bool(pages))

    def _show_position(self) -> None:
        pages = len(self.preview.pages)
        text = tr("Page {page} of {pages}").format(page=self.preview.page_number, pages=pages)
        self.position.setText(text if pages else "")

    def _print(self) -> None:
        pages, size, name = self.preview.pages, self.choices.paper_size, self._name()
        if go_ahead(self, self._concerns(), tr("Print anyway")) and (
            printer := choose_printer(self, name, size, len(pages))
        ):
            self._jobs.with_progress(
                tr("Printing…"),
                lambda report: print_pages(printer, pages, size, report),
                lambda: self.status.setText(tr("Sent to the printer.")),
            )

    def _save(self) -> None:
        pages, size = self.preview.pages, self.choices.paper_size
        if go_ahead(self, self._concerns(), tr("Export anyway")) and (
            path := ask_path(self, tr("Export to PDF"), self._name(), ".pdf")
        ):
            self._jobs.with_progress(
                tr("Writing {file}…").format(file=path.name),
                lambda report: save_pages(pages, path, size, report),
                lambda: self.status.setText(tr("Saved {file}").format(file=path.name)),
            )

    def _name(self) -> str:
        return file_stem(self.choices.edition, self.choices.subject)
