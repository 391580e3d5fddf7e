"""A rate table as its carrier sent it: zones or bands down, and trucks or bands of fuel prices across."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from PySide6.QtCore import Signal

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import parse_cell, parse_price
from ridedesk.language import tr
from ridedesk.model.charges import ChargeKind
from ridedesk.model.columns import RATES, Column
from ridedesk.model.rate_table import RateScope
from ridedesk.model.rate_words import OPEN_BAND_KM, per_text
from ridedesk.model.rates import Per
from ridedesk.model.records import Rate, name_key
from ridedesk.planning.evaluation.price_text import fuel_band_text, rate_text
from ridedesk.planning.evaluation.violations import amount_text
from ridedesk.ui.tables.cell_grid import CellGrid, Texts
from ridedesk.ui.tables.clipboard import pasted_range

_PRICE = re.compile(r"[\d\s,.฿–—-]*(?:บาท|baht|thb)?(?:(?<=\d) ?(?:/|per|ต่อ).*)?", re.IGNORECASE)


class PriceColumn(NamedTuple):
    vehicle: str
    fuel_from: float | None = None
    fuel_to: float | None = None

    @classmethod
    def of(cls, rate: Rate) -> "PriceColumn":
        return cls(rate.vehicle, rate.fuel_from, rate.fuel_to)

    @property
    def key(self) -> tuple[str, float, float]:
        return name_key(self.vehicle), self.fuel_to or math.inf, self.fuel_from or 0


class GridShape(NamedTuple):
    """What the rows and columns stand for. `per` is that of a price which names none."""

    scope: RateScope = RateScope()
    basis: ChargeKind = ChargeKind.ZONE
    by_weight: bool = False
    per: Per = Per.TRIP
    columns: tuple[PriceColumn, ...] = ()

    @property
    def labels(self) -> list[str]:
        """The fields of the columns that say what a row is for."""
        place = [] if self.basis == ChargeKind.ANYWHERE else [self.basis.value]
        return place + ["up_to_kg"] * (self.by_weight or not place)


class _Row(NamedTuple):
    labels: dict[str, Any]  # By field. A row that lacks its first is no row.
    prices: dict[int, tuple[float, Per]]  # By index in the shape's columns.

    @property
    def key(self) -> tuple[object, ...]:
        return tuple(name_key(each) if isinstance(each, str) else each for each in map(self.labels.get, _LABELS))


_LABELS = "zone", "up_to_km", "within_km", "up_to_kg"


def rate_column(field: str) -> Column:
    return next(column for column in RATES.columns if column.field == field)


class PriceGrid(CellGrid):
    """Shows rates in a shape, with a blank row for a new zone or band.

    `save` gets them all after each edit. A row with no price is no rate, so it lasts only while the table is shown.
    """

    table_pasted = Signal()  # The clipboard holds a whole table, with its headings.

    def __init__(self, save: Callable[[list[Rate]], None]) -> None:
        super().__init__(self._write, text_columns=1)
        self._save, self._shape = save, GridShape()
        self._rows: list[_Row] = []

    def show_rates(self, shape: GridShape, rates: Sequence[Rate], fuel_price: float | None = None) -> None:
        """Show these rates. If they are what it shows already, its rows stay as they are."""
        headings = [fuel_band_text(each.fuel_from, each.fuel_to) or each.vehicle for each in shape.columns]
        for at, each in enumerate(shape.columns):
            if (rate := Rate("", 0, fuel_from=each.fuel_from, fuel_to=each.fuel_to)).follows_fuel:
                headings[at] = "● " * rate.holds_at(fuel_price) + headings[at]
        self.text_columns = len(shape.labels)
        self.set_headings([*(rate_column(field).title for field in shape.labels), *headings])
        is_same = shape == self._shape and self.rowCount() > 0
        if is_same and {replace(rate, uid=0) for rate in rates} == set(self._rates(self._rows)):
            return
        self._shape, keys = shape, [column.key for column in shape.columns]
        rows: dict[object, _Row] = {}
        for rate in rates:
            row = _Row({field: getattr(rate, field) for field in shape.labels}, {})
            rows.setdefault(row.key, row).prices.setdefault(
                keys.index(PriceColumn.of(rate).key), (rate.price, rate.per)
            )
        places = list(dict.fromkeys(row.key[0] for row in rows.values()))
        self._rows = sorted(
            rows.values(), key=lambda row: (places.index(row.key[0]), *(end or math.inf for end in row.key[1:]))
        )
        self._draw()
        self.fit_columns()

    def current_rate(self) -> Rate | None:
        """The rate of the current cell, or else of its row, or else the first."""
        row, column = self._rows[max(0, self.currentRow()) :][:1], self.currentColumn() - self.text_columns
        own = [each._replace(prices={column: each.prices[column]}) for each in row if column in each.prices]
        return next(iter(self._rates(own) or self._rates(row) or self._rates(self._rows)), None)

    def paste(self) -> None:
        """Paste cells, unless a heading stands where a price should: that is a whole table."""
        block, first_price = pasted_range(), max(0, self.text_columns - max(0, self.currentColumn()))
        headed = any(not _PRICE.fullmatch(text.strip()) for texts in block[:3] for text in texts[first_price:])
        has_bands = first_price and any(
            re.search(r"\d ?[-–] ?\d", text) for texts in block[:3] for text in texts[first_price:]
        )
        if len(block) > 1 and max(map(len, block)) > 1 and (headed or has_bands):
            self.table_pasted.emit()
        else:
            super().paste()

    def _draw(self) -> None:
        shape, blank = self._shape, [] if self.read_only else [_Row({}, {})]
        self.setRowCount(len(self._rows) + len(blank))
        prompt = tr("new zone") if shape.basis == ChargeKind.ZONE else tr("new band")
        for row, (labels, prices) in enumerate([*self._rows, *blank]):
            for column, field in enumerate(shape.labels):
                self.set_cell(row, column, _label_text(labels[field]) if field in labels else "", prompt * (not column))
            for at in range(len(shape.columns)):
                price, per = prices.get(at, (None, shape.per))
                text = "" if price is None else rate_text(price) + f" {per_text(per)}" * (per != shape.per)
                self.set_cell(row, self.text_columns + at, text)

    def _write(self, texts: Texts) -> None:
        """Make the edit whole or not at all. A row whose first cell is cleared is deleted."""
        rows = [_Row(dict(labels), dict(prices)) for labels, prices in self._rows]
        rows += [_Row({}, {}) for _ in range(len(rows), max(row for row, _ in texts) + 1)]
        for (row, column), text in sorted(texts.items()):
            try:
                self._edit(rows[row], column, text.strip())
            except UserError as error:
                message = tr("Nothing was changed. Row {row}, {column}: {cause}")
                heading = self.horizontalHeaderItem(min(column, self.columnCount() - 1))
                raise UserError(message.format(row=row + 1, column=heading and heading.text(), cause=error)) from error
        rows = [row for row in rows if self._shape.labels[0] in row.labels]
        keys = [row.key for row in rows if row.prices or not self._shape.by_weight]
        if twice := next((row for row in rows if keys.count(row.key) > 1), None):
            name = ", ".join(map(_label_text, twice.labels.values()))
            raise UserError(tr("{name} is already in the table.").format(name=name))
        before, self._rows = self._rows, rows
        try:
            if self._rates(rows) != self._rates(before):
                self._save(self._rates(rows))
        except UserError:
            self._rows = before
            raise
        self._draw()

    def _edit(self, row: _Row, column: int, text: str) -> None:
        fields = self._shape.labels
        if column < len(fields):
            row.labels.pop(fields[column], None)
            row.labels.update({fields[column]: _label(fields[column], text)} if text else {})
        elif text.strip("-–—") == "":
            row.prices.pop(column - len(fields), None)
        elif column >= self.columnCount():
            raise UserError(tr("The copied range is wider than the columns from here to the table's edge."))
        elif fields[0] not in row.labels and self._shape.basis != ChargeKind.ANYWHERE:
            raise UserError(tr("{column} must be filled in.").format(column=rate_column(fields[0]).title))
        else:
            row.labels.setdefault(fields[0], None)
            price, per = parse_price(text)
            row.prices[column - len(fields)] = price or 0.0, per or self._shape.per

    def _rates(self, rows: Sequence[_Row]) -> list[Rate]:
        shape = self._shape
        return [
            Rate(price=price, per=per, **shape.columns[at]._asdict(), **shape.scope._asdict(), **labels)
            for labels, prices in rows
            for at, (price, per) in sorted(prices.items())
        ]


def _label(field: str, text: str) -> object:
    if field == "zone":
        return " ".join(text.split())
    if text in (_label_text(OPEN_BAND_KM), _label_text(None)):
        return None if field == "up_to_kg" else OPEN_BAND_KM
    end = parse_cell(RATES, rate_column(field), text)
    if end or (end is None and field == "up_to_kg"):
        return end
    raise UserError(tr("A band must end at more than 0."))


def _label_text(label: str | float | None) -> str:
    if isinstance(label, str):
        return label
    return tr("any load") if label is None else tr("any further") if label == OPEN_BAND_KM else amount_text(label)
