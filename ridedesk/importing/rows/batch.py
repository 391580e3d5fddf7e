"""All the rows of the chosen drafts, read and checked as far as can be done without the project."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from statistics import median

from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import CellError, number_text, quoted
from ridedesk.importing.cells.times import is_bare_number
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.entries import Entry, EntryReader
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.headers import GUESSED, meanings
from ridedesk.importing.tables.roles import AMOUNTS, COLLECTIONS, LOCATION, Role, role_title
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS, RATES

_LARGE_ORDER_M3 = 30
_AFFECTS_THE_PLAN = {*AMOUNTS, *LOCATION, "date", "from_s", "until_s", "window", "service_min", "priority"}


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
            looks_like_table = len(draft.roles) >= 2
            (batch.problems if looks_like_table else batch.notes).append(draft.problem(None, None, draft.why_left_out))
    return batch


def _read(draft: Draft, batch: Batch) -> None:
    reader = EntryReader(draft)
    batch.entries += reader.entries
    batch.problems += reader.problems
    batch.notes += reader.body.notes
    _report_columns(draft, batch)
    _report_guesses(draft, batch)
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
        if reader.entries and not draft.positions.keys() & {*AMOUNTS, *COLLECTIONS}:
            message = tr("No column of weight, volume or units was found, so these orders take no room on a truck.")
            batch.problems.append(draft.problem(None, None, message))


def _report_columns(draft: Draft, batch: Batch) -> None:
    """List the unused columns. One whose header names something that the plan depends on is a problem."""
    unused = [index for index, heading in enumerate(draft.headings) if heading.sample and index not in draft.roles]
    if unused:
        titles = ", ".join(quoted(draft.title(index)) for index in unused)
        batch.notes.append(draft.problem(None, None, tr("Columns not used: {titles}.").format(titles=titles)))
    guessed = {meaning.role.field for meaning in draft.matched.values() if meaning.rank <= GUESSED}
    lacking = _AFFECTS_THE_PLAN - draft.positions.keys() | guessed & set(AMOUNTS)
    for index in unused if draft.matched else ():
        found = meanings(draft.table, draft.title(index))
        expected = [meaning for meaning in found if meaning.role.field in lacking]
        if expected and expected[0].role.field in guessed:
            batch.problems.append(draft.problem(None, index, tr("This amount is not added to the order.")))
        elif expected and expected[0].sure and not (expected[0].role.field == "place" and "latitude" not in lacking):
            message = tr("This column is not used, since its cells do not read as {role}.")
            role = role_title(draft.table, expected[0].role.field)
            batch.problems.append(draft.problem(None, index, message.format(role=quoted(role))))


def _report_guesses(draft: Draft, batch: Batch) -> None:
    """Report the columns whose meaning or unit was guessed."""
    for index, meaning in draft.matched.items():
        if draft.roles.get(index) != meaning.role:
            continue
        role = quoted(role_title(draft.table, meaning.role.field))
        if meaning.unknown_unit:
            message = tr("The remark {remark} in the header is not understood. The column is read as {role}.")
            batch.problems.append(
                draft.problem(None, index, message.format(remark=quoted(meaning.unknown_unit), role=role))
            )
        elif meaning.role.field == "priority" and any(map(is_bare_number, draft.headings[index].sample)):
            batch.problems.append(
                draft.problem(None, index, tr("Priority 1 is taken as high, 2 as normal and 3 as low."))
            )
        elif meaning.role.field == "weight_each":
            batch.problems.append(draft.problem(None, index, tr("Each order's weight is this times its quantity.")))
        elif meaning.role == Role("volume_m3") and "volume_unit" not in draft.positions and _are_large(draft, index):
            batch.problems.append(
                draft.problem(None, index, tr("These volumes are large for cubic metres. Check their unit."))
            )
        elif not meaning.sure and draft.table is not RATES:
            messages = batch.problems if meaning.rank < GUESSED else batch.notes
            messages.append(draft.problem(None, index, tr("This column is read as {role}.").format(role=role)))


def _are_large(draft: Draft, column: int) -> bool:
    volumes = []
    for cell in draft.headings[column].sample:
        with suppress(CellError):
            volumes.append(split_amount(cell)[0])
    return bool(volumes) and median(volumes) > _LARGE_ORDER_M3


def _check_total(draft: Draft, reader: EntryReader, batch: Batch) -> None:
    """Report a sum of weights that differs from the file's own total, and from the sum of its subtotals."""
    worked_out = any(field == "weight_unit" or field.startswith("weight_kg+") for field in draft.positions)
    if worked_out or draft.dropped_rows or any(entry.skipped for entry in reader.entries):
        return
    stated = []
    for _, cells in reader.body.totals:
        with suppress(CellError):
            stated += [reader.value("weight_kg", cells["weight_kg"])] if "weight_kg" in cells else []
    found = sum(entry.values.get("weight_kg", 0) for entry in reader.entries)
    if stated and not any(abs(total - found) <= 0.5 + found / 1000 for total in (*stated, sum(stated))):
        message = tr("The file's total is {stated} kg, but its rows add up to {found} kg.")
        text = message.format(stated=number_text(stated[-1]), found=number_text(round(found, 3)))
        batch.problems.append(draft.problem(reader.body.totals[-1][0], draft.positions["weight_kg"], text))
