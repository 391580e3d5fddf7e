"""The lists of the closing dialog in which figures are typed: an order's lines, and the trucks."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import INVOICES, Column, Kind
from ridedesk.model.counts import Counted, CountKey
from ridedesk.model.tally import Tally, is_billed_by_km
from ridedesk.reports.papers.paper import ValueKind, value_text
from ridedesk.reports.papers.phrases import joined
from ridedesk.ui.appearance.theme import colours

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_MONEY = Counted.CASH, Counted.EXTRAS
_LEAST_FIGURE_PX = 76


def typed_number(text: str, title: str, *, is_money: bool = False) -> float | None:
    """The number in a cell, or None if it is empty. Raises `UserError` with the cause."""
    column = Column("km", title, title, Kind.MONEY if is_money else Kind.NUMBER, least=-1e9)
    return parse_cell(INVOICES, column, text)  # type: ignore[return-value]


class CountRow(QTreeWidgetItem):
    """A row in which each column of `keys` shows a figure of the tally, and those and the `texts` can be typed in."""

    def __init__(self, cells: Sequence[str], keys: Mapping[int, CountKey], texts: Sequence[int] = ()) -> None:
        super().__init__(list(cells))
        self.keys, self.texts = keys, texts
        self.setFlags(self.flags() | Qt.ItemFlag.ItemIsEditable)

    def is_editable(self, column: int) -> bool:
        return column in self.texts or (column in self.keys and self.keys[column].what is not Counted.CARRIED_ON)


class _TypedCells(QStyledItemDelegate):
    def createEditor(
        self, parent: QWidget, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QWidget:
        listing = self.parent()
        assert isinstance(listing, CountList)
        editable = listing.rows[index.row()].is_editable(index.column())
        return super().createEditor(parent, option, index) if editable else None  # type: ignore[return-value]


class CountList(QTreeWidget):
    """Shows figures of a tally, and enters those that are typed. Enter moves down, and a typed figure is coloured."""

    entered = Signal()
    refused = Signal(str)

    def __init__(self, tally: Tally, titles: Sequence[str], figures: Sequence[int]) -> None:
        super().__init__()
        self.tally, self._figures = tally, figures
        self.rows: Sequence[CountRow] = ()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setSelectionBehavior(QTreeWidget.SelectionBehavior.SelectItems)
        self.setStyleSheet("QTreeView::item { padding: 3px 0; }")
        self.setHeaderLabels(list(titles))
        self.setItemDelegate(_TypedCells(self))
        self.setEditTriggers(QTreeWidget.EditTrigger.AnyKeyPressed | QTreeWidget.EditTrigger.EditKeyPressed)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        for column in figures:
            self.headerItem().setTextAlignment(column, _RIGHT)
            self.setColumnWidth(column, max(_LEAST_FIGURE_PX, self.header().sectionSizeHint(column)))
        self.itemClicked.connect(self.editItem)
        self.itemChanged.connect(self._on_change)

    def set_rows(self, rows: Sequence[CountRow]) -> None:
        self.clear()
        self.rows = rows
        for row in rows:
            for column in self._figures:
                row.setTextAlignment(column, _RIGHT)
        self.addTopLevelItems(list(rows))
        self.refresh()

    def refresh(self) -> None:
        with QSignalBlocker(self):
            for row in self.rows:
                self.show_row(row)

    def show_row(self, row: CountRow) -> None:
        for column, key in row.keys.items():
            amount = self.tally.amount(key)
            if key.what is Counted.CARRIED_ON:
                state = Qt.CheckState.Checked if amount else Qt.CheckState.Unchecked
                row.setData(column, Qt.ItemDataRole.CheckStateRole, state if self.tally.may_carry_on(key) else None)
            else:
                text = value_text(amount, ValueKind.MONEY if key.what in _MONEY else ValueKind.AMOUNT)
                is_typed = self.tally.is_typed(key)
                row.setText(column, text if amount or is_typed or key.what not in _MONEY else "")
                row.setData(
                    column, Qt.ItemDataRole.BackgroundRole, QColor(colours().warning_fill) if is_typed else None
                )

    def take(self, row: CountRow, column: int) -> None:
        """Enter what was typed or ticked in a cell. Raises `UserError` if it cannot be."""
        if key := row.keys.get(column):
            if key.what is Counted.CARRIED_ON:
                amount: float | None = row.checkState(column) == Qt.CheckState.Checked
            else:
                amount = typed_number(row.text(column), self.headerItem().text(column), is_money=key.what in _MONEY)
            self.tally.enter(key, amount, self.tally.note(key))

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        below = self.indexBelow(self.currentIndex())
        if hint is QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below.siblingAtColumn(self.currentColumn()))

    def _on_change(self, row: CountRow, column: int) -> None:
        try:
            with QSignalBlocker(self):
                self.take(row, column)
        except UserError as error:
            self.refresh()
            self.refused.emit(f"{row.text(0)}: {error}")
        else:
            self.entered.emit()


class LineList(CountList):
    """One order's lines, on each truck that had them."""

    PRODUCT, TRUCK, LOADED, DELIVERED, RETURNED, CARRY_ON = range(6)

    def __init__(self, tally: Tally) -> None:
        titles = tr("Product"), tr("Truck"), tr("Loaded"), tr("Delivered"), tr("Returned"), tr("Carry the rest on")
        super().__init__(tally, titles, (self.LOADED, self.DELIVERED, self.RETURNED))
        self.setColumnWidth(self.PRODUCT, 260)
        self.setColumnWidth(self.TRUCK, 130)
        tip = tr("What came back to the depot. It is less than the rest if some was broken, and more with old goods.")
        self.headerItem().setToolTip(self.RETURNED, tip)

    def show_order(self, uid: int) -> None:
        lines = self.tally.lines.get(uid, ())
        counted = {
            self.DELIVERED: Counted.DELIVERED,
            self.RETURNED: Counted.RETURNED,
            self.CARRY_ON: Counted.CARRIED_ON,
        }
        rows = []
        for each in lines:
            name = (each.line.product or tr("Goods")) + (f" ({each.unit})" if each.unit else "")
            cells = name, each.route.label, value_text(each.loaded, ValueKind.AMOUNT)
            rows.append(CountRow(cells, {column: each.key(what) for column, what in counted.items()}))
        self.set_rows(rows)
        self.setColumnHidden(self.TRUCK, len({each.route.vehicle for each in lines}) < 2)


