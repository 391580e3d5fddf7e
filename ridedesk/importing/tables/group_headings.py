"""Lists that give the customer or the date in a heading above its rows, such as "ลูกค้า : ร้านป้าศรี", and in no column."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ridedesk.importing.cells.text import as_text, is_blank
from ridedesk.importing.sources.sheet import padded
from ridedesk.importing.tables.detection import draft_at
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.headers import is_header, meanings
from ridedesk.importing.tables.roles import GOODS
from ridedesk.importing.tables.titles import date_in_heading
from ridedesk.model.columns import ORDERS

_CODE_AND_NAME = re.compile(r"(\S*\d\S*)\s+(?:[-/:]\s+)?(\D.*)")
_LABELLED_FIELDS = ("customer", "customer_code", "id", "address", "phone", "date")
_ROWS_ABOVE = 12


def with_heading_columns(draft: Draft) -> Draft:
    """The draft with what its headings say in columns of their own. Any other draft is returned as it is."""
    if draft.table is not ORDERS or not (draft.header and draft.fields & set(GOODS)):
        return draft
    draft = draft if draft.names_customers else _with_customers(draft)
    return draft if "date" in draft.fields else _with_dates(draft)


def _with_customers(draft: Draft) -> Draft:
    """Take each row's customer from the labels above it, as in a grouped report or a run of delivery notes."""
    labels: dict[str, str] = {}
    added: dict[int, Mapping[str, str] | None] = {}
    has_rows = False
    for row in (*range(draft.header.start)[-_ROWS_ABOVE:], *draft.body):
        if found := _labelled(draft.sheet.rows[row], is_title=row < draft.header.start):
            is_next_customer = has_rows and not found.keys() <= {"id", "date"}
            kept = {name: text for name, text in labels.items() if name in ("id", "date") or not is_next_customer}
            labels, has_rows = kept | found, has_rows and not is_next_customer
            added[row] = None
        elif row in draft.body:
            added[row], has_rows = {name: text for name, text in labels.items() if name not in draft.fields}, True
    named = any(cells and cells.keys() & {"customer", "customer_code"} for cells in added.values())
    return _widened(draft, added) if named else draft


def _labelled(cells: Sequence[object], is_title: bool) -> dict[str, str]:
    """The values that follow labels such as "Customer:" in the row, by field. A title may lack the colon."""
    texts = list(filter(None, map(as_text, cells)))
    found = {}
    for text, following in pairwise([*texts, ""]):
        label, colon, value = text.partition(":")
        fields = [each.role.field for each in meanings(ORDERS, label) if each.sure] if colon or is_title else []
        if fields and fields[0] in _LABELLED_FIELDS and (value := value.strip() or following):
            if value.endswith(":") or (not colon and is_header(value)):  # It is the next label or heading.
                continue
            found[fields[0]] = value
            if fields[0] == "customer_code" and following not in ("", value) and ":" not in following:
                found["customer"] = following
    for name in found.keys() & {"customer", "customer_code"}:
        if coded := _CODE_AND_NAME.fullmatch(found[name]):
            return found | {"customer": coded[2], "customer_code": coded[1]}
    if "customer" in found and len(texts) == 3 and texts[1] == found["customer"] and re.search(r"\d", texts[1]):
        return found | {"customer": texts[2], "customer_code": texts[1]}
    return found


def _with_dates(draft: Draft) -> Draft:
    """Take each row's date from the last heading above it that is one."""
    date = draft.stated_date
    added: dict[int, Mapping[str, str] | None] = {}
    for row in draft.body:
        cells = draft.sheet.rows[row]
        filled = [cell for cell in cells if cell is not None and cell != ""]
        if 0 < len(filled) <= 2 and (found := date_in_heading(" ".join(map(as_text, filled)))):
            date, added[row] = found, None
        elif date:
            added[row] = {"date": date.isoformat()}
    return _widened(draft, added) if None in added.values() else draft


def _widened(draft: Draft, added: Mapping[int, Mapping[str, str] | None]) -> Draft:
    """The draft with these cells, by row and field, in further columns. A row with None is emptied."""
    rows, width = list(draft.sheet.rows), max(map(len, draft.sheet.rows))
    fields = {field for cells in added.values() for field in cells or ()}
    columns = [column for column in ORDERS.columns if column.field in fields]
    titles = [rows[row] for row in draft.header]
    for row in (row for row in draft.body if row in added):
        if (cells := added[row]) is None or rows[row] in titles:
            rows[row] = []
        elif sum(not is_blank(cell) for cell in rows[row]) > 1:
            rows[row] = padded(rows[row], width) + [cells.get(column.field) for column in columns]
    rows[draft.header.start] = padded(rows[draft.header.start], width) + [column.title for column in columns]
    widened = draft_at(draft.file, replace(draft.sheet, rows=rows), draft.header, draft.body.stop)
    widened.read_as(ORDERS)
    widened.included = True if widened.names_customers else draft.included
    return widened
