"""Finding the columns of quantities in a grid of orders: one for each product, or one for each customer."""

import re
from collections.abc import Sequence
from contextlib import suppress

from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import CellError, as_text, is_placeholder, normalised, share
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.grids import holds_numbers, without_unit
from ridedesk.importing.tables.headers import (
    GUESSED,
    LOOSE,
    ONE_PRODUCT,
    is_not_the_load,
    names_product,
)
from ridedesk.importing.tables.keys import ProjectCodes, columns_of, use_as
from ridedesk.importing.tables.roles import (
    GOODS,
    Role,
    main_field,
    repeated_field,
)
from ridedesk.importing.tables.vocabulary import MONEY_PATTERN
from ridedesk.model.columns import CUSTOMERS, ORDERS, PRODUCTS
from ridedesk.model.products import ProductList
from ridedesk.model.records import Product

_NOT_A_SHOP = re.compile(
    rf"{MONEY_PATTERN}|total|^sum|stock|balance|on hand|code|size|pack|vat|\("
    r"|wholesale|retail|member|^m(?:in|ax)\b|^(?:ขาย)?(?:ปลีก|ส่ง)$|สมาชิก|^รวม|ยอด|คงเหลือ|สต็?อ[กค]|ทุน|รหัส|ขนาด|บรรจุ|จำนวน"
)
_TOTAL = re.compile(r"total|sum\b|(?:ยอด|จำนวน)?รวม")
_ROWS_SUMMED = 40


def find_product_columns(drafts: Sequence[Draft], known: ProjectCodes) -> None:
    """Take each column of an order list that is headed by a product's name or code as that product's quantity."""
    lists = [draft for draft in drafts if draft.included and draft.table is PRODUCTS]
    listed = (
        Product(text) for draft in lists for at in columns_of(draft, ("name", "code")) for text in draft.texts(at)
    )
    products = ProductList([*known.products, *(product for product in listed if product.name)])
    for draft in drafts:
        if (
            draft.table not in (ORDERS, CUSTOMERS)
            or not draft.matched
            or not draft.fields & {"customer", "customer_code", "name"}
        ):
            continue
        guessed = [
            at
            for at, meaning in draft.matched.items()
            if main_field(meaning.role.field) == "units" and not meaning.sure
        ]
        free = [at for at, heading in enumerate(draft.headings) if heading.titles and at not in draft.roles]
        found = [at for at in (*guessed, *free) if products.find(without_unit(draft.own_title(at)))]
        found = [at for at in found if holds_numbers(draft.headings[at]) or not draft.headings[at].sample]
        if found and draft.table is CUSTOMERS:
            draft.read_as(ORDERS)
        whole = draft.positions.get("units")
        if found and whole is not None and whole not in found and draft.matched[whole].rank != ONE_PRODUCT:
            draft.assign(whole, None)  # It is their total.
        for at in found:
            use_as(draft, at, repeated_field("units", at), LOOSE + 1)
            draft.included, draft.why_left_out = True, ""


def complete_product_columns(draft: Draft) -> None:
    """Take as products the columns that a total adds up, and those that lie between two products."""
    if draft.table is not ORDERS or not draft.matched or draft.has_customers_across:
        return
    products = [at for at, role in draft.roles.items() if role.field.startswith(("units+", "weight_kg+"))]
    products += [at for at, meaning in draft.matched.items() if meaning.rank == ONE_PRODUCT and at not in products]
    free = [at for at in draft.unused_numbers if not is_not_the_load(draft.title(at))]
    totals = [
        at for at in (*free, *columns_of(draft, ("units", "weight_kg"))) if _TOTAL.match(normalised(draft.title(at)))
    ]
    for total in totals if products or not draft.fields & set(GOODS) else ():
        parts = [at for at in sorted({*products, *free}) if at < total and at not in totals]
        if summed := next((parts[skip:] for skip in range(len(parts) - 1) if _adds_up(draft, parts[skip:], total)), []):
            role = draft.roles.get(total, Role("units"))
            draft.assign(total, None)
            for at in summed:
                use_as(draft, at, repeated_field(role.field, at), GUESSED, role.unit)
            return
    fields = {main_field(draft.roles[at].field) for at in products}
    for at in free if len(fields) == 1 else ():
        if min(products) < at < max(products) and at not in totals and draft.headings[at].titles:
            use_as(draft, at, repeated_field(min(fields), at), GUESSED, draft.roles[products[0]].unit)


def _adds_up(draft: Draft, parts: Sequence[int], total: int) -> bool:
    def number(row: int, column: int) -> float:
        with suppress(CellError):
            return split_amount(draft.cell(row, column))[0]
        return 0

    rows = [row for row in draft.body[:_ROWS_SUMMED] if number(row, total)]
    agree = sum(abs(sum(number(row, at) for at in parts) - number(row, total)) < 0.01 for row in rows)
    return agree > 0.8 * len(rows)


def _are_quantities(draft: Draft, columns: Sequence[int]) -> bool:
    """Whether the columns have gaps or a total, as orders do and prices do not."""
    rows = [row for row in draft.body[:_ROWS_SUMMED] if any(draft.cell(row, at) for at in columns)]
    cells = [draft.cell(row, at) for row in rows for at in columns]
    totals = (at for at in draft.unused_numbers if _TOTAL.match(normalised(draft.title(at))))
    return share(cells, lambda cell: is_placeholder(cell) or cell == 0) > 0.1 or any(
        _adds_up(draft, columns, at) for at in totals
    )


def find_customer_columns(drafts: Sequence[Draft], known: ProjectCodes) -> None:
    """Read as orders a grid that has products down its side, and nothing but a shop's quantities in each column."""
    products = ProductList(known.products)
    for draft in (draft for draft in drafts if draft.header and draft.table in (ORDERS, PRODUCTS) and draft.matched):
        orders = draft.copy()
        orders.read_as(ORDERS)
        if not {"product"} <= orders.fields <= {"product", "product_code", "unit", "note", "date"}:
            continue
        shops = [at for at in orders.unused_numbers if not _NOT_A_SHOP.search(normalised(draft.title(at)))]
        names = draft.headings[orders.positions["product"]].sample
        are_goods = share(names, lambda cell: names_product(as_text(cell)) or products.find(as_text(cell))) > 0.5
        if are_goods and len(shops) >= max(2, len(orders.unused_numbers) - 2) and _are_quantities(draft, shops):
            units = columns_of(draft, ("unit",))
            draft.read_as(ORDERS)
            for at in units:
                use_as(draft, at, "unit", LOOSE + 1)
            for at in shops:
                use_as(draft, at, repeated_field("units", at), LOOSE + 1)
            draft.included, draft.why_left_out = True, ""
