"""The cells of a table's rows, with those that a merged cell, a ditto mark or the row above stands for."""

from collections.abc import Iterator, Mapping

from ridedesk.importing.cells.text import filled, is_blank
from ridedesk.importing.draft import Draft, FoundTable
from ridedesk.importing.fields import AMOUNTS, LINE_FIELDS, OF_ONE_DOCUMENT, ONCE_AN_ORDER
from ridedesk.importing.layout import Field, RowKind, Status

Cells = dict[str, object]

_DITTOS = frozenset({'"', "''", "”", "“", "〃", "„", "-do-", "ditto"})


def filled_rows(found: FoundTable, fields: Mapping[int, Field]) -> list[list[object]]:
    """The body's rows, each with a cell for every column. An amount that is merged downwards counts once."""
    width, start = len(found.headings), found.body.start
    rows = [cells + [None] * (width - len(cells)) for cells in found.sheet.rows[start : found.body.stop]]
    for span in found.sheet.merged:
        field = fields.get(span.left)
        if field and field.key not in (*AMOUNTS, *ONCE_AN_ORDER) and span.top in found.body:
            for cells in rows[span.top + 1 - start : span.bottom + 1 - start]:
                if is_blank(cells[span.left]) and not all(is_blank(cells[at]) for at in fields):
                    cells[span.left] = rows[span.top - start][span.left]
    for index, cells in enumerate(rows):
        for at in () if _DITTOS.isdisjoint(cells) else [at for at in fields if cells[at] in _DITTOS]:
            above = (rows[other] for other in reversed(range(index)))
            cells[at] = next((row[at] for row in above if sum(not is_blank(row[at]) for at in fields) > 1), None)
    return rows


def data_rows(draft: Draft) -> Iterator[tuple[int, Status, Cells, list[object]]]:
    """Each row of data: its index, its status, its filled cells by field, and all its cells by column.

    A continuation has the details of the row that it continues. The amounts of a group's own row go to the first
    continuation, as "whole_weight_kg" and so on.
    """
    plain = [(field.key, at) for at, field in draft.layout.fields.items() if not field.given]
    carried_down = [field.key for field in draft.layout.fields.values() if field.fills_down]
    above: Cells = {}
    whole: Cells = {}
    for row, fate, written in zip(draft.body, draft.layout.rows, filled_rows(draft, draft.layout.fields), strict=True):
        if fate.kind not in (RowKind.DATA, RowKind.CONTINUATION, RowKind.GROUP):
            continue
        cells = filled(written, plain)
        if fate.kind is RowKind.CONTINUATION:
            is_next_document = cells.get("id", above.get("id")) != above.get("id")
            own = (*LINE_FIELDS, *ONCE_AN_ORDER, *(OF_ONE_DOCUMENT if is_next_document else ()))
            cells = {key: cell for key, cell in above.items() if key not in own} | whole | cells
            above, whole = cells if is_next_document else above, {}
        else:
            cells = {key: above[key] for key in carried_down if key in above} | cells if carried_down else cells
            above, whole = cells, {}
        if fate.kind is RowKind.GROUP:
            whole = {key: cells[key] for key in ONCE_AN_ORDER if key in cells}
            whole |= {f"whole_{key}": cells[key] for key in ("weight_kg", "volume_m3") if key in cells}
        else:
            yield row, fate.status, cells, written
