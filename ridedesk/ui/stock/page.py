"""The Stock page: grids to type the morning's stock into, every stored row, and the bars."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QFrame, QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from ridedesk.language import QT_TR_NOOP, tr
from ridedesk.model.columns import STOCK
from ridedesk.model.formats import date_text
from ridedesk.model.records import Stock
from ridedesk.project.entry.stock import check_stock_rows
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.stock_notices import StockNotices
from ridedesk.ui.plan.views.stock_bars import StockBars
from ridedesk.ui.stock.grid import StockGrid
from ridedesk.ui.tables.page import TablePage
from ridedesk.ui.tables.sheet import TableSource
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.responsive import ElidedLabel

_BARS_PX = 250


class StockSheet(TableSource):
    """The rows for the chosen date, and those for each day."""

    table = STOCK
    icon = "stock"
    has_title = False
    count_texts = QT_TR_NOOP("{n} row"), QT_TR_NOOP("{n} rows")
    add_text = QT_TR_NOOP("Add stock")
    empty_title = QT_TR_NOOP("No stock for this date")
    empty_hint = QT_TR_NOOP("A product with no row at a depot has no limit there.")

    def records(self) -> Sequence[Stock]:
        return self.context.project.stock(self.context.date)

    def check(self, records: Sequence[Stock]) -> None:
        check_stock_rows(self.context.project, records)


class StockPage(QWidget):
    """While hidden, it puts off reloading until it is shown."""

    import_requested = Signal()
    paste_requested = Signal()

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self.context, self._notices = context, StockNotices(context)
        self.quantities, self.times = StockGrid(context, times=False), StockGrid(context, times=True)
        self.rows, self.bars = TablePage(StockSheet(context)), StockBars()
        self.tabs, self.dates, self.hint = QTabWidget(), QComboBox(), ElidedLabel()
        self.copy_last = action(self, "", self._notices.copy_last, icon="copy")
        self.menu_actions = [self.copy_last]
        self._lay_out()
        self.rows.import_requested.connect(self.import_requested)
        self.rows.paste_requested.connect(self.paste_requested)
        for grid in (self.quantities, self.times):
            grid.refused.connect(self._show_refusal)
        for signal in (context.changed, context.date_changed, self.dates.activated, self.tabs.currentChanged):
            signal.connect(self._reload)

    def showEvent(self, event: QShowEvent) -> None:
        self._reload()

    def shutdown(self) -> None:
        self.bars.shutdown()

    def _lay_out(self) -> None:
        self.dates.addItems(["", tr("Each day")])
        self.dates.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.dates.setAccessibleName(tr("Date"))
        top = QHBoxLayout()
        top.addWidget(theme.label(STOCK.title, "title"))
        top.addSpacing(16)
        top.addWidget(self.dates)
        top.addWidget(tool_button(self.copy_last))
        top.addStretch()
        self.tabs.addTab(self.quantities, tr("Quantity"))
        self.tabs.addTab(self.times, tr("Ready at"))
        self.tabs.addTab(self.rows, tr("As a list"))
        self._side = theme.styled(QFrame(), "card")
        self._side.setFixedWidth(_BARS_PX)
        side = QVBoxLayout(self._side)
        side.setContentsMargins(3, 6, 3, 3)
        side.addWidget(heading := theme.label(tr("Planned / in stock"), "muted"))
        heading.setContentsMargins(8, 0, 8, 0)
        side.addWidget(self.bars)
        middle = QHBoxLayout()
        middle.addWidget(self.tabs, 1)
        middle.addWidget(self._side)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 10, 16, 6)
        layout.addLayout(top)
        layout.addLayout(middle, 1)
        layout.addWidget(self.hint)
        self.setFocusProxy(self.quantities)

    def _show_refusal(self, why: str) -> None:
        if why:
            self.context.refused.emit(why)

    def _reload(self) -> None:
        if not self.isVisible():
            return
        context, shown = self.context, self.tabs.currentWidget()
        self.dates.setItemText(0, date_text(context.date, weekday=True))
        self.dates.setEnabled(shown is not self.rows)
        if isinstance(shown, StockGrid):
            shown.reload(each_day=self.dates.currentIndex() == 1)
        copy_text = self._notices.copy_text()
        self.copy_last.setText(copy_text or tr("Copy the last stock"))
        self.copy_last.setEnabled(bool(copy_text))
        self._side.setVisible(shown is not self.rows and bool(context.day.depot_stock.limits))
        schedule = context.revision.schedule if context.closed and context.revision else context.schedule
        self.bars.show_plan(context.day, context.plan, schedule, may_change=not context.revision)
        hints = {
            self.quantities: tr("Type 0 where a depot has none. Figures in grey italics are those for each day."),
            self.times: tr("A trip starts loading once all that it carries is ready."),
        }
        self.hint.setText(hints.get(shown, ""))  # type: ignore[call-overload]
