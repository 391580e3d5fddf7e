"""Working out a route's totals from its visits."""

from engine.kernels.arrays import HEAD, NO_LIMIT, TAIL, Data, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.loads import (
    NO_LOAD,
    add_loads,
    collected_from,
    delivered_to,
    larger_load,
    load_of,
    overload,
    share_of,
    write_load,
)
from engine.kernels.penalties import excess
from engine.kernels.readiness import trip_ready
from engine.kernels.runs import REST_TOLERANCE, time_by_runs
from engine.kernels.tariff import charge, cost_before_minimum, route_fees, totals_of
from engine.kernels.time_windows import (
    common_window,
    customer_segment,
    end_segment,
    join,
    loading_segment,
    shared_stop,
    windows_overlap,
    write_segment,
)

_TIME_ROUNDING = 1e-6


@inlined
def measure(data: Data, work: Work, row: int) -> None:
    """Bring a route's record up to date. It must have at least one customer, and no empty trip."""
    route = work.routes[row]
    vehicle = data.types[route.type]
    has_parts = _sum_legs_and_loads(data, work, row)
    if data.rules.windowed:
        _time_forwards(data, work, row)
    elif data.rules.timed:
        _sum_times(data, work, row)
    if has_parts or data.rules.by_trip:
        _measure_trips(data, work, row)
    totals = totals_of(route)
    route.cost_before_minimum = cost_before_minimum(data.rules, vehicle, totals)
    route.cost = charge(data.rules, vehicle, totals)
    route.excess = excess(data.rules, vehicle, totals)


@kernel
def refresh(data: Data, work: Work, row: int) -> None:
    """`measure`, for the callers that are too rare to be worth a copy of it each."""
    measure(data, work, row)


@inlined
def same_site(data: Data, node: int, other: int) -> bool:
    return bool(data.nodes[node].shares_site and data.nodes[node].site == data.nodes[other].site)


@inlined
def part_bit(node: int) -> int:
    """A bit that stands for the node, and for many others, in ROUTE's `parts`."""
    return 1 << (int(node) & 63)


@inlined
def _sum_legs_and_loads(data: Data, work: Work, row: int) -> bool:
    """Returns whether the route has a part of some node."""
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    route.overload = route.penalty = distance = 0.0
    route.parts, least_share = 0, 1.0
    load = fullest = NO_LOAD
    trips, last = 0, route.size - 1
    for position in range(last):
        visit, node = visits[position], visits[position + 1].node
        visit.leg = data.distance[visit.node, node]
        distance += visit.leg
        if node >= data.rules.depots:
            share = visits[position + 1].share
            load, least_share = add_loads(load, share_of(load_of(data.nodes[node]), share)), min(least_share, share)
        else:
            route.overload += overload(vehicle, load)
            fullest, load = larger_load(fullest, load), NO_LOAD
            trips += 1
    write_load(route, fullest)
    if not vehicle.returns:
        distance -= visits[last - 1].leg
        visits[last - 1].leg = 0.0
    route.distance, route.trips, route.stops = distance, trips, last - trips
    return least_share < 1


@kernel
def _measure_trips(data: Data, work: Work, row: int) -> None:
    """Add what only some problems have: parts, collections and fees."""
    route, visits = work.routes[row], work.visits[row]
    kind = route.type
    vehicle = data.types[kind]
    if data.rules.splits:
        for position in range(1, route.size - 1):
            visit = visits[position]
            if visit.node >= data.rules.depots and visit.share < 1:
                route.parts |= part_bit(visit.node)
                route.penalty += visit.share * data.nodes[visit.node].split_penalty
    if data.rules.collects:
        _measure_peaks(data, work, row)
    if data.rules.priced:
        fees = route_fees(vehicle, data.prices[kind], data.bands[kind], visits[: route.size])
        route.fees, route.holding, route.overrun = fees


@inlined
def _measure_peaks(data: Data, work: Work, row: int) -> None:
    """Find each trip's greatest load. A later delivery is aboard all the way there, and adds to every earlier load."""
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    route.overload, route.peaks_stale = 0.0, True
    peak = collected = fullest = NO_LOAD
    collections = 0
    for position in range(1, route.size):
        visit = visits[position]
        if visit.node >= data.rules.depots:
            customer = data.nodes[visit.node]
            collected = add_loads(collected, share_of(collected_from(customer), visit.share))
            peak = larger_load(add_loads(peak, share_of(delivered_to(customer), visit.share)), collected)
            collections += customer.collects
        else:
            route.overload += overload(vehicle, peak) + collections * (
                position == route.size - 1 and not vehicle.returns
            )
            fullest, peak, collected, collections = larger_load(fullest, peak), NO_LOAD, NO_LOAD, 0
    write_load(route, fullest)


