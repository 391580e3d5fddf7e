"""The menu that says what a file's column is used as, and how its cells are read."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget

from ridedesk.importing.cells.times import ClockStyle
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import NUMERIC, ONCE_AN_ORDER, WINDOWS, column_for, field_titles, use_title
from ridedesk.importing.layout import TEXT, Field, Use
from ridedesk.importing.suggest.formats import unit_title
from ridedesk.importing.suggest.rates import fields_by_heading
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS, Kind
from ridedesk.ui.widgets.messages import caption


def column_menu(parent: QWidget, draft: Draft, column: int, choose: Callable[[Use], None]) -> QMenu:
    """Build the menu for one column. `choose` gets the chosen use."""
    menu, table, current = QMenu(parent), draft.table, draft.layout.fields.get(column)
    if current:
        for title, setting, choices in _settings(draft, current):
            submenu = menu.addMenu(title)
            for value, text in choices.items():
                changed = replace(current, **{setting: value})
                add_choice(submenu, text, changed == current, partial(choose, changed))
        menu.addSeparator()
    add_choice(menu, use_title(table, TEXT), current is None, partial(choose, TEXT))
    hidden, others = QMenu(tr("Further columns"), menu), QMenu(tr("Other uses"), menu)
    homes = {declared.field: hidden if declared.hidden else menu for declared in table.columns}
    for use in (*map(Field, field_titles(table)), *fields_by_heading(table, draft.headings[column])):
        chosen = current is not None and use == Field(current.key, current.unit * bool(current.given), current.given)
        title = use_title(table, use) + (f" ({unit_title(use.unit)})" if use.unit else "")
        home = others if use.given else homes.get(use.key, others)
        add_choice(home, title, chosen, partial(choose, current if current and chosen else use))
    for submenu in (hidden, others):
        if not submenu.isEmpty():
            menu.addMenu(submenu)
    return menu


def add_choice(menu: QMenu, text: str, checked: bool, slot: Callable[[], object]) -> None:
    action = menu.addAction(caption(text))
    action.setCheckable(True)
    action.setChecked(checked)
    action.triggered.connect(lambda: slot())


def _settings(draft: Draft, use: Field) -> list[tuple[str, str, dict[Any, str]]]:
    """Each setting that suits the use: its title, its field, and its choices."""
    column, automatic = column_for(draft.table, use.key), tr("Decide from the column")
    kind = column.kind if column else None
    if use.key == "place":
        orders = {False: tr("Latitude, then longitude"), True: tr("Longitude, then latitude")}
        return [(tr("Order of the pair"), "longitude_first", orders)]
    if use.key in WINDOWS or kind is Kind.CLOCK:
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
    counted = {None: automatic, False: tr("for each row"), True: tr("once for the whole order")}
    is_sum = draft.table is ORDERS and use.key in ("weight_kg", "volume_m3", *ONCE_AN_ORDER) and not use.given
    return [
        *units,
        (tr("Decimal mark"), "decimal_mark", marks),
        *[(tr("The figure counts"), "whole_order", counted)] * is_sum,
    ]


def _units(own: str) -> dict[str, str]:
    families = (
        {"kg": tr("kilograms"), "t": tr("tonnes"), "g": tr("grams"), "lb": tr("pounds")},
        {"m3": tr("cubic metres"), "l": tr("litres"), "ft3": tr("cubic feet")},
        {"min": tr("minutes"), "s": tr("seconds"), "h": tr("hours")},
        {"km": tr("kilometres"), "mile": tr("miles")},
    )
    return next(family for family in families if own in family)
