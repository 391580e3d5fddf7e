"""All the rows of the chosen drafts, read and checked as far as can be done without the project."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ridedesk.importing.cells.text import CellError, number_text
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.column_checks import check_amounts, check_columns
from ridedesk.importing.rows.entries import EntryReader
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.rows.order_lines import join_order_lines
from ridedesk.importing.tables.draft import Draft
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS


@dataclass
class Batch:
    """The rows read from all tables. `problems` need the planner's attention, and `notes` are only information."""

    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)


def read_drafts(drafts: Sequence[Draft]) -> Batch:
    """Read the rows of the included tables, and report the tables that are left out."""
    batch = Batch()
    for draft in drafts:
        if draft.included:
            _read(draft, batch)
        elif draft.why_left_out:
            is_large = len(draft.body) >= 10 and len(draft.headings) >= 3 and not draft.sheet.hidden
            looks_like_table = len(draft.roles) >= 2 or is_large or draft.spoils_file
            (batch.problems if looks_like_table else batch.notes).append(draft.problem(None, None, draft.why_left_out))
    batch.entries = join_order_lines(batch.entries, batch.problems)
    for draft in dict.fromkeys(entry.draft for entry in batch.entries):
        check_amounts(draft, [entry for entry in batch.entries if entry.draft is draft], batch.problems)
    return batch


def _read(draft: Draft, batch: Batch) -> None:
    reader = EntryReader(draft)
    batch.entries += reader.entries
    batch.problems += reader.problems
    batch.notes += reader.body.notes
    check_columns(draft, batch.problems, batch.notes)
    hidden = [entry.row for entry in reader.entries if entry.row in draft.sheet.hidden_rows]
    if hidden:
        one = tr("This row is hidden or filtered out in the file. It is imported all the same.")
        many = tr("{n} rows, from this one on, are hidden or filtered out in the file. They are imported all the same.")
        batch.problems.append(draft.problem(hidden[0], None, plural(len(hidden), one, many)))
    encoding = draft.sheet.guessed_encoding
    if encoding.startswith("utf"):
        batch.problems.append(draft.problem(None, None, tr("Some letters in the file are damaged. Check the names.")))
    elif encoding:
        message = tr("The file does not say how its letters are stored. It is read as {encoding}: check the names.")
        batch.problems.append(draft.problem(None, None, message.format(encoding=encoding)))
    if draft.table is ORDERS:
        _check_total(draft, reader, batch)


def _check_total(draft: Draft, reader: EntryReader, batch: Batch) -> None:
    """Report a sum of weights or units that differs from the file's own total, and from the sum of its subtotals."""
    if draft.dropped_rows or any(entry.skipped for entry in reader.entries):
        return
    for amount, unit in (("weight_kg", "weight_unit"), ("units", "unit")):
        if unit in draft.positions or any(other.startswith(amount + "+") for other in draft.positions):
            continue
        stated = []
        for _, cells in reader.body.totals:
            with suppress(CellError):
                stated += [reader.value(amount, cells[amount])] if amount in cells else []
        found = sum(entry.values.get(amount, 0) for entry in reader.entries)
        totals = (*stated, sum(stated))
        if stated and not any(abs(total - found) <= 0.5 + found / 1000 for total in totals):
            by_weight = tr("The file's total is {stated} kg, but its rows add up to {found} kg.")
            message = (
                by_weight
                if amount == "weight_kg"
                else tr("The file's total is {stated}, but its rows add up to {found}.")
            )
            text = message.format(stated=number_text(stated[-1]), found=number_text(round(found, 3)))
            batch.problems.append(draft.problem(reader.body.totals[-1][0], draft.positions[amount], text))
