"""The tables of docs/paper.md, in Markdown.

python tests/benchmarks/paper.py            the default engine against the proven optima
python tests/benchmarks/paper.py exact      prove those optima again, and rewrite paper_optima.json
python tests/benchmarks/paper.py small      Table 6
python tests/benchmarks/paper.py decoder    the best that any vector decodes to, with ten customers
python tests/benchmarks/paper.py cordeau FOLDER     Tables 8 and 9, on a folder that holds p01 to p23
python tests/benchmarks/paper.py readings FOLDER    other readings of RI-DE's local search
"""

import argparse
import json
import sys
import threading
import time
from dataclasses import replace
from itertools import permutations, product
from pathlib import Path
from statistics import fmean

import numpy as np

from engine.published.decoding import Decoder
from ridedesk.planning.search.algorithms import search, verdict
from ridedesk.planning.search.options import Algorithm, RunOptions, algorithm_name
from ridedesk.study.cases import file_case, instance_files, small_cases
from ridedesk.study.experiment import Design, Experiment
from ridedesk.study.measures import averages, figures, wilcoxon_tests

OPTIMA = Path(__file__).with_name("paper_optima.json")
FOUR = (Algorithm.GA, Algorithm.PSO, Algorithm.DE, Algorithm.RIDE_PUBLISHED)
NAMES = [algorithm_name(algorithm) for algorithm in FOUR]

# Moonsri, Sethanan and Worasan (2022). RI-DE's best and mean cost on p01 to p23, from Table 8.
PRINTED_BEST = (
    *(576.87, 473.53, 641.19, 1014.08, 776.84, 879.17, 887.68, 4513.52, 4050.07, 3730.75, 3578.34, 1318.95),
    *(1362.13, 1385.47, 2597.64, 2579.16, 2716.64, 3787.42, 3844.66, 4278.40, 5510.11, 5830.91, 6107.00),
)
PRINTED_MEAN = (
    *(654.16, 535.82, 762.40, 1213.49, 908.12, 994.95, 1016.06, 5196.59, 4603.25, 4276.60, 4148.83, 1540.19),
    *(1541.95, 1592.85, 3030.39, 2988.30, 3197.79, 4221.70, 4523.50, 4690.10, 6645.58, 6874.11, 7245.07),
)


def run(cases, algorithms, replicates, **options):
    design = Design(algorithms, replicates, RunOptions(workers=1, **options))
    return Experiment(cases, design, lambda _: None, threading.Event()).run()


def show(headings, rows):
    for row in (headings, ["---", *["---:"] * (len(headings) - 1)], *rows):
        cells = ("none" if cell is None else f"{cell:z.2f}" if isinstance(cell, float) else str(cell) for cell in row)
        print("|", " | ".join(cells), "|")
    print(flush=True)


def by_shape(results):
    shapes = {}
    for result in results:
        shapes.setdefault(result.name.rsplit("-", 1)[0], []).append(result)
    return shapes


def proven_cases():
    optima = json.loads(OPTIMA.read_text(encoding="utf-8"))
    return [replace(case, best_known=optima[case.name]) for case in small_cases() if case.name in optima]


def show_tests(results):
    tests = wilcoxon_tests(results)
    rows = [
        [f"{algorithm_name(t.one)}, {algorithm_name(t.other)}", t.pairs, t.wins, t.losses, f"{t.p or 1:.4f}"]
        for t in tests
    ]
    show(["Pair", "Instances", "First cheaper", "Second cheaper", "p"], rows)


def default(options):
    results = run(proven_cases(), [Algorithm.RIDE], options.replicates or 1)
    rows, missed = [], []
    for shape, own in by_shape(results).items():
        found = [(result, figures(result, result.series[0])) for result in own]
        misses = [
            r.name for r, f in found if f.feasible < f.runs or max(f.worst - r.best_known, r.best_known - f.best) > 1e-3
        ]
        rows.append([shape, len(own), len(own) - len(misses), fmean(f.cpu_s for _, f in found)])
        missed += misses
    show(["Shape", "Proven optima", "Equalled in every run", "CPU s"], rows)
    return f"Not equalled: {', '.join(missed)}" if missed else 0


