"""The price of habit: cost against the share of customers that keep their route, to pick an amount from."""

from collections.abc import Sequence
from dataclasses import replace

import pyqtgraph
from PySide6.QtCore import QSize
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QTreeWidgetItem, QWidget

from ridedesk.dispatch.replanning import still_to_deliver
from ridedesk.language import tr
from ridedesk.model.formats import currency_text, date_text, money_text
from ridedesk.planning.routes.price_of_habit import HabitPoint, price_of_habit
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.optimising.options import saved_options
from ridedesk.ui.routes.views import PlainList
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.responsive import fit_to_screen


class HabitDialog(FormDialog):
    """Searches the chosen date at several amounts. Accepting makes the chosen point's amount the project's."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("The price of habit"), tr("Use this amount"))
        self._context, self._tasks = context, TaskGroup()
        self._day = day = still_to_deliver(context.day, None, context.undelivered)
        self.points: Sequence[HabitPoint] = ()
        self.list = PlainList(tr("Least saving"), tr("On usual route"), tr("Extra cost"))
        self.list.currentItemChanged.connect(self._show_choice)
        self.verdict, self.progress = theme.label(wrap=True), QProgressBar(textVisible=False, maximum=0)
        self._plot = self._make_plot()
        hint = tr("{date} is planned several times, briefly. Pick the point that suits you.")
        self.body.addWidget(theme.label(hint.format(date=date_text(day.date)), "muted", wrap=True))
        row = QHBoxLayout()
        row.addWidget(self._plot, 1)
        row.addWidget(self.list, 1)
        self.body.addLayout(row, 1)
        self.body.addWidget(self.verdict)
        self.footer.insertWidget(0, self.progress, 1)
        self.accept_button.setEnabled(False)
        self.resize(fit_to_screen(self, QSize(900, 500)))
        options = saved_options()
        task = Task(lambda task: price_of_habit(day, options, lambda *news: task.report(news), task.stop), self)
        self._tasks.keep(task)
        task.progressed.connect(self._show_progress)
        task.ended.connect(self.progress.hide)
        task.failed.connect(self.show_problem)
        task.start()

    def accept(self) -> None:
        settings = replace(self._context.project.settings(), keep_usual=self.points[self.list.row].amount)
        if self._context.change(tr("Change the settings"), lambda change: change.put(settings)):
            super().accept()

    def done(self, result: int) -> None:
        self._tasks.shutdown()
        super().done(result)

    def _make_plot(self) -> pyqtgraph.PlotWidget:
        palette = theme.colours()
        plot = pyqtgraph.PlotWidget(background=palette.surface, enableMenu=False)
        plot.setMouseEnabled(False, False)
        plot.hideButtons()
        plot.getPlotItem().setContentsMargins(4, 10, 14, 4)
        plot.setAccessibleName(self.windowTitle())
        cost = f"{tr('Cost')} ({currency_text(self._day.settings.currency)})"
        for side, title, form in (("left", cost, "{:,.0f}"), ("bottom", tr("On usual route"), "{:g}%")):
            axis = plot.getAxis(side)
            axis.setPen(palette.border)
            axis.setTextPen(palette.muted)
            axis.enableAutoSIPrefix(False)
            axis.setLabel(title, color=palette.muted)
            axis.setStyle(maxTickLevel=1, maxTextLevel=0)
            axis.tickStrings = lambda values, *_, form=form: list(map(form.format, values))
        pen = pyqtgraph.mkPen(palette.accent, width=2)
        self._curve = plot.plot(pen=pen, symbol="o", symbolSize=12, symbolPen=pen, symbolBrush=palette.surface)
        self._curve.sigPointsClicked.connect(
            lambda _, spots, *__: self.list.choose(min(each.index() for each in spots))
        )
        self._chosen = plot.plot(pen=None, symbol="o", symbolSize=16, symbolPen=None, symbolBrush=palette.accent)
        return plot

    def _show_progress(self, news: tuple[list[HabitPoint], float]) -> None:
        (points, done), currency = news, self._day.settings.currency
        amount = self.points[self.list.row].amount if self.points else None
        follows = amount is None or (self.list.row == len(self.points) - 1 and amount < self._day.settings.keep_usual)
        self.progress.setRange(0, 100)
        self.progress.setValue(round(100 * done))
        row = len(points) - 1 if follows else self.list.row
        self.list.clear()
        self.points = points
        for point in points:
            extra = money_text(point.cost - points[0].cost, currency, signed=True)
            QTreeWidgetItem(self.list, [money_text(point.amount, currency), f"{point.kept.share:.0%}", extra])
        shares, costs = [100 * point.kept.share for point in points], [point.cost for point in points]
        self._curve.setData(shares, costs, antialias=True)
        margin = max(0.15 * (max(costs) - min(costs)), 0.002 * max(costs), 2)
        self._plot.setRange(xRange=(min(shares) - 5, 103), yRange=(min(costs) - margin, max(costs) + margin), padding=0)
        self.list.choose(row)

    def _show_choice(self) -> None:
        self.accept_button.setEnabled(self.list.row >= 0 and not self._context.project.read_only)
        if self.list.row < 0:
            return
        point, free = self.points[self.list.row], self.points[0]
        self._chosen.setData([100 * point.kept.share], [point.cost], antialias=True)
        text = tr("That costs {amount} ({share}) more on this date than the cheapest plan found.").format(
            amount=money_text(point.cost - free.cost, self._day.settings.currency),
            share=f"{point.cost / free.cost - 1 if free.cost else 0:.1%}",
        )
        self.verdict.setText(f"{point.kept.text} {text}" if point.cost > free.cost else point.kept.text)
