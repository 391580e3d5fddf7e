"""Importing files with no questions asked."""

import datetime
from collections.abc import Sequence
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.importing.merging.merge import propose
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.rows.batch import read_drafts
from ridedesk.importing.tables.keys import ProjectCodes
from ridedesk.importing.tables.loading import drafts_from_files
from ridedesk.language import tr
from ridedesk.model.records import name_key
from ridedesk.project.project import Project


def import_files(project: Project, paths: Sequence[Path], date: datetime.date | None = None) -> Proposal:
    """Import the files as one undo step. Orders with no date get `date`, or the files' only date, or tomorrow.

    A file that cannot be used is a problem. Raises `UserError`, and changes nothing, if none can be.
    """
    drafts = drafts_from_files(paths, known_to(project))
    if not any(draft.included for draft in drafts):
        raise UserError("\n".join(draft.why_left_out for draft in drafts if draft.spoils_file))
    batch = read_drafts(drafts)
    if not batch.entries:
        files = ", ".join(dict.fromkeys(draft.file for draft in drafts if draft.included))
        raise UserError(tr("{file} has headers, but no rows beneath them.").format(file=files))
    options = ImportOptions(date)
    proposal = propose(ProjectSnapshot.of(project, batch, options), batch, options)
    with project.change(tr("Import")) as change:
        proposal.apply(project, change)
    return proposal


def known_to(project: Project) -> ProjectCodes:
    """What the project has that a file's columns can be recognised by."""
    codes = frozenset(name_key(customer.code) for customer in project.customers() if customer.code)
    return ProjectCodes(codes, project.products())
