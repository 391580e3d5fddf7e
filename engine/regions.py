"""Splitting a plan into regions that can be searched on their own, and so side by side and within the cache."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.kernels.arrays import SHARE_ROUNDING
from engine.prepare import Prepared
from engine.problem import Array, Route, Solution
from engine.stock import shared_stock


class Region(NamedTuple):
    """Routes, customers still to be placed, and the vehicles of each type that it may use, those in use included.

    A loose customer is owed whatever share the routes, and those `outside` the region, do not carry.
    `stock` is the part of `Data.stock` that it may use, with what its routes draw. None is all of it.
    """

    routes: Sequence[Route]
    loose: Sequence[int]
    vehicles: Array
    outside: Sequence[Route] = ()
    stock: Array | None = None

    @property
    def score(self) -> float:
        return sum(route.score for route in self.routes)


def short_of_shares(routes: Sequence[Route]) -> set[int]:
    """The customers of which the routes carry a part, but not all."""
    carried: defaultdict[int, float] = defaultdict(float)
    for route in routes:
        for node, share in zip(route.visits, route.shares, strict=False):
            carried[node] += share
    return {node for node, share in carried.items() if share < 1 - SHARE_ROUNDING}


def merged(parts: Sequence[Solution]) -> Solution:
    routes = tuple(route for part in parts for route in part.routes)
    return Solution(routes, tuple(node for part in parts for node in part.unserved), sum(part.lost for part in parts))


class Splitter:
    def __init__(self, prepared: Prepared, rng: np.random.Generator) -> None:
        self._data, self._counts, self._rng = prepared.data, prepared.counts, rng

    def outcome(self, region: Region, result: Solution | None) -> Solution:
        """A search's result for a region of `split`; or the region as it was, where that serves more."""
        lost = float(self._data.nodes["prize"][[group[0] for group in self._groups(region.loose)]].sum())
        return result if result and result.lost <= lost else Solution(tuple(region.routes), tuple(region.loose), lost)

    def in_use(self, routes: Sequence[Route]) -> Array:
        """How many vehicles of each type the routes use."""
        return np.bincount([route.type for route in routes], minlength=len(self._counts))

    def distances(self, pivot: int, routes: Sequence[Route]) -> Array:
        """The distance from the pivot to each route: midway between its nearest customer and its mean one."""
        legs, starts, sizes = self._legs(pivot, [route.visits for route in routes])
        return np.asarray(np.minimum.reduceat(legs, starts) + np.add.reduceat(legs, starts) / sizes) / 2

    def split(self, plan: Solution, count: int) -> list[Region]:
        """Up to `count` compact regions of about equal size, which share out the idle vehicles and spare stock."""
        if count == 1:
            return [Region(plan.routes, plan.unserved, self._counts)]
        pieces = [route.visits for route in plan.routes] + self._groups(plan.unserved)
        parts = self._bisect(pieces, np.arange(len(pieces)), count)
        routes = [[plan.routes[index] for index in part if index < len(plan.routes)] for part in parts]
        loose = [[node for index in part if index >= len(plan.routes) for node in pieces[index]] for part in parts]
        used = np.array([self.in_use(own) for own in routes])
        depots = self._data.types["depot"]
        claim = np.array([np.bincount(depots, row)[depots] for row in used]).T + 0.1
        idle = self._rng.multinomial(self._counts - used.sum(axis=0), claim / claim.sum(axis=1, keepdims=True))
        shares = zip(routes, loose, used + idle.T, shared_stock(self._data, routes, self._rng), strict=True)
        return [Region(own, waiting, vehicles, stock=stock) for own, waiting, vehicles, stock in shares]

    def _bisect(self, pieces: list[tuple[int, ...]], chosen: Array, count: int) -> list[list[int]]:
        """Halve along the line between two random pieces, again and again."""
        if count == 1 or len(chosen) < 4:
            return [chosen.tolist()]
        own = [pieces[index] for index in chosen]
        one, two = (own[index][0] for index in self._rng.choice(len(own), 2, replace=False))
        (first, starts, sizes), (second, _, _) = self._legs(one, own), self._legs(two, own)
        order = np.argsort(np.add.reduceat(first**2 - second**2, starts) / sizes, kind="stable")
        share = count // 2 / count
        cut = int(np.clip(np.abs(sizes[order].cumsum() - share * sizes.sum()).argmin() + 1, 1, len(own) - 1))
        halves = (chosen[order[:cut]], count // 2), (chosen[order[cut:]], count - count // 2)
        return [part for half, parts in halves for part in self._bisect(pieces, half, parts)]

    def _legs(self, pivot: int, pieces: Sequence[tuple[int, ...]]) -> tuple[Array, Array, Array]:
        sizes = np.array([len(piece) for piece in pieces])
        legs = self._data.distance[pivot, [node for piece in pieces for node in piece]].astype(float)
        return legs, sizes.cumsum() - sizes, sizes

    def _groups(self, unserved: Sequence[int]) -> list[tuple[int, ...]]:
        """The unserved customers, in their groups."""
        following, groups = self._data.nodes["next_in_group"], []
        left = dict.fromkeys(unserved)
        while left:
            group = [left.popitem()[0]]
            while (node := int(following[group[-1]])) in left:
                group.append(node)
                del left[node]
            groups.append(tuple(group))
        return groups
