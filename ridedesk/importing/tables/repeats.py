"""Lists whose columns repeat across the page: the whole list in blocks, or Product 1, Qty 1, Product 2, Qty 2."""

import re
from dataclasses import replace

from ridedesk.importing.cells.text import as_text, is_placeholder
from ridedesk.importing.sources.sheet import column_letters, padded
from ridedesk.importing.tables.detection import draft_at
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.headers import counted_unit, header_key, meanings
from ridedesk.model.columns import ORDERS

_LINES_TITLE = "Product lines / รายการสินค้าและจำนวน"
_ORDINAL = re.compile(r"\s*(?:ที่|#)?\s*\d\d?(?=\s*(?:\(.*\))?$)")


def split_blocks(draft: Draft) -> list[Draft]:
    """A draft for each block of a list that goes on beside itself, under the same headings."""
    keys = [header_key("".join(heading.titles[:1])) for heading in draft.headings]
    filled = [at for at, key in enumerate(keys) if key]
    starts = [at for at in filled if keys[at] == keys[filled[0]]]
    spans = list(zip(starts, [*starts[1:], len(keys)], strict=True)) if len(starts) > 1 else []
    layouts = {tuple(filter(None, keys[start:stop])) for start, stop in spans}
    if not draft.included or len(layouts) != 1 or len(next(iter(layouts))) < 2:
        return [draft]
    return [_block(draft, start, stop, is_first=start == starts[0]) for start, stop in spans]


def _block(draft: Draft, start: int, stop: int, is_first: bool) -> Draft:
    rows = list(draft.sheet.rows)
    for row in range(draft.header.start, draft.body.stop):
        rows[row] = rows[row][start:stop]
    merged = [span._replace(left=span.left - start, right=span.right - start) for span in draft.sheet.merged]
    name = draft.sheet.name if is_first else f"{draft.sheet.name} ({column_letters(start)})"
    sheet = replace(draft.sheet, name=name, rows=rows, merged=[span for span in merged if span.left >= 0], separator="")
    block = draft_at(draft.file, sheet, draft.header, draft.body.stop)
    block.stated_date, block.states_delivery = draft.stated_date, draft.states_delivery
    block.read_as(draft.table)
    return block


def with_products_joined(draft: Draft) -> Draft:
    """The draft with its pairs of product and quantity in one column. Any other draft is returned as it is."""
    fields = [_field(draft.title(at)) for at in range(len(draft.headings))] if draft.table is ORDERS else []
    pairs = [at for at in range(len(fields)) if fields[at : at + 2] == ["product", "units"]]
    if len(pairs) < 2 or len(draft.header) != 1:
        return draft
    groups = [range(at, at + 2 + (fields[at + 2 : at + 3] == ["unit"])) for at in pairs]
    rows = list(draft.sheet.rows)
    for row in range(draft.header.start, draft.body.stop):
        cells = padded(rows[row], len(fields))
        text = "\n".join(filter(None, (_line(draft, row, group) for group in groups)))
        for at in (at for group in groups for at in group):
            cells[at] = None
        is_header = rows[row] == draft.sheet.rows[draft.header.start]
        cells[pairs[0]] = _LINES_TITLE if is_header else text
        rows[row] = cells
    joined = draft_at(draft.file, replace(draft.sheet, rows=rows), draft.header, draft.body.stop)
    joined.read_as(ORDERS)
    joined.included = draft.included or joined.names_customers
    return joined


def _field(title: str) -> str:
    return next((meaning.role.field for meaning in meanings(ORDERS, _ORDINAL.sub("", title))), "")


def _line(draft: Draft, row: int, group: range) -> str:
    product, quantity, *unit = (draft.cell(row, at) for at in group)
    if is_placeholder(quantity) or quantity == 0:
        return ""
    usual = counted_unit(draft.title(group[1])) if as_text(quantity)[-1].isdigit() else ""
    return " ".join(f"{as_text(product)} × {as_text(quantity)} {''.join(map(as_text, unit)) or usual}".split())
