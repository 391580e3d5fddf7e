"""The dialog for each route's driver, phone and number plate."""

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QComboBox,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ridedesk.dispatch.drivers import EarlierDrivers, set_drivers
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.dispatch import Driver
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import name_key
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.clipboard import Block, pass_on_ranges, pasted_range
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.responsive import fit_to_screen

Index = QModelIndex | QPersistentModelIndex

CARRIER, TRUCK, NAME, PHONE, PLATE = range(5)
_TYPED = NAME, PHONE, PLATE


class DriversDialog(FormDialog):
    """A row for each route of the working plan. It opens on the row of `vehicle`, if given."""

    def __init__(self, parent: QWidget, context: ProjectContext, vehicle: Vehicle | None) -> None:
        super().__init__(parent, tr("Drivers for {date}").format(date=date_text(context.date)), tr("Save"))
        assert context.schedule is not None
        self._context, self._earlier = context, EarlierDrivers(context.project, context.date)
        self._routes = sorted(context.schedule.routes, key=lambda route: (name_key(route.kind.carrier), route.vehicle))
        self.table = QTableWidget(len(self._routes), 5)
        self._headings = [tr("Carrier"), tr("Truck"), tr("Driver"), tr("Phone"), tr("Number plate")]
        self.table.setHorizontalHeaderLabels(self._headings)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        self.table.setWordWrap(False)
        self.table.setEditTriggers(QTableWidget.EditTrigger.AllEditTriggers)
        self.table.setItemDelegate(_DriverDelegate(self))
        self.table.setItemDelegateForColumn(NAME, _NameDelegate(self))
        self.table.addAction(action(self, tr("Paste"), self.paste, QKeySequence.StandardKey.Paste, "paste"))
        for row, route in enumerate(self._routes):
            for column, text in ((CARRIER, route.kind.carrier), (TRUCK, route.label)):
                self.table.setItem(row, column, item := QTableWidgetItem(text))
                item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            if route.driver:
                self._show(row, route.driver)
        self.as_before = QPushButton(tr("Fill empty rows as last time"), autoDefault=False)
        self.as_before.setEnabled(any(map(self._earlier.last_on, self._routes)))
        self.as_before.clicked.connect(self._fill_as_before)
        self.footer.insertWidget(0, self.as_before)
        self.accept_button.setDefault(False)  # Enter ends a cell.
        self.accept_button.setAutoDefault(False)
        self.body.addWidget(label(tr("Type a name, or choose one of the carrier's earlier drivers."), "muted"))
        self.body.addWidget(self.table, 1)
        self.resize(fit_to_screen(self, QSize(780, 480)))
        self.table.setFocus()
        self.table.setCurrentCell(next((n for n, r in enumerate(self._routes) if r.vehicle == vehicle), 0), NAME)

    def offered(self, row: int) -> list[Driver]:
        return self._earlier.offered(self._routes[row])

    def set_name(self, row: int, name: str) -> None:
        """Put a name in the row. An earlier driver's brings their phone and plate with it."""
        if name != self._text(row, NAME):
            known = next((each for each in self.offered(row) if name_key(each.name) == name_key(name)), None)
            self.table.setItem(row, NAME, QTableWidgetItem(name))
            if known:
                self._show(row, known)

    def paste(self) -> None:
        """Fill rows and columns from the clipboard, or else say why its cells do not fit."""
        block = [[" ".join(text.split()) for text in texts] for texts in pasted_range()]
        if block[1:] and name_key(self._headings[NAME]) in map(name_key, block[0]):
            del block[0]
        try:
            cells = self._cells_for(block)
        except UserError as error:
            self.show_problem(tr("Nothing was pasted. {cause}").format(cause=error))
            return
        self.error_label.hide()
        for (row, column), text in cells.items():
            if column == NAME:
                self.set_name(row, text)
            else:
                self.table.setItem(row, column, QTableWidgetItem(text))

    def accept(self) -> None:
        self.accept_button.setFocus()  # Stores a cell that is being typed in.
        context = self._context
        drivers = [
            Driver(context.date, route.vehicle.type_uid, route.vehicle.number, route.kind.carrier, name, phone, plate)
            for row, route in enumerate(self._routes)
            for name, phone, plate in [[self._text(row, column) for column in _TYPED]]
        ]
        if context.change(
            tr("Set the drivers"), lambda change: set_drivers(context.project, change, context.date, drivers)
        ):
            super().accept()

    def _cells_for(self, block: Block) -> dict[tuple[int, int], str]:
        """The texts by row and column. Rows that name their trucks go to those, and others from the cursor."""
        row_of = {name_key(route.label): row for row, route in enumerate(self._routes)}
        named = next((at for texts in block for at, text in enumerate(texts[:NAME]) if name_key(text) in row_of), None)
        left = max(self.table.currentColumn(), NAME) if named is None else NAME
        cells: dict[tuple[int, int], str] = {}
        for row, texts in enumerate(block, max(self.table.currentRow(), 0)):
            if named is not None and any(texts):
                truck = "".join(texts[named : named + 1])
                if name_key(truck) not in row_of:
                    raise UserError(tr("“{truck}” has no route on this date.").format(truck=truck))
                cells |= {(row_of[name_key(truck)], at): text for at, text in enumerate(texts[named + 1 :], left)}
            elif named is None:
                cells |= {(row, at): text for at, text in enumerate(texts, left)}
        inside = {(row, at): text for (row, at), text in cells.items() if row < len(self._routes) and at <= PLATE}
        if any(text for cell, text in cells.items() if cell not in inside):
            raise UserError(
                tr("The copied range has more rows or columns than there are from here to the table's edge.")
            )
        return inside

    def _fill_as_before(self) -> None:
        """Give each empty row its truck's last driver, unless that driver already has a truck on this date."""
        busy = {
            (name_key(route.kind.carrier), name_key(self._text(row, NAME))) for row, route in enumerate(self._routes)
        }
        for row, route in enumerate(self._routes):
            if (driver := self._earlier.last_on(route)) and not any(self._text(row, column) for column in _TYPED):
                who = name_key(route.kind.carrier), name_key(driver.name)
                if not driver.name or who not in busy:
                    busy.add(who)
                    self._show(row, driver)

    def _show(self, row: int, driver: Driver) -> None:
        for column, text in zip(_TYPED, (driver.name, driver.phone, driver.plate), strict=True):
            self.table.setItem(row, column, QTableWidgetItem(text))

    def _text(self, row: int, column: int) -> str:
        item = self.table.item(row, column)
        return " ".join(item.text().split()) if item else ""


class _DriverDelegate(QStyledItemDelegate):
    """Edits a cell, and hands a range that is pasted into it to the dialog."""

    def __init__(self, dialog: DriversDialog) -> None:
        super().__init__(dialog)
        self._dialog = dialog

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        box = QLineEdit(parent)
        pass_on_ranges(box, lambda: self._paste_range(box))
        return box

    def _paste_range(self, editor: QWidget) -> None:
        self.closeEditor.emit(editor, self.EndEditHint.RevertModelCache)
        self._dialog.paste()


class _NameDelegate(_DriverDelegate):
    """Edits a driver's name in a box that lists the carrier's earlier drivers."""

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        box = QComboBox(parent, editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        box.setLineEdit(line := QLineEdit())
        pass_on_ranges(line, lambda: self._paste_range(box))
        box.addItems([driver.name for driver in self._dialog.offered(index.row())])
        box.activated.connect(lambda: self.commitData.emit(box))
        return box

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        assert isinstance(editor, QComboBox)
        editor.setCurrentIndex(-1)
        editor.setEditText(index.data() or "")

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QComboBox)
        self._dialog.set_name(index.row(), " ".join(editor.currentText().split()))
