"""Timing a route that segments cannot: one with a choice of windows, or with a wait that may count as a rest.

A run follows the route from one start time, and serves each stop as soon as a window allows. Starting later changes
nothing but the waits, until some stop misses its window or some wait becomes too short for a rest. So one run for each
such stretch of start times finds the shortest duration.
"""

from typing import NamedTuple

from engine.kernels.arrays import HARD, NO_LIMIT, Data, Record
from engine.kernels.jit import kernel, spliced
from engine.kernels.readiness import trip_ready
from engine.kernels.time_windows import common_window, customer_segment, end_segment, loading_segment, shared_stop
from engine.problem import Array

REST_TOLERANCE = 1e-5  # No rest is owed for arriving just as it falls due, and a wait this much short is still a rest.
_JUST_AFTER = 1e-6


class Timing(NamedTuple):
    duration: float
    warp: float
    waited: float
    slack: float  # How much later it could start, with the same windows and rests.
    last_slack: float  # How much later it could start before it misses a time that has no alternative.


@kernel
def time_by_runs(data: Data, vehicle: Record, visits: Array) -> tuple[float, float]:
    """The least duration of a run that is on time, and no warp; or, if the earliest run is late, its own."""
    start, least = max(vehicle.opens, trip_ready(data, vehicle, visits, 0)), HARD
    while True:
        run = _run(data, vehicle, visits, start)
        if run.warp > 0 and least < HARD:
            return least, 0.0
        least = min(least, run.duration - min(run.waited, run.slack))
        if run.warp > 0 or min(run.waited, run.last_slack) <= run.slack:
            return least, run.warp
        start += run.slack + _JUST_AFTER * (1 + 1e-6 * abs(start))


@spliced
def _run(data: Data, vehicle: Record, visits: Array, start: float) -> Timing:
    now, warp, waited, driven, slack, last_slack = start, 0.0, 0.0, 0.0, NO_LIMIT, NO_LIMIT
    rest_due, least_rest = vehicle.rest_after * (1 + REST_TOLERANCE), vehicle.rest * (1 - REST_TOLERANCE)
    first, last = 0, len(visits) - 1
    while first <= last:
        node, end, has_choice = visits[first].node, first + 1, False
        if 0 < first < last + vehicle.returns:
            travel = float(data.duration[visits[first - 1].node, node])
            now, driven = now + travel, driven + travel
            if driven > rest_due:
                rests = 1 + int((driven - rest_due) / vehicle.rest_after)
                now, driven = now + rests * vehicle.rest, driven - rests * vehicle.rest_after
        if first == last:
            stop = end_segment(vehicle)
        elif node < data.rules.depots:
            stop = loading_segment(vehicle, trip_ready(data, vehicle, visits, first))
        else:
            stop = customer_segment(data, vehicle, node, data.nodes[node].service * visits[first].share)
            has_choice = data.nodes[node].several_windows
            while visits[end].joins:
                mate = visits[end].node
                stop = shared_stop(
                    stop, customer_segment(data, vehicle, mate, data.nodes[mate].service * visits[end].share)
                )
                has_choice |= data.nodes[mate].several_windows
                end += 1
        opens, closes = stop.earliest, stop.latest
        if has_choice:
            opens, closes = common_window(data.windows[vehicle.window_set], visits[first:end], now)
        wait, late = max(opens - now, 0.0), max(now - closes, 0.0)
        if wait >= least_rest > 0:
            driven, slack = 0.0, min(slack, waited + wait - least_rest)
        now, waited, warp = now + wait - late, waited + wait, warp + late
        slack, last_slack = min(slack, waited + closes - now), min(last_slack, waited + stop.latest - now)
        now, first = now + stop.duration, end
    return Timing(now + warp - start, warp, waited, slack, last_slack)
