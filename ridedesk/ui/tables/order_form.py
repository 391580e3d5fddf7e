"""The form for one order, with its product lines."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from ridedesk.language import tr
from ridedesk.model.columns import Column
from ridedesk.model.records import Order
from ridedesk.project.entry.goods import GOODS
from ridedesk.ui.appearance import theme
from ridedesk.ui.tables.form import RecordForm
from ridedesk.ui.tables.goods_cells import LINES, lines_cell
from ridedesk.ui.tables.lines_table import LinesTable
from ridedesk.ui.tables.order_sheet import OrderSheet
from ridedesk.ui.widgets.responsive import refit


class OrderForm(RecordForm):
    """Adds or edits one order. In a project that only uses weights, Weight kg stands in for the table of lines."""

    def __init__(
        self, parent: QWidget, sheet: OrderSheet, columns: Sequence[Column], records: Sequence[Order], title: str
    ) -> None:
        lines = records[0].lines if records else ()
        project = sheet.context.project
        volumes = any(kind.capacity_m3 for kind in project.fleet()) or any(line.volume_given for line in lines)
        names = sheet.product_names()
        self.table = LinesTable(lines, sheet.products, names, by_weight=sheet.by_weight, volumes=volumes)
        self._has_table = volumes or sheet.uses_products()
        self._weight = next(column for column in columns if column.field == "weight_kg")
        super().__init__(parent, sheet, [c for c in columns if c.field not in GOODS], records, title)
        self.table.resized.connect(lambda: refit(self))

    def _add_usual(self, grid: QGridLayout, columns: Sequence[Column], across: int) -> None:
        self._add_fields(grid, columns[:across], across)
        row = grid.rowCount()
        self._caption = theme.label(LINES.title)
        self._caption.setContentsMargins(0, 4, 0, 0)
        self._weight_only: list[QWidget] = []
        grid.addWidget(self._caption, row, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self.table, row, 1, 1, 3)
        if not self._has_table:
            add = theme.styled(QPushButton(theme.icon("add"), tr("List its products"), autoDefault=False), "flat")
            add.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            add.clicked.connect(self._show_table)
            self._weight_only = [*self._add_fields(grid, [self._weight], across), add]
            grid.addWidget(add, row + 1, 2, 1, 2, Qt.AlignmentFlag.AlignLeft)
            self._caption.hide()
            self.table.hide()
        self._add_fields(grid, columns[across:], across)

    def _show_table(self) -> None:
        if self._weight in self._altered:
            self.table.rows[0].boxes["weight_kg"].setText(self.fields[self._weight].text())
            self._altered.remove(self._weight)
        self._caption.show()
        self.table.show()
        self.table.setFocus()
        for widget in self._weight_only:
            widget.hide()
        refit(self)

    def _texts(self) -> dict[Column, str]:
        return super()._texts() | ({LINES: lines_cell(self.table.lines())} if self.table.altered else {})
