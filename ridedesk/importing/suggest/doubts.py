"""Accounting for every column. It is sure only if its heading is known and its cells fit, or it is confirmed."""

import re
from collections.abc import Callable, Sequence

from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.lines import parse_lines
from ridedesk.importing.cells.text import as_text, normalised, quoted, share
from ridedesk.importing.cells.times import is_bare_number
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.draft import FoundTable, Heading, is_row_number
from ridedesk.importing.fields import NUMERIC, field_titles, kind_of, use_title
from ridedesk.importing.layout import TEXT, Choices, Doubt, Field, Use
from ridedesk.importing.problems import ONCE, Answer, Problem, Question
from ridedesk.importing.suggest.by_cells import THAI_ADDRESS, is_paperwork, is_time_of_entry
from ridedesk.importing.suggest.fitting import fits, holds_codes, holds_numbers, is_location, parse_hours
from ridedesk.importing.suggest.formats import ColumnFormats, format_title
from ridedesk.importing.suggest.grids import names_truck
from ridedesk.importing.suggest.headings import Basis, Meaning, meanings
from ridedesk.importing.suggest.quantities import sums_the_grid
from ridedesk.importing.suggest.rates import fields_by_heading
from ridedesk.importing.suggest.suggestion import Suggestion
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, EXTRA_MARK, ORDERS, PRODUCTS, Kind, Table

_SHORT_LETTERS = 24
_SHORT_WORDS = 3


def account_for(table: Suggestion, column: int, formats: ColumnFormats) -> Use | Doubt:
    """The column's use, or the doubt about it."""
    match, heading = table.match, table.match.headings[column]
    if column not in match.columns:
        is_sure = column in match.confirmed or not heading.sample or _is_of_no_use(table, column)
        return TEXT if is_sure else _unused(table, column)
    meaning = match.columns[column]
    formatted = formats.of(column, column in table.choices.columns, column in match.confirmed)
    why = _why_in_doubt(table, column, meaning) if heading.sample and column not in match.confirmed else ""
    if not why:
        return formatted
    doubt = formatted if isinstance(formatted, Doubt) else Doubt((formatted,), "")
    others = [each for each in _possible_fields(table, column) if each != meaning.field]
    read_as = tr("This column is read as {role}.").format(role=quoted(use_title(table.table, meaning.field)))
    return Doubt((*doubt.candidates, TEXT, *others), f"{read_as} {why} {doubt.why}".strip(), doubt.required)


def doubt_problem(found: FoundTable, table: Table, column: int, doubt: Doubt) -> Problem:
    """The doubt as a problem, with a question whose answers are its candidates."""
    answers: list[Answer] = []
    for use in doubt.candidates:
        title = use_title(table, use)
        twins = [other for other in doubt.candidates if other != use and use_title(table, other) == title]
        if isinstance(use, Field) and twins and isinstance(twins[0], Field):
            title += f" ({format_title(use, twins[0])})"
        answers.append(Answer(str(len(answers)), title, Choices(columns={column: use})))
    text = tr("What does the column {column} hold?").format(column=quoted(found.title(column)))
    question = Question(f"{ONCE}column:{column}", text, tuple(answers), doubt.required)
    return found.problem(None, column, doubt.why).asking(question)


def _why_in_doubt(table: Suggestion, column: int, meaning: Meaning) -> str:
    """Why a column that is used is not sure. Empty if it is."""
    heading, kept = table.match.headings[column], table.kept.get(table.table)
    if meaning.remark:
        return tr("The remark {remark} in its heading is not understood.").format(remark=quoted(meaning.remark))
    if meaning.is_guess:
        by_cells = meaning.basis is Basis.CELLS
        return tr("That is a guess from its cells.") if by_cells else tr("That is a guess from its heading.")
    if meaning.key == "priority" and any(map(is_bare_number, heading.sample)):
        return tr("Priority 1 is taken as high, 2 as normal and 3 as low.")
    if meaning.key == "weight_each" and not meaning.is_known:
        return tr("Each order's weight is this times its quantity.")
    is_own = any(heading.title in (each.english, each.thai) for each in table.table.columns)
    return tr("It is new in this list.") if kept and column in kept.new and not is_own else ""


