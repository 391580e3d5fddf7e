"""Finding stock: as a list, or as a grid of depots against products, either way round."""

import re
from collections.abc import Collection
from dataclasses import replace

from ridedesk.importing.cells.text import as_text, normalised, share
from ridedesk.importing.draft import Heading, is_row_number
from ridedesk.importing.fields import LOCATION, PRODUCT, WHO
from ridedesk.importing.layout import Field
from ridedesk.importing.suggest.fitting import holds_numbers
from ridedesk.importing.suggest.grids import stock_fields
from ridedesk.importing.suggest.headings import Basis, is_not_the_load, names_product
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.records import name_key


def is_stock(match: Match, orders: Match, is_named: bool) -> bool:
    """Whether it has amounts or times for depots or products, and no customers. Unless named so, it needs both."""
    if orders.knows(*WHO, "id", "address", *LOCATION) or not match.has("quantity", "weight_kg", "ready_at_s"):
        return False
    if is_named:
        return match.has("depot", *PRODUCT)
    has_products = match.knows(*PRODUCT) or any(names_product(match.headings[at].title) for at in match.grid)
    return match.knows("depot") and match.has("quantity") and has_products


def arrange_stock_grid(match: Match, depots: Collection[str] = ()) -> None:
    """Find the columns of a grid. `depots` are the known ones, by `name_key`: a column headed by one is sure."""
    headings = match.headings
    for at in match.columns_of(("depot", "date")):  # A depot may be written once, but an empty date is each day.
        own = match.columns[at]
        match.put(at, own._replace(field=replace(own.field, fills_down=own.key == "depot")))
    match.clear(*(at for at in match.columns_of(["product"]) if re.search(r"\d", headings[at].title)))  # One grade.
    unsure = [at for at, each in match.columns.items() if each.is_guess or each.field.given]
    free = [at for at in sorted(match.free + unsure) if not is_row_number(headings[at])]
    figures = [at for at in free if _holds_stock(headings[at])]
    labels = [at for at in free if not holds_numbers(headings[at])]
    quantity = match.at("quantity")
    if not figures or (quantity is not None and (quantity not in figures or len(figures) == 1)):
        return
    side = next(iter(match.columns_of(("depot", *PRODUCT)) + labels), None)
    if side is None or len(match.columns_of(("depot", "product"))) == 2:
        return
    if any(name_key(headings[at].own) in depots for at in figures):
        by_product = False
    elif side in match.columns and not match.columns[side].is_guess:
        by_product = match.columns[side].key == "depot"
    else:
        by_product = share(headings[side].sample, lambda cell: names_product(as_text(cell))) <= 0.5
    if side not in match.columns or (match.columns[side].key == "depot") != by_product:
        match.use(side, Field("depot" if by_product else "product"), Basis.CELLS)
    for at in figures:
        is_known = names_product(headings[at].title) if by_product else name_key(headings[at].own) in depots
        match.use(at, stock_fields(headings[at])[by_product], Basis.KNOWN if is_known else Basis.WORDS)


def _holds_stock(heading: Heading) -> bool:
    is_total = PATTERNS["total"].match(normalised(heading.title))
    return bool(heading.titles) and holds_numbers(heading) and not (is_total or is_not_the_load(heading.title))


def is_grid_of(match: Match, depots: Collection[str]) -> bool:
    """Whether most of a table's figures are under these depots' names, with products down its side."""
    figures = [heading for heading in match.headings if _holds_stock(heading) and not is_row_number(heading)]
    is_by_depot = 2 * sum(name_key(heading.own) in depots for heading in figures) > len(figures)
    return is_by_depot and any(
        share(each.sample, lambda cell: names_product(as_text(cell))) > 0.5 for each in match.headings
    )
