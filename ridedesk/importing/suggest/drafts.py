"""From files or pasted text to drafts: every table found, which of them to take, and the layout of each."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePath

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import is_blank, quoted
from ridedesk.importing.draft import Draft, FoundTable
from ridedesk.importing.fields import ADDRESS, AMOUNTS, GOODS, LOCATION, PRODUCT
from ridedesk.importing.kept_layouts import kept_choices, kept_header
from ridedesk.importing.layout import Choices
from ridedesk.importing.sources.delimited import read_delimited
from ridedesk.importing.sources.opening import read_sheets
from ridedesk.importing.sources.sheet import Sheet, SourceError, check_cells, padded
from ridedesk.importing.suggest.finishing import finished
from ridedesk.importing.suggest.group_headings import with_heading_columns
from ridedesk.importing.suggest.headings import table_named
from ridedesk.importing.suggest.joins import include_order_lines, join_tables
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.matching import match_table
from ridedesk.importing.suggest.quantities import find_quantities
from ridedesk.importing.suggest.shapes import reshaped, split_blocks
from ridedesk.importing.suggest.stock import arrange_stock_grid, is_grid_of
from ridedesk.importing.suggest.suggestion import ProjectKnowledge, Suggestion
from ridedesk.importing.suggest.tables import find_tables, likely_match, table_at
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, CUSTOMERS, DEPOTS, FLEET, ORDERS, PRODUCTS, RATES, STOCK, TABLES, Table
from ridedesk.model.records import name_key

_NOTHING_KNOWN = ProjectKnowledge()
_BOOK_FIELDS = ("allowed_vehicles", "largest_vehicle", "delivery_days", "closed_days")  # True of a shop, not an order.
_LONGEST_BARE_LIST = 100  # A longer list of names with no amounts is more likely the customer book than a day's stops.


def drafts_from_files(paths: Sequence[Path], known: ProjectKnowledge = _NOTHING_KNOWN) -> list[Draft]:
    """Find the tables in the files: at least one draft for each.

    A file that cannot be read gets an empty draft that says why. Raises `UserError` if none can be.
    """
    files, errors = [], []
    for path in dict.fromkeys(paths):
        try:
            files.append(_tables(path.name, read_sheets(path), known))
        except UserError as error:
            errors.append(error)
            empty = table_at(path.name, Sheet("", []), range(0), 0)
            files.append([Suggestion(empty, Match(ORDERS, [], {}), False, Choices(), {}, True, refusal=str(error))])
    if errors and len(errors) == len(files):
        raise errors[0] if len(errors) == 1 else UserError("\n".join(map(str, errors)))
    tables = [table for found in files for table in found]
    _relate(tables, known)
    for found in files:
        _leave_out_extras(found)
        if found[0].found.sheet.rows and not any(table.included for table in found):
            likeliest = max(
                found, key=lambda it: (not it.found.sheet.hidden, len(it.found.body) * len(it.found.headings))
            )
            likeliest.refusal = _refusal(likeliest.found)
    return finished(tables)


def drafts_from_text(text: str, known: ProjectKnowledge = _NOTHING_KNOWN) -> list[Draft]:
    """Find the tables in pasted text. Raises `UserError` if it is empty or cannot be read."""
    name = tr("Pasted rows")
    try:
        sheet = read_delimited(text, name, "\t" * ("\t" in text))
        check_cells(sheet)
    except SourceError as error:
        raise UserError(tr("{file} cannot be read: {cause}").format(file=name, cause=error)) from error
    if all(is_blank(cell) for row in sheet.rows for cell in row):
        raise UserError(tr("There are no rows to paste. Copy them in Excel first, with their header row."))
    tables = _tables("", [sheet], known)
    tables[0].include()
    _relate(tables, known)
    return finished(tables)


def suggest_again(
    drafts: Sequence[Draft], choices: Sequence[Choices], known: ProjectKnowledge = _NOTHING_KNOWN
) -> list[Draft]:
    """The drafts as they would be with these choices. Only they can change a table's kind."""
    tables = []
    for draft, chosen in zip(drafts, choices, strict=True):
        header = draft.header if chosen.header_row in (None, draft.choices.header_row) else None
        header = range(max(0, (chosen.header_row or 0) - 1), chosen.header_row or 0) if header is None else header
        found = table_at(draft.file, _edited(draft.sheet, chosen), header, draft.body.stop, draft.heading_rows)
        included = draft.layout.included if chosen.included is None else chosen.included
        table = Suggestion(found, Match(ORDERS, [], {}), included, chosen, kept_choices(found, known.layouts), True)
        table.match = table.match_as(chosen.table or draft.table)
        if chosen.included is None:
            table.why_left_out, table.refusal = draft.layout.why_left_out, draft.refusal
        tables.append(table)
    _relate(tables, known)
    return finished(tables)


