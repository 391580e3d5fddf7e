"""Suggesting the layout of a carrier's invoice."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.text import share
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
    """The table under the header that suits an invoice best. Its foot has no date, plate or driver."""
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
    own = [found.texts(at) for at in match.columns_of(["date", "truck"])]
    lines = [row for texts in own for row, text in enumerate(texts, found.body.start) if re.search(r"\d{3}|\d$", text)]
    named = [row for texts in own for row, text in enumerate(texts, found.body.start) if texts.count(text or "?") > 2]
    foot = range(max(lines + named, default=found.body.stop) + 1, found.body.stop)
    fates = dict.fromkeys(lines, RowFate(RowKind.DATA)) | dict.fromkeys(foot, RowFate(RowKind.TOTAL))
    table.choices = replace(choices, rows=fates)
    return finished([table])[0]
