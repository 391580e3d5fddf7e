"""Differential mutation, crossover and selection, on routes.

Differences of random keys carry almost no structure, so here `a - b` is the set of routes that `a` has and `b` lacks,
and adding it to a plan grafts those routes in.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.prepare import Prepared
from engine.problem import Route, Solution
from engine.regions import Region, Splitter, short_of_shares
from engine.stock import drawn, is_overdrawn

_LEAST_SCALE = 0.2  # Each mutation draws its own factor, from this share of F up to F.


class Mutant(NamedTuple):
    """Routes to graft into a plan, nearest to the `pivot` customer first."""

    pivot: int
    routes: Sequence[Route]


def difference(a: Solution, *others: Solution) -> list[Route]:
    """The routes of `a` that no other plan has. Routes are the same if they have the same type and customers."""
    known = {(route.type, frozenset(route.visits)) for other in others for route in other.routes}
    return [route for route in a.routes if (route.type, frozenset(route.visits)) not in known]


class Variation:
    def __init__(
        self, prepared: Prepared, rng: np.random.Generator, scale_factor: float, crossover_rate: float
    ) -> None:
        self._counts, self._depots, self._rng = prepared.counts, prepared.depots, rng
        self._data, self._nodes = prepared.data, len(prepared.data.nodes)
        self._splitter = Splitter(prepared, rng)
        self._scale_factor, self._crossover_rate = scale_factor, crossover_rate

    def mutate(self, donors: Sequence[Route], size: int) -> Mutant:
        """Scale a difference by F: take its routes nearest a random customer, up to a share F of `size` customers."""
        if donors:
            pivot = donors[int(self._rng.integers(len(donors)))].visits[0]
        else:
            pivot = int(self._rng.integers(self._depots, self._nodes))
        room = self._scale_factor * size * self._rng.uniform(_LEAST_SCALE, 1.0)
        routes = []
        for route in self._nearest_first(pivot, donors):
            routes.append(route)
            if (room := room - len(self._customers_of(route))) <= 0:
                break
        return Mutant(pivot, routes)

    def cross(self, target: Solution, mutant: Mutant, size: int, rebuild: bool) -> tuple[Region, Solution]:
        """Graft the mutant's routes into the target, each at rate CR.

        Gives the region of about `size` customers to repair, and the rest of the plan. With `rebuild`, all of the
        region that was not grafted comes apart, to be put back in random order.
        """
        grafts = self._passed_on(mutant.routes)
        moved = {node for route in grafts for node in route.visits if node >= self._depots}
        inside, outside, held = [], [], 0
        for route in self._nearest_first(mutant.pivot, target.routes):
            if held < size or not moved.isdisjoint(route.visits):
                inside.append(route)
                held += len(route.visits)
            else:
                outside.append(route)
        vehicles = self._counts - self._splitter.in_use(outside)
        routes, loose = self._fit(grafts, inside, moved, Counter(dict(enumerate(vehicles.tolist()))), rebuild)
        loose += [node for node in target.unserved if node not in moved]
        with_parts = [route for route in outside if route.shares]
        loose = list(dict.fromkeys([*loose, *sorted(short_of_shares([*routes, *with_parts]))]))
        stock = self._data.stock - drawn(self._data, outside)
        region = Region(routes, self._rng.permutation(loose).tolist(), vehicles, with_parts, stock)
        return region, Solution(tuple(outside))

    def best_of(self, target: Solution, trial: Solution) -> Solution:
        """The better of two plans, with each self-contained set of routes that the other serves more cheaply."""
        better, other = (target, trial) if target.beats(trial) else (trial, target)
        idle = self._counts - self._splitter.in_use(better.routes)
        stock = self._data.stock - drawn(self._data, better.routes)
        routes = Counter(better.routes)  # Two vehicles may each take the same share of one customer.
        for own, theirs in self._exchanges(better, other):
            change = self._splitter.in_use(own) - self._splitter.in_use(theirs)
            left = stock + drawn(self._data, own) - drawn(self._data, theirs)
            if (idle + change).min() >= 0 and not is_overdrawn(left):
                idle, stock = idle + change, left
                routes.subtract(own)
                routes.update(theirs)
        return Solution(tuple(routes.elements()), better.unserved, better.lost)

    def _passed_on(self, routes: Sequence[Route]) -> list[Route]:
        """The first route, and each other with chance CR. They come from one plan, so they serve nothing twice."""
        return [route for index, route in enumerate(routes) if not index or self._rng.random() < self._crossover_rate]

    def _customers_of(self, route: Route) -> set[int]:
        return {node for node in route.visits if node >= self._depots}

    def _fit(
        self, grafts: list[Route], old: list[Route], moved: set[int], vehicles: Counter[int], rebuild: bool
    ) -> tuple[list[Route], list[int]]:
        """Give the vehicles to the grafts, and then to the old routes that are most whole. The others come apart."""
        remnants = [(len(route.visits), route.without(moved)) for route in old]
        remnants.sort(key=lambda pair: -len(pair[1].visits) / pair[0])
        candidates = [(route, True) for route in grafts]
        candidates += [(left, not rebuild and 3 * len(left.visits) > size) for size, left in remnants]
        routes, loose = [], []
        for route, wanted in candidates:
            if wanted and vehicles[route.type] > 0:
                vehicles[route.type] -= 1
                routes.append(route)
            else:
                loose += [node for node in route.visits if node >= self._depots]
        return routes, loose

    def _nearest_first(self, pivot: int, routes: Sequence[Route]) -> list[Route]:
        if not routes:
            return []
        return [routes[index] for index in np.argsort(self._splitter.distances(pivot, routes), kind="stable")]

    def _exchanges(self, plan: Solution, other: Solution) -> list[tuple[list[Route], list[Route]]]:
        """Pairs of route sets that serve the same customers, the other plan's more cheaply; greatest saving first."""
        common = {route for route in set(plan.routes) & set(other.routes) if not route.shares}
        own, theirs = ([route for route in each.routes if route not in common] for each in (plan, other))
        holder = {node: index for index, route in enumerate(own) for node in route.visits if node >= self._depots}
        leader = list(range(len(own) + 1))  # The last stands for the customers that `plan` leaves out.

        def root(index: int) -> int:
            while leader[index] != index:
                leader[index] = leader[leader[index]]
                index = leader[index]
            return index

        for index, route in enumerate(own):
            for node, share in zip(route.visits, route.shares, strict=False):
                if share < 1:
                    leader[root(holder[node])] = root(index)
        for route in theirs:
            first = root(holder.get(route.visits[0], len(own)))
            for index in {holder.get(node, len(own)) for node in route.visits if node >= self._depots}:
                leader[root(index)] = first
        for node in other.unserved:
            leader[root(holder.get(node, len(own)))] = root(len(own))
        sides: dict[int, tuple[list[Route], list[Route]]] = defaultdict(lambda: ([], []))
        for index, route in enumerate(own):
            sides[root(index)][0].append(route)
        for route in theirs:
            sides[root(holder.get(route.visits[0], len(own)))][1].append(route)
        sides.pop(root(len(own)), None)
        return sorted((pair for pair in sides.values() if _saving(pair) > 1e-9), key=_saving, reverse=True)


def _saving(pair: tuple[list[Route], list[Route]]) -> float:
    return sum(route.score for route in pair[0]) - sum(route.score for route in pair[1])
