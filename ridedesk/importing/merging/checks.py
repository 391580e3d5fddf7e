"""The checks that a person would make of an import's result, before any plan is made from it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from ridedesk.importing.cells.text import number_text, quoted
from ridedesk.importing.cells.units import unit_named
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.sites import by_site
from ridedesk.importing.problems import Answer, Question
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables.answers import ONCE, use_column
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.roles import AMOUNTS, Role, role_title
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, ORDERS, PRODUCTS, Kind
from ridedesk.model.records import VehicleType, name_key

_CAPACITIES = ("capacity_kg", "capacity_m3", "capacity_units")
_PRICES = tuple(column.field for column in FLEET.columns if column.kind is Kind.MONEY)
_OUTLIER_RATIO = 20  # Times the largest of the usual orders.
_LARGEST_TRUCK_KG = 50_000
_HEAVIEST_UNIT_KG = 200
_MANY_PLACES = 3


def check_result(snapshot: ProjectSnapshot, fleet: Sequence[VehicleType], proposal: Proposal) -> None:
    """Add a problem for each thing that suggests a misread file. `fleet` is the project's, as it would be."""
    for draft, rows in _by_draft(proposal.rows_of(FLEET)).items():
        _check_capacities(draft, rows, proposal)
        _check_unit(draft, "capacity_kg", rows, proposal, least_kg=50)
        if not (snapshot.rates or proposal.rates or any(getattr(kind, name) for kind in fleet for name in _PRICES)):
            _ask_for_prices(draft, proposal)
    for draft, rows in _by_draft(proposal.rows_of(ORDERS)).items():
        _check_unit(draft, "weight_kg", rows, proposal, least_kg=3 if len(rows) >= 5 else 0)
        _check_outliers(rows, proposal)
        _check_many_places(draft, rows, proposal)
    for draft, rows in _by_draft(proposal.rows_of(PRODUCTS)).items():
        _check_unit(draft, "weight_kg", rows, proposal, least_kg=0, most_kg=_HEAVIEST_UNIT_KG)
    _check_measures(proposal, fleet)


