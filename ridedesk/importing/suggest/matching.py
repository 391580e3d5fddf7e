"""Matching a header row to a kind of table, and each column to a field, by the headings and the cells beneath."""

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType

from ridedesk.importing.cells.coordinates import is_place
from ridedesk.importing.cells.text import normalised, share
from ridedesk.importing.draft import Heading
from ridedesk.importing.fields import ADDRESS, AMOUNTS, LOCATION, RATE_BANDS, RATE_PLACES, WHO, column_for
from ridedesk.importing.layout import Field, Use
from ridedesk.importing.suggest.by_cells import is_time_of_entry, judge_by_cells
from ridedesk.importing.suggest.fitting import fits, has_words, is_location
from ridedesk.importing.suggest.grids import arrange_order_grid, heading_weekday
from ridedesk.importing.suggest.headings import Basis, Meaning, as_second_window, meanings, table_named
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.rates import arrange_rate_grid
from ridedesk.importing.suggest.stock import arrange_stock_grid, is_stock
from ridedesk.model.columns import (
    BANS,
    CARRIERS,
    CUSTOMERS,
    DEPOTS,
    FLEET,
    FUEL_PRICES,
    LEGS,
    ORDERS,
    PRODUCTS,
    RATES,
    STANDING,
    STOCK,
    TABLES,
    Table,
)
from ridedesk.model.rate_words import band_of
from ridedesk.model.standing import WEEKDAY_FIELDS

_FLEET_SIZES = ("count", "plate", "capacity_kg", "capacity_m3", "capacity_units")
_NONE: Mapping[int, Use] = MappingProxyType({})


def best_match(headings: Sequence[Heading], name: str) -> Match | None:
    """The kind of table that suits the headings best, or None. `name` is the sheet's or the file's."""
    matches = {table: match_table(table, headings) for table in TABLES}
    stock = matches.pop(STOCK)
    named, exactly = table_named(name)
    usable = [match for match in matches.values() if _is_usable(match, matches[ORDERS], named, exactly)]
    usable += [stock] * is_stock(stock, matches[ORDERS], named is STOCK)
    if any(match.table is RATES for match in usable) and not matches[FLEET].has(*_FLEET_SIZES):
        usable = [match for match in usable if match.table is not FLEET or named is FLEET]
    return max(usable, key=lambda it: (it.table is STANDING, it.score + 4 * (it.table is named)), default=None)


def match_table(table: Table, headings: Sequence[Heading], confirmed: Mapping[int, Use] = _NONE) -> Match:
    """Give each of the table's fields its best column, among those whose cells suit it."""
    match, any_cells = Match(table, headings, confirmed), any(heading.sample for heading in headings)
    match.candidates = [
        (at, meaning)
        for at, heading in enumerate(headings)
        for meaning in (() if at in confirmed else _candidates(table, heading))
        if not heading.sample or fits(table, meaning, heading.sample)
        if meaning.is_known or meaning.key != "window" or not is_time_of_entry(headings, at)
    ]

    def rank(candidate: tuple[int, Meaning]) -> tuple[bool, bool, int, int]:
        sample, meaning = headings[candidate[0]].sample, candidate[1]
        has_only_links = meaning.key == "place" and share(sample, lambda cell: is_place(str(cell))) < 0.5
        return any_cells and not sample, has_only_links, -meaning.basis, -meaning.preference

    match.candidates.sort(key=rank)
    for at, meaning in match.candidates:
        if match.is_free(at) and match.at(meaning.key) is None:
            match.put(at, meaning)
    _add_second_window(match)
    if table is RATES:
        arrange_rate_grid(match)
    elif table is ORDERS:
        arrange_order_grid(match)
    elif table is STOCK:
        arrange_stock_grid(match)
    if any_cells:
        judge_by_cells(match)
    if table is not PRODUCTS:
        _drop_redundant(match)
    return match


def _candidates(table: Table, heading: Heading) -> list[Meaning]:
    found = list(next((found for title in heading.titles if (found := meanings(table, title))), ()))
    if table is STANDING and (day := heading_weekday(heading)) is not None:
        return [Meaning(Field(WEEKDAY_FIELDS[day]), Basis.KNOWN)]
    if not column_for(table, "latitude") or share(heading.sample, is_location) <= 0.5:
        return found
    if any(each.is_known and each.key == "address" for each in found) and share(heading.sample, has_words):
        return found
    named = [each for each in found if each.key in LOCATION]
    is_origin = re.search("depot|warehouse|origin|pick|from|คลัง|ต้นทาง", normalised(heading.title))
    if is_origin and not named and table is not DEPOTS:
        return []
    best = max(named, key=lambda each: (each.basis, each.preference), default=Meaning(Field("place"), Basis.CELLS))
    return [best if best.key == "place" else best._replace(field=Field("place"))]


