"""Tables whose headings are data: a price for each truck, or a quantity for each product."""

import datetime
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ridedesk.importing.cells.bands import band_end_km
from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import CellError, normalised, share
from ridedesk.importing.cells.units import unit_named
from ridedesk.importing.cells.values import BAND_FIELDS
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.tables import vocabulary
from ridedesk.importing.tables.headers import (
    GUESSED,
    LOOSE,
    ONE_PRODUCT,
    Heading,
    Meaning,
    is_row_number,
    is_unit,
    meanings,
)
from ridedesk.importing.tables.roles import AMOUNTS, Role, repeated_field
from ridedesk.model.columns import FLEET

Chosen = dict[str, tuple[int, Meaning]]  # By field: a column's index, and its meaning.

_TRUCK = re.compile(vocabulary.TRUCK_PATTERN)
_BRACKETS = re.compile(r"\s*[(\[].*?[)\]]|\s(?:kgs?|กก\.?)$", re.IGNORECASE)


def arrange_rate_grid(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """Find a grid's columns of prices: trucks across with zones or bands down, or the other way round."""
    if chosen.keys() >= {"vehicle", "price"}:
        return
    if "vehicle" in chosen and holds_numbers(headings[chosen["vehicle"][0]]):  # It is headed "Van" or "Truck".
        del chosen["vehicle"]
    taken = {index for field, (index, _) in chosen.items() if field != "price"}
    free = [index for index, heading in enumerate(headings) if index not in taken]
    prices = [index for index in free if _holds_prices(headings[index])]
    trucks = [index for index in prices if names_truck(headings[index].titles[0])]
    if "vehicle" in chosen:
        is_fleet = any(meanings(FLEET, headings[index].titles[0]) for index in prices)
        prices = [] if is_fleet or chosen.keys() & {"zone", *BAND_FIELDS} else prices
    else:
        prices = [index for index in prices if index in trucks or index > min(trucks, default=-1)]
        _find_row_labels(chosen, [index for index in free if index < min(prices, default=0)], headings)
        prices = prices if chosen.keys() & {"zone", *BAND_FIELDS} else []
    if prices:
        chosen.pop("price", None)
    for index in prices:
        field = repeated_field("price", index)
        chosen[field] = index, Meaning(Role(field), LOOSE + (index in trucks))
    if prices and "zone" in chosen:  # Beside a zone, a distance only says how far away that zone is.
        for field in BAND_FIELDS:
            chosen.pop(field, None)


def arrange_amount_columns(chosen: Chosen, candidates: list[tuple[int, Meaning]], headings: Sequence[Heading]) -> None:
    """Give a role to each column of an order list that has one for each product, date or weekday."""
    taken = {index for index, meaning in chosen.values() if meaning.rank != ONE_PRODUCT}
    dated = [index for index, heading in enumerate(headings) if index not in taken and heading_date(heading)]
    if not dated:
        days = [at for at, heading in enumerate(headings) if at not in taken and heading_weekday(heading) is not None]
        cells = [cell for at in days for cell in headings[at].sample]
        dated = days if len(days) >= 3 and share(cells, lambda cell: split_amount(cell)[0] > 1) > 0.3 else []
    if len(dated) > 1 and not chosen.keys() & set(AMOUNTS):
        for index in dated:
            field = repeated_field("units", index)
            chosen[field] = index, Meaning(Role(field), LOOSE + 1)
        return
    products = {index: meaning for index, meaning in candidates if meaning.rank == ONE_PRODUCT and index not in taken}
    if len(products) < 2:
        return
    for amount in AMOUNTS:
        own = {index: meaning for index, meaning in products.items() if meaning.role.field == amount}
        index, whole = chosen.get(amount, (-1, None))
        is_total = amount == "units" and whole and re.search("total|รวม", normalised(headings[index].titles[0]))
        if own and (index in own or is_total):
            del chosen[amount]
            for index, meaning in own.items():
                field = repeated_field(amount, index)
                chosen[field] = index, Meaning(replace(meaning.role, field=field), GUESSED)


def heading_date(heading: Heading) -> datetime.date | None:
    """The date that a heading is, as in a list with a column for each day."""
    for title in heading.titles:
        if re.search(r"\d[-/ ]+\w", title):
            with suppress(CellError):
                return parse_date(title)
    return None


def heading_weekday(heading: Heading) -> int | None:
    """The one day of the week that a heading is. Monday is 0."""
    for title in heading.titles:
        with suppress(CellError):
            if len(days := parse_weekdays(title)) == 1:
                return days[0]
    return None


def without_unit(title: str) -> str:
    return _BRACKETS.sub("", title).strip() or title


def names_truck(title: str) -> bool:
    return bool(_TRUCK.search(normalised(title)))


def holds_numbers(heading: Heading) -> bool:
    def is_amount(cell: object) -> bool:
        unit = split_amount(cell)[1]
        return not unit or bool(unit_named(unit.partition("/")[0])) or is_unit(unit)

    return share(heading.sample, is_amount) > 0.5


def _holds_prices(heading: Heading) -> bool:
    if not heading.titles or is_row_number(heading):
        return False
    return holds_numbers(heading) if heading.sample else names_truck(heading.titles[0])


def _find_row_labels(chosen: Chosen, free: list[int], headings: Sequence[Heading]) -> None:
    """Decide by their cells whether a grid's rows are zones or bands, whatever stands above them."""
    if chosen.keys() & set(BAND_FIELDS):
        return
    labels = [index for index in free if headings[index].sample and not is_row_number(headings[index])]
    index = chosen["zone"][0] if "zone" in chosen else next(reversed(labels), None)
    is_zone = "zone" in chosen and chosen["zone"][1].sure
    is_km = index is not None and not is_zone and holds_numbers(headings[index])
    if index is not None and (is_km or share(headings[index].sample, band_end_km) > 0.5):
        chosen.pop("zone", None)
        chosen["up_to_km"] = index, Meaning(Role("up_to_km"), LOOSE)
    elif index is not None:
        chosen.setdefault("zone", (index, Meaning(Role("zone"), LOOSE)))
