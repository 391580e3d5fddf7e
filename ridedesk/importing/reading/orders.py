"""Putting each order's rows together: those of one table, and those in a separate table of order lines."""

from collections import defaultdict

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import ADDRESS, GOODS, ONCE_AN_ORDER, WHO, WHO_OR_WHERE
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.records import name_key

_NO_TERMS = {"lines", "extras", "note", *ONCE_AN_ORDER}  # These may differ between the rows of one order.
_SAID_ONCE = {*WHO, "latitude", "longitude", *ADDRESS, "phone", "zone"}  # May be left out later.


def whole_orders(entries: list[Entry], problems: list[Problem]) -> list[Entry]:
    """The entries, with rows that have one number, customer and date made one order, where their terms agree.

    Rows with no number are one order only if each is for another product.
    """
    orders: dict[tuple[object, ...], list[Entry]] = defaultdict(list)
    kept = []
    for entry in _with_heads(entries, problems):
        values = entry.values
        if entry.draft.table is ORDERS and not entry.skipped and (values.get("id") or entry.who):
            alike = orders[entry.draft, values.get("id"), entry.who, values.get("date")]
            if alike and (first := next((each for each in alike[-20:] if _is_same_order(each, entry)), None)):
                _add_row(first, entry, problems)
                continue
            alike.append(entry)
        kept.append(entry)
    for parts in (parts for parts in orders.values() if len(parts) > 1):
        _count_once(parts)
    return kept


def _count_once(parts: list[Entry]) -> None:
    """Where terms part an order, leave its cash with the first part, and share out its total weight by quantity."""
    draft, sizes = parts[0].draft, [sum(line.quantity for line in each.values.get("lines", ())) or 1 for each in parts]
    for part, size in zip(parts, sizes, strict=True):
        part.values |= {key: 0.0 for key in ONCE_AN_ORDER if _counts_once(draft, key) and part is not parts[0]}
        for key in (key for key in part.totals if not _is_total_of_row(draft, key)):
            part.totals[key] *= size / sum(sizes)


def _is_same_order(first: Entry, entry: Entry) -> bool:
    if not entry.values.get("id"):
        own, others = ({name_key(line.product) for line in each.values.get("lines", ())} for each in (entry, first))
        if not own or "" in own | others or own & others:
            return False
    if any(_is_total_of_row(entry.draft, key) for key in first.totals.keys() ^ entry.totals.keys()):
        return False
    terms = (first.values.keys() | entry.values) - _NO_TERMS
    pairs = ((key, first.values.get(key), entry.values.get(key)) for key in terms)
    agree = all(one == other or (key in _SAID_ONCE and not (one and other)) for key, one, other in pairs)
    return agree and first.texts.get("largest_vehicle") == entry.texts.get("largest_vehicle")


def _is_total_of_row(draft: Draft, key: str) -> bool:
    """Whether the table gives this total for the several products of each row, as against once for an order."""
    has_several = any(use.key == "lines" or (use.given and use.key in GOODS) for use in draft.layout.fields.values())
    return has_several and not _counts_once(draft, key)


def _counts_once(draft: Draft, key: str) -> bool:
    return key in draft.positions and bool(draft.layout.fields[draft.positions[key]].whole_order)


def _add_row(first: Entry, entry: Entry, problems: list[Problem]) -> None:
    values, own = first.values, entry.values
    if entry.has_load and set(own["lines"]) <= set(values["lines"]):
        message = tr("This row is the same as an earlier one of its order. Both are imported.")
        problems.append(entry.problem(("id",), message))
    for key, amount in entry.totals.items():
        first.totals[key] = first.totals.get(key, 0) + amount if _is_total_of_row(entry.draft, key) else amount
    for key, value in own.items():
        if key in ("lines", *ONCE_AN_ORDER) and key in values and not (_counts_once(entry.draft, key) and values[key]):
            values[key] += value
        elif key == "note" and value not in values[key]:
            values[key] = "; ".join(filter(None, (values[key], value)))
        elif key == "extras":
            values[key] += tuple(extra for extra in value if extra.title not in dict(values[key]))
        elif not values.get(key):
            values[key] = value
    first.product_codes |= entry.product_codes
    first.further_rows += entry.rows


def _with_heads(entries: list[Entry], problems: list[Problem]) -> list[Entry]:
    """The entries, with each row of a table of lines completed from the row that has its order's number."""
    drafts = {entry.draft for entry in entries if entry.draft.table is ORDERS and "id" in entry.draft.positions}
    of_lines = {each for each in drafts if each.positions.keys() & GOODS and not each.positions.keys() & WHO_OR_WHERE}
    if not of_lines or of_lines == drafts:
        return entries
    heads = {name_key(entry.values.get("id", "")): entry for entry in entries if entry.draft in drafts - of_lines}
    joined, used = [], set()
    for entry in entries:
        number = entry.values.get("id", "")
        if entry.draft not in of_lines or entry.skipped:
            joined.append(entry)
        elif not number or (head := heads.get(name_key(number))) is None:
            problems.append(entry.skip(("id",), tr("No order has the number {number}.").format(number=quoted(number))))
            joined.append(entry)
        elif not head.skipped:
            joined.append(_under(head, entry, is_first=head not in used))
            used.add(head)
    for head in (head for head in heads.values() if head not in used and not head.skipped):
        if not head.has_load:
            problems.append(head.skip(("id",), tr("This order has no lines.")))
    return [entry for entry in joined if entry not in used]


def _under(head: Entry, line: Entry, is_first: bool) -> Entry:
    """The line with its order's details. What the order has as a whole goes with its first line."""
    own = {"lines", *(() if is_first else ONCE_AN_ORDER)}
    shared = {key: value for key, value in head.values.items() if key not in own}
    values = shared | {key: value for key, value in line.values.items() if value or key not in shared}
    values["extras"] = head.values.get("extras", ()) + line.values.get("extras", ())
    whole = {key: getattr(head.goods, key) or head.totals.get(key, 0) for key in ("weight_kg", "volume_m3")}
    totals = {key: amount for key, amount in whole.items() if amount and key not in line.draft.positions}
    line.values, line.totals, line.texts = values, totals | line.totals, head.texts | line.texts
    line.rough, line.location_error = head.rough, head.location_error
    return line
