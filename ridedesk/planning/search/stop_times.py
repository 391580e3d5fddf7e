"""How long each of the engine's nodes takes to unload, and when each truck may begin to."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import reduce

import numpy as np

from engine.problem import Array, Split
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.load import capacity_of, greatest
from ridedesk.model.records import VehicleType, stop_key
from ridedesk.model.time_window import TimeWindow, Windows, common_windows
from ridedesk.planning.evaluation.calls import StopBuilder
from ridedesk.planning.search.consignments import Consignment


def service_s(day: Day, consignments: Sequence[Consignment], allowed: Array) -> list[float]:
    """Each consignment's time to unload. `allowed` is [consignment, type].

    At a stop the engine takes the longest of its nodes' times, but the parts of one order add up, and so does the time
    that goes by the load. So a consignment is also given the time of the others that it could meet there.
    """
    by_load = [sum(map(day.handling_s, each.deliveries)) for each in consignments]
    own = [day.unloading_s(each.deliveries) - extra for each, extra in zip(consignments, by_load, strict=True)]
    parts: dict[int, list[tuple[int, Delivery]]] = defaultdict(list)
    sites: dict[Hashable, list[int]] = defaultdict(list)
    for index, consignment in enumerate(consignments):
        sites[stop_key(consignment.orders[0])].append(index)
        for each in consignment.deliveries:
            if not each.is_whole:
                parts[each.order.uid].append((index, each))
    for same in parts.values():
        for index, part in (each for each in same if not consignments[each[0]].settled):
            beside = (
                other.share
                for at, other in same
                if (consignments[at].settled or set(other.products).isdisjoint(part.products))
                and (allowed[at] & allowed[index]).any()
            )
            own[index] = max(own[index], day.service_s(part.order) * min(1.0, part.share + sum(beside)))
    together = list(by_load)
    for site in (site for site in sites.values() if len(site) > 1 and any(by_load[at] for at in site)):
        most_s = _truckload_s(day, [(consignments[at], by_load[at]) for at in site if by_load[at]])
        for index in (index for index in site if not consignments[index].settled):
            met = (allowed[site] & allowed[index]).any(axis=1)
            all_s = float(np.dot(met, [by_load[at] for at in site]))
            is_whole = consignments[index].split != Split.FREELY
            together[index] = max(by_load[index], min(all_s, most_s) if is_whole else all_s)
    return [usual + extra for usual, extra in zip(own, together, strict=True)]


def _truckload_s(day: Day, timed: Sequence[tuple[Consignment, float]]) -> float:
    """The most time that the largest truck, full of these goods, could take by its load."""
    most_s = math.inf
    for measure, room in enumerate(greatest([capacity_of(kind) for kind in day.fleet])):
        if all(each.load[measure] for each, _ in timed):
            most_s = min(most_s, room * max(seconds / each.load[measure] for each, seconds in timed))
    return most_s


def windows_of(
    consignment: Consignment, maker: StopBuilder, kind: VehicleType, unloading_s: float, *, packed: bool
) -> Windows:
    """When a truck may begin to unload it. A settled stop keeps no more of the margin than it has now."""
    orders = consignment.orders
    if consignment.split != Split.NEVER and maker.closures.at(orders[0]):  # No part is more than a truckload.
        unloading_s /= max(1.0, consignment.fill(kind))
    windows = reduce(common_windows, (maker.planned_windows(o, unloading_s, consignment.settled_s) for o in orders))
    if (
        packed
        and len(windows) > 1
        and not maker.closures.bans
        and all(o.from_2_s is None is o.until_2_s for o in orders)
    ):
        # The paper knows one window, so of one over midnight it gets the end that shares more with the shift.
        shift = TimeWindow(maker.shift.opens_s, maker.shift.closes_s)
        return (max(windows, key=lambda window: (both := window.overlap(shift)).until_s - both.from_s),)
    return windows
