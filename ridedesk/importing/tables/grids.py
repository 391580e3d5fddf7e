"""Tables whose headings are data: a price for each truck, or a quantity for each product."""

import re
from collections.abc import Sequence

from ridedesk.importing.cells.bands import band_end_km
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import normalised, share
from ridedesk.importing.cells.values import BAND_FIELDS
from ridedesk.importing.tables import vocabulary
from ridedesk.importing.tables.headers import LOOSE, Heading, Meaning, meanings
from ridedesk.importing.tables.roles import Role, extra_amount_field
from ridedesk.model.columns import FLEET

Chosen = dict[str, tuple[int, Meaning]]  # By field: a column's index, and its meaning.

_TRUCK = re.compile(vocabulary.TRUCK_PATTERN)
_ROW_NUMBER = re.compile(r"no\.?|#|item|seq|line|ลำดับ(?:ที่)?|ที่")


def arrange_rate_grid(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """Find a grid's columns of prices: trucks across with zones or bands down, or the other way round."""
    if chosen.keys() >= {"vehicle", "price"}:
        return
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
        field = extra_amount_field("price", index)
        chosen[field] = index, Meaning(Role(field), LOOSE + (index in trucks))
    if prices and "zone" in chosen:  # Beside a zone, a distance only says how far away that zone is.
        for field in BAND_FIELDS:
            chosen.pop(field, None)


def names_truck(title: str) -> bool:
    return bool(_TRUCK.search(normalised(title)))


def is_row_number(heading: Heading) -> bool:
    return any(_ROW_NUMBER.fullmatch(normalised(title)) for title in heading.titles)


def holds_numbers(heading: Heading) -> bool:
    return share(heading.sample, split_amount) > 0.5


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
    if index is not None and share(headings[index].sample, band_end_km) > 0.5:
        chosen.pop("zone", None)
        chosen["up_to_km"] = index, Meaning(Role("up_to_km"), LOOSE)
    elif index is not None:
        chosen.setdefault("zone", (index, Meaning(Role("zone"), LOOSE)))
