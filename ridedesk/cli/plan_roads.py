"""The distance options of `ridedesk plan` and `ridedesk distances`."""

import argparse
import sys
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ridedesk.dispatch.driven_roads import keep_driven_roads
from ridedesk.errors import UserError
from ridedesk.geography.roads import cache
from ridedesk.geography.roads.measuring import NotAllowedError, measure
from ridedesk.geography.roads.preparing import MapChangedError, with_map
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.geography.roads.server import with_server
from ridedesk.importing.distance_table import read_distance_table
from ridedesk.importing.files import import_drafts, known_to
from ridedesk.importing.problems import Problem, by_cause
from ridedesk.importing.suggest.legs import drafts_of_legs
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.driving import DrivenLeg
from ridedesk.model.known_places import KnownPlaces
from ridedesk.model.roads import Pair, Source
from ridedesk.project.project import Project
from ridedesk.reports.driving_times import lesson_sentences


def choose_source(project: Project, options: argparse.Namespace) -> None:
    """Apply the options for measuring and timing legs. A map or server that they name is allowed on this PC."""
    settings = project.settings()
    if options.roads and options.osrm is not None:
        raise UserError(tr("Give --roads or --osrm, not both."))
    if options.roads or options.osrm is not None:
        roads = with_map(settings.roads, options.roads) if options.roads else with_server(settings.roads, options.osrm)
        cache.allow(roads)
        settings = replace(settings, roads=roads)
    given = {"detour": options.detour, "time_factor": options.time_factor}
    if options.speed is not None:
        given |= {"towns": True} if options.speed == "towns" else {"towns": False, "speed_kmh": options.speed}
    with project.change(tr("Change the settings")) as change:
        change.put(replace(settings, **{name: value for name, value in given.items() if value is not None}))
    if settings.roads.source != Source.STRAIGHT:
        for note in _notes_on_roads(project, options):
            _print_note(note)


def _notes_on_roads(project: Project, options: argparse.Namespace) -> Iterator[str]:
    """Which options have no effect on roads, and what to give instead."""
    if options.detour is not None:
        yield tr("--detour is not used: the roads give their own kilometres.")
    if options.speed not in (None, "towns"):
        yield tr("--speed {speed:g} is not used on roads, which have their own speeds.").format(speed=options.speed)
    settings = project.settings()
    if not (settings.towns or settings.time_factor != 1 or options.driven or project.has_any(DrivenLeg)):
        yield tr(
            "These times allow for no traffic, so towns are too quick. Add --speed towns, --time-factor or --driven."
        )


def learn_from_driving(project: Project, day: Day, path: Path | None) -> list[Problem]:
    """Import any table of driven legs, measure the legs that need it, and print what is learnt and any problems."""
    problems = by_cause(import_drafts(project, drafts_of_legs([path], known_to(project))).problems) if path else []
    for problem in problems:
        print(problem, file=sys.stderr)
    if path and day.date in project.issued_dates():
        _print_note(tr("Issued and closed dates keep their times."))
    if (unmeasured := project.lesson().unmeasured) and day.date not in project.closed_dates():
        measure_with_progress(day, further=unmeasured)
        keep_driven_roads(project, day)
    if sentences := lesson_sentences(project.lesson(), project.settings()):
        _print_note(" ".join(sentences))
    return problems


def _print_note(note: str) -> None:
    print(tr("Note: {note}").format(note=note), file=sys.stderr)


def import_distances(project: Project, day: Day, path: Path) -> list[Problem]:
    """Put the company's distance table into the project, and return the problems found in it."""
    table, problems = read_distance_table(path, KnownPlaces(day.depots, project.customers(), day.orders))
    with project.change(tr("Change the settings")) as change:
        change.put(table)
    return problems


def measure_with_progress(day: Day, traced: Iterable[Pair] = (), further: Collection[Pair] = ()) -> None:
    """Measure the day's roads and trace the given legs, printing each step as it begins."""
    printed: set[RoadStep] = set()

    def print_step(step: RoadStep, done: float) -> None:
        if step not in printed:
            printed.add(step)
            print(tr(step.value), file=sys.stderr)

    try:
        measure(day, RoadTask(report=print_step), list(traced), further)
    except (NotAllowedError, MapChangedError) as error:
        raise UserError(f"{error} " + tr("To use it, name it with --roads or --osrm.")) from error
