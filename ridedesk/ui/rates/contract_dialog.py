"""Asking from which date a new contract holds."""

import datetime
from collections.abc import Container

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.dates import parse_date
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.ui.appearance import theme
from ridedesk.ui.rate_grid.price_grid import rate_column
from ridedesk.ui.widgets.dialogs import FormDialog


class ContractDialog(FormDialog):
    """Once it is accepted, `date` is the one that was typed. `taken` are those on which a contract starts already."""

    def __init__(self, parent: QWidget, date: datetime.date, taken: Container[datetime.date | None]) -> None:
        super().__init__(parent, tr("New contract"), tr("Add"))
        self.date, self._taken, self.start = date, taken, QLineEdit(date_text(date))
        self.start.selectAll()
        form = QFormLayout()
        form.addRow(rate_column("valid_from").title, self.start)
        self.body.addLayout(form)
        hint = tr("It starts as a copy of this table. Earlier dates keep the present prices.")
        self.body.addWidget(theme.label(hint, "muted", wrap=True))

    def accept(self) -> None:
        try:
            self.date = parse_date(self.start.text())
            if self.date in self._taken:
                raise UserError(tr("A contract already starts on {date}.").format(date=date_text(self.date)))
        except UserError as error:
            self.show_problem(str(error))
        else:
            super().accept()
