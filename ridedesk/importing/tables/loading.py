"""From files or pasted text to drafts: every table found, and which of them to take."""

from collections.abc import Sequence
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import is_blank
from ridedesk.importing.sources.delimited import read_delimited
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Sheet, SourceError
from ridedesk.importing.tables.detection import draft_at, find_tables, unknown_table
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.headers import table_named
from ridedesk.importing.tables.roles import AMOUNTS, LOCATION
from ridedesk.importing.tables.saved_choices import load_choices, saved_header
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, ORDERS, RATES, TABLES


def drafts_from_files(paths: Sequence[Path]) -> list[Draft]:
    """Find the tables in the files: at least one draft for each. Raises `UserError` for a file that cannot be read."""
    files = [_drafts(path.name, read_sheets(path)) for path in dict.fromkeys(paths)]
    drafts = [draft for found in files for draft in found]
    _find_customer_lists(drafts)
    for found in files:
        _leave_out_extras(found)
    return drafts


def drafts_from_text(text: str) -> list[Draft]:
    """Find the tables in pasted text. Raises `UserError` if it is empty or cannot be read."""
    name = tr("Pasted rows")
    try:
        sheet = read_delimited(text, name, "\t" * ("\t" in text))
    except SourceError as error:
        raise UserError(tr("{file} cannot be read: {cause}").format(file=name, cause=error)) from error
    if all(is_blank(cell) for row in sheet.rows for cell in row):
        raise UserError(tr("There are no rows to paste. Copy them in Excel first, with their header row."))
    drafts = _drafts("", [sheet])
    drafts[0].included = True
    return drafts


def _drafts(file: str, sheets: list[Sheet]) -> list[Draft]:
    drafts = []
    for sheet in sheets:
        found = find_tables(file, sheet) or [unknown_table(file, sheet)]
        if (header := saved_header(sheet)) and all(header.start not in draft.header for draft in found):
            found = [draft_at(file, sheet, header, len(sheet.rows))]
        for draft in found:
            draft.included |= load_choices(draft) and bool(draft.header)
            if not draft.included:
                draft.why_left_out = tr("No table of orders, customers, depots or vehicles was recognised here.")
            drafts.append(draft)
    return drafts


def _find_customer_lists(drafts: list[Draft]) -> None:
    """Read a list of names and places with no amounts as customers, if there is a real order list too."""
    lists = [draft for draft in drafts if draft.included and draft.table is ORDERS]
    with_goods = [draft for draft in lists if draft.positions.keys() & set(AMOUNTS)]
    for draft in lists if with_goods else ():
        numbered = any(meaning.sure and meaning.role.field in ("id", "date") for meaning in draft.matched.values())
        located = draft.positions.keys() & set(LOCATION)
        named_orders = table_named(draft.sheet.name)[0] is ORDERS
        if draft.matched and located and not (draft in with_goods or numbered or named_orders):
            draft.read_as(CUSTOMERS)


def _leave_out_extras(drafts: list[Draft]) -> None:
    """Of one file's sheets of a kind, take the best and those laid out like it. Others are summaries or old copies."""
    any_visible = any(draft.included and not draft.sheet.hidden for draft in drafts)
    for table in TABLES:
        candidates = [draft for draft in drafts if draft.included and draft.table is table]
        best = max(candidates, key=_preference, default=None) if table is not RATES else None  # Each carrier has one.
        for draft in candidates:
            if draft.sheet.hidden and any_visible and (table is ORDERS or (best and draft is not best)):
                draft.included, draft.why_left_out = False, tr("This sheet is hidden, and is left out.")
            elif best and draft is not best and not _has_same_layout(draft, best):
                message = tr("This table is left out, since the sheet {sheet} holds the main one of its kind.")
                draft.included, draft.why_left_out = False, message.format(sheet=best.sheet.name)


def _preference(draft: Draft) -> tuple[bool, bool, bool, int]:
    """A sort key for choosing the main table: has data, is visible, is named for its kind, has more columns."""
    filled = any(heading.sample for heading in draft.headings)
    return filled, not draft.sheet.hidden, table_named(draft.sheet.name) == (draft.table, True), len(draft.roles)


def _has_same_layout(draft: Draft, best: Draft) -> bool:
    if _preference(best)[2] and not _preference(draft)[2]:
        return False
    essential = {"id", "customer", "name", *LOCATION, *AMOUNTS}
    return draft.positions.keys() & essential == best.positions.keys() & essential
