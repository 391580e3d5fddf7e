"""All the rows of the chosen drafts, read and checked as far as can be done without the project."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ridedesk.importing.draft import Draft
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entries import EntryReader
from ridedesk.importing.reading.entry import Entry
from ridedesk.importing.reading.orders import whole_orders
from ridedesk.language import tr


@dataclass
class Batch:
    """The rows read from all tables. `problems` need the planner's attention, and `notes` are only information."""

    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    drafts: Sequence[Draft] = ()


def read_drafts(drafts: Sequence[Draft]) -> Batch:
    """Read the rows of the included tables by their layouts, and gather what there is to say of every table."""
    batch = Batch(drafts=drafts)
    for draft in drafts:
        batch.problems += draft.problems
        batch.notes += draft.notes
        if draft.layout.included:
            reader = EntryReader(draft)
            batch.entries += reader.entries
            batch.problems += reader.problems + _about_the_sheet(draft, reader.entries)
    batch.entries = whole_orders(batch.entries, batch.problems)
    return batch


def _about_the_sheet(draft: Draft, entries: Sequence[Entry]) -> list[Problem]:
    hidden = tr("This row is hidden or filtered out in the file. It is imported all the same.")
    rows = (each.row for each in entries if each.row in draft.sheet.hidden_rows and not each.skipped)
    problems = [draft.problem(row, None, hidden) for row in rows]
    encoding = draft.sheet.guessed_encoding
    if encoding.startswith("utf"):
        problems.append(draft.problem(None, None, tr("Some letters in the file are damaged. Check the names.")))
    elif encoding:
        message = tr("The file does not say how its letters are stored. It is read as {encoding}: check the names.")
        problems.append(draft.problem(None, None, message.format(encoding=encoding)))
    return problems
