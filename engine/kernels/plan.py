"""The elementary changes to a worker's plan. Each notes the routes that it touches, so a step can be rolled back."""

from engine.kernels.arrays import HEAD, QUEUED, Data, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.routes import refresh


@inlined
def touch(work: Work, slot: int) -> None:
    if not work.routes[slot].touched:
        work.routes[slot].touched = True
        work.touched[work.state.touched_count] = slot
        work.state.touched_count += 1


@inlined
def enqueue(work: Work, node: int) -> None:
    work.route_of[node] = QUEUED
    work.queue[work.state.queue_count] = node
    work.state.queue_count += 1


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
    route, visits = work.routes[row], work.visits[row]
    carried = node
    for later in range(position, route.size + 1):
        carried, visits[later].node = visits[later].node, carried
    route.size += 1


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

    Customers that are no longer its own go, and so do those that its type may not serve, which are queued.
    Empty trips and reloads past the limit go. Depot visits become its own depot. An empty route frees its vehicle.
    """
    route, visits = work.routes[slot], work.visits[slot]
    vehicle = data.types[route.type]
    touch(work, slot)
    visits[0].node = vehicle.depot
    size, trips = 1, 1
    for position in range(1, route.size - 1):
        node = visits[position].node
        if node < data.rules.depots:
            if visits[size - 1].node != vehicle.depot and trips < vehicle.max_trips:
                visits[size].node = vehicle.depot
                size, trips = size + 1, trips + 1
        elif work.route_of[node] == slot:
            if data.rules.restricted and not data.allowed[node, route.type]:
                enqueue(work, node)
            else:
                visits[size].node = node
                size += 1
    if size == 1:
        work.idle[route.type] += 1
        route.size = 0
        route.cost = route.overload = route.excess = 0.0
        return
    route.size = size + (visits[size - 1].node != vehicle.depot)
    visits[route.size - 1].node = vehicle.depot
    refresh(data, work, slot)
