"""What is left of a truck's day, as the engine's vehicle type, once some of its trips have left."""

import math
from dataclasses import replace

from engine.problem import VehicleType
from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.plan import Route
from ridedesk.model.tariff import ChargeKind
from ridedesk.planning.evaluation.driver import RestRule
from ridedesk.planning.evaluation.route import evaluate_route


def after_trips(whole_day: VehicleType, day: Day, left: Route, distances: Distances) -> VehicleType:
    """The type with its limits less what the trips that have `left` use, and its charges less what they cover.

    The engine knows only fresh drivers, so one who has to rest at all is taken to rest at the depot.
    """
    done = evaluate_route(day, left, distances)
    back_s, rule = done.trips[-1].end_s, RestRule.of(done.kind)
    opens_s = max(whole_day.opens, back_s + (rule.rest_s if rule.after_s < math.inf else 0.0))
    unused_minimum = sum(charge.amount for charge in done.charges if charge.line == ChargeKind.MINIMUM)
    return replace(
        whole_day,
        opens=opens_s,
        ends=min(whole_day.ends, done.trips[0].loading_s + whole_day.max_duration),
        max_distance=whole_day.max_distance - done.km,
        max_stops=whole_day.max_stops - sum(len(trip.stops) for trip in done.trips),
        max_trips=whole_day.max_trips - len(done.trips),
        fixed_cost=whole_day.duration_cost * (opens_s - back_s)
        - unused_minimum * (1 + day.tariff(done.kind).surcharge),
        minimum_charge=0.0,
    )
