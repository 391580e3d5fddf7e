"""The import's questions, one at a time, each with its likely answers."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFrame, QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from ridedesk.importing.cells.text import CellError, number_text
from ridedesk.importing.cells.values import parse_cell
from ridedesk.importing.problems import Answer, Problem
from ridedesk.importing.tables.roles import column_for
from ridedesk.language import tr
from ridedesk.model.columns import PRODUCTS
from ridedesk.ui.appearance import theme
from ridedesk.ui.widgets.messages import caption

_MOST_BUTTONS = 4
_MOST_LETTERS = 100  # On all the buttons together. Longer answers go in a drop-down list.


class QuestionBar(QFrame):
    """Shows one question, and hides when there is none. It emits the problem and the answer chosen."""

    answered = Signal(object, object)
    turned_to = Signal(object)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        theme.styled(self, "warning")
        self._problems: list[Problem] = []
        self._at = 0
        self.text, self.reason = theme.label(role="heading", wrap=True), theme.label(wrap=True)
        self.buttons = [QPushButton(autoDefault=False) for _ in range(_MOST_BUTTONS)]
        self.choices = QComboBox(placeholderText=tr("Choose…"))
        self.choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.choices.setMinimumContentsLength(36)
        self.number, self.enter = QLineEdit(), QPushButton(tr("Use this weight"), autoDefault=False)
        self.number.setMaximumWidth(110)
        self.next_button = QPushButton(autoDefault=False)
        for index, button in enumerate(self.buttons):
            button.clicked.connect(partial(self._choose, index))
        self.choices.activated.connect(self._choose)
        self.enter.clicked.connect(self.take_number)
        self.next_button.clicked.connect(self._turn)
        self._lay_out()
        self.hide()

    @property
    def problem(self) -> Problem | None:
        return self._problems[self._at] if self._problems else None

    def show_questions(self, problems: list[Problem]) -> None:
        self._problems, self._at = problems, self._at if self._at < len(problems) else 0
        self.setVisible(bool(problems))
        if self.problem is None or (question := self.problem.question) is None:
            return
        self.text.setText(question.text)
        self.reason.setText(f"{self.problem.where}: {self.problem.text}")
        labels = [answer.label for answer in question.answers]
        as_buttons = len(labels) <= _MOST_BUTTONS and sum(map(len, labels)) <= _MOST_LETTERS
        for index, button in enumerate(self.buttons):
            button.setVisible(as_buttons and index < len(labels))
            button.setText(caption(labels[index]) if index < len(labels) else "")
        self.choices.clear()
        self.choices.addItems(labels)
        self.choices.setCurrentIndex(-1)
        self.choices.setVisible(not as_buttons)
        self.number.clear()
        self.number.setPlaceholderText(tr("kg"))
        for widget in (self.number, self.enter):
            widget.setVisible(question.takes_weight)
        if question.takes_weight:
            self.number.setFocus()
        self.next_button.setText(tr("Next question ({at} of {count})").format(at=self._at + 1, count=len(problems)))
        self.next_button.setVisible(len(problems) > 1)

    def take_number(self) -> None:
        column = column_for(PRODUCTS, "weight_kg")
        assert column is not None
        try:
            weight_kg = parse_cell(PRODUCTS, column, self.number.text())
        except CellError as error:
            self.reason.setText(str(error))
            return
        if isinstance(weight_kg, float):
            self.answered.emit(self.problem, Answer(number_text(weight_kg), ""))

    def _choose(self, index: int) -> None:
        if self.problem and self.problem.question:
            self.answered.emit(self.problem, self.problem.question.answers[index])

    def _turn(self) -> None:
        self._at += 1
        self.show_questions(self._problems)
        self.turned_to.emit(self.problem)

    def _lay_out(self) -> None:
        row = QHBoxLayout()
        for widget in (self.number, self.enter, *self.buttons, self.choices):
            row.addWidget(widget)
        row.addStretch()
        row.addWidget(self.next_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 8, 12, 10)
        layout.setSpacing(4)
        layout.addWidget(self.text)
        layout.addWidget(self.reason)
        layout.addLayout(row)
