"""How much search there is to spend: by the clock, or in steps, which is repeatable."""

import math
import time

from engine.schedule import POLISH_SHARE, Schedule, trial_steps
from engine.settings import Settings

_ASSUMED_STEPS_PER_SECOND = 100_000  # For each worker, until there is a measurement.
_NORMAL_SECONDS = 30
_FEWEST_GENERATIONS = 6  # With little budget, trials shrink to leave about this many.


class Budget:
    """Counts the steps and the time that a search has spent.

    With no limit given, the steps grow faster than the problem does, up to a time that a planner will wait.
    """

    def __init__(self, settings: Settings, customers: int, workers: int, population: int) -> None:
        self._began = time.perf_counter()
        self._workers = workers
        self._generations = settings.generations
        self._trial_steps = trial_steps(customers)
        self._spent = 0
        self._busy_s = 0.0
        self._steps = math.inf
        self.seconds = math.inf if settings.seconds is None else settings.seconds
        self.ends_itself = settings.seconds is None and settings.generations is None
        self.by_seconds = settings.seconds is not None and settings.generations is None
        if settings.generations is not None:  # The initial population takes about as much again.
            self._steps = 2 * (settings.generations + 0.1) * population * self._trial_steps
        elif self.ends_itself:
            self._steps = settings.effort * (20_000 + 1000 * customers**1.5)
            self.seconds = settings.effort * _NORMAL_SECONDS

    @property
    def elapsed_s(self) -> float:
        return time.perf_counter() - self._began

    @property
    def done(self) -> float:
        """The share of the budget that is spent, from 0 to 1."""
        return min(1.0, max(self._spent / self._steps, self.elapsed_s / max(self.seconds, 1e-9)))

    @property
    def steps(self) -> float:
        """How many steps the whole budget is likely to buy."""
        rate = self._spent / self._busy_s if self._busy_s else _ASSUMED_STEPS_PER_SECOND * self._workers
        return min(self._steps, max(1.0, rate * self.seconds))

    def allows_generation(self, generation: int) -> bool:
        """Whether another generation may follow this one, and still leave room for the polish."""
        if self._generations is not None:
            return generation < self._generations
        return self.done < 1 - 2 * POLISH_SHARE

    def steps_for_trial(self, schedule: Schedule, generation: int, members: int, busy_workers: int) -> float:
        """The steps for each trial of the next generation. It is shorter while a worker is busy recombining."""
        left = 1 - POLISH_SHARE - self.done
        if self._generations is None:
            share, most = min(left, (1 - schedule.initial_population_end) / _FEWEST_GENERATIONS), schedule.trial_steps
        else:
            share, most = left / (self._generations - generation), self._trial_steps
        affordable = max(1.0, self.steps * share / members / (1 + 2 * busy_workers))
        return min(affordable, most)

    def trial_share(self, schedule: Schedule) -> float:
        """The steps of the schedule's trials, as a share of the most that a trial is ever given."""
        return schedule.trial_steps / self._trial_steps

    def spend(self, steps: int, seconds: float) -> None:
        self._spent += steps
        self._busy_s += seconds
