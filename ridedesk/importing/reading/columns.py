"""Reading one column's cells in the format that its field gives."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from ridedesk.importing.cells.dates import parse_date_span
from ridedesk.importing.cells.lines import parse_lines
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import as_text, check_for_error, is_blank, is_placeholder, normalised
from ridedesk.importing.cells.times import ClockStyle, Window, parse_windows
from ridedesk.importing.cells.values import CellFormat, parse_cell, parse_price
from ridedesk.importing.cells.weekdays import split_weekdays
from ridedesk.importing.fields import LOCATION, WINDOWS, column_for
from ridedesk.importing.layout import Field
from ridedesk.model.columns import ORDERS, RATES, STOCK, Table
from ridedesk.model.measures import unit_named
from ridedesk.model.records import KILOGRAMS, OrderLine

Parser = Callable[[object], Any]


def parser(table: Table, field: Field) -> Parser:
    """The function from a cell to its value, which raises `CellError` with the cause. Columns repeat, so it caches.

    An order's quantity is a figure and its unit, its date is a first and a last one, hours are weekdays and two
    windows, and a price is a figure and what it is for. A field that no column of the table stands for is text.
    """
    form = CellFormat(field.unit, field.decimal_mark or ".", bool(field.month_first), field.clock or ClockStyle.CLOCK)
    column = column_for(table, field.key)
    own: dict[str, Callable[[CellFormat, object], Any]] = dict.fromkeys(WINDOWS, _hours)
    own |= {"units": _quantity, "free_units": _quantity, "date": _dates, "lines": _lines} if table is ORDERS else {}
    own |= {"price": lambda form, cell: parse_price(cell, form)} if table is RATES else {}
    own |= {"quantity": _stock} if table is STOCK else {}
    parse: Parser
    if field.key in own:
        parse = partial(own[field.key], form)
    elif field.key == "delivery_days" and field.given:
        parse = _is_marked
    elif column and field.key not in LOCATION:
        parse = partial(parse_cell, table, replace(column, required=False), cell_format=form)
    else:
        parse = _text
    return lru_cache(maxsize=None, typed=True)(parse)


def in_line_unit(quantity: float, unit: str) -> tuple[float, str]:
    """A quantity by weight in kilograms, and any other as it is."""
    measure = unit_named(normalised(unit)) if unit else None
    is_weight = measure is not None and measure.measure == "weight"
    return (round(quantity * measure.size, 9), KILOGRAMS) if measure and is_weight else (quantity, unit)


def _quantity(form: CellFormat, cell: object) -> tuple[float, str]:
    """The figure, and the unit that is written beside it."""
    check_for_error(cell)
    unit = "" if is_placeholder(cell) else split_amount(cell, form.decimal_mark)[1]
    is_weight = in_line_unit(0, unit)[1] == KILOGRAMS
    column = column_for(ORDERS, "weight_kg" if is_weight else "units")
    assert column is not None
    figure: Any = parse_cell(ORDERS, column, cell, replace(form, unit=""))
    return figure, KILOGRAMS if is_weight else unit


def _stock(form: CellFormat, cell: object) -> tuple[float, str] | None:
    """The figure and its unit. An empty cell sets no limit, but a dash or a balance below 0 is none in stock."""
    if is_blank(cell):
        return None
    figure, unit = (0.0, "") if normalised(cell).startswith("-") else _quantity(form, cell)
    return (figure, unit) if unit else in_line_unit(figure, form.unit)


def _lines(_: CellFormat, cell: object) -> list[OrderLine]:
    check_for_error(cell)
    lines = () if is_placeholder(cell) else parse_lines(cell)
    return [OrderLine(line.product, *in_line_unit(line.quantity, line.unit)) for line in lines]


def _dates(form: CellFormat, cell: object) -> object:
    check_for_error(cell)
    return (None, None) if is_placeholder(cell) else parse_date_span(cell, form.month_first)


def _hours(form: CellFormat, cell: object) -> tuple[tuple[int, ...], Window, Window]:
    check_for_error(cell)
    if is_placeholder(cell):
        return (), (None, None), (None, None)
    days, hours = split_weekdays(cell) if isinstance(cell, str) else ((), cell)
    return days, *parse_windows(hours, form.clock)


def _is_marked(cell: object) -> bool:
    return not is_placeholder(cell) and normalised(cell) not in ("0", "n", "no", "false")


def _text(cell: object) -> str:
    return "" if is_placeholder(cell) else as_text(cell)