def _edited(sheet: Sheet, choices: Choices) -> Sheet:
    rows = list(sheet.rows)
    for (row, column), text in choices.edits.items():
        rows[row] = padded(rows[row], column + 1)
        rows[row][column] = text
    return replace(sheet, rows=rows)


def _tables(file: str, sheets: list[Sheet], known: ProjectKnowledge) -> list[Suggestion]:
    tables = []
    for sheet in map(reshaped, sheets):
        on_sheet = find_tables(file, sheet)
        header = kept_header(sheet, known.layouts)
        if header and all(header.start not in found.header for found in on_sheet):
            on_sheet = [table_at(file, sheet, header, len(sheet.rows))]
        tables += [_first_suggestion(block, known) for each in on_sheet for block in split_blocks(each)]
    lists = [each for each in tables if each.included and each.table is ORDERS and not each.found.sheet.hidden]
    for at, table in enumerate(tables):
        alike = {each.found.sheet.name for each in lists if each.match.keys == table.match.keys}
        if (widened := with_heading_columns(table.found, table.match, len(alike) > 1)) is not table.found:
            tables[at] = _first_suggestion(widened, known)
    return tables


def _first_suggestion(found: FoundTable, known: ProjectKnowledge) -> Suggestion:
    """The table as the kind that its headings suit, or as the kind that the planner took the same columns for."""
    match, kept = likely_match(found), kept_choices(found, known.layouts)
    table = Suggestion(found, match or match_table(ORDERS, found.headings), match is not None, Choices(), kept)
    earlier = [kind for kind, each in kept.items() if each.is_included and (each.is_whole or match is None)]
    if earlier or table.table in kept:
        is_named = match is not None and table_named(found.sheet.name) == (match.table, True)
        kind = max(earlier, key=lambda kind: kept[kind].likeness) if earlier and not is_named else table.table
        table.match, table.included = table.match_as(kind), table.included or bool(earlier)
    if not table.included:
        table.leave_out(tr("No table that RideDesk knows was recognised here."))
    return table


def _relate(tables: list[Suggestion], known: ProjectKnowledge) -> None:
    """Settle what no table shows on its own, but only beside the others and the project."""
    _find_stock_grids(tables, known.depots)
    find_quantities(tables, known.products)
    include_order_lines(tables)
    _find_customer_lists(tables)
    join_tables(tables, known.customer_codes)


def _find_stock_grids(tables: list[Suggestion], stored: Sequence[str]) -> None:
    """Read as stock a table that has a column for each of the known depots, whatever its name."""
    lists = [each for each in tables if each.included and each.table is DEPOTS]
    names = (text for each in lists for at in each.match.columns_of(["name"]) for text in each.found.texts(at))
    depots = set(map(name_key, (*stored, *names)))
    for each in tables:
        if each.may_become(STOCK) and (each.table is STOCK or is_grid_of(each.match, depots)):
            each.read_as(STOCK)
            arrange_stock_grid(each.match, depots)
            if each.match.grid:
                each.include()


