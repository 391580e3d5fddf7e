"""Which of a table's columns are in sight, and the menu that shows the others."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu

from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, DEPOTS, ORDERS, Column, Kind, Table
from ridedesk.model.records import Order, Product
from ridedesk.project.entry.goods import product_text
from ridedesk.project.entry.orders import EXTRA_PREFIX
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.tables.goods_cells import LINES
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.messages import caption

# What a planner reads comes first, and coordinates last. The other columns keep their order between.
_FIRST = "id", "customer", "name", "product", "units", "unit", "weight_kg", "volume_m3", "route", "stop", "usual_route"
_THEN, _LAST = ("address", "phone"), ("latitude", "longitude")
_GOODS = "product", "units", "volume_m3"  # Out of sight for a date whose orders all lack them.


def value_in(record: Any, column: Column) -> Any:
    """A record's value in a column, which may be one of the orders' extra columns."""
    if column.field == "product" and isinstance(record, Order):
        return product_text(record)
    if column.field.startswith(EXTRA_PREFIX):
        return next((extra.text for extra in record.extras if extra.title == column.english), "")
    return getattr(record, column.field)


def extra_column(title: str) -> Column:
    """The column for one of the order list's own further columns."""
    return Column(EXTRA_PREFIX + title, title, title, Kind.TEXT, hidden=True)


def heading_of(column: Column) -> str:
    """A name for the column that is the same in every language, and in every table that has it."""
    return column.field if column.field.startswith(EXTRA_PREFIX) else column.english


def column_named(table: Table, heading: str) -> Column | None:
    """The table's column with this name from `heading_of`."""
    if table is ORDERS and heading.startswith(EXTRA_PREFIX):
        return extra_column(heading.removeprefix(EXTRA_PREFIX))
    columns = (*table.columns, LINES) if table is ORDERS else table.columns
    return next((column for column in columns if column.english == heading), None)


def _position(column: Column) -> int:
    order = *_FIRST, *_THEN, "", *_LAST
    return order.index(column.field if column.field in order else "")


class ShownColumns(QObject):
    """A table's usual columns, the hidden ones that a row uses, and any that the user has asked for.

    A column that has come into use stays until the user hides it, so that none vanishes while it is worked in.
    """

    changed = Signal()

    def __init__(self, table: Table, context: ProjectContext, parent: QObject) -> None:
        super().__init__(parent)
        self._table, self._context = table, context
        self._ordered = sorted(table.columns, key=_position) if table in (ORDERS, CUSTOMERS, DEPOTS) else table.columns
        self._goods = [column for column in table.columns if table is ORDERS and column.field in _GOODS]
        self._hidden = [column for column in self._ordered if column.hidden or column in self._goods]
        self._in_use: set[Column] = set()
        self._kept: set[Column] = set()  # Shown for now, without being stored in the project.
        self._extras: list[Column] = []

    @property
    def has_choice(self) -> bool:
        return bool(self._hidden)

    def update(self, records: Sequence[Any], in_use: set[Column]) -> None:
        """Note the hidden columns that are in use, and the extra columns that these rows have."""
        self._in_use = in_use | {c for c in self._goods if any(value_in(record, c) for record in records)}
        self._kept |= self._in_use
        if self._goods and (not records or self._context.project.has_any(Product)):
            self._kept.update(column for column in self._goods if column.field != "volume_m3" or not records)
        if self._table is ORDERS:
            asked = (key.partition(":")[2] for key in self._asked() if key.startswith(ORDERS.english + ":"))
            titles = dict.fromkeys([*asked, *(extra.title for order in records for extra in order.extras)])
            self._extras = list(map(extra_column, titles))

    def columns(self) -> tuple[Column, ...]:
        asked, every = self._asked(), dict.fromkeys([*self._ordered, *self._extras])
        usual = {column for column in every if not column.hidden}.difference(self._goods)
        return tuple(c for c in every if c in usual or c in self._kept or self._key(c) in asked)

    def fill_menu(self, menu: QMenu) -> None:
        """Give the menu a tick for each column that can be shown or hidden. One that is in use cannot be hidden."""
        menu.clear()
        shown = self.columns()
        for column in (*self._hidden, *self._extras):
            if column in self._extras[:1]:
                menu.addSeparator()
                menu.addAction(tr("From the order list")).setEnabled(False)
            tick = action(menu, caption(column.title), partial(self._set_shown, column, column not in shown))
            tick.setCheckable(True)
            tick.setChecked(column in shown)
            tick.setEnabled(column not in self._in_use)
            menu.addAction(tick)

    def _set_shown(self, column: Column, shown: bool) -> None:
        self._kept.discard(column)
        if not self._context.project.read_only:
            others = tuple(key for key in self._asked() if key != self._key(column))
            keys = (*others, self._key(column)) if shown else others
            settings = replace(self._context.project.settings(), shown_columns=keys)
            name = tr("Show {column}") if shown else tr("Hide {column}")
            self._context.change(name.format(column=column.title), lambda change: change.put(settings))
        elif shown:
            self._kept.add(column)
        self.changed.emit()

    def _asked(self) -> tuple[str, ...]:
        return self._context.project.settings().shown_columns

    def _key(self, column: Column) -> str:
        """The column's name in `Settings.shown_columns`."""
        if column.field.startswith(EXTRA_PREFIX):
            return f"{self._table.english}:{column.english}"
        return f"{self._table.english}.{column.field}"
