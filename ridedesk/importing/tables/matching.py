"""Matching a header row to a kind of table, and each column to a role, by the headers and the cells beneath."""

import datetime
import re
from collections.abc import Sequence
from typing import NamedTuple

from ridedesk.importing.cells.coordinates import is_place, is_short_link, parse_degrees
from ridedesk.importing.cells.dates import parse_date_span
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import as_text, normalised, share
from ridedesk.importing.cells.times import ClockStyle, clock_style_of, is_bare_number, parse_window, parse_windows
from ridedesk.importing.cells.units import unit_named
from ridedesk.importing.cells.values import BAND_FIELDS, parse_cell, parse_yes_or_no
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.tables.by_cells import is_time_of_entry, judge_by_cells
from ridedesk.importing.tables.grids import Chosen, arrange_amount_columns, arrange_rate_grid
from ridedesk.importing.tables.headers import (
    GUESSED,
    LOOSE,
    ONE_PRODUCT,
    Heading,
    Meaning,
    as_second_window,
    meanings,
    table_named,
)
from ridedesk.importing.tables.roles import (
    ADDRESS_PARTS,
    AMOUNTS,
    LOCATION,
    WINDOWS,
    Role,
    column_for,
    main_field,
)
from ridedesk.model.columns import CARRIERS, CUSTOMERS, DEPOTS, FLEET, ORDERS, PRODUCTS, RATES, TABLES, Kind, Table
from ridedesk.model.place import Located

_FLEET_SIZES = {"count", "plate", "capacity_kg", "capacity_m3", "capacity_units"}


class Match(NamedTuple):
    """A kind of table, with the meaning chosen for each column, by index."""

    table: Table
    columns: dict[int, Meaning]

    @property
    def fields(self) -> set[str]:
        return {main_field(meaning.role.field) for meaning in self.columns.values()}

    @property
    def score(self) -> int:
        """The match's score: 2 for each sure column, and 1 for each other."""
        return sum(2 if meaning.sure else 1 for meaning in self.columns.values())

    @property
    def is_guessed(self) -> bool:
        """Whether every column's meaning is only a guess."""
        return all(meaning.rank <= GUESSED for meaning in self.columns.values())

    def is_sure_of(self, *fields: str) -> bool:
        return any(meaning.sure and meaning.role.field in fields for meaning in self.columns.values())


def best_match(headings: Sequence[Heading], name: str) -> Match | None:
    """The kind of table that suits the headings best, or None. `name` is the sheet's or the file's."""
    matches = {table: match_table(table, headings) for table in TABLES}
    named, exactly = table_named(name)
    usable = [match for match in matches.values() if _is_usable(match, matches[ORDERS], named, exactly)]
    if any(match.table is RATES for match in usable) and not matches[FLEET].fields & _FLEET_SIZES:
        usable = [match for match in usable if match.table is not FLEET or named is FLEET]
    return max(usable, key=lambda match: match.score + 4 * (match.table is named), default=None)


def match_table(table: Table, headings: Sequence[Heading]) -> Match:
    """Give each of the table's fields its best column, among those whose cells suit it."""
    candidates = [
        (index, meaning)
        for index, heading in enumerate(headings)
        for meaning in _candidates(table, heading)
        if not heading.sample or _fits(table, meaning, heading.sample)
        if meaning.sure or meaning.role.field != "window" or not is_time_of_entry(headings, index)
    ]
    any_cells = any(heading.sample for heading in headings)
    candidates.sort(key=lambda pair: (any_cells and not headings[pair[0]].sample, -pair[1].rank))
    chosen: Chosen = {}
    for index, meaning in candidates:
        if meaning.role.field not in chosen and all(index != taken for taken, _ in chosen.values()):
            chosen[meaning.role.field] = index, meaning
    _add_second_window(table, chosen, candidates, headings)
    if table is RATES:
        arrange_rate_grid(chosen, headings)
    elif table is ORDERS:
        arrange_amount_columns(chosen, candidates, headings)
    if table is not PRODUCTS:
        _drop_redundant(chosen)
    if any_cells:
        judge_by_cells(table, chosen, candidates, headings)
    return Match(table, dict(sorted(chosen.values(), key=lambda pair: pair[0])))


def _candidates(table: Table, heading: Heading) -> list[Meaning]:
    found = list(next((found for title in heading.titles if (found := meanings(table, title))), ()))
    if column_for(table, "latitude") and share(heading.sample, _is_location) > 0.5:
        if any(meaning.sure and meaning.role.field == "address" for meaning in found) and share(
            heading.sample, _has_words
        ):
            return found
        named = [meaning for meaning in found if meaning.role.field in LOCATION]
        elsewhere = re.search("depot|warehouse|origin|pick|from|คลัง|ต้นทาง", normalised(" ".join(heading.titles[:1])))
        if not named and elsewhere and table is not DEPOTS:
            return []
        role = named[0].role if named and named[0].role.field == "place" else Role("place")
        return [Meaning(role, max((meaning.rank for meaning in named), default=GUESSED))]
    if any(meaning.role.field == "units" for meaning in found) and share(heading.sample, _is_weight) > 0.5:
        return [Meaning(Role("weight_kg"), LOOSE + 1)]
    return found


