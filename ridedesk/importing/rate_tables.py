"""Reading one carrier's rate table on its own, as the Rates page does."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.importing.layout import Choices
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.rates import BANDS_KEY, CARRIER_KEY, merge_rates
from ridedesk.importing.problems import Problem, by_cause
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.suggest.drafts import drafts_from_files, drafts_from_text, suggest_again
from ridedesk.language import tr
from ridedesk.model.columns import RATES
from ridedesk.model.records import Rate, VehicleType


class RateTable(NamedTuple):
    rates: tuple[Rate, ...]
    problems: tuple[Problem, ...]


def read_rates(
    source: Path | str, fleet: Sequence[VehicleType], carrier: str | None = None, bands: str | None = None
) -> RateTable:
    """Read a list or a grid of rates from a file, or from pasted text. No project is changed.

    `carrier` is for rates that name none. As None, it is found from the title or the fleet. `bands` is "up_to_km" or
    "within_km", for a table that says only "distance". Raises `UserError` if there is no rate to be found.
    """
    drafts = drafts_from_files([source]) if isinstance(source, Path) else drafts_from_text(source)
    answers = {key: value for key, value in ((CARRIER_KEY, carrier), (BANDS_KEY, bands)) if value is not None}
    found = [draft for draft in drafts if draft.layout.included and draft.table is RATES] or drafts
    drafts = suggest_again(found, [Choices(RATES, included=True, answers=answers)] * len(found))
    batch = read_drafts([draft for draft in drafts if "price" in draft.positions])
    proposal = Proposal(batch.entries, batch.problems, batch.notes)
    merge_rates(ProjectSnapshot(), fleet, proposal)
    if not proposal.rates:
        message = tr(
            "No rates were found. A rate table has zones or distances down the side, and trucks across the top."
        )
        raise UserError("\n".join([message, *map(str, proposal.problems[:3])]))
    return RateTable(tuple(proposal.rates), tuple(by_cause(proposal.problems)))
