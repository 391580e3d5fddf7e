"""What the paper measures: gaps, heuristic performance, relative improvement, Wilcoxon tests and convergence."""

from collections.abc import Sequence
from enum import StrEnum
from itertools import combinations
from statistics import fmean
from typing import NamedTuple

from ridedesk.planning.search.options import Algorithm
from ridedesk.study.experiment import Result, Series

CURVE_POINTS = 51
_TIE = 1e-7  # Costs that differ by a smaller share are the same plan, summed in another order.


class Basis(StrEnum):
    """Where a reference cost comes from."""

    OPTIMUM = "optimum"
    BEST_KNOWN = "best known"
    BEST_FOUND = "best found"


class Reference(NamedTuple):
    """The cost that gaps are measured from."""

    cost: float
    basis: Basis


class Figures(NamedTuple):
    """The statistics of one algorithm's runs.

    Costs are over the feasible runs, time over all. The last four are percentages.
    """

    runs: int
    feasible: int
    cpu_s: float | None = None
    best: float | None = None
    mean: float | None = None
    worst: float | None = None
    gap: float | None = None  # Δ of Table 9: how far the best run is above the reference.
    mean_gap: float | None = None
    performance: float | None = None  # HP of Table 6: the reference over the best run.
    improvement: float | None = None  # RI of Table 9: how far the best run is below DE's, as a share of DE's.


class Wilcoxon(NamedTuple):
    """A two-sided Wilcoxon signed-rank test of two algorithms.

    `wins` and `losses` count the pairs in which `one` cost less, and more.
    """

    one: Algorithm
    other: Algorithm
    pairs: int
    wins: int
    losses: int
    p: float | None


class Point(NamedTuple):
    """A point on a convergence curve. `share` is the part of the run's time that has passed."""

    share: float
    seconds: float
    cost: float


def reference(result: Result) -> Reference | None:
    """Return the proven optimum, or else the best known cost, or else the best cost found."""
    if proven := [run.cost for series in result.series for run in series.runs if run.optimal and run.cost is not None]:
        return Reference(min(proven), Basis.OPTIMUM)
    if result.best_known:
        return Reference(result.best_known, Basis.BEST_KNOWN)
    found = [cost for series in result.series for cost in series.costs]
    return Reference(min(found), Basis.BEST_FOUND) if found else None


def figures(result: Result, series: Series) -> Figures:
    """Compute the statistics of one algorithm's runs on one case."""
    costs, target = series.costs, reference(result)
    counted = Figures(len(series.runs), len(costs), _mean([run.cpu_s for run in series.runs]))
    if not costs or target is None:
        return counted
    best, mean = min(costs), fmean(costs)
    de_best = min(_costs_of(result, Algorithm.DE), default=None)
    return counted._replace(
        best=best,
        mean=mean,
        worst=max(costs),
        gap=_percent(best - target.cost, target.cost),
        mean_gap=_percent(mean - target.cost, target.cost),
        performance=_percent(target.cost, best),
        improvement=None if de_best is None else _percent(de_best - best, de_best),
    )


def averages(results: Sequence[Result]) -> dict[Algorithm, Figures]:
    """Each figure's mean over the cases that have it. Runs are summed."""
    rows: dict[Algorithm, list[Figures]] = {}
    for result in results:
        for series in result.series:
            rows.setdefault(series.algorithm, []).append(figures(result, series))
    return {
        algorithm: Figures(
            sum(row.runs for row in own),
            sum(row.feasible for row in own),
            *(_mean([getattr(row, name) for row in own]) for name in Figures._fields[2:]),
        )
        for algorithm, own in rows.items()
    }


def wilcoxon_tests(results: Sequence[Result]) -> list[Wilcoxon]:
    """Test each algorithm against each other one.

    Pairs are each case's best runs, as in Table 7. With only one case they are its runs of the same seed.
    """
    samples: dict[Algorithm, dict[int, float]] = {}
    for index, result in enumerate(results):
        for series in result.series:
            sample = samples.setdefault(series.algorithm, {})
            if len(results) == 1:
                sample |= {run.seed: run.cost for run in series.runs if run.cost is not None}
            elif series.costs:
                sample[index] = min(series.costs)
    return [_wilcoxon(one, other, samples) for one, other in combinations(samples, 2)]


def mean_curve(series: Series) -> list[Point]:
    """The mean best cost of the feasible runs at even shares of their time, from where they all have a plan."""
    runs = [run for run in series.runs if run.cost is not None]
    points = []
    for share in (step / (CURVE_POINTS - 1) for step in range(CURVE_POINTS)):
        reached = [[cost for seconds, cost in run.curve if seconds <= share * run.wall_s] for run in runs]
        if runs and all(reached):
            points.append(Point(share, share * fmean(run.wall_s for run in runs), fmean(map(min, reached))))
    return points


def _wilcoxon(one: Algorithm, other: Algorithm, samples: dict[Algorithm, dict[int, float]]) -> Wilcoxon:
    from scipy.stats import wilcoxon

    pairs = [(cost, samples[other][key]) for key, cost in samples[one].items() if key in samples[other]]
    differences = [round(a - b, 7) for a, b in pairs if abs(a - b) > _TIE * max(a, b, 1)]
    p = float(wilcoxon(differences).pvalue) if len(differences) > 1 else 1.0
    wins = sum(difference < 0 for difference in differences)
    return Wilcoxon(one, other, len(pairs), wins, len(differences) - wins, p if len(pairs) > 1 else None)


def _costs_of(result: Result, algorithm: Algorithm) -> list[float]:
    return [cost for series in result.series if series.algorithm == algorithm for cost in series.costs]


def _percent(part: float, whole: float) -> float | None:
    return 100 * part / whole if whole else None


def _mean(values: Sequence[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if known else None
