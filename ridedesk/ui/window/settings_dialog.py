"""The project's settings: who it is for, and the margins that plans keep."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLineEdit, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text, parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.dialogs import FormDialog, number_box

_CURRENCIES = ("THB", "LAK", "KHR", "MMK", "VND", "MYR", "USD", "EUR", "GBP")
_FROM, _UNTIL = (column for column in CUSTOMERS.columns if column.field in ("from_s", "until_s"))


class SettingsDialog(FormDialog):
    """The form for the company's name, the currency and what every plan must allow for."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Project settings"), tr("Save"), tall=True)
        self._context = context
        settings = context.project.settings()
        self.company = QLineEdit(settings.company)
        self.currency = QComboBox(editable=True)
        self.currency.addItems(_CURRENCIES)
        self.currency.setCurrentText(settings.currency)
        self.service = number_box(settings.service_min, 0, 600, step=1)
        self.margin = number_box(settings.margin_min, 0, 240, step=5)
        self.parting_saving = number_box(settings.parting_saving, 0, 1_000_000, step=50)
        self.hour_worth = number_box(settings.hour_worth, 0, 100_000, step=10)
        self.receives_from = QLineEdit(cell_text(_FROM, settings.receives_from_s))
        self.receives_until = QLineEdit(cell_text(_UNTIL, settings.receives_until_s))
        hours = self.receives_from, self.receives_until
        for box in (self.service, self.margin, self.parting_saving, self.hour_worth, *hours):
            box.setFixedWidth(110)
        form = QFormLayout()
        form.setVerticalSpacing(2)
        for title, field, hint in (
            (tr("Company"), self.company, tr("Printed at the top of every sheet.")),
            (tr("Currency"), self.currency, tr("Shown beside costs. Changing it converts nothing.")),
            (tr("Unloading time (min)"), self.service, tr("For an order and a customer that give none.")),
            (tr("Shops receive"), self._hours(), tr("For a shop that has no hours of its own. Empty: at any time.")),
            (tr("Margin (min)"), self.margin, tr("Stops are planned this long before their Until time.")),
            (
                tr("Worth of an hour"),
                self.hour_worth,
                tr("A plan may cost this much more to save a truck an hour. Try 30 against long waits."),
            ),
            (
                tr("Saving to part orders"),
                self.parting_saving,
                tr("A customer's orders share a stop, unless parting them saves this much."),
            ),
        ):
            form.addRow(title, field)
            explanation = theme.label(hint, "muted")
            explanation.setContentsMargins(0, 0, 0, 8)
            form.addRow("", explanation)
        self.body.addLayout(form)
        self.forbid_saving(context.project.read_only)

    def _hours(self) -> QWidget:
        row = QHBoxLayout(hours := QWidget())
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.receives_from, theme.label("–"), self.receives_until):
            row.addWidget(widget)
        row.addStretch()
        return hours

    def accept(self) -> None:
        typed = {"receives_from_s": (_FROM, self.receives_from), "receives_until_s": (_UNTIL, self.receives_until)}
        try:
            hours: dict[str, Any] = {
                key: parse_cell(CUSTOMERS, column, box.text()) for key, (column, box) in typed.items()
            }
        except UserError as error:
            self._context.refused.emit(str(error))
            return
        settings = replace(
            self._context.project.settings(),
            company=self.company.text().strip(),
            currency=self.currency.currentText().strip(),
            service_min=self.service.value(),
            margin_min=self.margin.value(),
            parting_saving=self.parting_saving.value(),
            hour_worth=self.hour_worth.value(),
            **hours,
        )
        unchanged = settings == self._context.project.settings()
        if unchanged or self._context.change(self.windowTitle(), lambda change: change.put(settings)):
            super().accept()
