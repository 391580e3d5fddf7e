"""The import dialog: preview what would come in, correct it, and import it as one undo step."""

import datetime
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QLabel,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QWidget,
)

from ridedesk.errors import UserError
from ridedesk.importing.draft import Draft
from ridedesk.importing.layout import Choices
from ridedesk.importing.merging.merge import propose
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.problems import Answer, Problem
from ridedesk.importing.reading.batch import Batch, read_drafts
from ridedesk.importing.suggest.drafts import suggest_again
from ridedesk.importing.suggest.suggestion import ProjectKnowledge
from ridedesk.language import plural, tr
from ridedesk.model.columns import RATES
from ridedesk.project.project import Project
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.importing.date_button import DateButton
from ridedesk.ui.importing.decisions import AskedQuestion, Decisions, table_of
from ridedesk.ui.importing.findings import Findings
from ridedesk.ui.importing.question_list import ANSWER
from ridedesk.ui.importing.question_panel import QuestionPanel
from ridedesk.ui.importing.summary import effect_text, totals_text
from ridedesk.ui.importing.table_page import TablePage
from ridedesk.ui.importing.writer import ImportWriter
from ridedesk.ui.rate_grid.preview import RatesPreview
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.messages import caption
from ridedesk.ui.widgets.responsive import fit_to_screen

_LONG_LIST_ROWS = 200
_LEAST_FINDINGS_PX = 84


