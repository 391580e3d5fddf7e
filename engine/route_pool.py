"""A pool of good routes. It lives in arrays, since the search meets tens of thousands a second."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.kernels.arrays import FOUND, Data
from engine.prepare import Prepared
from engine.problem import Array, Route, Solution


class RouteBatch(NamedTuple):
    """Routes as FOUND records, and their visits end to end."""

    found: Array
    visits: Array

    @property
    def starts(self) -> Array:
        return np.asarray(self.found["size"].cumsum() - self.found["size"])

    def take(self, chosen: Array) -> "RouteBatch":
        sizes = self.found["size"][chosen]
        shifts = np.repeat(self.starts[chosen] - (sizes.cumsum() - sizes), sizes)
        return RouteBatch(self.found[chosen], self.visits[shifts + np.arange(len(shifts))])

    def routes(self) -> tuple[Route, ...]:
        spans = zip(self.found[["type", "cost", "penalty", "size"]].tolist(), self.starts.tolist(), strict=True)
        return tuple(
            Route(kind, tuple(self.visits[at : at + size].tolist()), score - penalty, penalty=penalty)
            for (kind, score, penalty, size), at in spans
        )


def joined(parts: Sequence[RouteBatch]) -> RouteBatch:
    return RouteBatch(np.concatenate([part.found for part in parts]), np.concatenate([part.visits for part in parts]))


def as_batch(data: Data, routes: Sequence[Route], score: float) -> RouteBatch:
    found = np.zeros(len(routes), FOUND)
    found["type"], found["size"], found["cost"], found["penalty"] = np.array(
        [(each.type, len(each.visits), each.score, each.penalty) for each in routes]
    ).T
    batch = RouteBatch(found, np.array([node for route in routes for node in route.visits], np.int32))
    keys = np.bitwise_xor.reduceat(data.nodes["key"][batch.visits], batch.starts)
    found["key"], found["score"] = keys ^ data.types["key"][found["type"]], score
    return batch


class RoutePool:
    """Keeps the routes that were met in the best plans, each in its cheapest order. None has parts."""

    def __init__(self, prepared: Prepared) -> None:
        self._data = prepared.data
        self._capacity = max(5000, 10 * prepared.customers)
        self._parts = [RouteBatch(np.zeros(0, FOUND), np.zeros(0, np.int32))]
        self._added = 0

    def add(self, batches: Sequence[RouteBatch]) -> None:
        self._parts += batches
        self._added += sum(len(batch.found) for batch in batches)
        if self._added > 100_000:
            self.routes()

    def add_plan(self, plan: Solution) -> None:
        if whole := [route for route in plan.routes if not route.shares]:
            self.add([as_batch(self._data, whole, plan.score)])

    def routes(self) -> RouteBatch:
        """The pooled routes, each once, with those of the best plans first."""
        every = joined(self._parts)
        order = np.lexsort((every.found["cost"], every.found["key"]))
        firsts = np.unique(every.found["key"][order], return_index=True)[1]
        scores = np.minimum.reduceat(every.found["score"][order], firsts)
        best = np.argsort(scores, kind="stable")[: self._capacity]
        kept = every.take(order[firsts[best]])
        kept.found["score"] = scores[best]
        self._parts, self._added = [kept], 0
        return kept
