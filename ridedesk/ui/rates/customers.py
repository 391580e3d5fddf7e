"""Each customer's zone, which can be corrected, and a carrier's price for going there."""

from collections.abc import Sequence

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.rate_words import per_text
from ridedesk.model.rates import Per, Rate
from ridedesk.model.records import name_key
from ridedesk.planning.customer_prices import CustomerPrices
from ridedesk.planning.evaluation.price_text import rate_text
from ridedesk.project.change import Change
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.rates.saving import save_zone
from ridedesk.ui.tables.cell_grid import CellGrid, Texts
from ridedesk.ui.widgets.responsive import ElidedLabel

_FIELDS = ("customer", "address", "zone")
_ZONE = _FIELDS.index("zone")


class CustomerZones(QWidget):
    """The list of customers. A zone that comes from the address or the place is in grey italics."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self._all: Sequence[CustomerPrices] = ()
        self._shown: list[CustomerPrices] = []
        self.grid = CellGrid(self._write, text_columns=len(_FIELDS))
        self.grid.read_only = bool(context.project.read_only)
        self.only_unpriced = QCheckBox(tr("Only those with no price"))
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setFixedWidth(240)
        top = QHBoxLayout()
        top.addWidget(self.only_unpriced)
        top.addStretch()
        top.addWidget(self.search)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(top)
        layout.addWidget(self.grid, 1)
        layout.addWidget(
            ElidedLabel(tr("A zone in grey italics comes from the address or the place. Type to correct it."))
        )
        self.only_unpriced.toggled.connect(self._draw)
        self.search.textChanged.connect(self._draw)

    def show_customers(self, customers: Sequence[CustomerPrices], zones: Sequence[str]) -> None:
        self._all, self.grid.choices = customers, list(zones)
        self._draw()

    def _draw(self) -> None:
        words, grid = name_key(self.search.text()).split(), self.grid
        wanted = (each for each in self._all if each.is_unpriced or not self.only_unpriced.isChecked())
        self._shown = [each for each in wanted if all(word in _searched_text(each) for word in words)]
        titles = {column.field: column.title for column in ORDERS.columns}
        grid.set_headings([*(titles[field] for field in _FIELDS), *(self._all[0].rates if self._all else ())])
        grid.setRowCount(len(self._shown))
        for row, each in enumerate(self._shown):
            grid.set_cell(row, 0, each.order.customer, fixed=True)
            grid.set_cell(row, 1, each.order.address, fixed=True)
            grid.set_cell(row, _ZONE, each.order.zone, each.found_zone)
            for column, rate in enumerate(each.rates.values(), len(_FIELDS)):
                item = grid.set_cell(row, column, _price_text(rate) if rate else "", tr("no price"), fixed=True)
                if each.is_unpriced:
                    item.setForeground(QColor(theme.colours().danger))
        grid.fit_columns()

    def _write(self, texts: Texts) -> None:
        shown, orders = self._shown, self._context.project.orders(self._context.date)
        zones = {row: text for (row, column), text in texts.items() if column == _ZONE and row < len(shown)}

        def save(change: Change) -> None:
            for row, zone in zones.items():
                own = [order for order in orders if order.uid in shown[row].order_uids]
                save_zone(change, shown[row].customer, own, " ".join(zone.split()))

        if zones:
            self._context.change(tr("Edit zones"), save)


def _price_text(rate: Rate) -> str:
    return rate_text(rate.price) + f" {per_text(rate.per)}" * (rate.per != Per.TRIP)


def _searched_text(each: CustomerPrices) -> str:
    return name_key(" ".join((each.order.customer, each.order.address, each.order.zone or each.found_zone)))
