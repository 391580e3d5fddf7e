"""What algorithms are compared on: instance files, generated instances, or a planner's day."""

import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from engine.problem import Problem, Solution
from ridedesk.errors import UserError
from ridedesk.geography.sources import measured_distances
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import date_text
from ridedesk.model.records import stop_key
from ridedesk.planning.search.formulation import Formulation
from ridedesk.planning.search.options import Replan
from ridedesk.planning.search.replan import date_input, search_input
from ridedesk.planning.search.runs import check_size
from ridedesk.study.best_known import best_known
from ridedesk.study.generator import small_instances
from ridedesk.study.instances import read_instance

_NOT_INSTANCES = (".sol", ".res", ".csv", ".md", ".json", ".xlsx")


@dataclass(frozen=True)
class Case:
    """One problem to compare algorithms on, with the function that gives a solution's cost."""

    name: str
    problem: Problem
    cost: Callable[[Solution], float]
    best_known: float | None = None


def instance_files(paths: Sequence[Path]) -> list[Path]:
    """List the instance files, replacing each folder by the instances in it and dropping duplicates."""
    files: list[Path] = []
    for path in paths:
        inside = sorted(filter(_may_be_instance, path.glob("*"))) if path.is_dir() else [path]
        if not inside:
            raise UserError(tr("{folder} holds no instances.").format(folder=path))
        files += inside
    return list({path.resolve(): path for path in files}.values())


def file_case(path: Path, known: Mapping[str, float] | None = None) -> Case:
    """Read an instance as a case. A cost in `known` is preferred to any other best known cost."""
    instance, known = read_instance(path), known or {}
    cost = known.get(instance.name.lower()) or known.get(path.name.lower()) or best_known(instance, path)
    return Case(instance.name, instance.problem, instance.cost, cost)


def small_cases() -> list[Case]:
    return [Case(instance.name, instance.problem, instance.cost) for instance in small_instances()]


def day_case(day: Day, stop: threading.Event) -> Case | None:
    """Make a case of a day to be planned from scratch, without the orders that no vehicle could serve.

    Returns None if measuring the roads is stopped.
    """
    check_size(len({stop_key(order) for order in day.orders}))
    distances = measured_distances(day, stop)
    if stop.is_set():
        return None
    date = date_input(day, distances, None, Replan.AFRESH)
    given = search_input(day, distances, [date], list(date.wanted()), packed=True)
    check_size(len(given.consignments))
    if not given.consignments:
        raise UserError(tr("This day has no order that can be planned."))
    return Case(date_text(day.date), Formulation(given, distances).problem, lambda solution: solution.cost)


def _may_be_instance(path: Path) -> bool:
    return path.is_file() and not path.name.startswith(".") and path.suffix.lower() not in _NOT_INSTANCES