def _add_second_window(match: Match) -> None:
    """Take a repeat of a time's heading, as in "Opens, Closes, Opens, Closes", for the second window."""
    for at, meaning in match.candidates if column_for(match.table, "from_2_s") else ():
        first, second = match.at(meaning.key), as_second_window(meaning)
        is_repeat = first is not None and match.headings[at].titles == match.headings[first].titles
        if is_repeat and match.is_free(at) and not match.has(second.key):
            match.put(at, second)


def _drop_redundant(match: Match) -> None:
    """Drop fields that a better column replaces, or that need a column which is missing."""
    each = match.at("weight_each")
    if each is not None and (match.has("weight_kg") or match.at("units") is None):
        meaning = match.columns[each]
        match.clear(each)
        if not (meaning.is_known or match.has("weight_kg")):  # With no quantity, a "product weight" is the order's.
            match.use(each, Field("weight_kg", meaning.field.unit), Basis.WORDS)
    if match.at("product") is None:
        match.drop("product_size")
    if not match.has("units", "quantity", *WEEKDAY_FIELDS):
        match.drop("unit", "free_units")
    if not (match.knows("road") or match.has("house", *ADDRESS)):
        match.drop("road")
    if not match.knows("window") and match.has("from_s", "until_s"):
        match.drop("window")
    if match.keys >= set(LOCATION):
        pair, place = (match.columns[at] for at in match.columns_of(("latitude", "place")))
        if pair.is_guess and pair.preference < 0 <= place.preference:  # The pair is where the goods come from.
            match.drop("latitude", "longitude")
        elif place.is_guess and place.preference < 0:
            match.drop("place")


def _is_usable(match: Match, orders: Match, named: Table | None, exactly: bool) -> bool:
    """Whether the match has enough of the right columns to be that kind of table."""
    keys, table = match.keys, match.table
    located = "place" in keys or {"latitude", "longitude"} <= keys
    if match.is_guessed and not (located and "customer" in keys):
        return False
    has_goods, addressed = orders.has(*AMOUNTS, "lines"), match.has(*ADDRESS)
    if table is ORDERS:
        return len(keys) >= 2 and (located or match.has(*WHO) or (addressed and (has_goods or "id" in keys)))
    if table is STANDING:
        return named is STANDING and match.has(*WHO) and match.has(*WEEKDAY_FIELDS)
    if table is BANS:  # Unnamed, hours by zone are as likely those in which shops receive.
        has_hours = "zone" in keys and match.has("from_s", "until_s", "window")
        return named is BANS and has_hours and not orders.knows(*WHO, "id")
    if table is LEGS:  # Unnamed, it is as likely a table of agreed distances.
        return named is LEGS and {"start", "end"} <= keys
    if table is RATES:
        return _are_rates(match, orders, named)
    if table is FUEL_PRICES:
        return len(keys) == 2 and (named is table or (match.knows("fuel_price") and len(match.headings) <= 4))
    if table is PRODUCTS:
        is_list = match.has("name", "code") and not orders.has("customer_code", "units", "date", *LOCATION)
        sized = match.knows("name", "code") and match.has("weight_kg", "volume_m3", "unit")
        return is_list and not orders.knows("customer", "id") and (sized or (named is table and exactly))
    has_name = match.has("name", "plate") or (table is CUSTOMERS and "code" in keys)
    if not has_name and not (table is named and exactly):
        return table is DEPOTS and table is named and located and not (has_goods or orders.has("customer"))
    if table is CUSTOMERS:
        return named is CUSTOMERS and len(keys) >= 2 and not has_goods and not orders.knows("id")
    if table is named and exactly:
        return len(keys) >= 2 or (table is DEPOTS and (located or addressed))
    if orders.knows(*WHO, "id") or not (match.knows("name", "plate") or table is named):
        return table is FLEET and match.knows("capacity_kg") and not orders.has("id", "customer_code", *LOCATION)
    if table is DEPOTS:
        return (located or addressed) and not has_goods
    return len(keys) >= 2 and (table is CARRIERS or any(key.startswith(("capacity", "cost")) for key in keys))


def _are_rates(match: Match, orders: Match, named: Table | None) -> bool:
    """Whether the match has prices by zone, band or truck, in a list or in a grid."""
    is_order_list = orders.knows("customer", "id")
    if not match.has("price") or len(match.keys) < 2 or (is_order_list and not (match.grid and named is RATES)):
        return False
    if named is RATES:
        return True
    if any(share(match.headings[at].sample, band_of) > 0.5 for at in match.columns_of(("up_to_km", *RATE_BANDS))):
        return True
    is_explained = match.has("vehicle") or (len(match.free) < 2 and not orders.knows("product", "units"))
    return is_explained and match.has(*RATE_PLACES, *RATE_BANDS) and (match.knows("price") or not match.grid)
