"""All the rows of the chosen drafts, read and checked as far as can be done without the project."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ridedesk.importing.cells.text import CellError, as_text, number_text
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import LOCATION, WINDOWS, column_for
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.columns import in_line_unit, parser
from ridedesk.importing.reading.entries import EntryReader
from ridedesk.importing.reading.entry import Entry
from ridedesk.importing.reading.orders import whole_orders
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.formats import clock_text
from ridedesk.model.records import KILOGRAMS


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


def reading_of(draft: Draft, row: int, column: int) -> str:
    """How one cell is read, such as "1200" for "1.2 t". Empty if that is as it stands, or it cannot be read."""
    use, cell, text = draft.layout.fields.get(column), draft.sheet.cell(row, column), ""
    with suppress(CellError):
        value = parser(draft.table, use)(cell) if use and as_text(cell) and use.key not in LOCATION else None
        if use is None or value is None or (use.given and use.key == "delivery_days"):
            return ""
        if use.key in WINDOWS:
            spans = (["" if time is None else clock_text(time) for time in span] for span in value[1:])
            text = ", ".join("–".join(span) for span in spans if any(span))
        elif draft.table is ORDERS and use.key in ("units", "free_units"):
            quantity, unit = in_line_unit(value[0], value[1] or use.unit)
            text = number_text(quantity) + f" {unit}" * (unit == KILOGRAMS and quantity != cell)
        elif draft.table is ORDERS and use.key == "date":
            text = " – ".join(str(date) for date in value if date)
        elif own := column_for(draft.table, use.key):
            text = cell_text(own, value)
    return text if text != as_text(cell) else ""


def _about_the_sheet(draft: Draft, entries: Sequence[Entry]) -> list[Problem]:
    hidden = tr("This row is hidden or filtered out in the file. It is imported all the same.")
    problems = [
        draft.problem(each.row, None, hidden)
        for each in entries
        if each.row in draft.sheet.hidden_rows and not each.skipped
    ]
    encoding = draft.sheet.guessed_encoding
    if encoding.startswith("utf"):
        problems.append(draft.problem(None, None, tr("Some letters in the file are damaged. Check the names.")))
    elif encoding:
        message = tr("The file does not say how its letters are stored. It is read as {encoding}: check the names.")
        problems.append(draft.problem(None, None, message.format(encoding=encoding)))
    return problems
