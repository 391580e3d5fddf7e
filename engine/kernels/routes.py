"""Working out a route's totals from its visits."""

from engine.kernels.arrays import HEAD, TAIL, Data, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.loads import NO_LOAD, add_loads, larger_load, load_of, overload, write_load
from engine.kernels.penalties import excess
from engine.kernels.tariff import charge, cost_before_minimum, totals_of
from engine.kernels.time_windows import (
    customer_segment,
    end_segment,
    join,
    loading_segment,
    shared_stop,
    windows_overlap,
    write_segment,
)

_REST_TOLERANCE = 1e-5  # No rest is owed for arriving just as it falls due.


@inlined
def measure(data: Data, work: Work, row: int) -> None:
    """Bring a route's record up to date. It must have at least one customer, and no empty trip."""
    route = work.routes[row]
    vehicle = data.types[route.type]
    _sum_legs_and_loads(data, work, row)
    if data.rules.windowed:
        _time_forwards(data, work, row)
    elif data.rules.timed:
        _sum_times(data, work, row)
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
def _sum_legs_and_loads(data: Data, work: Work, row: int) -> None:
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    route.overload = distance = 0.0
    load = fullest = NO_LOAD
    trips, last = 0, route.size - 1
    for position in range(last):
        visit, node = visits[position], visits[position + 1].node
        visit.leg = data.distance[visit.node, node]
        distance += visit.leg
        if node >= data.rules.depots:
            load = add_loads(load, load_of(data.nodes[node]))
        else:
            route.overload += overload(vehicle, load)
            fullest, load = larger_load(fullest, load), NO_LOAD
            trips += 1
    write_load(route, fullest)
    if not vehicle.returns:
        distance -= visits[last - 1].leg
        visits[last - 1].leg = 0.0
    route.distance, route.trips, route.stops = distance, trips, last - trips


@inlined
def _sum_times(data: Data, work: Work, row: int) -> None:
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    duration = route.trips * vehicle.loading
    for position in range(1, route.size - 1 + vehicle.returns):
        node = visits[position].node
        duration += data.duration[visits[position - 1].node, node] + data.nodes[node].service
    route.duration = duration


@inlined
def _time_forwards(data: Data, work: Work, row: int) -> None:
    """Follow the route with its windows, rests and shared stops, and store each visit's head."""
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    head = before = stop = loading_segment(vehicle)
    write_segment(work.segments[row, 0, HEAD], head)
    driving = travel = 0.0
    rest_due = vehicle.rest_after * (1 + _REST_TOLERANCE)
    route.shared, route.tails_stale = False, True
    for position in range(1, route.size):
        previous, node = visits[position - 1].node, visits[position].node
        if node >= data.rules.depots:
            own = customer_segment(data, vehicle, node)
        else:
            own = loading_segment(vehicle) if position < route.size - 1 else end_segment(vehicle)
        if same_site(data, node, previous) and windows_overlap(stop, own):
            stop = shared_stop(stop, own)
            route.shared = True
            route.stops -= 1
        else:
            before, stop = head, own
            travel = float(data.duration[previous, node]) if position < route.size - 1 + vehicle.returns else 0.0
            driving += travel
            if driving > rest_due:
                rests = 1 + int((driving - rest_due) / vehicle.rest_after)
                travel += rests * vehicle.rest
                rest_due += rests * vehicle.rest_after
        head = join(before, travel, stop)
        write_segment(work.segments[row, position, HEAD], head)
    route.duration, route.warp, route.driving = head.duration, head.warp, driving


@inlined
def time_backwards(data: Data, work: Work, row: int) -> None:
    """Store each visit's tail. Tails leave out rests, so what they predict is a lower bound where one falls due."""
    route, visits = work.routes[row], work.visits[row]
    vehicle = data.types[route.type]
    tail = end_segment(vehicle)
    write_segment(work.segments[row, route.size - 1, TAIL], tail)
    for position in range(route.size - 2, 0, -1):
        node, following = visits[position].node, visits[position + 1].node
        own = customer_segment(data, vehicle, node) if node >= data.rules.depots else loading_segment(vehicle)
        travel = float(data.duration[node, following]) if position < route.size - 2 + vehicle.returns else 0.0
        tail = join(own, travel, tail)
        write_segment(work.segments[row, position, TAIL], tail)
    route.tails_stale = False
