"""What shows while no project is open."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import LANGUAGES, current_language, tr
from ridedesk.ui import preferences
from ridedesk.ui.appearance import theme
from ridedesk.ui.window.session import Session

_COLUMN_PX = 420
_RECENT_SHOWN = 4


class StartPage(QWidget):
    """Offers the ways to start, the recent projects and the languages."""

    import_requested = Signal()
    preferences_changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        sample, from_file = session.open_sample, self.import_requested
        starts = (
            (sample, "plan", tr("Try the sample"), tr("An invented egg distributor: 500 orders, 6 depots.")),
            (from_file, "import", tr("Start from an Excel file"), tr("Make a project from your own order list.")),
            (session.create, "new", tr("New project"), tr("Start empty, and enter your depots and fleet.")),
            (session.browse, "open", tr("Open a project"), tr("Carry on with a .ridedesk file.")),
        )
        left = _column(tr("Start"))
        for command, icon, title, hint in starts:
            card = StartCard(icon, title, hint)
            card.clicked.connect(command)
            left.addWidget(card)
        left.addStretch()
        middle = QGridLayout()
        middle.setHorizontalSpacing(40)
        middle.setVerticalSpacing(16)
        top = _logo_and_title()
        top.addLayout(self._languages())
        middle.addLayout(top, 0, 1, 1, 2)
        middle.addLayout(left, 1, 1)
        middle.addLayout(self._recent(), 1, 2)
        middle.setColumnStretch(0, 1)
        middle.setColumnStretch(3, 1)
        layout = QVBoxLayout(self)
        layout.addStretch(2)
        layout.addLayout(middle)
        layout.addStretch(3)

    def _recent(self) -> QVBoxLayout:
        column = _column(tr("Recent projects"))
        paths = preferences.recent_projects()[:_RECENT_SHOWN]
        for path in paths:
            card = StartCard("open", path.stem, str(path.parent))
            card.clicked.connect(lambda _=False, path=path: self._session.open(path))
            column.addWidget(card)
        if not paths:
            hint = tr("Projects that you open will be listed here. You can also drop a file on this window.")
            notice = theme.label(hint, "muted", wrap=True)
            notice.setFixedWidth(_COLUMN_PX)
            column.addWidget(notice)
        column.addStretch()
        return column

    def _languages(self) -> QHBoxLayout:
        row, globe = QHBoxLayout(), theme.label()
        globe.setPixmap(theme.icon("language", theme.colours().muted).pixmap(20))
        row.setSpacing(6)
        row.addWidget(globe)
        for code, name in LANGUAGES.items():
            button = QPushButton(name)
            button.setCheckable(True)
            button.setChecked(code == current_language())
            button.clicked.connect(lambda _=False, code=code: self._choose_language(code))
            row.addWidget(button)
        return row

    def _choose_language(self, code: str) -> None:
        preferences.set_language(code)
        self.preferences_changed.emit()


class StartCard(QPushButton):
    """A large button with an icon, a title and a line of explanation."""

    def __init__(self, icon: str, title: str, hint: str) -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setFixedSize(_COLUMN_PX, 62)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        picture = theme.label()
        picture.setPixmap(theme.icon(icon, theme.colours().accent).pixmap(32))
        lines = QVBoxLayout()
        lines.setSpacing(0)
        for line, text in ((theme.label(role="heading"), title), (theme.label(role="muted"), hint)):
            line.setText(line.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, _COLUMN_PX - 80))
            lines.addWidget(line)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(16, 4, 12, 4)
        layout.setSpacing(14)
        layout.addWidget(picture)
        layout.addLayout(lines, 1)


def _column(title: str) -> QVBoxLayout:
    column = QVBoxLayout()
    column.setSpacing(8)
    column.addWidget(theme.label(title, "heading"))
    return column


def _logo_and_title() -> QHBoxLayout:
    logo = theme.label()
    logo.setPixmap(theme.icon("ridedesk").pixmap(64))
    words = QVBoxLayout()
    words.setSpacing(0)
    words.addWidget(theme.label("RideDesk", "title"))
    words.addWidget(theme.label(tr("Import the orders, optimise, and print a route sheet for every driver."), "muted"))
    row = QHBoxLayout()
    row.setSpacing(16)
    row.addWidget(logo)
    row.addLayout(words, 1)
    return row
