"""The print dialog: the choices on the left, and the pages as they will come out on the right."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, QTimer, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text
from ridedesk.model.records import Settings
from ridedesk.reports.names import file_stem
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.print_warnings import print_warnings, rough_places_warnings, unserved_warnings
from ridedesk.ui.appearance.fonts import load_fonts
from ridedesk.ui.appearance.theme import icon, label, styled
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.printing.choices import Choices
from ridedesk.ui.printing.document import lay_out
from ridedesk.ui.printing.jobs import Jobs, confirm_warnings
from ridedesk.ui.printing.page import Page
from ridedesk.ui.printing.pdf import save_pages
from ridedesk.ui.printing.preview import Preview
from ridedesk.ui.printing.printer import choose_printer, print_pages
from ridedesk.ui.widgets.responsive import FormScrollArea, fit_to_screen
from ridedesk.ui.widgets.save_dialog import ask_path


class PrintDialog(QDialog):
    """Previews the chosen papers, and prints them or saves them as a PDF.

    `versions` are newest first. `stale` means that the draft among them is out of date.
    """

    issue_requested = Signal()

    def __init__(
        self,
        versions: Sequence[PlanVersion],
        stale: bool,
        parent: QWidget | None = None,
        *,
        settings: Settings | None = None,
        may_issue: bool = False,
    ) -> None:
        super().__init__(parent)
        load_fonts()
        self._stale, self._may_issue = stale, may_issue
        self._jobs = Jobs(self)
        self._layout_task: Task | None = None
        self.choices = Choices(versions, settings or versions[0].schedule.settings, self)
        self.preview = Preview(self)
        self.preview.setAccessibleName(tr("Print preview"))
        self.warning = label(role="warning", wrap=True)
        self.status = label(role="good", wrap=True)
        self.page_count = label(role="heading")
        self.position = label(role="muted")
        self.print_button = styled(QPushButton(tr("Print…")), "primary")
        self.issue_button = QPushButton(icon("check"), tr("Issue this plan"))
        self.issue_button.setToolTip(tr("Keep the plan as a numbered revision that later changes leave as it is"))
        self.pdf_button = QPushButton(icon("pdf"), tr("Save as PDF…"))
        self.setWindowTitle(tr("Print the plan for {date}").format(date=date_text(versions[0].schedule.date)))
        self._build_layout()
        self.resize(fit_to_screen(self, QSize(1086, 828)))
        # One choice can reset several others: the pages are laid out once for them all.
        self._layout_timer = QTimer(self, singleShot=True, interval=0)
        self._layout_timer.timeout.connect(self._lay_out)
        self.choices.changed.connect(self._refresh)
        self.preview.moved.connect(self._show_position)
        self.issue_button.clicked.connect(self.issue_requested)
        self.print_button.clicked.connect(self._print)
        self.pdf_button.clicked.connect(self._save)
        self._refresh()

    def done(self, result: int) -> None:
        self._layout_timer.stop()
        self._jobs.shutdown()
        super().done(result)

    def _build_layout(self) -> None:
        side = QVBoxLayout()
        side.addWidget(FormScrollArea(self.choices), 1)
        said = QHBoxLayout()
        said.addWidget(self.page_count)
        said.addWidget(self.status, 1)
        side.addLayout(said)
        close = QPushButton(tr("Close"))
        close.clicked.connect(self.reject)
        self.print_button.setDefault(True)
        for pair in ((self.issue_button, self.print_button), (self.pdf_button, close)):
            buttons = QHBoxLayout()
            for button in pair:
                buttons.addWidget(button)
            side.addLayout(buttons)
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

    def _warnings(self) -> list[str]:
        """The warnings that need an answer before printing."""
        version = self.choices.selected_version
        return print_warnings(version.schedule, self._stale and not version.number)

    def _refresh(self) -> None:
        """Clear the preview, update the warnings and schedule a new layout."""
        if self._layout_task:
            self._layout_task.cancel()
        self._show([], tr("Preparing the pages…"))
        self.status.clear()
        version = self.choices.selected_version
        self.issue_button.setVisible(self._may_issue and not version.number)
        notices = *unserved_warnings(version.schedule), *rough_places_warnings(version.schedule)
        self.warning.setText("\n".join([*self._warnings(), *notices]))
        self.warning.setVisible(bool(self.warning.text()))
        self._layout_timer.start()

    def _lay_out(self) -> None:
        version, selection, size = self.choices.selected_version, self.choices.selection, self.choices.paper_size
        nothing = tr("No route differs.") if selection.since else tr("Nothing to print with these choices.")
        task = self._layout_task = self._jobs.without_progress(lambda report: lay_out(version, selection, size, report))
        task.succeeded.connect(lambda pages: None if task.stop.is_set() else self._show(pages, nothing))
        task.start()

    def _show(self, pages: list[Page], message: str) -> None:
        self.preview.show_pages(pages, message)
        self.page_count.setText(plural(len(pages), tr("{n} page"), tr("{n} pages")) if pages else " ")
        self.print_button.setEnabled(bool(pages))
        self.pdf_button.setEnabled(bool(pages))

    def _show_position(self) -> None:
        pages = len(self.preview.pages)
        text = tr("Page {page} of {pages}").format(page=self.preview.page_number, pages=pages)
        self.position.setText(text if pages else "")

    def _print(self) -> None:
        pages, size, name = self.preview.pages, self.choices.paper_size, self._name()
        if confirm_warnings(self, self._warnings(), tr("Print anyway")) and (
            printer := choose_printer(self, name, size, len(pages))
        ):
            self._jobs.with_progress(
                tr("Printing…"),
                lambda report: print_pages(printer, pages, size, report),
                lambda: self.status.setText(tr("Sent to the printer.")),
            )

    def _save(self) -> None:
        pages, size = self.preview.pages, self.choices.paper_size
        if confirm_warnings(self, self._warnings(), tr("Export anyway")) and (
            path := ask_path(self, tr("Export to PDF"), self._name(), ".pdf")
        ):
            self._jobs.with_progress(
                tr("Writing {file}…").format(file=path.name),
                lambda report: save_pages(pages, path, size, report),
                lambda: self.status.setText(tr("Saved {file}").format(file=path.name)),
            )

    def _name(self) -> str:
        return file_stem(self.choices.selected_version, self.choices.subject)
