"""One thread's copy of the search: loads a plan or a part of one, anneals it, and gives back the best it met."""

import functools
from dataclasses import replace

import numpy as np

from engine import cache
from engine.kernels import anneal as kernels
from engine.kernels import arrays
from engine.kernels.jit import collecting_seldom, configured
from engine.prepare import Prepared, freely_split_share, prepare, solo_costs
from engine.problem import Array, Problem, Route, Solution, Split, VehicleType
from engine.regions import Region
from engine.route_pool import RouteBatch
from engine.schedule import LARGE

_SEEN_ROUTES = 2**17  # A power of two, since a mask of the hash indexes it.
_FOUND_ROUTES, _FOUND_VISITS = 2**16, 2**20  # The most that one job collects for the route pool.
_FIRST_PENALTY = 3  # For a customer's worth of overload or lateness, in customers' costs.
_LEAST_PENALTY_SHARE = 1e-3  # Of the first penalties.
_ADAPTATION, _INFEASIBLE_ADAPTATION = 1.5, 0.15  # See STATE. They are scaled down by the region's size.
_LEAST_SIZE = 50  # A smaller region adapts its penalties no faster.
_RARE_RATE = 0.01
_REMOVED_WITHOUT_WINDOWS = 8  # Where only room is short, ejections do the work of a larger ruin.
_NEAR_CUSTOMERS_WITH_CHOICE = 28  # Where trucks differ, the nearest routes often cannot take a customer.
_SWEPT_FROM = 400  # Customers. Fewer fit in the processor's cache, so each step may begin anywhere.
_LARGE_FEASIBLE_SHARE = 0.95  # A large plan is seldom feasible in all its routes at once, unless each nearly always is.
_TRIP_OFFERS = 200  # Room for those beyond one from each type and two from each route.


def move_rates_for(data: arrays.Data, fleet_moves: bool) -> arrays.MoveRates:
    """The rates for this fleet. Moves that it gives little scope to are tried seldom, or never."""
    rates = arrays.MoveRates()
    if not data.rules.windowed:
        rates = rates._replace(removed=_REMOVED_WITHOUT_WINDOWS)
    customers = data.nodes[data.rules.depots :]
    per_stop = len(customers) / len(np.unique(customers["bundle"]))
    # A ruin takes whole stops, and a split node's other parts come out with it.
    rates = rates._replace(
        removed=rates.removed * per_stop / (1 + freely_split_share(data)),
        longest_string=rates.longest_string * per_stop,
    )
    if len(customers) < _SWEPT_FROM:
        rates = rates._replace(sweep_pace=len(customers))
    if data.rules.mixed or data.rules.restricted:
        rates = rates._replace(near_customers=_NEAR_CUSTOMERS_WITH_CHOICE)
    elif len(customers) >= LARGE:
        rates = rates._replace(feasible_share=_LARGE_FEASIBLE_SHARE)
    if not data.types["date"].any():
        rates = rates._replace(date_rate=0)
    if not fleet_moves:
        return rates._replace(fleet_rate=0, split_rate=0, depot_rate=0, open_rate=0, upgrade_rate=0)
    if not data.rules.mixed:
        fleet_rate = rates.fleet_rate if data.types["fixed_cost"].any() else _RARE_RATE
        rates = rates._replace(split_rate=_RARE_RATE, fleet_rate=fleet_rate)
    return rates if len(data.types) > 1 else rates._replace(depot_rate=0)


