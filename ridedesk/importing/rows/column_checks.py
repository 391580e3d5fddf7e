"""Checking how a table's columns were taken: those that were guessed, those that are unused, and those it lacks."""

import re
from collections.abc import Sequence
from contextlib import suppress
from statistics import median

from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import CellError, as_text, normalised, quoted, share
from ridedesk.importing.cells.times import is_bare_number, parse_windows
from ridedesk.importing.cells.values import parse_yes_or_no
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables import vocabulary
from ridedesk.importing.tables.answers import use_column
from ridedesk.importing.tables.by_cells import is_paperwork
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.grids import holds_numbers, names_truck
from ridedesk.importing.tables.headers import GUESSED, Heading, meanings
from ridedesk.importing.tables.roles import (
    AMOUNTS,
    GOODS,
    LOCATION,
    Role,
    main_field,
    repeated_field,
    role_title,
    role_titles,
    window_fields,
)
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, DEPOTS, EXTRA_MARK, FLEET, ORDERS, RATES, Kind

_LARGE_ORDER_M3 = 30
_AFFECTS_THE_PLAN = {*AMOUNTS, *LOCATION, "date", "from_s", "until_s", "window", "service_min", "priority"}
_AFFECTS_THE_PLAN |= {"starts_s", "ends_s", "delivery_days", "last_date", "from_2_s", "until_2_s"}
_LIMIT = re.compile(vocabulary.LIMIT_PATTERN)
_ABOUT_MONEY = re.compile("credit|discount|price|เครดิต|วงเงิน|ส่วนลด|ราคา")
_MONEY, _COLD = re.compile(vocabulary.MONEY_PATTERN), re.compile(vocabulary.COLD_PATTERN)
_LATEST = re.compile(r"latest|\b(?:last|by|until|deadline)\b|ภายใน|ไม่เกิน|ช้า|สุดท้าย")
_FLEET_PRICES = tuple(column.field for column in FLEET.columns if column.kind is Kind.MONEY)
_FLEET_LIMITS = ("capacity_kg", "capacity_m3", "capacity_units", "max_hours", "max_km", "max_stops", "max_trips")


def check_columns(draft: Draft, problems: list[Problem], notes: list[Problem]) -> None:
    if unused := draft.unused_columns:
        kept = tr("Columns kept with the orders, but not used in planning: {titles}.")
        message = kept if draft.extra_titles else tr("Columns not used: {titles}.")
        titles = ", ".join(quoted(draft.title(index)) for index in unused)
        notes.append(draft.problem(None, None, message.format(titles=titles)))
    for index in unused:
        if not draft.title(index).startswith(EXTRA_MARK) and _key(index) not in draft.answers:
            problems += filter(None, [_unused_problem(draft, index)])
    _report_guesses(draft, problems, notes)


def check_amounts(draft: Draft, entries: Sequence[Entry], problems: list[Problem]) -> None:
    """Ask what a list with no amounts is: orders whose amounts were missed, or customers."""
    key = "no amounts"
    is_bare = draft.table is ORDERS and not any(entry.values.get(name) for entry in entries for name in GOODS)
    if draft.answers.get(key) == ("orders" if draft.table is ORDERS else "customers") or all(
        entry.skipped for entry in entries
    ):
        return
    customers = Answer("customers", tr("A list of customers"), _read_as_customers)
    orders = Answer("orders", tr("Orders with no amounts"), _read_as_orders)
    if draft.table is CUSTOMERS and draft.taken_for_customers:
        message, answers = tr("The list has no amounts, so it is taken as customers."), [customers, orders]
    elif is_bare:
        message = tr("No weight, volume or units were found, so these orders take no room on a truck.")
        numbers = draft.unused_numbers
        answers = [orders, customers]
        answers += [Answer("products", tr("Each column of numbers is a product"), _as_products)] * (len(numbers) > 1)
        answers += [use_column(draft, at, Role(field)) for at in numbers for field in ("weight_kg", "units")]
    else:
        return
    question = Question(key, tr("What is this list?"), tuple(answers), required=True)
    problems.append(draft.problem(None, None, message).asking(question))


def _read_as_customers(draft: Draft) -> None:
    if draft.table is not CUSTOMERS:
        draft.read_as(CUSTOMERS)


def _read_as_orders(draft: Draft) -> None:
    if draft.table is not ORDERS:
        draft.read_as(ORDERS)


def _as_products(draft: Draft) -> None:
    for column in draft.unused_numbers:
        if normalised(draft.title(column)) not in ("total", "รวม"):
            draft.assign(column, Role(repeated_field("units", column)))


def _key(column: int) -> str:
    return f"column:{column}"


