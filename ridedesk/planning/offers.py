"""Trying a carrier's offer: a date planned on a rate table that the project does not have."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from ridedesk.geography.sources import measured_distances
from ridedesk.model.contracts import applies
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.rate_table import RateScope
from ridedesk.model.records import Rate, VehicleType
from ridedesk.model.schedule import Schedule
from ridedesk.model.tariff import PRICE_FIELDS
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Progress, Replan, RunOptions


class DropFee(NamedTuple):
    """What a trip's price includes, and what each further drop costs."""

    stops_included: int = 1
    cost_per_stop: float = 0.0


@dataclass(frozen=True)
class Offer:
    """Rates in place of one table. With a `drop_fee`, they and it replace all the other prices of their trucks."""

    scope: RateScope
    rates: tuple[Rate, ...]
    drop_fee: DropFee | None = None

    def repriced(self, kind: VehicleType) -> VehicleType:
        """The fleet row as it would be under the offer."""
        if self.drop_fee is None or not any(applies(rate, kind) for rate in self.rates):
            return kind
        prices: dict[str, Any] = dict.fromkeys(PRICE_FIELDS, 0.0) | self.drop_fee._asdict()
        return replace(kind, **prices)

    def applied_to(self, day: Day) -> Day:
        """The day with the offer in force, whatever date it would start on."""
        others = (rate for rate in day.rates if not self.scope.holds_on_some_date(rate))
        offered = self.scope._replace(valid_from=None).taking(self.rates)
        return replace(day.at_present_prices(), rates=(*others, *offered), fleet=tuple(map(self.repriced, day.fleet)))


class OfferTrial(NamedTuple):
    """The present plan and the best one found from it, each at the present prices and then at the offer's.

    The offer is to be judged against `improved`: more searching can save money whatever the prices.
    """

    present: Schedule
    improved: Schedule
    repriced: Schedule
    replanned: Schedule


def try_offer(
    day: Day,
    plan: Plan | None,
    offer: Offer,
    options: RunOptions,
    report: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> OfferTrial:
    """Plan the day on the offer, keeping locks and pins. A day with no plan is first planned on its present rates."""
    stop = stop or threading.Event()
    distances, offered = measured_distances(day, stop), offer.applied_to(day)
    search = partial(optimise, options=options, report=report, stop=stop, distances=distances)
    present = plan if plan and plan.routes else search(day)

    def as_it_is_and_improved(priced: Day) -> tuple[Schedule, Schedule]:
        best = search(priced, previous=present, replan=Replan.IMPROVE)
        return evaluate(priced, present, distances), evaluate(priced, best, distances)

    return OfferTrial(*as_it_is_and_improved(day), *as_it_is_and_improved(offered))
