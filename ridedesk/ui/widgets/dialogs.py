"""The base class and helpers for dialogs that hold a form."""

from PySide6.QtWidgets import QDialog, QDoubleSpinBox, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.widgets.responsive import FormScrollArea


class FieldError(UserError):
    """An input that was refused, with the widget that holds it."""

    def __init__(self, message: str, field: QWidget) -> None:
        super().__init__(message)
        self.field = field


class FormDialog(QDialog):
    """A dialog with a heading, a `body` to fill, a line for an error, and buttons to accept and cancel.

    If it is `tall`, the body scrolls where the screen is too short for it.
    """

    def __init__(self, parent: QWidget, title: str, accept_text: str, *, tall: bool = False) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.body = QVBoxLayout()
        self.error_label = theme.label(role="danger", wrap=True)
        self.error_label.hide()
        self.accept_button = theme.styled(QPushButton(accept_text, default=True), "primary")
        self.accept_button.clicked.connect(self.accept)
        self.cancel_button = QPushButton(tr("Cancel"), autoDefault=False)
        self.cancel_button.clicked.connect(self.reject)
        self.footer = QHBoxLayout()
        self.footer.addStretch()
        self.footer.addWidget(self.accept_button)
        self.footer.addWidget(self.cancel_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(20, 16, 20, 16)
        layout.setSpacing(10)
        layout.addWidget(theme.label(title, "heading"))
        if tall:
            content = QWidget()
            content.setLayout(self.body)
            self.body.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(FormScrollArea(content), 1)
        else:
            layout.addLayout(self.body, 1)
        layout.addWidget(self.error_label)
        layout.addLayout(self.footer)

    def forbid_saving(self, reason: str) -> None:
        """Disable the accept button and show the reason. An empty reason does nothing."""
        if reason:
            self.accept_button.setEnabled(False)
            self.show_problem(reason)

    def show_problem(self, message: str) -> None:
        """Show an error message under the form."""
        self.error_label.setText(message)
        self.error_label.show()
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))


def number_box(value: float, least: float, most: float, step: float) -> QDoubleSpinBox:
    """A box for a decimal number. Its range widens to hold a value that was set from the command line."""
    box = QDoubleSpinBox(decimals=2, minimum=min(least, value), maximum=max(most, value), singleStep=step)
    box.setValue(value)
    return box


def run_dialog(dialog: QDialog) -> bool:
    """Show a modal dialog and give whether it was accepted. It is deleted once control is back in the event loop."""
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted
