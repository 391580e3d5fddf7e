"""The Savings page: the office's plan beside RideDesk's, for a manager, and the changes that can be taken alone."""

import datetime
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QHideEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from ridedesk.dispatch.savings import SavingsReader, take_change, why_not_takeable
from ridedesk.language import tr
from ridedesk.model.formats import date_text, money_text
from ridedesk.planning.savings.changes import PlanChange
from ridedesk.planning.savings.period import DateSaving, PeriodSaving
from ridedesk.reports.papers import savings
from ridedesk.reports.papers.phrases import joined
from ridedesk.ui.accounts.span import Span, SpanChooser
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.background.latest import LatestTask
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.map.plan_picture import plan_sketches
from ridedesk.ui.plan.dispatching.guard import IssuedGuard
from ridedesk.ui.printing.jobs import Jobs, paper_size
from ridedesk.ui.printing.savings_pages import write_savings_pdf
from ridedesk.ui.savings.parts import ChangeCard, SketchMap, bold, figure_table, key_figure_row
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.messages import errors_shown
from ridedesk.ui.widgets.save_dialog import ask_path

_MAP_HEIGHT_PX = 270


class _Spans(SpanChooser):
    def _usual_spans(self) -> dict[str, Span]:
        weeks_and_months = list(super()._usual_spans().items())[:4]
        return {tr("This date"): (self._context.date, self._context.date), **dict(weeks_and_months)}


