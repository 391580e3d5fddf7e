"""All of an import's doubts and questions in one list, each with its answer."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QLineEdit, QMenu, QTableWidget, QTableWidgetItem, QWidget

from ridedesk.importing.cells.text import CellError, as_text, number_text
from ridedesk.importing.cells.values import parse_cell
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import column_for, use_title
from ridedesk.importing.layout import Choices, Use
from ridedesk.importing.problems import Answer
from ridedesk.language import plural, tr
from ridedesk.model.columns import PRODUCTS
from ridedesk.ui.appearance import theme
from ridedesk.ui.importing.answer_cell import ARROW_PX, AnswerDelegate, is_enter
from ridedesk.ui.importing.column_menu import add_choice, column_menu
from ridedesk.ui.importing.decisions import AskedQuestion
from ridedesk.ui.widgets.messages import tooltip

QUESTION, ANSWER, EXAMPLES, WHY = range(4)
_SHARES = (0.25, 0.21, 0.19)  # Of the width. The last column has the rest.
_SPARE_PX = 12
_EXAMPLES = 4
_TELLING = ("customer", "name", "product", "units", "unit", "weight_kg")  # Of a row, the cells to show.
_LIKELY_USES = 8


class QuestionList(QTableWidget):
    """A line for each question. Its answer is chosen from a menu, and a weight is typed as in a spreadsheet."""

    answered = Signal(object, object)  # An `AskedQuestion` and its `Answer`.
    turned_to = Signal(object)  # A problem.
    typing_changed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(0, 4, parent)
        self.questions: list[AskedQuestion] = []
        self._drafts: Sequence[Draft] = ()
        self.setHorizontalHeaderLabels(["", tr("Answer"), tr("In the file"), tr("Why it is asked")])
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 4)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self._delegate = AnswerDelegate(self)
        self._delegate.typed.connect(self._take_weight)
        self._delegate.closeEditor.connect(self.typing_changed)
        self.setItemDelegateForColumn(ANSWER, self._delegate)
        self.currentCellChanged.connect(self._turn_to)

    @property
    def wanted_height(self) -> int:
        return self.horizontalHeader().sizeHint().height() + self.verticalHeader().length() + _SPARE_PX

    @property
    def waiting(self) -> list[AskedQuestion]:
        """The questions that hold the import back, but for one whose answer is being typed."""
        typed = self.questions[self.currentRow()] if self._editor else None
        return [asked for asked in self.questions if asked.holds_back and asked is not typed]

    def show_questions(self, questions: Sequence[AskedQuestion], drafts: Sequence[Draft]) -> None:
        """Add and remove lines around those that stay, so that the scrolling and any typing go on undisturbed."""
        self._drafts, wanted = drafts, set(questions)
        self.blockSignals(True)
        for row in reversed([row for row, asked in enumerate(self.questions) if asked not in wanted]):
            self.removeRow(row)
            del self.questions[row]
        for row, asked in enumerate(questions):
            if self.questions[row : row + 1] != [asked]:
                self.questions.insert(row, asked)
                self.insertRow(row)
                for column in range(self.columnCount()):
                    self.setItem(row, column, QTableWidgetItem())
            self._fill(row)
        self.blockSignals(False)
        self.setHorizontalHeaderLabels([tr("Questions ({count:,})").format(count=len(questions))])

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        for column, share in enumerate(_SHARES):
            self.setColumnWidth(column, round(share * self.width()))

    def menu_for(self, row: int) -> QMenu:
        """The likely answers, and for a column every other use."""
        asked, menu, shown = self.questions[row], QMenu(self), self._answer_text(self.questions[row])
        for answer in asked.question.answers[: None if asked.column is None else _LIKELY_USES]:
            add_choice(menu, answer.label, answer.label == shown, partial(self.answered.emit, asked, answer))
        if (column := asked.column) is not None:

            def choose(use: Use) -> None:
                self.answered.emit(asked, Answer("", "", Choices(columns={column: use})))

            menu.addSeparator()
            others = column_menu(menu, self._drafts[asked.table], column, choose)
            others.setTitle(tr("Something else"))
            menu.addMenu(others)
        return menu

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        index = self.indexAt(event.position().toPoint())
        if index.column() == ANSWER:
            on_arrow = event.position().x() > self.visualRect(index).right() - ARROW_PX
            self._open_menu() if on_arrow or not self._takes_weight else self._start_typing("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter takes a typed weight and moves down, or else opens the menu. It never presses Import."""
        if self.currentRow() < 0:
            super().keyPressEvent(event)
        elif (editor := self._editor) and is_enter(event):
            if self._take_weight(self.currentRow(), editor.text()):
                self._delegate.closeEditor.emit(editor, AnswerDelegate.EndEditHint.NoHint)
                self.setCurrentCell(min(self.currentRow() + 1, self.rowCount() - 1), ANSWER)
            else:
                editor.selectAll()
        elif is_enter(event) or event.key() in (Qt.Key.Key_Space, Qt.Key.Key_F4):
            self._open_menu()
        elif self._takes_weight and event.text().isprintable() and event.text():
            self._start_typing(event.text())
        else:
            super().keyPressEvent(event)

    @property
    def _takes_weight(self) -> bool:
        return self.questions[self.currentRow()].question.takes_weight

    @property
    def _editor(self) -> QLineEdit | None:
        editor = self.indexWidget(self.model().index(self.currentRow(), ANSWER))
        return editor if isinstance(editor, QLineEdit) else None

    def _turn_to(self, row: int) -> None:
        if row >= 0:
            self.turned_to.emit(self.questions[row].problem)

    def _start_typing(self, text: str) -> None:
        self.setCurrentCell(self.currentRow(), ANSWER)
        self.edit(self.currentIndex(), self.EditTrigger.AllEditTriggers, QEvent(QEvent.Type.None_))
        if editor := self._editor:
            editor.setText(text)
        self.typing_changed.emit()

    def _take_weight(self, row: int, text: str) -> bool:
        """Answer with a typed weight, or say beside it why it is none. Returns whether to move on."""
        column = column_for(PRODUCTS, "weight_kg")
        assert column is not None
        try:
            weight_kg = parse_cell(PRODUCTS, column, text)
        except CellError as error:
            self._set(row, WHY, str(error), theme.colours().danger)
            return False
        if isinstance(weight_kg, float):
            figure = number_text(weight_kg)
            self.answered.emit(self.questions[row], Answer(figure, tr("{amount} kg").format(amount=figure)))
        return True

    def _open_menu(self) -> None:
        menu, cell = self.menu_for(self.currentRow()), self.visualRect(self.model().index(self.currentRow(), ANSWER))
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(self.viewport().mapToGlobal(QPoint(cell.left(), cell.bottom())))
        menu.setActiveAction(next((each for each in menu.actions() if each.isChecked()), menu.actions()[0]))

    def _fill(self, row: int) -> None:
        asked, colours = self.questions[row], theme.colours()
        is_settled = asked.answer is not None or not asked.open
        mark = ("check", colours.good) if is_settled else ("info", colours.muted)
        self._set(row, QUESTION, asked.question.text, colours.text).setIcon(
            theme.icon(*(("warning", colours.warning) if asked.holds_back else mark))
        )
        self._set(row, ANSWER, self._answer_text(asked), colours.warning if asked.holds_back else colours.text)
        self._set(row, EXAMPLES, self._examples(asked), colours.text)
        sheet = asked.problem.sheet * (sum(draft.layout.included for draft in self._drafts) > 1)
        self._set(row, WHY, ": ".join(filter(None, (sheet, asked.problem.message))), colours.muted)

    def _set(self, row: int, column: int, text: str, colour: str) -> QTableWidgetItem:
        item = self.item(row, column)
        assert item is not None
        item.setText(text)
        item.setToolTip(tooltip(text))
        item.setForeground(QColor(colour))
        return item

    def _answer_text(self, asked: AskedQuestion) -> str:
        """What the import goes by. For a column, that may since have been chosen under its heading."""
        if asked.holds_back:
            return tr("Type the kilograms") if asked.question.takes_weight else tr("Choose…")
        if asked.column is None or (asked.open and asked.answer is None):
            return (asked.answer or asked.question.answers[0]).label
        draft = self._drafts[asked.table]
        use = (asked.answer.choices if asked.open and asked.answer else draft.choices).columns[asked.column]
        offered = (each.label for each in asked.question.answers if each.choices.columns[asked.column] == use)
        return next(offered, use_title(draft.table, use))

    def _examples(self, asked: AskedQuestion) -> str:
        """Some cells of the column that is asked about, or else of its row."""
        draft, problem = self._drafts[asked.table], asked.problem
        if (row := (problem.row or 0) - 1) in draft.body:
            where = tr("row {number}").format(number=row + 1)
            where = plural(asked.rows, tr("{n} row"), tr("{n} rows")) if asked.rows > 1 else where
            telling = (draft.positions.get(key) for key in _TELLING)
            columns = [at for at in (problem.position, *telling) if at is not None]
            cells = [draft.sheet.cell(row, at) for at in columns]
            return f"{where}: {_listed(cells if problem.position is not None else draft.sheet.rows[row])}"
        in_view = problem.position is not None and problem.position < len(draft.headings)
        return _listed(draft.headings[problem.position or 0].sample) if in_view else ""


def _listed(cells: Sequence[object]) -> str:
    texts = dict.fromkeys(" ".join(as_text(cell)[:60].split()) for cell in cells)
    return " · ".join([text for text in texts if text][:_EXAMPLES])
