"""The engine beside other solvers or another checkout of itself, and its other figures in docs/benchmarks.md.

    python -m tests.benchmarks.solver INSTANCES [PART ...] [--log runs.jsonl]

INSTANCES is a folder of public instances: docs/benchmarks.md says where to get them. The two runs of a pair go side by
side, one core each, so keep the machine otherwise idle. A mean is given as: mean ± standard error (lowest to highest).
"""

import argparse
import json
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

from engine.cache import CHECKED
from ridedesk.errors import UserError
from tests.benchmarks import solver_runs as runs
from tests.benchmarks.kit.checkout import prepare_checkout
from tests.benchmarks.kit.figures import comparison, summary


class Race(NamedTuple):
    """`cases` holds patterns under the folder of instances, "day-N" for an invented day, "project" or "workbook"."""

    cases: str
    seconds: float
    peer: str | None = "PyVRP"
    seeds: int = 3


RACES = {
    "cordeau": Race("cordeau/p[0-9][0-9]", 10),
    "cordeau-1s": Race("cordeau/p[0-9][0-9]", 1),
    "mdvrptw": Race("mdvrptw/*.vrp", 30),
    "hfvrp": Race("hfvrp/*.vrp", 30),
    "access": Race("access/*.vrp", 10),
    "cvrp": Race("cvrp/X*.vrp", 30),
    "cvrp-ails": Race("cvrp/X*.vrp", 30, "AILS-II"),
    "cvrp-hgs": Race("cvrp/X-n[12]??-*.vrp", 30, "HGS-CVRP"),
    "antwerp": Race("cvrp/Antwerp1.vrp", 60),
    "antwerp-ails": Race("cvrp/Antwerp1.vrp", 60, "AILS-II"),
    "day": Race("day-500", 30),
    "large-day": Race("day-5000", 60),
    "project": Race("project", 30, None, seeds=12),
    "real-day": Race("workbook", 10, None),
}
OTHER_PARTS = "ablation", "workers", "latency", "memory", "compile"
ABLATIONS = "mutation", "reinitialisation", "pool", "fleet moves"
ABLATED = (
    Race("cordeau/p0[89] cordeau/p1[01]", 10, seeds=6),
    Race("day-500", 15, seeds=6),
    Race("project", 15, seeds=6),
)
SHARED_OUT = "day-500 mdvrptw/PR12B.vrp hfvrp/X429-HVRP.vrp"


class Runner:
    """Makes runs and logs them. A run is the name of a function in `solver_runs`, and its arguments.

    A pair is logged as one, so that a run is never compared with one that was made at another time.
    """

    def __init__(self, log, cores):
        self.log, self.cores = log, cores
        lines = log.read_text().splitlines() if log and log.exists() else []
        self.known = {json.dumps(line["runs"]): line["results"] for line in map(json.loads, lines)}

    def side_by_side(self, *pair):
        self.cores.reverse()  # Neither side keeps the same core, in case one is slower.
        return self._results(pair, self.cores)

    def alone(self, run):
        """Make a run in a new process that may use every core."""
        with new_process() as process:
            return self._results([run], [process])[0]

    def _results(self, wanted, processes):
        key = json.dumps(wanted)
        if key not in self.known:
            for loaded in [process.submit(int) for process in processes]:
                loaded.result()  # Both have loaded the engine before either begins.
            started = [
                process.submit(getattr(runs, function), *arguments)
                for process, (function, *arguments) in zip(processes, wanted, strict=False)
            ]
            self.known[key] = [future.result() for future in started]
            line = json.dumps({"runs": wanted, "results": self.known[key]})
            print(line, file=sys.stderr, flush=True)
            if self.log:
                with self.log.open("a") as log:
                    print(line, file=log)
        return self.known[key]


def new_process(core=None):
    return ProcessPoolExecutor(1, get_context("spawn"), runs.start, (core,))


