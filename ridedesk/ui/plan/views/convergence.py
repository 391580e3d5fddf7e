"""The search as it goes: the best plan's cost and the population's mean, with each re-initialisation marked."""

import math

import pyqtgraph
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QStackedLayout, QVBoxLayout

from ridedesk.language import tr
from ridedesk.planning.search.options import Progress
from ridedesk.ui.appearance.theme import colours, label, styled
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.plan.views.row_painter import bold, small
from ridedesk.ui.widgets.responsive import ElidedLabel

_MAX_POINTS = 1000
_REDRAW_MS = 200


class Convergence(QFrame):
    """The Progress card: a live plot of cost against time, with a progress bar."""

    def __init__(self) -> None:
        super().__init__()
        styled(self, "card")
        self._reports: list[Progress] = []
        self._restarts: list[Progress] = []
        title = label(tr("Progress"))
        title.setFont(bold(self.font()))
        self.status = ElidedLabel()
        self.status.setFont(small(self.font()))
        self.status.setToolTip(tr("How long the search has run."))
        self.note = label(role="muted", wrap=True)
        self.note.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.bar = QProgressBar(textVisible=False, maximum=1000)
        self.bar.setFixedHeight(4)
        self.bar.hide()
        self._plot = self._make_plot()
        self._legend = self._make_legend()
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw.timeout.connect(IdleTimer(self, self._draw).ask)
        header = QHBoxLayout()
        header.addWidget(title)
        header.addStretch()
        header.addWidget(self.status)
        self._stack = QStackedLayout()
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 6, 10, 4)
        column.setSpacing(2)
        column.addLayout(header)
        column.addWidget(self.bar)
        column.addLayout(self._stack, 1)
        # Pages are added only now, because a stack with no parent would open its first page as a window.
        self._stack.addWidget(self.note)
        self._stack.addWidget(self._plot)
        column.addWidget(self._legend)
        self.clear()

    def clear(self, note: str = "") -> None:
        """Empty the plot, and show the note in its place."""
        self._reports, self._restarts = [], []
        self.note.setText(note or tr("The cost will fall here as Optimise finds better plans."))
        self.status.clear()
        self.bar.setValue(0)
        self._draw()

    @property
    def is_empty(self) -> bool:
        return not self._reports

    def add(self, progress: Progress) -> None:
        """Add a progress report. The plot is drawn again after a short delay."""
        self.bar.setValue(round(1000 * progress.done))
        if not (math.isfinite(progress.best_cost) and math.isfinite(progress.mean_cost)):
            return
        self.status.setText(tr("{seconds} s").format(seconds=f"{progress.seconds:.0f}"))
        if len(self._reports) >= _MAX_POINTS:
            del self._reports[1::2]
        self._reports.append(progress)
        if progress.reinitialised:
            self._restarts.append(progress)
        if not self._redraw.isActive():
            self._redraw.start()

    def _draw(self) -> None:
        has_line = len(self._reports) > 1
        self._stack.setCurrentWidget(self._plot if has_line else self.note)
        self._legend.setVisible(has_line)
        seconds = [report.seconds for report in self._reports]
        self.best.setData(seconds, [report.best_cost for report in self._reports])
        self.mean.setData(seconds, [report.mean_cost for report in self._reports])
        self.restarts.setData([r.seconds for r in self._restarts], [r.best_cost for r in self._restarts])
        # The first rough plans cost so much more that they would flatten the rest of the curve.
        if later := self._reports[len(self._reports) // 10 :]:
            costs = [cost for report in later for cost in (report.best_cost, report.mean_cost)]
            margin = max(0.12 * (max(costs) - min(costs)), 0.001 * max(costs), 0.01)
            self._plot.setYRange(min(costs) - margin, max(costs) + margin, padding=0)

    def _make_plot(self) -> pyqtgraph.PlotWidget:
        palette = colours()
        plot = pyqtgraph.PlotWidget(background=palette.surface, enableMenu=False)
        plot.setMouseEnabled(False, False)
        plot.hideButtons()
        plot.getPlotItem().setContentsMargins(0, 7, 6, 0)  # Room for the last number of each axis.
        plot.setMinimumSize(120, 50)
        plot.setAccessibleName(tr("Progress"))
        for side in ("left", "bottom"):
            axis = plot.getAxis(side)
            axis.setPen(palette.border)
            axis.setTextPen(palette.muted)
            axis.setStyle(tickFont=small(small(self.font())), maxTickLevel=1, maxTextLevel=1)
        plot.getAxis("left").tickStrings = _cost_ticks
        self.mean = plot.plot(pen=pyqtgraph.mkPen(palette.muted, width=1, style=Qt.PenStyle.DashLine), antialias=True)
        self.best = plot.plot(pen=pyqtgraph.mkPen(palette.accent, width=2), antialias=True)
        self.restarts = plot.plot(pen=None, symbol="t1", symbolSize=8, symbolPen=None, symbolBrush=palette.warning)
        return plot

    def _make_legend(self) -> QFrame:
        legend, palette = QFrame(), colours()
        row = QHBoxLayout(legend)
        row.setContentsMargins(0, 0, 0, 0)
        for mark, text, colour in (
            ("—", tr("Best"), palette.accent),
            ("- -", tr("Mean"), palette.muted),
            ("▲", tr("Re-initialised"), palette.warning),
        ):
            entry = ElidedLabel(f"{mark} {text}")
            entry.setFont(small(self.font()))
            entry.setStyleSheet(f"color: {colour};")
            row.addWidget(entry)
        row.addStretch()
        return legend


def _cost_ticks(values: list[float], scale: float, spacing: float) -> list[str]:
    decimals = max(0, math.ceil(-math.log10(spacing)))
    return [f"{value:,.{decimals}f}" for value in values]
