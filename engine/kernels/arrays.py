"""The arrays that the kernels work on. Each field's shape and meaning is stated here, once."""

from typing import Any, NamedTuple

import numpy as np

from engine.problem import Array

Record = Any  # One element of a structured array: a view, so writing to a field writes to the array.

NO_LIMIT = 1e15
NO_WAY = 1e9  # Stands for an infinite distance, and is beyond every vehicle's range.
HARD = 1e30  # A penalty that no prize outweighs.

# `Work.route_of` for a customer that is on no route.
UNSERVED = -1
QUEUED = -2
ELSEWHERE = -3  # In a part of the plan that this worker does not hold.

HEAD, TAIL = 0, 1  # The last index of `Work.segments` and `Work.peaks`.
ANY_DATE = -1
SHARE_ROUNDING = 1e-10  # Shares that differ by less are equal.
STOCK_ROUNDING = 1e-6  # A store may be overdrawn by this much.


def _record(*fields: tuple[str, str]) -> np.dtype[np.void]:
    return np.dtype(list(fields), align=True)


# The measures of a load, each scaled so that a mean customer takes about 1. The kernels read them in `loads`.
MEASURES = ("weight", "volume", "units")
_LOAD = [(name, "f8") for name in MEASURES]
_EXCHANGED = [(f"{way}_{name}", "f8") for way in ("delivered", "collected") for name in MEASURES]

# In another order, since numba warns where one record's fields begin another's.
LOAD = _record(*_LOAD[::-1])

NODE = _record(
    *_LOAD,  # The room that it needs: the greater of what is delivered and what is collected.
    ("service", "f8"),  # How long a stop there takes.
    ("site", "i4"),  # Successive nodes of one site may be one stop.
    ("shares_site", "b1"),  # Whether its site has other nodes.
    ("several_windows", "b1"),  # Whether it has a choice of windows in some window set.
    ("collects", "b1"),  # Whether anything is collected, even in a measure that no vehicle limits.
    ("split", "i1"),  # A `Split`.
    ("stop_penalty", "f8"),  # For a stop there.
    ("prize", "f8"),  # What is lost if its group is unserved.
    ("depot_distance", "f8"),  # From the nearest depot, as a share of the greatest such distance.
    ("key", "u8"),  # Random bits, for hashing routes.
    ("next_in_group", "i8"),  # The next node of its group, round a ring.
    ("next_at_site", "i4"),  # The same, for its site.
    ("bundle", "i4"),  # Nodes of one bundle have the same site, times and prize, and some type can take them all.
    ("split_penalty", "f8"),  # For being split. Each part bears its share.
    ("step", "f8"),  # Of its shares, or 0.
    ("most_share", "f8"),  # Of a node that may be split, what the roomiest trip can carry. Otherwise 1.
    *_EXCHANGED,
)

# What is being inserted: a node, a part of one, or several of one bundle.
PIECE = _record(
    *_LOAD,  # As in NODE.
    *_EXCHANGED,
    ("service", "f8"),
    ("share", "f8"),  # Of each of its nodes.
    ("penalty", "f8"),  # For being a part, and for a stop of its own.
    ("least_penalty", "f8"),  # The same, but without the stop where it might join one.
    ("node", "i8"),  # The first of its nodes.
    ("first", "i8"),  # That node's index in `Work.queue`.
    ("end", "i8"),  # The index after its last node's.
    ("count", "i8"),  # Its nodes.
    ("collects", "i8"),  # How many of them collect.
    ("date", "i8"),  # That of the node's other parts, or ANY_DATE.
    ("by_trip", "i8"),  # Whether `trips` must price it.
)

# What a queued node still lacks.
OWED = _record(
    ("share", "f8"),
    ("date", "i8"),  # That of its other parts, if it has any.
)

