"""Running one of the paper's heuristics: its clock, its reports and stopping it."""

import math
import threading
import time
from collections.abc import Callable
from functools import cache as once

import numpy as np

from engine import cache
from engine.problem import Problem, Solution, VehicleType
from engine.published.decoding import Decoder
from engine.published.heuristics import Heuristic, ReinitialisingEvolution
from engine.published.parameters import Parameters
from engine.settings import Report, Settings

_REPORT_EVERY_S = 0.1
_REPORT_EVERY_SHARE = 0.02  # So that a run of a fraction of a second still draws a curve.


class Search:
    """Runs one heuristic.

    With `settings.seconds` alone it runs for that long. Otherwise it ends at the last generation, or sooner.
    """

    def __init__(
        self,
        method: type[Heuristic],
        problem: Problem,
        settings: Settings,
        parameters: Parameters,
        report: Callable[[Report], None],
        stop: threading.Event,
    ) -> None:
        self._began, self._report, self._stop = time.perf_counter(), report, stop
        self._seconds = math.inf if settings.seconds is None else settings.seconds
        by_clock = settings.seconds is not None and settings.generations is None
        self._generations = math.inf if by_clock else parameters.generations
        self._generation = 0
        self._decoder = Decoder(problem)
        self._heuristic = method(self._decoder, parameters, settings.seed, self._go_on)
        self._last = Report(0.0, 0.0, 0, Solution(lost=math.inf), math.nan, False)

    def run(self) -> Solution:
        self._send_report()
        while self._go_on():
            self._heuristic.advance()
            self._generation += 1
            if self._heuristic.begins_reinitialising:
                self._send_report(reinitialised=True)
        self._send_report()
        return self._last.best

    def _progress(self) -> tuple[float, float]:
        """The seconds spent, and the share of the search that is done."""
        seconds = time.perf_counter() - self._began
        spent = (seconds, self._seconds), (self._generation, self._generations)
        return seconds, max(1.0 if used >= limit else used / limit for used, limit in spent)

    def _go_on(self) -> bool:
        seconds, done = self._progress()
        if seconds - self._last.seconds >= _REPORT_EVERY_S or done - self._last.done >= _REPORT_EVERY_SHARE:
            self._send_report()
        return done < 1 and not self._stop.is_set()

    def _send_report(self, reinitialised: bool = False) -> None:
        vectors, leader, best = self._heuristic.vectors, self._heuristic.best, self._last.best
        left_out, cost = vectors.rank(leader)
        if (left_out, cost * (1 + 1e-12)) < best.rank:
            best = self._decoder.solution(vectors.keys[leader])
        self._last = Report(*self._progress(), self._generation, best, float(vectors.costs.mean()), reinitialised)
        self._report(self._last)


@once
def load_kernels() -> None:
    """Compile the kernels or read them from the cache, by running each of them on a tiny problem."""
    cache.discard_if_damaged(cache.PUBLISHED)
    for precision in (np.float32, np.float64):
        legs = np.ones((3, 3), precision)
        decoder = Decoder(Problem(1, [VehicleType(0, 1)], legs, legs, np.ones((3, 1)), np.zeros(3)))
        ReinitialisingEvolution(decoder, Parameters(1, 4, 1, extra_moves=True), 0, lambda: True).advance()
    cache.mark_compiled(cache.PUBLISHED)
