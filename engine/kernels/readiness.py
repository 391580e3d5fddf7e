"""When a trip's goods are ready, which is the earliest that it may start loading."""

from engine.kernels.arrays import HEAD, NO_LIMIT, Data, Record, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.time_windows import Segment, customer_segment, join, read_segment, shared_stop
from engine.problem import Array


@inlined
def trip_ready(data: Data, vehicle: Record, visits: Array, depot_position: int) -> float:
    """When all is ready for the trip that loads at this position."""
    ready = -NO_LIMIT
    if data.rules.readies:
        position = depot_position + 1
        while visits[position].node >= data.rules.depots:
            ready, position = max(ready, data.ready[vehicle.ready_set, visits[position].node]), position + 1
    return ready


@inlined
def head_before(data: Data, work: Work, slot: int, position: int, node: int) -> Segment:
    """The route's segment up to this position, were the node's goods aboard that trip too."""
    if data.rules.readies:
        return _delayed_head(data, work, slot, position, node)
    return read_segment(work.segments[slot, position, HEAD])


@kernel
def _delayed_head(data: Data, work: Work, slot: int, last: int, node: int) -> Segment:
    """Follow the trip again if the node holds it back. Like a tail, that leaves out the rests on the way."""
    visits, vehicle, first = work.visits[slot], data.types[work.routes[slot].type], last
    while visits[first].node >= data.rules.depots:
        first -= 1
    head = read_segment(work.segments[slot, first, HEAD])
    leaves = data.ready[vehicle.ready_set, node] + vehicle.loading
    if leaves <= head.earliest + head.duration - head.warp:
        return read_segment(work.segments[slot, last, HEAD])
    head = before = stop = join(head, 0.0, Segment(0.0, 0.0, leaves, NO_LIMIT))
    travel = 0.0
    for position in range(first + 1, last + 1):
        visit = visits[position]
        own = customer_segment(data, vehicle, visit.node, data.nodes[visit.node].service * visit.share)
        if visit.joins:
            stop = shared_stop(stop, own)
        else:
            before, stop, travel = head, own, float(data.duration[visits[position - 1].node, visit.node])
        head = join(before, travel, stop)
    return head
