"""Each depot's stock against what a plan takes of it, as bars."""

import threading
from collections.abc import Sequence
from itertools import groupby

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Schedule
from ridedesk.model.stock import StockUse
from ridedesk.planning.evaluation.stock import StockLedger, unit_text
from ridedesk.planning.evaluation.violations import amount_text
from ridedesk.planning.pallets import PalletSaving, pallet_savings
from ridedesk.planning.search.optimise import engine_is_compiled
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task, TaskGroup

_BAR_PX, _GAP_PX = 5, 7
_MOST_SAVINGS = 2
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class StockBars(QScrollArea):
    """The bars, beneath what one more pallet would save. That is sought in the background, and only while in view."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.chart, self.savings = _Chart(), theme.label(role="good", wrap=True)
        self.savings.setTextFormat(Qt.TextFormat.PlainText)
        self._wanted: tuple[Day, Plan] | None = None
        self._tasks, self._is_sought = TaskGroup(), False
        self._stop = threading.Event()
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(8, 4, 8, 4)
        column.addWidget(self.savings)
        column.addWidget(self.chart)
        column.addStretch()
        self.setWidget(content)
        content.setAutoFillBackground(False)
        self.viewport().setAutoFillBackground(False)

    @property
    def busy(self) -> bool:
        return self._tasks.busy

    def show_plan(self, day: Day, plan: Plan | None, schedule: Schedule | None, *, may_change: bool) -> None:
        """Show this plan's bars. Savings are sought only for one that `may_change` and is up to date."""
        self.chart.show_uses(schedule.stock if schedule else StockLedger(day).uses)
        wanted = (day, plan) if plan and may_change and plan.basis == day.fingerprint else None
        if wanted != self._wanted or wanted is None:
            self._wanted, self._is_sought = wanted, False
            self.savings.hide()
            self._stop.set()
            self._seek()

    def showEvent(self, event: QShowEvent) -> None:
        self._seek()

    def shutdown(self) -> None:
        self._wanted = None
        self._tasks.shutdown()

    def _seek(self) -> None:
        if (
            (wanted := self._wanted)
            and self.isVisible()
            and not (self._is_sought or self.busy)
            and engine_is_compiled()
        ):
            self._is_sought = True
            task = Task(lambda task: pallet_savings(*wanted, task.stop), self)
            self._stop = task.stop
            task.succeeded.connect(self._show_savings)
            self._tasks.keep(task).start()

    def _show_savings(self, savings: list[PalletSaving]) -> None:
        if not (self._is_sought and self._wanted):
            self._seek()
            return
        currency = self._wanted[0].settings.currency
        self.savings.setText("\n".join(each.text(currency) for each in savings[:_MOST_SAVINGS]))
        self.savings.setVisible(bool(savings))


class _Chart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.uses: Sequence[StockUse] = ()

    def show_uses(self, uses: Sequence[StockUse]) -> None:
        self.uses = uses
        line_px = self.fontMetrics().height()
        depots = len({use.limit.depot for use in uses})
        self.setFixedHeight(depots * (line_px + _GAP_PX) + len(uses) * (line_px + _BAR_PX + _GAP_PX))
        self.setAccessibleDescription("; ".join(f"{use.limit.depot} {_name(use)} {_figures(use)}" for use in uses))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        line = QRectF(0, 0, self.width(), self.fontMetrics().height())
        bold = QFont(self.font())
        bold.setBold(True)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for depot, uses in groupby(self.uses, lambda use: use.limit.depot):
                line.translate(0, _GAP_PX)
                painter.setFont(bold)
                _draw_name(painter, line, depot)
                painter.setFont(self.font())
                line.translate(0, line.height())
                for use in uses:
                    _draw_use(painter, line, use)
                    line.translate(0, line.height() + _BAR_PX + _GAP_PX)


def _draw_name(painter: QPainter, line: QRectF, name: str) -> None:
    painter.setPen(QColor(theme.colours().text))
    painter.drawText(
        line, _LEFT, painter.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, int(line.width()))
    )


def _draw_use(painter: QPainter, line: QRectF, use: StockUse) -> None:
    """The name and figures on this line, and the bar beneath it. What is beyond the stock is red."""
    colours, figures = theme.colours(), _figures(use)
    _draw_name(painter, line.adjusted(0, 0, -painter.fontMetrics().horizontalAdvance(figures) - 8, 0), _name(use))
    painter.setPen(QColor(colours.danger if use.is_overdrawn else colours.muted))
    painter.drawText(line, _RIGHT, figures)
    painter.setPen(Qt.PenStyle.NoPen)
    whole = max(use.limit.amount, use.planned) or 1.0
    behind = colours.danger if use.is_overdrawn else colours.border
    for colour, share in ((behind, 1.0), (colours.accent, min(use.planned, use.limit.amount) / whole)):
        painter.setBrush(QColor(colour))
        painter.drawRoundedRect(QRectF(line.left(), line.bottom() + 2, share * line.width(), _BAR_PX), 2, 2)


def _name(use: StockUse) -> str:
    return use.limit.product or tr("All goods")


def _figures(use: StockUse) -> str:
    return f"{amount_text(use.planned)} / {amount_text(use.limit.amount)} {unit_text(use.limit)}".strip()
