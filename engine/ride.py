"""RI-DE: differential evolution with re-initialisation and local search (Moonsri, Sethanan and Worasan, 2022)."""

from typing import NamedTuple

from engine.problem import Solution
from engine.recombination import start_recombining
from engine.regions import merged
from engine.schedule import HOT, Schedule
from engine.search import Search
from engine.variation import Variation, difference
from engine.worker_pool import Job

_SCALE_FACTOR, _CROSSOVER_RATE, _STAGNATION = 0.5, 0.9, 3  # The paper's F, CR and RI.
_REINITIALISED_SHARE = 0.2  # The paper's Ps.
_FRUITLESS_REINITIALISATIONS = 3  # In a row, after which a search that ends itself does so.


class Trial(NamedTuple):
    """A rival for the member at index `target`: a region to search, and the rest of its plan."""

    target: int
    job: Job
    rest: Solution
    reinitialised: bool


class Evolution:
    """Evolves the population of a search until its budget is spent."""

    def __init__(self, search: Search, schedule: Schedule) -> None:
        settings = search.settings
        self._search, self._schedule, self._population = search, schedule, search.population
        scale_factor = _SCALE_FACTOR if settings.scale_factor is None else settings.scale_factor
        crossover_rate = _CROSSOVER_RATE if settings.crossover_rate is None else settings.crossover_rate
        self._variation = Variation(search.prepared, search.rng, scale_factor, crossover_rate)
        self._stagnation = settings.stagnation or _STAGNATION
        self._reinitialised_at = 0

    def run(self) -> None:
        search = self._search
        due = self._schedule.recombinations if search.uses("pool") else ()
        while search.has_generations_left() and not self._has_converged():
            if due and search.budget.done >= due[0]:
                due = tuple(share for share in due if share > search.budget.done)
                self.recombine()
            else:
                self.generation(reinitialise=self._is_stagnant())
        if due and not search.finished():
            self.recombine()

    def generation(self, reinitialise: bool, busy_workers: int = 0) -> None:
        """Make a trial for each member, or at `leader_rate` for the best in its place. Search them, and select."""
        search, population = self._search, self._population
        size, steps = search.trial_effort(self._schedule, busy_workers)
        trials = [
            self._trial(index, reinitialise and self._is_drawn_to_reinitialise(index), size, steps)
            for index in range(len(population.members))
        ]
        population.generation += 1
        results = search.run([trial.job for trial in trials], busy_workers)
        for trial, result in zip(trials, results, strict=True):
            if result:
                self._select(trial.target, merged([trial.rest, result]), trial.reinitialised)
        if reinitialise:
            self._reinitialised_at = population.generation
            search.report(reinitialised=True)

    def _trial(self, index: int, reinitialise: bool, size: int, steps: float) -> Trial:
        """Mutate, `x + F·(a - b)`, and cross with the target `x`; or re-initialise a region of `x` at random."""
        search, members = self._search, self._population.members
        if not reinitialise and search.rng.random() < self._schedule.leader_rate:
            index = self._population.ranking()[0]
        target = members[index]
        a, b = [members[other] for other in search.rng.permutation(len(members)) if other != index][:2]
        mutates = search.uses("mutation") and not reinitialise
        donors = (difference(a, b, target) or difference(a, target)) if mutates else []
        mutant = self._variation.mutate(donors, size)
        region, rest = self._variation.cross(target, mutant, size, rebuild=reinitialise)
        hottest = HOT if reinitialise else search.rng.uniform(*self._schedule.reheat)
        unit = search.temperature_unit
        job = search.job(region, steps, unit * hottest, unit * self._schedule.cold, rest.score)
        return Trial(index, job, rest, reinitialise)

    def _select(self, index: int, trial: Solution, reinitialised: bool) -> None:
        """Keep the best of trial and target. A re-initialised trial replaces its target even if it is worse."""
        population, best_of = self._population, self._variation.best_of
        self._search.route_pool.add_plan(trial)
        population.replace(index, trial if reinitialised else best_of(population.members[index], trial))
        population.consider(best_of(population.best, trial))

    def _is_stagnant(self) -> bool:
        """Whether RI generations have passed with neither a better plan nor a re-initialisation."""
        since = max(self._population.improved_at, self._reinitialised_at)
        return self._search.uses("reinitialisation") and self._population.generation - since >= self._stagnation

    def _is_drawn_to_reinitialise(self, index: int) -> bool:
        """Always the worst member, never the best, and each other with chance Ps."""
        best, *_, worst = self._population.ranking()
        return index != best and (index == worst or self._search.rng.random() < _REINITIALISED_SHARE)

    def _has_converged(self) -> bool:
        """Whether a search that ends itself has gone long enough with no better plan. Small trials count for less."""
        budget = self._search.budget
        fruitless = (self._population.generation - self._population.improved_at) * budget.trial_share(self._schedule)
        return budget.ends_itself and fruitless > _FRUITLESS_REINITIALISATIONS * self._stagnation

    def recombine(self) -> None:
        """Make a better plan from the route pool. In a search of so many seconds, other workers evolve meanwhile."""
        search, population = self._search, self._population
        best, task = population.best, start_recombining(search)
        overlaps = search.budget.by_seconds and len(search.pool.workers) > 1
        while overlaps and not task.done() and search.has_generations_left():
            self.generation(reinitialise=False, busy_workers=1)
        if search.pool.wait_for([task]) and (found := task.result()) is not best:
            population.consider(self._variation.best_of(population.best, found))
            leader = population.ranking()[0]
            if found.beats(population.members[leader]):  # Evolution may have overtaken it meanwhile.
                population.replace(leader, found)
