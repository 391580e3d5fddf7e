"""A form for adding a row, or for changing one or many rows at once."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QPushButton, QWidget

from ridedesk.importing.cells.values import cell_text
from ridedesk.language import tr
from ridedesk.model.columns import Column, Kind
from ridedesk.model.place import Located, Place, Position
from ridedesk.ui.appearance import theme
from ridedesk.ui.map.picker import pick_position
from ridedesk.ui.tables.saving import RefusedCellError, RowInput, parse_row, store
from ridedesk.ui.tables.sheet import TableSource, typed_in
from ridedesk.ui.tables.shown_columns import value_in
from ridedesk.ui.widgets.dialogs import FieldError, FormDialog
from ridedesk.ui.widgets.line_edit import LineEdit
from ridedesk.ui.widgets.responsive import refit

_FIELD_PX = 230


class RecordForm(FormDialog):
    """A form that edits the given records, or adds one if there are none. Only altered fields are written.

    The sheet's usual fields come first, and the rest of `columns` are under More.
    """

    def __init__(
        self, parent: QWidget, sheet: TableSource, columns: Sequence[Column], records: Sequence[Any], title: str
    ) -> None:
        super().__init__(parent, title, tr("Save"), tall=True)
        self._sheet, self._records = sheet, records
        self.stored: list[Any] = []
        self.fields: dict[Column, QLineEdit] = {}
        self._altered: set[Column] = set()
        self._picked: Located | None = None  # How exact the coordinates are, while they are those from the map.
        self._location = [c for c in columns if c.kind in (Kind.LATITUDE, Kind.LONGITUDE)]
        self.more = theme.styled(QPushButton(theme.icon("down"), tr("More"), autoDefault=False), "flat")
        self.more.setCheckable(True)
        self._further_widgets: list[QWidget] = []
        if len(records) > 1:
            self.body.addWidget(theme.label(tr("What you change here is set in every selected row."), "muted"))
        self.body.addLayout(self._grid(columns))
        self.body.addStretch()
        self.more.toggled.connect(self._show_more)
        if self._location:
            place = QPushButton(theme.icon("place"), tr("Place on map…"), autoDefault=False)
            place.clicked.connect(self._pick_place)
            self.footer.insertWidget(0, place)
        for column, field in self.fields.items():
            if not records and (text := sheet.preselected(column)):
                field.setText(text)
        next(iter(self.fields.values())).setFocus()

    def accept(self) -> None:
        try:
            texts = self._texts()
            rows = [record for record in self._records or [None] if texts or not record]
            stored = store(self._sheet, self.windowTitle(), [RowInput(0, row, texts, self._picked) for row in rows])
        except FieldError as error:
            self.show_problem(str(error))
            error.field.setFocus()
            return
        except RefusedCellError as error:
            title, cause = error.column.title, str(error)
            self.show_problem(cause if title in cause else f"{title}: {cause}")
            if field := self.fields.get(error.column):
                self._reveal(error.column)
                field.setFocus()
                field.selectAll()
            return
        if stored is not None:
            self.stored = stored
            super().accept()

    def _texts(self) -> dict[Column, str]:
        """The texts to store. Raises `FieldError` for a box that cannot be read."""
        return {column: field.text() for column, field in self.fields.items() if column in self._altered}

    def _grid(self, columns: Sequence[Column]) -> QGridLayout:
        by_field = {column.field: column for column in columns}
        usual = [by_field[field] for field in self._sheet.usual_fields or by_field if field in by_field]
        further = [column for column in dict.fromkeys([*self._location, *columns]) if column not in usual]
        grid = QGridLayout()
        self._add_usual(grid, usual, across=2 if further else 1)
        if further:
            grid.addWidget(self.more, grid.rowCount(), 0, 1, 4, Qt.AlignmentFlag.AlignLeft)
            self._further_widgets = self._add_fields(grid, further, across=2)
            for widget in self._further_widgets:
                widget.hide()
        return grid

    def _add_usual(self, grid: QGridLayout, columns: Sequence[Column], across: int) -> None:
        self._add_fields(grid, columns, across)

    def _add_fields(self, grid: QGridLayout, columns: Sequence[Column], across: int) -> list[QWidget]:
        """Add the fields below those in the grid, and give their captions and editors."""
        top, widgets = grid.rowCount(), []
        for number, column in enumerate(columns):
            row, side = divmod(number, across)
            editor = self._editor(column)
            editor.setFixedWidth(_FIELD_PX)
            editor.setAccessibleName(column.title)
            starred = column.required and column not in self._location  # An address can stand in for these.
            caption = theme.label(f"{column.title} *" if starred else column.title)
            caption.setIndent(20 * side)
            grid.addWidget(caption, top + row, 2 * side)
            grid.addWidget(editor, top + row, 2 * side + 1)
            widgets += [caption, editor]
        return widgets

    def _show_more(self, shown: bool) -> None:
        self.more.setIcon(theme.icon("up" if shown else "down"))
        for widget in self._further_widgets:
            widget.setVisible(shown)
        refit(self)

    def _reveal(self, column: Column) -> None:
        if not self.fields[column].isVisibleTo(self):
            self.more.setChecked(True)

    def _editor(self, column: Column) -> QWidget:
        field = LineEdit()
        editor: QWidget = field
        if choices := self._sheet.choices(column):
            editor = box = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
            box.setLineEdit(field)
            box.addItems(choices)
            box.setCurrentIndex(-1)
        texts = {cell_text(column, value_in(record, column)) for record in self._records}
        if len(texts) > 1:
            field.setPlaceholderText(tr("(differs between rows)"))
        else:
            field.setText(texts.pop() if texts else "")
            field.setCursorPosition(0)
            field.setPlaceholderText(self._placeholder(column))
        field.textChanged.connect(lambda: self._on_altered(column))
        self.fields[column] = field
        return editor

    def _placeholder(self, column: Column) -> str:
        """The placeholder of an empty field: the value that applies if nothing is typed."""
        if len(self._records) == 1 and (value := value_in(self._sheet.completed(self._records[0]), column)):
            inherited = value != value_in(self._records[0], column)
            if inherited:
                return cell_text(column, value)
        if column not in self._sheet.table.columns:
            return ""
        if column.field.startswith(("capacity_", "max_")) and self._sheet.table.default(column) is None:
            return tr("no limit")
        if column.kind is Kind.CLOCK:
            return tr("hh:mm")
        return cell_text(
            column, self._sheet.context.date if column.field == "date" else self._sheet.table.default(column)
        )

    def _pick_place(self) -> None:
        texts = {column: field.text() or field.placeholderText() for column, field in self.fields.items()}
        start = None
        with suppress(RefusedCellError):
            values = parse_row(self._sheet, RowInput(0, None, {column: texts[column] for column in self._location}))
            stored = self._records and self._altered.isdisjoint(self._location)
            located = self._sheet.completed(self._records[0]).located if stored else self._picked or Located.EXACT
            start = None if None in values.values() else Position(Place(**values), located)
        day, address = self._sheet.context.day, typed_in(texts, "address")
        if position := pick_position(self, day, self.windowTitle(), start, address):
            for column, degrees in zip(self._location, position.place, strict=True):
                self.fields[column].setText(cell_text(column, round(degrees, 6)))
                self._altered.add(column)
                self._reveal(column)
            self._picked = position.located

    def _on_altered(self, column: Column) -> None:
        self._altered.add(column)
        if column in self._location:
            self._picked = None