# A place for a part of a node.
OFFER = _record(
    ("delta", "f8"),  # As in `Insertion`.
    ("share", "f8"),  # What fits there.
    ("cost", "f8"),  # The delta, without the penalty for splitting.
    ("rate", "f8"),  # What each share less would save.
    ("slot", "i8"),  # As in `Insertion`.
    ("position", "i8"),  # The same.
    ("type", "i8"),  # The same.
    ("own_trip", "b1"),  # The same.
    ("copies", "i8"),  # How many such trips there could be.
    ("left", "i8"),  # Of those, while a cover is being chosen.
    ("in_stock", "f8"),  # The share that its store could still fill, while a cover is being chosen.
)

# What a type charges for a node, in one band of load.
PRICE = _record(
    ("cost", "f8"),  # `Problem.node_cost`
    ("holding", "f8"),  # `Problem.holding_cost`
    ("trip_price", "f8"),  # `Problem.node_price`
    ("trip_rate", "f8"),  # `Problem.node_rate`
    ("rank", "f8"),  # `Problem.node_rank`
    ("weight", "f8"),  # Its demand in the first measure, unscaled.
    ("heaviest", "f8"),  # The heaviest trip on which it has a price.
)

# One of `VehicleType.bands`. A type that has none still has an entry for each band of load, for its `load_limit`.
BAND = _record(
    ("longest", "f8"),  # The longest trip that it holds.
    ("price", "f8"),
    ("rate", "f8"),
    ("least_later", "f8"),  # The least that a trip in a later band pays.
    ("heaviest", "f8"),  # The heaviest trip of this length that has a price.
    ("load_limit", "f8"),  # The heaviest trip that its band of load holds; NO_LIMIT for the last.
)

# A `VehicleType`. Two types are alike if a route has the same date and times on both.
TYPE = _record(
    *_LOAD,  # Its capacity on each trip.
    ("fixed_cost", "f8"),  # For using a vehicle at all. The kernels read the rates in `tariff`.
    ("distance_cost", "f8"),  # For each unit of distance.
    ("duration_cost", "f8"),  # For each unit of time.
    ("stop_cost", "f8"),  # For each stop.
    ("trip_cost", "f8"),  # For each trip.
    ("minimum_charge", "f8"),  # The least that a used vehicle costs.
    ("delay_cost", "f8"),  # For each stop: a trace that breaks ties towards the earlier date.
    ("max_duration", "f8"),  # Of a whole route.
    ("max_distance", "f8"),  # Of a whole route.
    ("max_stops", "f8"),  # Of a whole route.
    ("opens", "f8"),  # The earliest time to start loading.
    ("closes", "f8"),  # The latest time to leave the depot.
    ("ends", "f8"),  # The latest time for the route to be over.
    ("loading", "f8"),  # How long each trip loads.
    ("rest_after", "f8"),  # The driving time after which a rest is due.
    ("rest", "f8"),  # How long a rest takes.
    ("key", "u8"),  # Random bits, for hashing routes.
    ("depot", "i8"),  # The node where it starts and reloads.
    ("store", "i8"),  # Its depot on its date: its row of `Data.stock`.
    ("ready_set", "i8"),  # Its row of `Data.ready`.
    ("window_set", "i8"),  # Its row of `Data.windows`.
    ("max_trips", "i8"),  # In one route.
    ("returns", "i8"),  # Whether the last trip ends at the depot.
    ("next_alike", "i8"),  # The next alike type, round a ring.
    ("alike_count", "i8"),  # The types in that ring.
    ("stops_included", "i8"),  # In each trip, free of `stop_cost`.
    ("band_count", "i8"),  # The length of its row of `Data.bands`.
    ("date", "i8"),
    ("next_date", "i8"),  # The same vehicle on another date, round a ring.
)