def _add_second_window(
    table: Table, chosen: Chosen, candidates: list[tuple[int, Meaning]], headings: Sequence[Heading]
) -> None:
    """Take a repeat of a time's heading, as in "Opens, Closes, Opens, Closes", for the second window."""
    taken = {index for index, _ in chosen.values()}
    for index, meaning in candidates if column_for(table, "from_2_s") else ():
        first, second = chosen.get(meaning.role.field), as_second_window(meaning)
        if first and second != meaning and index not in taken and headings[index].titles == headings[first[0]].titles:
            chosen.setdefault(second.role.field, (index, second))


def _drop_redundant(chosen: Chosen) -> None:
    """Drop roles that a better column replaces, or that need a column which is missing."""
    each = chosen.pop("weight_each", None)
    if each and "weight_kg" not in chosen:
        if "units" in chosen:
            chosen["weight_each"] = each
        elif not each[1].sure:  # A "product weight" with no quantity beside it is the whole of the order.
            chosen["weight_kg"] = each[0], Meaning(Role("weight_kg", each[1].role.unit), GUESSED)
    if "units" not in map(main_field, chosen):
        chosen.pop("unit", None)
    if "road" in chosen and not (chosen["road"][1].sure or chosen.keys() & {"address", "house", *ADDRESS_PARTS}):
        del chosen["road"]
    if "units" not in chosen:
        chosen.pop("free_units", None)
    if "window" in chosen and not chosen["window"][1].sure and chosen.keys() & {"from_s", "until_s"}:
        del chosen["window"]
    if chosen.keys() >= set(LOCATION):
        pair_rank, place_rank = chosen["latitude"][1].rank, chosen["place"][1].rank
        if pair_rank < GUESSED <= place_rank:
            del chosen["latitude"], chosen["longitude"]
        elif place_rank < GUESSED:
            del chosen["place"]


def _is_usable(match: Match, orders: Match, named: Table | None, exactly: bool) -> bool:
    """Whether the match has enough of the right columns to be that kind of table."""
    fields, table = match.fields, match.table
    located = "place" in fields or {"latitude", "longitude"} <= fields
    if match.is_guessed and not (located and "customer" in fields):
        return False
    has_goods = bool(orders.fields & {*AMOUNTS, "lines"})
    addressed = bool(fields & {"address", *ADDRESS_PARTS})
    if table is ORDERS:
        names = fields & {"customer", "customer_code"}
        return len(fields) >= 2 and bool(located or names or (addressed and (has_goods or "id" in fields)))
    if table is RATES:
        return _are_rates(match, orders, named)
    if table is PRODUCTS:
        is_list = bool(fields & {"name", "code"}) and not orders.fields & {"customer_code", "units", "date", *LOCATION}
        sized = match.is_sure_of("name", "code") and fields & {"weight_kg", "volume_m3", "unit"}
        return is_list and not orders.is_sure_of("customer", "id") and bool(sized or (named is table and exactly))
    if table is FLEET and "plate" in fields:
        fields |= {"name"}
    if "name" not in fields and not (table is CUSTOMERS and "code" in fields) and not (table is named and exactly):
        return table is DEPOTS and table is named and located and not (has_goods or "customer" in orders.fields)
    if table is CUSTOMERS:
        return named is CUSTOMERS and len(fields) >= 2 and not has_goods and not orders.is_sure_of("id")
    if table is named and exactly:
        return len(fields) >= 2 or (table is DEPOTS and (located or addressed))
    if orders.is_sure_of("customer", "customer_code", "id") or not (
        match.is_sure_of("name", "plate") or table is named
    ):
        return (
            table is FLEET
            and match.is_sure_of("capacity_kg")
            and not orders.fields & {"id", "customer_code", *LOCATION}
        )
    if table is DEPOTS:
        return (located or addressed) and not has_goods
    return len(fields) >= 2 and (table is CARRIERS or any(field.startswith(("capacity", "cost")) for field in fields))


def _are_rates(match: Match, orders: Match, named: Table | None) -> bool:
    """Whether the match has prices by zone or band and by truck, in a list or in a grid."""
    grid = [meaning for meaning in match.columns.values() if meaning.role.field.startswith("price+")]
    if grid:
        return named is RATES or (any(meaning.sure for meaning in grid) and not orders.is_sure_of("customer", "id"))
    if not {"vehicle", "price"} <= match.fields or orders.is_sure_of("customer", "id"):
        return False
    return named is RATES or bool(match.fields & {"zone", *BAND_FIELDS})


