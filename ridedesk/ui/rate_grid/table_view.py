"""One rate table on screen: its grid, the choices of what it goes by, and a sample trip for the current cell."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.charges import BASES, ChargeKind
from ridedesk.model.contracts import basis_of
from ridedesk.model.rate_table import RateScope
from ridedesk.model.rate_words import per_text
from ridedesk.model.rates import Per
from ridedesk.model.records import Rate, VehicleType, name_key
from ridedesk.planning.sample_trip import sample_trip_text
from ridedesk.ui.appearance import theme
from ridedesk.ui.rate_grid.price_grid import GridShape, PriceColumn, PriceGrid
from ridedesk.ui.widgets.responsive import ElidedLabel, WrappingRow

_BANDS_OF_KM = ChargeKind.UP_TO_KM, ChargeKind.WITHIN_KM
FuelBand = tuple[float | None, float | None]


class RateTableView(QWidget):
    """`save` gets the whole table after each edit. With none, the table is only shown.

    A table that follows the fuel price shows one truck at a time, with the bands of fuel across.
    """

    def __init__(self, save: Callable[[list[Rate]], None] | None, commands: QWidget | None = None) -> None:
        super().__init__()
        self._save = save
        self.scope, self.rates = RateScope(), list[Rate]()
        self.fleet: Sequence[VehicleType] = ()
        self._fuel_price: float | None = None
        self._basis, self._per, self._by_weight = ChargeKind.ZONE, Per.TRIP, False
        self._new_bands: set[FuelBand] = set()  # Added, and still without a price.
        self.grid, self.sample = PriceGrid(self._save_shown), ElidedLabel("")
        self.grid.read_only = save is None
        self.basis, self.per, self.truck = QComboBox(), QComboBox(), QComboBox()
        self.basis.addItems([tr("Its dearest zone"), tr("Its length"), tr("Its farthest stop"), tr("Its load alone")])
        self.per.addItems(list(map(per_text, Per)))
        self.per.setEnabled(save is not None)
        self.truck.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._lay_out(commands or QWidget())
        self.basis.activated.connect(lambda index: self._choose_basis(BASES[index]))
        self.per.activated.connect(lambda index: self._choose_per(list(Per)[index]))
        self.truck.activated.connect(self._draw)
        self.grid.currentCellChanged.connect(self._show_sample)

    def show_table(
        self, scope: RateScope, rates: Sequence[Rate], fleet: Sequence[VehicleType], fuel_price: float | None = None
    ) -> None:
        """Show those of the rates that are in the scope."""
        own = [rate for rate in rates if scope.holds(rate)]
        bases = [basis_of(rate) for rate in own]
        if scope != self.scope:
            self._by_weight, self._new_bands = False, set()
        if bases and self._basis not in bases and (scope, own) != (self.scope, self.rates):
            self._basis = bases[0]
        self.scope, self.rates, self.fleet, self._fuel_price = scope, own, fleet, fuel_price
        self._draw()

    def add_weight_bands(self) -> None:
        self._by_weight = True
        self._draw()

    def add_fuel_band(self, band: FuelBand) -> None:
        """Add a column. The first band of a table takes the prices that it has."""
        self._new_bands.add(band)
        if self._save and self.rates and not any(rate.follows_fuel for rate in self.rates):
            self._save([replace(rate, fuel_from=band[0], fuel_to=band[1]) for rate in self.rates])
        self._draw()

    def _lay_out(self, commands: QWidget) -> None:
        choices = QWidget()
        top = QHBoxLayout(choices)
        top.setContentsMargins(0, 0, 0, 0)
        top.addWidget(theme.label(tr("A trip is priced by")))
        for box, name in ((self.basis, tr("A trip is priced by")), (self.per, tr("Price")), (self.truck, tr("Truck"))):
            box.setAccessibleName(name)
            top.addWidget(box)
        top.addStretch()
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 6, 0, 0)
        self.column.addWidget(WrappingRow(choices, commands))
        self.column.addWidget(self.grid, 1)
        self.column.addWidget(self.sample)

    def _draw(self) -> None:
        rates = self._of_basis(self._basis)
        every = [*(kind.name for kind in self.scope.trucks(self.fleet)), *(rate.vehicle for rate in rates)]
        spelt = {name_key(name): name for name in reversed(every)}
        names = list(dict.fromkeys(spelt[name_key(name)] for name in every))
        by_fuel = bool(names and (self._new_bands or any(rate.follows_fuel for rate in rates)))
        chosen = self.truck.currentText() or next((spelt[name_key(rate.vehicle)] for rate in rates), "")
        self.truck.clear()
        self.truck.addItems(names * by_fuel)
        self.truck.setCurrentText(chosen)
        self.truck.setVisible(by_fuel)
        columns, shown = list(map(PriceColumn, names)), self._shown()
        if by_fuel:
            bands = {(rate.fuel_from, rate.fuel_to) for rate in shown or rates} | self._new_bands
            columns = sorted((PriceColumn(self.truck.currentText(), *band) for band in bands), key=lambda c: c.key)
        if counts := Counter(rate.per for rate in rates):
            self._per = self._per if counts[self._per] == max(counts.values()) else counts.most_common(1)[0][0]
        self.basis.setItemText(0, tr("Each order's zone") if self._per.is_load else tr("Its dearest zone"))
        self.basis.setCurrentIndex(BASES.index(self._basis))
        self.per.setCurrentIndex(list(Per).index(self._per))
        by_weight = self._by_weight or any(rate.up_to_kg for rate in rates)
        shape = GridShape(self.scope, self._basis, by_weight, self._per, tuple(columns))
        self.grid.show_rates(shape, shown, self._fuel_price)
        self._show_sample()

    def _show_sample(self) -> None:
        rate = self.grid.current_rate()
        self.sample.setText(sample_trip_text(rate, self.rates, self._fuel_price) if rate else "")
        self.sample.setVisible(rate is not None)

    def _of_basis(self, basis: ChargeKind) -> list[Rate]:
        return [rate for rate in self.rates if basis_of(rate) == basis]

    def _shown(self) -> list[Rate]:
        truck = name_key(self.truck.currentText())
        return [rate for rate in self._of_basis(self._basis) if truck in ("", name_key(rate.vehicle))]

    def _save_shown(self, rates: list[Rate]) -> None:
        self._replace(self._shown(), rates)

    def _replace(self, old: Sequence[Rate], new: Sequence[Rate]) -> None:
        gone = set(old)
        if self._save:
            self._save([*(rate for rate in self.rates if rate not in gone), *new])

    def _choose_basis(self, basis: ChargeKind) -> None:
        """Show the rates of another basis. Bands are measured the other way instead, if it has none."""
        old, self._basis = self._basis, basis
        if old in _BANDS_OF_KM and basis in _BANDS_OF_KM and not self._of_basis(basis):
            bands = self._of_basis(old)
            ends: list[dict[str, Any]] = [{old.value: None, basis.value: rate.band_km} for rate in bands]
            self.grid.attempt(lambda: self._replace(bands, [replace(r, **e) for r, e in zip(bands, ends, strict=True)]))
        self._draw()

    def _choose_per(self, per: Per) -> None:
        """Change what the prices are for, but for those that name something else."""
        rates = [rate for rate in self._of_basis(self._basis) if rate.per == self._per]
        self._per = per
        self.grid.attempt(lambda: self._replace(rates, [replace(rate, per=per) for rate in rates]))
        self._draw()
