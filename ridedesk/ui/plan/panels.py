"""The cards of the plan page that hold more than one widget."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ridedesk.dispatch.carrying import next_receiving_date
from ridedesk.language import plural, tr
from ridedesk.model.day import Day
from ridedesk.model.formats import date_text
from ridedesk.planning.editing.orders import carry_date
from ridedesk.ui.appearance.theme import colours, icon, label, styled
from ridedesk.ui.plan.editing.actions import EditActions
from ridedesk.ui.plan.view_model import PlanViewModel
from ridedesk.ui.plan.views.route_list import RouteList
from ridedesk.ui.plan.views.side_lists import IdleList, SideTabs, UnservedList
from ridedesk.ui.plan.views.stock_bars import StockBars
from ridedesk.ui.widgets.actions import tool_button
from ridedesk.ui.widgets.line_edit import SearchBox
from ridedesk.ui.widgets.responsive import ButtonRow


class Card(QFrame):
    """A framed panel that holds its widgets in a column."""

    def __init__(self, *contents: QWidget) -> None:
        super().__init__()
        styled(self, "card")
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(3, 3, 3, 3)
        self.column.setSpacing(2)
        for widget in contents:
            self.column.addWidget(widget)


class NextStep(QWidget):
    """Says what to do next, with a button that does it. It is shown in place of an empty route list."""

    def __init__(self, import_orders: QAction, set_up: QAction, optimise: QAction, as_listed: QAction) -> None:
        super().__init__()
        self._import, self._set_up, self._optimise = import_orders, set_up, optimise
        self._command = optimise
        self._icon, self.title, self.advice = (
            label(),
            label(role="heading", wrap=True),
            label(role="muted", wrap=True),
        )
        self.button = styled(QPushButton(), "primary")
        self.button.clicked.connect(lambda: self._command.trigger())
        self._as_listed, self.listed_button = as_listed, QPushButton(as_listed.text())
        self.listed_button.setToolTip(as_listed.toolTip())
        self.listed_button.clicked.connect(as_listed.trigger)
        column = QVBoxLayout(self)
        column.setContentsMargins(24, 0, 24, 30)
        column.setSpacing(10)
        column.addStretch()
        for text in (self._icon, self.title, self.advice):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(text)
        for button in (self.button, self.listed_button):
            column.addWidget(button, alignment=Qt.AlignmentFlag.AlignHCenter)
        column.addStretch()

    def show_for(self, day: Day, running: bool) -> None:
        icon_name, self._command = "import", self._import
        if not day.orders:
            title = tr("No orders for {date}").format(date=date_text(day.date))
            advice = tr("Import the order list from Excel, type it in on the Orders page, or choose another date.")
        elif not day.type_by_uid:
            title = tr("No trucks yet") if day.depots else tr("No depots or trucks yet")
            advice = tr("Say where the depot is and which trucks you hire, or import them from Excel.")
            icon_name, self._command = "fleet", self._set_up
        else:
            icon_name, self._command = "plan", self._optimise
            title = plural(len(day.orders), tr("{n} order to plan"), tr("{n} orders to plan"))
            advice = tr("Looking for a first plan…") if running else tr("Optimise chooses the trucks and their routes.")
        self._icon.setPixmap(icon(icon_name, colours().muted).pixmap(40))
        self.title.setText(title)
        self.advice.setText(advice)
        self.button.setText(self._command.text())
        self.button.setEnabled(self._command.isEnabled())
        self.listed_button.setVisible(self._as_listed.isEnabled())


class RoutesCard(Card):
    """The route list with its search box and edit buttons, or `NextStep` while there are no routes."""

    def __init__(
        self, view_model: PlanViewModel, commands: EditActions, fill_menu: Callable[[QMenu], None], next_step: NextStep
    ) -> None:
        self.pages = QStackedWidget()
        super().__init__(self.pages)
        self._view_model = view_model
        self.list = RouteList(view_model)
        self.search = SearchBox(tr("Find a customer or truck"))
        self.search.textChanged.connect(self.list.search)
        self.search.returnPressed.connect(self.list.select_first_match)
        self.grouping = QComboBox()
        self.grouping.addItems([tr("By depot"), tr("By carrier")])
        self.grouping.currentIndexChanged.connect(lambda index: self.list.group_by_carrier(index == 1))
        header = QHBoxLayout()
        header.setContentsMargins(5, 5, 5, 0)
        header.addWidget(self.search, 1)
        header.addWidget(self.grouping)
        listing = QWidget()
        column = QVBoxLayout(listing)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(header)
        column.addWidget(self.list, 1)
        column.addLayout(self._buttons(commands, fill_menu))
        self.pages.addWidget(next_step)
        self.pages.addWidget(listing)
        view_model.shown.connect(lambda: self.pages.setCurrentIndex(bool(view_model.routes)))
        view_model.selected.connect(self._unhide_selection)

    def _buttons(self, commands: EditActions, fill_menu: Callable[[QMenu], None]) -> QHBoxLayout:
        row = QHBoxLayout()
        buttons = [tool_button(command) for command in (commands.best_place, commands.pin, commands.lock)]
        for button in buttons:
            button.setIconSize(QSize(16, 16))
        row.addWidget(ButtonRow(buttons), 1)
        more = styled(QPushButton(tr("More")), "flat")
        menu = QMenu(more)
        menu.aboutToShow.connect(lambda: fill_menu(menu))
        more.setMenu(menu)
        more.setStyleSheet("padding: 4px 8px;")
        for signal in (self._view_model.shown, self._view_model.selected):
            signal.connect(lambda: more.setEnabled(self._view_model.selection is not None))
        row.addWidget(more)
        return row

    def _unhide_selection(self, source: object) -> None:
        """Clear the search if it hides the selected route."""
        if self._view_model.route and self.list.row_of(self._view_model.selection) is None:
            self.search.clear()


class SideCard(Card):
    """The tabs beside the map: unserved orders, idle trucks and, on a day that has any, stock."""

    def __init__(self, view_model: PlanViewModel, commands: EditActions) -> None:
        self.tabs, pages = SideTabs(), QStackedWidget()
        super().__init__(self.tabs, pages)
        self._view_model, self._commands = view_model, commands
        self.unserved, self.idle = UnservedList(view_model), IdleList(view_model)
        self.stock = StockBars()
        self.carry = QPushButton()
        self.carry.clicked.connect(commands.carry.trigger)
        self.locate = QPushButton(commands.locate.text())
        self.locate.clicked.connect(commands.locate.trigger)
        first = QWidget()
        column = QVBoxLayout(first)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        for widget in (self.unserved, self.locate, self.carry):
            column.addWidget(widget)
        for page in (first, self.idle, self.stock):
            pages.addWidget(page)
            self.tabs.addTab("")
        self.tabs.setTabIcon(2, icon("stock"))  # Its name would cut the others short.
        self.tabs.setTabToolTip(2, tr("Stock"))
        self.tabs.setAccessibleTabName(2, tr("Stock"))
        self.tabs.setTabVisible(2, False)
        self.tabs.setDrawBase(False)
        self.tabs.setUsesScrollButtons(False)
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self.tabs.currentChanged.connect(pages.setCurrentIndex)
        self.tabs.setCurrentIndex(1)
        self._unserved_count = 0
        view_model.shown.connect(self._show)
        view_model.selected.connect(self._follow_selection)

    def _show(self) -> None:
        """Update the tabs.

        Switch to the unserved when their number grows, and to the idle trucks when it falls to 0.
        """
        view_model, count = self._view_model, len(self._view_model.unserved)
        title = tr("Unserved ({count})") if view_model.schedule else tr("Cannot serve ({count})")
        self.tabs.setTabText(0, title.format(count=f"{count:,}"))
        has_stock = bool(view_model.day.depot_stock.limits)
        idle = tr("Idle ({count})") if has_stock else tr("Idle trucks ({count})")  # Three tabs leave little room.
        self.tabs.setTabText(1, idle.format(count=f"{sum(map(len, self.idle.idle)):,}"))
        if count > self._unserved_count or (count == 0 and self._unserved_count != 0):
            self.tabs.setCurrentIndex(0 if count else 1)
        self._unserved_count = count
        self.tabs.setTabVisible(2, has_stock)
        may_change = view_model.editable and not view_model.departed
        self.stock.show_plan(view_model.day, view_model.plan, view_model.schedule, may_change=may_change)
        self._update_carry_button()
        self._update_locate_button()

    def _update_carry_button(self) -> None:
        """Name the date that the orders would go to, unless their customers' Delivery days send them to several."""
        view_model, to = self._view_model, carry_date(self._view_model.day.date)
        orders = (left.order for left in view_model.unserved if left.order.uid not in view_model.undelivered)
        first, *others = {next_receiving_date(order, to, view_model.closed_dates) for order in orders} or {to}
        to_one = tr("Carry all to {date}").format(date=date_text(first))
        self.carry.setText(tr("Carry all to later dates") if others else to_one)
        self.carry.setToolTip(tr("Each order goes to its customer's next delivery day.") if others else "")
        self.carry.setVisible(self._commands.carry.isEnabled())

    def _follow_selection(self) -> None:
        if self.unserved.currentRow() >= 0:
            self.tabs.setCurrentIndex(0)
        self._update_locate_button()

    def _update_locate_button(self) -> None:
        row = self.unserved.currentRow()
        unlocated = row >= 0 and self._view_model.unserved[row].order.place is None
        self.locate.setVisible(unlocated and self._commands.locate.isEnabled())
