"""The distance options of `ridedesk plan`."""

import argparse
import sys
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.geography.roads import cache
from ridedesk.geography.roads.measuring import NotAllowedError, measure
from ridedesk.geography.roads.preparing import MapChangedError, with_map
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.geography.roads.server import with_server
from ridedesk.importing.distance_table import KnownPlaces, read_distance_table
from ridedesk.importing.problems import Problem
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.roads import Pair
from ridedesk.project.project import Project


def choose_source(project: Project, options: argparse.Namespace) -> None:
    """Set the project to use the map or server named by --roads or --osrm, and allow that source on this PC."""
    settings = project.settings()
    if options.roads and options.osrm is not None:
        raise UserError(tr("Give --roads or --osrm, not both."))
    if options.roads or options.osrm is not None:
        roads = with_map(settings.roads, options.roads) if options.roads else with_server(settings.roads, options.osrm)
        cache.allow(roads)
        with project.change(tr("Change the settings")) as change:
            change.put(replace(settings, roads=roads))


def import_distances(project: Project, day: Day, path: Path) -> list[Problem]:
    """Put the company's distance table into the project, and return the problems found in it."""
    table, problems = read_distance_table(path, KnownPlaces(day.depots, project.customers(), day.orders))
    with project.change(tr("Change the settings")) as change:
        change.put(table)
    return problems


def measure_with_progress(day: Day, traced: Iterable[Pair] = ()) -> None:
    """Measure the day's roads and trace the given legs, printing each step as it begins."""
    printed: set[RoadStep] = set()

    def print_step(step: RoadStep, done: float) -> None:
        if step not in printed:
            printed.add(step)
            print(tr(step.value), file=sys.stderr)

    try:
        measure(day, RoadTask(report=print_step), list(traced))
    except (NotAllowedError, MapChangedError) as error:
        raise UserError(f"{error} " + tr("To use it, name it with --roads or --osrm.")) from error
