"""Reading one carrier's rate table on its own, as the Rates page does."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.importing.layout import Choices
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.rates import CARRIER_KEY, merge_rates
from ridedesk.importing.problems import Answer, Problem, Question, by_cause
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.suggest.drafts import drafts_from_files, drafts_from_text, suggest_again
from ridedesk.language import tr
from ridedesk.model.columns import RATES
from ridedesk.model.records import Rate, VehicleType


class RateTable(NamedTuple):
    """`questions` are those whose answers could change the rates, but for whose they are."""

    rates: tuple[Rate, ...]
    problems: tuple[Problem, ...]
    questions: tuple[Question, ...]


def read_rates(
    source: Path | str,
    fleet: Sequence[VehicleType],
    carrier: str | None = None,
    answers: Mapping[str, Answer] | None = None,
) -> RateTable:
    """Read lists or grids of rates from a file, or from pasted text. No project is changed.

    `carrier` is for rates that name none. As None, it is found from the title or the fleet. `answers` are to the
    questions of an earlier reading, by key. Raises `UserError` if there is no rate to be found.
    """
    drafts = drafts_from_files([source]) if isinstance(source, Path) else drafts_from_text(source)
    choices = Choices(RATES, included=True, answers={} if carrier is None else {CARRIER_KEY: carrier})
    choices |= Choices(answers={key: answer.value for key, answer in (answers or {}).items()})
    found = [draft for draft in drafts if draft.layout.included and draft.table is RATES] or drafts
    drafts = suggest_again(found, [choices] * len(found))
    batch = read_drafts([draft for draft in drafts if "price" in draft.positions])
    proposal = Proposal(batch.entries, batch.problems, batch.notes)
    merge_rates(ProjectSnapshot(), fleet, proposal)
    if not proposal.rates:
        message = tr(
            "No rates were found. A rate table has zones or distances down the side, and trucks across the top."
        )
        raise UserError("\n".join([message, *map(str, proposal.problems[:3])]))
    asked = {each.question.key: each.question for each in proposal.questions if each.question}
    questions = (
        each
        for key, each in asked.items()
        if key != CARRIER_KEY and not any(a.choices.columns or a.choices.rows for a in each.answers)
    )
    return RateTable(tuple(proposal.rates), tuple(by_cause(proposal.problems)), tuple(questions))
