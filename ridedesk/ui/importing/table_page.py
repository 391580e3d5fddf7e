"""One table of the file in the import dialog: what it is taken as, and its rows."""

from functools import partial

from PySide6.QtCore import QModelIndex, QPoint, QSignalBlocker, Qt, Signal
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

from ridedesk.importing.problems import Answer, Problem
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables.answers import give_answer
from ridedesk.importing.tables.detection import draft_at
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import Role
from ridedesk.language import tr
from ridedesk.model.columns import TABLES
from ridedesk.ui.appearance import theme
from ridedesk.ui.importing.column_menu import column_menu
from ridedesk.ui.importing.preview import PreviewModel
from ridedesk.ui.widgets.row_numbers import RowNumbers

_WIDEST_COLUMN_PX = 260
_CELL_PADDING_PX = 18
_MEASURED_ROWS = 30


class TablePage(QWidget):
    """The preview of one table, with controls for its kind, header row and columns.

    `remapped` is set once the planner has changed how the columns are read, which is then worth remembering.
    So is an answer to a question, after which `answered` is set.
    """

    changed = Signal()

    def __init__(self, draft: Draft, parent: QWidget) -> None:
        super().__init__(parent)
        self.draft, self.remapped, self.answered = draft, False, False
        self._fitted = self._has_outcome = False
        self.model = PreviewModel(draft, self)
        self.model.edited.connect(self.changed)
        self.view = self._table_view()
        self.kind = QComboBox()
        self.kind.addItems([*(table.title for table in TABLES), tr("Leave out")])
        self.kind.setCurrentIndex(TABLES.index(draft.table) if draft.included else len(TABLES))
        self.kind.currentIndexChanged.connect(self._choose_kind)
        self.header_row = QSpinBox(minimum=0, maximum=draft.body.stop)
        self.header_row.setKeyboardTracking(False)
        self.header_row.setSpecialValueText(tr("none"))
        self.header_row.setValue(draft.header.stop if draft.header else 0)
        self.header_row.valueChanged.connect(self._choose_header_row)
        self.only_problems = QCheckBox(tr("Only rows to check"))
        self.only_problems.toggled.connect(self.model.reload)
        self.skip_hidden = QCheckBox(tr("Leave out hidden rows"))
        self.skip_hidden.toggled.connect(lambda skip: self._drop(set(draft.sheet.hidden_rows), skip))
        self.drop_button = QPushButton(tr("Leave out or restore rows"), autoDefault=False)
        self.drop_button.setEnabled(False)
        self.drop_button.clicked.connect(self._toggle_selected)
        self.view.selectionModel().selectionChanged.connect(self._enable_drop)
        self._lay_out()

    def show_outcome(self, entries: list[Entry], problems: list[Problem]) -> None:
        self.model.show_outcome(entries, [problem for problem in problems if self.holds(problem)])
        self._has_outcome = True
        if self.isVisible():
            self._fit_columns()

    def showEvent(self, event: QShowEvent) -> None:
        if self._has_outcome:
            self._fit_columns()

    def holds(self, problem: Problem) -> bool:
        """Whether the problem is in this page's table."""
        draft = self.draft
        within = problem.row is None or draft.header.start < problem.row <= draft.body.stop
        return within and (problem.file, problem.sheet) == (draft.file, draft.sheet.name)

    def go_to(self, problem: Problem) -> None:
        row = (problem.row or 0) - 1
        if row in self.draft.body and row not in self.model.rows:
            self.only_problems.setChecked(False)
        self.view.setCurrentIndex(self._index_of(problem))
        self.scroll_to(problem)

    def scroll_to(self, problem: Problem) -> None:
        self.view.scrollTo(self._index_of(problem))

    def _index_of(self, problem: Problem) -> QModelIndex:
        row = (problem.row or 0) - 1
        return self.model.index(self.model.rows.index(row) if row in self.model.rows else 0, problem.position or 0)

    def correct_cell(self, problem: Problem, text: str) -> None:
        """Replace the problem's cell with `text`."""
        if problem.row is not None and problem.position is not None:
            self.draft.edits[problem.row - 1, problem.position] = text
            self.changed.emit()

    def give_answer(self, problem: Problem, answer: Answer) -> None:
        assert problem.question is not None
        draft = self.draft
        before = draft.copy()
        give_answer(draft, problem.question, answer)
        self.answered = True
        if (draft.table, draft.roles, draft.matched) == (before.table, before.roles, before.matched):
            self.changed.emit()
            return
        with QSignalBlocker(self.kind):
            self.kind.setCurrentIndex(TABLES.index(draft.table))
        self._remapped()

    def menu_for(self, column: int) -> QMenu:
        return column_menu(self, self.draft, column, partial(self._assign, column))

    def _table_view(self) -> QTableView:
        view = QTableView(self, wordWrap=False)
        RowNumbers(view, spare_px=8).setHighlightSections(False)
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
        bar.addStretch()
        for widget in (self.skip_hidden, self.only_problems, self.drop_button):
            bar.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addLayout(bar)
        layout.addWidget(self.view)
        hint = tr(
            "Click a heading to choose what its column holds. Double-click a cell to mend it; the file is not changed."
        )
        layout.addWidget(theme.label(hint, "muted", wrap=True))
        self.skip_hidden.setVisible(any(row in self.draft.body for row in self.draft.sheet.hidden_rows))

    def _open_menu(self, column: int) -> None:
        if column >= 0:
            header, menu = self.view.horizontalHeader(), self.menu_for(column)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.popup(header.mapToGlobal(QPoint(max(0, header.sectionViewportPosition(column)), header.height())))

    def _assign(self, column: int, role: Role | None) -> None:
        self.draft.assign(column, role)
        if not self.draft.included:
            self.kind.setCurrentIndex(TABLES.index(self.draft.table))
        self._remapped()

    def _choose_kind(self, index: int) -> None:
        self.draft.included, self.draft.why_left_out = index < len(TABLES), ""
        self.draft.taken_for_customers = False
        if self.draft.included and TABLES[index] is not self.draft.table:
            self.draft.read_as(TABLES[index])
            self._remapped()
        else:
            self.changed.emit()

    def _choose_header_row(self, number: int) -> None:
        draft = self.draft
        moved = draft_at(draft.file, draft.sheet, range(max(0, number - 1), number), draft.body.stop)
        draft.header, draft.body, draft.headings = moved.header, moved.body, moved.headings
        draft.read_as(draft.table)
        self.model.reload(only_problems=False)
        self.only_problems.setChecked(False)
        self._remapped()

    def _remapped(self) -> None:
        self.remapped, self._fitted = True, False
        self.changed.emit()

    def _enable_drop(self) -> None:
        self.drop_button.setEnabled(self.view.selectionModel().hasSelection())

    def _toggle_selected(self) -> None:
        spans = self.view.selectionModel().selection()
        rows = {
            row
            for at in range(spans.count())
            for row in self.model.rows[spans.at(at).top() : spans.at(at).bottom() + 1]
        }
        self._drop(rows, not rows <= self.draft.dropped_rows)

    def _drop(self, rows: set[int], dropped: bool) -> None:
        self.draft.dropped_rows = self.draft.dropped_rows | rows if dropped else self.draft.dropped_rows - rows
        self.changed.emit()
