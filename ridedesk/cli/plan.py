"""`ridedesk plan`: one date or several, from files to a plan, with no window. No input file is changed."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ridedesk.cli.interrupts import ctrl_c_deferred
from ridedesk.cli.plan_input import PlanInput, load
from ridedesk.cli.plan_json import plan_json, week_json
from ridedesk.cli.plan_roads import measure_with_progress
from ridedesk.cli.plan_summary import day_summary, week_summary
from ridedesk.cli.running import check_output_paths, is_project, run_options, search_progress, write_result
from ridedesk.dispatch.issuing import issue
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.records import Order
from ridedesk.model.schedule import Schedule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.notices import notices
from ridedesk.planning.road_needs import roads_to_keep, untraced_legs
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.week.evaluate import evaluate_week, saving
from ridedesk.planning.week.optimise import day_by_day, optimise_week, whole_span
from ridedesk.planning.week.snapshot import read_week, records_to_store
from ridedesk.project.project import Project
from ridedesk.reports.excel.workbook import write_workbook
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.plan_version import Printable
from ridedesk.reports.revisions import current_version


class _Planned(NamedTuple):
    """A search's result. `plans` are those that it made, each with its day, and `records` all that it changed."""

    summary: str
    json: dict[str, object]
    schedules: Sequence[Schedule]
    plans: Sequence[tuple[Day, Plan]]
    records: Sequence[Order | Plan]


def run(options: argparse.Namespace) -> int:
    inputs = [*options.files, *filter(None, (options.roads, options.distances))]
    check_output_paths([options.json, options.xlsx, options.pdf], inputs, options.save)
    projects = list(filter(is_project, options.files))
    if len(projects) + options.sample > 1 or not (options.files or options.sample):
        raise UserError(tr("Give a workbook, one project or --sample to plan."))
    for flag, given, needed, found in (
        ("--issue", options.issue, "--save", options.save),
        ("--day-by-day", options.day_by_day, "--days", options.days),
    ):
        if given and not found:
            raise UserError(tr("{option} needs {other} as well.").format(option=flag, other=needed))
    with Project.in_memory(projects[0] if projects else None) as project:
        loaded = load(project, [path for path in options.files if path not in projects], options)
        planned = (_plan_week if options.days else _plan_day)(project, loaded, options)
        try:
            write_result(planned.summary, planned.json, options.json)
        finally:  # A reader that closes the pipe early must not cost the files.
            if options.save:
                _save(project, planned, options.save, issuing=options.issue)
            if options.xlsx or options.pdf:
                _write_papers([_version(project, schedule) for schedule in planned.schedules], options)
    return 0


def _plan_day(project: Project, loaded: PlanInput, options: argparse.Namespace) -> _Planned:
    day = project.day(loaded.date)
    measure_with_progress(day)
    with search_progress() as (show, stop):
        plan = optimise(
            day,
            run_options(options),
            previous=project.plan(day.date),
            replan=options.replan,
            report=lambda progress: show(progress.done, progress.best_cost),
            stop=stop,
        )
    _trace(day, plan, options)
    schedule, found = evaluate(day, plan), notices(day)
    summary = day_summary(schedule, found, loaded.problems)
    return _Planned(summary, plan_json(schedule, found, loaded.problems), [schedule], [(day, plan)], [plan])


def _plan_week(project: Project, loaded: PlanInput, options: argparse.Namespace) -> _Planned:
    before, search = read_week(project, loaded.date, options.days), run_options(options)
    measure_with_progress(whole_span(before))
    with search_progress() as (show, stop):
        week = optimise_week(
            before, search, replan=options.replan, report=lambda found: show(found.done, found.best_cost), stop=stop
        )
        apart = day_by_day(before, search, stop) if options.day_by_day else None
    plans = [(week.days[date], week.plans[date]) for date in week.open_dates if date in week.plans]
    for day, plan in plans:
        _trace(day, plan, options)
    schedule, found = evaluate_week(week), [notices(week.days[date]) for date in week.dates]
    saved = saving(schedule, evaluate_week(apart)) if apart and not stop.is_set() else None
    return _Planned(
        week_summary(schedule, found, loaded.problems, saved),
        week_json(schedule, found, loaded.problems, saved),
        schedule.days,
        plans,
        records_to_store(project, before, week),
    )


def _trace(day: Day, plan: Plan, options: argparse.Namespace) -> None:
    """Fetch the road lines of the plan, if any output shows them."""
    if options.json or options.pdf or options.save:
        measure_with_progress(day, untraced_legs(day, [plan]))


def _save(project: Project, planned: _Planned, path: Path, *, issuing: bool) -> None:
    with project.change(tr("Optimise")) as change:
        for record in planned.records:
            change.put(record)
    for day, plan in planned.plans:
        project.keep_roads(day, roads_to_keep(day, [plan]))
        if issuing and plan.routes:
            issue(project, day.date)
    project.save_copy(path)


def _version(project: Project, schedule: Schedule) -> Printable:
    """The schedule under its revision's number, if it is what was last issued."""
    latest = project.latest_revision(schedule.date)
    return current_version(schedule, [latest] if latest else [])


def _write_papers(versions: Sequence[Printable], options: argparse.Namespace) -> None:
    size = PaperSize[(options.paper or "a4").upper()]
    if options.xlsx:
        write_workbook(versions, options.xlsx, size)
    if options.pdf:
        with ctrl_c_deferred() as check_ctrl_c:
            from ridedesk.ui.printing.pdf import write_pdf

            write_pdf(versions, options.pdf, size, check_ctrl_c)
