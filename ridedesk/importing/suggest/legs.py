"""Drafts for files that are said to hold lists of legs, whatever their sheets are called."""

from collections.abc import Sequence
from pathlib import Path

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.draft import Draft
from ridedesk.importing.kept_layouts import kept_choices
from ridedesk.importing.layout import Choices
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.suggest.by_cells import leg_field
from ridedesk.importing.suggest.finishing import finished
from ridedesk.importing.suggest.headings import table_named
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.suggestion import ProjectKnowledge, Suggestion
from ridedesk.importing.suggest.tables import table_at
from ridedesk.language import tr
from ridedesk.model.columns import LEGS

_HEADER_ROWS = 15


def drafts_of_legs(paths: Sequence[Path], known: ProjectKnowledge) -> list[Draft]:
    """The tables of every sheet but those, such as Rates, that are named for another kind beside it."""
    sheets = [(path.name, sheet) for path in paths for sheet in read_sheets(path)]
    likely = [(file, sheet) for file, sheet in sheets if table_named(sheet.name)[0] in (LEGS, None)]
    return [draft for file, sheet in likely or sheets for draft in legs_on(file, sheet, known)]


def legs_on(file: str, sheet: Sheet, known: ProjectKnowledge) -> list[Draft]:
    """The sheet as one table of legs, under the top row that has the most of their headings."""
    counts = [
        sum(any(leg_field(as_text(cell), key) for cell in cells) for key in ("start", "end", "km", "minutes"))
        for cells in sheet.rows[:_HEADER_ROWS]
    ]
    top = counts.index(max(counts))
    found = table_at(file, sheet, range(top, top + 1), len(sheet.rows))
    table = Suggestion(found, Match(LEGS, [], {}), True, Choices(), kept_choices(found, known.layouts))
    table.match = table.match_as(LEGS)
    if sheet.hidden or not {"start", "end"} <= table.match.keys:
        table.leave_out(tr("A list of legs needs a header row with From and To."))
    return finished([table])
