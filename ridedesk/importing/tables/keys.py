"""Joining tables by the values that they share, and choosing the key that tells customers apart."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ridedesk.importing.cells.text import normalised
from ridedesk.importing.tables.by_cells import holds_codes
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.headers import (
    LOOSE,
    Meaning,
    is_row_number,
)
from ridedesk.importing.tables.roles import (
    ADDRESS_PARTS,
    GOODS,
    LOCATION,
    Role,
)
from ridedesk.model.columns import CUSTOMERS, DEPOTS, FLEET, ORDERS, PRODUCTS, Table
from ridedesk.model.records import Product

_BRANCH = re.compile(r"branch|ship.?to|site|outlet|store|สาขา|จุดส่ง|สถานที่")
_MOST = 0.6  # The share of one table's values that another must have, for the two to be joined by them.


class ProjectCodes(NamedTuple):
    """What a project already has. The codes are in the form of `name_key`."""

    customer_codes: frozenset[str] = frozenset()
    products: tuple[Product, ...] = ()


NOTHING_KNOWN = ProjectCodes()


def joined_code(code: str, branch: str) -> str:
    """The code of one branch of a customer."""
    return f"{code}-{branch}" if code and branch else code or branch


def join_tables(drafts: Sequence[Draft], known: ProjectCodes) -> None:
    """Change the roles of key columns so that the tables find one another. Remembered choices are left alone."""
    of: dict[Table, list[Draft]] = defaultdict(list)
    for draft in drafts:
        of[draft.table] += [draft] * draft.included
    for draft in (*of[CUSTOMERS], *of[ORDERS]):
        _tell_branches_apart(draft)
    for orders in of[ORDERS]:
        if not any(_join(orders, book, ("customer_code", "customer"), ("code", "name")) for book in of[CUSTOMERS]):
            _join_to_book(orders, "customer_code", known.customer_codes)
        for products in of[PRODUCTS]:
            _join(orders, products, ("product_code", "product"), ("code", "name"))
    for book in of[CUSTOMERS] if not of[ORDERS] else ():
        _join_to_book(book, "code", known.customer_codes)
    for fleet in of[FLEET] if of[DEPOTS] else ():
        _join(fleet, of[DEPOTS][0], ("depot",), ("name",))


def include_order_lines(drafts: Sequence[Draft]) -> None:
    """Take in a table of order lines, if another table has the same order numbers and says who they are for."""
    lists = [draft for draft in drafts if draft.table is ORDERS and draft.header]
    heads = [draft for draft in lists if draft.included and draft.names_customers]
    for draft in lists:
        has_only_goods = draft.fields & set(GOODS) and not (draft.names_customers or draft.included)
        if has_only_goods and any(_join(draft, head, ("id",), ("id",)) for head in heads):
            draft.included, draft.why_left_out = True, ""


def use_as(draft: Draft, column: int, field: str, rank: int = LOOSE, unit: str = "") -> None:
    """Give the column this field, in place of any other column that has it."""
    if draft.positions.get(field) != column:
        for other in columns_of(draft, (field,)):
            draft.assign(other, None)
        draft.assign(column, Role(field, unit))
        draft.matched[column] = Meaning(Role(field, unit), rank)
    elif rank > LOOSE:
        draft.matched[column] = Meaning(draft.roles[column], rank)


def columns_of(draft: Draft, fields: Iterable[str]) -> list[int]:
    return [draft.positions[field] for field in fields if field in draft.positions]


def _shared(texts: Iterable[str], others: Collection[str]) -> float:
    """The share of the different texts that are among the others."""
    values = set(texts) - {""}
    return sum(value in others for value in values) / len(values) if values else 0


def _keys(draft: Draft, field: str) -> list[str]:
    """The field's text in each row, with the branch where a code has one."""
    texts = draft.texts(draft.positions[field]) if field in draft.positions else [""] * len(draft.body)
    if field in ("code", "customer_code") and "branch_code" in draft.positions:
        return list(map(joined_code, texts, draft.texts(draft.positions["branch_code"])))
    return texts


def _spare_columns(draft: Draft) -> list[int]:
    """The columns that could be a key, though they are not used as one. Short numbers agree too easily by chance."""

    def could_be_key(index: int) -> bool:
        heading = draft.headings[index]
        is_short = all(len(normalised(cell)) < 4 and normalised(cell).isdigit() for cell in heading.sample)
        is_called_code = re.search(r"id\b|code|no\b|รหัส", normalised(draft.title(index)))
        return not is_row_number(heading) and (not is_short or bool(is_called_code))

    loose_id = [at for at in columns_of(draft, ("id",)) if at in draft.matched and not draft.matched[at].sure]
    return list(filter(could_be_key, [*draft.unused_columns, *columns_of(draft, ("branch_code",)), *loose_id]))