# The problem's scales, and which rules it uses, so that it pays for no others.
RULES = _record(
    *_LOAD,  # A part that has no step takes room in multiples of these, which are round figures.
    ("split_penalty", "f8"),  # For a node that is split only if needed.
    ("prize_cost", "f8"),  # The cost of losing one unit of prize.
    ("tie_break", "f8"),  # A trace of cost for distance, which keeps flat-rate routes short.
    ("time_per_distance", "f8"),  # Puts excess distance on the same scale as lateness.
    ("time_per_stop", "f8"),  # The same, for excess stops.
    ("depots", "i4"),  # How many. The nodes from this number up are customers.
    ("timed", "i4"),  # Whether durations matter.
    ("windowed", "i4"),  # Whether times of day, rests or shared stops matter too.
    ("mixed", "i4"),  # Whether a route has a choice of alike types.
    ("restricted", "i4"),  # Whether some type may not serve some customer.
    ("reloads", "i4"),  # Whether some type may make several trips.
    ("collects", "i4"),  # Whether anything is collected.
    ("priced", "i4"),  # Whether some cost depends on the nodes, the length or the stops of a trip.
    ("by_trip", "i4"),  # Whether either of those two holds, so that routes are measured and priced trip by trip.
    ("prices_rise", "i4"),  # Whether a trip never gets cheaper by gaining length, load or nodes.
    ("splits", "i4"),  # Whether some node may be split.
    ("sites", "i4"),  # Whether some site has several nodes.
    ("stocked", "i4"),  # Whether some store could run out.
    ("readies", "i4"),  # Whether some goods are ready only after a vehicle could load them.
)

ROUTE = _record(
    *_LOAD,  # The most that any trip carries.
    ("distance", "f8"),  # Over all trips.
    ("duration", "f8"),  # From the first loading to the end, with waits and rests.
    ("driving", "f8"),  # The part of the duration that is spent driving.
    ("warp", "f8"),  # Lateness, summed over the visits.
    ("cost_before_minimum", "f8"),  # The tariff's rates, summed.
    ("cost", "f8"),  # What the vehicle is paid, with `holding` and `penalty`.
    ("fees", "f8"),  # Its nodes' costs and its trips' prices, less the cost of the stops that are included.
    ("holding", "f8"),  # Summed over the visits.
    ("penalty", "f8"),  # For parting and splitting.
    ("overrun", "f8"),  # Distance beyond the last band, and a like measure of load, summed over the trips.
    ("overload", "f8"),  # Over capacity, summed over trips and measures; and 1 for each collection that stays out.
    ("excess", "f8"),  # Lateness, plus what is over the limits on duration, distance and stops.
    ("type", "i8"),  # Its row of `Data.types`.
    ("size", "i8"),  # Its visits, with both ends; 0 for a free slot.
    ("parts", "i8"),  # The `part_bit` of each node that it has a part of.
    ("stops", "i4"),  # A shared stop counts once.
    ("trips", "i4"),  # One more than its reloads.
    ("several_windows", "b1"),  # Whether one of its nodes has.
    ("rests_waiting", "b1"),  # Whether a wait spares it a rest, so that its HEAD segments overstate its times.
    ("peaks_stale", "b1"),  # Whether its `Work.peaks` must be worked out before use.
    ("tails_stale", "b1"),  # Whether its TAIL segments must be worked out before use.
    ("touched", "b1"),  # Whether it is listed in `Work.touched`.
    ("changed", "b1"),  # Whether it is listed in `Buffers.changed`.
)

VISIT = _record(
    ("node", "u2"),  # A customer, or the depot.
    ("joins", "b1"),  # Whether it is one stop with the visit before.
    ("date", "i1"),  # On which a part was placed. It may not move to another without the node's other parts.
    ("leg", "f4"),  # The distance on to the next visit.
    ("share", "f8"),  # Of the node; 0 once it has been taken out.
)

# A stored `time_windows.Segment`.
SEGMENT = _record(
    ("duration", "f8"),  # The least that the stretch can take.
    ("warp", "f8"),  # Its least lateness.
    ("earliest", "f8"),  # The first start that gives both.
    ("latest", "f8"),  # The last such start.
)

# A route to one customer alone.
SOLO = _record(
    ("cost", "f8"),  # What the vehicle is paid.
    ("type", "i8"),  # Its vehicle type, or -1 past the end of the list.
)

