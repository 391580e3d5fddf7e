"""`ridedesk distances`, which prints the km and minutes of a list of legs, and `ridedesk download`."""

import argparse
import datetime
import math
import sys
from dataclasses import replace
from pathlib import Path

from tqdm import tqdm

from ridedesk.cli.plan_roads import choose_source, import_distances, learn_from_driving, measure_with_progress
from ridedesk.cli.problem_json import problem_json
from ridedesk.cli.running import check_output_paths, is_project, write_result
from ridedesk.errors import UserError
from ridedesk.geography.distances import Leg
from ridedesk.geography.roads.download import download_map, thailand_address
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.geography.sources import distances_of
from ridedesk.importing.files import import_drafts, known_to
from ridedesk.importing.merging.legs import placed_leg
from ridedesk.importing.problems import Problem, by_cause
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.suggest.drafts import drafts_from_files
from ridedesk.importing.suggest.legs import drafts_of_legs
from ridedesk.language import tr
from ridedesk.model.columns import LEGS
from ridedesk.model.day import Day
from ridedesk.model.driving import DrivenLeg
from ridedesk.model.known_places import KnownPlaces
from ridedesk.project.project import Project
from ridedesk.reports.driving_times import source_text

_NO_ORDERS = datetime.date(2000, 1, 3)


def run(options: argparse.Namespace) -> int:
    inputs = [*options.files, *filter(None, (options.roads, options.distances, options.driven))]
    check_output_paths([options.json], inputs)
    projects = list(filter(is_project, options.files))
    if len(projects) > 1 or projects == options.files:
        raise UserError(tr("Give a table with the columns From and To, and at most one project."))
    with Project.in_memory(projects[0] if projects else None) as project:
        legs, problems = _read_legs(project, [path for path in options.files if path not in projects])
        choose_source(project, options)
        if options.distances:
            problems += import_distances(
                project, replace(_any_day(project), orders=_known(project).orders), options.distances
            )
        problems = by_cause(problems)
        for problem in problems:
            print(problem, file=sys.stderr)
        problems += learn_from_driving(project, _any_day(project), options.driven)
        day = _any_day(project)
    measure_with_progress(day, further=[(leg.places[0], leg.places[1]) for leg in legs if leg.places])
    distances = distances_of(day)
    found = [(leg, distances.leg(*leg.places) if leg.places else Leg(math.inf, math.inf)) for leg in legs]
    result = {
        "legs": [_leg_json(leg, figures) for leg, figures in found],
        "source": source_text(day),
        "problems": list(map(problem_json, problems)),
    }
    lines = [] if options.json else [_leg_text(leg, figures) for leg, figures in found]
    write_result("\n".join([*lines, source_text(day)]), result, options.json)
    return 0


def download() -> int:
    """Download Thailand's map, and print the name of its file."""
    with tqdm(total=100, desc=tr(RoadStep.DOWNLOADING.value), bar_format="{desc} {n}%", disable=None) as bar:
        path = download_map(thailand_address(), RoadTask(report=lambda _, done: bar.update(int(100 * done) - bar.n)))
    print(path)
    return 0


def _read_legs(project: Project, paths: list[Path]) -> tuple[list[DrivenLeg], list[Problem]]:
    """The legs that are asked for. Any other tables in the files are imported, to give names their places."""
    tables = drafts_from_files(paths, known_to(project))
    driven = {(draft.file, draft.sheet.name) for draft in tables if draft.layout.included and draft.table is LEGS}
    lists = [draft for draft in drafts_of_legs(paths, known_to(project)) if draft.layout.included]
    lists = [draft for draft in lists if (draft.file, draft.sheet.name) not in driven] or lists
    if not lists:
        raise UserError(tr("Give a table with the columns From and To, and at most one project."))
    sheets = {(draft.file, draft.sheet.name) for draft in lists}
    others = [
        each for each in tables if each.layout.included and each.body and (each.file, each.sheet.name) not in sheets
    ]
    problems = import_drafts(project, others).problems if others else []
    batch, known = read_drafts(lists), _known(project)
    legs = [placed_leg(entry, known, batch.problems.append) for entry in batch.entries]
    return legs, problems + batch.problems


def _known(project: Project) -> KnownPlaces:
    orders = tuple(order for date in list(project.dates())[-1:] for order in project.orders(date))
    return KnownPlaces(project.depots(), project.customers(), orders)


def _any_day(project: Project) -> Day:
    """A date with no orders and nothing issued, which has the project's present correction."""
    return project.day(_NO_ORDERS)


def _leg_json(leg: DrivenLeg, figures: Leg) -> dict[str, object]:
    km, minutes = (round(figures.km, 3), round(figures.seconds / 60, 2)) if math.isfinite(figures.km) else (None, None)
    return {"from": leg.start, "to": leg.end, "km": km, "minutes": minutes}


def _leg_text(leg: DrivenLeg, figures: Leg) -> str:
    known = tr("{km:,.1f} km, {minutes:,.0f} min").format(km=figures.km, minutes=figures.seconds / 60)
    return f"{leg.start} → {leg.end}: {known if math.isfinite(figures.km) else '–'}"