def _join(user: Draft, listing: Draft, fields: tuple[str, ...], listed_fields: tuple[str, ...]) -> bool:
    """Make `user` refer to the rows of `listing`, by the first field of each. Returns whether it now does."""
    listed = {text for field in listed_fields[:1] for text in _keys(listing, field)}
    if _shared(_keys(user, fields[0]), listed) >= _MOST:
        return True
    everything = listed.union(*(_keys(listing, field) for field in listed_fields[1:]))
    if fields[0] not in user.positions and _shared(_keys(user, fields[-1]), everything) >= _MOST:
        return True
    own = columns_of(user, fields[:1]) + (_spare_columns(user) + columns_of(user, fields[1:])) * bool(user.matched)
    theirs = columns_of(listing, listed_fields[:1]) + _spare_columns(listing) * bool(listing.matched)
    keys = {
        at: set(texts) for at in theirs if len(set(texts := list(filter(None, listing.texts(at))))) > 0.8 * len(texts)
    }
    scores = {
        (mine, at): _shared(texts, keys[at]) for mine in own if keys for texts in [user.texts(mine)] for at in keys
    }
    best = max(scores, key=scores.__getitem__, default=None)
    if best is None or scores[best] < _MOST:
        return False
    for draft, column, field in ((user, best[0], fields[0]), (listing, best[1], listed_fields[0])):
        _drop_branch_code(draft, field)
        use_as(draft, column, field, LOOSE + (field == "id"))
    return True


def _join_to_book(draft: Draft, field: str, codes: frozenset[str]) -> None:
    """Take for the customer's code whichever column has the codes of the project's own customer book."""
    if not codes or not draft.matched or _shared(_keys(draft, field), codes) >= _MOST:
        return
    branches = [at for at in draft.unused_columns if _is_branch(draft, at)]
    for column in branches if field in draft.positions else ():
        if _shared(map(joined_code, draft.texts(draft.positions[field]), draft.texts(column)), codes) >= _MOST:
            use_as(draft, column, "branch_code")
            return
    for column in columns_of(draft, (field,)) + _spare_columns(draft):
        if _shared(draft.texts(column), codes) >= _MOST:
            _drop_branch_code(draft, field)
            use_as(draft, column, field)
            return


def _drop_branch_code(draft: Draft, field: str) -> None:
    for column in columns_of(draft, ("branch_code",)) if field in ("code", "customer_code") else ():
        draft.assign(column, None)


def _is_branch(draft: Draft, column: int) -> bool:
    return bool(_BRANCH.search(normalised(draft.title(column))))


def _tell_branches_apart(draft: Draft) -> None:
    """Add the branch to a customer's code or name, where one code or name stands for several branches."""
    name, code = ("customer", "customer_code") if draft.table is ORDERS else ("name", "code")
    branches = [column for column in draft.unused_columns if _is_branch(draft, column)] if draft.matched else []
    key = next(iter(columns_of(draft, (code, name))), None)
    if key is None or not branches:
        return
    dividing = [column for column in branches if _divides(draft, column, key)]
    coded = [column for column in dividing if holds_codes(draft.headings[column])]
    worded = [column for column in dividing if column not in coded]
    if code in draft.positions and dividing:
        use_as(draft, (coded or worded)[0], "branch_code")
    is_named_apart = (
        name in draft.positions and name != draft.roles[key].field and _divides(draft, draft.positions[name], key)
    )
    rest = [column for column in worded + coded if column not in draft.roles]
    if rest and not is_named_apart:
        use_as(draft, rest[0], "branch_name")


def _divides(draft: Draft, column: int, key: int) -> bool:
    """Whether the column differs between rows with one key. If the rows have places, those must differ with it."""
    places = [draft.texts(at) for at in columns_of(draft, (*LOCATION, "address", *ADDRESS_PARTS))]
    seen: dict[str, tuple[str, ...]] = {}
    for owner, *row in zip(draft.texts(key), draft.texts(column), *places, strict=True):
        first = seen.setdefault(owner, tuple(row)) if owner and row[0] else tuple(row)
        if first[0] != row[0] and (not places or first[1:] != tuple(row[1:])):
            return True
    return False
