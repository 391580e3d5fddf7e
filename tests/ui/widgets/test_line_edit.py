from PySide6.QtGui import qGray

from ridedesk.ui.appearance.apply import apply_preferences
from ridedesk.ui.widgets.line_edit import LineEdit


def lowest_ink(box):
    image, middle = box.grab().toImage(), range(4, box.width() - 4)
    return max(y for y in range(2, box.height() - 2) if any(qGray(image.pixel(x, y)) < 200 for x in middle))


def test_a_thai_placeholder_reaches_as_low_as_the_same_text_typed(qtbot):
    apply_preferences()
    box = LineEdit("ลูกค้า")
    qtbot.addWidget(box)
    box.resize(box.sizeHint())
    as_placeholder = lowest_ink(box)
    box.setText("ลูกค้า")
    assert as_placeholder == lowest_ink(box)
