"""The grid of ready-made trucks that a new project chooses from."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text, parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, Column, Kind
from ridedesk.model.load import shared_unit
from ridedesk.model.records import Order, VehicleType
from ridedesk.planning.starter_fleet import asked_fields, counted_only_in_units, suggested_fleet
from ridedesk.project.entry.rows import new_record
from ridedesk.ui.appearance import theme
from ridedesk.ui.tables.clipboard import pass_on_ranges, pasted_range
from ridedesk.ui.widgets.dialogs import FieldError

_TEXT_PX, _NUMBER_PX = 130, 96


class TruckGrid(QWidget):
    """A row for each type of truck, with a tick and a box for each field that matters for these orders."""

    refused = Signal(str)  # Why a paste was not made.

    def __init__(self, orders: Sequence[Order]) -> None:
        super().__init__()
        self._needs_units = counted_only_in_units(orders)
        self._unit = shared_unit(orders)
        self.ticks: list[QCheckBox] = []
        self.rows: list[dict[Column, QLineEdit]] = []
        asked = asked_fields(orders)
        self._columns = [column for column in FLEET.columns if column.field in asked]
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(4)
        for number, column in enumerate(self._columns, 1):
            is_named = column.field == "capacity_units" and self._unit
            title = tr("Capacity ({unit})").format(unit=self._unit) if is_named else column.title
            self._grid.addWidget(theme.label(title, "muted", wrap=True), 0, number, Qt.AlignmentFlag.AlignBottom)
            self._grid.setColumnStretch(number, 1)
        for kind in suggested_fleet(orders):
            self._add_row(kind)

    def fleet(self) -> list[VehicleType]:
        """The ticked types, with no depot yet. Raises `FieldError` for a box that cannot be used."""
        kinds = [self._read(row) for tick, row in zip(self.ticks, self.rows, strict=True) if tick.isChecked()]
        if not any(kind.count for kind in kinds):
            raise FieldError(tr("Tick at least one type of truck, and say how many you can hire."), self.ticks[0])
        return [kind for kind in kinds if kind.count]

    def _add_row(self, kind: VehicleType) -> None:
        tick, row = QCheckBox(), {}
        tick.setChecked(True)
        tick.setAccessibleName(kind.name)
        self._grid.addWidget(tick, len(self.rows) + 1, 0)
        for number, column in enumerate(self._columns, 1):
            box = row[column] = QLineEdit(cell_text(column, getattr(kind, column.field)))
            box.setAccessibleName(f"{kind.name}: {column.title}")
            box.setMinimumWidth(_TEXT_PX if column.kind in (Kind.TEXT, Kind.LIST) else _NUMBER_PX)
            pass_on_ranges(box, partial(self._paste, len(self.rows), number - 1))
            tick.toggled.connect(box.setEnabled)
            self._grid.addWidget(box, len(self.rows) + 1, number)
        self.ticks.append(tick)
        self.rows.append(row)

    def _paste(self, top: int, left: int) -> None:
        """Spread the clipboard's cells over the boxes, with a further row for each that the grid lacks."""
        block = pasted_range()
        if any(text.strip() for texts in block for text in texts[len(self._columns) - left :]):
            self.refused.emit(tr("The copied range is wider than the columns from here to the table's edge."))
            return
        for number, texts in enumerate(block, top):
            if number == len(self.rows):
                self._add_row(VehicleType("", ""))
            for column, text in zip(self._columns[left:], texts, strict=False):
                self.rows[number][column].setText(text.strip())

    def _read(self, row: dict[Column, QLineEdit]) -> VehicleType:
        values = {}
        for column, box in row.items():
            try:
                values[column.field] = parse_cell(FLEET, column, box.text())
            except UserError as error:
                raise FieldError(f"{box.accessibleName()}: {error}", box) from error
            if column.field == "capacity_units" and self._needs_units and values["count"] and not box.text().strip():
                message = tr("The orders have no weights. Say how many {units} one {vehicle} carries.")
                raise FieldError(message.format(units=self._unit or tr("units"), vehicle=values["name"]), box)
        kind: VehicleType = new_record(FLEET, values)
        return kind
