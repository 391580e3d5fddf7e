"""Suggesting the layout of a carrier's invoice."""

from collections.abc import Sequence
from dataclasses import replace

from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.text import as_text, share
from ridedesk.importing.draft import Draft
from ridedesk.importing.kept_layouts import kept_choices
from ridedesk.importing.layout import Choices, Field, RowFate, RowKind
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.suggest.finishing import finished
from ridedesk.importing.suggest.fitting import holds_numbers
from ridedesk.importing.suggest.headings import Basis
from ridedesk.importing.suggest.matching import match_table
from ridedesk.importing.suggest.suggestion import Suggestion
from ridedesk.importing.suggest.tables import table_at
from ridedesk.model.columns import INVOICES
from ridedesk.model.layouts import SavedLayout


def invoice_draft(file: str, sheet: Sheet, layouts: Sequence[SavedLayout], choices: Choices) -> Draft:
    """The table under the header that suits an invoice best. The rows beneath its total are no lines."""
    headers = [range(0), *(range(row, row + rows) for rows in (1, 2) for row in range(min(30, len(sheet.rows) - rows)))]
    tables = (table_at(file, sheet, header, len(sheet.rows)) for header in headers)
    found = max(tables, key=lambda found: match_table(INVOICES, found.headings).score)
    table = Suggestion(found, match_table(INVOICES, ()), True, choices, kept_choices(found, layouts, [INVOICES]), True)
    table.match = match = table.match_as(INVOICES)
    dates = [at for at in match.free if share(found.headings[at].sample, lambda cell: parse_date(str(cell))) >= 0.5]
    figures = [at for at in match.free if holds_numbers(found.headings[at])]
    for key, columns in (("date", dates), ("amount", figures[::-1]), ("truck", [] if found.header else match.free)):
        if not match.has(key) and (free := list(filter(match.is_free, columns))):
            match.use(free[0], Field(key), Basis.CELLS)
    dated = [row for row in found.body for at in match.columns_of(["date"]) if share([sheet.cell(row, at)], parse_date)]
    named = [
        row for row in found.body for at in match.columns_of(["truck"]) if as_text(sheet.cell(row, at))[-1:].isdigit()
    ]
    table.choices = replace(choices, rows=dict.fromkeys(dated + named, RowFate(RowKind.DATA)))
    kinds = zip(found.body, finished([table])[0].layout.rows, strict=True)
    foot = next((row for row, fate in kinds if row > max(dated, default=0) and fate.kind is RowKind.TOTAL), None)
    table.choices |= Choices(
        rows=dict.fromkeys(range(foot + 1, found.body.stop) if foot else (), RowFate(RowKind.TOTAL))
    )
    return finished([table])[0]
