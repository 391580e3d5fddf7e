"""Single runs for the engine's benchmark. Each is made in a process of its own, and judged by the kit's referee."""

import dataclasses
import os
import subprocess
import sys
import tempfile
import threading
import time
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from unittest import mock

import psutil

from ridedesk.importing.files import import_files
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.optimise import optimise, prepare_engine
from ridedesk.planning.search.options import RunOptions
from ridedesk.project.project import Project
from ridedesk.study.instances import read_instance

kit = referee = peers = days = None


def start(folder):
    global kit, referee, peers, days
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(folder))
    kit, referee, peers, days = folder, *map(import_module, ("referee", "peers", "day"))
    prepare_engine()


def peer(name, seed, seconds):
    instance = _invented(name, seed)[1] if name.startswith("day") else referee.read(kit / name)
    return _judged(name, instance, peers.solve_pyvrp(instance, seconds, seed))


def ours(name, seed, seconds, workers=1, without=""):
    options, times = RunOptions(seconds=seconds, seed=seed, workers=workers), []
    settings = dataclasses.replace(algorithms.engine_settings(options), without=frozenset({without}))
    if name.startswith("day"):
        sheets, instance, types = _invented(name, seed)
        day, began = _day_of(sheets), time.perf_counter()
        with mock.patch.object(algorithms, "engine_settings", return_value=settings):
            plan = optimise(day, options, report=lambda found: found.unserved or times.append(time.perf_counter()))
        routes = _numbered(evaluate(day, plan), types)
        # The product's 32-bit times may meet a limit to within a tenth of a second.
        fleet = [dataclasses.replace(each, max_duration=each.max_duration + 0.01) for each in instance.vehicles]
        instance = dataclasses.replace(instance, window=instance.window + [0, 0.01], vehicles=fleet)  # noqa: RUF005
    else:
        own, began = read_instance(kit / name), time.perf_counter()

        def note(found):
            return found.best.unserved or times.append(time.perf_counter())

        solution = algorithms.search(own.problem, options, note, threading.Event(), settings=settings).solution
        routes = own.as_json(solution)["routes"]
    took_s = time.perf_counter() - began
    instance = instance if name.startswith("day") else referee.read(kit / name)
    return _judged(name, instance, routes) | {"first_s": min(times, default=began + took_s) - began, "took_s": took_s}


def real_day(seed, seconds):
    day = _imported(kit.parent / "days" / "herzegovina.xlsx")
    schedule = evaluate(day, optimise(day, RunOptions(seconds=seconds, seed=seed, workers=1)))
    return {"cost": schedule.cost, "feasible": not schedule.violations and not schedule.unserved}


def answers():
    """The slowest first plan and the slowest Stop, over runs of 500 orders stopped at different moments."""
    day, firsts, stops = _day_of(_invented("day-500", 1)[0]), [], []
    for after_s in (0.5, 1.5, 3, 4.4, 4.6, 4.75):
        stop, times, began = threading.Event(), [], time.perf_counter()
        threading.Timer(after_s, stop.set).start()
        optimise(day, RunOptions(seconds=5), report=lambda _, times=times: times.append(time.perf_counter()), stop=stop)
        firsts.append(times[0] - began)
        stops.append(time.perf_counter() - began - after_s)
    return {"first plan s": round(max(firsts), 3), "stop s": round(max(stops), 3)}


def cold_compile():
    with tempfile.TemporaryDirectory() as folder:
        program, began = "from engine.solve import load_kernels; load_kernels()", time.perf_counter()
        subprocess.run([sys.executable, "-c", program], env=os.environ | {"RIDEDESK_CACHE": folder}, check=True)
        return {"s": round(time.perf_counter() - began, 1)}


def footprint():
    """The peak resident memory of the command, in MB, with its default workers."""
    with tempfile.TemporaryDirectory() as folder:
        book = days.desk.workbook(Path(folder, "day.xlsx"), **_invented("day-5000", 1)[0])
        commands = {"5,000 orders": ["plan", book], "Antwerp1": ["solve", kit / "cvrp" / "Antwerp1.vrp"]}
        return {name: _peak_mb([*words, "--seconds", "12"]) for name, words in commands.items()}


def _peak_mb(words):
    peak = 0
    with psutil.Popen([sys.executable, "-m", "ridedesk", *words], stdout=subprocess.DEVNULL) as child:
        while child.poll() is None:
            peak = max(peak, child.memory_info().rss)
            time.sleep(0.02)
    assert child.returncode == 0
    return round(peak / 2**20)


@lru_cache(1)
def _invented(name, seed):
    return days.invent(int(name.removeprefix("day-")), seed)


def _day_of(sheets):
    with tempfile.TemporaryDirectory() as folder:
        return _imported(days.desk.workbook(Path(folder, "day.xlsx"), **sheets))


def _imported(path):
    with Project.in_memory() as project:
        (date,) = import_files(project, [path], None).dates
        day = project.day(date)
    return dataclasses.replace(day, settings=dataclasses.replace(day.settings, detour=1.3, speed_kmh=60.0))


def _numbered(schedule, types):
    """In the referee's form. The invented orders are numbered SO-00001 and up."""
    return [
        {
            "vehicle": types.index(route.kind.name) + route.vehicle.number,
            "stops": [int(each.order.id[3:]) for stop in route.stops() for each in stop.deliveries],
        }
        for route in schedule.routes
    ]


def _judged(name, instance, routes):
    cost, violations = referee.judge(instance, routes)
    best = None if name.startswith("day") else referee.best_known(kit / name)
    return {"cost": cost, "feasible": not violations, "gap": best and 100 * (cost / best - 1)}
