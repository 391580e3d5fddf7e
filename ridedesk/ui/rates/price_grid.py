"""A rate table as its carrier sent it: zones or bands down, and trucks across."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import Signal

from ridedesk.errors import UserError
from ridedesk.importing.cells.bands import OPEN_BAND_KM, band_end_km
from ridedesk.importing.cells.values import parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import RATES, Column
from ridedesk.model.rate_table import RateScope
from ridedesk.model.records import Rate, name_key
from ridedesk.model.tariff import ChargeKind
from ridedesk.planning.evaluation.violations import amount_text
from ridedesk.ui.tables.cell_grid import CellGrid, Texts
from ridedesk.ui.tables.clipboard import pasted_range

_Label = str | float  # A zone, or the km at which a band ends.
_Row = tuple[_Label, dict[int, float]]  # With its prices, by column.
_PRICE = re.compile(r"[\d\s,.฿–—-]*(?:บาท|baht|thb)?", re.IGNORECASE)


def rate_column(field: str) -> Column:
    return next(column for column in RATES.columns if column.field == field)


class PriceGrid(CellGrid):
    """Shows the rates of one scope and basis, with a blank row for a new zone or band.

    `save` gets them all after each edit. A row with no price is no rate, so it lasts only while the table is shown.
    """

    table_pasted = Signal()  # The clipboard holds a whole table, with its headings.

    def __init__(self, save: Callable[[list[Rate]], None]) -> None:
        super().__init__(self._write, text_columns=1)
        self._save = save
        self._scope, self._basis = RateScope(), ChargeKind.ZONE
        self._vehicles: list[str] = []
        self._rows: list[_Row] = []

    def show_rates(self, scope: RateScope, basis: ChargeKind, rates: Sequence[Rate], trucks: Sequence[str]) -> None:
        """Show these rates under the trucks' names. If they are what it shows already, its rows stay as they are."""
        names = {name_key(name): name for name in reversed([*trucks, *(rate.vehicle for rate in rates)])}
        keys = list(dict.fromkeys(map(name_key, [*trucks, *(rate.vehicle for rate in rates)])))
        layout = scope, basis, [names[key] for key in keys]
        is_same = layout == (self._scope, self._basis, self._vehicles) and self.rowCount() > 0
        if is_same and {replace(rate, uid=0) for rate in rates} == set(self._rates(self._rows)):
            return
        self._scope, self._basis, self._vehicles = layout
        rows: dict[_Label, _Row] = {}
        for rate in sorted(rates, key=lambda rate: rate.band_km):
            label = rate.zone or rate.band_km
            rows.setdefault(_key(label), (label, {}))[1].setdefault(keys.index(name_key(rate.vehicle)) + 1, rate.price)
        self._rows = list(rows.values())
        self.set_headings([rate_column(basis.value).title, *self._vehicles])
        self._draw()
        self.fit_columns()

    def paste(self) -> None:
        """Paste cells, unless a heading stands where a price should: that is a whole table."""
        block, first_price = pasted_range(), int(self.currentColumn() < 1)
        headed = any(not _PRICE.fullmatch(text.strip()) for texts in block[:3] for text in texts[first_price:])
        if len(block) > 1 and max(map(len, block)) > 1 and headed:
            self.table_pasted.emit()
        else:
            super().paste()

    def _draw(self) -> None:
        self.setRowCount(len(self._rows) + 1)
        prompt = tr("new zone") if self._basis == ChargeKind.ZONE else tr("new band")
        for row, (label, prices) in enumerate([*self._rows, ("", {})]):
            self.set_cell(row, 0, _label_text(label), "" if self.read_only else prompt)
            for column in range(1, self.columnCount()):
                self.set_cell(row, column, amount_text(prices[column]) if column in prices else "")

    def _write(self, texts: Texts) -> None:
        """Make the edit whole or not at all. A row whose zone or band is cleared is deleted."""
        rows = [(label, dict(prices)) for label, prices in self._rows]
        rows += [("", {}) for _ in range(len(rows), max(row for row, _ in texts) + 1)]
        for (row, column), text in sorted(texts.items()):
            try:
                rows[row] = self._edited(rows[row], column, text.strip())
            except UserError as error:
                message = tr("Nothing was changed. Row {row}, {column}: {cause}")
                heading = self.horizontalHeaderItem(min(column, self.columnCount() - 1))
                raise UserError(message.format(row=row + 1, column=heading and heading.text(), cause=error)) from error
        rows = [row for row in rows if row[0]]
        keys = [_key(label) for label, _ in rows]
        if twice := next((label for label, _ in rows if keys.count(_key(label)) > 1), None):
            raise UserError(tr("{name} is already in the table.").format(name=_label_text(twice)))
        before, self._rows = self._rows, rows
        try:
            if self._rates(rows) != self._rates(before):
                self._save(self._rates(rows))
        except UserError:
            self._rows = before
            raise
        self._draw()

    def _edited(self, row: _Row, column: int, text: str) -> _Row:
        label, prices = row
        if column == 0:
            return self._label(text), prices
        if text.strip("-–—") == "":
            prices.pop(column, None)
        elif column >= self.columnCount():
            raise UserError(tr("The copied range is wider than the columns from here to the table's edge."))
        elif not label:
            raise UserError(tr("{column} must be filled in.").format(column=rate_column(self._basis.value).title))
        else:
            prices[column] = _number("price", text)
        return label, prices

    def _label(self, text: str) -> _Label:
        if not text or self._basis == ChargeKind.ZONE:
            return " ".join(text.split())
        if text == _label_text(OPEN_BAND_KM):
            return OPEN_BAND_KM
        if km := band_end_km(text) or _number(self._basis.value, text):
            return km
        raise UserError(tr("A band must end at more than 0 km."))

    def _rates(self, rows: Sequence[_Row]) -> list[Rate]:
        return [
            self._scope.rate(self._vehicles[column - 1], self._basis, label, price)
            for label, prices in rows
            for column, price in sorted(prices.items())
        ]


def _number(field: str, text: str) -> float:
    value = parse_cell(RATES, rate_column(field), text)
    return value if isinstance(value, int | float) else 0.0


def _key(label: _Label) -> _Label:
    return name_key(label) if isinstance(label, str) else label


def _label_text(label: _Label) -> str:
    if isinstance(label, str):
        return label
    return tr("any further") if label == OPEN_BAND_KM else amount_text(label)
