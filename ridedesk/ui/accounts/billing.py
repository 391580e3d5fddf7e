"""A table's Billed column, in which a carrier's amounts are typed, pasted and cleared."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QKeySequence

from ridedesk.errors import UserError
from ridedesk.importing.cells.numbers import decimal_mark_of
from ridedesk.importing.cells.values import CellFormat, parse_cell
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.language import plural, tr
from ridedesk.model.accounts import Accounts
from ridedesk.model.columns import INVOICES
from ridedesk.model.dispatch import Invoice
from ridedesk.model.satang import to_satang
from ridedesk.project.entry.invoices import replace_lines
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.ui.accounts.invoice_dialog import InvoiceDialog
from ridedesk.ui.accounts.paper_table import PaperTable
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.clipboard import pasted_range
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import run_dialog

_AMOUNT = replace(next(column for column in INVOICES.columns if column.field == "amount"), required=False)


class BilledRow(NamedTuple):
    """What a row bills: one truck, or with no `truck` all of the date. An amount typed in it replaces its `lines`."""

    date: datetime.date
    truck: str
    lines: Sequence[Invoice]


def billed_amount(text: str, decimal_mark: str = ".") -> float | None:
    """Read an amount, such as "1,250.50 บาท". An empty cell or a dash gives None, and a credit is negative."""
    return parse_cell(INVOICES, _AMOUNT, text, CellFormat(decimal_mark=decimal_mark))  # type: ignore[return-value]


class BilledColumn(QObject):
    """Stores what is typed or pasted in one column of a table. Several pasted columns are read as an invoice."""

    _refused = Signal(str)

    def __init__(self, context: ProjectContext, table: PaperTable, column: int) -> None:
        super().__init__(table)
        self._context, self._table, self._column = context, table, column
        self._accounts: Accounts | None = None
        self._carrier = ""
        self.rows: Sequence[BilledRow] = ()
        self.paste = action(self, tr("Paste"), self._paste, QKeySequence.StandardKey.Paste, "paste")
        self.clear = action(self, tr("Clear cells"), self._clear, "Del")
        table.add_commands([self.paste, self.clear])
        table.paper.typed.connect(lambda row, text: self._enter({row: text}))
        # A message box that opened while the cell's editor closes would make it store its text again.
        self._refused.connect(context.refused, Qt.ConnectionType.QueuedConnection)

    def show_rows(self, accounts: Accounts, carrier: str, rows: Sequence[BilledRow]) -> None:
        self._accounts, self._carrier, self.rows = accounts, carrier, rows
        self._table.paper.editable = None if self._context.project.read_only else self._column

    def store(self, old: Iterable[Invoice], new: Sequence[Invoice]) -> None:
        name = tr("Enter what {carrier} billed").format(carrier=carrier_name(self._carrier))
        if self._context.change(name, lambda change: replace_lines(change, old, new)):
            self._mention_outside(new)

    def import_sheets(self, file: str, sheets: Sequence[Sheet]) -> None:
        dialog = InvoiceDialog(self._table, self._context, self._carrier, file, sheets)
        if run_dialog(dialog):
            self._mention_outside(dialog.lines)

    def _mention_outside(self, lines: Sequence[Invoice]) -> None:
        shown = self._accounts
        if shown and (outside := sum(not shown.first <= line.date <= shown.last for line in lines)):
            one, many = tr("{n} line is outside the dates shown."), tr("{n} lines are outside the dates shown.")
            self._context.notice.emit(plural(outside, one, many))

    def _paste(self) -> None:
        cells, top = pasted_range(), min((index.row() for index in self._table.selectedIndexes()), default=0)
        if max(map(len, cells), default=0) > 1:
            self.import_sheets("", [Sheet(tr("Pasted rows"), [list(row) for row in cells])])
        elif len(cells) > (room := len(self.rows[top:])):
            message = tr("There are {pasted} amounts, but only {rows} rows from this one down. Nothing was pasted.")
            self._refused.emit(message.format(pasted=len(cells), rows=room))
        else:
            self._enter({at: row[0] for at, row in enumerate(cells, top)})

    def _clear(self) -> None:
        cells = (index for index in self._table.selectedIndexes() if index.column() == self._table.paper.editable)
        self._enter({index.row(): "" for index in cells if index.row() < len(self.rows)})

    def _enter(self, texts: Mapping[int, str]) -> None:
        """Store each row's amount. If one cannot be read, none is stored."""
        mark, new = decimal_mark_of(texts.values()) or ".", []
        old: list[Invoice] = []
        for number, (at, text) in enumerate(texts.items(), 1):
            try:
                amount = billed_amount(text, mark)
            except UserError as error:
                in_row = tr("Row {row}: {cause} Nothing was pasted.").format(row=number, cause=error)
                self._refused.emit(in_row if len(texts) > 1 else str(error))
                return
            row = self.rows[at]
            if (
                amount is None
                or not row.lines
                or to_satang(amount) != sum(to_satang(each.amount) for each in row.lines)
            ):
                old += row.lines
                new += [] if amount is None else [Invoice(row.date, self._carrier, amount, row.truck)]
        self.store(old, new)
