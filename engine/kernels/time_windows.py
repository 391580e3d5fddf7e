"""Time windows, as segments that join in constant time (Vidal, Crainic, Gendreau and Prins, 2013).

No other kernel reads a customer's window or a depot's hours.
"""

from typing import NamedTuple

from engine.kernels.arrays import NO_LIMIT, Data, Record
from engine.kernels.jit import inlined, kernel
from engine.problem import Array


class Segment(NamedTuple):
    """The times of a stretch of route.

    Its least duration and lateness (`warp`) hold for any start from `earliest` to `latest`.
    """

    duration: float
    warp: float
    earliest: float
    latest: float


@inlined
def join(first: Segment, travel: float, second: Segment) -> Segment:
    """The segment for one stretch, a drive, and then another."""
    elapsed = first.duration - first.warp + travel
    wait = max(second.earliest - elapsed - first.latest, 0.0)
    warp = max(first.earliest + elapsed - second.latest, 0.0)
    return Segment(
        first.duration + travel + wait + second.duration,
        first.warp + warp + second.warp,
        max(second.earliest - elapsed, first.earliest) - wait,
        min(second.latest - elapsed, first.latest) + warp,
    )


@inlined
def customer_segment(data: Data, vehicle: Record, node: int, service: float) -> Segment:
    """The service, within the span of the customer's windows for this vehicle."""
    window_set = vehicle.window_set
    return Segment(service, 0.0, data.windows[window_set, node, 0, 0], data.windows[window_set, node, 0, 1])


@kernel
def common_window(windows: Array, visits: Array, time: float) -> tuple[float, float]:
    """The first stretch that is in a window of each visit, and is not over by this time; or else the last.

    `windows` is one window set. Where the visits have no time in common, the stretch ends before it begins.
    """
    found, opens = (NO_LIMIT, -NO_LIMIT), -NO_LIMIT
    while True:
        began, closes, reopens = opens, NO_LIMIT, NO_LIMIT
        for visit in visits:
            index = 1
            while index < windows.shape[1] and windows[visit.node, index, 1] < began:
                index += 1
            if index == windows.shape[1] or windows[visit.node, index, 0] > windows[visit.node, index, 1]:
                return found
            opens = max(opens, windows[visit.node, index, 0])
            if windows[visit.node, index, 1] < closes:
                closes = windows[visit.node, index, 1]
                reopens = windows[visit.node, index + 1, 0] if index + 1 < windows.shape[1] else NO_LIMIT
        if opens <= closes:
            found = (opens, closes)
            if closes >= time or reopens >= NO_LIMIT:
                return found
            opens = reopens


@inlined
def windows_overlap(first: Segment, second: Segment) -> bool:
    return max(first.earliest, second.earliest) <= min(first.latest, second.latest)


@inlined
def shared_stop(first: Segment, second: Segment) -> Segment:
    """One stop for two nodes: the longer service, within both windows."""
    earliest, latest = max(first.earliest, second.earliest), min(first.latest, second.latest)
    return Segment(max(first.duration, second.duration), 0.0, earliest, latest)


@inlined
def loading_segment(vehicle: Record, ready: float) -> Segment:
    return Segment(vehicle.loading, 0.0, max(vehicle.opens, ready), vehicle.closes - vehicle.loading)


@inlined
def end_segment(vehicle: Record) -> Segment:
    return Segment(0.0, 0.0, vehicle.opens, vehicle.ends)


@inlined
def read_segment(stored: Record) -> Segment:
    return Segment(stored.duration, stored.warp, stored.earliest, stored.latest)


@inlined
def write_segment(stored: Record, segment: Segment) -> None:
    stored.duration, stored.warp, stored.earliest, stored.latest = segment
