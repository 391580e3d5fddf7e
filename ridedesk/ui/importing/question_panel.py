"""The import's questions, under a line that says what is wanted of the planner."""

from collections.abc import Sequence

from PySide6.QtWidgets import QVBoxLayout, QWidget

from ridedesk.importing.draft import Draft
from ridedesk.language import plural, tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.importing.decisions import AskedQuestion
from ridedesk.ui.importing.question_list import QuestionList


class QuestionPanel(QWidget):
    """Holds the list of questions, and hides while there are none."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._advice, self.list = theme.label(role="info", wrap=True), QuestionList(self)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self._advice)
        layout.addWidget(self.list)
        self.hide()

    @property
    def wanted_height(self) -> int:
        """The height at which no question needs scrolling to."""
        return self._advice.heightForWidth(self.window().width()) + 4 + self.list.wanted_height

    def show_questions(self, questions: Sequence[AskedQuestion], drafts: Sequence[Draft]) -> None:
        self.list.show_questions(questions, drafts)
        self.setVisible(bool(questions))
        if count := sum(asked.holds_back for asked in questions):
            text = plural(count, tr("{n} question needs an answer first."), tr("{n} questions need an answer first."))
        else:
            text = tr("Check these answers, and change any that is wrong. Import confirms them as they are shown.")
        theme.styled(self._advice, "warning" if count else "info").setText(text)
