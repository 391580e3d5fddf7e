"""Drafts for files that are said to hold lists of legs, whatever their sheets are called."""

from collections.abc import Sequence
from pathlib import Path

from ridedesk.importing.draft import Draft
from ridedesk.importing.kept_layouts import kept_choices
from ridedesk.importing.layout import Choices
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.suggest.finishing import finished
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.suggestion import ProjectKnowledge, Suggestion
from ridedesk.importing.suggest.tables import find_tables
from ridedesk.language import tr
from ridedesk.model.columns import LEGS


def drafts_of_legs(paths: Sequence[Path], known: ProjectKnowledge) -> list[Draft]:
    return [draft for path in paths for sheet in read_sheets(path) for draft in legs_on(path.name, sheet, known)]


def legs_on(file: str, sheet: Sheet, known: ProjectKnowledge) -> list[Draft]:
    """The sheet's tables, read as legs. Those with no From and To are left out."""
    tables = []
    for found in find_tables(file, sheet):
        table = Suggestion(found, Match(LEGS, [], {}), True, Choices(), kept_choices(found, known.layouts))
        table.match = table.match_as(LEGS)
        if sheet.hidden or not {"start", "end"} <= table.match.keys:
            table.leave_out(tr("A list of legs needs a header row with From and To."))
        tables.append(table)
    return finished(tables)
