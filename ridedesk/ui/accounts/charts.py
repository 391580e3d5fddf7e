"""The Charts tab: cost, cost per kg and fill for each issued date."""

import datetime
import math
from collections.abc import Sequence

import pyqtgraph
from PySide6.QtWidgets import QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts
from ridedesk.model.formats import date_text, month_text
from ridedesk.reports.papers.phrases import with_currency
from ridedesk.ui.appearance.theme import colours, label
from ridedesk.ui.plan.views.row_painter import bold, small

_AXIS_PX = 64
_MOST_TICKS = 7
_LEAST_DAYS = 10  # Across the chart, so that a lone bar does not fill it.
_MOST_DOTS = 62


class Chart(QWidget):
    """One figure by date, from zero upwards, as bars or as a line."""

    def __init__(self, suffix: str = "", *, bars: bool = False) -> None:
        super().__init__()
        palette = colours()
        self.title = label()
        self.title.setFont(bold(self.font()))
        self._bars = bars
        self._plot = pyqtgraph.PlotWidget(background=palette.surface, enableMenu=False)
        self._plot.setMouseEnabled(False, False)
        self._plot.hideButtons()
        self._plot.showGrid(y=True, alpha=0.4)
        self._plot.setMinimumHeight(24)
        self._plot.getPlotItem().setContentsMargins(0, 6, 12, 2)
        for side in ("left", "bottom"):
            axis = self._plot.getAxis(side)
            axis.setPen(palette.border)
            axis.setTextPen(palette.muted)
            axis.setStyle(tickFont=small(self.font()), maxTickLevel=0, maxTextLevel=0)
        self._plot.getAxis("left").setWidth(_AXIS_PX)
        self._plot.getAxis("left").tickStrings = lambda values, _scale, spacing: _numbers(values, spacing, suffix)
        self.points: list[tuple[datetime.date, float]] = []
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.title)
        column.addWidget(self._plot, 1)

    def draw(self, title: str, accounts: Accounts, values: Sequence[float | None]) -> None:
        """Draw a value for each of the accounts' days. None leaves a day out."""
        self.points = [(day.date, value) for day, value in zip(accounts.days, values, strict=True) if value is not None]
        self.title.setText(title)
        self._plot.setAccessibleName(title)
        self._plot.clear()
        self.setVisible(bool(self.points))
        if not self.points:
            return
        accent, first, last = colours().accent, accounts.days[0].date, accounts.days[-1].date
        xs, ys = [date.toordinal() for date, _ in self.points], [value for _, value in self.points]
        if self._bars:
            self._plot.addItem(
                pyqtgraph.BarGraphItem(x=xs, height=ys, width=0.7, brush=accent, pen=pyqtgraph.mkPen(None))
            )
        else:
            dots = {"symbol": "o", "symbolSize": 6, "symbolBrush": accent, "symbolPen": None}
            pen = pyqtgraph.mkPen(accent, width=2)
            self._plot.plot(xs, ys, pen=pen, antialias=True, **dots if len(xs) <= _MOST_DOTS else {})
        spare = max(1, (_LEAST_DAYS - (last - first).days) / 2)
        self._plot.setXRange(first.toordinal() - spare, last.toordinal() + spare, padding=0.02)
        self._plot.setYRange(0, 1.15 * max(ys) or 1, padding=0)
        self._plot.getAxis("bottom").setTicks([_date_ticks(first, last)])


class ChartsTab(QWidget):
    """The three charts, one above another."""

    def __init__(self) -> None:
        super().__init__()
        self.cost, self.cost_per_kg, self.fill = Chart(bars=True), Chart(), Chart("%")
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        for chart in (self.cost, self.cost_per_kg, self.fill):
            column.addWidget(chart, 1)

    def show_accounts(self, accounts: Accounts) -> None:
        days, currency = accounts.days, accounts.currency
        self.cost.draw(with_currency(tr("Cost"), currency), accounts, [day.cost_satang / 100 for day in days])
        self.cost_per_kg.draw(with_currency(tr("Cost per kg"), currency), accounts, [day.cost_per_kg for day in days])
        self.fill.draw(tr("How full"), accounts, [100 * day.fill or None for day in days])


def _numbers(values: Sequence[float], spacing: float, suffix: str) -> list[str]:
    decimals = max(0, math.ceil(-math.log10(spacing)))
    return [f"{value:,.{decimals}f}{suffix}" for value in values]


def _date_ticks(first: datetime.date, last: datetime.date) -> list[tuple[int, str]]:
    """Name a few evenly spaced dates, or months where the span is long."""
    dates = [first + datetime.timedelta(days) for days in range((last - first).days + 1)]
    months = [date for date in dates if date.day == 1]
    named, text = (months, month_text) if len(months) > 3 else (dates, date_text)
    return [(date.toordinal(), text(date)) for date in named[:: math.ceil(len(named) / _MOST_TICKS)]]
