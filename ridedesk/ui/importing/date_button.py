"""A date in the planner's own language and era, chosen from a calendar."""

import datetime
from functools import cached_property

from PySide6.QtCore import QDate, QLocale, Signal
from PySide6.QtWidgets import QCalendarWidget, QMenu, QPushButton, QWidgetAction

from ridedesk.language import current_language
from ridedesk.model.formats import date_text
from ridedesk.ui.appearance import theme


class DateButton(QPushButton):
    """A button that shows a date, and opens a calendar to change it."""

    changed = Signal()

    def __init__(self, date: datetime.date) -> None:
        super().__init__(theme.icon("calendar"), date_text(date, weekday=True), autoDefault=False)
        self.date = date
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(lambda: self.calendar.setFocus())
        self.setMenu(self._menu)

    @cached_property
    def calendar(self) -> QCalendarWidget:
        """The calendar, made on first use, since it is slow to make and most lists have their own dates."""
        calendar, holder = QCalendarWidget(), QWidgetAction(self)
        calendar.setLocale(QLocale(current_language()))
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        calendar.setSelectedDate(QDate(self.date.year, self.date.month, self.date.day))
        calendar.setMinimumSize(280, 250)
        calendar.clicked.connect(self._choose)
        calendar.activated.connect(self._choose)
        holder.setDefaultWidget(calendar)
        self._menu.addAction(holder)
        return calendar

    def _choose(self, date: QDate) -> None:
        self._menu.close()
        self.date = datetime.date(date.year(), date.month(), date.day())
        self.setText(date_text(self.date, weekday=True))
        self.changed.emit()