def _unused_problem(draft: Draft, index: int) -> Problem | None:
    """A problem for an unused column that the plan may depend on, by its heading or by its cells."""
    guessed = {meaning.role.field for meaning in draft.matched.values() if meaning.rank <= GUESSED}
    lacking = _AFFECTS_THE_PLAN - draft.fields | guessed & set(AMOUNTS)
    expected = [meaning for meaning in meanings(draft.table, draft.title(index)) if meaning.role.field in lacking]
    if expected and draft.matched:
        field = expected[0].role.field
        if field in guessed:
            return draft.problem(None, index, tr("This amount is not added to the order."))
        if expected[0].sure and not (field == "place" and "latitude" not in lacking):
            message = tr("This column is not used, since its cells do not read as {role}.")
            return draft.problem(None, index, message.format(role=quoted(role_title(draft.table, field))))
    heading, title = draft.headings[index], normalised(draft.title(index))
    if any(draft.headings[at].titles == heading.titles for at in map(draft.positions.get, AMOUNTS) if at is not None):
        return draft.problem(None, index, tr("This amount is not added to the order."))
    fields = [field for field in _likely_fields(draft, heading) if field in role_titles(draft.table)]
    fields = [field for field in fields if field not in draft.fields]
    is_called_limit = bool(_LIMIT.search(title) and not _ABOUT_MONEY.search(title))
    message = tr("This column looks like a limit or a date to keep to, but it is not used.")
    if draft.table is FLEET and _MONEY.search(title) and holds_numbers(heading):
        fields = [field for field in _FLEET_PRICES if field not in draft.fields]
        is_called_limit, message = (
            bool(draft.fields & set(_FLEET_PRICES)),
            tr("This column looks like a price, but it is not used."),
        )
    shows_limit = fields and not holds_numbers(heading) and not is_paperwork(heading)
    if draft.table not in (ORDERS, CUSTOMERS, DEPOTS, FLEET) or not (is_called_limit or shows_limit):
        return None
    uses = [use_column(draft, index, Role(field), role_title(draft.table, field)) for field in fields]
    text = tr("What does the column {column} hold?").format(column=quoted(draft.title(index)))
    question = Question(_key(index), text, (Answer("", tr("Nothing to plan by")), *uses), required=bool(uses))
    return draft.problem(None, index, message).asking(question)


def _likely_fields(draft: Draft, heading: Heading) -> Sequence[str]:
    """The limits that a column's cells could be."""
    sample, hours = heading.sample, ("window", *window_fields(draft.table))
    title = normalised(" ".join(heading.titles[:1]))
    if share(sample, lambda cell: isinstance(cell, str) and len(cell) < 40 and names_truck(cell)) > 0.5:
        return "largest_vehicle", "allowed_vehicles"
    if share(sample, _is_date) > 0.5:
        if "date" in draft.fields or draft.stated_date:
            return ("last_date",) if _LATEST.search(title) else ()
        return "date", "last_date"
    if (
        draft.table is ORDERS
        and share(sample, lambda cell: len(text := normalised(cell)) < 20 and _COLD.match(text)) > 0.3
    ):
        return ("needs",)
    if _COLD.search(title) and share(sample, lambda cell: parse_yes_or_no(cell) in (True, False)) > 0.5:
        return ("cold",)
    if share(sample, lambda cell: isinstance(cell, str) and parse_weekdays(cell)) > 0.5 and _LIMIT.search(title):
        return "delivery_days", "closed_days"
    if share(sample, lambda cell: re.search(r"\d:\d\d|\d\.\d\d ?[-น]", as_text(cell)) and parse_windows(cell)) > 0.5:
        is_round = share(sample, lambda cell: re.search(r"[:.]\d[05](?!\d)", as_text(cell)[:8])) > 0.9
        has_hours = "window" in draft.fields or draft.fields >= set(hours[1:])
        return (*(() if has_hours else hours), *["closed_hours"] * bool(_LIMIT.search(title))) if is_round else ()
    return (*_FLEET_LIMITS, "largest_vehicle") if holds_numbers(heading) else ()


def _is_date(cell: object) -> bool:
    return bool(re.search(r"\d[-/]\d+[-/]\d|\d \D+ \d{2,4}$", as_text(cell)) and parse_date(cell))


def _report_guesses(draft: Draft, problems: list[Problem], notes: list[Problem]) -> None:
    """Report the columns whose meaning or unit was guessed."""
    products = []
    for index, meaning in draft.matched.items():
        field = meaning.role.field
        if draft.roles.get(index) != meaning.role:
            continue
        role = quoted(role_title(draft.table, field))
        if meaning.unknown_unit:
            message = tr("The remark {remark} in the header is not understood. The column is read as {role}.")
            problems.append(draft.problem(None, index, message.format(remark=quoted(meaning.unknown_unit), role=role)))
        elif field == "priority" and any(map(is_bare_number, draft.headings[index].sample)):
            problems.append(draft.problem(None, index, tr("Priority 1 is taken as high, 2 as normal and 3 as low.")))
        elif field == "weight_each":
            report = notes if meaning.sure else problems
            report.append(draft.problem(None, index, tr("Each order's weight is this times its quantity.")))
        elif meaning.role == Role("volume_m3") and "volume_unit" not in draft.positions and _are_large(draft, index):
            message = tr("These volumes are large for cubic metres. Check their unit.")
            problems.append(draft.problem(None, index, message))
        elif meaning.sure or draft.table is RATES:
            continue
        elif field != main_field(field):
            products.append(index)
        else:
            problem = draft.problem(None, index, tr("This column is read as {role}.").format(role=role))
            text = tr("Does the column {column} hold {role}?").format(column=quoted(draft.title(index)), role=role)
            answers = use_column(draft, index, meaning.role, tr("Yes")), use_column(draft, index, None, tr("No"))
            if meaning.rank < GUESSED:
                problems.append(problem.asking(Question(_key(index), text, answers)))
            else:
                notes.append(problem)
    if products:
        message = tr("These columns are read as products, and added up: {titles}.")
        titles = ", ".join(quoted(draft.own_title(index)) for index in products)
        notes.append(draft.problem(None, products[0], message.format(titles=titles)))


def _are_large(draft: Draft, column: int) -> bool:
    volumes = []
    for cell in draft.headings[column].sample:
        with suppress(CellError):
            volumes.append(split_amount(cell)[0])
    return bool(volumes) and median(volumes) > _LARGE_ORDER_M3