def _find_customer_lists(tables: list[Suggestion]) -> None:
    """Read a list of names with no amounts as customers, if there is a real order list too or it is plainly a book."""
    lists = [each for each in tables if each.included and each.table is ORDERS]
    bare = [each for each in lists if not (each.match.has(*GOODS) or each.match.knows("id", "date"))]
    for each in (each for each in bare if table_named(each.found.sheet.name)[0] is not ORDERS):
        has_details = each.match.has(*LOCATION, *ADDRESS, *_BOOK_FIELDS)
        is_book = len(each.found.body) > _LONGEST_BARE_LIST or each.match.has(*_BOOK_FIELDS)
        if (has_details and len(bare) < len(lists)) or (is_book and not each.match.has(*PRODUCT)):
            each.read_as(CUSTOMERS)


def _refusal(found: FoundTable) -> str:
    """Say what the file's likeliest table lacks, for the kind of table that it is most like."""
    named = table_named(found.sheet.name)[0] or table_named(PurePath(found.file).stem)[0]
    matches = [match_table(table, found.headings) for table in TABLES]
    kind = max(matches, key=lambda it: (it.table is named, sum(each.is_known for each in it.columns.values()))).table
    needs: dict[Table, str] = {
        ORDERS: tr("An order list needs a header row with Customer, and a location or an amount."),
        CUSTOMERS: tr("A list of customers needs a header row with Customer, and a location or an address."),
        DEPOTS: tr("A list of depots needs a header row with Depot, and a location or an address."),
        FLEET: tr("A fleet list needs a header row with Vehicle, and a capacity or a cost."),
        CARRIERS: tr("A list of carriers needs a header row with Carrier, and a contact or a phone."),
        PRODUCTS: tr("A list of products needs a header row with Product, and a weight or a unit."),
        STOCK: tr("Stock needs a header row with Depot, Product and Quantity, or a column for each depot or product."),
        RATES: tr("A rate table has zones or distances down the side, and trucks across the top."),
    }
    titles = ", ".join([quoted(cell) for cell in found.sheet.rows[found.header.start] if cell][:12])
    message = tr(
        "{file} has no table that RideDesk recognises. {needs} This one has: {titles}. "
        "To choose its columns yourself, import it once in the window."
    )
    return message.format(file=found.file or found.sheet.name, needs=needs.get(kind, ""), titles=titles)


def _leave_out_extras(tables: list[Suggestion]) -> None:
    """Of one file's sheets of a kind, take the best and those laid out like it. Others are summaries or old copies."""
    any_visible = any(each.included and not each.found.sheet.hidden for each in tables)
    for kind in TABLES:
        candidates = [each for each in tables if each.included and each.table is kind and not each.is_lines]
        best = max(candidates, key=_preference, default=None) if kind is not RATES else None  # Each carrier has one.
        for each in candidates:
            if each.found.sheet.hidden and any_visible and (kind is ORDERS or (best and each is not best)):
                each.leave_out(tr("This sheet is hidden, and is left out."))
            elif best and each is not best and not _has_same_layout(each, best):
                message = tr("This table is left out, since the sheet {sheet} holds the main one of its kind.")
                each.leave_out(message.format(sheet=best.found.sheet.name))


def _preference(table: Suggestion) -> tuple[bool, bool, bool, int]:
    """A sort key for choosing the main table: has data, is visible, is named for its kind, has more columns."""
    sheet, filled = table.found.sheet, any(heading.sample for heading in table.found.headings)
    return filled, not sheet.hidden, table_named(sheet.name) == (table.table, True), len(table.match.columns)


def _has_same_layout(table: Suggestion, best: Suggestion) -> bool:
    essential = {"id", "customer", "name", *LOCATION, *AMOUNTS}
    is_named_alike = _preference(table)[2] or not _preference(best)[2]
    is_summary = re.search("summary|pivot|สรุป", table.found.sheet.name.lower())
    return not is_summary and is_named_alike and table.match.keys & essential == best.match.keys & essential
