import threading

import pytest

from ridedesk.planning.search.options import Algorithm, RunOptions
from ridedesk.study.cases import small_cases
from ridedesk.study.experiment import Design, Experiment, Result, RunResult, Series
from ridedesk.study.measures import Basis, figures, mean_curve, reference, wilcoxon_tests

DE, RIDE = Algorithm.DE, Algorithm.RIDE_PUBLISHED


def series(algorithm, *costs):
    return Series(algorithm, tuple(RunResult(seed, cost, 2.0, 3.0) for seed, cost in enumerate(costs)))


def test_heuristic_performance_is_that_of_table_6_row_12():
    exact = Series(Algorithm.EXACT, (RunResult(1, 17256.92, 1, 1, optimal=True),))
    result = Result("12", 20000.0, (exact, series(RIDE, 17617.10, 17710.62)))
    assert reference(result) == (17256.92, Basis.OPTIMUM)
    assert figures(result, result.series[1]).performance == pytest.approx(97.96, abs=0.005)


def test_the_gap_is_that_of_table_9_and_infeasible_runs_are_counted_but_not_costed():
    result = Result("p18", 3702.85, (series(DE, 4133.41), series(RIDE, 3787.42, None, 4000.0)))
    found = figures(result, result.series[1])
    assert (found.runs, found.feasible, found.best, found.worst) == (3, 2, 3787.42, 4000)
    assert (found.mean, found.gap) == pytest.approx((3893.71, 2.28), abs=0.005)
    assert found.improvement == pytest.approx(100 * (4133.41 - 3787.42) / 4133.41)


def test_wilcoxon_pairs_instances_and_drops_ties_and_failures():
    pairs = [*((100 + n, 100) for n in range(1, 7)), (100, 100 + 1e-9), (None, 100)]
    (test,) = wilcoxon_tests([Result("", None, (series(DE, a), series(RIDE, b))) for a, b in pairs])
    assert test == (DE, RIDE, 7, 0, 6, pytest.approx(2 / 2**6))


def test_with_one_instance_wilcoxon_pairs_seeds_and_equal_runs_do_not_differ():
    (test,) = wilcoxon_tests([Result("", None, (series(DE, 5, 6, 7), series(RIDE, 5, 6, 7)))])
    assert (test.pairs, test.p) == (3, 1)


def test_the_mean_curve_starts_where_every_run_has_a_plan():
    runs = RunResult(1, 10, 1, 1.0, ((0, 30), (0.9, 10))), RunResult(2, 20, 1, 3.0, ((1.5, 20),))
    points = mean_curve(Series(DE, runs))
    assert (points[0], points[-1]) == ((0.5, 1, 25), (1, 2, 15))


def test_stop_keeps_the_finished_runs_and_drops_the_one_cut_short():
    stop, design = threading.Event(), Design([DE, RIDE], 3, RunOptions(generations=5, seed=7))

    def report(step):
        if step.results and len(step.results[0].series[0].runs) == 2:
            stop.set()

    (result,) = Experiment(small_cases()[:2], design, report, stop).run()
    assert [[run.seed for run in each.runs] for each in result.series] == [[7, 8]]