def prove(case, cpu_s):
    """The limit is on processor time, so that a busy machine proves as much as an idle one."""
    stop, began = threading.Event(), time.process_time()
    options = RunOptions(algorithm=Algorithm.EXACT, seconds=100 * cpu_s)
    outcome = search(case.problem, options, lambda _: time.process_time() - began > cpu_s and stop.set(), stop)
    print(case.name, f"{outcome.solution.cost:.2f}", verdict(outcome), file=sys.stderr, flush=True)
    return outcome, time.process_time() - began


def exact(options):
    rows, optima = [], {}
    for shape, own in by_shape(small_cases()).items():
        runs = {case.name: prove(case, options.seconds) for case in own}
        proven = {name: round(outcome.solution.cost, 4) for name, (outcome, _) in runs.items() if outcome.optimal}
        rows.append([shape, len(own), len(proven), fmean(cpu_s for _, cpu_s in runs.values())])
        optima |= proven
    OPTIMA.write_text(json.dumps(optima, indent=1) + "\n", encoding="utf-8")
    show(["Shape", "Instances", "Proven", "CPU s"], rows)


def small(options):
    results = run(proven_cases(), FOUR, options.replicates or 15)
    groups = by_shape(results) | {"All": results}
    rows = [[name, len(own), *(means.performance for means in averages(own).values())] for name, own in groups.items()]
    show(["Shape", "Instances", *NAMES], [*rows, ["CPU s", "", *(means.cpu_s for means in averages(results).values())]])
    show_tests(results)


def decoder(_):
    """Each depot's nearest customers in every order, which is every plan that keys can stand for without overflow."""
    rows = []
    for case in by_shape(proven_cases())["In2-10-3"]:
        reader = Decoder(case.problem)
        groups = [np.flatnonzero(reader.nearest_depot == depot) for depot in range(case.problem.depots)]
        orders = np.array([sum(each, ()) for each in product(*map(permutations, groups))])
        plans = reader.price(orders.argsort().astype(float))
        _, best = plans.rank(plans.ranking[0])
        rows.append([case.name, case.best_known, best, 100 * case.best_known / best])
    show(["Instance", "Optimum", "Best decodable", "HP %"], [*rows, ["Mean", "", "", fmean(row[-1] for row in rows)]])


def cordeau(options):
    results = run([file_case(path) for path in instance_files([options.folder])], FOUR, options.replicates or 5)
    rows = []
    for result in results:
        found, index = [figures(result, series) for series in result.series], int(result.name[1:]) - 1
        ride = found[-1]
        own = [*(each.best for each in found), ride.mean, f"{ride.feasible}/{ride.runs}"]
        rows.append([result.name, result.best_known, *own, PRINTED_BEST[index], PRINTED_MEAN[index]])
    show(
        [
            "Instance",
            "Best known",
            "GA",
            "PSO",
            "DE",
            "RI-DE",
            "RI-DE mean",
            "Feasible",
            "Printed best",
            "Printed mean",
        ],
        rows,
    )
    solved = [result for result in results if all(series.costs for series in result.series)]
    means = averages(solved).values()
    titles = {"gap": "Best run's gap %", "mean_gap": "Mean run's gap %", "improvement": "RI %", "cpu_s": "CPU s"}
    rows = [[title, *(getattr(each, name) for each in means)] for name, title in titles.items()]
    show([f"Over the {len(solved)} that all four solve", *NAMES], rows)
    show_tests(results)


def readings(options):
    cases = [file_case(options.folder / name) for name in ("p01", "p02", "p12")]
    rows = []
    for title, reading in (
        ("Once for each trial", {}),
        ("`--extra-moves`", {"extra_moves": True}),
        ("`--literal`", {"literal": True}),
    ):
        results = run(cases, [Algorithm.RIDE_PUBLISHED], options.replicates or 1, **reading)
        found = [figures(result, result.series[0]) for result in results]
        rows.append([title, *(each.gap for each in found), fmean(each.cpu_s for each in found)])
    show(["Local search", *(case.name for case in cases), "CPU s"], rows)


def main():
    parts = {part.__name__: part for part in (default, exact, small, decoder, cordeau, readings)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("part", nargs="?", choices=parts, default="default")
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--replicates", type=int)
    parser.add_argument("--seconds", type=float, default=10, help="the exact model's CPU time for each instance")
    options = parser.parse_args()
    if options.part in ("cordeau", "readings") and not options.folder:
        parser.error("give the folder of Cordeau's instances")
    return parts[options.part](options)


if __name__ == "__main__":
    sys.exit(main())
