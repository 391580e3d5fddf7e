"""Single runs for the engine's benchmark, made in the processes that `solver.py` starts.

A case's name is "day-N" for an invented day of N orders, "sample" for the kept distributor, or the path of an
instance, a project or a workbook.
The kit's referee judges the instances and the invented days. RideDesk's evaluator judges the rest.
"""

import dataclasses
import datetime
import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from unittest import mock

import psutil

from ridedesk.cli.plan_json import plan_json
from ridedesk.importing.files import import_files
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.optimise import optimise, prepare_engine
from ridedesk.planning.search.options import RunOptions
from ridedesk.project.project import Project
from ridedesk.study import instances
from tests.benchmarks.distributor import fill_with_distributor
from tests.benchmarks.kit.best_known import gap
from tests.benchmarks.kit.checkout import DATE, run_command
from tests.benchmarks.kit.day import PLAN_OPTIONS, SPEED_KMH, invent_day
from tests.benchmarks.kit.instance import DETOUR, read_instance
from tests.benchmarks.kit.peers import PEERS
from tests.benchmarks.kit.referee import judge


def start(core=None):
    """Load the engine, and keep this process and its children on one core. macOS has no means of that."""
    if core is not None and hasattr(psutil.Process, "cpu_affinity"):
        cores = psutil.Process().cpu_affinity()
        psutil.Process().cpu_affinity([cores[core * len(cores) // 2]])  # Neighbours may be two threads of one core.
    prepare_engine()


def peer(name, seed, seconds, solver):
    instance, began = _instance(name, seed), time.perf_counter()
    routes, took_s = PEERS[solver](instance, seconds, seed), time.perf_counter() - began
    return _judged(name, seed, {"routes": routes}, refereed_form=True) | {"took_s": took_s}


def ours(name, seed, seconds, workers=1, without=None):
    """Run this checkout's engine, perhaps without one of its parts."""
    options, whole_at = RunOptions(seconds=seconds, seed=seed, workers=workers), []
    settings = dataclasses.replace(algorithms.engine_settings(options), without=frozenset(filter(None, [without])))

    def note(unserved):
        if not unserved:
            whole_at.append(time.perf_counter())

    if _is_day(name):
        day, began = _day(name, seed), time.perf_counter()
        with mock.patch.object(algorithms, "engine_settings", return_value=settings):
            plan = optimise(day, options, report=lambda found: note(found.unserved))
        took_s, result = time.perf_counter() - began, plan_json(evaluate(day, plan), [], [])
    else:
        own, began = instances.read_instance(Path(name)), time.perf_counter()
        outcome = algorithms.search(
            own.problem, options, lambda found: note(found.best.unserved), threading.Event(), settings=settings
        )
        took_s, result = time.perf_counter() - began, own.as_json(outcome.solution)
    return _judged(name, seed, result) | {"took_s": took_s, "first_s": whole_at[0] - began if whole_at else took_s}


def command(name, seed, seconds, checkout):
    """Run a checkout's command line, or with None this one's. The time taken includes its start-up."""
    with tempfile.TemporaryDirectory() as folder:
        words, began = _command_words(name, seed, folder), time.perf_counter()
        result = run_command(checkout, *words, "--seed", seed, "--seconds", seconds)
        took_s = time.perf_counter() - began
    return _judged(name, seed, result) | {"took_s": took_s}


def answers(name, seed, seconds):
    """Time the slowest first plan and the slowest Stop, over runs that are stopped at different moments."""
    day, firsts, stops, times = _day(name, seed), [], [], []
    for share in (0.1, 0.3, 0.6, 0.88, 0.92, 0.95):
        times.clear()
        stop, began = threading.Event(), time.perf_counter()
        threading.Timer(share * seconds, stop.set).start()
        optimise(day, RunOptions(seconds=seconds), report=lambda _: times.append(time.perf_counter()), stop=stop)
        firsts.append(times[0] - began)
        stops.append(time.perf_counter() - began - share * seconds)
    return {"first_s": max(firsts), "stop_s": max(stops)}


def cold_compile():
    with tempfile.TemporaryDirectory() as folder:
        program, began = "from engine.worker import load_kernels; load_kernels()", time.perf_counter()
        subprocess.run([sys.executable, "-c", program], env=os.environ | {"RIDEDESK_CACHE": folder}, check=True)
        return {"took_s": time.perf_counter() - began}


def footprint(name, seed, seconds):
    """Measure the peak resident memory of the command, with its default workers."""
    with tempfile.TemporaryDirectory() as folder:
        words, peak = [*_command_words(name, seed, folder), "--seconds", str(seconds)], 0
        with psutil.Popen([sys.executable, "-m", "ridedesk", *words], stdout=subprocess.DEVNULL) as child:
            while child.poll() is None:
                peak = max(peak, child.memory_info().rss)
                time.sleep(0.02)
    assert child.returncode == 0
    return {"peak_mb": peak / 2**20}


def _is_day(name):
    return name == "sample" or name.startswith("day-") or Path(name).suffix in (".ridedesk", ".xlsx")


def _invented(name, seed):
    return invent_day(int(name.removeprefix("day-")), seed) if name.startswith("day-") else None


def _instance(name, seed):
    invented = _invented(name, seed)
    return invented.instance() if invented else read_instance(Path(name))


def _file(name, seed, folder):
    invented = _invented(name, seed)
    return invented.write(Path(folder, "day.xlsx")) if invented else Path(name)


def _command_words(name, seed, folder):
    if not _is_day(name):
        return ["solve", name]
    if name.endswith(".ridedesk"):
        return ["plan", name, "--replan", "afresh"]
    return ["plan", str(_file(name, seed, folder)), *PLAN_OPTIONS]


def _day(name, seed):
    """Load a case's only date, with the settings that `_command_words` gives it."""
    is_project, date = name.endswith(".ridedesk"), datetime.date.fromisoformat(DATE)
    with Project.in_memory(Path(name) if is_project else None) as project, tempfile.TemporaryDirectory() as folder:
        if name == "sample":
            fill_with_distributor(project, date)
            return project.day(date)
        if not is_project:
            import_files(project, [_file(name, seed, folder)], None)
            with project.change("Settings") as change:
                change.put(dataclasses.replace(project.settings(), detour=DETOUR, speed_kmh=SPEED_KMH, margin_min=0))
        (date,) = project.dates()
        return project.day(date)


def _judged(name, seed, result, refereed_form=False):
    """Judge the JSON of `ridedesk plan` or `solve`. With `refereed_form`, a day's routes are already the referee's."""
    invented = _invented(name, seed)
    if _is_day(name) and not invented:
        broken = [rule for route in result["routes"] for rule in route["broken_rules"]]
        cost, broken = result["cost"], broken + [f"{order['id']} is left out" for order in result["unserved"]]
    else:
        routes = invented.routes(result) if invented and not refereed_form else result["routes"]
        cost, broken = judge(_instance(name, seed), routes)
    return {"name": name, "cost": cost, "gap": gap(Path(name), cost), "feasible": not broken, "broken": broken[:3]}
