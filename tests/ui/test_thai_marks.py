import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QCheckBox, QPushButton, QTabBar

from ridedesk.ui.appearance.apply import apply_preferences
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.widgets.responsive import ElidedLabel

STACKED = "ตั้งญู้"


def tab_bar(text):
    bar = QTabBar()
    bar.addTab(text)
    return bar


def inked_rows(image, blank):
    points = [(x, y) for x in range(image.width()) for y in range(image.height())]
    rows = [y for x, y in points if abs(image.pixelColor(x, y).lightness() - blank.pixelColor(x, y).lightness()) > 25]
    return max(rows) - min(rows) + 1


@pytest.mark.parametrize(
    "make", [label, lambda text: label(text, "heading"), ElidedLabel, QCheckBox, QPushButton, tab_bar]
)
def test_a_tone_mark_over_a_vowel_is_drawn_whole(qtbot, make):
    apply_preferences()
    widget, empty = make(STACKED), make(" ")
    for each in (widget, empty):
        qtbot.addWidget(each)
        each.setFixedSize(120, widget.sizeHint().height())
        if isinstance(each, QTabBar):
            each.setStyleSheet("QTabBar::tab { width: 90px; }")
    blank = QImage(120, 60, QImage.Format.Format_RGB32)
    blank.fill("white")
    free = blank.copy()
    with QPainter(free) as painter:
        painter.setFont(widget.font())
        painter.drawText(QPoint(5, 40), STACKED)
    assert inked_rows(widget.grab().toImage(), empty.grab().toImage()) >= inked_rows(free, blank) - 1