@kernel
def store_peaks(data: Data, work: Work, slot: int) -> None:
    """Fill the route's `Work.peaks`. Going backwards, each HEAD holds for a while what is still to be delivered."""
    route, visits, peaks = work.routes[slot], work.visits[slot], work.peaks[slot]
    aboard = peak = NO_LOAD
    for position in range(route.size - 2, -1, -1):
        visit = visits[position]
        write_load(peaks[position, HEAD], aboard)
        aboard = add_loads(aboard, share_of(delivered_to(data.nodes[visit.node]), visit.share))
        if visit.node < data.rules.depots:
            aboard = NO_LOAD
    collected = NO_LOAD
    for position in range(route.size - 1):
        visit = visits[position]
        if visit.node < data.rules.depots:
            collected = peak = NO_LOAD
        collected = add_loads(collected, share_of(collected_from(data.nodes[visit.node]), visit.share))
        aboard = add_loads(load_of(peaks[position, HEAD]), collected)
        peak = larger_load(peak, aboard)
        write_load(peaks[position, HEAD], peak)
        write_load(peaks[position, TAIL], aboard)
    for position in range(route.size - 3, -1, -1):
        if visits[position + 1].node >= data.rules.depots:
            later = load_of(peaks[position + 1, TAIL])
            write_load(peaks[position, TAIL], larger_load(load_of(peaks[position, TAIL]), later))
    route.peaks_stale = False


@inlined
def _sum_times(data: Data, work: Work, row: int) -> None:
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    duration = route.trips * vehicle.loading
    for position in range(1, route.size - 1 + vehicle.returns):
        node = visits[position].node
        duration += data.duration[visits[position - 1].node, node] + data.nodes[node].service * visits[position].share
    route.duration = duration


@inlined
def _time_forwards(data: Data, work: Work, row: int) -> None:
    """Follow the route with its windows, rests and shared stops, and store each visit's head.

    Segments know only the span of a node's windows, and no wait as a rest. Where that may matter, `runs` has the say.
    """
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    head = before = stop = loading_segment(vehicle, trip_ready(data, vehicle, visits, 0))
    write_segment(work.segments[row, 0, HEAD], head)
    driving = travel = 0.0
    rest_due = vehicle.rest_after * (1 + REST_TOLERANCE)
    route.rests_waiting, route.tails_stale = False, True
    several_windows, stop_began = False, 0
    for position in range(1, route.size):
        visit = visits[position]
        previous, node = visits[position - 1].node, visit.node
        if node >= data.rules.depots:
            own = customer_segment(data, vehicle, node, data.nodes[node].service * visit.share)
            several_windows |= data.nodes[node].several_windows
        elif position < route.size - 1:
            own = loading_segment(vehicle, trip_ready(data, vehicle, visits, position))
        else:
            own = end_segment(vehicle)
        joins = same_site(data, node, previous) and windows_overlap(stop, own)
        if joins and several_windows:
            opens, closes = common_window(
                data.windows[vehicle.window_set], visits[stop_began : position + 1], -NO_LIMIT
            )
            joins = opens <= closes
        visit.joins = joins
        if joins:
            stop = shared_stop(stop, own)
            route.stops -= 1
        else:
            before, stop, stop_began = head, own, position
            route.penalty += data.nodes[node].stop_penalty
            travel = float(data.duration[previous, node]) if position < route.size - 1 + vehicle.returns else 0.0
            driving += travel
            if driving > rest_due:
                rests = 1 + int((driving - rest_due) / vehicle.rest_after)
                travel += rests * vehicle.rest
                rest_due += rests * vehicle.rest_after
        head = join(before, travel, stop)
        write_segment(work.segments[row, position, HEAD], head)
    route.duration, route.warp, route.driving = head.duration, head.warp, driving
    route.several_windows = several_windows
    # A route that can start at only one time is late or must wait.
    if several_windows or (driving > vehicle.rest_after and head.latest - head.earliest < _TIME_ROUNDING):
        route.duration, route.warp = time_by_runs(data, vehicle, visits[: route.size])
        route.rests_waiting = min(route.duration - head.duration, route.warp - head.warp) < -_TIME_ROUNDING


@inlined
def time_backwards(data: Data, work: Work, row: int) -> None:
    """Store each visit's tail. Tails leave out rests, so what they predict is a lower bound where one falls due."""
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    tail = after = stop = end_segment(vehicle)
    travel = 0.0
    write_segment(work.segments[row, route.size - 1, TAIL], tail)
    for position in range(route.size - 2, 0, -1):
        node, following = visits[position].node, visits[position + 1].node
        if node >= data.rules.depots:
            own = customer_segment(data, vehicle, node, data.nodes[node].service * visits[position].share)
        else:
            own = loading_segment(vehicle, trip_ready(data, vehicle, visits, position))
        if visits[position + 1].joins:
            stop = shared_stop(own, stop)
        else:
            stop, after = own, tail
            travel = float(data.duration[node, following]) if position < route.size - 2 + vehicle.returns else 0.0
        tail = join(stop, travel, after)
        write_segment(work.segments[row, position, TAIL], tail)
    route.tails_stale = False