class TruckList(CountList):
    """Each truck's km and extras with its bill, the cash that it should hand in, and the packs that it did."""

    TRUCK, KM, EXTRAS, EXPECTED, CASH, PACKS = range(6)

    def __init__(self, tally: Tally) -> None:
        packs = [tr("Handed in: {pack}").format(pack=pack) for pack in tally.packs]
        titles = tr("Truck"), tr("km driven"), tr("Extras"), tr("Expected"), tr("Cash"), *packs, tr("Extras are for")
        self.note_column = len(titles) - 1
        super().__init__(tally, titles, range(self.KM, self.note_column))
        self.setColumnWidth(self.TRUCK, 200)
        for column in (self.EXPECTED, self.CASH):
            self.setColumnWidth(column, 96)
        self.headerItem().setToolTip(self.EXTRAS, tr("Tolls, waiting or a helper, as agreed. A deduction is negative."))
        rows = []
        for vehicle, route in tally.routes.items():
            keys = {self.EXTRAS: CountKey(Counted.EXTRAS, vehicle)}
            keys |= {self.KM: CountKey(Counted.KM, vehicle)} if is_billed_by_km(route) else {}
            for at, pack in enumerate(tally.packs, self.PACKS):
                keys[at] = CountKey(Counted.TRAYS_IN, vehicle, pack=pack)
            name = joined(route.title, route.driver.plate if route.driver else "", route.kind.carrier)
            rows.append(CountRow([name], keys, [self.note_column]))
        self.set_rows(rows)
        self.setColumnHidden(self.KM, not any(self.KM in row.keys for row in rows))
        self.setColumnHidden(self.CASH, not any(order.cash_to_collect for order in tally.orders.values()))

    def show_row(self, row: CountRow) -> None:
        super().show_row(row)
        extras = row.keys[self.EXTRAS]
        cash = sum(each.brought_satang for each in self.tally.cash(extras.vehicle))
        row.setText(self.EXPECTED, value_text(self.tally.expected_satang(extras.vehicle) / 100, ValueKind.MONEY))
        row.setText(self.CASH, value_text(cash / 100 or None, ValueKind.MONEY))
        row.setText(self.note_column, self.tally.note(extras))

    def take(self, row: CountRow, column: int) -> None:
        super().take(row, column)
        if column == self.note_column:
            extras = row.keys[self.EXTRAS]
            self.tally.enter(extras, self.tally.amount(extras), row.text(column).strip())
