"""A user's hands: clicks and keys on real widgets, and answers to the dialogs that these open."""

import os
import time
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QMenu

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
CTRL = Qt.KeyboardModifier.ControlModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier
Key = Qt.Key


def activate(window):
    """Shortcuts and typing reach only the active window."""
    window.show()
    window.activateWindow()
    QApplication.processEvents()  # Otherwise a dialog that has just closed can stay the active window.
    assert QTest.qWaitForWindowActive(window)


def _caption(text):
    return text.replace("&", "").replace("…", "").strip()


def button(within, text):
    shown = (each for each in within.findChildren(QAbstractButton) if each.isVisible())
    found = next((each for each in shown if text in (_caption(each.text()), each.accessibleName())), None)
    assert found, f"No button says {text!r}"
    return found


def click(within, text):
    target = button(within, text)
    assert target.isEnabled(), f"{text!r} is disabled"
    QTest.mouseClick(target, LEFT)
    QApplication.processEvents()


def pick(window, *path):
    """Such as `pick(window, "View", "Theme", "Dark")`."""
    menu = window.menuBar()
    for text in path:
        entry = next(each for each in menu.actions() if _caption(each.text()) == text)
        assert entry.isEnabled(), f"{text!r} is disabled"
        submenu = next((each for each in menu.findChildren(QMenu) if each.menuAction() is entry), None)
        QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(entry).center())
        if submenu:
            wait_until(submenu.isVisible)
            QTest.mouseMove(submenu, submenu.rect().center())
        menu = submenu
    QApplication.processEvents()
    if window.isVisible() and not QApplication.activeModalWidget():
        activate(window)  # With no window manager, nothing hands the keyboard back from a menu.


def _focused():
    assert QApplication.focusWidget(), "Nothing has the keyboard"
    return QApplication.focusWidget()


def press(key, modifiers=PLAIN):
    QTest.keyClick(_focused(), key, modifiers)
    QApplication.processEvents()


def type_text(text):
    """Letter by letter, since the first may open an editor that takes the rest."""
    for letter in text:
        QTest.keyClicks(_focused(), letter)


def fill(field, text):
    field.selectAll()
    QTest.keyClick(field, Key.Key_Backspace)
    QTest.keyClicks(field, text)


def click_cell(view, row, field, modifiers=PLAIN):
    index = view.model().index(row, column_of(view, field))
    view.scrollTo(index)
    QTest.mouseClick(view.viewport(), LEFT, modifiers, view.visualRect(index).center())


def cell(view, row, field, role=Qt.ItemDataRole.DisplayRole):
    return view.model().index(row, column_of(view, field)).data(role)


def column_of(view, field):
    return [column.field for column in view.grid.columns].index(field)


def name_file(path):
    """An answer to a file dialog."""

    def answer(dialog):
        field = dialog.findChild(QLineEdit, "fileNameEdit")
        field.setText(str(path))
        QTest.keyClick(field, Key.Key_Return)

    return answer


def told(words):
    def read(box):
        assert words in box.text()
        click(box, "OK")

    return read


def type_weight(window, text):
    activate(window)
    click(window, "Orders")
    click_cell(window.workspace.tables[0].view, 0, "weight_kg")
    type_text(text)


def wait_until(condition, timeout_s=20):
    """Sleeps in Python between events, which lets worker threads run."""
    deadline = time.monotonic() + timeout_s
    while not condition():
        assert time.monotonic() < deadline, "Waited in vain"
        QApplication.processEvents()
        time.sleep(0.005)


@contextmanager
def answering(*answers):
    """Each function is given the next modal dialog that opens. One that fails closes it, so that no test hangs."""
    waiting, failures, answered = list(answers), [], []
    parent = QApplication.activeWindow()

    def look():
        dialog = QApplication.activeModalWidget()
        if not waiting or dialog is None or dialog in answered or dialog.inherits("QProgressDialog"):
            return
        answered.append(dialog)
        answer = waiting.pop(0)
        QTimer.singleShot(0, lambda: give(answer, dialog))  # Not from here: this timer must go on looking meanwhile.
        running.append(answer)

    def give(answer, dialog):
        try:
            activate(dialog)
            answer(dialog)
        except BaseException as failure:
            failures.append(failure)
            dialog.reject()
        running.remove(answer)

    running = []
    timer = QTimer(interval=10)
    timer.timeout.connect(look)
    timer.start()
    try:
        yield
        wait_until(lambda: failures or not (waiting or running))
    finally:
        timer.stop()
    if failures:
        raise failures[0]
    if parent is not None and parent.isVisible():
        activate(parent)


def photograph(widget, name):
    """Kept only where RIDEDESK_SCREENSHOTS names a folder."""
    if folder := os.environ.get("RIDEDESK_SCREENSHOTS"):
        QApplication.processEvents()
        widget.grab().save(str(Path(folder) / f"{name}.png"))
