"""Importing files with no questions asked."""

import datetime
from collections.abc import Sequence
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.garbage import collecting_no_garbage
from ridedesk.importing.draft import Draft
from ridedesk.importing.merging.merge import propose
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.problems import by_cause
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.suggest.drafts import drafts_from_files
from ridedesk.importing.suggest.suggestion import ProjectKnowledge
from ridedesk.language import tr
from ridedesk.model.records import name_key
from ridedesk.project.project import Project


@collecting_no_garbage()
def import_files(project: Project, paths: Sequence[Path], date: datetime.date | None = None) -> Proposal:
    """Import the files as one undo step, taking every suggestion.

    Orders with no date get `date`, or the files' only date, or tomorrow.
    A file that cannot be used is a problem. Raises `UserError`, and changes nothing, if none can be.
    """
    return import_drafts(project, drafts_from_files(paths, known_to(project)), date)


def import_drafts(project: Project, drafts: Sequence[Draft], date: datetime.date | None = None) -> Proposal:
    proposal = propose_drafts(project, drafts, date)
    with project.change(tr("Import")) as change:
        proposal.apply(project, change, is_confirmed=False)
    return proposal


def propose_drafts(project: Project, drafts: Sequence[Draft], date: datetime.date | None = None) -> Proposal:
    if not any(draft.layout.included for draft in drafts):
        refusals = [draft.refusal for draft in drafts if draft.refusal]
        raise UserError("\n".join(refusals or [f"{draft.file}: {draft.layout.why_left_out}" for draft in drafts[:1]]))
    batch = read_drafts(drafts)
    if not batch.entries:
        files = ", ".join(dict.fromkeys(draft.file for draft in drafts if draft.layout.included))
        raise UserError(tr("{file} has headers, but no rows beneath them.").format(file=files))
    options = ImportOptions(date)
    return propose(ProjectSnapshot.of(project, batch, options), batch, options)


def refuse_doubts(proposal: Proposal) -> None:
    """Raise `UserError` if the import had anything to ask, or left out a table that may have been wanted."""
    tables = [each for draft in proposal.drafts if not draft.layout.included for each in draft.problems]
    if doubts := by_cause(tables + proposal.questions):
        message = tr("Doubts about the files: {count:,}. Confirm them in the window, or leave out --strict.")
        raise UserError("\n".join([*map(str, doubts), message.format(count=len(doubts))]))


def known_to(project: Project) -> ProjectKnowledge:
    """What the project has that a file's columns can be recognised by."""
    codes = frozenset(name_key(customer.code) for customer in project.customers() if customer.code)
    return ProjectKnowledge(codes, project.products(), project.layouts(), tuple(each.name for each in project.depots()))
