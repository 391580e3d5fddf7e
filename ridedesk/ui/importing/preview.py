"""A draft's rows as a table: the file's own cells, tinted where they need a look, and editable."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QStandardItemModel

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import use_title
from ridedesk.importing.layout import Choices, Doubt, RowFate, RowKind, Status
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.importing.cell_reading import reading_of
from ridedesk.ui.widgets.messages import tooltip

Index = QModelIndex | QPersistentModelIndex
_ROLE = Qt.ItemDataRole
LEFT_OUT = (Status.LEFT_OUT, Status.CANCELLED)
_SKIPPED = RowFate(RowKind.DATA, Status.LEFT_OUT)


class PreviewModel(QStandardItemModel):
    """The table model of a draft's rows. A cell that is converted shows both forms, as in "1.2 t → 1200".

    The base class holds no cells. It answers for counts and flags, which Qt asks for far too often for Python.
    """

    edited = Signal(object)  # The `Choices` that mend a cell.

    def __init__(self, draft: Draft, parent: QObject) -> None:
        super().__init__(len(draft.body), len(draft.headings), parent)
        self.draft = draft
        self.rows: list[int] = list(draft.body)
        self._read: set[int] = set()
        self._skipped: set[int] = set()  # For a cell that cannot be read, rather than by the layout.
        self._problems: dict[int, list[Problem]] = {}
        self._typed: dict[tuple[int, int], str] = {}  # Shown until the draft has them.
        self._getters: dict[int, Callable[[int, int], object]] = {
            int(_ROLE.DisplayRole): self.shown,
            int(_ROLE.EditRole): self._text,
            int(_ROLE.ToolTipRole): self._tooltip,
            int(_ROLE.BackgroundRole): self._background,
            int(_ROLE.ForegroundRole): self._text_colour,
            int(_ROLE.FontRole): self._font,
        }

    def show_outcome(self, draft: Draft, entries: list[Entry], problems: list[Problem]) -> None:
        has_moved = (draft.body, len(draft.headings)) != (self.draft.body, len(self.draft.headings))
        if has_moved:
            self.setRowCount(0)
        self.draft, self._typed = draft, {}
        self._read = {row for entry in entries if not entry.skipped for row in entry.rows}
        self._skipped = {row for entry in entries if entry.skipped for row in entry.rows}
        self._problems = defaultdict(list)
        for problem in problems:
            if problem.row is not None:
                self._problems[problem.row - 1].append(problem)
        if has_moved:
            self.reload(only_problems=False)
        if self.columnCount():
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)
        if self.rows and self.columnCount():
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, self.columnCount() - 1))
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(self.rows) - 1)

    def reload(self, only_problems: bool) -> None:
        self.setRowCount(0)
        self.rows = [row for row in self.draft.body if not only_problems or row in self._problems]
        self.setColumnCount(len(self.draft.headings))
        self.setRowCount(len(self.rows))

    def fate(self, row: int) -> RowFate:
        fates = self.draft.layout.rows  # A table that is left out may have none.
        return fates[row - self.draft.body.start] if fates else RowFate(RowKind.DATA)

    def longest_row_labels(self) -> list[str]:
        fates = {*self.draft.layout.rows, *[_SKIPPED] * bool(self._skipped)}
        return [_row_label(self.draft.body.stop, fate) for fate in fates]

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        if orientation is Qt.Orientation.Vertical:
            if role != _ROLE.DisplayRole or section >= len(self.rows):
                return None
            row = self.rows[section]
            fate = self.fate(row)
            return _row_label(row, _SKIPPED if row in self._skipped and fate.status not in LEFT_OUT else fate)
        if section >= len(self.draft.layout.columns):
            return None
        if role == _ROLE.DisplayRole:
            use = self.draft.layout.fields.get(section)
            unused = tr("only kept") if section in self.draft.extra_titles else tr("not used")
            name = use_title(self.draft.table, use) if use else unused
            return " ".join(self.draft.title(section).split())[:40] + "\n→ " + name
        if isinstance(doubt := self.draft.layout.columns[section], Doubt) and self.draft.layout.included:
            if role == _ROLE.DecorationRole:
                return theme.icon("warning", theme.colours().warning)
            return tooltip(doubt.why) if role == _ROLE.ToolTipRole else None
        return None

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        getter = self._getters.get(role)
        return getter(self.rows[index.row()], index.column()) if getter and index.isValid() else None

    def setData(self, index: Index, value: Any, role: int = _ROLE.EditRole) -> bool:
        if role != _ROLE.EditRole or value == self.data(index, role):
            return False
        cell = self.rows[index.row()], index.column()
        self._typed[cell] = str(value)
        self.dataChanged.emit(index, index)
        self.edited.emit(Choices(edits={cell: str(value)}))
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
        is_left_out = self.fate(row).status in LEFT_OUT
        if not (is_left_out or self._problems_at(row, column)):
            return None
        font = QFont()
        font.setStrikeOut(is_left_out)
        font.setBold(not is_left_out)
        return font

    def _is_used(self, row: int, column: int) -> bool:
        return column in self.draft.layout.fields and (row in self._read or self.fate(row).kind is RowKind.GROUP)

    def _text(self, row: int, column: int) -> str:
        return self._typed.get((row, column), as_text(self.draft.sheet.cell(row, column)))

    def shown(self, row: int, column: int) -> str:
        """The text to show for a cell. `row` is an index in the sheet, not in this model."""
        text = " ".join(self._text(row, column).split())
        is_read = text and self._is_used(row, column) and (row, column) not in self._typed
        return f"{text} → {read}" if is_read and (read := reading_of(self.draft, row, column)) else text


def _row_label(row: int, fate: RowFate) -> str:
    """The row's number, and a word for what becomes of it unless it is simply read."""
    words = {
        Status.COLLECTED: tr("to collect"),
        Status.LEFT_OUT: tr("left out"),
        Status.CANCELLED: tr("cancelled"),
        RowKind.CONTINUATION: tr("same order"),
        RowKind.GROUP: tr("for the rows below"),
        RowKind.TOTAL: tr("total"),
        RowKind.HEADING: tr("not data"),
    }
    return f"{row + 1}  {words.get(fate.status) or words.get(fate.kind, '')}".strip()
