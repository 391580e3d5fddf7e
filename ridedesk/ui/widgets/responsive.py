"""Widgets that shrink or rearrange on a small screen, so that nothing overlaps or lies beyond its edge."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPoint, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QLabel, QScrollArea, QToolButton, QWidget

_WINDOW_FRAME = QSize(16, 40)  # With the title bar.
_AROUND_A_FORM_PX = 160  # A dialog's margins, heading, error line and buttons.


def fit_to_screen(window: QWidget, wanted: QSize) -> QSize:
    """The wanted size of a window, cut down to fit its screen."""
    return wanted.boundedTo(window.screen().availableSize() - _WINDOW_FRAME)


def refit(dialog: QWidget) -> None:
    """Resize a dialog to its changed contents, and move it back if that takes it past the screen's edge."""
    for part in (*reversed(dialog.findChildren(QWidget)), dialog):  # From the inside out.
        if layout := part.layout():
            layout.activate()
        part.updateGeometry()
    dialog.resize(fit_to_screen(dialog, dialog.sizeHint()))
    frame, screen = dialog.frameGeometry(), dialog.screen().availableGeometry()
    beyond = QPoint(max(0, frame.right() - screen.right()), max(0, frame.bottom() - screen.bottom()))
    dialog.move(dialog.pos() - beyond)


class FormScrollArea(QScrollArea):
    """A scroll area as tall as its content, which scrolls only if the screen is too short for its dialog."""

    def __init__(self, content: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self._content = content
        self.setWidget(content)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def sizeHint(self) -> QSize:
        least = self._content.minimumSizeHint().expandedTo(self._content.minimumSize())
        height = max(least.height(), self._content.heightForWidth(least.width()))
        most = self.screen().availableSize().height() - _WINDOW_FRAME.height() - _AROUND_A_FORM_PX
        return QSize(least.width() + (height > most) * self.verticalScrollBar().sizeHint().width(), min(height, most))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return super().event(event)


class WrappingRow(QWidget):
    """Two widgets side by side, or one above the other where that is too wide."""

    def __init__(self, first: QWidget, second: QWidget) -> None:
        super().__init__()
        self._parts = first, second
        self._box = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        self._box.setContentsMargins(0, 0, 0, 0)
        self._box.addWidget(first, 1)
        self._box.addWidget(second, alignment=Qt.AlignmentFlag.AlignRight)

    def minimumSizeHint(self) -> QSize:
        return QSize(max(self._least_widths()), self._box.minimumSize().height())

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            fits = sum(self._least_widths()) + self._box.spacing() <= self.width()
            self._box.setDirection(QBoxLayout.Direction.LeftToRight if fits else QBoxLayout.Direction.TopToBottom)
        return super().event(event)

    def _least_widths(self) -> list[int]:
        return [max(part.minimumSizeHint().width(), part.minimumWidth()) for part in self._parts]


class ShrinkingBar(QFrame):
    """A bar with several arrangements, from level 0, the largest. It uses the first that fits."""

    def __init__(self, direction: QBoxLayout.Direction) -> None:
        super().__init__()
        self.box = QBoxLayout(direction, self)
        self._level_sizes: list[QSize] = []
        self._level = 0

    def arrange(self, level: int) -> None:
        """Lay the bar's contents out for this level."""
        raise NotImplementedError

    def measure(self, levels: int) -> None:
        """Record the size that each level needs. Call it after the bar is filled, and when its contents change."""
        self.ensurePolished()
        sizes: list[QSize] = []
        for level in reversed(range(levels)):
            self.arrange(level)
            self.box.invalidate()
            sizes.insert(0, self.box.totalMinimumSize())
        self._level_sizes, self._level = sizes, 0
        self.updateGeometry()
        if self.isVisible():
            self._fit()

    def minimumSizeHint(self) -> QSize:
        return self._level_sizes[-1] if self._level_sizes else super().minimumSizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        length = QSize.width if self.box.direction() == QBoxLayout.Direction.LeftToRight else QSize.height
        level = sum(length(needed) > length(self.size()) for needed in self._level_sizes[:-1])
        if level != self._level:
            self._level = level
            self.arrange(level)
            self.box.invalidate()  # A change of style may have laid the bar out halfway through.
            self.box.setGeometry(self.contentsRect())


class ButtonRow(ShrinkingBar):
    """Tool buttons, perhaps after a title. Where they lack room, they lose their texts, the last first."""

    def __init__(self, buttons: Sequence[QToolButton], title: QWidget | None = None) -> None:
        super().__init__(QBoxLayout.Direction.LeftToRight)
        self._buttons = buttons
        self.box.setContentsMargins(0, 0, 0, 0)
        self.box.setSpacing(2)
        if title:
            self.box.addWidget(title)
            self.box.addSpacing(20)
        for button in buttons:
            self.box.addWidget(button)
        self.box.addStretch()
        self.measure(len(buttons) + (title is None))

    def arrange(self, level: int) -> None:
        styles = Qt.ToolButtonStyle.ToolButtonIconOnly, Qt.ToolButtonStyle.ToolButtonTextBesideIcon
        for number, button in enumerate(self._buttons):
            button.setToolButtonStyle(styles[number < len(self._buttons) - level])


class ElidedLabel(QLabel):
    """One muted line. Where it lacks room, it drops what follows its last dots, or else ends in an ellipsis."""

    def __init__(self, text: str = "") -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setText(text)
        self.setProperty("role", "muted")
        self.setMinimumWidth(1)

    def paintEvent(self, event: QPaintEvent) -> None:
        text, metrics = self.text(), self.fontMetrics()
        while " · " in text and metrics.horizontalAdvance(text) > self.width():
            text = text.rpartition(" · ")[0]
        text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, self.width() + 1)
        with QPainter(self) as painter:
            painter.drawText(self.contentsRect(), Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)
