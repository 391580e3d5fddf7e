"""The threads that do the search, while the calling thread keeps the clock."""

import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from engine.budget import Budget
from engine.problem import Solution, Split
from engine.regions import Region
from engine.route_pool import RouteBatch, RoutePool
from engine.worker import Worker

T = TypeVar("T")
_TICK_S = 0.05
_EARLY_SHARE = 0.7  # Of the steps of a job that `keeps_latest`: those before the ones whose best it gives.


@dataclass(frozen=True)
class Job:
    """Anneal a region, whose plan's other routes cost `cost_elsewhere`.

    With `keeps_latest` it gives the best of its last steps, though it may have begun better. A `hard` one never breaks
    a limit, even in passing. Routes go to the route pool while the whole plan costs less than `collect_below`.
    """

    region: Region
    steps: int
    hottest: float
    coldest: float
    hard: bool = False
    keeps_latest: bool = False
    collect_below: float = 0.0
    cost_elsewhere: float = 0.0
    splits_from: Split = Split.IF_NEEDED  # As in `Worker.load`.


class WorkerPool:
    """Runs jobs on a thread for each worker, and calls `tick` on the calling thread while it waits."""

    def __init__(
        self,
        workers: Sequence[Worker],
        budget: Budget,
        route_pool: RoutePool,
        stop: threading.Event,
        tick: Callable[[], None],
        seed: int,
    ) -> None:
        self.workers = workers
        self._budget, self._route_pool, self._stop, self._tick = budget, route_pool, stop, tick
        self._seeds = np.random.default_rng([seed, 1])
        self._threads = ThreadPoolExecutor(len(workers), "search")
        self._closed = False

    def halted(self) -> bool:
        return self._closed or self._stop.is_set() or self._budget.elapsed_s >= self._budget.seconds

    def run(self, jobs: Sequence[Job], busy: int = 0) -> list[Solution | None]:
        """Each job's best feasible result. Jobs are dealt out in turn, so the results do not depend on timing.

        `busy` workers get none, since their threads are busy with something from `submit`.
        """
        began, workers = time.perf_counter(), self.workers[busy:]
        seeded = list(zip(jobs, self._seeds.integers(2**63, size=len(jobs)).tolist(), strict=True))
        futures = [self._threads.submit(self._work, each, seeded[n :: len(workers)]) for n, each in enumerate(workers)]
        if not self.wait_for(futures):
            self._halt()
        results: list[Solution | None] = [None] * len(jobs)
        for n, future in enumerate(futures):
            results[n :: len(workers)], batches = future.result()
            self._route_pool.add(batches)
        seconds = (time.perf_counter() - began) * min(len(jobs), len(workers)) / len(self.workers)
        self._budget.spend(sum(job.steps for job in jobs), seconds)
        return results

    def submit(self, task: Callable[[], T]) -> Future[T]:
        return self._threads.submit(task)

    def wait_for(self, futures: Sequence[Future[Any]]) -> bool:
        """Wait for the tasks to end. False if the search was halted first."""
        while not self.halted():
            self._tick()
            if not wait(futures, min(_TICK_S, self._budget.seconds - self._budget.elapsed_s)).not_done:
                return True
        return False

    def close(self) -> None:
        """Halt the workers. HiGHS answers only now and then, so its thread is left to end by itself."""
        self._closed = True
        self._halt()
        self._threads.shutdown(wait=False)

    def _halt(self) -> None:
        for worker in self.workers:
            worker.halt()

    def _work(self, worker: Worker, jobs: Sequence[tuple[Job, int]]) -> tuple[list[Solution | None], list[RouteBatch]]:
        results, batches = [], []
        for job, seed in jobs:
            results.append(None if self.halted() else _anneal(worker, job, seed))
            batches.append(worker.collected_routes())
        return results, batches


def _anneal(worker: Worker, job: Job, seed: int) -> Solution | None:
    if not worker.load(job.region, seed, job.hard, job.splits_from):
        return None
    worker.start_collecting(job.collect_below, job.cost_elsewhere)
    if not job.keeps_latest:
        worker.anneal(job.steps, job.hottest, job.coldest)
        return worker.best()
    steps, between = int(job.steps * _EARLY_SHARE), job.hottest * (job.coldest / job.hottest) ** _EARLY_SHARE
    worker.anneal(steps, job.hottest, between)
    earlier = worker.best()
    worker.forget_best()
    worker.anneal(job.steps - steps, between, job.coldest)
    later = worker.best()
    return earlier if earlier and (later is None or later.lost > earlier.lost) else later
