"""The menu that says what a file's column is used as, and how its cells are read."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget

from ridedesk.importing.cells.times import ClockStyle
from ridedesk.importing.rows.column_formats import NUMERIC
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import (
    AMOUNTS,
    WINDOWS,
    Role,
    column_for,
    repeated_field,
    role_title,
    role_titles,
)
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS, RATES, Kind
from ridedesk.ui.widgets.messages import caption

Choose = Callable[[Role | None], None]


def column_menu(parent: QWidget, draft: Draft, column: int, choose: Choose) -> QMenu:
    """Build the menu for one column. `choose` gets the chosen role, or None for "do not use"."""
    menu = QMenu(parent)
    current = draft.roles.get(column)
    if current:
        for title, setting, choices in _settings(draft, current):
            submenu = menu.addMenu(title)
            for value, text in choices.items():
                _add(
                    submenu,
                    text,
                    getattr(current, setting) == value,
                    partial(choose, replace(current, **{setting: value})),
                )
        menu.addSeparator()
    _add(menu, tr("Do not use this column"), current is None, partial(choose, None))
    filled = [amount for amount in AMOUNTS if amount in draft.fields and draft.positions.get(amount) != column]
    like = {ORDERS: list(dict.fromkeys([*filled, "units"])), RATES: ["price"]}.get(draft.table, [])
    own = {declared.field for declared in draft.table.columns if not declared.hidden}
    others = QMenu(tr("Other uses"), menu)
    hidden = QMenu(tr("Further columns"), menu)
    further = {declared.field for declared in draft.table.columns} - own
    for field in (*role_titles(draft.table), *(repeated_field(amount, column) for amount in like)):
        title = role_title(draft.table, field)
        chosen = current is not None and current.field == field
        home = menu if field in own else hidden if field in further else others
        _add(home, title, chosen, partial(choose, current if chosen else Role(field)))
    for submenu in (hidden, others):
        if not submenu.isEmpty():
            menu.addMenu(submenu)
    return menu


def _add(menu: QMenu, text: str, checked: bool, slot: Callable[[], None]) -> None:
    action = menu.addAction(caption(text))
    action.setCheckable(True)
    action.setChecked(checked)
    action.triggered.connect(lambda: slot())


def _settings(draft: Draft, role: Role) -> list[tuple[str, str, dict[Any, str]]]:
    """Each setting that suits the role: its title, its field, and its choices."""
    column, automatic = column_for(draft.table, role.field), tr("Decide from the column")
    kind = column.kind if column else None
    if role.field == "place":
        orders = {False: tr("Latitude, then longitude"), True: tr("Longitude, then latitude")}
        return [(tr("Order of the pair"), "longitude_first", orders)]
    if role.field in WINDOWS or kind is Kind.CLOCK:
        styles = {
            None: automatic,
            ClockStyle.CLOCK: tr("Hours and minutes (8.30 or 830)"),
            ClockStyle.HOURS: tr("Decimal hours (8.5)"),
            ClockStyle.MINUTES: tr("Minutes after midnight (510)"),
            ClockStyle.SECONDS: tr("Seconds after midnight (30600)"),
            ClockStyle.DAYS: tr("Fractions of a day (0.354)"),
        }
        return [(tr("Times are written as"), "clock", styles)]
    if kind is Kind.DATE:
        firsts = {None: automatic, False: tr("Day first (31/12)"), True: tr("Month first (12/31)")}
        return [(tr("Dates are written"), "month_first", firsts)]
    if column is None or kind not in NUMERIC:
        return []
    marks = {None: automatic, ".": tr("Point (1,250.5)"), ",": tr("Comma (1.250,5)")}
    units = [(tr("Unit"), "unit", {"": automatic} | _units(column.unit))] if column.unit else []
    return [*units, (tr("Decimal mark"), "decimal_mark", marks)]


def _units(own: str) -> dict[str, str]:
    families = (
        {"kg": tr("kilograms"), "t": tr("tonnes"), "g": tr("grams"), "lb": tr("pounds")},
        {"m3": tr("cubic metres"), "l": tr("litres"), "ft3": tr("cubic feet")},
        {"min": tr("minutes"), "s": tr("seconds"), "h": tr("hours")},
        {"km": tr("kilometres"), "mile": tr("miles")},
    )
    return next(family for family in families if own in family)
