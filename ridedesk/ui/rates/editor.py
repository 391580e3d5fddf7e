"""Editing one carrier's rate table, whether it is the project's or only an offer."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QComboBox, QFileDialog, QHBoxLayout, QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.merging.rates import BANDS_KEY
from ridedesk.importing.rate_tables import RateTable, read_rates
from ridedesk.importing.sources.opening import SUFFIXES
from ridedesk.language import plural, tr
from ridedesk.model.charges import BASES, ChargeKind
from ridedesk.model.contracts import basis_of
from ridedesk.model.rate_table import RateScope
from ridedesk.model.records import Rate, VehicleType, name_key
from ridedesk.ui import preferences
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import TaskGroup, run_with_progress
from ridedesk.ui.rates.price_grid import PriceGrid
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.messages import choose
from ridedesk.ui.widgets.notices import Notice, Notices

_MOST_PROBLEMS_SHOWN = 3

# Gets the name of the step, the tables to replace, and the rates for them all. It may raise `UserError`.
SaveRates = Callable[[str, Sequence[RateScope], Sequence[Rate]], None]


class RateEditor(QWidget):
    """The grid of prices, the choice of what they go by, and the commands that read a whole table."""

    def __init__(self, save: SaveRates, *, read_only: bool = False) -> None:
        super().__init__()
        self._save, self._tasks = save, TaskGroup()
        self._scope = RateScope()
        self._rates: list[Rate] = []
        self._fleet: Sequence[VehicleType] = ()
        self._basis = ChargeKind.ZONE
        self.grid, self.messages, self.basis = PriceGrid(self._save_grid), Notices(), QComboBox()
        self.grid.read_only = read_only
        self.basis.addItems([tr("Its dearest zone"), tr("Its length"), tr("Its farthest stop")])
        self.import_table = action(self, tr("Import a table…"), self._choose_file, icon="import")
        self.paste_table = action(self, tr("Paste a table"), self._paste, icon="paste")
        top = QHBoxLayout()
        top.addWidget(theme.label(tr("A trip is priced by")))
        top.addWidget(self.basis)
        top.addStretch()
        for command in (self.import_table, self.paste_table):
            command.setEnabled(not read_only)
            top.addWidget(tool_button(command))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(top)
        layout.addWidget(self.messages)
        layout.addWidget(self.grid, 1)
        self.basis.activated.connect(lambda index: self._choose_basis(BASES[index]))
        self.grid.refused.connect(self._show_error)
        self.grid.table_pasted.connect(self.paste_table.trigger)

    def show_table(self, scope: RateScope, rates: Sequence[Rate], fleet: Sequence[VehicleType]) -> None:
        """Show those of the rates that are in the scope."""
        own = [rate for rate in rates if scope.holds(rate)]
        bases = [basis_of(rate) for rate in own]
        if scope != self._scope:
            self._show_error("")
        if bases and self._basis not in bases and (scope, own) != (self._scope, self._rates):
            self._basis = bases[0]
        self._scope, self._rates, self._fleet = scope, own, fleet
        self._draw()

    def read(self, source: Path | str) -> None:
        """Read a file or pasted text in the background, and put it in place of the table."""
        fleet, bands = self._fleet, None if self._basis == ChargeKind.ZONE else self._basis.value
        carrier = self._scope.carrier

        def work(_: object) -> tuple[RateTable, RateTable]:
            return _read(source, fleet, None, bands), _read(source, fleet, carrier, bands)

        self._tasks.keep(run_with_progress(self, tr("Reading the rates…"), work, lambda found: self._take(*found)))

    def shutdown(self) -> None:
        self._tasks.shutdown()

    def _draw(self) -> None:
        self.basis.setCurrentIndex(BASES.index(self._basis))
        trucks = [kind.name for kind in self._scope.trucks(self._fleet)]
        self.grid.show_rates(self._scope, self._basis, self._of_basis(self._basis), trucks)

    def _of_basis(self, basis: ChargeKind) -> list[Rate]:
        return [rate for rate in self._rates if basis_of(rate) == basis]

    def _save_grid(self, rates: list[Rate]) -> None:
        others = [rate for rate in self._rates if basis_of(rate) != self._basis]
        self._save(tr("Edit rates"), [self._scope], [*others, *rates])

    def _choose_basis(self, basis: ChargeKind) -> None:
        """Show the rates of another basis. Bands are measured the other way instead, if it has none."""
        old, self._basis = self._basis, basis
        bands = [] if ChargeKind.ZONE in (old, basis) or self._of_basis(basis) else self._of_basis(old)
        if bands and not self.grid.read_only:
            converted = [self._scope.rate(rate.vehicle, basis, rate.band_km, rate.price) for rate in bands]
            self._try_saving(tr("Edit rates"), [self._scope], [*self._of_basis(ChargeKind.ZONE), *converted])
        self._draw()

    def _choose_file(self) -> None:
        kinds = tr("Workbooks and tables") + f" ({' '.join('*' + suffix for suffix in SUFFIXES)})"
        name, _ = QFileDialog.getOpenFileName(self, tr("Import"), str(preferences.last_folder()), kinds)
        if name:
            preferences.set_last_folder(Path(name).parent)
            self.read(Path(name))

    def _paste(self) -> None:
        self.read(QGuiApplication.clipboard().text())

    def _take(self, as_written: RateTable, for_chosen: RateTable) -> None:
        """Store a table that was read. Where it seems to be another carrier's, ask whose it is."""
        table, named, chosen = for_chosen, as_written.rates[0].carrier, self._scope.carrier
        if named and name_key(named) != name_key(for_chosen.rates[0].carrier):
            answer = choose(self, tr("Whose rates are these?"), named, chosen or tr("Every carrier"))
            if answer is None:
                return
            table = (as_written, for_chosen)[answer]
        rates = [replace(rate, depot=rate.depot or self._scope.depot) for rate in table.rates]
        if self._try_saving(tr("Import rates"), list(dict.fromkeys(map(RateScope.of, rates))), rates):
            lines = [plural(len(rates), tr("{n} price was read."), tr("{n} prices were read."))]
            lines += map(str, table.problems[:_MOST_PROBLEMS_SHOWN])
            if (more := len(table.problems) - _MOST_PROBLEMS_SHOWN) > 0:
                lines.append(tr("{count} more problems are not shown.").format(count=more))
            self.messages.show_notices([Notice("warning" if table.problems else "info", "\n".join(lines))])

    def _try_saving(self, name: str, scopes: Sequence[RateScope], rates: Sequence[Rate]) -> bool:
        try:
            self._save(name, scopes, rates)
        except UserError as error:
            self._show_error(str(error))
            return False
        return True

    def _show_error(self, message: str) -> None:
        self.messages.show_notices([Notice("danger", message)] if message else [])


def _read(source: Path | str, fleet: Sequence[VehicleType], carrier: str | None, bands: str | None) -> RateTable:
    """Read a table. `bands` counts only where the table does not say how its distances are measured."""
    table = read_rates(source, fleet, carrier)
    is_unsure = any(problem.question and problem.question.key == BANDS_KEY for problem in table.problems)
    return read_rates(source, fleet, carrier, bands) if bands and is_unsure else table
