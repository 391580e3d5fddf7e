"""Notices: what the window has to tell, each with the buttons that answer it, and the strip that shows them."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.ui.appearance.theme import Role, colours, icon, label, styled

_SERIOUSNESS: tuple[Role, ...] = ("danger", "warning", "info")
_PROGRESS_PX = 160


class Notice(NamedTuple):
    """A message, how serious it is, and its remedies, each a button's text with the function that it calls."""

    role: Role  # "danger", "warning" or "info".
    text: str
    answers: Sequence[tuple[str, Callable[[], object]]] = ()
    leads: bool = False  # It goes before the rest, whatever its role: work is held up until it ends or is answered.
    progress: float | None = None  # From 0 to 1, shown as a bar. At 0 the bar only shows that work goes on.


class NoticeBoard(QObject):
    """All the notices of an open project. Each part of the window posts its own, and a `NoticeBar` shows them."""

    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._posted: dict[Hashable, tuple[list[Notice], QWidget | None]] = {}

    def post(self, source: Hashable, notices: Iterable[Notice], page: QWidget | None = None) -> None:
        """Replace the notices of this source. They show on every page, or only on `page`."""
        posted = list(notices), page
        if posted != self._posted.get(source):
            self._posted[source] = posted
            self.changed.emit()

    def on_page(self, page: QWidget | None) -> list[Notice]:
        return [notice for notices, only in self._posted.values() if only in (None, page) for notice in notices]


class Notices(QWidget):
    """A strip with the most serious notice, and a button that unfolds the others. It is hidden while there are none."""

    def __init__(self) -> None:
        super().__init__()
        self.notices: Sequence[Notice] = ()
        self._strips: list[_Strip] = []
        self._column = QVBoxLayout()
        self._column.setSpacing(4)
        self.more = QPushButton()
        self.more.setCheckable(True)
        self.more.setStyleSheet("padding: 6px 10px;")
        self.more.toggled.connect(self._fold)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addLayout(self._column, 1)
        row.addWidget(self.more, alignment=Qt.AlignmentFlag.AlignTop)
        self.hide()

    def show_notices(self, notices: Iterable[Notice]) -> None:
        """Replace the notices. If only their texts differ, the widgets are kept."""
        earlier = self.notices
        self.notices = sorted(notices, key=lambda each: (not each.leads, _SERIOUSNESS.index(each.role)))
        if [(each.role, each.answers) for each in self.notices] != [(each.role, each.answers) for each in earlier]:
            for strip in self._strips:
                strip.hide()
                strip.deleteLater()
            self._strips = [_Strip(notice) for notice in self.notices]
            for strip in self._strips:
                self._column.addWidget(strip)
        for strip, notice in zip(self._strips, self.notices, strict=True):
            strip.show_text(notice)
        if len(self.notices) < 2:
            self.more.setChecked(False)
        self._fold()
        self.setVisible(bool(self.notices))

    def _fold(self) -> None:
        unfolded, others = self.more.isChecked(), len(self.notices) - 1
        self.more.setVisible(others > 0)
        self.more.setText(tr("Show fewer") if unfolded else tr("{count} more").format(count=others))
        self.more.setIcon(icon("up" if unfolded else "down"))
        for number, strip in enumerate(self._strips):
            strip.setVisible(unfolded or not number)


class NoticeBar(Notices):
    """Shows a board's notices for one page."""

    def __init__(self, board: NoticeBoard, page: QWidget | None = None) -> None:
        super().__init__()
        self._board, self._page = board, page
        board.changed.connect(self._refresh)

    def turn_to(self, page: QWidget | None) -> None:
        """Show the notices of another page. With no page, show none."""
        self._page = page
        self.more.setChecked(False)
        self._refresh()

    def _refresh(self) -> None:
        self.show_notices(self._board.on_page(self._page) if self._page else ())


class _Strip(QFrame):
    def __init__(self, notice: Notice) -> None:
        super().__init__()
        styled(self, notice.role)
        text_colour = {"warning": colours().warning, "danger": colours().danger}.get(notice.role, colours().text)
        picture, self._text = label(), label(wrap=True)
        picture.setPixmap(icon("info" if notice.role == "info" else "warning", text_colour).pixmap(16))
        self._text.setStyleSheet(f"color: {text_colour};")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedSize(_PROGRESS_PX, 8)
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 4, 4, 4)
        row.addWidget(picture)
        row.addWidget(self._text, 1)
        row.addWidget(self._bar)
        for answer, act in notice.answers:
            button = QPushButton(answer)
            button.setStyleSheet("padding: 2px 12px;")
            button.clicked.connect(lambda _=False, act=act: act())
            row.addWidget(button)

    def show_text(self, notice: Notice) -> None:
        self._text.setText(notice.text)
        self._bar.setVisible(notice.progress is not None)
        self._bar.setMaximum(100 if notice.progress else 0)
        self._bar.setValue(round(100 * (notice.progress or 0)))
