"""From files or pasted text to drafts: every table found, and which of them to take."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePath

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import is_blank, quoted
from ridedesk.importing.sources.delimited import read_delimited
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Sheet, SourceError, check_cells
from ridedesk.importing.tables.detection import draft_at, find_tables, unknown_table
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.group_headings import with_heading_columns
from ridedesk.importing.tables.headers import table_named
from ridedesk.importing.tables.keys import (
    NOTHING_KNOWN,
    ProjectCodes,
    include_order_lines,
    join_tables,
)
from ridedesk.importing.tables.matching import match_table
from ridedesk.importing.tables.quantity_columns import (
    complete_product_columns,
    find_customer_columns,
    find_product_columns,
)
from ridedesk.importing.tables.repeats import split_blocks, with_products_joined
from ridedesk.importing.tables.reshaping import reshaped
from ridedesk.importing.tables.roles import ADDRESS_PARTS, AMOUNTS, GOODS, LOCATION
from ridedesk.importing.tables.saved_choices import load_choices, saved_header
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, CUSTOMERS, DEPOTS, FLEET, ORDERS, PRODUCTS, RATES, TABLES

_BOOK_FIELDS = {"allowed_vehicles", "largest_vehicle", "delivery_days", "closed_days"}  # True of a shop, not an order.
_LONGEST_BARE_LIST = (
    100  # A longer list of names with no amounts is more likely the customer book than one day's stops.
)


def drafts_from_files(paths: Sequence[Path], known: ProjectCodes = NOTHING_KNOWN) -> list[Draft]:
    """Find the tables in the files: at least one draft for each.

    A file that cannot be read gets an empty draft that says why. Raises `UserError` if none can be.
    """
    files, errors = [], []
    for path in dict.fromkeys(paths):
        try:
            files.append(_drafts(path.name, read_sheets(path)))
        except UserError as error:
            errors.append(error)
            empty = Draft(path.name, Sheet("", []), range(0), range(0), [], ORDERS)
            files.append([replace(empty, included=False, why_left_out=str(error), spoils_file=True)])
    if errors and len(errors) == len(files):
        raise errors[0] if len(errors) == 1 else UserError("\n".join(map(str, errors)))
    drafts = [draft for found in files for draft in found]
    _relate(drafts, known)
    for found in files:
        _leave_out_extras(found)
        if found[0].sheet.rows and not any(draft.included for draft in found):
            likeliest = max(found, key=lambda draft: (not draft.sheet.hidden, len(draft.body) * len(draft.headings)))
            likeliest.why_left_out, likeliest.spoils_file = _refusal(likeliest), True
    return drafts


def drafts_from_text(text: str, known: ProjectCodes = NOTHING_KNOWN) -> list[Draft]:
    """Find the tables in pasted text. Raises `UserError` if it is empty or cannot be read."""
    name = tr("Pasted rows")
    try:
        sheet = read_delimited(text, name, "\t" * ("\t" in text))
        check_cells(sheet)
    except SourceError as error:
        raise UserError(tr("{file} cannot be read: {cause}").format(file=name, cause=error)) from error
    if all(is_blank(cell) for row in sheet.rows for cell in row):
        raise UserError(tr("There are no rows to paste. Copy them in Excel first, with their header row."))
    drafts = _drafts("", [sheet])
    drafts[0].included = True
    _relate(drafts, known)
    return drafts


def _drafts(file: str, sheets: list[Sheet]) -> list[Draft]:
    drafts = []
    for sheet in map(reshaped, sheets):
        found = find_tables(file, sheet) or [unknown_table(file, sheet)]
        if (header := saved_header(sheet)) and all(header.start not in draft.header for draft in found):
            found = [draft_at(file, sheet, header, len(sheet.rows))]
        blocks = [block for draft in found for block in split_blocks(draft)]
        for draft in map(with_heading_columns, map(with_products_joined, blocks)):
            draft.included |= load_choices(draft) and bool(draft.header)
            if not draft.included:
                draft.why_left_out = tr("No table that RideDesk knows was recognised here.")
            drafts.append(draft)
    return drafts


def _relate(drafts: list[Draft], known: ProjectCodes) -> None:
    """Settle what no table shows on its own, but only beside the others and the project."""
    find_product_columns(drafts, known)
    find_customer_columns(drafts, known)
    for draft in drafts:
        complete_product_columns(draft)
    include_order_lines(drafts)
    _find_customer_lists(drafts)
    join_tables(drafts, known)


def _find_customer_lists(drafts: list[Draft]) -> None:
    """Read a list of names with no amounts as customers, if there is a real order list too or it is plainly a book."""
    lists = [draft for draft in drafts if draft.included and draft.table is ORDERS]
    real = [draft for draft in lists if draft.fields & set(GOODS) or _is_numbered(draft)]
    for draft in lists:
        if not draft.matched or draft in real or table_named(draft.sheet.name)[0] is ORDERS:
            continue
        has_details = draft.fields & {*LOCATION, "address", *ADDRESS_PARTS, *_BOOK_FIELDS}
        if real and has_details:
            draft.read_as(CUSTOMERS)
        elif not draft.fields & {"product", "product_code"} and (
            len(draft.body) > _LONGEST_BARE_LIST or draft.fields & _BOOK_FIELDS
        ):
            draft.read_as(CUSTOMERS)
            draft.taken_for_customers = True


def _is_numbered(draft: Draft) -> bool:
    return any(meaning.sure and meaning.role.field in ("id", "date") for meaning in draft.matched.values())


def _refusal(draft: Draft) -> str:
    """Say what the file's likeliest table lacks, for the kind of table that it is most like."""
    named = table_named(draft.sheet.name)[0] or table_named(PurePath(draft.file).stem)[0]
    matches = [match_table(table, draft.headings) for table in TABLES]
    table = max(
        matches, key=lambda match: (match.table is named, sum(each.sure for each in match.columns.values()))
    ).table
    needs = {
        ORDERS: tr("An order list needs a header row with Customer, and a location or an amount."),
        CUSTOMERS: tr("A list of customers needs a header row with Customer, and a location or an address."),
        DEPOTS: tr("A list of depots needs a header row with Depot, and a location or an address."),
        FLEET: tr("A fleet list needs a header row with Vehicle, and a capacity or a cost."),
        CARRIERS: tr("A list of carriers needs a header row with Carrier, and a contact or a phone."),
        PRODUCTS: tr("A list of products needs a header row with Product, and a weight or a unit."),
        RATES: tr("A rate table has zones or distances down the side, and trucks across the top."),
    }
    titles = ", ".join([quoted(cell) for cell in draft.sheet.rows[draft.header.start] if cell][:12])
    message = tr(
        "{file} has no table that RideDesk recognises. {needs} This one has: {titles}. "
        "To choose its columns yourself, import it once in the window."
    )
    return message.format(file=draft.file or draft.sheet.name, needs=needs[table], titles=titles)


def _leave_out_extras(drafts: list[Draft]) -> None:
    """Of one file's sheets of a kind, take the best and those laid out like it. Others are summaries or old copies."""
    any_visible = any(draft.included and not draft.sheet.hidden for draft in drafts)
    for table in TABLES:
        candidates = [draft for draft in drafts if draft.included and draft.table is table and not draft.is_lines]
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
    return draft.fields & essential == best.fields & essential
