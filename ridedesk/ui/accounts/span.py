"""Choosing the dates that the accounts cover."""

import datetime

from PySide6.QtCore import QDate, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.importing.date_button import DateButton

Span = tuple[datetime.date, datetime.date]

_DAY = datetime.timedelta(1)


class SpanChooser(QWidget):
    """A list of usual spans, which follow the date in the top bar, and two buttons for any other dates."""

    changed = Signal()

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self.usual = QComboBox(placeholderText=tr("Other dates"))
        self.usual.setAccessibleName(tr("Dates"))
        self.usual.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.usual.addItems(list(self._usual_spans()))
        self.first, self.last = DateButton(context.date), DateButton(context.date)
        self.first.setToolTip(tr("First date"))
        self.last.setToolTip(tr("Last date"))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.usual, self.first, label("–"), self.last):
            row.addWidget(widget)
        first, last = _month(context.date)
        issued_this_month = any(first <= date <= last for date in context.project.issued_dates())
        self.usual.setCurrentText(tr("This month") if issued_this_month else tr("All issued dates"))
        self.follow()
        self.usual.currentIndexChanged.connect(self.changed)
        self.first.changed.connect(lambda: self.choose(self.first.date, max(self.span)))
        self.last.changed.connect(lambda: self.choose(min(self.span), self.last.date))

    @property
    def span(self) -> Span:
        return self.first.date, self.last.date

    def choose(self, first: datetime.date, last: datetime.date) -> None:
        self._show((first, last))
        self.usual.blockSignals(True)
        self.usual.setCurrentIndex(-1)
        self.usual.blockSignals(False)
        self.changed.emit()

    def follow(self) -> None:
        """Bring the chosen usual span up to date with the top bar's date and with what is issued."""
        if span := self._usual_spans().get(self.usual.currentText()):
            self._show(span)

    def _usual_spans(self) -> dict[str, Span]:
        date, issued = self._context.date, self._context.project.issued_dates() or {self._context.date}
        monday = date - date.weekday() * _DAY
        return {
            tr("This week"): (monday, monday + 6 * _DAY),
            tr("Last week"): (monday - 7 * _DAY, monday - _DAY),
            tr("This month"): _month(date),
            tr("Last month"): _month(date.replace(day=1) - _DAY),
            tr("This year"): (date.replace(month=1, day=1), date.replace(month=12, day=31)),
            tr("All issued dates"): (min(issued), max(issued)),
        }

    def _show(self, span: Span) -> None:
        for button, date in zip((self.first, self.last), span, strict=True):
            button.date = date
            button.setText(date_text(date))
            button.calendar.setSelectedDate(QDate(date.year, date.month, date.day))


def _month(date: datetime.date) -> Span:
    first = date.replace(day=1)
    return first, (first + 31 * _DAY).replace(day=1) - _DAY
