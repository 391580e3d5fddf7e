"""Reports that name each customer in a heading between the rows, such as "ลูกค้า : ร้านป้าศรี", and in no column."""

import re
from dataclasses import replace

from ridedesk.importing.cells.text import as_text, is_blank
from ridedesk.importing.tables.detection import draft_at
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import GOODS
from ridedesk.model.columns import ORDERS

_HEADING = re.compile(r"(?:(?:ชื่อ|รหัส)?ลูกค้า|ลูกหนี้|customer|client)\s*:\s*(.+)", re.IGNORECASE)
_CODE_AND_NAME = re.compile(r"(\S*\d\S*)\s+(?:[-/:]\s+)?(\D.*)")


def with_customer_columns(draft: Draft) -> Draft:
    """The draft with its headings' customers in two columns of their own. Any other draft is returned as it is."""
    if draft.table is not ORDERS or draft.names_customers or not (draft.header and draft.fields & set(GOODS)):
        return draft
    rows, width = list(draft.sheet.rows), max(map(len, draft.sheet.rows))
    customer: list[object] = []
    for row in draft.body:
        if found := _HEADING.fullmatch(" ".join(filter(None, map(as_text, rows[row])))):
            coded = _CODE_AND_NAME.fullmatch(found[1])
            customer, rows[row] = [coded[2], coded[1]] if coded else [found[1], None], []
        elif not all(map(is_blank, rows[row])):
            rows[row] = _padded(rows[row], width) + customer
    if not customer:
        return draft
    titles = [column.title for column in ORDERS.columns if column.field in ("customer", "customer_code")]
    rows[draft.header.start] = [*_padded(rows[draft.header.start], width), *titles]
    widened = draft_at(draft.file, replace(draft.sheet, rows=rows), draft.header, draft.body.stop)
    widened.read_as(ORDERS)
    return widened


def _padded(cells: list[object], width: int) -> list[object]:
    return cells + [None] * (width - len(cells))
