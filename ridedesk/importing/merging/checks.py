"""The checks that a person would make of an import's result, before any plan is made from it."""

from collections import defaultdict
from collections.abc import Sequence

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.outliers import FAR_KM, centre, is_swapped, outliers
from ridedesk.importing.cells.text import number_text, quoted
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import AMOUNTS, LOCATION, field_titles
from ridedesk.importing.layout import Choices, Doubt, Field, RowFate, RowKind, Status
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.sites import by_site
from ridedesk.importing.problems import ONCE, Answer, Problem, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import DEPOTS, FLEET, ORDERS, Kind
from ridedesk.model.records import Place, VehicleType

_CAPACITIES = ("capacity_kg", "capacity_m3", "capacity_units")
_PRICES = tuple(column.field for column in FLEET.columns if column.kind is Kind.MONEY)
_OUTLIER_RATIO = 20  # Times the largest of the usual orders.
_MANY_PLACES = 3


def check_result(snapshot: ProjectSnapshot, fleet: Sequence[VehicleType], proposal: Proposal) -> None:
    """Add a problem for each thing that suggests a misread file. `fleet` is the project's, as it would be."""
    kinds = proposal.fleet_rows | proposal.without_depot
    prices = (getattr(kind, name) for kind in (*fleet, *kinds.values()) for name in _PRICES)
    has_prices = bool(snapshot.rates or proposal.rates) or any(prices)
    for draft, rows in _by_draft(list(kinds)).items():
        _check_capacities(draft, {entry: kinds[entry] for entry in rows}, proposal)
        if not has_prices:
            problem = draft.problem(None, None, tr("No vehicle has a price, so every plan would cost nothing."))
            keys = "fixed_cost", "cost_per_km", "cost_per_trip"
            proposal.problems += _asking_for(draft, problem, tr("Which column says what a vehicle costs?"), keys)
    for draft, rows in _by_draft(proposal.rows_of(ORDERS)).items():
        _check_outliers(rows, proposal)
        _check_many_places(draft, rows, proposal)
    _check_measures(proposal, fleet)


def _by_draft(entries: Sequence[Entry]) -> dict[Draft, list[Entry]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[entry.draft].append(entry)
    return groups


def _asking_for(draft: Draft, problem: Problem, text: str, keys: Sequence[str]) -> list[Problem]:
    """The problem, with a question that offers each unused column which could be one of these fields."""
    label, titles, key = tr("{column} is {role}"), field_titles(draft.table), ONCE + keys[0]
    answers = [
        Answer(
            f"{at}:{each}",
            label.format(column=quoted(draft.title(at)), role=titles[each]),
            Choices(columns={at: Field(each)}),
        )
        for at, doubt in enumerate(draft.layout.columns)
        for each in keys
        if isinstance(doubt, Doubt) and Field(each) in doubt.candidates[1:]
    ]
    question = Question(key, text, (Answer("none", tr("None: I will enter it later")), *answers), bool(answers))
    return [] if key in draft.choices.answers else [problem.asking(question)]


def _check_capacities(draft: Draft, kinds: dict[Entry, VehicleType], proposal: Proposal) -> None:
    largest_kg = max(kind.capacity_kg or 0 for kind in kinds.values())
    for entry, kind in kinds.items():
        message = tr("{name} has no capacity, so any load would fit on it.")
        problem = entry.problem(_CAPACITIES, message.format(name=quoted(kind.name)))
        if draft.positions.keys().isdisjoint(_CAPACITIES) and not any(getattr(kind, name) for name in _CAPACITIES):
            ask = tr("Which column says how much a vehicle carries?")
            proposal.problems += _asking_for(draft, problem, ask, _CAPACITIES[:1])
        elif all(getattr(kind, name) is None for name in _CAPACITIES):
            proposal.problems.append(problem)
        elif kind.capacity_kg and kind.capacity_kg * _OUTLIER_RATIO**2 < largest_kg:
            message = tr("{name} carries only {kg:g} kg. Check the unit.")
            proposal.report(entry, _CAPACITIES, message, name=quoted(kind.name), kg=kind.capacity_kg)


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
            answers = tuple(
                Answer(status.name, label, Choices(rows=dict.fromkeys(entry.rows, RowFate(RowKind.DATA, status))))
                for status, label in ((Status.TAKEN, tr("It is right")), (Status.LEFT_OUT, tr("Leave the row out")))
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
        named[entry.who].append(entry)
    sites = max((by_site(group) for group in named.values() if len(group) >= _MANY_PLACES), key=len, default=[])
    if len(sites) < _MANY_PLACES:
        return
    first = sites[0][0]
    field = Field("branch_code" if first.values.get("customer_code") else "branch_name")
    telling = [
        Answer(f"{column}:{field.key}", quoted(draft.title(column)), Choices(columns={column: field}))
        for column in draft.columns_outside(draft.layout)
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


def check_locations(entries: Sequence[Entry], depots: Sequence[Place]) -> list[Problem]:
    """Correct swapped coordinates and report unlikely places. `depots` are the project's own, which are trusted."""
    places = {entry: place for entry in entries if not entry.skipped and (place := entry.place)}
    anchors = depots or ([centre(places.values())] if len(places) > 2 else [])
    for entry, place in places.items():
        if anchors and is_swapped(place, anchors):
            places[entry], entry.swapped = Place(place.longitude, place.latitude), True
            entry.values |= places[entry]._asdict()
    swapped = tr("Latitude and longitude were the wrong way round, and have been swapped.")
    problems = [entry.problem(LOCATION, swapped) for entry in places if entry.swapped]
    alone = outliers({*places.values(), *depots})
    message = tr("This place is {km:,.0f} km from the middle of the others, with none near it. Check it.")
    problems += [entry.problem(LOCATION, message.format(km=alone[at])) for entry, at in places.items() if at in alone]
    homes = [*depots, *(place for entry, place in places.items() if entry.draft.table is DEPOTS)][:100]
    others = [entry for entry in places if entry.draft.table is not DEPOTS][:200]
    nearest_km = min((great_circle_km(places[entry], home) for entry in others for home in homes), default=0)
    if len(others) > 1 and nearest_km >= 2 * FAR_KM:
        message = tr("These places are about {km:,.0f} km from the nearest depot. Check the latitudes and longitudes.")
        problems.append(others[0].problem(LOCATION, message.format(km=nearest_km)))
    return problems