class SavingsPage(QWidget):
    """Shows a period's saving, with the maps and the changes of one date in it. `changes` is None until found."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context, self._reader, self._jobs = context, SavingsReader(context.project), Jobs(self)
        self.period: PeriodSaving | None = None
        self.shown: DateSaving | None = None
        self.changes: list[PlanChange] | None = None
        self.cards: list[ChangeCard] = []
        self._guard, self._is_outdated = IssuedGuard(context, self), True
        self.spans = _Spans(context)
        self.spans.usual.setCurrentIndex(0)
        self.pdf = action(self, tr("Save as PDF…"), self._save_pdf, icon="pdf")
        self.menu_actions: list[QAction | None] = [self.pdf]
        self.loader, self.finder = LatestTask(self), LatestTask(self)
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        header = QHBoxLayout()
        header.addWidget(label(tr("Savings"), "title"))
        header.addSpacing(12)
        header.addWidget(self.spans)
        header.addStretch()
        header.addWidget(tool_button(self.pdf))
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 10, 16, 6)
        column.addLayout(header)
        column.addWidget(self._scroll, 1)
        for signal in (context.changed, context.date_changed, self.spans.changed):
            signal.connect(self._reload)
        self.loader.loaded.connect(self._show_period)
        self.finder.loaded.connect(self._show_changes)
        for task in (self.loader, self.finder):
            task.failed.connect(context.notice)
        self._draw()

    def shutdown(self) -> None:
        self.hide()
        for part in (self.loader, self.finder, self._jobs):
            part.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_outdated:
            self._reload()

    def hideEvent(self, event: QHideEvent) -> None:
        self._is_outdated |= self.loader.busy or self.finder.busy
        self.loader.cancel()
        self.finder.cancel()

    def _reload(self) -> None:
        self._is_outdated = not self.isVisible()
        if self.isVisible():
            self.spans.follow()
            self.finder.cancel()
            self.loader.ask(partial(self._reader.period, *self.spans.span))
            self.pdf.setEnabled(False)
            if content := self._scroll.widget():
                content.setEnabled(False)  # Its changes are those of a plan that may be gone.

    def _show_period(self, period: PeriodSaving) -> None:
        self.period, self.shown, self.changes = period, period.to_show(self._context.date), None
        if self.shown:
            self.finder.ask(self.shown.changes)
        self._draw()

    def _show_changes(self, changes: list[PlanChange]) -> None:
        self.changes = changes
        self._draw()

    def _draw(self) -> None:
        content, period, self.cards = QWidget(), self.period, []
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 8, 0)
        if period and (figures := savings.key_figures(period)):
            column.addWidget(key_figure_row(figures))
        self.verdict = bold(label(savings.verdict(period) if period else tr("Pricing the office's plan…"), wrap=True))
        column.addWidget(self.verdict)
        if period and (warnings := savings.warnings(period)):
            column.addWidget(label(" ".join(warnings), "info", wrap=True))
        if period and self.shown:
            of_date = "" if period.first == period.last else date_text(self.shown.date, weekday=True)
            if self.shown.comparison:
                column.addLayout(_maps(self.shown, of_date))
            column.addWidget(label(joined(tr("The changes that save most"), of_date), "heading"))
            self._add_changes(column, self.shown)
            for number, table in enumerate(savings.savings_tables(period)):
                column.addWidget(label(table.title, "heading"))
                dates = [each.date for each in period.dates] if number else []
                column.addWidget(figure_table(table, [partial(self._open, date) for date in dates]))
            column.addWidget(label(" ".join(savings.method_notes(period)), "muted", wrap=True))
        column.addStretch()
        bar, old = self._scroll.verticalScrollBar(), self._scroll.takeWidget()
        position = bar.value()
        self._scroll.setWidget(content)
        bar.setValue(position)
        if old:
            old.deleteLater()  # One of its buttons may have been clicked just now.
        self.pdf.setEnabled(self.changes is not None)

    def _add_changes(self, column: QVBoxLayout, shown: DateSaving) -> None:
        if self.changes is None:
            column.addWidget(label(tr("Trying changes to the office's plan…"), "muted"))
            return
        refusal = why_not_takeable(self._context.project, shown.date, datetime.datetime.now())
        hint = refusal or tr("Taking one makes the office's plan, with that change, the plan for this date.")
        text = savings.changes_summary(shown, self.changes)
        column.addWidget(label(f"{text} {hint}" if self.changes else text, wrap=True))
        for change in self.changes:
            self.cards.append(
                card := ChangeCard(change, shown.day.settings.currency, partial(self._take, shown, change))
            )
            card.take.setEnabled(not refusal)
            column.addWidget(card)

    def _open(self, date: datetime.date) -> None:
        self._context.set_date(date)
        self._scroll.verticalScrollBar().setValue(0)

    def _take(self, shown: DateSaving, change: PlanChange) -> None:
        context = self._context
        context.set_date(shown.date)
        if self._guard.allows(shown.with_change(change)):
            with errors_shown(self):
                take_change(context.project, shown, change, datetime.datetime.now())
                text = tr("The office's plan is now {amount} cheaper, and is on the Plan page.")
                context.notice.emit(text.format(amount=money_text(change.saving, shown.day.settings.currency)))

    def _save_pdf(self) -> None:
        period, shown, changes = self.period, self.shown, self.changes
        if period is None or shown is None or changes is None:
            return
        stem = joined(tr("Savings"), str(period.first), str(period.last), separator=" ")
        if path := ask_path(self, tr("Savings"), stem, ".pdf"):
            self._jobs.with_progress(
                tr("Writing {file}…").format(file=path.name),
                partial(write_savings_pdf, period, shown, changes, path, paper_size()),
                lambda: self._context.notice.emit(tr("Saved {file}").format(file=path)),
            )


def _maps(shown: DateSaving, of_date: str) -> QGridLayout:
    assert shown.comparison is not None
    grid = QGridLayout()
    grid.setVerticalSpacing(0)
    sides = zip(savings.plan_captions(shown), plan_sketches(shown.comparison), strict=True)
    for column, ((title, figures), sketch) in enumerate(sides):
        picture = SketchMap(sketch, title)
        picture.setFixedHeight(_MAP_HEIGHT_PX)
        for row, widget in enumerate((bold(label(joined(title, of_date))), label(figures), picture)):
            grid.addWidget(widget, row, column, Qt.AlignmentFlag.AlignTop)
        grid.setColumnStretch(column, 1)
    return grid
