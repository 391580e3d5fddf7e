"""What a row's status means: an order that is cancelled, collected or fetched, or a truck that is out of use.

A status counts only where the whole of it is known. Any other is asked about, and drops no order meanwhile.
"""

from collections.abc import Iterator, Mapping

from ridedesk.importing.cells.text import is_placeholder, normalised, quoted
from ridedesk.importing.layout import Choices, RowKind, Status
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.suggest.headings import is_outstanding
from ridedesk.importing.suggest.rates import is_further_charge
from ridedesk.importing.suggest.rows import RowSorter
from ridedesk.importing.suggest.suggestion import Suggestion
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, ORDERS, RATES, Table

_KNOWN = {  # For each field, the status that each pattern of the vocabulary gives.
    (ORDERS, "status"): {"cancelled": Status.CANCELLED, "to_deliver": Status.TAKEN},
    (ORDERS, "cancelled"): {"cancelled": Status.CANCELLED, "yes": Status.CANCELLED, "no": Status.TAKEN},
    (ORDERS, "direction"): {"not_carried": Status.LEFT_OUT, "collect": Status.COLLECTED, "deliver": Status.TAKEN},
    (ORDERS, "note"): {"only_cancelled": Status.CANCELLED, "harmless_note": Status.TAKEN},
    (FLEET, "status"): {"out_of_use": Status.LEFT_OUT, "in_use": Status.TAKEN},
}


def row_statuses(table: Suggestion, rows: RowSorter, choices: Choices) -> tuple[dict[int, Status], list[Problem]]:
    """The status of each row that is not simply taken, and a problem for each that is left out or in doubt."""
    found, number = table.found, table.match.at("id")
    statuses: dict[int, Status] = {}
    problems, answers = [], choices.answers
    for at, meaning in sorted(pair for pair in table.match.columns.items() if (table.table, pair[1].key) in _KNOWN):
        judged: dict[str, tuple[Status, Question | None]] = {}
        of_order: object = None
        for row, cells in rows.data.items():
            continues = rows.kinds[row] is RowKind.CONTINUATION and number not in cells
            of_order = of_order if continues else cells.get(at)
            cell = cells.get(at, of_order)
            if is_placeholder(cell) or row in statuses:
                continue
            if (text := normalised(cell)) not in judged:
                judged[text] = _judged(cell, meaning.key, table.table, answers)
            status, question = judged[text]
            is_out = status in (Status.LEFT_OUT, Status.CANCELLED)
            statuses |= {row: status} if status is not Status.TAKEN else {}
            if question:
                message = tr("It is marked {status}, which has not been seen before.").format(status=quoted(cell))
                message += "" if is_out or question.required else " " + tr("It is imported.")
                problems.append(found.problem(row, at, message, is_out).asking(question))
            elif is_out:
                report = rows.notes if f"{meaning.key}:{text}" in answers else problems
                report.append(found.problem(row, at, tr("It is marked {status}.").format(status=quoted(cell)), True))
    for row, at, message in _rows_of_nothing(table, rows):
        statuses[row] = Status.LEFT_OUT
        problems.append(found.problem(row, at, message, skipped=True))
    statuses |= {row: fate.status for row, fate in choices.rows.items()}
    return statuses, [each for each in problems if (each.row or 0) - 1 not in choices.rows]


def is_nothing(cell: object) -> bool:
    return is_placeholder(cell) or not str(cell).strip("0., ")


def _rows_of_nothing(table: Suggestion, rows: RowSorter) -> Iterator[tuple[int, int, str]]:
    """Each order that is all delivered, and each charge among zones, with its column and the reason."""
    if (at := table.match.at("units")) is not None and is_outstanding(table.found.title(at)):
        message = tr("Nothing of this order is left to deliver.")
        yield from ((row, at, message) for row, cells in rows.data.items() if is_nothing(cells.get(at)))
    if (at := table.match.at("zone")) is not None and table.table is RATES:
        message = tr("{cell} is a further charge, not a zone. Enter it with the vehicle's costs.")
        fees = {row: cells[at] for row, cells in rows.data.items() if at in cells and is_further_charge(str(cells[at]))}
        yield from ((row, at, message.format(cell=quoted(cell))) for row, cell in fees.items())


def _judged(cell: object, key: str, table: Table, answers: Mapping[str, str]) -> tuple[Status, Question | None]:
    text, known = normalised(cell), _KNOWN[table, key]
    is_delivered = bool(PATTERNS["delivered"].fullmatch(text))
    earlier = {"in": Status.TAKEN, "out": Status.LEFT_OUT}.get(answers.get("delivered", "")) if is_delivered else None
    answer = Status.__members__.get(answers.get(f"{key}:{text}", ""), earlier)
    if sure := answer or next((status for name, status in known.items() if PATTERNS[name].fullmatch(text)), None):
        return sure, None
    labels = {Status.TAKEN: tr("Import them"), Status.LEFT_OUT: tr("Leave them out")}
    if table is ORDERS:
        labels |= {Status.CANCELLED: tr("They are cancelled"), Status.COLLECTED: tr("They are collections")}
    likely = Status.LEFT_OUT if table is FLEET and PATTERNS["out_of_use"].search(text) else Status.TAKEN
    choices = (Answer(each.name, labels[each]) for each in dict.fromkeys([likely, *labels]))
    ask = tr("What is to be done with the rows marked {status}?").format(status=quoted(cell))
    return likely, Question(f"{key}:{text}", ask, tuple(choices), required=is_delivered)