def _is_of_no_use(table: Suggestion, column: int) -> bool:
    """Whether the column is known to be nothing that a plan depends on, or is free text."""
    heading = table.match.headings[column]
    title, kinds = normalised(heading.title), _kinds(heading)
    if heading.title.startswith(EXTRA_MARK) or PATTERNS["staff"].search(title):
        return True
    if is_row_number(heading) and _most(heading, str.isdigit):
        return True
    if Kind.NUMBER in kinds:
        is_sale = table.table in (ORDERS, CUSTOMERS, PRODUCTS) and PATTERNS["sales"].search(title)
        return bool(is_sale) or sums_the_grid(table, column)
    if Kind.DATE in kinds or Kind.CLOCK in kinds:
        is_keyed_in = normalised(title) in ("time", "เวลา") and is_time_of_entry(table.match.headings, column)
        return (is_paperwork(heading) or is_keyed_in) and not re.search("deliver|ส่ง", title)
    is_named = any(each.key != "note" for each in meanings(table.table, heading.title)) or re.search("name|ชื่อ", title)
    return not (kinds or is_named or _most(heading, lambda cell: THAI_ADDRESS.search(cell) or parse_lines(cell)))


def _unused(table: Suggestion, column: int) -> Doubt:
    own = meanings(table.table, table.found.title(column))
    rivals = [(each, at) for each in own if not each.is_guess for at in table.match.columns_of([each.key])]
    if rivals:
        message = tr("This column is not used, since {other} is read as {role}.")
        rival, at = rivals[0]
        why = message.format(other=quoted(table.found.title(at)), role=quoted(use_title(table.table, rival.field)))
    elif own and own[0].is_known and not fits(table.table, own[0], table.match.headings[column].sample):
        message = tr("This column is not used, since its cells do not read as {role}.")
        why = message.format(role=quoted(use_title(table.table, own[0].field)))
    else:
        why = tr("This column is not used, though a plan could depend on it.")
    return Doubt((TEXT, *_possible_fields(table, column)), why)


def _possible_fields(table: Suggestion, column: int) -> list[Field]:
    """What the column could be: what its heading allows, then the fields that the table lacks and its cells suit."""
    match, heading = table.match, table.match.headings[column]
    kinds = _kinds(heading)
    lacking = [key for key in field_titles(table.table) if match.at(key) is None]
    kind_for = {key: kind_of(table.table, key) or Kind.TEXT for key in lacking}
    suited = [key for kind in kinds or [Kind.TEXT] for key in lacking if kind_for[key] is kind]
    if _most(heading, names_truck):
        suited = [key for key in lacking if "vehicle" in key] + suited
    fields = [each.field for each in meanings(table.table, heading.title)]
    suited = [key for key in suited if key not in {each.key for each in fields}]
    fields += [Field(key) for key in suited if fits(table.table, Meaning(Field(key), Basis.LOOSE), heading.sample)]
    fields += fields_by_heading(table.table, heading) if Kind.NUMBER in kinds else []
    return list(dict.fromkeys(fields))


def _kinds(heading: Heading) -> Sequence[Kind]:
    """The kinds of column that these cells could be. None, for free text."""
    if _most(heading, lambda text: re.search(r"\d[-/.]\d+[-/.]\d|\d \D+ \d{2,4}$", text) and parse_date(text)):
        return Kind.DATE, Kind.CLOCK
    if _most(heading, lambda text: re.search(r"\d:\d\d|\d\.\d\d ?[-น]|โมง", text) and parse_hours(text)):
        return (Kind.CLOCK,)
    if holds_numbers(heading):
        return *NUMERIC, Kind.LATITUDE, Kind.LONGITUDE, Kind.CODE
    if holds_codes(heading) or _most(heading, lambda text: is_location(text) or text[0].isdigit()):
        return Kind.CODE, Kind.PHONE, Kind.TEXT
    if _most(heading, parse_weekdays):
        return Kind.WEEKDAYS, Kind.TEXT
    is_short = _most(heading, lambda text: len(text) <= _SHORT_LETTERS and len(text.split()) <= _SHORT_WORDS)
    repeats = len(set(heading.sample)) <= len(heading.sample) / 2
    return (Kind.LIST, Kind.YES_NO, Kind.PRIORITY, Kind.TEXT) if is_short or repeats else ()


def _most(heading: Heading, test: Callable[[str], object]) -> bool:
    return share(heading.sample, lambda cell: test(as_text(cell))) >= 0.5
