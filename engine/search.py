"""What the stages of one search share: the population, the budget, the workers and the scale of temperature."""

import math
import threading
from collections.abc import Callable, Sequence

import numpy as np

from engine.budget import Budget
from engine.population import Population
from engine.prepare import Prepared, freely_split_share
from engine.problem import Solution, Split
from engine.regions import Region, Splitter
from engine.route_pool import RoutePool
from engine.schedule import WHOLE_SHARE, Schedule, trial_size
from engine.settings import Report, Settings
from engine.worker import Worker
from engine.worker_pool import Job, WorkerPool

_COLLECTING_MARGIN = 10  # In units of temperature: how near the best a plan must be for its routes to join the pool.
_LEAST_HOP_SHARE = 0.02  # Of a customer's whole cost: stands for a hop where distance is almost free.
_REPORT_EVERY_S = 0.1


class Search:
    """One run of the engine. Its `pool` of workers must be closed afterwards."""

    def __init__(
        self,
        prepared: Prepared,
        settings: Settings,
        workers: Sequence[Worker],
        budget: Budget,
        report: Callable[[Report], None],
        stop: threading.Event,
    ) -> None:
        self.prepared, self.settings, self.budget = prepared, settings, budget
        self.rng = np.random.default_rng(settings.seed)
        self.route_pool = RoutePool(prepared)
        self.pool = WorkerPool(workers, budget, self.route_pool, stop, self._report_if_due, settings.seed)
        self.splitter = Splitter(prepared, self.rng)
        self.population = Population(Solution())
        self.temperature_unit = 1.0
        self._report = report
        self._reported_s = -math.inf
        self._batches = 0

    def uses(self, part: str) -> bool:
        """Whether this part of the method is switched on: see `Settings.without`."""
        return part not in self.settings.without

    def calibrate(self) -> None:
        """Set the unit of temperature, and the workers' first penalties, from the best plan.

        The unit lies between the cost of a hop to a near customer and the whole cost for each customer. The second is
        much the greater where fixed costs or windows rule, and such plans need more heat. Plans that may split need
        less, since parts smooth the way from one packing to another.
        """
        best, prepared = self.population.best, self.prepared
        served = np.delete(prepared.data.nodes["bundle"], [*range(prepared.depots), *best.unserved])
        cost = best.cost / max(1, len(np.unique(served))) or 1.0
        rate = prepared.data.types["distance_cost"][[route.type for route in best.routes] or [0]].mean()
        self.temperature_unit = math.sqrt(cost * max(prepared.hop_distance * rate, _LEAST_HOP_SHARE * cost))
        self.temperature_unit /= 1 + freely_split_share(prepared.data)
        for worker in self.pool.workers:
            worker.calibrate(cost, self.temperature_unit)

    def job(
        self, region: Region, steps: float, hottest: float, coldest: float, elsewhere: float, keeps_latest: bool = False
    ) -> Job:
        """Describe the annealing of a region, whose plan's other routes cost `elsewhere`.

        While customers are left out or split for want of room, batches take turns: soft limits try to fit them in, and
        hard ones cut the cost.
        """
        best = self.population.best
        is_short = best.lost > 0 or best.score - best.cost > self.prepared.data.rules.split_penalty / 2
        hard = is_short and self._batches % 2 == 1
        splits_from = Split.FREELY if self.budget.done < WHOLE_SHARE else Split.IF_NEEDED
        collect_below = best.score + _COLLECTING_MARGIN * self.temperature_unit
        return Job(
            region, math.ceil(steps), hottest, coldest, hard, keeps_latest, collect_below, elsewhere, splits_from
        )

    def run(self, jobs: Sequence[Job], busy_workers: int = 0) -> list[Solution | None]:
        """Run one batch of jobs on the workers."""
        self._batches += 1
        return self.pool.run(jobs, busy_workers)

    def trial_effort(self, schedule: Schedule, busy_workers: int) -> tuple[int, float]:
        """The customers and the steps for each trial of the next generation."""
        population = self.population
        steps = self.budget.steps_for_trial(schedule, population.generation, len(population.members), busy_workers)
        return trial_size(schedule, self.prepared.customers, steps), steps

    def has_generations_left(self) -> bool:
        return not self.finished() and self.budget.allows_generation(self.population.generation)

    def finished(self) -> bool:
        """Whether the search is stopped, out of time, or out of patience with unserved customers."""
        return self.pool.halted() or (self.population.best.lost > 0 and self.budget.done > self.settings.patience)

    def report(self, reinitialised: bool = False) -> None:
        """Tell the caller how the search stands."""
        population, self._reported_s = self.population, self.budget.elapsed_s
        done = self.budget.done
        self._report(
            Report(self._reported_s, done, population.generation, population.best, population.mean_cost, reinitialised)
        )

    def _report_if_due(self) -> None:
        if self.budget.elapsed_s - self._reported_s >= _REPORT_EVERY_S:
            self.report()
