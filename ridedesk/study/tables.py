"""A comparison as tables, which the window, the command line and the workbook all show."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.planning.search.options import PARAMETERS, algorithm_name
from ridedesk.study.experiment import Design, Result, Series
from ridedesk.study.measures import Basis, Figures, averages, figures, reference, wilcoxon_tests

Value = str | int | float | None


class ResultTable(NamedTuple):
    """A titled table of values. Integers are counts, and other numbers are shown to `decimals` places."""

    title: str
    headings: list[str]
    rows: list[list[Value]]
    decimals: int = 2

    def texts(self) -> list[list[str]]:
        return [[self._text(value) for value in row] for row in self.rows]

    def is_text(self, column: int) -> bool:
        return any(isinstance(row[column], str) for row in self.rows)

    def _text(self, value: Value) -> str:
        if isinstance(value, float):
            return f"{value:z,.{self.decimals}f}"
        return "" if value is None else str(value)


def results_table(results: Sequence[Result]) -> ResultTable:
    """Make a table with a row for each algorithm on each case."""
    rows: list[list[Value]] = []
    for result in results:
        target = reference(result)
        against: list[Value] = [target.cost, _basis_name(target.basis)] if target else [None, None]
        for series in result.series:
            name = algorithm_name(series.algorithm)
            rows.append([result.name, name, *_cells(figures(result, series)), *against, _note(series)])
    headings = [tr("Instance"), tr("Algorithm"), *_headings(), tr("Reference"), tr("Kind"), tr("Note")]
    return ResultTable(tr("Results"), headings, rows)


def averages_table(results: Sequence[Result]) -> ResultTable:
    """Make a table of each algorithm's means over the instances that it solved, with the number of those."""
    rows: list[list[Value]] = []
    for algorithm, means in averages(results).items():
        solved = sum(bool(each.costs) for result in results for each in result.series if each.algorithm == algorithm)
        rows.append([algorithm_name(algorithm), solved, *_cells(means)])
    return ResultTable(tr("Averages"), [tr("Algorithm"), tr("Instances solved"), *_headings()], rows)


def tests_table(results: Sequence[Result]) -> ResultTable:
    """Make a table with a row for each Wilcoxon test."""
    paired = tr("Paired runs") if len(results) == 1 else tr("Paired instances")
    rows: list[list[Value]] = [
        [algorithm_name(test.one), algorithm_name(test.other), test.pairs, test.wins, test.losses, test.p]
        for test in wilcoxon_tests(results)
    ]
    headings = [tr("Algorithm"), tr("Against"), paired, tr("Cheaper"), tr("Dearer"), tr("p, two-sided")]
    return ResultTable(tr("Wilcoxon tests"), headings, rows, decimals=4)


def runs_table(results: Sequence[Result]) -> ResultTable:
    """Make a table with a row for each run."""
    rows: list[list[Value]] = [
        [result.name, algorithm_name(series.algorithm), run.seed, run.cost, run.cpu_s, run.wall_s, finite(run.bound)]
        for result in results
        for series in result.series
        for run in series.runs
    ]
    headings = [tr("Instance"), tr("Algorithm"), tr("Random seed"), tr("Cost"), tr("CPU s"), tr("Seconds"), tr("Bound")]
    return ResultTable(tr("Runs"), headings, rows)


def design_table(design: Design) -> ResultTable:
    """Make a table of the command that repeats the comparison (without its instances), and of the terms used."""
    words = ["ridedesk compare --algorithms", ",".join(design.algorithms)]
    options = design.options
    given = {"replicates": design.replicates, "effort": options.effort}
    if options.seconds is not None or options.generations is not None:
        del given["effort"]
    given |= {name: getattr(options, name) for name in ("seconds", "generations", "seed", "workers", *PARAMETERS)}
    for name, value in given.items():
        if value is not None and value is not False:
            words += ["--" + name.replace("_", "-"), *([] if value is True else [str(value)])]
    terms = [(tr("To repeat it"), " ".join(words)), *definitions()]
    rows: list[list[Value]] = [[term, meaning] for term, meaning in terms]
    return ResultTable(tr("Method"), [tr("Term"), tr("Meaning")], rows)


def definitions() -> list[tuple[str, str]]:
    """List the terms in the tables' headings, each with its meaning."""
    return [
        (tr("Feasible"), tr("Runs that served every customer. Only these count towards the costs.")),
        (tr("Reference"), tr("The proven optimum, or else the best known cost, or else the best found here.")),
        (tr("Gap %"), tr("How far the best run is above the reference.")),
        (tr("Mean gap %"), tr("How far the mean run is above the reference.")),
        ("HP %", tr("Heuristic performance: the reference divided by the best run.")),
        ("RI %", tr("Relative improvement: how far the best run is below the best run of DE.")),
        (tr("CPU s"), tr("The mean processor time of a run, over all its threads.")),
    ]


def remarks(result: Result) -> list[str]:
    """Return the notes for a case's chart: its reference cost, and each algorithm's note."""
    target = reference(result)
    lines = [f"- - {_basis_name(target.basis)} {target.cost:,.2f}"] if target else []
    for series in filter(_note, result.series):
        lines.append(f"{algorithm_name(series.algorithm)}: {_note(series)}" if series.runs else series.note)
    return lines


def finite(number: float | None) -> float | None:
    return number if number is not None and math.isfinite(number) else None


def _basis_name(basis: Basis) -> str:
    return {Basis.OPTIMUM: tr("Optimum"), Basis.BEST_KNOWN: tr("Best known"), Basis.BEST_FOUND: tr("Best found")}[basis]


def _headings() -> list[str]:
    costs = tr("Best"), tr("Mean"), tr("Worst")
    return [tr("Runs"), tr("Feasible"), *costs, tr("CPU s"), tr("Gap %"), tr("Mean gap %"), "HP %", "RI %"]


def _cells(found: Figures) -> list[Value]:
    runs, feasible, cpu_s, best, mean, worst, *percentages = found
    return [runs, feasible, best, mean, worst, cpu_s, *percentages]


def _note(series: Series) -> str:
    return series.note or ("" if series.costs else tr("No run found a feasible plan."))
