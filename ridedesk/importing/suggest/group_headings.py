"""Lists that give a customer, a route or a date in a heading above its rows, such as "ลูกค้า : ร้านป้าศรี"."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ridedesk.importing.cells.text import as_text, is_blank, normalised, try_parse
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.fields import GOODS, LINE_FIELDS, ONCE_AN_ORDER, WHO, field_titles
from ridedesk.importing.sources.sheet import padded
from ridedesk.importing.suggest.grids import names_truck
from ridedesk.importing.suggest.headings import is_header, meanings, table_named
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.tables import table_at
from ridedesk.importing.suggest.titles import date_in_heading, stated_date
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.columns import ORDERS, RATES

_CODE_AND_NAME = re.compile(r"(\S*\d\S*)\s+(?:[-/:]\s+)?(\D.*)")
_NEXT_LABEL = re.compile(r"(:.+?)[\s,;|]+(?=[^\s\d:]+\s*:)")
_NEVER_LABELLED = {*LINE_FIELDS, *ONCE_AN_ORDER, "note", "status", "cancelled", "window", "stop", "from_s", "until_s"}
_OF_A_SHOP = {*WHO, "address", "phone"}
_OF_A_ROUTE = {"route", "truck", "trip", "driver", "plate"}
_ROWS_ABOVE = 12


def with_heading_columns(found: FoundTable, match: Match, is_one_of_several: bool) -> FoundTable:
    """The table with what its headings say in columns of their own. Any other is returned as it is.

    Where it `is_one_of_several` order sheets, the sheet's name may be its route's. That column's heading is a guess.
    """
    if match.table is RATES and not match.has("vehicle"):
        return _with_trucks(found)
    if match.table is not ORDERS or not (found.header and match.has(*GOODS)):
        return found
    has_names = match.names_customers
    date = stated_date(found.titles_above, "")[0]
    labels = {"date": date.isoformat()} if date else {}
    titles, name = field_titles(ORDERS), "" if found.sheet.separator else found.sheet.name
    is_route = bool(PATTERNS["route"].search(normalised(name))) and not PATTERNS["any_sheet"].search(normalised(name))
    by_sheet = {"route": name} if is_route or (is_one_of_several and _may_be_route(name)) else {}
    labels |= by_sheet
    added: dict[int, Mapping[str, str]] = {}
    headings, said, has_rows = set(), set[str](), False
    for row in (*range(found.header.start)[-_ROWS_ABOVE:], *found.body):
        is_title = row < found.header.start
        if new := _heading(found.sheet.rows[row], is_title, has_names):
            if has_rows and new.keys() & _OF_A_SHOP:
                labels, has_rows = {key: text for key, text in labels.items() if key not in _OF_A_SHOP}, False
            if has_rows and "route" in new:
                labels, has_rows = {key: text for key, text in labels.items() if key not in _OF_A_ROUTE}, False
            labels = labels | new
            said |= new.keys() & _OF_A_ROUTE
            said |= new.keys() if not is_title or (not has_names and new.keys() & {*_OF_A_SHOP, "id"}) else set()
            headings |= set() if is_title else {row}
        elif not is_title:
            added[row], has_rows = labels, True
    if not has_names and said.isdisjoint(WHO):  # Then a title's address or phone is the seller's own.
        said &= {"date", *_OF_A_ROUTE}
    titles |= {} if is_route or "route" in said else {"route": "Sheet"}
    wanted = {key: title for key, title in titles.items() if key in (said | by_sheet.keys()) - match.keys}
    return _widened(found, wanted, added, frozenset(headings)) if wanted else found


def _with_trucks(found: FoundTable) -> FoundTable:
    """A rate table with a column for the trucks that head its groups of rows, where one heads the first."""
    filled = {row: texts for row in found.body if (texts := found.sheet.texts(row))}
    trucks = {row: texts[0] for row, texts in filled.items() if len(texts) == 1 and names_truck(texts[0])}
    if min(filled, default=None) not in trucks:
        return found
    added = {row: {"vehicle": trucks[max(at for at in trucks if at < row)]} for row in filled.keys() - trucks.keys()}
    return _widened(found, {"vehicle": RATES.columns[0].title}, added, frozenset(trucks))


def _may_be_route(name: str) -> bool:
    is_other = any(PATTERNS[each].search(normalised(name)) for each in ("any_sheet", "product", "morning", "afternoon"))
    return not (is_other or stated_date("", name)[0] or try_parse(parse_weekdays, name) or table_named(name)[0])


def _heading(cells: Sequence[object], is_title: bool, has_names: bool) -> dict[str, str]:
    """What the row says of the rows beneath it, by field. Empty if it is no heading."""
    filled = [cell for cell in cells if cell is not None and cell != ""]
    if not filled:
        return {}
    if len(filled) == 1 and ":" not in (text := as_text(filled[0])) and PATTERNS["route"].search(normalised(text)):
        return {} if is_title and PATTERNS["any_sheet"].search(normalised(text)) else {"route": text}
    if is_title and has_names:
        labelled = _labelled(list(filter(None, map(as_text, filled))), is_title)
        return {key: text for key, text in labelled.items() if key in _OF_A_ROUTE}
    if len(filled) <= 2 and not is_title and (date := date_in_heading(" ".join(map(as_text, filled)))):
        return {"date": date.isoformat()}
    may_have_labels = not has_names or (isinstance(filled[0], str) and ":" in filled[0])
    return _labelled(list(filter(None, map(as_text, filled))), is_title) if may_have_labels else {}


def _labelled(texts: list[str], is_title: bool) -> dict[str, str]:
    """The values that follow labels such as "Customer:" in the row, by field. A title may lack the colon."""
    found = {}
    has_several = len(texts) == 1 and texts[0].count(":") > 1
    if has_several and PATTERNS["route"].search(normalised(texts[0][:20]).replace(":", " ")):
        texts = _NEXT_LABEL.sub(r"\1\n", texts[0]).split("\n")
    for text, following in pairwise([*texts, ""]):
        label, colon, value = text.partition(":")
        keys = [each.key for each in meanings(ORDERS, label) if each.is_known] if colon or is_title else []
        if keys and keys[0] not in _NEVER_LABELLED and (value := value.strip() or following):
            if value.endswith(":") or (not colon and is_header(value)):  # It is the next label or heading.
                continue
            found[keys[0]] = value
            if keys[0] == "customer_code" and following not in ("", value) and ":" not in following:
                found["customer"] = following
    for name in found.keys() & set(WHO):
        if coded := _CODE_AND_NAME.fullmatch(found[name]):
            return found | {"customer": coded[2], "customer_code": coded[1]}
    if "customer" in found and len(texts) == 3 and texts[1] == found["customer"] and re.search(r"\d", texts[1]):
        return found | {"customer": texts[2], "customer_code": texts[1]}
    return found


def _widened(
    found: FoundTable, titles: dict[str, str], added: Mapping[int, Mapping[str, str]], headings: frozenset[int]
) -> FoundTable:
    """The table with these cells, by row and field, in further columns."""
    rows, width = list(found.sheet.rows), max(map(len, found.sheet.rows))
    repeats = {row for row in added if any(rows[row] == rows[above] for above in found.header)}
    for row, cells in added.items():
        if row not in repeats and sum(not is_blank(cell) for cell in rows[row]) > 1:
            rows[row] = padded(rows[row], width) + [cells.get(key) for key in titles]
    rows[found.header.start] = padded(rows[found.header.start], width) + list(titles.values())
    sheet = replace(found.sheet, rows=rows, separator="")
    return table_at(found.file, sheet, found.header, found.body.stop, headings | repeats)
