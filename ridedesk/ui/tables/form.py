"""A form for adding a row, or for changing one or many rows at once."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QPushButton, QWidget

from ridedesk.importing.cells.values import cell_text
from ridedesk.language import tr
from ridedesk.model.columns import Column, Kind
from ridedesk.model.records import Place
from ridedesk.ui.appearance import theme
from ridedesk.ui.map.picker import pick_place
from ridedesk.ui.tables.saving import CellError, RowInput, parse_row, store
from ridedesk.ui.tables.sheets import Sheet
from ridedesk.ui.widgets.dialogs import FormDialog

_ROWS_IN_ONE_COLUMN = 8


class RecordForm(FormDialog):
    """A form that edits the given records, or adds one if there are none. Only altered fields are written."""

    def __init__(self, parent: QWidget, sheet: Sheet, records: Sequence[Any], title: str) -> None:
        super().__init__(parent, title, tr("Save"), tall=True)
        self._sheet, self._records = sheet, records
        self.stored: list[Any] = []
        self.fields: dict[Column, QLineEdit] = {}
        self._altered: set[Column] = set()
        self._location = [c for c in sheet.table.columns if c.kind in (Kind.LATITUDE, Kind.LONGITUDE)]
        if len(records) > 1:
            self.body.addWidget(theme.label(tr("What you change here is set in every selected row."), "muted"))
        self.body.addLayout(self._grid())
        if self._location:
            place = QPushButton(theme.icon("place"), tr("Place on map…"), autoDefault=False)
            place.clicked.connect(self._pick_place)
            self.footer.insertWidget(0, place)
        next(field for column, field in self.fields.items() if column.required).setFocus()

    def accept(self) -> None:
        texts = {column: field.text() for column, field in self.fields.items() if column in self._altered}
        entries = [RowInput(0, record, texts) for record in self._records if texts]
        try:
            self.stored = store(
                self._sheet, self.windowTitle(), entries if self._records else [RowInput(0, None, texts)]
            )
        except CellError as error:
            title, cause = error.column.title, str(error)
            self.show_problem(cause if title in cause else f"{title}: {cause}")
            self.fields[error.column].setFocus()
            self.fields[error.column].selectAll()
        else:
            super().accept()

    def _grid(self) -> QGridLayout:
        grid, columns = QGridLayout(), self._sheet.table.columns
        height = len(columns) if len(columns) <= _ROWS_IN_ONE_COLUMN else math.ceil(len(columns) / 2)
        for number, column in enumerate(columns):
            side, row = divmod(number, height)
            editor = self._editor(column)
            editor.setFixedWidth(230)
            editor.setAccessibleName(column.title)
            caption = theme.label(f"{column.title} *" if column.required else column.title)
            caption.setIndent(20 * side)
            grid.addWidget(caption, row, 2 * side)
            grid.addWidget(editor, row, 2 * side + 1)
        return grid

    def _editor(self, column: Column) -> QWidget:
        field = QLineEdit()
        editor: QWidget = field
        if choices := self._sheet.choices(column):
            editor = box = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
            box.setLineEdit(field)
            box.addItems(choices)
            box.setCurrentIndex(-1)
        texts = {cell_text(column, getattr(record, column.field)) for record in self._records}
        if len(texts) > 1:
            field.setPlaceholderText(tr("(differs between rows)"))
        else:
            field.setText(texts.pop() if texts else "")
            field.setCursorPosition(0)
            field.setPlaceholderText(self._placeholder(column))
        field.textChanged.connect(lambda: self._altered.add(column))
        self.fields[column] = field
        return editor

    def _placeholder(self, column: Column) -> str:
        """The placeholder of an empty field: the value that applies if nothing is typed."""
        if len(self._records) == 1 and (value := getattr(self._sheet.completed(self._records[0]), column.field)):
            inherited = value != getattr(self._records[0], column.field)
            if inherited:
                return cell_text(column, value)
        if column.field.startswith(("capacity_", "max_")) and self._sheet.table.default(column) is None:
            return tr("no limit")
        if column.kind is Kind.CLOCK:
            return tr("hh:mm")
        return cell_text(
            column, self._sheet.context.date if column.kind is Kind.DATE else self._sheet.table.default(column)
        )

    def _pick_place(self) -> None:
        start = None
        texts = {
            column: self.fields[column].text() or self.fields[column].placeholderText() for column in self._location
        }
        with suppress(CellError):
            values = parse_row(self._sheet, RowInput(0, None, texts))
            start = None if None in values.values() else Place(**values)
        if place := pick_place(self, self._sheet.context.day, self.windowTitle(), start):
            for column, degrees in zip(self._location, place, strict=True):
                self.fields[column].setText(cell_text(column, round(degrees, 6)))