class ImportDialog(FormDialog):
    """Shows the totals, every doubt and question, a page for each table, and the problems and changes.

    It opens itself once its pages are built, which takes a turn of the event loop for each.
    `proposal` is None while the rows are being checked. Import, pressed meanwhile, waits for it, and
    is called off by a new question: it confirms only what has been shown.
    """

    def __init__(
        self, context: ProjectContext, known: ProjectKnowledge, drafts: list[Draft], batch: Batch, parent: QWidget
    ) -> None:
        names = ", ".join(dict.fromkeys(draft.file or draft.sheet.name for draft in drafts))
        super().__init__(parent, tr("Import {file}").format(file=names[:80]), tr("Import"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._context, self._drafts, self._decisions = context, drafts, Decisions(drafts)
        self._suggest = partial(suggest_again, drafts, known=known)
        self._writer: ImportWriter | None = None
        self._batch: Batch | None = batch
        self._tasks = TaskGroup()
        self._out_of_date = self._accept_when_read = self._check_due = False
        self._has_changes, self._is_closed = True, False
        self.proposal: Proposal | None = None
        self.pages: list[TablePage] = []
        self.rates: RatesPreview | None = None
        # Each is made in its parent, since a widget that is moved to another has the style sheet applied again.
        self._splitter = QSplitter(Qt.Orientation.Vertical, self, childrenCollapsible=False)
        self._asking = QuestionPanel(self._splitter)
        self.questions = self._asking.list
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
        self.questions.answered.connect(self._give_answer)
        self.questions.typing_changed.connect(self._enable_import)
        self.questions.turned_to.connect(self._go_to)
        self._lay_out()
        self.findings.chosen.connect(self._go_to)
        self.findings.offer_taken.connect(self._correct_cell)
        for signal in (self.date.changed, self.remove_absent.toggled, self.move_customers.toggled):
            signal.connect(self._refresh)
        self._building = IdleTimer(self, partial(next, self._build(), None))
        self._building.ask()

    def accept(self) -> None:
        self.accept_button.setFocus()  # Stores a cell that is still being typed in.
        self._accept_when_read = self._tasks.busy or self._check_due
        proposal = self.proposal
        if proposal is None or self.questions.waiting or not self.accept_button.isEnabled():
            return
        short = self._row_count + len(self._context.day.orders) < _LONG_LIST_ROWS
        self._show_busy(True)
        self._writer = ImportWriter(self._context, proposal, self)
        self._writer.ended.connect(self._on_stored)
        if short:
            self._writer.wait()

    def done(self, result: int) -> None:
        """Close the dialog. If storing has begun, wait for it: a stored import is accepted whatever `result` is."""
        if self._writer:
            self._writer.wait()
            if self.result() == QDialog.DialogCode.Accepted:
                return
        self._is_closed = True  # Closing stores a cell that is being typed in, which must start no work.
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
        for part in (self._splitter, self._choices, self.accept_button, self.cancel_button):
            part.setEnabled(not busy)

    def _build(self) -> Iterator[None]:
        """Build the pages and open the dialog, yielding between steps to keep the window responsive."""
        several_files = len({draft.file for draft in self._drafts}) > 1
        for table, draft in enumerate(self._drafts):
            page = TablePage(draft, self.tabs.findChild(QStackedWidget) or self.tabs)
            page.chosen.connect(partial(self._choose, table))
            self.pages.append(page)
            named_apart = several_files and not draft.file.startswith(draft.sheet.name)
            name = f"{draft.file}: {draft.sheet.name}" if named_apart else draft.sheet.name
            self.tabs.addTab(page, caption(name or draft.file))
            page.ensurePolished()
            self._building.ask()
            yield
        self.tabs.setCurrentIndex(next((at for at, draft in enumerate(self._drafts) if draft.layout.included), 0))
        self.ensurePolished()
        if self._row_count < _LONG_LIST_ROWS:
            self._refresh()
        else:
            self.effect.setText(tr("Checking the rows…"))
            self._check_due = True
        self._building.ask()
        yield
        self.open()
        self._make_room()
        self._building.ask()
        yield
        if self._check_due:  # Checked after opening: painting takes three times as long beside a busy worker.
            self._refresh()

    def _likely_date(self, drafts: list[Draft], batch: Batch) -> datetime.date:
        written = {entry.values.get("date") for entry in batch.entries} - {None}
        dates = written or {draft.layout.date for draft in drafts if draft.layout.included} - {None}
        return (dates.pop() if len(dates) == 1 else None) or self._context.date

    def _lay_out(self) -> None:
        heading = next(label for label in self.findChildren(QLabel) if label.text() == self.windowTitle())
        heading.hide()  # The title bar has it, and a laptop's screen has no line to spare.
        self.tabs.setTabBarAutoHide(True)
        self._splitter.setSizes([0, 400, 150])
        self.findings.setMinimumHeight(_LEAST_FINDINGS_PX)
        self.body.addWidget(self.totals)
        self.body.addWidget(self.effect)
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
        self.resize(fit_to_screen(self, QSize(1240, 860)))

    def _choose_replacing(self, wanted: bool) -> None:
        self._replace_earlier = wanted
        self._refresh()

    def _choose(self, table: int, choices: Choices) -> None:
        self._decisions.choose(table, choices)
        self._read_again()

    def _give_answer(self, asked: AskedQuestion, answer: Answer) -> None:
        self._decisions.give_answer(asked, answer)
        self._show_questions()
        self._read_again()

    def _correct_cell(self, problem: Problem, text: str) -> None:
        if problem.row is not None and problem.position is not None:
            self._choose(table_of(self._drafts, problem), Choices(edits={(problem.row - 1, problem.position): text}))

    def _read_again(self) -> None:
        self._batch = None
        self._refresh()

    def _refresh(self) -> None:
        """Read the rows if they have changed, then compare them with the project. A long list does both on a thread."""
        self.proposal, self._out_of_date, self._check_due = None, self._tasks.busy, False
        if self._tasks.busy or self._is_closed:
            return
        if self._batch is None:
            self._run(partial(self._read, self._decisions.choices()), self._on_read)
        else:
            ticks = self.remove_absent.isChecked(), self.move_customers.isChecked(), self._replace_earlier
            options = ImportOptions(self.date.date, *ticks, showing=self._context.date)
            self._run(partial(_proposal_or_error, self._context.project, self._batch, options), self._on_proposed)

    def _run(self, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        if self._row_count < _LONG_LIST_ROWS:
            done(work())
            return
        self.effect.setText(tr("Checking the rows…"))
        task = self._tasks.keep(Task(lambda _: work(), self))
        task.succeeded.connect(lambda result: self._refresh() if self._out_of_date else done(result))
        task.start()

    def _read(self, choices: list[Choices]) -> tuple[list[Draft], Batch]:
        drafts = self._suggest(choices)
        return drafts, read_drafts(drafts)

    def _on_read(self, read: tuple[list[Draft], Batch]) -> None:
        self._drafts, self._batch = read
        self._refresh()

    def _on_proposed(self, outcome: Proposal | str) -> None:
        if isinstance(outcome, str):
            self.show_problem(outcome)
        else:
            self.proposal = outcome
            self.error_label.hide()
        seen = set(self._decisions.questions)
        self._show(self.proposal or Proposal([], [], []))
        wanted, self._accept_when_read = self._accept_when_read, False
        if wanted and seen.issuperset(self._decisions.questions):
            self.accept()

    def _show(self, proposal: Proposal) -> None:
        for page, draft in zip(self.pages, self._drafts, strict=True):
            page.show_outcome(draft, [entry for entry in proposal.entries if entry.draft is draft], proposal.problems)
        self._show_rates(proposal)
        self.findings.show_proposal(proposal)
        self.totals.setText(totals_text(proposal))
        self.effect.setText(effect_text(proposal))
        self._has_changes = bool(proposal.writes or proposal.removals)
        was_asking, row = bool(self._decisions.questions), self.questions.currentRow()
        self._decisions.update(self._drafts, proposal.problems, row + 1 if row >= 0 else self.questions.rowCount())
        self._show_questions()
        if not was_asking and self.isVisible():
            self._make_room()
        for widget in (self._date_label, self.date):
            widget.setVisible(bool(proposal.undated) or self.proposal is None)
        one, many = tr("Remove the order not in this file"), tr("Remove the {n} orders not in this file")
        self.remove_absent.setText(plural(len(proposal.absent), one, many))
        self.replace_earlier.setChecked(proposal.replaces_earlier)
        self.replace_earlier.setVisible(bool(proposal.possible_corrections))
        self.remove_absent.setVisible(bool(proposal.absent))
        self.move_customers.setVisible(bool(proposal.displaced) or self.move_customers.isChecked())

    def _show_rates(self, proposal: Proposal) -> None:
        """Show the rates as they were understood, on a tab that comes forward if the import has nothing else."""
        if proposal.rates and self.rates is None:
            self.rates = RatesPreview()
            self.tabs.addTab(self.rates, tr("Rates as understood"))
            if len(proposal.rows_of(RATES)) == sum(not entry.skipped for entry in proposal.entries):
                self.tabs.setCurrentWidget(self.rates)
        if self.rates:
            self.rates.show_rates(proposal.rates)

    def _show_questions(self) -> None:
        self._asking.show_questions(self._decisions.questions, self._drafts)
        self._enable_import()

    def _enable_import(self) -> None:
        self.accept_button.setEnabled(self._has_changes and not self.questions.waiting)

    def _make_room(self) -> None:
        """Give the questions nearly half of the height, and the keyboard if one of them needs an answer."""
        if not self._decisions.questions:
            return
        height = self._splitter.height()
        asking = min(self._asking.wanted_height, height * 9 // 20)
        self._splitter.setSizes([asking, (height - asking) * 3 // 4, (height - asking) // 4])
        if self.questions.waiting:
            self.questions.setCurrentCell(0, ANSWER)
            self.questions.setFocus()

    def _go_to(self, problem: Problem) -> None:
        page = self.pages[table_of(self._drafts, problem)]
        self.tabs.setCurrentWidget(page)
        page.go_to(problem)


def _proposal_or_error(project: Project, batch: Batch, options: ImportOptions) -> Proposal | str:
    try:
        return propose(ProjectSnapshot.of(project, batch, options), batch, options)
    except UserError as error:
        return str(error)