class Worker:
    def __init__(self, prepared: Prepared, fleet_moves: bool = True) -> None:
        self._data = data = prepared.data
        slots, nodes = prepared.slots, len(data.nodes)
        self._state = state = np.zeros(1, arrays.STATE).view(np.recarray)[0]
        for name, setting in move_rates_for(data, fleet_moves)._asdict().items():
            state[name] = setting
        state.first_accepted_row, state.scratch_row, state.first_best_row = slots, 2 * slots, 2 * slots + 1
        rows = state.first_best_row + slots
        segments = (state.first_best_row, prepared.longest, 2) if data.rules.windowed else (0, 0, 0)
        self._work = arrays.Work(
            state,
            piece=np.zeros(1, arrays.PIECE)[0],
            routes=np.zeros(rows, arrays.ROUTE),
            visits=np.zeros((rows, prepared.longest), arrays.VISIT),
            segments=np.zeros(segments, arrays.SEGMENT),
            peaks=np.zeros((slots if data.rules.collects else 0, prepared.longest, 2), arrays.LOAD),
            route_of=np.zeros(nodes, np.int64),
            owed=np.zeros(nodes, arrays.OWED),
            stock=data.stock.copy(),
            drawn=np.zeros((slots, data.need.shape[1])),
            drawn_from=np.zeros(slots, np.int64),
            idle=np.zeros(len(data.types), np.int64),
            touched=np.zeros(slots, np.int64),
            queue=np.zeros(3 * nodes + int(state.ejections), np.int64),
            nearby=np.zeros(slots + 1, np.int64),
            stamps=np.r_[np.zeros(slots, np.int64), [np.iinfo(np.int64).max] * 3],
        )
        self._buffers = arrays.Buffers(
            held=np.zeros(nodes, np.int64),
            unserved=np.zeros(nodes, np.int64),
            changed=np.zeros(slots, np.int64),
            keys=np.zeros(3 * nodes),
            offers=np.zeros(len(data.types) + 2 * slots + _TRIP_OFFERS, arrays.OFFER),
            seen=np.zeros(_SEEN_ROUTES, arrays.SEEN),
            found=np.zeros(_FOUND_ROUTES, arrays.FOUND),
            found_visits=np.zeros(_FOUND_VISITS, np.int32),
        )
        self._hop_duration, self._sweep = prepared.hop_duration, prepared.sweep
        self._penalties = (arrays.HARD, arrays.HARD)
        self._unit = 1.0

    def price_alone(self) -> Array:
        """The cost of each [node, type] as a route of its own; infinite where that breaks a rule."""
        costs = np.full(self._data.allowed.shape, np.inf)
        kernels.price_alone(self._data, self._work, costs)
        return costs

    def calibrate(self, cost_per_customer: float, unit: float) -> None:
        """Set the penalties from which the search starts to adapt. `unit` is that of the temperatures."""
        penalty = _FIRST_PENALTY * cost_per_customer
        self._penalties = (penalty, penalty / self._hop_duration)
        self._state.least_penalty = _LEAST_PENALTY_SHARE * min(self._penalties)
        self._unit = unit

    def load(self, region: Region, seed: int, hard: bool, splits_from: int = Split.IF_NEEDED) -> bool:
        """Hold the region's routes, and place its loose customers in their order. False if that cannot be done.

        Only nodes whose `Split` is at least `splits_from` are newly split.
        """
        state = self._state
        self._write(region)
        state.changed_count = state.unserved_count = state.overloaded = state.late = state.infeasible_for = 0
        state.cost = state.lost = state.overload = state.excess = state.collect_below = 0
        state.load_penalty, state.time_penalty = (arrays.HARD, arrays.HARD) if hard else self._penalties
        # The larger the region, the longer until a broken route is next looked at.
        size = max(_LEAST_SIZE, state.held_count)
        state.adaptation, state.infeasible_adaptation = (
            _ADAPTATION / self._unit / size,
            _INFEASIBLE_ADAPTATION / size**2,
        )
        state.sweep = seed % max(1, state.held_count)
        state.random, state.upgrades = seed, self._data.rules.mixed
        state.bundles, state.splits_from, state.step_splits_from = self._data.rules.sites, splits_from, splits_from
        self.forget_best()
        blink_rate, state.blink_rate = state.blink_rate, 0
        self.anneal(0, 1.0, 1.0)
        state.blink_rate = blink_rate
        return not (state.touched_count or state.queue_count)

    def _write(self, region: Region) -> None:
        """Put the region into the arrays, as touched routes and a queue, for the kernel to take in."""
        work, state, routes, loose = self._work, self._state, region.routes, region.loose
        for first in (0, state.first_accepted_row, state.first_best_row):
            work.routes[first : first + state.used_slots] = 0
        work.route_of[:] = arrays.ELSEWHERE
        work.idle[:] = region.vehicles
        work.stock[:], work.drawn[:] = self._data.stock if region.stock is None else region.stock, 0
        if routes:
            sizes = np.array([len(route.visits) for route in routes])
            visits = np.array([node for route in routes for node in route.visits])
            slot_of = np.repeat(np.arange(len(routes)), sizes)
            places = slot_of, 1 + np.arange(len(visits)) - (sizes.cumsum() - sizes)[slot_of]
            work.visits["node"][places], work.visits["share"][places] = visits, 1.0
            for slot, route in enumerate(routes):
                if route.shares:
                    row = work.visits[slot, 1 : 1 + len(route.shares)]
                    row["share"], row["date"] = route.shares, self._data.types["date"][route.type]
            work.route_of[visits] = slot_of
            taken = work.routes[: len(routes)]
            taken["type"], taken["size"], taken["touched"] = [route.type for route in routes], sizes + 2, True
            work.touched[: len(routes)] = np.arange(len(routes))
            np.subtract.at(work.idle, taken["type"], 1)
        work.queue[: len(loose)] = loose
        work.route_of[work.queue[: len(loose)]] = arrays.QUEUED
        work.owed["share"] = 1.0
        for route in (*routes, *region.outside):
            if route.shares:
                np.subtract.at(work.owed["share"], list(route.visits), route.shares)
                work.owed["date"][list(route.visits)] = self._data.types["date"][route.type]
        work.route_of[: self._data.rules.depots] = arrays.ELSEWHERE
        held = self._sweep[work.route_of[self._sweep] != arrays.ELSEWHERE]
        self._buffers.held[: len(held)] = held
        state.held_count, state.queue_count = len(held), len(loose)
        state.used_slots = state.touched_count = len(routes)

    def anneal(self, steps: int, hottest: float, coldest: float) -> None:
        state = self._state
        kernels.anneal(self._data, self._work, self._buffers, steps, hottest, coldest)
        if state.load_penalty < arrays.HARD:
            self._penalties = state.load_penalty, state.time_penalty

    def halt(self) -> None:
        """From any thread: end the current annealing, and any later one, at once."""
        self._state.halt = True

    def forget_best(self) -> None:
        self._state.best_lost = self._state.best_cost = arrays.HARD

    def best(self) -> Solution | None:
        """The best feasible plan met since loading or `forget_best`."""
        state = self._state
        if state.best_lost >= arrays.HARD:
            return None
        rows = state.first_best_row + np.arange(state.used_slots)
        records = self._work.routes[rows][["type", "size", "cost", "penalty", "parts"]].tolist()
        visits = self._work.visits["node"][rows, : max((record[1] for record in records), default=0)].tolist()
        routes = tuple(
            Route(kind, tuple(nodes[1 : size - 1]), score - penalty, self._shares(row, size) if parts else (), penalty)
            for row, (kind, size, score, penalty, parts), nodes in zip(rows.tolist(), records, visits, strict=True)
            if size
        )
        unserved: set[int] = set()
        if state.best_lost:
            unserved = set(self._buffers.held[: state.held_count].tolist()).difference(
                *(route.visits for route in routes)
            )
        return Solution(routes, tuple(sorted(unserved)), float(state.best_lost))

    def _shares(self, row: int, size: int) -> tuple[float, ...]:
        visits = self._work.visits[row, 1 : size - 1]
        return tuple(np.where(visits["node"] < self._data.rules.depots, 1.0, visits["share"]).tolist())

    def start_collecting(self, below: float, cost_elsewhere: float) -> None:
        """Until the next load, gather the routes of every plan that, with its other regions, costs less than this."""
        self._state.collect_below, self._state.cost_elsewhere = below, cost_elsewhere

    def collected_routes(self) -> RouteBatch:
        """The routes gathered since the last call."""
        state, buffers = self._state, self._buffers
        found = RouteBatch(
            buffers.found[: state.found_count].copy(), buffers.found_visits[: state.found_visits_count].copy()
        )
        state.found_count = state.found_visits_count = 0
        return found


def with_solo_costs(prepared: Prepared) -> Prepared:
    """Fill `data.solo`. A node that no vehicle can serve alone is not kept waiting for a last resort to be split."""
    solo, nodes = solo_costs(Worker(prepared).price_alone()), prepared.data.nodes.copy()
    nodes["split"][(nodes["split"] == Split.IF_NEEDED) & (solo["type"][:, 0] < 0)] = Split.FREELY
    return replace(prepared, data=prepared.data._replace(solo=solo, nodes=nodes))


@functools.cache
def load_kernels() -> None:
    """Load the kernels from the cache, or compile them into it, by running them on one customer."""
    cache.discard_if_damaged()
    legs = 1 - np.eye(2)
    # The loops are too short to gain from vectorising, and it slows the compile.
    with configured(LOOP_VECTORIZE=0), collecting_seldom():
        prepared = with_solo_costs(prepare(Problem(1, [VehicleType(0, 1)], legs, legs, np.ones((2, 1)), np.zeros(2))))
        Worker(prepared).load(Region([], [1], prepared.counts), seed=0, hard=True)
    cache.mark_compiled()
