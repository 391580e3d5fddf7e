"""`ridedesk plan`: a day from files to a plan, with no window. No input file is changed."""

import argparse
import datetime
import sys
from dataclasses import replace
from pathlib import Path

from ridedesk.cli.plan_json import plan_json
from ridedesk.cli.plan_roads import choose_source, import_distances, measure_with_progress
from ridedesk.cli.running import check_output_paths, is_project, run_options, search_progress, write_result
from ridedesk.errors import UserError
from ridedesk.importing.files import import_files
from ridedesk.importing.problems import Problem
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.schedule import Schedule
from ridedesk.planning.evaluation.evaluate import billed, evaluate
from ridedesk.planning.road_needs import roads_to_keep, untraced_legs
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Replan
from ridedesk.project.project import Project
from ridedesk.reports.excel.workbook import write_workbook
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.papers.phrases import off_road_notes
from ridedesk.reports.print_warnings import print_warnings
from ridedesk.sample import fill_with_sample

_LISTED = 20  # Unserved orders and broken rules named in the summary. The JSON and the workbook have them all.
_NOTES_LISTED = 5  # `ridedesk read` has them all.


def run(options: argparse.Namespace) -> int:
    inputs = [*options.files, *filter(None, (options.roads, options.distances))]
    check_output_paths([options.json, options.xlsx, options.pdf], inputs, options.save)
    projects = list(filter(is_project, options.files))
    if len(projects) + options.sample > 1 or not (options.files or options.sample):
        raise UserError(tr("Give a workbook, one project or --sample to plan."))
    with Project.in_memory(projects[0] if projects else None) as project:
        if options.sample:
            fill_with_sample(project, options.date or datetime.date.today() + datetime.timedelta(1))
        tables = [path for path in options.files if path not in projects]
        imported = import_files(project, tables, options.date) if tables else None
        problems = list(imported.problems) if imported else []
        for problem in problems:
            print(problem, file=sys.stderr)
        _print_notes(imported.notes if imported else [])
        day = _day(project, options, sorted(imported.dates) if imported else [])
        if options.distances:
            table_problems = import_distances(project, day, options.distances)
            for problem in table_problems:
                print(problem, file=sys.stderr)
            problems += table_problems
            day = project.day(day.date)
        measure_with_progress(day)
        with search_progress() as (show, stop):
            plan = optimise(
                day,
                run_options(options),
                previous=project.plan(day.date),
                replan=options.replan or Replan.IMPROVE,
                report=lambda progress: show(progress.done, progress.best_cost),
                stop=stop,
            )
        if options.json or options.pdf or options.save:
            measure_with_progress(day, untraced_legs(day, [plan]))
        schedule = evaluate(day, plan)
        write_result(
            _summary(schedule, sum(problem.skipped for problem in problems)),
            plan_json(schedule, problems),
            options.json,
        )
        if options.save:
            with project.change(tr("Optimise")) as change:
                change.put(billed(plan, schedule))
            project.keep_roads(day, roads_to_keep(day, [plan]))
            project.save_copy(options.save)
    _write_papers(schedule, options.xlsx, options.pdf, PaperSize[(options.paper or "a4").upper()])
    return 0


def _print_notes(notes: list[Problem]) -> None:
    for note in notes[:_NOTES_LISTED]:
        print(tr("Note: {note}").format(note=note), file=sys.stderr)
    if len(notes) > _NOTES_LISTED:
        print(tr("… and {count:,} more").format(count=len(notes) - _NOTES_LISTED), file=sys.stderr)


def _day(project: Project, options: argparse.Namespace, imported: list[datetime.date]) -> Day:
    """Apply the distance options to the project, and return the day to plan."""
    given = {"detour": options.detour, "speed_kmh": options.speed, "margin_min": options.margin}
    with project.change(tr("Change the settings")) as change:
        change.put(replace(project.settings(), **{name: value for name, value in given.items() if value is not None}))
    choose_source(project, options)
    files, dates = ", ".join(map(str, options.files)), imported or list(project.dates())
    if not dates:
        raise UserError(tr("{files}: there are no orders to plan.").format(files=files))
    if options.date not in project.dates() and (options.date or len(dates) > 1):
        message = tr("{files}: the orders are for {dates}. Choose one of these with --date.")
        raise UserError(message.format(files=files, dates=", ".join(map(str, dates[-10:]))))
    day = project.day(options.date or dates[0])
    if not day.fleet:
        message = tr("{files}: there is no fleet. Add sheets called Depots and Fleet, or name a project as well.")
        raise UserError(message.format(files=files))
    return day


def _summary(schedule: Schedule, skipped_rows: int) -> str:
    lines = [
        tr("{date}: cost {cost:,.2f} {currency}, {km:,.1f} km, vehicles {routes}, unserved {unserved}").format(
            date=schedule.date,
            cost=schedule.cost,
            currency=schedule.settings.currency,
            km=schedule.km,
            routes=len(schedule.routes),
            unserved=len(schedule.unserved),
        )
    ]
    if schedule.estimated:
        lines.append(tr("Kilometres are estimated from straight lines."))
    if skipped_rows:
        lines.append(tr("Some rows could not be read and are not in the plan: see the messages above."))
    lines += [*print_warnings(schedule, stale=False, examples=_LISTED), *off_road_notes(schedule)]
    lines += [f"{left.order.id} {left.order.customer}: {left.message}" for left in schedule.unserved[:_LISTED]]
    return "\n".join(lines + ["…"] * (len(schedule.unserved) > _LISTED))


def _write_papers(schedule: Schedule, xlsx: Path | None, pdf: Path | None, size: PaperSize) -> None:
    if xlsx:
        write_workbook(schedule, xlsx, size)
    if pdf:
        from ridedesk.ui.printing.pdf import write_pdf

        write_pdf(schedule, pdf, size)
