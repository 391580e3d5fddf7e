"""The cell that holds a question's answer: drawn as a drop-down box, in which a weight can also be typed."""

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QRect, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter
from PySide6.QtWidgets import QLineEdit, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from ridedesk.language import tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.importing.preview import Index

ARROW_PX = 30


class AnswerDelegate(QStyledItemDelegate):
    """Draws the box, and reports what was typed in it instead of storing that."""

    typed = Signal(int, str)  # The row, and its text.

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index.model().index(-1, -1))
        box = _box(option)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor(theme.colours().disabled))
        painter.setBrush(QColor(theme.colours().surface))
        painter.drawRoundedRect(box.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
        theme.icon("caret-down").paint(painter, box.right() - 19, box.center().y() - 6, 13, 13)
        inside = box.adjusted(8, 0, 6 - ARROW_PX, 0)
        text = painter.fontMetrics().elidedText(index.data(), Qt.TextElideMode.ElideRight, inside.width())
        painter.setPen(index.data(Qt.ItemDataRole.ForegroundRole).color())
        painter.drawText(inside, Qt.AlignmentFlag.AlignVCenter, text)
        painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        return QLineEdit(parent, placeholderText=tr("kg"))

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        editor.setGeometry(_box(option).adjusted(0, 0, 6 - ARROW_PX, 0))

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Leave the editor alone: the list is filled again while the planner types."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        self.typed.emit(index.row(), editor.text())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Leave Enter to the list, which moves on only from a weight that it can read."""
        return not is_enter(event) and super().eventFilter(watched, event)


def is_enter(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def _box(option: QStyleOptionViewItem) -> QRect:
    return option.rect.adjusted(4, 4, -4, -4)
