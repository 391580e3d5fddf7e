"""Finding an order list's quantities by their figures: columns for products or shops, and the weight of one unit."""

import re
from collections import defaultdict
from collections.abc import Sequence

from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import as_text, is_placeholder, normalised, share, try_parse
from ridedesk.importing.draft import is_row_number
from ridedesk.importing.fields import GOODS, PRODUCT, WHO
from ridedesk.importing.layout import Field
from ridedesk.importing.suggest.fitting import holds_numbers
from ridedesk.importing.suggest.grids import product_field
from ridedesk.importing.suggest.headings import Basis, is_not_the_load, names_product
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.suggestion import Suggestion
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.columns import CUSTOMERS, ORDERS, PRODUCTS
from ridedesk.model.products import ProductList
from ridedesk.model.records import Product

_TOTAL = re.compile(r"total|sum\b|(?:ยอด|จำนวน)?รวม")
_ROWS_SUMMED = 40


def find_quantities(tables: Sequence[Suggestion], stored: Sequence[Product]) -> None:
    """Settle the amounts of each order list, helped by the products that the project and the other tables have."""
    lists = [each for each in tables if each.included and each.table is PRODUCTS]
    names = (text for each in lists for at in each.match.columns_of(("name", "code")) for text in each.found.texts(at))
    products = ProductList([*stored, *map(Product, filter(None, names))])
    for each in tables:
        if each.table in (ORDERS, CUSTOMERS) and each.match.has(*WHO, "name") and each.may_become(ORDERS):
            _find_product_columns(each, products)
        if each.table in (ORDERS, PRODUCTS) and each.found.header and each.may_become(ORDERS):
            _find_customer_columns(each, products)
        if each.table is ORDERS:
            _complete_product_columns(each)
            _find_unit_weight(each)


def unused_numbers(match: Match) -> list[int]:
    return [at for at in match.free if holds_numbers(match.headings[at]) and not is_row_number(match.headings[at])]


def sums_the_grid(table: Suggestion, column: int) -> bool:
    """Whether the column adds up the columns of quantities or those in one unit."""
    grid = {at: table.match.columns[at].field.unit for at in table.match.grid}
    groups = [list(grid), *([at for at in grid if grid[at] == unit] for unit in set(grid.values()))]
    return bool(grid) and any(_adds_up(table, parts, column) for parts in groups)


def _find_product_columns(table: Suggestion, products: ProductList) -> None:
    """Take each column that is headed by a product's name or code as that product's quantity."""
    match = table.match
    fields = {
        at: product_field(heading)
        for at, heading in enumerate(match.headings)
        if heading.titles
        and (match.is_free(at) or at in match.grid or (at in match.columns and match.columns[at].is_guess))
        if holds_numbers(heading) or not heading.sample
    }
    if listed := {at: field for at, field in fields.items() if products.find(field.given[0][1])}:
        table.read_as(ORDERS)
        table.include()
        table.match.clear(*(at for at in match.columns_of(["units"]) if not match.columns[at].may_be_product))
        for at, field in listed.items():
            table.match.use(at, field, Basis.KNOWN)


def _complete_product_columns(table: Suggestion) -> None:
    """Take as products the columns that a total adds up, and those that lie between two products."""
    match = table.match
    if match.columns_of(PRODUCT) or any(match.columns[at].field.given[0][0] != "product" for at in match.grid):
        return
    products = sorted({*match.grid, *(at for at, each in match.columns.items() if each.may_be_product)})
    free = [at for at in unused_numbers(match) if not is_not_the_load(table.found.title(at))]
    totals = [at for at in free + match.columns_of(("units", "weight_kg")) if _is_total(table, at)]
    found, unit = [at for at in free if products and products[0] < at < products[-1] and at not in totals], ""
    for total in totals if products or not match.has(*GOODS) else ():
        parts = [at for at in sorted({*products, *free}) if at < total and at not in totals]
        if summed := next((parts[skip:] for skip in range(len(parts) - 1) if _adds_up(table, parts[skip:], total)), []):
            found, unit = summed, product_field(match.headings[total]).unit
            match.clear(total)
            break
    units = {match.columns[at].field.unit for at in products if at in match.columns}
    for at in (*found, *products) if found or match.grid else ():
        field = product_field(match.headings[at], unit * (at in found) or (min(units) if len(units) == 1 else ""))
        if match.headings[at].titles:
            match.use(at, field, match.columns[at].basis if at in match.columns else Basis.CELLS)


