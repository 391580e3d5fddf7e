"""Tables whose headings are data: a quantity for each product, date or shop."""

import datetime
import re
from dataclasses import replace

from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import normalised, share, try_parse
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.draft import Heading
from ridedesk.importing.fields import AMOUNTS, LINE_FIELDS
from ridedesk.importing.layout import Field
from ridedesk.importing.reading.columns import in_line_unit
from ridedesk.importing.suggest.headings import Basis, counted_unit, header_key, is_header, meanings, names_product
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.columns import ORDERS, STOCK, Table
from ridedesk.model.rate_words import band_of

_BRACKETS = re.compile(r"\s*[(\[].*?[)\]]|\s(?:kgs?|กก\.?)$", re.IGNORECASE)
_ORDINAL = re.compile(r"\s*(?:ที่|#)?\s*\d\d?(?=\s*(?:\(.*\))?$)")


def grid_fields(table: Table, heading: Heading) -> list[Field]:
    """The ways to read a column whose heading is itself data, the likeliest first."""
    if not heading.titles:
        return []
    if table is ORDERS:
        own = product_field(heading)
        return list(dict.fromkeys([own, replace(own, unit="kg"), Field("units", given=(("customer", heading.own),))]))
    return list(stock_fields(heading)) if table is STOCK else []


def stock_fields(heading: Heading) -> tuple[Field, Field]:
    """A column of stock as that of the depot that heads it, and as that of the product."""
    of_product = replace(product_field(heading), key="quantity")
    return Field("quantity", given=(("depot", heading.own),)), of_product


def product_field(heading: Heading, unit: str = "") -> Field:
    """The quantity of the product that heads a column, in the heading's own unit or else in `unit`."""
    whole, own = " ".join(heading.title.split()), heading.own
    name = whole if own.isdigit() or names_product(whole.removesuffix(own)) else own
    if name != own and is_header(own) and not names_product(own):  # "Quantity", under the product's name.
        name = whole.removesuffix(own).strip()
    bare = _BRACKETS.sub("", name).strip()
    given = (("product", bare.removesuffix(f" {counted_unit(bare)}") or name),)
    amount = next((each.field for each in meanings(ORDERS, heading.title) if each.key in AMOUNTS), Field("units"))
    if amount.key == "volume_m3":
        return replace(amount, given=given)
    weighed = (text for text in re.findall(r"\((.*?)\)", normalised(whole)) if in_line_unit(1, text)[1] == "kg")
    own_unit = amount.unit or next(weighed, "") or "kg" * (amount.key == "weight_kg") or counted_unit(whole)
    return Field("units", own_unit or unit, given)


def arrange_order_grid(match: Match) -> None:
    """Find the columns of an order list that has one for each product or date, or several pairs for products."""
    headings = match.headings
    _arrange_pairs(match)
    free = [at for at in range(len(headings)) if match.is_free(at) or _may_be_product(match, at)]
    dates = {at: date for at in free if (date := heading_date(headings[at]))}
    days = {at: day for at in free if (day := heading_weekday(headings[at])) is not None}
    cells = [cell for at in days for cell in headings[at].sample]
    has_amounts = any(not _may_be_product(match, at) for at in match.columns_of(AMOUNTS))
    if len(dates) > 1 and not has_amounts:
        for at, date in dates.items():
            match.use(at, Field("units", given=(("date", date),)), Basis.KNOWN)
    elif len(days) >= 3 and not has_amounts and share(cells, lambda cell: split_amount(cell)[0] > 1) > 0.3:
        for at, day in days.items():
            match.use(at, Field("units", given=(("day", day),)), Basis.KNOWN)
    else:
        _arrange_products(match, [at for at, each in match.candidates if each.may_be_product and at in free])


def _arrange_products(match: Match, columns: list[int]) -> None:
    named = [at for at in columns if names_product(match.headings[at].title)]
    has_whole = any(not _may_be_product(match, at) for at in match.columns_of(AMOUNTS))
    columns = named if has_whole and not named else columns
    if match.at("product") is None and (named or len(columns) + len(match.grid) > 1):
        match.clear(*(at for at in match.columns_of(["units"]) if at not in columns))  # It is their total.
        for at in columns:
            match.use(at, product_field(match.headings[at]), Basis.LOOSE if at in named else Basis.WORDS)


def _may_be_product(match: Match, column: int) -> bool:
    return column in match.columns and match.columns[column].may_be_product


def _arrange_pairs(match: Match) -> None:
    """Find "Product 1, Qty 1, Product 2, Qty 2": a product and its quantity, under headings that repeat."""
    titles = [_ORDINAL.sub("", heading.title) for heading in match.headings]
    fields = [next((each.field for each in meanings(ORDERS, title)), Field("")) for title in titles]
    starts = [at for at in range(len(fields)) if [field.key for field in fields[at : at + 2]] == ["product", "units"]]
    if len(starts) < 2 or len({header_key(titles[at]) for at in starts}) > 1:
        return
    match.drop("product", "units")
    for number, start in enumerate(starts, 1):
        for at in range(start, (*starts, len(fields))[number]):
            if fields[at].key not in LINE_FIELDS or (number == len(starts) and at - start >= starts[1] - starts[0]):
                break
            unit = counted_unit(titles[at]) if fields[at].key == "units" else fields[at].unit
            match.use(at, replace(fields[at], unit=unit, given=(("line", number),)), Basis.LOOSE)


def heading_date(heading: Heading) -> datetime.date | None:
    """The date that a heading is, as in a list with a column for each day."""
    for title in heading.titles:
        is_fuel_band = "." in title and band_of(title)  # Such as "29.01-30".
        if re.search(r"\d[-/ ]+\w", title) and not is_fuel_band and (date := try_parse(parse_date, title)):
            return date
    return None


def heading_weekday(heading: Heading) -> int | None:
    """The one day of the week that a heading is. Monday is 0."""
    lists = (try_parse(parse_weekdays, title) or () for title in heading.titles)
    return next((days[0] for days in lists if len(days) == 1), None)


def names_truck(title: str) -> bool:
    return bool(PATTERNS["truck"].search(normalised(title)))
