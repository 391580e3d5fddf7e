"""The import dialog: preview what would come in, correct it, and import it as one undo step."""

import datetime
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QSplitter, QStackedWidget, QTabWidget, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.merging.merge import propose
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.merging.summary import effect_text, totals_text
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.batch import Batch, read_drafts
from ridedesk.importing.tables.draft import Draft
from ridedesk.language import plural, tr
from ridedesk.project.project import Project
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.importing.date_button import DateButton
from ridedesk.ui.importing.findings import Findings
from ridedesk.ui.importing.question_bar import QuestionBar
from ridedesk.ui.importing.table_page import TablePage
from ridedesk.ui.importing.writer import ImportWriter
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.messages import caption
from ridedesk.ui.widgets.responsive import fit_to_screen

_LONG_LIST_ROWS = 200


class ImportDialog(FormDialog):
    """Shows a page for each table, what the import would change, and its problems.

    It opens itself once its pages are built, which takes a turn of the event loop for each.
    `proposal` is None while the rows are being checked. Import, pressed meanwhile, waits for it.
    """

    def __init__(self, context: ProjectContext, drafts: list[Draft], batch: Batch, parent: QWidget) -> None:
        names = ", ".join(dict.fromkeys(draft.file or draft.sheet.name for draft in drafts))
        super().__init__(parent, tr("Import {file}").format(file=names[:80]), tr("Import"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._context, self._drafts, self._read_from = context, drafts, drafts
        self._writer: ImportWriter | None = None
        self._batch: Batch | None = batch
        self._tasks = TaskGroup()
        self._out_of_date = self._accept_when_read = self._check_due = False
        self.proposal: Proposal | None = None
        self._asked_key: str | None = None
        self.pages: list[TablePage] = []
        # Each is made in its parent, since a widget that is moved to another has the style sheet applied again.
        self._splitter = QSplitter(Qt.Orientation.Vertical, self, childrenCollapsible=False)
        self.tabs, self.findings = QTabWidget(self._splitter), Findings(self._splitter)
        self.totals, self.effect = theme.label(role="heading", wrap=True), theme.label(role="muted", wrap=True)
        self.date = DateButton(self._likely_date(drafts, batch))
        self._date_label = theme.label(tr("Delivery date"))
        self.remove_absent, self.move_customers = QCheckBox(), QCheckBox(tr("Move customers to these locations"))
        self.replace_earlier = QCheckBox(tr("Replace earlier orders"))
        self.replace_earlier.setToolTip(
            tr("These rows have no order numbers. Tick this if they correct their customers' earlier orders.")
        )
        self._choices, self._busy_note = QWidget(self), theme.label(tr("Importing…"), "muted")
        self._replace_earlier: bool | None = None
        self.replace_earlier.clicked.connect(self._choose_replacing)
        self.questions = QuestionBar(self)
        self.questions.answered.connect(lambda problem, answer: self._page_of(problem).give_answer(problem, answer))
        self.questions.turned_to.connect(self._go_to)
        self._lay_out()
        self.findings.chosen.connect(self._go_to)
        self.findings.offer_taken.connect(lambda problem, text: self._page_of(problem).correct_cell(problem, text))
        for signal in (self.date.changed, self.remove_absent.toggled, self.move_customers.toggled):
            signal.connect(self._refresh)
        self._building = IdleTimer(self, partial(next, self._build(), None))
        self._building.ask()

    def accept(self) -> None:
        self.accept_button.setFocus()  # Stores a cell that is still being typed in.
        self._accept_when_read = self._tasks.busy or self._check_due
        proposal = self.proposal
        if proposal is None or not self.accept_button.isEnabled():
            return
        short = self._row_count + len(self._context.day.orders) < _LONG_LIST_ROWS
        self._show_busy(True)
        self._writer = ImportWriter(self._context, proposal, self)
        self._writer.ended.connect(self._on_stored)
        if short:
            self._writer.wait()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a question's box answers the question, and does not import."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.focusWidget() is self.questions.number:
            self.questions.take_number()
        else:
            super().keyPressEvent(event)

    def done(self, result: int) -> None:
        """Close the dialog. If storing has begun, wait for it: a stored import is accepted whatever `result` is."""
        if self._writer:
            self._writer.wait()
            if self.result() == QDialog.DialogCode.Accepted:
                return
        self._building.stop()
        self._tasks.shutdown()
        super().done(result)

    @property
    def _row_count(self) -> int:
        return sum(len(draft.body) for draft in self._drafts)

    def _on_stored(self, stored: bool) -> None:
        self._writer = None
        if stored:
            super().accept()
        else:
            self._show_busy(False)

    def _show_busy(self, busy: bool) -> None:
        self._busy_note.setVisible(busy)
        for part in (self._splitter, self.questions, self._choices, self.accept_button, self.cancel_button):
            part.setEnabled(not busy)

    def _build(self) -> Iterator[None]:
        """Build the pages and open the dialog, yielding between steps to keep the window responsive."""
        several_files = len({draft.file for draft in self._drafts}) > 1
        for draft in self._drafts:
            page = TablePage(draft, self.tabs.findChild(QStackedWidget) or self.tabs)
            page.changed.connect(self._read_again)
            self.pages.append(page)
            named_apart = several_files and not draft.file.startswith(draft.sheet.name)
            name = f"{draft.file}: {draft.sheet.name}" if named_apart else draft.sheet.name
            self.tabs.addTab(page, caption(name or draft.file))
            page.ensurePolished()
            self._building.ask()
            yield
        self.tabs.setCurrentIndex(next((at for at, draft in enumerate(self._drafts) if draft.included), 0))
        self.ensurePolished()
        if self._row_count < _LONG_LIST_ROWS:
            self._refresh()
        else:
            self.effect.setText(tr("Checking the rows…"))
            self._check_due = True
        self._building.ask()
        yield
        self.open()
        self._building.ask()
        yield
        self._show_what_is_asked()
        if self._check_due:  # Checked after opening: painting takes three times as long beside a busy worker.
            self._refresh()

    def _likely_date(self, drafts: list[Draft], batch: Batch) -> datetime.date:
        written = {entry.values.get("date") for entry in batch.entries} - {None}
        dates = written or {draft.stated_date for draft in drafts if draft.included} - {None}
        return (dates.pop() if len(dates) == 1 else None) or self._context.date

    def _lay_out(self) -> None:
        self.tabs.setTabBarAutoHide(True)
        self._splitter.setSizes([400, 150])
        self.body.addWidget(self.totals)
        self.body.addWidget(self.effect)
        self.body.addWidget(self.questions)
        self.body.addWidget(self._splitter, 1)
        choices = QHBoxLayout(self._choices)
        choices.setContentsMargins(0, 0, 0, 0)
        choices.setSpacing(10)
        for widget in (self._date_label, self.date, self.replace_earlier, self.remove_absent, self.move_customers):
            choices.addWidget(widget)
            widget.hide()
        self.footer.insertWidget(0, self._choices)
        self.footer.insertWidget(2, self._busy_note)
        self._busy_note.hide()
        self.resize(fit_to_screen(self, QSize(1100, 740)))

    def _choose_replacing(self, wanted: bool) -> None:
        self._replace_earlier = wanted
        self._refresh()

    def _read_again(self) -> None:
        self._batch = None
        self._refresh()

    def _refresh(self) -> None:
        """Read the rows if they have changed, then compare them with the project. A long list does both on a thread."""
        self.proposal, self._out_of_date, self._check_due = None, self._tasks.busy, False
        if self._tasks.busy:
            return
        if self._batch is None:
            drafts = [page.draft for page in self.pages]  # Copied, since the planner may go on editing.
            self._read_from = copies = [draft.copy() for draft in drafts]
            self._run(partial(read_drafts, copies), self._on_read)
        else:
            ticks = self.remove_absent.isChecked(), self.move_customers.isChecked(), self._replace_earlier
            options = ImportOptions(self.date.date, *ticks, showing=self._context.date)
            self._run(partial(_proposal_or_error, self._context.project, self._batch, options), self._on_proposed)

    def _run(self, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        if self._row_count < _LONG_LIST_ROWS:
            done(work())
            return
        self.effect.setText(tr("Checking the rows…"))
        self.questions.setEnabled(False)
        task = self._tasks.keep(Task(lambda _: work(), self))
        task.succeeded.connect(lambda result: self._refresh() if self._out_of_date else done(result))
        task.start()

    def _on_read(self, batch: Batch) -> None:
        self._batch = batch
        self._refresh()

    def _on_proposed(self, outcome: Proposal | str) -> None:
        if isinstance(outcome, str):
            self.show_problem(outcome)
        else:
            self.proposal = outcome
            self.error_label.hide()
        self._show(self.proposal or Proposal([], [], []))
        wanted, self._accept_when_read = self._accept_when_read, False
        if wanted:
            self.accept()

    def _show(self, proposal: Proposal) -> None:
        for page, draft in zip(self.pages, self._read_from, strict=True):
            page.show_outcome([entry for entry in proposal.entries if entry.draft is draft], proposal.problems)
        self.findings.show_proposal(proposal)
        self.totals.setText(totals_text(proposal))
        self.effect.setText(effect_text(proposal))
        self.questions.show_questions(proposal.questions)
        self.questions.setEnabled(True)
        self._show_what_is_asked()
        waiting = any(problem.needs_answer for problem in proposal.problems)
        self.accept_button.setEnabled(bool(proposal.writes or proposal.removals) and not waiting)
        self.accept_button.setToolTip(tr("Answer the question above first.") * waiting)
        for widget in (self._date_label, self.date):
            widget.setVisible(bool(proposal.undated) or self.proposal is None)
        one, many = tr("Remove the order not in this file"), tr("Remove the {n} orders not in this file")
        self.remove_absent.setText(plural(len(proposal.absent), one, many))
        self.replace_earlier.setChecked(proposal.replaces_earlier)
        self.replace_earlier.setVisible(bool(proposal.possible_corrections))
        self.remove_absent.setVisible(bool(proposal.absent))
        self.move_customers.setVisible(bool(proposal.displaced) or self.move_customers.isChecked())

    def _show_what_is_asked(self) -> None:
        """Scroll to the cell or column of a new question. The planner's own scrolling is otherwise left alone."""
        problem = self.questions.problem
        key = problem.question.key if problem and problem.question and self.isVisible() else None
        if problem and key not in (None, self._asked_key) and problem.position is not None:
            self._page_of(problem).scroll_to(problem)
        self._asked_key = key

    def _page_of(self, problem: Problem) -> TablePage:
        return next((page for page in self.pages if page.holds(problem)), self.pages[0])

    def _go_to(self, problem: Problem) -> None:
        page = self._page_of(problem)
        self.tabs.setCurrentWidget(page)
        page.go_to(problem)


def _proposal_or_error(project: Project, batch: Batch, options: ImportOptions) -> Proposal | str:
    try:
        return propose(ProjectSnapshot.of(project, batch, options), batch, options)
    except UserError as error:
        return str(error)
