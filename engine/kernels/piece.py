"""The piece that is being inserted (see PIECE), and what it adds at one place."""

from typing import NamedTuple

from engine.kernels.arrays import ANY_DATE, HARD, QUEUED, TAIL, Data, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.loads import add_loads, collected_from, delivered_to, load_of, share_of, write_exchange, write_load
from engine.kernels.penalties import penalised_cost, penalised_travel_cost
from engine.kernels.plan import copy_route, insert_visit
from engine.kernels.readiness import head_before
from engine.kernels.routes import refresh, same_site, time_backwards
from engine.kernels.stock import has_piece_in_stock
from engine.kernels.tariff import Totals
from engine.kernels.time_windows import customer_segment, join, read_segment

NOWHERE, NEW_ROUTE = -1, -2  # In place of an insertion's slot.


class Insertion(NamedTuple):
    """A place for the piece: before `position` of a route, on a vehicle of `type`, perhaps as a trip of its own.

    `delta` is what it adds to the plan's penalised cost.
    """

    delta: float
    slot: int
    position: int
    type: int
    own_trip: bool


class Addition(NamedTuple):
    """What the piece changes at a place, apart from times and loads."""

    detour: float
    fees: float  # The route's, with the piece.
    holding: float  # The same.
    overrun: float  # The same.
    exact: bool  # If not, the place's delta is only a lower bound.


@inlined
def take_piece(data: Data, work: Work, index: int, with_bundle: bool) -> None:
    """Make the piece all that this node of the queue is owed, perhaps with those of its bundle that follow it."""
    piece, node = work.piece, work.queue[index]
    owed = work.owed[node]
    piece.node, piece.first, piece.end, piece.count = node, index, index + 1, 1
    piece.date = owed.date if owed.share < 1 else ANY_DATE
    set_share(data, work, owed.share)
    if data.nodes[node].shares_site:
        _meet_site(data, work, with_bundle and owed.share == 1)


@inlined
def set_share(data: Data, work: Work, share: float) -> None:
    """Make the piece this share of its one node."""
    piece = work.piece
    customer = data.nodes[piece.node]
    write_load(piece, share_of(load_of(customer), share))
    piece.share, piece.service, piece.by_trip = share, customer.service * share, data.rules.by_trip or share < 1
    piece.least_penalty = customer.split_penalty * share if share < 1 else 0.0
    piece.penalty = piece.least_penalty + customer.stop_penalty
    if data.rules.collects:
        write_exchange(piece, share_of(delivered_to(customer), share), share_of(collected_from(customer), share))
        piece.collects = customer.collects


@kernel
def _meet_site(data: Data, work: Work, with_bundle: bool) -> None:
    """Add the bundle to the piece, and note whether the piece must be a stop of its own."""
    piece = work.piece
    for node in work.queue[piece.first + 1 : work.state.queue_count if with_bundle else 0]:
        mate = data.nodes[node]
        if mate.bundle != data.nodes[piece.node].bundle or work.route_of[node] != QUEUED or work.owed[node].share < 1:
            break
        write_load(piece, add_loads(load_of(piece), load_of(mate)))
        delivered = add_loads(delivered_to(piece), delivered_to(mate))
        write_exchange(piece, delivered, add_loads(collected_from(piece), collected_from(mate)))
        piece.service = max(piece.service, mate.service)
        piece.collects += mate.collects
        piece.end, piece.count = piece.end + 1, piece.count + 1
    other = data.nodes[piece.node].next_at_site
    while other != piece.node and work.route_of[other] < 0:
        other = data.nodes[other].next_at_site
    if other == piece.node:
        piece.least_penalty = piece.penalty


@inlined
def may_carry(data: Data, work: Work, kind: int) -> bool:
    """Whether the type may serve every node of the piece, and its store has the goods."""
    if data.rules.restricted:
        for index in range(work.piece.first, work.piece.end):
            if not data.allowed[work.queue[index], kind]:
                return False
    return has_piece_in_stock(data, work, kind)


@inlined
def insert_piece(data: Data, work: Work, row: int, place: Insertion) -> None:
    if place.own_trip:
        insert_visit(work, row, place.position, work.visits[row, 0].node)
    for offset in range(work.piece.count):
        insert_visit(work, row, place.position + offset, work.queue[work.piece.first + offset])
    visit = work.visits[row, place.position]
    visit.share, visit.date = work.piece.share, data.types[place.type].date


@inlined
def price_place(data: Data, work: Work, place: Insertion, added: Addition, limit: float) -> float:
    """What one place adds to the penalised cost. At or above the limit, it may be only a lower bound."""
    slot, position, piece = place.slot, place.position, work.piece
    route, vehicle, node = work.routes[slot], data.types[place.type], piece.node
    duration, warp, exact, bounded = 0.0, 0.0, added.exact, True
    if data.rules.timed:
        before, after = work.visits[slot, position - 1].node, work.visits[slot, position].node
        goes_on = vehicle.returns or position < route.size - 1
        there = float(data.duration_to[node, before])
        onward = float(data.duration[node, after]) if goes_on else 0.0
        if not data.rules.windowed:
            skipped = float(data.duration[before, after]) if goes_on else 0.0
            duration = route.duration + there + piece.service + onward - skipped
        elif same_site(data, node, before) or same_site(data, node, after):
            bounded = False
        elif work.visits[slot, position].joins:
            return HARD  # Nothing is put inside another site's stop.
        elif route.rests_waiting:
            bounded = False
        else:
            if route.tails_stale:
                time_backwards(data, work, slot)
            head, tail = head_before(data, work, slot, position - 1, node), work.segments[slot, position, TAIL]
            arrived = join(head, there, customer_segment(data, vehicle, node, piece.service))
            duration, warp, _, _ = join(arrived, onward, read_segment(tail))
            exact &= route.driving + there + onward <= vehicle.rest_after
            exact &= not (route.several_windows or data.nodes[node].several_windows)
    if bounded:
        distance, extra = route.distance + added.detour, added.holding + route.penalty + piece.penalty
        totals = Totals(
            distance, duration, warp, route.stops + 1.0, float(route.trips), added.fees, extra, added.overrun
        )
        delta = place.delta + penalised_travel_cost(data.rules, work.state, vehicle, totals)
        if exact or delta >= limit:
            return delta
    return price_on_copy(data, work, place)


@kernel
def price_on_copy(data: Data, work: Work, place: Insertion) -> float:
    """Make the insertion in the scratch row, for what segments cannot price. A new route must break no limit."""
    scratch = work.state.scratch_row
    route, before = work.routes[scratch], 0.0
    if place.slot == NEW_ROUTE:
        route.size = 2
        work.visits[scratch, 0].node = work.visits[scratch, 1].node = data.types[place.type].depot
    else:
        copy_route(work, place.slot, scratch)
        before = penalised_cost(work.state, route)
    route.type = place.type
    insert_piece(data, work, scratch, place)
    refresh(data, work, scratch)
    if place.slot == NEW_ROUTE and route.overload + route.excess > 0:
        return HARD
    return penalised_cost(work.state, route) - before
