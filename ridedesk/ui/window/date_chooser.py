"""The date being planned, and a calendar that shows each day's orders and status."""

import datetime
from itertools import takewhile
from typing import cast

from PySide6.QtCore import QDate, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QColor, QHideEvent, QPainter, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.dispatch.status import Status, status_name, status_of, stored_statuses
from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text, month_text
from ridedesk.project.reading import DateSummary
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.responsive import ElidedLabel
from ridedesk.ui.window.project_files import tomorrow

_ICON_ONLY = Qt.ToolButtonStyle.ToolButtonIconOnly
_STATUS_ICONS = {Status.DRAFT: "edit", Status.ISSUED: "check", Status.CHANGED: "warning", Status.CLOSED: "lock"}
_DATE_PX = 180
_IN_VIEW_DAYS = 28  # From the middle of a month to the farthest cell of its six weeks.


class DateChooser(QWidget):
    """The top bar's date button, with arrows for the day before and after, and the date's status."""

    badge_changed = Signal()

    def __init__(self, context: ProjectContext, parent: QWidget) -> None:
        super().__init__(parent)
        self._context = context
        self._status: Status | None = None
        self._compact = False
        self.previous = action(self, tr("Previous day"), lambda: self._step(-1), "Alt+Left", "left")
        self.next = action(self, tr("Next day"), lambda: self._step(1), "Alt+Right", "right")
        self.choose = action(self, tr("Choose a date…"), self._open_calendar, "Ctrl+G", "calendar")
        self.button = QPushButton(theme.icon("calendar"), "")
        self.button.setMinimumWidth(_DATE_PX)
        self.button.setToolTip(self.choose.text())
        self.button.clicked.connect(self._open_calendar)
        self.badge, self.status = theme.label(), ElidedLabel()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for widget in (tool_button(self.previous, _ICON_ONLY), self.button, tool_button(self.next, _ICON_ONLY)):
            layout.addWidget(widget)
        layout.addSpacing(8)
        layout.addWidget(self.badge, alignment=Qt.AlignmentFlag.AlignVCenter)
        layout.addSpacing(6)
        layout.addWidget(self.status)
        context.date_changed.connect(self._refresh)
        context.changed.connect(self._refresh)
        self._refresh()

    def set_compact(self, compact: bool) -> None:
        """For a narrow window: the status becomes an icon, and the date takes no more room than it needs."""
        if compact != self._compact:
            self._compact = compact
            self.button.setMinimumWidth(0 if compact else _DATE_PX)
            self._show_badge()

    def _step(self, days: int) -> None:
        self._context.set_date(self._context.date + datetime.timedelta(days))

    def _refresh(self) -> None:
        context, date, status = self._context, self._context.date, self._context.status
        self.button.setText(" " + date_text(date, weekday=True))
        orders = len(context.day.orders)
        parts = [
            {datetime.date.today(): tr("Today"), tomorrow(): tr("Tomorrow")}.get(date),
            plural(orders, tr("{n} order"), tr("{n} orders")) if orders else "" if context.closed else tr("no orders"),
            tr("not planned yet") if orders and status == Status.UNPLANNED else "",
        ]
        self.status.setText(" · ".join(part for part in parts if part))
        if status != self._status:
            self._status = status
            self._show_badge()
            self.badge_changed.emit()
        issued = PlanVersion.of(context.revision).full_name if context.revision else ""
        self.badge.setToolTip(f"{status_name(status)}\n{issued}".strip())

    def _show_badge(self) -> None:
        status = self._status or Status.UNPLANNED
        fill, ink = _status_colours(status)
        self.badge.setVisible(status in _STATUS_ICONS)
        self.badge.setStyleSheet(
            f"QLabel {{ background: {fill}; color: {ink}; border-radius: 6px; padding: 3px 6px; font-weight: bold; }}"
        )
        if self._compact and status in _STATUS_ICONS:
            self.badge.setPixmap(theme.icon(_STATUS_ICONS[status], ink).pixmap(16))
        else:
            self.badge.setText(status_name(status))
        self.updateGeometry()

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
        statuses = stored_statuses(context.project) | {context.date: context.status}
        self._unchecked = {date for date, status in statuses.items() if status == Status.ISSUED} - {context.date}
        self._checks = TaskGroup()
        self.month = _MonthGrid(context.project.dates(), statuses)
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
        layout.addLayout(self._legend())
        layout.addLayout(self._footer())
        self.month.currentPageChanged.connect(self._check_month)
        self._check_month(context.date.year, context.date.month)

    def hideEvent(self, event: QHideEvent) -> None:
        self._checks.shutdown()

    def _check_month(self, year: int, month: int) -> None:
        """Find which of the issued dates in view have changed since. It is slow, so each is marked as found."""
        project, middle = self._context.project, datetime.date(year, month, 15)
        dates = sorted((date for date in self._unchecked if abs(date - middle).days <= _IN_VIEW_DAYS), reverse=True)
        self._unchecked.difference_update(dates)

        def check(task: Task) -> None:
            for date in takewhile(lambda _: not task.stop.is_set(), dates):
                task.report((date, status_of(project, date)))

        if dates:
            task = self._checks.keep(Task(check, self))
            task.progressed.connect(lambda found: self.month.set_status(*found))
            task.start()

    def _legend(self) -> QHBoxLayout:
        legend = QHBoxLayout()
        legend.setSpacing(4)
        for status, name in _STATUS_ICONS.items():
            picture = theme.label()
            picture.setPixmap(theme.icon(name, theme.colours().muted).pixmap(14))
            legend.addWidget(picture)
            legend.addWidget(theme.label(status_name(status), "muted"))
            legend.addStretch()
        return legend

    def _footer(self) -> QHBoxLayout:
        footer = QHBoxLayout()
        footer.addWidget(theme.label(tr("Small figures count orders."), "muted"), 1)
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
    """A month's grid that shows each day's number of orders, and its status."""

    def __init__(self, dates: dict[datetime.date, DateSummary], statuses: dict[datetime.date, Status]) -> None:
        super().__init__(navigationBarVisible=False, dateEditEnabled=False)
        self._dates, self.statuses = dates, statuses
        self.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        self.setMinimumSize(420, 330)
        heading = QTextCharFormat()
        heading.setForeground(QColor(theme.colours().muted))
        heading.setBackground(QColor(theme.colours().surface))
        for weekday in Qt.DayOfWeek:
            self.setWeekdayTextFormat(weekday, heading)

    def set_status(self, date: datetime.date, status: Status) -> None:
        self.statuses[date] = status
        self.updateCells()

    def paintCell(self, painter: QPainter, rect: QRect, date: QDate) -> None:
        colours, day = theme.colours(), cast(datetime.date, date.toPython())
        summary, status = self._dates.get(day), self.statuses.get(day, Status.UNPLANNED)
        fill = _status_colours(status)[0] if summary or status in _STATUS_ICONS else colours.surface
        chosen = date == self.selectedDate()
        text_colour = (
            colours.on_accent if chosen else colours.text if date.month() == self.monthShown() else colours.disabled
        )
        painter.save()
        painter.fillRect(rect, QColor(colours.surface))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(QColor(colours.accent if chosen else fill))
        painter.setPen(QColor(colours.accent if date == QDate.currentDate() else colours.surface))
        painter.drawRoundedRect(rect.adjusted(2, 2, -2, -2), 6, 6)
        painter.setPen(QColor(text_colour))
        painter.drawText(rect.adjusted(0, 4, 0, 0), Qt.AlignmentFlag.AlignHCenter, str(date.day()))
        if summary or status in _STATUS_ICONS:
            area = rect.adjusted(0, rect.height() // 2, 0, -4)
            _paint_summary(painter, area, f"{summary.orders:,}" if summary else "", status, text_colour)
        painter.restore()


def _paint_summary(painter: QPainter, rect: QRect, text: str, status: Status, colour: str) -> None:
    font = painter.font()
    font.setPointSizeF(8.5)
    painter.setFont(font)
    icon_px = 14 * (status in _STATUS_ICONS)
    painter.drawText(rect.adjusted(0, 0, -icon_px, 0), Qt.AlignmentFlag.AlignCenter, text)
    if icon_px:
        left = rect.center().x() + (painter.fontMetrics().horizontalAdvance(text) - icon_px) // 2 + 2
        theme.icon(_STATUS_ICONS[status], colour).paint(painter, QRect(left, rect.top(), icon_px, rect.height()))


def _status_colours(status: Status) -> tuple[str, str]:
    """The background and the text colour that stand for a status."""
    colours = theme.colours()
    return {
        Status.ISSUED: (colours.selection, colours.accent),
        Status.CHANGED: (colours.warning_fill, colours.warning),
        Status.CLOSED: (colours.border, colours.text),
    }.get(status, (colours.hover, colours.muted))
