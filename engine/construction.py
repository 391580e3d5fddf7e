"""The first plan, and the initial population."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle, islice

import numpy as np

from engine.allocation import allocated_types
from engine.cooling import cool
from engine.problem import Route, Solution, Split
from engine.regions import Region, merged, short_of_shares
from engine.savings import savings_routes
from engine.schedule import COLD, FIRST_COOLING_SHARE, HOT, Schedule, population_size, regions_for
from engine.search import Search
from engine.worker import Worker

_SPARE_VISITS = 4  # A route's row must also hold its two ends, and a new trip with one customer.
_SAVINGS_FROM = 600  # Customers. A smaller plan is annealed hot enough to forget how it began.
_ALLOCATION_SHARE = 0.25  # Of the search's time, at most.
_FIRST_HEAT, _SAVINGS_HEAT = 0.3 * HOT, 2 * COLD  # Of the quick cooling. Routes from savings are good already.


def build_first_plan(search: Search, start: Sequence[Route]) -> None:
    """Complete `start` by insertion, and cool it quickly, so that an early Stop still has a good plan."""
    by_savings = savings_routes(search.prepared) if not start and search.prepared.customers >= _SAVINGS_FROM else []
    cooled_by = FIRST_COOLING_SHARE
    if search.prepared.data.rules.stocked:
        start = _by_allocation(search, start)
        cooled_by += search.budget.done  # Allocating must not use up the quick cooling's time.
    first = _completed(search, by_savings or start, Split.FREELY)
    search.population.members, search.population.best = [first], first
    if first.unserved and (search.prepared.data.nodes["split"] == Split.IF_NEEDED).any():
        search.population.consider(_completed(search, first.routes, Split.IF_NEEDED))
    search.report()
    search.calibrate()
    cool(search, _SAVINGS_HEAT if by_savings else _FIRST_HEAT, COLD, min(cooled_by, 1.0))
    search.calibrate()


def build_population(search: Search, schedule: Schedule) -> None:
    """Anneal a few seed plans from hot to warm. Their copies then cool apart, and are the members."""
    population, workers = search.population, len(search.pool.workers)
    size = search.settings.population or population_size(workers)
    side_by_side = max(1, workers // regions_for(search.prepared.customers, workers))
    population.members *= min(size, side_by_side * math.ceil(schedule.seed_plans / side_by_side))
    cool(search, schedule.hottest, schedule.warm, schedule.seed_plans_end)
    seed_plans = [population.members[index] for index in population.ranking()]
    population.members = list(islice(cycle(seed_plans), size))
    cool(search, schedule.warm, schedule.cold, schedule.initial_population_end)
    population.replace(population.ranking()[-1], population.best)


def _by_allocation(search: Search, start: Sequence[Route]) -> Sequence[Route]:
    """Complete `start` with each customer at a store that is allocated to it. Those that do not fit are left out."""
    prepared, data = search.prepared, search.prepared.data
    if (allowed := allocated_types(prepared, start, _ALLOCATION_SHARE * search.budget.seconds)) is None:
        return start
    rules = np.array([data.rules]).view(np.recarray)[0]
    rules.restricted = True
    kept = (route.without({node for node in route.visits if not allowed[node, route.type]}) for route in start)
    worker = Worker(replace(prepared, data=data._replace(allowed=allowed, rules=rules)))
    return _completed(search, [route for route in kept if route.visits], Split.FREELY, worker).routes


def _completed(search: Search, start: Sequence[Route], splits_from: int, worker: Worker | None = None) -> Solution:
    """Insert the customers that `start` lacks: the greatest prizes first, and of those the furthest."""
    worker = worker or search.pool.workers[0]
    prepared, nodes = search.prepared, search.prepared.data.nodes
    start = [route for route in start if len(route.visits) + _SPARE_VISITS <= prepared.longest]
    ranked = np.lexsort((nodes["bundle"], -nodes["depot_distance"], -nodes["prize"]))
    order = [node for node in ranked.tolist() if node >= prepared.depots]
    if plan := _inserted(search, worker, start, order, splits_from):
        return plan
    # Where a detour is a short cut, taking out a group or a part that does not fit can break a route. Leave all of
    # those to the search, which rolls such a step back.
    grouped = {node for node in order if nodes["next_in_group"][node] != node}
    in_parts = {node for route in start for node, share in route.visits_with_shares() if share < 1}
    start = [route.without(grouped | in_parts) for route in start]
    rest = _inserted(search, worker, start, [node for node in order if node not in grouped], max(Split) + 1)
    assert rest is not None, "hard limits leave no route infeasible"
    return merged([rest, search.splitter.outcome(Region((), sorted(grouped), prepared.counts), None)])


def _inserted(
    search: Search, worker: Worker, start: Sequence[Route], order: Sequence[int], splits_from: int
) -> Solution | None:
    placed = {node for route in start for node in route.visits} - short_of_shares(start)
    loose = [node for node in order if node not in placed]
    worker.load(Region(start, loose, search.prepared.counts), search.settings.seed, hard=True, splits_from=splits_from)
    return worker.best()
