"""The checks that a person would make of an import's result, before any plan is made from it."""

from collections import defaultdict
from collections.abc import Sequence

from ridedesk.importing.cells.text import number_text, quoted
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import AMOUNTS, field_titles
from ridedesk.importing.layout import Choices, Doubt, Field, RowFate, RowKind, Status
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.sites import by_site
from ridedesk.importing.problems import ONCE, Answer, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, ORDERS, Kind
from ridedesk.model.records import VehicleType, name_key

_CAPACITIES = ("capacity_kg", "capacity_m3", "capacity_units")
_PRICES = tuple(column.field for column in FLEET.columns if column.kind is Kind.MONEY)
_OUTLIER_RATIO = 20  # Times the largest of the usual orders.
_MANY_PLACES = 3


def check_result(snapshot: ProjectSnapshot, fleet: Sequence[VehicleType], proposal: Proposal) -> None:
    """Add a problem for each thing that suggests a misread file. `fleet` is the project's, as it would be."""
    for draft, rows in _by_draft(
        [each for each in proposal.entries if each in proposal.fleet_rows or each in proposal.without_depot]
    ).items():
        _check_capacities(draft, rows, proposal)
        if not (snapshot.rates or proposal.rates or any(getattr(kind, name) for kind in fleet for name in _PRICES)):
            _ask_for_prices(draft, proposal)
    for draft, rows in _by_draft(proposal.rows_of(ORDERS)).items():
        _check_outliers(rows, proposal)
        _check_many_places(draft, rows, proposal)
    _check_measures(proposal, fleet)


def _by_draft(entries: Sequence[Entry]) -> dict[Draft, list[Entry]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[entry.draft].append(entry)
    return groups


def _columns_for(draft: Draft, keys: Sequence[str]) -> list[Answer]:
    """An answer for each doubtful column that could be one of these fields."""
    titles = field_titles(draft.table)
    return [
        Answer(
            f"{at}:{key}",
            tr("{column} is {role}").format(column=quoted(draft.title(at)), role=titles[key]),
            Choices(columns={at: Field(key)}),
        )
        for at in draft.unused_columns
        for key in keys
        if isinstance(doubt := draft.layout.columns[at], Doubt) and Field(key) in doubt.candidates
    ]


def _check_capacities(draft: Draft, rows: list[Entry], proposal: Proposal) -> None:
    key = ONCE + "no capacity"
    kinds = proposal.fleet_rows | proposal.without_depot
    unlimited = [entry for entry in rows if all(getattr(kinds[entry], name) is None for name in _CAPACITIES)]
    message = tr("{name} has no capacity, so any load would fit on it.")
    if draft.positions.keys() & _CAPACITIES:
        for entry in unlimited:
            proposal.problems.append(entry.problem(_CAPACITIES, message.format(name=quoted(entry.values["name"]))))
    elif unlimited and key not in draft.choices.answers:
        columns = _columns_for(draft, ["capacity_kg"])
        answers = (Answer("none", tr("None: I will enter it later")), *columns)
        question = Question(key, tr("Which column says how much a vehicle carries?"), answers, required=True)
        problem = draft.problem(None, None, message.format(name=quoted(unlimited[0].values["name"])))
        proposal.problems.append(problem.asking(question))


def _ask_for_prices(draft: Draft, proposal: Proposal) -> None:
    key = ONCE + "no prices"
    if key not in draft.choices.answers:
        columns = _columns_for(draft, ["fixed_cost", "cost_per_km", "cost_per_trip"])
        answers = (Answer("none", tr("None: I will enter it later")), *columns)
        question = Question(key, tr("Which column says what a vehicle costs?"), answers, required=bool(columns))
        message = tr("No vehicle has a price, so every plan would cost nothing.")
        proposal.problems.append(draft.problem(None, None, message).asking(question))


def _check_outliers(rows: list[Entry], proposal: Proposal) -> None:
    """Ask about the few rows whose amount is far beyond all the others, as when a code is typed for a weight."""
    asked: set[Entry] = set()
    for name in AMOUNTS:
        amount_of = {entry: getattr(entry.goods, name) for entry in rows}
        amounts = sorted(filter(None, amount_of.values()), reverse=True)
        if len(amounts) < 4:
            continue
        usual = amounts[max(1, min(5, len(amounts) // 10))]
        for entry in (entry for entry in rows if amount_of[entry] > _OUTLIER_RATIO * usual):
            key = f"{ONCE}large:{entry.row}"
            if entry in asked or key in entry.draft.choices.answers:
                continue
            asked.add(entry)
            message = tr("{amount} is {value}, where nearly all the other orders have {usual} or less.")
            figures = {"value": number_text(amount_of[entry]), "usual": number_text(usual)}
            text = message.format(amount=field_titles(ORDERS)[name], **figures)
            fates = {
                out: Choices(rows=dict.fromkeys(entry.rows, RowFate(RowKind.DATA, out)))
                for out in (Status.TAKEN, Status.LEFT_OUT)
            }
            answers = (
                Answer("right", tr("It is right"), fates[Status.TAKEN]),
                Answer("out", tr("Leave the row out"), fates[Status.LEFT_OUT]),
            )
            ask = tr("Did {name} really order this much?").format(name=quoted(entry.values["customer"]))
            proposal.problems.append(entry.problem((name, *AMOUNTS), text).asking(Question(key, ask, answers)))


def _check_many_places(draft: Draft, rows: list[Entry], proposal: Proposal) -> None:
    """Ask about one name or code at many places, which is often a chain's name in place of the shop's."""
    key = "many places"
    if key in draft.choices.answers:
        return
    named: dict[str, list[Entry]] = defaultdict(list)
    for entry in rows:
        named[name_key(entry.values.get("customer_code") or entry.values["customer"])].append(entry)
    sites = max((by_site(group) for group in named.values() if len(group) >= _MANY_PLACES), key=len, default=[])
    if len(sites) < _MANY_PLACES:
        return
    first = sites[0][0]
    field = Field("branch_code" if first.values.get("customer_code") else "branch_name")
    telling = [
        Answer(f"{column}:{field.key}", quoted(draft.title(column)), Choices(columns={column: field}))
        for column in draft.unused_columns
        if len({str(draft.sheet.cell(site[0].row, column)) for site in sites}) == len(sites)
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
