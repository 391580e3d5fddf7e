"""Joining tables by the values that they share, and choosing the key that tells customers apart."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence

from ridedesk.importing.cells.text import normalised
from ridedesk.importing.draft import is_row_number
from ridedesk.importing.fields import ADDRESS, GOODS, LOCATION, joined_code, name_fields
from ridedesk.importing.layout import Field
from ridedesk.importing.suggest.fitting import holds_codes
from ridedesk.importing.suggest.headings import Basis
from ridedesk.importing.suggest.suggestion import Suggestion
from ridedesk.model.columns import CUSTOMERS, DEPOTS, FLEET, ORDERS, PRODUCTS, Table

_BRANCH = re.compile(r"branch|ship.?to|site|outlet|store|สาขา|จุดส่ง|สถานที่")
_CODES = ("code", "customer_code")
_MOST = 0.6  # The share of one table's values that another must have, for the two to be joined by them.


def join_tables(tables: Sequence[Suggestion], customer_codes: frozenset[str]) -> None:
    """Change the fields of key columns so that the tables find one another, and the project's customers."""
    of: dict[Table, list[Suggestion]] = defaultdict(list)
    for each in tables:
        of[each.table] += [each] * each.included
    for each in (*of[CUSTOMERS], *of[ORDERS]):
        _tell_branches_apart(each)
    for orders in of[ORDERS]:
        if not any(_join(orders, book, ("customer_code", "customer"), ("code", "name")) for book in of[CUSTOMERS]):
            _join_to_book(orders, "customer_code", customer_codes)
        for products in of[PRODUCTS]:
            _join(orders, products, ("product_code", "product"), ("code", "name"))
    for book in of[CUSTOMERS] if not of[ORDERS] else ():
        _join_to_book(book, "code", customer_codes)
    for fleet in of[FLEET] if of[DEPOTS] else ():
        _join(fleet, of[DEPOTS][0], ("depot",), ("name",))


def include_order_lines(tables: Sequence[Suggestion]) -> None:
    """Take in a table of order lines, if another table has the same order numbers and says who they are for."""
    lists = [each for each in tables if each.table is ORDERS and each.found.header]
    heads = [each for each in lists if each.included and each.match.names_customers]
    for each in lists:
        has_only_goods = each.match.has(*GOODS) and not each.match.names_customers
        if has_only_goods and any(_join(each, head, ("id",), ("id",)) for head in heads):
            each.include()


def _use(table: Suggestion, column: int, key: str) -> None:
    """Give the column this field. It is a guess unless its heading allows that, or it is a branch's."""
    match = table.match
    if key in _CODES:
        match.drop("branch_code")
    if match.at(key) != column:
        is_named = any(at == column and each.key == key and not each.is_guess for at, each in match.candidates)
        match.use(column, Field(key), Basis.LOOSE if is_named or key.startswith("branch") else Basis.CELLS)


def _shared(texts: Iterable[str], others: Collection[str]) -> float:
    """The share of the different texts that are among the others."""
    values = set(texts) - {""}
    return sum(value in others for value in values) / len(values) if values else 0


def _keys(table: Suggestion, key: str) -> list[str]:
    """The field's text in each row, with the branch where a code has one."""
    at, branch = table.match.at(key), table.match.at("branch_code")
    texts = [""] * len(table.found.body) if at is None else table.found.texts(at)
    return list(map(joined_code, texts, table.found.texts(branch))) if key in _CODES and branch is not None else texts


def _spare_columns(table: Suggestion) -> list[int]:
    """The columns that could be a key, though they are not used as one. Short numbers agree too easily by chance."""
    match = table.match

    def could_be_key(at: int) -> bool:
        heading = match.headings[at]
        is_short = all(len(normalised(cell)) < 4 and normalised(cell).isdigit() for cell in heading.sample)
        is_called_code = re.search(r"id\b|code|no\b|รหัส", normalised(heading.title))
        return at not in match.confirmed and not is_row_number(heading) and (not is_short or bool(is_called_code))

    loosely_used = match.columns_of(["branch_code"] if match.knows("id") else ["branch_code", "id"])
    return list(filter(could_be_key, match.free + loosely_used))