def _by_draft(entries: Sequence[Entry]) -> dict[Draft, list[Entry]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[entry.draft].append(entry)
    return groups


def _check_capacities(draft: Draft, rows: list[Entry], proposal: Proposal) -> None:
    key = ONCE + "no capacity"
    kinds = [(entry, proposal.fleet_rows[entry]) for entry in rows if entry in proposal.fleet_rows]
    unlimited = [entry for entry, kind in kinds if all(getattr(kind, name) is None for name in _CAPACITIES)]
    message = tr("{name} has no capacity, so any load would fit on it.")
    if draft.fields & set(_CAPACITIES):
        for entry in unlimited:
            proposal.problems.append(entry.problem(_CAPACITIES, message.format(name=quoted(entry.values["name"]))))
    elif unlimited and key not in draft.answers:
        columns = [use_column(draft, column, Role("capacity_kg")) for column in draft.unused_numbers]
        answers = (Answer("none", tr("None: I will enter it later")), *columns)
        question = Question(key, tr("Which column says how much a vehicle carries?"), answers, required=True)
        problem = draft.problem(None, None, message.format(name=quoted(unlimited[0].values["name"])))
        proposal.problems.append(problem.asking(question))


def _ask_for_prices(draft: Draft, proposal: Proposal) -> None:
    key = ONCE + "no prices"
    if key not in draft.answers:
        roles = Role("fixed_cost"), Role("cost_per_km"), Role("cost_per_trip")
        columns = [use_column(draft, column, role) for column in draft.unused_numbers for role in roles]
        answers = (Answer("none", tr("None: I will enter it later")), *columns)
        question = Question(key, tr("Which column says what a vehicle costs?"), answers, required=bool(columns))
        message = tr("No vehicle has a price, so every plan would cost nothing.")
        proposal.problems.append(draft.problem(None, None, message).asking(question))


def _check_unit(
    draft: Draft, field: str, rows: list[Entry], proposal: Proposal, least_kg: float, most_kg: float = _LARGEST_TRUCK_KG
) -> None:
    """Ask for the unit of weights that are all too small or too large to be kilograms, if the file gives none."""
    column = draft.positions.get(field)
    if column is None or draft.roles[column].unit or draft.stated_unit or "weight_unit" in draft.positions:
        return
    weights = [weight for entry in rows if (weight := entry.values.get(field))]
    in_cells = any(isinstance(cell, str) and unit_named(cell.split()[-1]) for cell in draft.headings[column].sample)
    if in_cells or not weights or (max(weights) >= least_kg and median(weights) <= most_kg):
        return
    other = ("t", tr("tonnes")) if max(weights) < least_kg else ("g", tr("grams"))
    units = ("kg", tr("kilograms")), other
    answers = tuple(use_column(draft, column, replace(draft.roles[column], unit=unit), name) for unit, name in units)
    question = Question(f"unit:{column}", tr("What unit are these weights in?"), answers, required=True)
    message = tr("The column gives no unit. As kilograms, its usual figure of {kg} is unlikely.")
    problem = draft.problem(None, column, message.format(kg=number_text(round(median(weights), 3))))
    proposal.problems.append(problem.asking(question))


def _check_outliers(rows: list[Entry], proposal: Proposal) -> None:
    """Ask about the few rows whose amount is far beyond all the others, as when a code is typed for a weight."""
    asked: set[Entry] = set()
    for name in AMOUNTS:
        amounts = sorted((amount for entry in rows if (amount := entry.values.get(name))), reverse=True)
        if len(amounts) < 4:
            continue
        usual = amounts[max(1, min(5, len(amounts) // 10))]
        for entry in (entry for entry in rows if entry.values.get(name, 0) > _OUTLIER_RATIO * usual):
            key = f"{ONCE}large:{entry.row}"
            if entry in asked or key in entry.draft.answers:
                continue
            asked.add(entry)
            message = tr("{amount} is {value}, where nearly all the other orders have {usual} or less.")
            figures = {"value": number_text(entry.values[name]), "usual": number_text(usual)}
            text = message.format(amount=role_title(ORDERS, name), **figures)
            answers = Answer("right", tr("It is right")), _leave_out(entry.row)
            ask = tr("Did {name} really order this much?").format(name=quoted(entry.values["customer"]))
            proposal.problems.append(entry.problem((name, *AMOUNTS), text).asking(Question(key, ask, answers)))


def _leave_out(row: int) -> Answer:
    return Answer("out", tr("Leave the row out"), lambda draft: draft.dropped_rows.add(row))


def _check_many_places(draft: Draft, rows: list[Entry], proposal: Proposal) -> None:
    """Ask about one name or code at many places, which is often a chain's name in place of the shop's."""
    key = "many places"
    if key in draft.answers:
        return
    named: dict[str, list[Entry]] = defaultdict(list)
    for entry in rows:
        named[name_key(entry.values.get("customer_code") or entry.values["customer"])].append(entry)
    sites = max((by_site(group) for group in named.values() if len(group) >= _MANY_PLACES), key=len, default=[])
    if len(sites) < _MANY_PLACES:
        return
    first = sites[0][0]
    role = Role("branch_code" if first.values.get("customer_code") else "branch_name")
    telling = [
        use_column(draft, column, role, quoted(draft.title(column)))
        for column in draft.unused_columns
        if len({str(draft.cell(site[0].row, column)) for site in sites}) == len(sites)
    ]
    answers = (Answer("place", tr("Only their places")), *telling)
    message = tr("{name} is at {count:,} places.").format(name=quoted(first.values["customer"]), count=len(sites))
    question = Question(key, tr("What tells these shops apart?"), answers)
    proposal.problems.append(first.problem(("customer", "customer_code"), message).asking(question))


def _check_measures(proposal: Proposal, fleet: Sequence[VehicleType]) -> None:
    """Warn if no vehicle has a capacity in the orders' measure, as with orders in trays and trucks in kilograms."""
    ordered = [any(getattr(order, amount) for order in proposal.orders) for amount in AMOUNTS]
    limited = [any(getattr(vehicle_type, capacity) is not None for vehicle_type in fleet) for capacity in _CAPACITIES]
    rows = proposal.rows_of(ORDERS)
    if rows and any(ordered) and any(limited) and not any(map(min, ordered, limited)):
        message = tr("No vehicle has a capacity in the measure that these orders use, so no truck would ever be full.")
        proposal.problems.append(rows[0].draft.problem(None, rows[0].problem(AMOUNTS, "").position, message))
