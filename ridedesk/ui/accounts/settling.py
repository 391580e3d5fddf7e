"""The Settle tab: one carrier's invoice beside its issued trucks, with each difference and what is to be paid."""

import datetime
from pathlib import Path

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ridedesk.errors import UserError
from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.language import plural, tr
from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.model.dispatch import Invoice
from ridedesk.model.formats import date_text, money_text
from ridedesk.model.settlement import SettledRow
from ridedesk.reports.causes import CauseFinder
from ridedesk.reports.papers.phrases import carrier_name, joined
from ridedesk.reports.papers.settlement import BILLED, CAUSE, DIFFERENCE, settlement_paper
from ridedesk.ui.accounts.billing import BilledColumn, BilledRow, billed_amount
from ridedesk.ui.accounts.paper_table import PaperTable
from ridedesk.ui.appearance.theme import styled
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.views.row_painter import bold
from ridedesk.ui.widgets.dialogs import FormDialog, run_dialog
from ridedesk.ui.widgets.messages import errors_shown
from ridedesk.ui.widgets.responsive import ElidedLabel


class SettleTab(QWidget):
    """A row for each of the chosen carrier's trucks, in which what it billed is typed, pasted or imported."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self._accounts: Accounts | None = None
        self.causes = CauseFinder(context.project)
        self.carrier = QComboBox()
        self.carrier.setAccessibleName(tr("Carrier"))
        self.carrier.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.carrier.setMinimumContentsLength(16)
        self.only_differences = QCheckBox(tr("Only differences"))
        self.import_button = styled(QPushButton(tr("Import invoice…")), "primary")
        self.add_button = QPushButton(tr("Add a line…"))
        self.table = PaperTable(tr("Settlement"), stretched=CAUSE)
        self.table.paper.marked = DIFFERENCE
        self.billed = BilledColumn(context, self.table, BILLED)
        self.verdict = ElidedLabel()
        self.verdict.setFont(bold(self.font()))
        top = QHBoxLayout()
        for widget in (self.carrier, self.import_button, self.add_button, self.only_differences):
            top.addWidget(widget)
        top.addWidget(self.verdict, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(top)
        column.addWidget(self.table, 1)
        self.carrier.activated.connect(self._fill)
        self.only_differences.toggled.connect(self._fill)
        self.import_button.clicked.connect(self._import)
        self.add_button.clicked.connect(self._add_line)

    @property
    def chosen(self) -> CarrierAccount | None:
        carriers = self._accounts.carriers if self._accounts else ()
        return next((each for each in carriers if each.name == self.carrier.currentData()), None)

    def show_accounts(self, accounts: Accounts) -> None:
        self._accounts, name = accounts, self.carrier.currentData()
        self.carrier.clear()
        for each in accounts.carriers:
            self.carrier.addItem(carrier_name(each.name), each.name)
        self.carrier.setCurrentIndex(max(0, self.carrier.findData(name)))
        self._fill()

    def _fill(self) -> None:
        accounts, chosen = self._accounts, self.chosen
        for button in (self.import_button, self.add_button):
            button.setEnabled(chosen is not None and not self._context.project.read_only)
        if accounts is None or chosen is None:
            self.table.fill((), ())
            self.verdict.setText("")
            return
        self.causes.explain(chosen)
        differing = [row for row in chosen.rows if row.cause]
        rows = differing if self.only_differences.isChecked() else chosen.rows
        self.billed.show_rows(accounts, chosen.name, list(map(_billed_row, rows)))
        paper = settlement_paper(accounts, chosen, rows)
        # The page's totals name the currency, and the causes need the room.
        headings = [
            each._replace(title=each.title.partition(" (")[0], width=0.9 * each.width) for each in paper.headings
        ]
        self.table.fill(headings, paper.rows)
        count = plural(len(differing), tr("{n} difference"), tr("{n} differences"))
        payable = tr("Payable {amount}").format(amount=money_text(chosen.payable_satang / 100, accounts.currency))
        self.verdict.setText(joined(payable, tr("Not billed yet") if chosen.billed_satang is None else count))

    def _import(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Import invoice"))
        if name:
            with errors_shown(self):
                self.billed.import_sheets(Path(name).name, read_sheets(Path(name)))

    def _add_line(self) -> None:
        if self._accounts and self.chosen:
            at, rows = self.table.currentIndex().row(), self.billed.rows
            date = rows[at].date if 0 <= at < len(rows) else self.chosen.days[-1].date
            dialog = LineDialog(self, self.chosen.name, date)
            if run_dialog(dialog) and dialog.line:
                self.billed.store((), [dialog.line])


class LineDialog(FormDialog):
    """Asks for one more line of an invoice: for a truck that the plan does not have, or one that is billed again."""

    def __init__(self, parent: QWidget, carrier: str, date: datetime.date) -> None:
        super().__init__(parent, tr("Add a line of the invoice"), tr("Add"))
        self._carrier = carrier
        self.line: Invoice | None = None
        self.date, self.truck, self.amount = QLineEdit(date_text(date)), QLineEdit(), QLineEdit()
        form = QFormLayout()
        for title, box in ((tr("Date"), self.date), (tr("Truck"), self.truck), (tr("Billed"), self.amount)):
            form.addRow(title, box)
        self.body.addLayout(form)
        self.truck.setFocus()

    def accept(self) -> None:
        try:
            date, amount = parse_date(self.date.text()), billed_amount(self.amount.text())
            if amount is None:
                raise UserError(tr("{column} must be filled in.").format(column=tr("Billed")))
        except UserError as error:
            self.show_problem(str(error))
        else:
            self.line = Invoice(date, self._carrier, amount, self.truck.text().strip())
            super().accept()


def _billed_row(row: SettledRow) -> BilledRow:
    return BilledRow(row.date, row.truck.label if row.truck else row.lines[0].truck, row.lines)
