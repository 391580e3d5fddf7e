"""Importing files with no questions asked."""

import datetime
from collections.abc import Sequence
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import quoted
from ridedesk.importing.merging.merge import propose
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.rows.batch import read_drafts
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.loading import drafts_from_files
from ridedesk.language import tr
from ridedesk.project.project import Project


def import_files(project: Project, paths: Sequence[Path], date: datetime.date | None = None) -> Proposal:
    """Import the files as one undo step. Orders with no date get `date`, or the files' only date, or tomorrow.

    Raises `UserError`, and changes nothing, where any of the files cannot be used.
    """
    drafts = drafts_from_files(paths)
    for file in dict.fromkeys(draft.file for draft in drafts):
        _check_has_table([draft for draft in drafts if draft.file == file])
    batch = read_drafts(drafts)
    if not batch.entries:
        files = ", ".join(dict.fromkeys(draft.file for draft in drafts))
        raise UserError(tr("{file} has headers, but no rows beneath them.").format(file=files))
    options = ImportOptions(date)
    proposal = propose(ProjectSnapshot.of(project, batch, options), batch, options)
    with project.change(tr("Import")) as change:
        proposal.apply(project, change)
    return proposal


def _check_has_table(drafts: list[Draft]) -> None:
    if any(draft.included for draft in drafts):
        return
    message = tr(
        "{file} has no table that RideDesk recognises. An order list needs a header row with Customer, and a location "
        "or an amount. This one has: {titles}. To choose its columns yourself, import it once in the window."
    )
    draft = drafts[0]
    first_row = draft.sheet.rows[draft.header.start]
    raise UserError(
        message.format(file=draft.file, titles=", ".join([quoted(cell) for cell in first_row if cell][:12]))
    )
