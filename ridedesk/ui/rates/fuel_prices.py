"""The table of fuel prices by date, latest first, under a blank row for the next."""

import datetime
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import FUEL_PRICES
from ridedesk.model.formats import date_text
from ridedesk.model.rates import FuelPrice
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.cell_grid import CellGrid, Texts
from ridedesk.ui.widgets.notices import Notice, Notices
from ridedesk.ui.widgets.responsive import ElidedLabel


class FuelPriceTable(QWidget):
    """A price that is typed in the blank row with no date is for the date that the window shows."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self._prices: list[FuelPrice] = []
        self._new_date: datetime.date | None = None
        self.grid, self.messages = CellGrid(self._write, text_columns=1), Notices()
        self.grid.read_only = bool(context.project.read_only)
        self.grid.set_headings([column.title for column in FUEL_PRICES.columns])
        self.grid.refused.connect(lambda why: self.messages.show_notices([Notice("danger", why)] if why else []))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(self.messages)
        layout.addWidget(self.grid, 1)
        layout.addWidget(ElidedLabel(tr("A price holds from its date until the next. Clear a cell to delete its row.")))

    def reload(self) -> None:
        self._prices, grid = list(reversed(self._context.project.fuel_prices())), self.grid
        grid.setRowCount(len(self._prices) + 1)
        grid.set_cell(0, 0, date_text(self._new_date) if self._new_date else "", date_text(self._context.date))
        grid.set_cell(0, 1, "", tr("new price"))
        for row, price in enumerate(self._prices, 1):
            grid.set_cell(row, 0, date_text(price.date))
            grid.set_cell(row, 1, f"{price.fuel_price:.2f}")
        grid.fit_columns()

    def _write(self, texts: Texts) -> None:
        """Store the edit. Rows that are pasted into the blank one are all added."""
        rows: dict[int, dict[str, Any]] = {}
        for (row, at), text in texts.items():
            if at >= len(FUEL_PRICES.columns):
                raise UserError(tr("The copied range is wider than the columns from here to the table's edge."))
            column = FUEL_PRICES.columns[at]
            rows.setdefault(row, {})[column.field] = parse_cell(FUEL_PRICES, replace(column, required=False), text)
        adding = 0 in rows and any(rows[0].values())
        with self._context.project.change(tr("Edit fuel prices")) as change:
            for row, values in rows.items():
                if not adding and 0 < row <= len(self._prices):
                    old = self._prices[row - 1]
                    change.put(replace(old, **values)) if all(values.values()) else change.delete(old)
                elif values.get("fuel_price"):
                    date = values.get("date") or self._new_date or self._context.date
                    change.put(FuelPrice(date, values["fuel_price"]))
        self._new_date = rows[0].get("date") if 0 in rows and "fuel_price" not in rows[0] else None
        self.reload()
