"""One table of the file in the import dialog: what it is taken as, and its rows."""

from functools import partial

from PySide6.QtCore import QPoint, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QSpinBox,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from ridedesk.importing.draft import Draft
from ridedesk.importing.layout import Choices, RowFate, RowKind, Status, Use
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import TABLES
from ridedesk.ui.appearance import theme
from ridedesk.ui.importing.column_menu import column_menu
from ridedesk.ui.importing.preview import LEFT_OUT, PreviewModel
from ridedesk.ui.widgets.responsive import ElidedLabel
from ridedesk.ui.widgets.row_numbers import RowNumbers

_WIDEST_COLUMN_PX = 260
_CELL_PADDING_PX = 18
_MEASURED_ROWS = 30
_DATA = (RowKind.DATA, RowKind.CONTINUATION)


class TablePage(QWidget):
    """The preview of one table, with controls for its kind, header row, columns and rows."""

    chosen = Signal(object)  # The `Choices` that the planner has just made.

    def __init__(self, draft: Draft, parent: QWidget) -> None:
        super().__init__(parent)
        self._fitted = self._has_outcome = False
        self._fates_before: dict[int, RowFate] = {}  # Of the rows that the planner has left out.
        self.model = PreviewModel(draft, self)
        self.model.edited.connect(self.chosen)
        self.view = self._table_view()
        self.kind = QComboBox()
        self.kind.addItems([*(table.title for table in TABLES), tr("Leave out")])
        self.kind.currentIndexChanged.connect(self._choose_kind)
        self.header_row = QSpinBox(minimum=0, maximum=draft.body.stop)
        self.header_row.setKeyboardTracking(False)
        self.header_row.setSpecialValueText(tr("none"))
        self.header_row.valueChanged.connect(lambda number: self.chosen.emit(Choices(header_row=number)))
        self.only_problems = QCheckBox(tr("Only rows to check"))
        self.only_problems.toggled.connect(self.model.reload)
        self.skip_hidden = QCheckBox(tr("Leave out hidden rows"))
        self.skip_hidden.toggled.connect(lambda skip: self._drop(draft.sheet.hidden_rows, skip))
        self.drop_button = QPushButton(tr("Leave out or restore rows"), autoDefault=False)
        self.drop_button.setEnabled(False)
        self.drop_button.clicked.connect(self._toggle_selected)
        self.view.selectionModel().selectionChanged.connect(self._enable_drop)
        self._lay_out()
        self._show_controls()

    @property
    def draft(self) -> Draft:
        return self.model.draft

    def show_outcome(self, draft: Draft, entries: list[Entry], problems: list[Problem]) -> None:
        self._fitted &= (draft.layout.columns, draft.body) == (self.draft.layout.columns, self.draft.body)
        if draft.body != self.draft.body:
            self.only_problems.setChecked(False)
        self.model.show_outcome(draft, entries, [problem for problem in problems if draft.holds(problem)])
        self._has_outcome = True
        self._show_controls()
        if self.isVisible():
            self._fit_columns()

    def showEvent(self, event: QShowEvent) -> None:
        if self._has_outcome:
            self._fit_columns()

    def go_to(self, problem: Problem) -> None:
        row = (problem.row or 0) - 1
        if row in self.draft.body and row not in self.model.rows:
            self.only_problems.setChecked(False)
        shown_at = self.model.rows.index(row) if row in self.model.rows else 0
        self.view.setCurrentIndex(self.model.index(shown_at, problem.position or 0))
        self.view.scrollTo(self.view.currentIndex())

    def menu_for(self, column: int) -> QMenu:
        return column_menu(self, self.draft, column, partial(self._assign, column))

    def _table_view(self) -> QTableView:
        view = QTableView(self, wordWrap=False)
        numbers = RowNumbers(view, spare_px=8)
        numbers.setHighlightSections(False)
        numbers.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        view.setModel(self.model)
        header = view.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.sectionPressed.disconnect()
        header.sectionClicked.connect(self._open_menu)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(lambda _: self._open_menu(view.currentIndex().column()))
        return view

    def _fit_columns(self) -> None:
        if self._fitted:
            return
        self._fitted = True
        header, metrics = self.view.horizontalHeader(), self.view.fontMetrics()
        for column in range(self.model.columnCount()):
            texts = {self.model.shown(row, column) for row in self.model.rows[:_MEASURED_ROWS]}
            content_px = max(map(metrics.horizontalAdvance, texts), default=0) + _CELL_PADDING_PX
            header.resizeSection(column, min(max(content_px, header.sectionSizeHint(column)), _WIDEST_COLUMN_PX))

    def _lay_out(self) -> None:
        bar = QHBoxLayout()
        for text, control in ((tr("Import as"), self.kind), (tr("Header row"), self.header_row)):
            label = theme.label(text)
            label.setBuddy(control)
            bar.addWidget(label)
            bar.addWidget(control)
            bar.addSpacing(10)
        hint = tr("Click a heading to change its use. Double-click a cell to correct it.")
        bar.addWidget(ElidedLabel(hint), 1)
        for widget in (self.skip_hidden, self.only_problems, self.drop_button):
            bar.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addLayout(bar)
        layout.addWidget(self.view)
        self.skip_hidden.setVisible(any(row in self.draft.body for row in self.draft.sheet.hidden_rows))

    def _open_menu(self, column: int) -> None:
        if column >= 0:
            header, menu = self.view.horizontalHeader(), self.menu_for(column)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.popup(header.mapToGlobal(QPoint(max(0, header.sectionViewportPosition(column)), header.height())))

    def _show_controls(self) -> None:
        draft = self.draft
        with QSignalBlocker(self.kind), QSignalBlocker(self.header_row):
            self.kind.setCurrentIndex(TABLES.index(draft.table) if draft.layout.included else len(TABLES))
            self.header_row.setValue(draft.header.stop if draft.header else 0)
        widest_px = max(map(self.view.fontMetrics().horizontalAdvance, self.model.longest_row_labels()), default=0)
        self.view.verticalHeader().setMinimumWidth(widest_px + _CELL_PADDING_PX + 4)

    def _assign(self, column: int, use: Use) -> None:
        self.chosen.emit(Choices(included=True, columns={column: use}))

    def _choose_kind(self, index: int) -> None:
        self.chosen.emit(Choices(TABLES[index], included=True) if index < len(TABLES) else Choices(included=False))

    def _enable_drop(self) -> None:
        self.drop_button.setEnabled(self.view.selectionModel().hasSelection())

    def _toggle_selected(self) -> None:
        spans = self.view.selectionModel().selection()
        rows = {
            row
            for at in range(spans.count())
            for row in self.model.rows[spans.at(at).top() : spans.at(at).bottom() + 1]
        }
        self._drop(rows, any(map(self._is_taken, rows)))

    def _is_taken(self, row: int) -> bool:
        return self.model.fate(row).kind in _DATA and self.model.fate(row).status not in LEFT_OUT

    def _drop(self, rows: set[int], dropped: bool) -> None:
        """Leave rows out, or give them back what they were. One that was never taken becomes a row of data."""
        fates = {row: self.model.fate(row) for row in rows if row in self.draft.body}
        if dropped:
            taken = {row: fate for row, fate in fates.items() if self._is_taken(row)}
            self._fates_before |= taken
            changed = {row: fate._replace(status=Status.LEFT_OUT) for row, fate in taken.items()}
        else:
            own = {row: fate for row, fate in self._fates_before.items() if row in fates}
            filled = (row for row, fate in fates.items() if fate.kind is not RowKind.BLANK and not self._is_taken(row))
            changed = own or dict.fromkeys(filled, RowFate(RowKind.DATA))
        self.chosen.emit(Choices(rows=changed))
