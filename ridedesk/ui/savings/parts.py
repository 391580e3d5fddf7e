"""The pieces of the Savings page: a map, a table of figures, and the card of one change."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.formats import money_text
from ridedesk.planning.savings.changes import PlanChange
from ridedesk.planning.savings.texts import change_details, change_effect, change_title
from ridedesk.reports.papers.paper import Paper, RowStyle, value_text
from ridedesk.ui.appearance.theme import colours, label, styled
from ridedesk.ui.map.plan_picture import RouteSketch, change_sketches, plan_picture
from ridedesk.ui.plan.views.headline import Figure

_THUMBNAIL = QSize(92, 66)
_RIGHT = Qt.AlignmentFlag.AlignRight


class SketchMap(QWidget):
    """A still map of some routes."""

    def __init__(self, sketch: RouteSketch, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._sketch, self._image = sketch, QImage()
        self._drawn_for: object = None

    def paintEvent(self, event: QPaintEvent) -> None:
        wanted = self.width(), self.height(), self.devicePixelRatioF(), colours()
        if wanted != self._drawn_for:
            self._drawn_for, self._image = wanted, plan_picture(self._sketch, *wanted)
        with QPainter(self) as painter:
            painter.drawImage(0, 0, self._image)
            painter.setPen(QColor(colours().border))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))


class ChangeCard(QFrame):
    """One change: its routes before and after, what to do, what that saves, and a button to take it."""

    def __init__(self, change: PlanChange, currency: str, take: Callable[[], None]) -> None:
        super().__init__()
        styled(self, "card")
        self.title = bold(label(change_title(change), wrap=True))
        self.take = QPushButton(tr("Take this change"))
        self.take.clicked.connect(lambda: take())
        words, figures, row = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        before, after = (SketchMap(sketch, self.title.text()) for sketch in change_sketches(change))
        for thumbnail in (before, after):
            thumbnail.setFixedSize(_THUMBNAIL)
        for widget in (before, label("→", "muted"), after):
            row.addWidget(widget)
        details = "\n".join(change_details(change))
        words.addWidget(self.title)
        if details:
            words.addWidget(label(details, "muted", wrap=True))
        figures.addWidget(label(money_text(change.saving, currency), "heading"), alignment=_RIGHT)
        figures.addWidget(label(change_effect(change), "muted"), alignment=_RIGHT)
        for column, stretch in ((words, 1), (figures, 0)):
            column.setSpacing(0)
            column.insertStretch(0)
            column.addStretch()
            row.addSpacing(6)
            row.addLayout(column, stretch)
        row.addWidget(self.take)


def key_figure_row(figures: list[tuple[str, str]]) -> QFrame:
    card = styled(QFrame(), "card")
    row = QHBoxLayout(card)
    row.setContentsMargins(14, 6, 14, 4)
    for caption, value in figures:
        row.addWidget(figure := Figure(0))
        row.addStretch()
        figure.set(caption, value)
    return card


def figure_table(paper: Paper, openers: list[Callable[[], None]]) -> QFrame:
    """A paper's table. The first cells of its first rows are links, one to each of the `openers`."""
    table = styled(QFrame(), "card")
    grid = QGridLayout(table)
    grid.setContentsMargins(14, 8, 14, 8)
    grid.setVerticalSpacing(2)
    for column, heading in enumerate(paper.headings):
        grid.addWidget(label(heading.title, "muted"), 0, column, _RIGHT if column else Qt.AlignmentFlag.AlignLeft)
        grid.setColumnStretch(column, round(heading.width))
        for number, row in enumerate(paper.rows):
            text = value_text(row.cells[column], heading.kind)
            cell: QWidget = bold(label(text)) if row.style is RowStyle.TOTAL else label(text)
            if not column and number < len(openers):
                cell = link = styled(QPushButton(text), "link")
                link.clicked.connect(lambda _=False, opener=openers[number]: opener())
            grid.addWidget(cell, number + 1, column, _RIGHT if column else Qt.AlignmentFlag.AlignLeft)
    return table


def bold(widget: QLabel) -> QLabel:
    widget.setStyleSheet("font-weight: bold;")
    return widget
