"""Putting one trip's stops in order without the engine, so that it is quick, repeatable and refuses nothing."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from ridedesk.geography.distances import Distances, apply_least_legs
from ridedesk.model.day import Day
from ridedesk.model.records import Depot, Order, VehicleType, stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.planning.evaluation.calls import StopBuilder

_LONGEST_MOVED = 3
_NO_ROAD_KM, _NO_ROAD_S = 1e5, 1e6
_LEAST_GAIN = 1e-4
_EFFORT = 6_000  # For each stop: about how many stops the search for a better order may follow the clock through.
_MOST_STOPS_PAID = 60  # A longer trip gets no more effort.
_SHAKES = 40
_LONGEST_SHAKEN = 120
_LONGEST_SHUFFLED = 8

Tour = list[int]  # The stops, numbered from 1. The depot is 0.


class Sequencer:
    """Finds the order of a trip's stops that is least late, and then shortest. Each stop is a list of its orders."""

    def __init__(
        self, day: Day, kind: VehicleType, distances: Distances, stops: Sequence[Sequence[Order]], start_s: float
    ) -> None:
        """The truck can start to load at `start_s`."""
        builder = StopBuilder(day, kind, distances)
        ends: list[Depot | Order] = [builder.depot, *(orders[0] for orders in stops)]
        km, seconds = distances.table([place for end in ends if (place := end.place)])
        apply_least_legs(km, seconds, [end.located for end in ends], [0, *(stop_key(each[0]) for each in stops)])
        self._km = np.minimum(km, _NO_ROAD_KM).astype(float)
        if not kind.returns:
            self._km[:, 0] = 0
        self._seconds = np.minimum(seconds, _NO_ROAD_S).tolist()
        calls = [builder.calls(list(map(Delivery, orders)))[0] for orders in stops]
        self._windows = [[], *([(each.from_s, each.until_s) for each in call.planned] for call in calls)]
        self._service_s = [0.0, *(call.service_s for call in calls)]
        self._is_timed = any(own and own[-1][1] < math.inf for own in self._windows)
        self._leave_s = start_s + 60 * builder.depot.loading_min
        self._effort = _EFFORT * min(len(stops), _MOST_STOPS_PAID)

    def with_rest_inserted(self, fixed: Tour) -> Tour:
        """The tour with each stop that it lacks in its best place: the most urgent first, and then the furthest."""
        tour = list(fixed)
        rest = set(range(1, len(self._km))) - set(fixed)
        for stop in sorted(rest, key=lambda stop: (self._until_s(stop), -self._km[0, stop], stop)):
            path = np.array([0, *tour, 0])
            detours = self._km[path[:-1], stop] + self._km[stop, path[1:]] - self._km[path[:-1], path[1:]]
            places = np.argsort(detours, kind="stable").tolist()
            best, least_s = [*tour[: places[0]], stop, *tour[places[0] :]], math.inf
            for at in places if self._effort > 0 else ():
                if (late_s := self._late_s(trial := [*tour[:at], stop, *tour[at:]], least_s)) < least_s:
                    best, least_s = trial, late_s
                if not least_s:
                    break
            tour = best
        return tour

    def improved(self, tour: Tour, *, shaken: bool) -> Tour:
        """The best order found by small changes, and if `shaken` by upsetting the result and making them again."""
        best, shuffler, size = self._descended(tour), random.Random(0), len(tour)
        for _ in range(_SHAKES if shaken and 3 < size <= _LONGEST_SHAKEN else 0):
            if self._effort < 0:
                break
            a, b, c = sorted(shuffler.sample(range(size + 1), 3))
            upset = (
                best[:a] + shuffler.sample(best[a:c], c - a) + best[c:]
                if c - a < _LONGEST_SHUFFLED
                else best[:a] + best[b:c] + best[a:b] + best[c:]
            )
            best = min(best, self._descended(upset), key=self._rank)
        return best

    def _descended(self, tour: Tour) -> Tour:
        late_s = self._late_s(tour)
        while self._effort >= 0:
            self._effort -= len(tour) ** 2 // 10
            for saved_km, trial in islice(self._changes(tour, only_shorter=not late_s), 5_000):
                trial_s = self._late_s(trial, late_s + _LEAST_GAIN)
                if trial_s < late_s - 1 or (trial_s <= late_s and saved_km > _LEAST_GAIN):
                    tour, late_s = trial, trial_s
                    break
            else:
                break
        return tour

    def _changes(self, tour: Tour, only_shorter: bool) -> Iterator[tuple[float, Tour]]:
        """The tours with a stretch reversed or a few stops moved, each with the km that it saves, the most first."""
        size, path = len(tour), np.array([0, *tour, 0])
        km = self._km[np.ix_(path, path)]
        legs, back = km.diagonal(1), km.diagonal(-1)
        turned = np.r_[0, np.cumsum(legs - back)]
        row, column = np.ogrid[:size, : size + 1]
        savings = np.full((_LONGEST_MOVED + 1, size, size + 1), -np.inf)
        reversing = legs[row] + legs[column] - km[:size, :-1] - km[1:-1, 1:] + turned[column] - turned[row + 1]
        savings[0] = np.where(column > row + 1, reversing, -np.inf)
        for length in range(1, min(_LONGEST_MOVED, size) + 1):
            first = row[: size - length + 1]
            lifted = legs[first] + legs[first + length] - km[first, first + length + 1]
            moving = lifted + legs[column] - km[column, first + 1] - km[first + length, column + 1]
            savings[length, : len(first)] = np.where((column < first) | (column > first + length), moving, -np.inf)
        flat = savings.ravel()
        chosen = np.flatnonzero(flat > (_LEAST_GAIN if only_shorter else -np.inf))
        for index in chosen[np.argsort(-flat[chosen], kind="stable")].tolist():
            length, start, to = index // savings[0].size, index // (size + 1) % size, index % (size + 1)
            if length:
                rest, at = tour[:start] + tour[start + length :], to if to < start else to - length
                yield flat[index], rest[:at] + tour[start : start + length] + rest[at:]
            else:
                yield flat[index], tour[:start] + tour[start:to][::-1] + tour[to:]

    def _rank(self, tour: Tour) -> tuple[int, float]:
        return math.ceil(self._late_s(tour)), round(float(self._km[[0, *tour], [*tour, 0]].sum()), 3)

    def _until_s(self, stop: int) -> float:
        return self._windows[stop][-1][1] if self._windows[stop] else math.inf

    def _late_s(self, tour: Tour, enough_s: float = math.inf) -> float:
        """How late the stops are reached, in all. It stops counting once that is more than `enough_s`."""
        if not self._is_timed:
            return 0.0
        now_s, late_s, here = self._leave_s, 0.0, 0
        for stop in tour:
            self._effort -= 1
            now_s += self._seconds[here][stop]
            for from_s, until_s in self._windows[stop]:
                if now_s <= until_s:
                    now_s = max(now_s, from_s)
                    break
            else:
                late_s += max(0.0, now_s - self._until_s(stop))
                if late_s > enough_s:
                    break
            now_s, here = now_s + self._service_s[stop], stop
        return late_s
