"""The date being planned, and a calendar that shows which days have orders and plans."""

import datetime
from typing import cast

from PySide6.QtCore import QDate, QPoint, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text, month_text
from ridedesk.model.plan import Plan
from ridedesk.model.records import Order
from ridedesk.project.reading import DateSummary
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.responsive import ElidedLabel
from ridedesk.ui.window.project_files import tomorrow

_ICON_ONLY = Qt.ToolButtonStyle.ToolButtonIconOnly


class DateChooser(QWidget):
    """The top bar's date button, with arrows for the day before and after, and the date's status."""

    def __init__(self, context: ProjectContext, parent: QWidget) -> None:
        super().__init__(parent)
        self._context = context
        self.previous = action(self, tr("Previous day"), lambda: self._step(-1), "Alt+Left", "left")
        self.next = action(self, tr("Next day"), lambda: self._step(1), "Alt+Right", "right")
        self.choose = action(self, tr("Choose a date…"), self._open_calendar, "Ctrl+G", "calendar")
        self.button = QPushButton(theme.icon("calendar"), "")
        self.button.setMinimumWidth(180)
        self.button.setToolTip(self.choose.text())
        self.button.clicked.connect(self._open_calendar)
        self.status = ElidedLabel()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for widget in (tool_button(self.previous, _ICON_ONLY), self.button, tool_button(self.next, _ICON_ONLY)):
            layout.addWidget(widget)
        layout.addSpacing(8)
        layout.addWidget(self.status)
        context.date_changed.connect(self._refresh)
        context.changed.connect(self._on_change)
        self._refresh()

    def _step(self, days: int) -> None:
        self._context.set_date(self._context.date + datetime.timedelta(days))

    def _on_change(self, kinds: frozenset[type]) -> None:
        if kinds & {Order, Plan}:
            self._refresh()

    def _refresh(self) -> None:
        date = self._context.date
        self.button.setText(" " + date_text(date, weekday=True))
        summary = self._context.project.dates().get(date)
        parts = [
            {datetime.date.today(): tr("Today"), tomorrow(): tr("Tomorrow")}.get(date),
            plural(summary.orders, tr("{n} order"), tr("{n} orders")) if summary else tr("no orders"),
            summary and (tr("planned") if summary.planned else tr("not planned yet")),
        ]
        self.status.setText(" · ".join(part for part in parts if part))

    def _open_calendar(self) -> None:
        popup = CalendarPopup(self._context, self)
        popup.move(self.button.mapToGlobal(QPoint(0, self.button.height() + 4)))
        popup.show()
        popup.month.setFocus()


class CalendarPopup(QFrame):
    """The calendar that drops down from the date button."""

    def __init__(self, context: ProjectContext, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setObjectName("calendar")
        self._context = context
        self.month = _MonthGrid(context.project.dates())
        self.month.setSelectedDate(QDate(context.date.year, context.date.month, context.date.day))
        self.month.clicked.connect(self._choose_cell)
        self.month.activated.connect(self._choose_cell)
        self.month.currentPageChanged.connect(self._show_month_title)
        self._title = theme.label(role="heading")
        self._show_month_title(context.date.year, context.date.month)
        top = QHBoxLayout()
        top.addWidget(self._title, 1)
        for text, show_month, icon in (
            (tr("Previous month"), self.month.showPreviousMonth, "left"),
            (tr("Next month"), self.month.showNextMonth, "right"),
        ):
            top.addWidget(tool_button(action(self, text, show_month, icon=icon), _ICON_ONLY))
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.month)
        layout.addLayout(self._footer())

    def _footer(self) -> QHBoxLayout:
        footer = QHBoxLayout()
        footer.addWidget(theme.label(tr("Small figures count orders.\nA tick marks a day with a plan."), "muted"), 1)
        for text, date in ((tr("Today"), datetime.date.today()), (tr("Tomorrow"), tomorrow())):
            button = QPushButton(text)
            button.clicked.connect(lambda _=False, date=date: self._choose(date))
            footer.addWidget(button)
        return footer

    def _show_month_title(self, year: int, month: int) -> None:
        self._title.setText(month_text(datetime.date(year, month, 1)))

    def _choose_cell(self, date: QDate) -> None:
        self._choose(cast(datetime.date, date.toPython()))

    def _choose(self, date: datetime.date) -> None:
        self.close()
        self._context.set_date(date)


class _MonthGrid(QCalendarWidget):
    """A month's grid that shows each day's number of orders, and a tick if it has a plan."""

    def __init__(self, dates: dict[datetime.date, DateSummary]) -> None:
        super().__init__(navigationBarVisible=False, dateEditEnabled=False)
        self._dates = dates
        self.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        self.setMinimumSize(420, 330)
        heading = QTextCharFormat()
        heading.setForeground(QColor(theme.colours().muted))
        heading.setBackground(QColor(theme.colours().surface))
        for weekday in Qt.DayOfWeek:
            self.setWeekdayTextFormat(weekday, heading)

    def paintCell(self, painter: QPainter, rect: QRect, date: QDate) -> None:
        colours, summary = theme.colours(), self._dates.get(cast(datetime.date, date.toPython()))
        chosen = date == self.selectedDate()
        text_colour = (
            colours.on_accent if chosen else colours.text if date.month() == self.monthShown() else colours.disabled
        )
        painter.save()
        painter.fillRect(rect, QColor(colours.surface))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(QColor(colours.accent if chosen else colours.selection if summary else colours.surface))
        painter.setPen(QColor(colours.accent if date == QDate.currentDate() else colours.surface))
        painter.drawRoundedRect(rect.adjusted(2, 2, -2, -2), 6, 6)
        painter.setPen(QColor(text_colour))
        painter.drawText(rect.adjusted(0, 4, 0, 0), Qt.AlignmentFlag.AlignHCenter, str(date.day()))
        if summary:
            self._paint_summary(painter, rect.adjusted(0, rect.height() // 2, 0, -4), summary, text_colour)
        painter.restore()

    def _paint_summary(self, painter: QPainter, rect: QRect, summary: DateSummary, text_colour: str) -> None:
        font = painter.font()
        font.setPointSizeF(8.5)
        painter.setFont(font)
        text, tick_px = f"{summary.orders:,}", 14 * summary.planned
        painter.drawText(rect.adjusted(0, 0, -tick_px, 0), Qt.AlignmentFlag.AlignCenter, text)
        if summary.planned:
            left = rect.center().x() + (painter.fontMetrics().horizontalAdvance(text) - tick_px) // 2 + 2
            theme.icon("check", text_colour).paint(painter, QRect(left, rect.top(), tick_px, rect.height()))
