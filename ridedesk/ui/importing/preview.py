"""A draft's rows as a table: the file's own cells, tinted where they need a look, and editable."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QStandardItemModel

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import column_for, main_field, role_title
from ridedesk.language import tr
from ridedesk.model.columns import Kind
from ridedesk.ui.appearance import theme
from ridedesk.ui.widgets.messages import tooltip

Index = QModelIndex | QPersistentModelIndex
_ROLE = Qt.ItemDataRole
_SHOWN_AS_READ = (Kind.NUMBER, Kind.MONEY, Kind.CLOCK, Kind.DATE, Kind.LATITUDE, Kind.LONGITUDE)


class PreviewModel(QStandardItemModel):
    """The table model of a draft's rows. A cell that is converted shows both forms, as in "1.2 t → 1200".

    The base class holds no cells. It answers for counts and flags, which Qt asks for far too often for Python.
    """

    edited = Signal()

    def __init__(self, draft: Draft, parent: QObject) -> None:
        super().__init__(len(draft.body), len(draft.headings), parent)
        self.draft = draft
        self.rows: list[int] = list(draft.body)
        self._entries: dict[int, Entry] = {}
        self._problems: dict[int, list[Problem]] = {}
        self._kept: set[int] = set()
        self._getters: dict[int, Callable[[int, int], object]] = {
            int(_ROLE.DisplayRole): self.shown,
            int(_ROLE.EditRole): lambda row, column: as_text(draft.cell(row, column)),
            int(_ROLE.ToolTipRole): self._tooltip,
            int(_ROLE.BackgroundRole): self._background,
            int(_ROLE.ForegroundRole): self._text_colour,
            int(_ROLE.FontRole): self._font,
        }

    def show_outcome(self, entries: list[Entry], problems: list[Problem]) -> None:
        self._entries = {entry.row: entry for entry in entries}
        self._kept = set(self.draft.extra_titles)
        self._problems = defaultdict(list)
        for problem in problems:
            if problem.row is not None:
                self._problems[problem.row - 1].append(problem)
        if self.rows and self.columnCount():
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, self.columnCount() - 1))
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)

    def reload(self, only_problems: bool) -> None:
        self.setRowCount(0)
        self.rows = [row for row in self.draft.body if not only_problems or row in self._problems]
        self.setColumnCount(len(self.draft.headings))
        self.setRowCount(len(self.rows))

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        if orientation is Qt.Orientation.Vertical:
            return str(self.rows[section] + 1) if role == _ROLE.DisplayRole and section < len(self.rows) else None
        if role != _ROLE.DisplayRole or section >= self.columnCount():
            return None
        use = self.draft.roles.get(section)
        unused = tr("only kept") if not use and self.draft.included and section in self._kept else tr("not used")
        name = role_title(self.draft.table, use.field) if use else unused
        return " ".join(self.draft.title(section).split())[:40] + "\n→ " + name

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        getter = self._getters.get(role)
        return getter(self.rows[index.row()], index.column()) if getter and index.isValid() else None

    def setData(self, index: Index, value: Any, role: int = _ROLE.EditRole) -> bool:
        if role != _ROLE.EditRole or value == self.data(index, role):
            return False
        self.draft.edits[self.rows[index.row()], index.column()] = str(value)
        self._entries.pop(self.rows[index.row()], None)
        self.dataChanged.emit(index, index)
        self.edited.emit()
        return True

    def _problems_at(self, row: int, column: int) -> list[Problem]:
        return [problem for problem in self._problems.get(row, ()) if problem.position in (column, None)]

    def _tooltip(self, row: int, column: int) -> str | None:
        return tooltip("\n".join(problem.text for problem in self._problems_at(row, column))) or None

    def _background(self, row: int, column: int) -> QColor | None:
        if not (problems := self._problems_at(row, column)):
            return None
        skipped = any(problem.skipped for problem in problems)
        return QColor(theme.colours().danger_fill if skipped else theme.colours().warning_fill)

    def _text_colour(self, row: int, column: int) -> QColor | None:
        if self._is_used(row, column):
            return None
        return QColor(theme.colours().muted if self._problems_at(row, column) else theme.colours().disabled)

    def _font(self, row: int, column: int) -> QFont | None:
        if not (row in self.draft.dropped_rows or self._problems_at(row, column)):
            return None
        font = QFont()
        font.setStrikeOut(row in self.draft.dropped_rows)
        font.setBold(not font.strikeOut())
        return font

    def _is_used(self, row: int, column: int) -> bool:
        return column in self.draft.roles and row in self._entries and not self._entries[row].skipped

    def shown(self, row: int, column: int) -> str:
        """The text to show for a cell. `row` is an index in the sheet, not in this model."""
        raw = self.draft.cell(row, column)
        text = " ".join(as_text(raw).split())
        role, entry = self.draft.roles.get(column), self._entries.get(row)
        target = column_for(self.draft.table, role.field) if role else None
        if not (text and role and entry and target and target.kind in _SHOWN_AS_READ):
            return text
        if any(other != role.field and main_field(other) == target.field for other in self.draft.positions):
            return text
        read = cell_text(target, entry.values.get(role.field))
        if target.kind is Kind.CLOCK and text == read + ":00":
            return read
        padded = "." in text and text.rstrip("0").rstrip(".") == read
        return f"{text} → {read}" if read and read != text and not padded else text