# A route that has already been collected for the route pool.
SEEN = _record(
    ("key", "u8"),  # A hash of its type and customers.
    ("score", "f8"),  # The penalised cost of the best plan in which it was met.
)

# A route for the route pool.
FOUND = _record(
    ("key", "u8"),  # A hash of its type and customers.
    ("score", "f8"),  # The penalised cost of the plan in which it was met.
    ("cost", "f8"),  # Its own cost, with its penalty.
    ("penalty", "f8"),
    ("type", "i8"),  # Its vehicle type.
    ("size", "i8"),  # Its visits, without the two ends.
)


class MoveRates(NamedTuple):
    """How the local search goes about a step. A rate is a chance for each step, unless it says otherwise."""

    sweep_pace: float = 0.5  # How many customers the seed moves on by in each step.
    near_customers: float = 16  # Whose routes an insertion prices.
    vehicle_saving: float = 0.25  # The share of a route's cost that a change of vehicle is hoped to save.
    removed: float = 10  # Customers in a ruin, on average.
    longest_string: float = 15  # The most visits that a ruin takes from one route.
    sparing_rate: float = 0.5  # For each string: that a stretch in its middle is spared.
    blink_rate: float = 0.01  # For each place: that an insertion overlooks it.
    far_rate: float = 0.2  # For each insertion: that it looks at routes that are not near.
    tail_rate: float = 0.3  # Of `swap_tails`, and also of `move_trip`.
    fleet_rate: float = 0.1  # Of `change_fleet`.
    split_rate: float = 0.15  # Of `split_route`.
    depot_rate: float = 0.02  # Of `change_depot`.
    date_rate: float = 0.1  # Of `change_date`.
    bundle_rate: float = 0.85  # That a step takes out and puts back a shared stop as one.
    last_resort_rate: float = 0.25  # That nodes may be split to serve one that is left out.
    open_rate: float = 0.06  # Of `start_route`.
    upgrade_rate: float = 0.03  # That insertions may call for a larger vehicle. More often, and trucks grow too large.
    repair_rate: float = 0.1  # That the ruin is aimed at a route that breaks a limit, while there is one.
    freeing_rate: float = 0.2  # Of `free_stock_for`.
    ejections: float = 4  # The most in a step: see `ejection`.
    feasible_share: float = 0.7  # Of the steps, which the penalties adapt to reach.


# One worker's settings and running totals. The totals are those of the plan as last accepted.
STATE = _record(
    *[(name, "f8") for name in MoveRates._fields],
    ("load_penalty", "f8"),  # The cost of a unit of overload; HARD where limits may not be broken.
    ("time_penalty", "f8"),  # The same, for a unit of excess.
    ("least_penalty", "f8"),  # Neither adapts to less.
    ("adaptation", "f8"),  # Times the temperature: the pace at which the penalties adapt.
    ("infeasible_adaptation", "f8"),  # Added to that pace for each of `infeasible_for`.
    ("collect_below", "f8"),  # Routes go to the pool while the whole plan costs less than this.
    ("cost_elsewhere", "f8"),  # Of the plan's routes that this worker does not hold.
    ("cost", "f8"),  # Summed over the routes.
    ("overload", "f8"),  # Summed over the routes.
    ("excess", "f8"),  # Summed over the routes.
    ("lost", "f8"),  # The prize of the unserved customers.
    ("best_cost", "f8"),  # Of the best feasible plan; HARD until there is one.
    ("best_lost", "f8"),  # The prize that it loses.
    ("sweep", "f8"),  # Where in `Buffers.held` the latest seed was taken.
    ("random", "u8"),  # The random generator's state.
    ("halt", "i8"),  # Set by another thread, to end the annealing.
    ("upgrades", "i8"),  # Whether this step's insertions may call for a larger vehicle.
    ("bundles", "i8"),  # Whether this step keeps shared stops together.
    ("splits_from", "i8"),  # Nodes whose `Split` is at least this may be split: in this job,
    ("step_splits_from", "i8"),  # and in this step.
    ("infeasible_for", "i8"),  # Steps since the plan was last feasible.
    ("stamp", "i8"),  # The number of the latest scan: see `Work.stamps`.
    ("first_accepted_row", "i8"),  # Plus a slot: the row of that route as last accepted.
    ("scratch_row", "i8"),  # The row for trying things out.
    ("first_best_row", "i8"),  # Plus a slot: the row of that route in the best feasible plan.
    ("used_slots", "i8"),  # All slots from this one up are free.
    ("overloaded", "i8"),  # How many routes have an overload.
    ("late", "i8"),  # How many routes have an excess.
    ("held_count", "i8"),  # The length of `Buffers.held`.
    ("touched_count", "i8"),  # The length of `Work.touched`.
    ("changed_count", "i8"),  # The length of `Buffers.changed`.
    ("queue_count", "i8"),  # The length of `Work.queue`.
    ("nearby_count", "i8"),  # The length of `Work.nearby`.
    ("offer_count", "i8"),  # The length of `Buffers.offers`.
    ("unserved_count", "i8"),  # The length of `Buffers.unserved`.
    ("found_count", "i8"),  # The length of `Buffers.found`.
    ("found_visits_count", "i8"),  # The length of `Buffers.found_visits`.
)


