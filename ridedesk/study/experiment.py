"""The paper's experiment: each algorithm, on each case, several times over."""

import threading
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from engine.published.parameters import SMALL_CUSTOMERS
from engine.settings import Report
from ridedesk.errors import UserError
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.options import PARAMETERS, Algorithm, RunOptions, check_parameters, parameters_of
from ridedesk.study.cases import Case

HEURISTICS = (Algorithm.GA, Algorithm.PSO, Algorithm.DE, Algorithm.RIDE_PUBLISHED, Algorithm.RIDE)


@dataclass(frozen=True)
class Design:
    """The settings of an experiment: which algorithms to run, how many times, and with what options.

    Replicates take the seeds from `options.seed` up. None means the paper's 15 or 10 replicates, by the case's size.
    """

    algorithms: Sequence[Algorithm] = HEURISTICS
    replicates: int | None = None
    options: RunOptions = field(default_factory=RunOptions)

    def options_for(self, algorithm: Algorithm) -> RunOptions:
        """Return the run options for one algorithm.

        Each of the paper's algorithms gets only the parameters that it has. The default engine keeps its own.
        """
        taken = () if algorithm == Algorithm.RIDE else parameters_of(algorithm)
        unused = {name: getattr(RunOptions(), name) for name in PARAMETERS if name not in taken}
        generations = None if algorithm == Algorithm.EXACT else self.options.generations
        return replace(self.options, algorithm=algorithm, generations=generations, **unused)

    def runs_for(self, case: Case, algorithm: Algorithm) -> int:
        if algorithm == Algorithm.EXACT:
            return 1
        return self.replicates or (15 if case.problem.customers <= SMALL_CUSTOMERS else 10)


class RunResult(NamedTuple):
    """The result of one run of one algorithm.

    `cost` is None where customers were left out. `curve` has the seconds and the cost of each feasible best.
    """

    seed: int
    cost: float | None
    cpu_s: float
    wall_s: float
    curve: tuple[tuple[float, float], ...] = ()
    optimal: bool = False
    bound: float | None = None


@dataclass(frozen=True)
class Series:
    """One algorithm's runs on one case. `note` says why it could not run, or what the exact solver proved."""

    algorithm: Algorithm
    runs: tuple[RunResult, ...] = ()
    note: str = ""

    @property
    def costs(self) -> list[float]:
        return [run.cost for run in self.runs if run.cost is not None]


@dataclass(frozen=True)
class Result:
    """Every algorithm's runs on one case."""

    name: str
    best_known: float | None
    series: tuple[Series, ...]


class ExperimentProgress(NamedTuple):
    """A progress report. `results` holds the finished runs, and is the same object until another finishes."""

    done: float
    case: str
    algorithm: Algorithm
    results: tuple[Result, ...]
    compiling: bool = False


class Experiment:
    """Runs a design on a list of cases, reporting its progress."""

    def __init__(
        self, cases: Sequence[Case], design: Design, report: Callable[[ExperimentProgress], None], stop: threading.Event
    ) -> None:
        self._cases, self._design, self._report, self._stop = cases, design, report, stop
        self._total = sum(design.runs_for(case, each) for case in cases for each in design.algorithms)
        self._finished = 0
        self._results: tuple[Result, ...] = ()

    def run(self) -> tuple[Result, ...]:
        """Run every algorithm on every case, and return the results.

        A run that is cut short by `stop` is dropped, since it would count against its algorithm.
        """
        for algorithm in self._design.algorithms:
            check_parameters(self._design.options_for(algorithm))
        for case in self._cases:
            earlier, columns = self._results, {}
            for algorithm in self._design.algorithms:
                for series in self._run_replicates(case, algorithm):
                    columns[algorithm] = series
                    self._results = (*earlier, Result(case.name, case.best_known, tuple(columns.values())))
                if self._stop.is_set():
                    return self._results
        return self._results

    def _run_replicates(self, case: Case, algorithm: Algorithm) -> Iterator[Series]:
        """Run one algorithm's replicates, yielding the series so far after each."""
        options, count = self._design.options_for(algorithm), self._design.runs_for(case, algorithm)
        try:
            algorithms.check(case.problem, options)
        except UserError as refusal:
            self._finished += count
            yield Series(algorithm, note=str(refusal))
            return
        self._report_progress(case, algorithm, 0.0, compiling=not algorithms.is_compiled(algorithm))
        algorithms.prepare(algorithm, self._stop)
        runs: list[RunResult] = []
        while len(runs) < count and not self._stop.is_set():
            run, verdict = self._run_once(case, replace(options, seed=options.seed + len(runs)))
            if not self._stop.is_set():
                runs.append(run)
                self._finished += 1
                yield Series(algorithm, tuple(runs), verdict if algorithm == Algorithm.EXACT else "")

    def _run_once(self, case: Case, options: RunOptions) -> tuple[RunResult, str]:
        curve: list[tuple[float, float]] = []

        def note(found: Report) -> None:
            if not found.best.unserved and (not curve or found.best.cost < curve[-1][1]):
                curve.append((time.perf_counter() - began_s, found.best.cost))
            self._report_progress(case, options.algorithm, found.done)

        began_s, began_cpu_s = time.perf_counter(), time.process_time()
        outcome = algorithms.search(case.problem, options, note, self._stop)
        times = time.process_time() - began_cpu_s, time.perf_counter() - began_s
        cost = None if outcome.solution.unserved else case.cost(outcome.solution)
        return RunResult(options.seed, cost, *times, tuple(curve), *outcome[1:]), algorithms.verdict(outcome)

    def _report_progress(self, case: Case, algorithm: Algorithm, done: float, compiling: bool = False) -> None:
        self._report(
            ExperimentProgress((self._finished + done) / self._total, case.name, algorithm, self._results, compiling)
        )