def _find_customer_columns(table: Suggestion, products: ProductList) -> None:
    """Read as orders a grid that has products down its side, and nothing but a shop's quantities in each column."""
    match = table.match if table.table is ORDERS else table.match_as(ORDERS)
    guessed = [at for at, each in match.columns.items() if each.may_be_product]  # A shop may be named like a dish.
    product, numbers = match.at("product"), sorted(unused_numbers(match) + guessed)
    is_grid = bool(match.grid) and match.has("customer") and match.at("customer") is None
    if product is None or not (is_grid or match.keys <= {*PRODUCT, "unit", "note", "date", *["units"] * bool(guessed)}):
        return
    shops = [at for at in numbers if not PATTERNS["not_a_shop"].search(normalised(table.found.title(at)))]
    names = match.headings[product].sample
    are_goods = share(names, lambda cell: names_product(as_text(cell)) or products.find(as_text(cell))) > 0.5
    if is_grid or (are_goods and len(shops) >= max(2, len(numbers) - 2) and _are_quantities(table, shops, numbers)):
        table.match = match
        table.include()
        for at in shops:
            match.use(at, Field("units", given=(("customer", match.headings[at].own),)), Basis.CELLS)
        for at, meaning in match.candidates:
            if meaning.key == "unit" and not match.has("unit"):
                match.put(at, meaning)


def _find_unit_weight(table: Suggestion) -> None:
    """Take a weight for that of one unit where it stays the same for each product, whatever the quantity."""
    match, columns = table.match, table.match.columns_of(("weight_kg", "units", *PRODUCT))
    if len(match.columns_of(("weight_kg", "units"))) < 2 or len(columns) < 3:
        return
    seen: dict[object, set[tuple[object, object]]] = defaultdict(set)
    for weight, quantity, product in zip(*map(table.found.cells, columns[:3]), strict=True):
        if weight and quantity and product:
            seen[product].add((weight, quantity))
    varied = [pairs for pairs in seen.values() if len({quantity for _, quantity in pairs}) > 1]
    constant = [pairs for pairs in varied if len({weight for weight, _ in pairs}) == 1]
    if sum(map(len, constant)) >= 3 and len(constant) > 0.8 * len(varied):
        match.use(columns[0], Field("weight_each", match.columns[columns[0]].field.unit), Basis.CELLS)


def _is_total(table: Suggestion, column: int) -> bool:
    return bool(_TOTAL.match(normalised(table.found.title(column))))


def _adds_up(table: Suggestion, parts: Sequence[int], total: int) -> bool:
    def number(row: int, column: int) -> float:
        amount = try_parse(split_amount, table.found.sheet.cell(row, column))
        return amount[0] if amount else 0

    rows = [row for row in table.found.body[:_ROWS_SUMMED] if number(row, total)]
    agree = sum(abs(sum(number(row, at) for at in parts) - number(row, total)) < 0.01 for row in rows)
    return agree > 0.8 * len(rows)


def _are_quantities(table: Suggestion, columns: Sequence[int], numbers: Sequence[int]) -> bool:
    """Whether the columns have gaps or a total, as orders do and prices do not."""
    rows = ([table.found.sheet.cell(row, at) for at in columns] for row in table.found.body[:_ROWS_SUMMED])
    cells = [cell for row in rows if any(row) for cell in row]
    has_total = any(_is_total(table, at) and _adds_up(table, columns, at) for at in numbers)
    return has_total or share(cells, lambda cell: is_placeholder(cell) or cell == 0) > 0.1