def _fits(table: Table, meaning: Meaning, sample: Sequence[object]) -> bool:
    """Whether the cells suit the meaning. A sure weight always does, so that its bad cells are reported, not lost."""
    field = meaning.role.field
    column = column_for(table, field)
    if field in WINDOWS or (column and column.kind is Kind.CLOCK):
        return _holds_times(meaning, sample)
    if column is None:
        return _fits_derived(meaning, sample)
    if meaning.rank == ONE_PRODUCT and share(sample, lambda cell: re.search(r"\d{7}|\d-\d{3}", as_text(cell))) > 0.5:
        return False
    if field == "unit":
        return share(sample, lambda cell: not is_bare_number(cell)) > 0.5
    if column.kind is Kind.WEEKDAYS:
        return share(sample, lambda cell: parse_cell(table, column, cell) is not None) >= 0.5
    if column.kind is Kind.DATE:
        return share(sample, parse_date_span) > 0.5 or (meaning.sure and share(sample, _has_digits) > 0.5)
    if column.kind is Kind.PRIORITY:
        other_scale = any(is_bare_number(cell) and normalised(cell) not in ("1", "2", "3") for cell in sample)
        return not other_scale and share(sample, lambda cell: parse_cell(table, column, cell)) >= 0.5
    if field == "units":  # "Items" may describe the goods, and "Units" may name their measure.
        return share(sample, lambda cell: parse_cell(table, column, cell) is not None) > (0 if meaning.sure else 0.5)
    if meaning.sure:
        return True
    if column.kind in (Kind.LATITUDE, Kind.LONGITUDE):
        return share(sample, lambda cell: parse_degrees(cell) is not None) > 0.5
    if column.kind is Kind.PHONE or field in ("customer_code", "code"):
        return share(sample, lambda cell: _has_digits(cell) and (field == "phone" or " " not in as_text(cell))) > 0.5
    if field == "address":
        return share(sample, lambda cell: bool(re.search(r"[^\W\d]{3}", as_text(cell)))) > 0.5
    return share(sample, lambda cell: parse_cell(table, column, cell) is not None) > 0.5


def _fits_derived(meaning: Meaning, sample: Sequence[object]) -> bool:
    """Whether the cells suit a role that no column of a table stands for."""
    field = meaning.role.field
    if field == "place":
        named = meaning.sure and share(sample, lambda cell: re.search(r"\d|://", as_text(cell))) > 0
        return named or share(sample, _is_location) > 0.5
    if field == "closed_days":
        return share(sample, parse_weekdays) > 0.3
    if field == "closed_hours":
        return share(sample, lambda cell: None not in (span := parse_window(cell)) and span[0] != span[1]) > 0.3
    if field == "cold":
        return share(sample, lambda cell: parse_yes_or_no(cell) in (True, False)) > 0.5
    if field in ("road", "areas"):
        return share(sample, _has_words) > 0.5
    if field == "located":
        return share(sample, lambda cell: normalised(cell) in tuple(Located)) > 0.5
    # A district given as a code means nothing in an address.
    return field not in ("subdistrict", "district", "province") or share(sample, is_bare_number) < 0.5


def _holds_times(meaning: Meaning, sample: Sequence[object]) -> bool:
    style, doubtful = (meaning.role.clock, False) if meaning.role.clock else clock_style_of(sample)
    if share(sample, _is_date_alone) > 0.5:
        return False
    if meaning.role.field in WINDOWS and not meaning.sure:  # "Delivery time" is as often how long a delivery took.
        bare = share(sample, lambda cell: bool(re.fullmatch(r"[1-9]\d{0,2}|[1-9]\d*\.\d{3,}", as_text(cell)))) > 0.5
        if bare or doubtful or style is not ClockStyle.CLOCK:
            return False
    if share(sample, lambda cell: parse_windows(cell, style)) >= 0.5:
        return True
    return meaning.sure and share(sample, lambda cell: bool(re.search(r"\d[:.]\d\d|^#|โมง", as_text(cell)))) >= 0.5


def _is_date_alone(cell: object) -> bool:
    if isinstance(cell, datetime.datetime):
        return cell.year > 1904 and cell.time() == datetime.time()
    return bool(re.fullmatch(r"\d{1,4}([-/.])\w{1,3}\1\d{2,4}", as_text(cell))) and as_text(cell)[-3:] != ".00"


def _is_location(cell: object) -> bool:
    return isinstance(cell, str) and (is_place(cell) or is_short_link(cell) or bool(re.match(r"http\S*map", cell)))


def _has_words(cell: object) -> bool:
    """Whether there is more to the cell than a location, as in an address that starts with a Plus Code."""
    return isinstance(cell, str) and bool(re.search(r"(?:^|\s)[^\W\d]{2}[^\s:]*(?:\s|$)|[ก-๛]{3}", cell))


def _is_weight(cell: object) -> bool:
    unit = unit_named(split_amount(cell)[1])
    return unit is not None and unit.measure == "weight"


def _has_digits(cell: object) -> bool:
    return bool(re.search(r"\d|^#", as_text(cell)))
