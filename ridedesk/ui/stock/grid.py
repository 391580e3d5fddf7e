"""A date's stock as a grid to type in: products down the side, and depots across."""

from dataclasses import replace
from typing import Any

from PySide6.QtGui import QColor

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text, parse_cell
from ridedesk.importing.fields import column_for
from ridedesk.language import tr
from ridedesk.model.columns import STOCK, Column
from ridedesk.model.delivery import Delivery
from ridedesk.model.records import Stock
from ridedesk.model.stock import DayStock, Stocked
from ridedesk.planning.evaluation.violations import amount_text
from ridedesk.project.change import Change
from ridedesk.project.entry.stock import products_to_count, row_like, set_stock
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.cell_grid import CellGrid, Texts


class StockGrid(CellGrid):
    """Shows quantities, or with `times` when they are ready: for the chosen date, or with `each_day` for every day.

    The last row is for all that a depot sends out, by weight.
    """

    def __init__(self, context: ProjectContext, *, times: bool) -> None:
        super().__init__(self._write, text_columns=1)
        self._context, self._times, self._each_day = context, times, False
        self._products: list[str] = []
        self._depots: dict[int, str] = {}  # By column.

    def reload(self, *, each_day: bool) -> None:
        context, day = self._context, self._context.day
        self._each_day = each_day
        self.read_only = bool(context.project.read_only) or (context.closed and not each_day)
        self._products = [*products_to_count(context.project, day), ""]
        ordered = [] if self._times else [tr("Ordered")]
        self._depots = dict(enumerate((depot.name for depot in day.depots), 1 + len(ordered)))
        self.set_headings([tr("Product"), *ordered, *self._depots.values()])
        self.setRowCount(len(self._products))
        stored = context.project.stock(day.date)
        stock = DayStock((), context.project.products())
        for row, product in enumerate(self._products):
            unit = "" if self._times else stock.product(product).unit if product else tr("kg")
            self.set_cell(row, 0, (product or tr("All goods")) + f" ({unit})" * bool(unit), fixed=True)
            for column in self._depots:
                cell = self._cell(row, column)
                own, usual = (self._text(stock, row_like(stored, each)) for each in (cell, replace(cell, date=None)))
                outranked = row_like(stored, cell) is not None
                self.set_cell(row, column, own, (not outranked and usual) or ("–" if self._times else tr("no limit")))
        if ordered:
            self._show_ordered()
        self.fit_columns()
        if self.currentRow() < 0:
            self.setCurrentCell(0, 1 + len(ordered))

    def _show_ordered(self) -> None:
        """What the date's orders come to, in red where every depot has a limit and together they have less."""
        day = self._context.day
        counting = (Stock("", name, quantity=0, weight_kg=None if name else 0) for name in self._products)
        stock = DayStock(counting, self._context.project.products())
        needs = stock.needs(map(Delivery, day.orders))
        for row, product in enumerate(self._products):
            stocked = Stocked(stock.key(product), by_weight=not product)
            limits = [day.depot_stock.limits_at(depot).get(stocked) for depot in day.depots]
            item = self.set_cell(row, 1, amount_text(ordered := needs.get(stocked, 0)), fixed=True)
            is_short = all(limits) and ordered > sum(limit.amount for limit in limits if limit)
            item.setForeground(QColor(theme.colours().danger if is_short else theme.colours().muted))

    def _cell(self, row: int, column: int) -> Stock:
        return Stock(self._depots[column], self._products[row], date=None if self._each_day else self._context.date)

    def _column(self, product: str) -> Column:
        column = column_for(STOCK, "ready_at_s" if self._times else "quantity" if product else "weight_kg")
        assert column is not None
        return column

    def _text(self, stock: DayStock, row: Stock | None) -> str:
        if row is None:
            return ""
        column = self._column(row.product)
        if column.field == "quantity" and row.unit:
            own = [limit.amount for limit in stock.limits_of(row) if not limit.stocked.by_weight]
            return cell_text(column, own[0]) if own else f"{cell_text(column, row.quantity)} {row.unit}"
        return cell_text(column, getattr(row, column.field))

    def _write(self, texts: Texts) -> None:
        values: list[tuple[Stock, str, Any]] = []
        for (row, column), text in texts.items():
            if row < len(self._products) and column in self._depots:
                cell = self._cell(row, column)
                field = self._column(cell.product)
                try:
                    values.append((cell, field.field, parse_cell(STOCK, field, text)))
                except UserError as error:
                    raise UserError(f"{self.text(row, 0)}, {cell.depot}: {error}") from error

        def store(change: Change) -> None:
            for value in values:
                set_stock(self._context.project, change, *value)

        self._context.change(tr("Change the stock"), store)
