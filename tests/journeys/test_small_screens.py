from itertools import combinations

import pytest
from PySide6.QtCore import QPoint, QRect, QSize
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QWidget

from ridedesk.ui import preferences
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.widgets.responsive import ElidedLabel
from tests.journeys.hands import wait_until


def controls(within):
    kinds = QAbstractButton | QComboBox | QLabel | QLineEdit
    shown = (widget for widget in within.findChildren(QWidget) if widget.isVisible())
    return [widget for widget in shown if isinstance(widget, kinds) and not isinstance(widget.parent(), kinds)]


@pytest.mark.parametrize("language", ["en", "th"])
def test_nothing_overlaps_or_is_squeezed(qtbot, start, no_engine, language):
    preferences.set_language(language)
    window = start()
    window.resize(911, 449)  # 1366 × 768 at 150% scaling, less the task bar and the title bar.
    window.session.open_sample()
    qtbot.wait(30)
    assert window.height() == 449
    for size in (QSize(911, 449), QSize(800, 540)):
        window.resize(size)
        window.workspace.show_page(0)
        assert min(window.workspace.plan.map.size().toTuple()) > 170
        for page in range(len(window.workspace.page_actions)):
            window.workspace.show_page(page)
            wait_until(lambda: not any(task.isRunning() for task in window.workspace.pages.findChildren(Task)))
            qtbot.wait(30)
            assert window.minimumSizeHint().expandedTo(size) == size
            areas = {each: QRect(each.mapTo(window, QPoint()), each.size()) for each in controls(window.workspace)}
            assert not [pair for pair in combinations(areas.values(), 2) if pair[0].intersects(pair[1])]
            whole = (each for each in areas if isinstance(each, QLabel) and not isinstance(each, ElidedLabel))
            assert not [each.text() for each in whole if each.width() < each.minimumSizeHint().width()]
