"""Message boxes and tooltips that show a user's text as it stands. Left alone, Qt would take it for HTML."""

import html
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr


def show_error(parent: QWidget | None, text: str, details: str = "") -> None:
    _tell(parent, QMessageBox.Icon.Warning, text, details)


def show_information(parent: QWidget | None, text: str, details: str = "") -> None:
    _tell(parent, QMessageBox.Icon.Information, text, details)


@contextmanager
def errors_shown(parent: QWidget | None) -> Iterator[None]:
    """A `UserError` ends the block and is shown."""
    try:
        yield
    except UserError as error:
        show_error(parent, str(error))


def choose(parent: QWidget | None, question: str, *answers: str) -> int | None:
    """The index of the answer clicked, or None for Cancel. The first answer is the default."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def confirm(parent: QWidget | None, question: str, answer: str) -> bool:
    """`answer` is the verb on the button that goes ahead."""
    return choose(parent, question, answer) is not None


def tooltip(text: str) -> str:
    return "<p style='white-space:pre-wrap'>" + html.escape(text) + "</p>" if text else ""


def caption(text: str) -> str:
    """For a button, tab or menu, where a lone ampersand would underline the next letter."""
    return text.replace("&", "&&")


def _tell(parent: QWidget | None, picture: QMessageBox.Icon, text: str, details: str) -> None:
    box = _box(parent, picture, text)
    box.setDetailedText(details)
    box.setEscapeButton(box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole))
    box.exec()
    box.deleteLater()


def _box(parent: QWidget | None, picture: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("RideDesk")
    box.setIcon(picture)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box
