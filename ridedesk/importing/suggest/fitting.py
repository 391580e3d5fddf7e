"""Whether a column's cells suit what its heading may mean."""

import datetime
import re
from collections.abc import Sequence
from functools import lru_cache

from ridedesk.geography.addresses.map_links import find_short_link
from ridedesk.importing.cells.coordinates import is_place, parse_degrees
from ridedesk.importing.cells.dates import parse_date_span
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import as_text, normalised, share
from ridedesk.importing.cells.times import ClockStyle, clock_style_of, is_bare_number, parse_window, parse_windows
from ridedesk.importing.cells.values import parse_cell, parse_yes_or_no
from ridedesk.importing.cells.weekdays import parse_weekdays, split_weekdays
from ridedesk.importing.draft import Heading
from ridedesk.importing.fields import WINDOWS, column_for
from ridedesk.importing.suggest.headings import Meaning, is_unit
from ridedesk.model.columns import Kind, Table
from ridedesk.model.measures import unit_named
from ridedesk.model.place import Located

_MAP = re.compile(r"http\S*map")


def fits(table: Table, meaning: Meaning, sample: Sequence[object]) -> bool:
    """Whether the cells suit the meaning. A known weight always does, so that its bad cells are reported, not lost."""
    field = meaning.key
    column = column_for(table, field)
    if field in WINDOWS or (column and column.kind is Kind.CLOCK):
        return _holds_times(meaning, sample)
    if column is None:
        return _fits_derived(meaning, sample)
    if meaning.may_be_product and share(sample, lambda cell: re.search(r"\d{7}|\d-\d{3}", as_text(cell))) > 0.5:
        return False
    if field == "unit":
        return share(sample, lambda cell: not is_bare_number(cell)) > 0.5
    if column.kind is Kind.WEEKDAYS:
        return share(sample, lambda cell: parse_cell(table, column, cell) is not None) >= 0.5
    if column.kind is Kind.DATE:
        return share(sample, parse_date_span) > 0.5 or (meaning.is_known and share(sample, _has_digits) > 0.5)
    if column.kind is Kind.PRIORITY:
        other_scale = any(is_bare_number(cell) and normalised(cell) not in ("1", "2", "3") for cell in sample)
        return not other_scale and share(sample, lambda cell: parse_cell(table, column, cell)) >= 0.5
    if field in ("units", "free_units"):  # "Items" may describe the goods, and "Units" may name their measure.
        readable = share(sample, lambda cell: _is_amount(cell) or parse_cell(table, column, cell) is not None)
        return readable > (0 if meaning.is_known else 0.5)
    if meaning.is_known:
        return True
    if column.kind is Kind.PHONE:
        return share(sample, lambda cell: re.search(r"(?:\d\D?){6}", as_text(cell))) > 0.5
    if column.kind in (Kind.LATITUDE, Kind.LONGITUDE):
        return share(sample, lambda cell: parse_degrees(cell) is not None) > 0.5
    if field in ("customer_code", "code"):
        return share(sample, lambda cell: _has_digits(cell) and " " not in as_text(cell)) > 0.5
    if field == "address":
        return share(sample, lambda cell: bool(re.search(r"[^\W\d]{3}", as_text(cell)))) > 0.5
    return share(sample, lambda cell: parse_cell(table, column, cell) is not None) > 0.5


def _fits_derived(meaning: Meaning, sample: Sequence[object]) -> bool:
    """Whether the cells suit a field that no column of a table stands for."""
    field = meaning.key
    if field == "place":
        named = meaning.is_known and share(sample, lambda cell: re.search(r"\d|://", as_text(cell))) > 0
        return named or share(sample, is_location) > 0.5
    if field == "closed_days":
        return share(sample, parse_weekdays) > 0.3
    if field == "closed_hours":
        return share(sample, lambda cell: None not in (span := parse_window(cell)) and span[0] != span[1]) > 0.3
    if field == "cold":
        return share(sample, lambda cell: parse_yes_or_no(cell) in (True, False)) > 0.5
    if field in ("road", "areas"):
        return share(sample, has_words) > 0.5
    if field == "located":
        return share(sample, lambda cell: normalised(cell) in tuple(Located)) > 0.5
    # A district given as a code means nothing in an address.
    return field not in ("subdistrict", "district", "province") or share(sample, is_bare_number) < 0.5


def _holds_times(meaning: Meaning, sample: Sequence[object]) -> bool:
    style, doubtful = (meaning.field.clock, False) if meaning.field.clock else clock_style_of(sample)
    if share(sample, _is_date_alone) > 0.5:
        return False
    if meaning.key in WINDOWS and not meaning.is_known:  # "Delivery time" is as often how long a delivery took.
        bare = share(sample, lambda cell: bool(re.fullmatch(r"[1-9]\d{0,2}|[1-9]\d*\.\d{3,}", as_text(cell)))) > 0.5
        if bare or doubtful or style is not ClockStyle.CLOCK:
            return False
    if share(sample, lambda cell: parse_hours(cell, style)) >= 0.5:
        return True
    return meaning.is_known and share(sample, lambda cell: bool(re.search(r"\d[:.]\d\d|^#|โมง", as_text(cell)))) >= 0.5


def _is_date_alone(cell: object) -> bool:
    if isinstance(cell, datetime.datetime):
        return cell.year > 1904 and cell.time() == datetime.time()
    return bool(re.fullmatch(r"\d{1,4}([-/.])\w{1,3}\1\d{2,4}", as_text(cell))) and as_text(cell)[-3:] != ".00"


@lru_cache(maxsize=4096)
def is_location(cell: object) -> bool:
    return isinstance(cell, str) and bool(is_place(cell) or find_short_link(as_text(cell)) or _MAP.match(cell))


def has_words(cell: object) -> bool:
    """Whether there is more to the cell than a location, as in an address that starts with a Plus Code."""
    return isinstance(cell, str) and bool(re.search(r"(?:^|\s)[^\W\d]{2}[^\s:]*(?:\s|$)|[ก-๛]{3}", cell))


def _has_digits(cell: object) -> bool:
    return bool(re.search(r"\d|^#", as_text(cell)))


def parse_hours(cell: object, style: ClockStyle = ClockStyle.CLOCK) -> object:
    """The windows in a cell that may name their weekdays too."""
    return parse_windows(split_weekdays(cell)[1] if isinstance(cell, str) else cell, style)


def holds_numbers(heading: Heading) -> bool:
    return share(heading.sample, _is_amount) > 0.5


def holds_codes(heading: Heading) -> bool:
    return share(heading.sample, lambda cell: re.fullmatch(r"(?!.*[ก-๛]{4})\S*\d\S*", as_text(cell))) > 0.8


def _is_amount(cell: object) -> bool:
    unit = split_amount(cell)[1]
    return not unit or bool(unit_named(unit.partition("/")[0])) or is_unit(unit)
