"""From suggestions to drafts, in whose layouts every column and every row has its entry."""

import datetime
from collections.abc import Sequence
from dataclasses import fields, replace
from functools import cache
from pathlib import PurePath

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.draft import Draft, FoundTable
from ridedesk.importing.fields import GOODS
from ridedesk.importing.layout import Choices, Doubt, Layout, RowFate, Status
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.suggest.doubts import account_for, doubt_problem
from ridedesk.importing.suggest.formats import ColumnFormats
from ridedesk.importing.suggest.grids import product_field
from ridedesk.importing.suggest.headings import table_named
from ridedesk.importing.suggest.quantities import unused_numbers
from ridedesk.importing.suggest.rates import settle_bands, stated_terms
from ridedesk.importing.suggest.rows import RowSorter
from ridedesk.importing.suggest.statuses import is_nothing, row_statuses
from ridedesk.importing.suggest.suggestion import Suggestion
from ridedesk.importing.suggest.titles import stated_date
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, ORDERS, RATES

_NO_AMOUNTS = "no amounts"
_fate = cache(RowFate)


def finished(tables: Sequence[Suggestion]) -> list[Draft]:
    return [_draft(table, [other for other in tables if other.included and other is not table]) for table in tables]


def _draft(table: Suggestion, others: list[Suggestion]) -> Draft:
    found, kept = table.found, table.kept.get(table.table)
    choices = replace(table.choices, answers={**(kept.choices.answers if kept else {}), **table.choices.answers})
    is_rates = table.table is RATES
    asked = settle_bands(found, table.match, choices) if is_rates else []
    used = {at: meaning.field for at, meaning in sorted(table.match.columns.items())}
    rows = RowSorter(found, table.table, used, choices.rows)
    statuses, problems = row_statuses(table, rows, choices)
    fates = tuple(_fate(kind, statuses.get(row, Status.TAKEN)) for row, kind in rows.kinds.items())
    formats = ColumnFormats(found, table.table, used, rows.data)
    columns = tuple(account_for(table, at, formats) for at in range(len(found.headings)))
    date, states_delivery = stated_date(found.titles_above, "" if found.sheet.separator else found.sheet.name)
    days = [at for at, field in used.items() if field.key == "units" and "day" in dict(field.given)]
    if date is None and days:
        date, states_delivery = datetime.date.today() + datetime.timedelta(days=1), True
        message = tr("The weekdays are taken as the seven days from {date}.")
        problems.append(found.problem(None, days[0], message.format(date=date)))
    given = tuple(stated_terms(found, table.match).items()) if is_rates else ()
    layout = Layout(table.table, columns, fates, table.included, table.why_left_out, date, states_delivery, given)
    if table.included:
        doubts = {at: each for at, each in enumerate(columns) if isinstance(each, Doubt)}
        problems += [doubt_problem(found, table.table, at, doubt) for at, doubt in doubts.items()]
        problems += [_missing(found, title) for title in (kept.missing if kept else ())]
        problems += asked + rows.problems + _ask_what_it_is(table, others, rows, choices)
        notes = rows.notes + _unused_columns(found, layout)
    else:
        left_out = [found.problem(None, None, why) for why in [table.refusal or table.why_left_out] if why]
        is_table = len(found.body) > 1 and sum(bool(heading.sample) for heading in found.headings) > 1
        is_accepted = found.sheet.hidden or (kept is not None and found.sheet.name in kept.left_out_sheets)
        is_problem = table.refusal or ((is_table or len(used) > 1) and not is_accepted)
        problems, notes = (left_out, []) if is_problem else ([], left_out)
    own = (getattr(found, field.name) for field in fields(FoundTable))
    return Draft(*own, layout, choices, problems, notes, table.refusal)  # type: ignore[call-arg]


def _missing(found: FoundTable, title: str) -> Problem:
    message = tr("The column {title} is missing. It was read when this list was last imported.")
    return replace(found.problem(None, None, message.format(title=quoted(title))), column=title)


def _unused_columns(found: FoundTable, layout: Layout) -> list[Problem]:
    titles = [quoted(found.title(at)) for at in found.columns_outside(layout)]
    kept = tr("Columns kept with the orders, but not used in planning: {titles}.")
    message = kept if layout.table is ORDERS else tr("Columns not used: {titles}.")
    return [found.problem(None, None, message.format(titles=", ".join(titles)))] if titles else []


def _ask_what_it_is(table: Suggestion, others: list[Suggestion], rows: RowSorter, choices: Choices) -> list[Problem]:
    """Ask what a list with no amounts is: orders whose amounts were missed, or customers."""
    found, match = table.found, table.match
    becoming = {kind: Choices(table=None if kind is table.table else kind) for kind in (ORDERS, CUSTOMERS)}
    orders = Answer("orders", tr("Orders with no amounts"), becoming[ORDERS])
    customers = Answer("customers", tr("A list of customers"), becoming[CUSTOMERS])
    if not rows.data or choices.answers.get(_NO_AMOUNTS) == (orders if table.table is ORDERS else customers).value:
        return []
    if table.table is ORDERS:
        goods = [at for at, each in match.columns.items() if each.key in GOODS]
        has_amounts = not all(is_nothing(cells.get(at)) for cells in rows.data.values() for at in goods)
        if has_amounts or any(other.is_lines for other in others):
            return []
        products = {at: product_field(match.headings[at]) for at in unused_numbers(match) if match.headings[at].titles}
        as_products = Answer("products", tr("Each column of numbers is a product"), Choices(columns=products))
        message = tr("No weight, volume or units were found, so these orders take no room on a truck.")
        answers = (orders, customers, *[as_products] * (len(products) > 1))
    elif table.table is CUSTOMERS and CUSTOMERS not in (choices.table, *table.kept):
        names = found.sheet.name, PurePath(found.file).stem, found.titles_above
        if any(table_named(name)[0] is CUSTOMERS for name in names) or any(each.table is ORDERS for each in others):
            return []
        message, answers = tr("The list has no amounts, so it is taken as customers."), (customers, orders)
    else:
        return []
    return [found.problem(None, None, message).asking(Question(_NO_AMOUNTS, tr("What is this list?"), answers, True))]