def _join(user: Suggestion, listing: Suggestion, keys: tuple[str, ...], listed_keys: tuple[str, ...]) -> bool:
    """Make `user` refer to the rows of `listing`, by the first field of each. Returns whether it now does."""
    listed = set(_keys(listing, listed_keys[0]))
    if _shared(_keys(user, keys[0]), listed) >= _MOST:
        return True
    everything = listed.union(*(_keys(listing, key) for key in listed_keys[1:]))
    if not user.match.has(keys[0]) and _shared(_keys(user, keys[-1]), everything) >= _MOST:
        return True
    own = user.match.columns_of(keys[:1]) + _spare_columns(user) + user.match.columns_of(keys[1:])
    theirs = listing.match.columns_of(listed_keys[:1]) + _spare_columns(listing)
    filled = {at: list(filter(None, listing.found.texts(at))) for at in theirs}
    unique = {at: set(texts) for at, texts in filled.items() if len(set(texts)) > 0.8 * len(texts)}
    texts_of = {at: user.found.texts(at) for at in own if unique}
    scores = {(mine, at): _shared(texts, unique[at]) for mine, texts in texts_of.items() for at in unique}
    best = max(scores, key=scores.__getitem__, default=None)
    if best is None or scores[best] < _MOST:
        return False
    _use(user, best[0], keys[0])
    _use(listing, best[1], listed_keys[0])
    return True


def _join_to_book(table: Suggestion, key: str, codes: frozenset[str]) -> None:
    """Take for the customer's code whichever column has the codes of the project's own customer book."""
    if not codes or _shared(_keys(table, key), codes) >= _MOST:
        return
    own, texts = table.match.columns_of([key]), table.found.texts
    for at in _branch_columns(table) if own else ():
        if _shared(map(joined_code, texts(own[0]), texts(at)), codes) >= _MOST:
            _use(table, at, "branch_code")
            return
    for at in own + _spare_columns(table):
        if _shared(texts(at), codes) >= _MOST:
            _use(table, at, key)
            return


def _branch_columns(table: Suggestion) -> list[int]:
    return [at for at in table.match.free if _BRANCH.search(normalised(table.found.title(at)))]


def _tell_branches_apart(table: Suggestion) -> None:
    """Add the branch to a customer's code or name, where one code or name stands for several branches."""
    match, (name, code) = table.match, map(table.match.at, name_fields(table.table))
    owner = name if code is None else code
    if owner is None:
        return
    dividing = [at for at in _branch_columns(table) if _divides(table, at, owner)]
    dividing.sort(key=lambda at: not holds_codes(match.headings[at]))
    if code is not None and dividing:
        _use(table, dividing.pop(0), "branch_code")
    if dividing and (name in (None, owner) or not _divides(table, name or 0, owner)):
        _use(table, min(dividing, key=lambda at: holds_codes(match.headings[at])), "branch_name")


def _divides(table: Suggestion, column: int, owner: int) -> bool:
    """Whether the column tells one owner's rows apart. If the rows have places, it must go with them."""
    places = [table.found.texts(at) for at in table.match.columns_of((*LOCATION, *ADDRESS))]
    seen: dict[str, set[tuple[str, ...]]] = defaultdict(set)
    for key, *row in zip(table.found.texts(owner), table.found.texts(column), *places, strict=True):
        if key and row[0]:
            seen[key].add(tuple(row))
    several = [rows for rows in seen.values() if len({row[0] for row in rows}) > 1]
    apart = sum(not places or len({row[1:] for row in rows}) > 1 for rows in several)
    return apart > len(several) / 2
