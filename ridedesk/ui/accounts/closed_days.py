"""The tabs for what was counted at closing: cash, returns, and the balances of returnable packs."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.accounts import Accounts
from ridedesk.model.counts import TrayHolder
from ridedesk.model.products import ProductList
from ridedesk.model.records import name_key
from ridedesk.model.trays import TrayBalance
from ridedesk.model.units import unit_key
from ridedesk.project.entry.trays import save_opening_trays
from ridedesk.project.trays import TrayHolders
from ridedesk.reports.papers.closed_days import OPENING, trays_paper
from ridedesk.reports.papers.paper import Paper
from ridedesk.ui.accounts.paper_table import PaperTable
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.dispatching.count_lists import typed_number
from ridedesk.ui.tables.clipboard import pasted_range
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.line_edit import SearchBox
from ridedesk.ui.widgets.responsive import ElidedLabel


class PaperTab(PaperTable):
    """A tab that only shows one of the accounts' papers."""

    def __init__(self, name: str, make: Callable[[Accounts], Paper], stretched: int, marked: int | None = None) -> None:
        super().__init__(name, stretched)
        self._make, self.paper.marked = make, marked

    def show_accounts(self, accounts: Accounts) -> None:
        paper = self._make(accounts)
        self.fill(paper.headings, paper.rows)


class TraysTab(QWidget):
    """Who holds how many packs. Opening balances are typed, or pasted beside names or codes."""

    _refused = Signal(str)

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self._accounts: Accounts | None = None
        self._balances: list[TrayBalance] = []
        self._shown: list[TrayBalance] = []
        self.search, self.everyone = SearchBox(tr("Search")), QCheckBox(tr("Also those who have had none"))
        self.search.setFixedWidth(200)
        self.table = PaperTable(tr("Trays"))
        self.table.paper.marks_empty = False
        self.paste = action(self, tr("Paste"), self._paste, QKeySequence.StandardKey.Paste, "paste")
        self.table.add_commands([self.paste])
        top = QHBoxLayout()
        top.addWidget(ElidedLabel(tr("Type opening balances, or paste names and balances.")), 1)
        top.addWidget(self.everyone)
        top.addWidget(self.search)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(top)
        column.addWidget(self.table, 1)
        self.search.textChanged.connect(self._fill)
        self.everyone.toggled.connect(self._fill)
        self.table.paper.typed.connect(self._type)
        self._refused.connect(context.refused, Qt.ConnectionType.QueuedConnection)

    def show_accounts(self, accounts: Accounts) -> None:
        self._accounts, self._balances = accounts, self._context.project.tray_balances(accounts.first, accounts.last)
        self.table.paper.editable = None if self._context.project.read_only else OPENING
        if not self._balances:
            self.everyone.setChecked(True)
        self._fill()

    def _every_balance(self) -> list[TrayBalance]:
        """The balances, and an empty one for each other holder and pack."""
        project, known = self._context.project, {(each.holder, unit_key(each.pack)) for each in self._balances}
        holders, packs = TrayHolders(project.customers(), project.carriers()).every, ProductList(project.products())
        unknown = (TrayBalance(holder, pack) for holder in holders for pack in packs.returnable_packs)
        return [*self._balances, *(each for each in unknown if (each.holder, unit_key(each.pack)) not in known)]

    def _fill(self) -> None:
        if self._accounts:
            wanted, balances = name_key(self.search.text()), self._balances
            balances = self._every_balance() if self.everyone.isChecked() else balances
            found = (each for each in balances if wanted in name_key(f"{each.holder.name} {each.holder.code}"))
            self._shown = sorted(
                found, key=lambda each: (not each.holder.is_carrier, name_key(each.holder.name), each.pack)
            )
            paper = trays_paper(self._accounts, self._shown)
            self.table.fill(paper.headings, paper.rows)

    def _type(self, row: int, text: str) -> None:
        try:
            self._store({(self._shown[row].holder, self._shown[row].pack): typed_number(text, tr("Trays")) or 0})
        except UserError as error:
            self._refused.emit(str(error))

    def _paste(self) -> None:
        """Each row has a name or a code, and a balance of the pack in the selected row."""
        rows, at = [row for row in pasted_range() if any(row)], self.table.currentIndex().row()
        pack = self._shown[at if 0 <= at < len(self._shown) else 0].pack if self._shown else ""
        holders = TrayHolders(self._context.project.customers(), self._context.project.carriers())
        counts = {}
        for number, row in enumerate(rows if pack else (), 1):
            try:
                if len(row) < 2 or (holder := holders.named(row[0])) is None:
                    raise UserError(tr("It needs the name or code of a customer or carrier, and a balance."))
                counts[holder, pack] = typed_number(row[-1], tr("Trays")) or 0
            except UserError as error:
                if number > 1 or len(rows) == 1 or any(map(str.isdigit, row[-1])):  # Or else it is a heading.
                    self._refused.emit(tr("Row {row}: {cause} Nothing was pasted.").format(row=number, cause=error))
                    return
        self._store(counts)

    def _store(self, counts: Mapping[tuple[TrayHolder, str], float]) -> None:
        project = self._context.project
        self._context.change(tr("Enter opening balances"), lambda change: save_opening_trays(project, change, counts))