class Data(NamedTuple):
    """The problem. Workers share it and never write to it."""

    rules: Record  # RULES
    nodes: Array  # NODE[node]
    types: Array  # TYPE[type]
    distance: Array  # float32[from, to]
    distance_to: Array  # float32[to, from]: with it, pricing a customer reads only that customer's rows.
    duration: Array  # float32[from, to]
    duration_to: Array  # float32[to, from]
    windows: Array  # float64[window_set, node, k, 2]: the span of its windows; then each, if any node has several.
    allowed: Array  # bool[node, type]
    near: Array  # uint32[node, k]: customers, nearest first, starting with the node itself.
    solo: Array  # SOLO[node, k]: the types that can serve the node alone, cheapest first; then type -1.
    prices: Array  # PRICE[type, load band, node]; empty unless `rules.priced`.
    bands: Array  # BAND[type, load band, k]
    need: Array  # float64[node, product]
    stock: Array  # float64[store, product]
    ready: Array  # float64[ready_set, node]; empty unless `rules.readies`.


class Work(NamedTuple):
    """One worker's plan, or part of a plan.

    Each route has a slot, which is the row that holds it as it stands. Later rows hold the routes as last accepted, a
    scratch route, and the best feasible plan so far. STATE says where each of these begins.
    """

    state: Record  # STATE
    piece: Record  # PIECE
    routes: Array  # ROUTE[row]
    visits: Array  # VISIT[row, position]
    segments: Array  # SEGMENT[row, position, HEAD or TAIL]: the route up to, and from, each visit.
    peaks: Array  # LOAD[slot, position, HEAD or TAIL]: the most aboard in the trip, up to and from leaving each visit.
    route_of: Array  # int64[node]: a slot that visits it, if it is served in full.
    owed: Array  # OWED[node]
    stock: Array  # float64[store, product]: what is left.
    drawn: Array  # float64[slot, product]: what the route has taken from that.
    drawn_from: Array  # int64[slot]: the store that it took it from.
    idle: Array  # int64[type]: vehicles not in use.
    touched: Array  # int64: the slots that this step has changed.
    queue: Array  # int64: the customers that this step has to place.
    nearby: Array  # int64: the slots to price for one customer.
    stamps: Array  # int64[slot]: the last scan to meet it. The three negative `route_of` values index "always met".


class Buffers(NamedTuple):
    """The lists that only the annealing loop and its steps need."""

    held: Array  # int64: the customers in this worker's part, in the order of `Prepared.sweep`.
    unserved: Array  # int64
    changed: Array  # int64: the slots that differ from the best plan's.
    keys: Array  # float64: for sorting the queue.
    offers: Array  # OFFER
    seen: Array  # SEEN[hash]: the routes already collected.
    found: Array  # FOUND
    found_visits: Array  # int32: the visits of the found routes, end to end.