class Bench:
    """The parts of the benchmark. Each prints its own figures."""

    def __init__(self, options, runner):
        self.options, self.runner = options, runner

    def cases(self, race):
        """List each case's name with each seed and the seconds. An invented day is also drawn from the seed."""
        names = [name for pattern in race.cases.split() for name in self._names(pattern)]
        names = [name for name in names if any(text in Path(name).name for text in self.options.only)]
        if not names:
            print(f"Skipped, with nothing to run: {race.cases}")
        seeds = self.options.seeds or range(1, race.seeds + 1)
        return [(name, seed, min(race.seconds, self.options.limit)) for seed in seeds for name in names]

    def _names(self, pattern):
        if pattern == "project":
            return [str(self.options.project or "sample")]
        if pattern == "workbook":
            return [str(self.options.workbook)] if self.options.workbook else []
        return [pattern] if pattern.startswith("day-") else sorted(map(str, self.options.instances.glob(pattern)))

    def race(self, part):
        race, against = RACES[part], self.options.against
        cases = self.cases(race)
        if against:
            pairs = [(("command", *case, None), ("command", *case, str(against))) for case in cases]
            self._compare(part, ("RideDesk", against), pairs)
        elif race.peer and not self.options.no_peers:
            pairs = [(("ours", *case), ("peer", *case, race.peer)) for case in cases]
            self._compare(part, ("RideDesk", race.peer), pairs)
        elif cases:
            twos = [[("ours", *case) for case in cases[first : first + 2]] for first in range(0, len(cases), 2)]
            results = [result for two in twos for result in self.runner.side_by_side(*two)]
            print(f"{part}, {cases[0][2]:g} s, {len(cases)} runs\n  RideDesk: {summary(results)}")

    def ablation(self):
        for race in ABLATED:
            cases = self.cases(race)
            for part in self.options.without:
                pairs = [(("ours", *case, 1, part), ("ours", *case)) for case in cases]
                self._compare(f"ablation, {race.cases}", (f"Without {part}", "Whole"), pairs)

    def workers(self):
        """Compare two workers with one that has nearly twice the time. Two cores cannot run these side by side."""
        if cases := self.cases(Race(SHARED_OUT, 28, seeds=1)):
            results = [
                (self.runner.alone(("ours", *case, seconds * 15 / 28, 2)), self.runner.alone(("ours", *case, seconds)))
                for *case, seconds in cases
            ]
            seconds = cases[0][2]
            print(f"workers, two for {seconds * 15 / 28:.3g} s over one for {seconds:g} s\n  {comparison(results)}")

    def latency(self):
        for case in self.cases(Race("day-500", 5, seeds=1)):
            result = self.runner.alone(("answers", *case))
            print(f"latency, slowest of 6: first plan {result['first_s']:.2f} s, Stop {result['stop_s']:.2f} s")

    def memory(self):
        for case in self.cases(Race("day-5000 cvrp/Antwerp1.vrp", 12, seeds=1)):
            print(f"memory, {Path(case[0]).stem}: {self.runner.alone(('footprint', *case))['peak_mb']:.0f} MB")

    def compile(self):
        print(f"compile: {self.runner.alone(('cold_compile',))['took_s']:.0f} s")

    def _compare(self, title, labels, pairs):
        if not pairs:
            return
        results = [self.runner.side_by_side(*pair) for pair in pairs]
        _, _, _, seconds, *_ = pairs[0][0]
        print(f"{title}, {seconds:g} s, {len(pairs)} pairs")
        for label, side in zip(labels, zip(*results, strict=True), strict=True):
            print(f"  {label}: {summary(side)}")
        print(f"  {comparison(results)}", flush=True)


def parse_options(arguments):
    def path(text):
        if not Path(text).exists():
            raise argparse.ArgumentTypeError(f"{text} does not exist")
        return Path(text).resolve()

    parts = [*RACES, *OTHER_PARTS]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("instances", type=path)
    add("parts", nargs="*", help=", ".join(parts))
    add("--log", type=Path, help="keep the runs here, and repeat none of them: begin a new log when the code changes")
    add("--seeds", nargs="+", type=int, help="the default is 1 to 3, to 6 for ablation, and to 12 for project")
    add("--limit", type=float, default=float("inf"), metavar="SECONDS", help="shorten every run, to try the script")
    add("--only", nargs="+", default=[""], metavar="TEXT", help="run only the cases with one of these in their name")
    add("--against", type=path, metavar="CHECKOUT", help="race another checkout of RideDesk in place of the peers")
    add("--no-peers", action="store_true", help="run RideDesk alone, on both cores, in half the time")
    add("--project", type=path, help="a .ridedesk file of one date, to plan afresh in place of the sample")
    add("--workbook", type=path, help="an .xlsx file of one date, for real-day")
    add("--without", nargs="+", choices=ABLATIONS, default=ABLATIONS, help="the parts that ablation leaves out in turn")
    options = parser.parse_args(arguments)
    if unknown := set(options.parts) - set(parts):
        parser.error(f"there is no part called {', '.join(sorted(unknown))}")
    if options.against and not all((options.against / name).is_dir() for name in ("engine", "ridedesk")):
        parser.error(f"{options.against} is not a checkout of RideDesk")
    for file, suffix in ((options.project, ".ridedesk"), (options.workbook, ".xlsx")):
        if file and file.suffix != suffix:
            parser.error(f"{file} does not end in {suffix}")
    options.parts = options.parts or (list(RACES) if options.against else parts)
    return options


def main(arguments=None):
    options, began, failed = parse_options(arguments), time.perf_counter(), False
    if CHECKED:
        print("RIDEDESK_CHECKED_KERNELS is set, which slows RideDesk: these figures mean nothing.")
    runs.prepare_engine()
    if options.against:
        sample = prepare_checkout(options.against)
        options.project = options.project or sample
    with ExitStack() as stack:
        bench = Bench(options, Runner(options.log, [stack.enter_context(new_process(core)) for core in (0, 1)]))
        for part in options.parts:
            try:
                bench.race(part) if part in RACES else getattr(bench, part)()
            except (ImportError, RuntimeError, UserError, ValueError) as error:  # The other parts may take hours.
                print(f"{part} FAILED: {error}")
                failed = True
            sys.stdout.flush()
    print(f"{(time.perf_counter() - began) / 60:.0f} min")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
