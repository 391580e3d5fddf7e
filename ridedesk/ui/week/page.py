"""The Week page: choosing the dates, optimising them as one, and what came of it."""

import datetime
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSpinBox, QVBoxLayout, QWidget

from ridedesk.dispatch.shown import ShownWeek, shown_week
from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text
from ridedesk.planning.routes.listed import has_listed_routes
from ridedesk.planning.savings.comparison import OfficeComparison, compare_week_with_office
from ridedesk.planning.savings.texts import saving_lines
from ridedesk.planning.search.algorithms import compiling_text
from ridedesk.planning.search.options import MAX_DATES, Algorithm, Progress, Replan, Stage
from ridedesk.planning.week.moving import Move
from ridedesk.planning.week.snapshot import Week, read_week
from ridedesk.planning.week.texts import saving_text, totals_text
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.background.latest import LatestTask
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.optimising.options import saved_options
from ridedesk.ui.plan.views.convergence import Convergence
from ridedesk.ui.week.board import Board
from ridedesk.ui.week.runner import WeekRunner
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.messages import choose

_USUAL_DATES = 7
_PLOT_HEIGHT_PX = 140


class WeekPage(QWidget):
    """Shows some dates from `first`, which follows the window's date whenever that leaves them."""

    plan_requested = Signal()
    running_changed = Signal(bool)

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self.first = context.date
        self.shown: ShownWeek | None = None
        self._is_outdated = True
        self._stage = Stage.SEARCHING
        self.loader, self.runner = LatestTask(self), WeekRunner(context, self)
        self.office_loader, self.office = LatestTask(self), label(wrap=True)
        self.optimise = action(self, tr("Optimise these dates"), self._optimise, icon="optimise")
        self.optimise.setToolTip(tr("Choose each order's date and truck together. Issued dates, locks and pins stay."))
        self.stop = action(self, tr("Stop"), self.runner.stop, icon="stop")
        self.earlier = action(self, tr("Start a day earlier"), partial(self._shift, -1), icon="left")
        self.later = action(self, tr("Start a day later"), partial(self._shift, 1), icon="right")
        self.count = QSpinBox(minimum=2, maximum=MAX_DATES, value=_USUAL_DATES)
        self.board, self.plot = Board(), Convergence()
        self.totals, self.saving = label(role="heading", wrap=True), label(wrap=True)
        self.unserved, self.hint = label(role="warning", wrap=True), label(role="muted", wrap=True)
        self.compare = QPushButton(tr("Compare with day by day"))
        self._arrange()
        self._connect()
        self._update()

    @property
    def menu_actions(self) -> list[QAction | None]:
        return [self.optimise, self.stop]

    def shutdown(self) -> None:
        self.hide()  # So that storing a search's result starts no more loading.
        self.runner.shutdown()
        self.loader.shutdown()
        self.office_loader.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._is_outdated:
            self._reload()

    def _arrange(self) -> None:
        self.count.setKeyboardTracking(False)
        self.count.setAccessibleName(tr("Number of dates"))
        self.plot.setFixedHeight(_PLOT_HEIGHT_PX)
        self.plot.hide()
        header = QHBoxLayout()
        header.addWidget(label(tr("Week"), "title"))
        header.addSpacing(12)
        for command in (self.earlier, self.later):
            header.addWidget(tool_button(command, Qt.ToolButtonStyle.ToolButtonIconOnly))
        header.addWidget(label(tr("Number of dates")))
        header.addWidget(self.count)
        header.addStretch()
        summary = QVBoxLayout()
        for widget in (self.totals, self.office, self.saving, self.unserved, self.hint):
            summary.addWidget(widget)
        summary.addWidget(self.compare, alignment=Qt.AlignmentFlag.AlignLeft)
        summary.addStretch()
        footer = QHBoxLayout()
        footer.addLayout(summary, 3)
        footer.addWidget(self.plot, 2, Qt.AlignmentFlag.AlignTop)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 10, 16, 6)
        column.addLayout(header)
        column.addWidget(self.board, 1)
        column.addLayout(footer)

    def _connect(self) -> None:
        context = self._context
        context.changed.connect(self._reload)
        context.date_changed.connect(self._follow_date)
        self.count.valueChanged.connect(self._reload)
        self.compare.clicked.connect(lambda: self.runner.compare(self._read(), saved_options()))
        self.loader.loaded.connect(self._show)
        self.office_loader.loaded.connect(self._show_office)
        self.loader.failed.connect(context.notice)
        self.runner.changed.connect(self._on_run_changed)
        self.runner.progressed.connect(self._on_progress)
        self.board.moved.connect(self._move)
        self.board.refused.connect(context.notice)
        self.board.date_opened.connect(self._open)

    def _read(self) -> Week:
        return read_week(self._context.project, self.first, self.count.value())

    def _reload(self) -> None:
        self._is_outdated = not self.isVisible()
        if self.isVisible():
            project, first, count = self._context.project, self.first, self.count.value()
            self.loader.ask(lambda _: shown_week(project, read_week(project, first, count)))
            self._update()

    def _follow_date(self) -> None:
        if not (self.runner.searching or 0 <= (self._context.date - self.first).days < self.count.value()):
            self.first = self._context.date
            self._reload()

    def _shift(self, days: int) -> None:
        self.first += datetime.timedelta(days)
        self._reload()

    def _open(self, date: datetime.date) -> None:
        self._context.set_date(date)
        self.plan_requested.emit()

    def _optimise(self) -> None:
        week, replan = self._read(), Replan.IMPROVE
        if edited := [date_text(date) for date in week.open_dates if week.plan(date).edited]:
            question = tr("You changed the plan by hand on {dates}. Optimising may undo that, but for locks and pins.")
            answer = choose(
                self, question.format(dates=", ".join(edited)), tr("Only fit in new orders"), tr("Optimise")
            )
            if answer is None:
                return
            replan = (Replan.FIT_NEW, Replan.IMPROVE)[answer]
        self._stage = Stage.SEARCHING
        self.plot.clear()
        self.plot.show()
        self.runner.optimise(week, saved_options(), replan)

    def _move(self, before: Week, move: Move) -> None:
        self.runner.store(tr("Move to another date"), before, move.week)

    def _on_progress(self, progress: Progress) -> None:
        if progress.stage == Stage.COMPILING:
            self.plot.clear(compiling_text(Algorithm.RIDE))
        elif progress.stage == Stage.COMPARING:
            self.plot.bar.setValue(round(self.plot.bar.maximum() * progress.done))
        else:
            self.plot.add(progress)
        if self._stage != progress.stage:
            self._stage = progress.stage
            self._update()

    def _on_run_changed(self) -> None:
        self.plot.bar.setVisible(self.runner.searching)
        self._update()
        self.running_changed.emit(self.runner.running)

    def _show(self, shown: ShownWeek) -> None:
        if self.shown and self.shown.week.dates != shown.week.dates and not self.runner.searching:
            self.plot.hide()  # It is the search of other dates.
        self.shown = shown
        self.board.show_week(shown)
        self._show_office(None)
        if any(map(has_listed_routes, shown.week.days.values())):
            self.office_loader.ask(lambda _: compare_week_with_office(shown.week))
        else:
            self.office_loader.cancel()
        self._update()

    def _show_office(self, found: OfficeComparison | None) -> None:
        self.office.setText(" ".join(saving_lines(found)))
        self.office.setVisible(found is not None)

    def _update(self) -> None:
        runner, shown = self.runner, self.shown
        can_change = shown is not None and not self._context.project.read_only
        has_work = shown is not None and shown.week.has_work
        self.optimise.setEnabled(can_change and has_work and not runner.running)
        self.stop.setEnabled(runner.running)
        for control in (self.earlier, self.later, self.count):
            control.setEnabled(not runner.searching)
        self.board.editable = can_change and not (runner.searching or self.loader.busy)
        planned = shown if shown and shown.schedule.served else None
        saving = planned and runner.saving(planned)
        comparing = runner.running and runner.comparing
        self.compare.setVisible(bool(planned and has_work and not saving and not runner.running))
        hint = tr("Planning the same dates day by day, to compare…") if comparing else _hint(shown)
        if runner.searching:
            checking = tr("Planning each date on its own too, to keep the cheaper. Stop keeps the week as it is now.")
            hint = checking if self._stage == Stage.COMPARING else ""
        for widget, text in (
            (self.totals, totals_text(planned.schedule) if planned else ""),
            (self.saving, saving_text(saving, planned.schedule.currency) if planned and saving else ""),
            (self.unserved, _unserved_text(planned) if planned else ""),
            (self.hint, hint),
        ):
            widget.setText(text)
            widget.setVisible(bool(text))


def _unserved_text(shown: ShownWeek) -> str:
    if not (unserved := shown.schedule.unserved):
        return ""
    count = plural(len(unserved), tr("{n} order is on no truck."), tr("{n} orders are on no truck."))
    return f"{count} {unserved[0].order.customer}: {unserved[0].message}"


def _hint(shown: ShownWeek | None) -> str:
    if shown is None:
        return ""
    if not shown.week.has_work:
        return tr("These dates have no orders left to plan, or there is no fleet.")
    if not any(order.last_date for order in shown.week.order_by_uid.values()):
        return tr("Give orders a Last date, and RideDesk chooses the cheapest date for each.")
    return tr("Drag an order to another date to see the change in cost. Click a date to edit, issue or print it.")
