"""The order form's small table of product lines."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import cast

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QToolButton, QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text, parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.products import ProductList
from ridedesk.model.records import KILOGRAMS, OrderLine
from ridedesk.project.entry.goods import has_given_weight, line_warnings
from ridedesk.reports.papers.amounts import amount_text
from ridedesk.ui.appearance import theme
from ridedesk.ui.tables.clipboard import pass_on_ranges, pasted_range
from ridedesk.ui.tables.goods_cells import QUANTITY, parse_quantity
from ridedesk.ui.widgets.dialogs import FieldError
from ridedesk.ui.widgets.line_edit import LineEdit

_COLUMNS = {column.field: column for column in ORDERS.columns} | {"quantity": QUANTITY}
_ENTER_KEYS = Qt.Key.Key_Return, Qt.Key.Key_Enter
_WIDTHS_PX = {"product": 180, "quantity": 80, "unit": 80, "weight_kg": 150, "volume_m3": 150}


class LineRow:
    """The boxes of one line, by field. Those for a weight or volume are empty unless it is given."""

    def __init__(self, line: OrderLine, names: Sequence[str], fields: Sequence[str]) -> None:
        self._line = line
        self.boxes = {field: LineEdit() for field in fields}
        self.chooser = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.chooser.setLineEdit(self.boxes["product"])
        self.chooser.addItems(names)
        self.chooser.setCurrentIndex(-1)
        self.widgets: list[QWidget] = [self.chooser, *list(self.boxes.values())[1:]]
        self.remove = QToolButton(autoRaise=True)
        self.remove.setIcon(theme.icon("close", theme.colours().muted))
        self.remove.setToolTip(tr("Remove this line"))
        self.remove.setAccessibleName(self.remove.toolTip())
        self.remove.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        from_products = {"weight_kg": not has_given_weight(line), "volume_m3": not line.volume_given}
        for (field, box), widget in zip(self.boxes.items(), self.widgets, strict=True):
            value = getattr(line, field)
            box.setText(cell_text(_COLUMNS[field], value) if value and not from_products.get(field) else "")
            box.setCursorPosition(0)
            widget.setAccessibleName(_COLUMNS[field].title)
            widget.setFixedWidth(_WIDTHS_PX[field])

    @property
    def is_empty(self) -> bool:
        return not any(box.text().strip() for box in self.boxes.values())

    def read(self, products: ProductList) -> OrderLine:
        """The line as typed. Raises `FieldError` for a box that cannot be read."""
        line = self._line
        for field, box in self.boxes.items():
            try:
                line = self._with(line, field, box.text().strip())
            except UserError as error:
                raise FieldError(f"{_COLUMNS[field].title}: {error}", box) from error
        earlier, named = products.find(self._line.product), products.find(line.product)
        if earlier and named and earlier != named and line.unit == earlier.unit and not self.boxes["unit"].isModified():
            self.boxes["unit"].clear()  # It came from the earlier product.
            return line._replace(unit="")
        return line

    def show_measured(self, line: OrderLine) -> None:
        """Show in the empty boxes what the line takes from Products."""
        self.boxes["unit"].setPlaceholderText(line.unit)
        for field in self.boxes.keys() & {"weight_kg", "volume_m3"}:
            amount, own = getattr(line, field), field == "weight_kg" and line.unit == KILOGRAMS
            text = "{amount}" if own else tr("{amount} from Products")
            self.boxes[field].setPlaceholderText(text.format(amount=cell_text(QUANTITY, amount)) if amount else "")

    def _with(self, line: OrderLine, field: str, text: str) -> OrderLine:
        match field:
            case "product":
                return line._replace(product=text)
            case "quantity":
                quantity, unit = parse_quantity(text)
                return line._replace(quantity=quantity, unit=unit)
            case "unit":
                return line._replace(unit=line.unit or text)
        amount = cast(float, parse_cell(ORDERS, _COLUMNS[field], text))
        if field == "weight_kg":
            return line._replace(weight_kg=amount, weight_given=bool(text))
        return line._replace(volume_m3=amount, volume_given=bool(text))


class LinesTable(QWidget):
    """A row for each line, then a blank one, with their total and what is wrong with them.

    Enter goes to the next box that needs typing. In the blank row, it is left to the form.
    """

    resized = Signal()

    def __init__(
        self, lines: Sequence[OrderLine], products: ProductList, names: Sequence[str], *, by_weight: bool, volumes: bool
    ) -> None:
        super().__init__()
        self._products, self._names, self._by_weight = products, names, by_weight
        self._fields = [field for field in _WIDTHS_PX if volumes or field != "volume_m3"]
        self.rows: list[LineRow] = []
        self.altered = False
        self.total, self.warnings = theme.label(role="muted"), theme.label(role="warning", wrap=True)
        self._grid = QGridLayout()
        self._grid.setSpacing(4)
        self._grid.setColumnStretch(len(self._fields) + 1, 1)
        for number, field in enumerate(self._fields):
            self._grid.addWidget(theme.label(_COLUMNS[field].title, "muted"), 0, number)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 4)
        layout.addLayout(self._grid)
        layout.addWidget(self.total)
        layout.addWidget(self.warnings)
        for line in lines:
            self._add_row(line)
        self._refresh()
        self.setFocusProxy(self.rows[0].chooser)

    def lines(self) -> tuple[OrderLine, ...]:
        """The lines as typed, measured. Raises `FieldError` for a box that cannot be read."""
        return self._products.measure(row.read(self._products) for row in self.rows if not row.is_empty)

    def eventFilter(self, widget: QObject, event: QEvent) -> bool:
        """Take Enter before the box does, which would spend it on accepting a completion."""
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _ENTER_KEYS):
            return False
        row = next(row for row in self.rows if widget in row.widgets)
        if row.is_empty:
            return False
        later = list(row.boxes.items())[row.widgets.index(cast(QWidget, widget)) + 1 :]
        unknown = (box for field, box in later if field == "quantity" or not (box.text() or box.placeholderText()))
        box = next(unknown, self.rows[self.rows.index(row) + 1].boxes["product"])
        box.setFocus()
        box.selectAll()
        return True

    def _add_row(self, line: OrderLine) -> None:
        row, at = LineRow(line, self._names, self._fields), self._grid.rowCount()
        row.remove.clicked.connect(partial(self._remove, row))
        for number, widget in enumerate([*row.widgets, row.remove]):
            self._grid.addWidget(widget, at, number)
            widget.installEventFilter(self)
            widget.show()
        for number, box in enumerate(row.boxes.values()):
            box.textChanged.connect(self._on_altered)
            pass_on_ranges(box, partial(self._paste, row, number))
        for first, second in pairwise([*(self.rows[-1].widgets[-1:] if self.rows else ()), *row.widgets]):
            QWidget.setTabOrder(first, second)
        self.rows.append(row)

    def _remove(self, row: LineRow) -> None:
        self.rows[self.rows.index(row) + 1].chooser.setFocus()
        self.rows.remove(row)
        for widget in (*row.widgets, row.remove):
            widget.hide()
        self._on_altered()
        self.resized.emit()

    def _paste(self, first: LineRow, left: int) -> None:
        for at, texts in enumerate(filter(any, pasted_range()), self.rows.index(first)):
            boxes = list(self.rows[min(at, len(self.rows) - 1)].boxes.values())
            for box, text in zip(boxes[left:], texts, strict=False):
                box.setText(text.strip())

    def _on_altered(self) -> None:
        self.altered = True
        before = len(self.rows), self.warnings.text()
        self._refresh()
        if (len(self.rows), self.warnings.text()) != before:
            self.resized.emit()

    def _refresh(self) -> None:
        if not self.rows or not self.rows[-1].is_empty:
            self._add_row(OrderLine())
        for row in self.rows:
            row.remove.setEnabled(row is not self.rows[-1])
        with suppress(FieldError):  # It may be half typed, and is refused on saving.
            lines = self.lines()
            measured = iter(lines)
            for row in self.rows:
                row.show_measured(OrderLine() if row.is_empty else next(measured))
            self.total.setText(f"{tr('Total')}: {amount_text(lines) or 0}")
            warnings = line_warnings(lines, self._products, by_weight=self._by_weight)
            self.warnings.setText("\n".join(dict.fromkeys(text for _, text in warnings)))
        self.warnings.setVisible(bool(self.warnings.text()))
