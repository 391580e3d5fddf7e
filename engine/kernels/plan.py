"""The elementary changes to a worker's plan. Each notes the routes that it touches, so a step can be rolled back."""

from engine.kernels.arrays import HEAD, QUEUED, SHARE_ROUNDING, Data, Record, Work
from engine.kernels.jit import any_int, inlined, kernel
from engine.kernels.routes import refresh
from engine.kernels.stock import redraw
from engine.problem import Array


@inlined
def touch(work: Work, slot: int) -> None:
    if not work.routes[slot].touched:
        work.routes[slot].touched = True
        work.touched[work.state.touched_count] = slot
        work.state.touched_count += 1


@inlined
def enqueue(work: Work, node: int, share: float) -> None:
    work.route_of[node] = QUEUED
    work.owed[node].share = share
    work.queue[work.state.queue_count] = node
    work.state.queue_count += 1


@inlined
def take_out(work: Work, visit: Record) -> None:
    """Give a customer's visit back to the queue. It stays in its row until `repair_route`."""
    owed = work.owed[visit.node]
    if work.route_of[visit.node] != QUEUED:
        enqueue(work, visit.node, visit.share)
    else:
        owed.share = _rounded(owed.share + visit.share)
    owed.date, visit.share = visit.date, 0.0


@inlined
def _rounded(share: float) -> float:
    return share if share < 1 - SHARE_ROUNDING else 1.0


@inlined
def position_of(work: Work, slot: int, node: int) -> int:
    position = 1
    while work.visits[slot, position].node != node:
        position += 1
    return position


@inlined
def copy_route(work: Work, source: int, target: int) -> None:
    work.routes[target] = work.routes[source]
    for position in range(work.routes[source].size):
        work.visits[target, position] = work.visits[source, position]


@inlined
def copy_heads(work: Work, source: int, target: int) -> None:
    work.routes[target].tails_stale = True
    for position in range(work.routes[source].size):
        work.segments[target, position, HEAD] = work.segments[source, position, HEAD]


@inlined
def insert_visit(work: Work, row: int, position: int, node: int) -> None:
    """Insert a depot, or the whole of a customer."""
    route, visits = work.routes[row], work.visits[row]
    for later in range(route.size, position, -1):
        visits[later] = visits[later - 1]
    visits[position].node, visits[position].share = node, 1.0
    route.size += 1


@inlined
def can_open(work: Work, kind: int) -> bool:
    """Whether there is an idle vehicle, and a slot for it. The last slot is the last to be taken."""
    return bool(work.idle[kind] > 0 and not work.routes[work.state.first_accepted_row - 1].size)


@inlined
def open_route(data: Data, work: Work, kind: int) -> int:
    """Take an idle vehicle, and give it a slot with only its two ends."""
    slot = 0
    while work.routes[slot].size:
        slot += 1
    work.state.used_slots = max(work.state.used_slots, slot + 1)
    touch(work, slot)
    work.idle[kind] -= 1
    work.routes[slot].type, work.routes[slot].size = kind, 2
    work.visits[slot, 0].node = work.visits[slot, 1].node = data.types[kind].depot
    return slot


@inlined
def set_type(work: Work, slot: int, kind: int) -> None:
    work.idle[work.routes[slot].type] += 1
    work.idle[kind] -= 1
    work.routes[slot].type = kind


@inlined
def may_serve(data: Data, work: Work, slot: int, kind: int) -> bool:
    """Whether the type may serve every customer of the route."""
    if data.rules.restricted:
        for position in range(1, work.routes[slot].size - 1):
            if not data.allowed[work.visits[slot, position].node, kind]:
                return False
    return True


@kernel
def repair_route(data: Data, work: Work, slot: int) -> None:
    """Make a rearranged route whole again, and measure it.

    Visits that were taken out go. Those that its type may not serve, and parts from another date, are queued.
    Two parts of a node on one trip become one.
    Empty trips and reloads past the limit go. Depot visits become its own depot. An empty route frees its vehicle.
    """
    route, visits = work.routes[slot], work.visits[slot]
    vehicle = data.types[route.type]
    touch(work, slot)
    visits[0].node = vehicle.depot
    size, trips = any_int(1), 1
    for position in range(1, route.size - 1):
        visit = visits[position]
        if visit.node < data.rules.depots:
            if visits[size - 1].node != vehicle.depot and trips < vehicle.max_trips:
                visits[size].node = vehicle.depot
                size, trips = size + 1, trips + 1
        elif visit.share > 0:
            is_part = visit.share < 1
            barred = data.rules.restricted and not data.allowed[visit.node, route.type]
            if barred or (is_part and visit.date != vehicle.date):
                take_out(work, visit)
            elif not (is_part and _joins_earlier_part(visits, size, visit)):
                visits[size] = visit
                size += 1
    if size == 1:
        work.idle[route.type] += 1
        route.size = route.parts = 0
        route.cost = route.penalty = route.overload = route.excess = 0.0
    else:
        route.size = size + (visits[size - 1].node != vehicle.depot)
        visits[route.size - 1].node = vehicle.depot
        refresh(data, work, slot)
    if data.rules.stocked:
        redraw(data, work, slot)


@inlined
def _joins_earlier_part(visits: Array, size: int, part: Record) -> bool:
    """Add a part to its node's visit in the last trip of the first `size` visits, if there is one."""
    position = size - 1
    while visits[position].node != part.node:
        if visits[position].node == visits[0].node:
            return False
        position -= 1
    visits[position].share = _rounded(visits[position].share + part.share)
    return True
