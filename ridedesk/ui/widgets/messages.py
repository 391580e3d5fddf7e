"""Message boxes, tooltips and captions that show a user's text unchanged, and never as HTML."""

import html
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr


def show_error(parent: QWidget | None, text: str, details: str = "") -> None:
    _show_message(parent, QMessageBox.Icon.Warning, text, details)


def show_information(parent: QWidget | None, text: str, details: str = "") -> None:
    _show_message(parent, QMessageBox.Icon.Information, text, details)


@contextmanager
def errors_shown(parent: QWidget | None) -> Iterator[None]:
    """Catch a `UserError` from the block and show it in a message box."""
    try:
        yield
    except UserError as error:
        show_error(parent, str(error))


def choose(parent: QWidget | None, question: str, *answers: str) -> int | None:
    """Ask a question and give the index of the answer clicked, or None for Cancel. The first is the default."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def confirm(parent: QWidget | None, question: str, answer: str) -> bool:
    """Ask whether to go ahead. `answer` is the text of the button that does."""
    return choose(parent, question, answer) is not None


def tooltip(text: str) -> str:
    """Escape the text for a tooltip, keeping its line breaks."""
    return "<p style='white-space:pre-wrap'>" + html.escape(text) + "</p>" if text else ""


def caption(text: str) -> str:
    """Escape the text for a button, tab or menu, where a single ampersand would underline the next letter."""
    return text.replace("&", "&&")


def _show_message(parent: QWidget | None, icon: QMessageBox.Icon, text: str, details: str) -> None:
    box = _box(parent, icon, text)
    box.setDetailedText(details)
    box.setEscapeButton(box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole))
    box.exec()
    box.deleteLater()


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("RideDesk")
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box
