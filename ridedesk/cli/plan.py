"""`ridedesk plan`: one date or several, from files to a plan, with no window. No input file is changed."""

import argparse
import datetime
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ridedesk.cli.interrupts import ctrl_c_deferred
from ridedesk.cli.plan_input import PlanInput, load
from ridedesk.cli.plan_json import habit_json, plan_json, week_json
from ridedesk.cli.plan_roads import measure_with_progress
from ridedesk.cli.plan_summary import day_summary, habit_lines, week_summary
from ridedesk.cli.running import check_output_paths, is_project, run_options, search_progress, write_result
from ridedesk.cli.savings import saving_json
from ridedesk.dispatch.date_state import DateState, read_date, week_as_of
from ridedesk.dispatch.disturbance import departed_text, disturbed_routes, disturbed_text
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.listed import plan_as_listed, store_as_listed
from ridedesk.dispatch.prices import at_issued_prices, new_prices, take_new_prices
from ridedesk.dispatch.replanning import find_plan, plan_request
from ridedesk.dispatch.shown import closed_schedule, shown_week
from ridedesk.dispatch.storing import keep_roads, new_plan, store_new_plan, store_week
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Schedule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.notices import Notice, notices
from ridedesk.planning.pallets import pallet_savings
from ridedesk.planning.road_needs import untraced_legs
from ridedesk.planning.routes.listed import listed_plan
from ridedesk.planning.routes.usual import kept_customers
from ridedesk.planning.savings.comparison import OfficeComparison, compare_week_with_office, compare_with_office
from ridedesk.planning.savings.texts import saving_lines
from ridedesk.planning.week.comparing import plan_week
from ridedesk.planning.week.optimise import whole_span
from ridedesk.planning.week.snapshot import read_week
from ridedesk.project.closed_dates import closed_text
from ridedesk.project.project import Project
from ridedesk.reports.excel.workbook import write_workbook
from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.plan_version import PlanVersion, Printable
from ridedesk.reports.revisions import current_version


class _Planned(NamedTuple):
    """A search's result. `plans` are those that it made, and `store` puts all that it changed into the project."""

    summary: str
    json: dict[str, object]
    schedules: Sequence[Schedule]
    plans: Sequence[Plan] = ()
    store: Callable[[], object] = lambda: None


def run(options: argparse.Namespace) -> int:
    inputs = [*options.files, *filter(None, (options.roads, options.distances, options.driven))]
    check_output_paths([options.json, options.xlsx, options.pdf], inputs, options.save)
    projects = list(filter(is_project, options.files))
    if options.pallets and options.days:
        raise UserError(tr("--pallets is for one date. Leave out --days."))
    if len(projects) + options.sample > 1 or not (options.files or options.sample):
        raise UserError(tr("Give a workbook, one project or --sample to plan."))
    for flag, given, needed, found in (
        ("--new-prices", options.new_prices, "--save", options.save),
        ("--issue", options.issue, "--save", options.save),
        ("--day-by-day", options.day_by_day, "--days", options.days),
    ):
        if given and not found:
            raise UserError(tr("{option} needs {other} as well.").format(option=flag, other=needed))
    if options.as_listed and options.days:
        raise UserError(tr("--as-listed takes one date. Leave out --days."))
    with Project.in_memory(projects[0] if projects else None) as project:
        loaded = load(project, [path for path in options.files if path not in projects], options)
        if options.new_prices:
            dates = (loaded.date + datetime.timedelta(days) for days in range(options.days or 1))
            take_new_prices(project, new_prices(project, dates))
        planned = (_plan_week if options.days else _plan_day)(project, loaded, options)
        try:
            write_result(planned.summary, planned.json, options.json)
        finally:  # A reader that closes the pipe early must not cost the files.
            if options.save:
                _save(project, planned, options.save, issuing=options.issue)
            if options.xlsx or options.pdf:
                settings = project.settings()
                chosen = settings.printed_extras, tuple(options.print_with or settings.print_options)
                _write_papers([_version(project, each).printing(*chosen) for each in planned.schedules], options)
    return 0


def _plan_day(project: Project, loaded: PlanInput, options: argparse.Namespace) -> _Planned:
    state = read_date(project, loaded.date, loaded.now)
    if state.closed and state.revision:
        print(closed_text(loaded.date), file=sys.stderr)
        return _day_result(closed_schedule(project, state.revision), [], loaded)
    request = plan_request(state, options.replan)
    measure_with_progress(request.day)
    if options.as_listed:
        plan = plan_as_listed(state)
    else:
        with search_progress() as (show, stop):
            found = find_plan(request, run_options(options), lambda best: show(best.done, best.best_cost), stop)
        plan = new_plan(request, found, project).plan
    _print_effect_on_issued(state, plan)
    _trace(request.day, plan, options)
    (store_as_listed if options.as_listed else store_new_plan)(project, plan)
    day = replace(request.day, drivers=project.drivers(plan.date))
    schedule = at_issued_prices(evaluate(day, plan), state.revision)
    own = None if options.as_listed else listed_plan(day)
    saving = compare_with_office([(day, own)], [(day, plan)]) if own else None
    listed = saving.office_days[0] if saving else schedule if options.as_listed else None
    kept = kept_customers(day, schedule)
    result = _day_result(schedule, notices(day), loaded)
    lines = [result.summary, *habit_lines(None if options.as_listed else listed, kept)]
    result = result._replace(summary="\n".join(lines), json=result.json | habit_json(listed, kept), plans=[plan])
    return _with_saving(_with_pallets(result, day, plan) if options.pallets else result, saving)


def _with_pallets(result: _Planned, day: Day, plan: Plan) -> _Planned:
    found = pallet_savings(day, plan)
    summary = "\n".join([result.summary, *(each.text(day.settings.currency) for each in found)])
    listed = [
        {"depot": limit.depot, "product": limit.product, "quantity": quantity, "saving": round(saving, 2)}
        for limit, quantity, saving in found
    ]
    return result._replace(summary=summary, json=result.json | {"pallets": listed})


def _with_saving(result: _Planned, saving: OfficeComparison | None) -> _Planned:
    if saving is None:
        return result
    summary = "\n".join([result.summary, *saving_lines(saving)])
    return result._replace(summary=summary, json=result.json | {"saving": saving_json(saving)})


def _day_result(schedule: Schedule, found: Sequence[Notice], loaded: PlanInput) -> _Planned:
    return _Planned(
        day_summary(schedule, found, loaded.problems), plan_json(schedule, found, loaded.problems), [schedule]
    )


def _print_effect_on_issued(state: DateState, plan: Plan) -> None:
    """Say what the window would ask about."""
    if state.departed:
        print(departed_text(len(state.departed)), file=sys.stderr)
    if names := disturbed_routes(state, plan):
        print(disturbed_text(len(names), ", ".join(names)), file=sys.stderr)


def _plan_week(project: Project, loaded: PlanInput, options: argparse.Namespace) -> _Planned:
    before, search = week_as_of(read_week(project, loaded.date, options.days), loaded.now), run_options(options)
    measure_with_progress(whole_span(before))
    with search_progress() as (show, stop):
        week, apart = plan_week(
            before,
            search,
            replan=options.replan,
            compare=options.day_by_day,
            report=lambda found: show(found.done, found.best_cost),
            stop=stop,
        )
    plans = [week.plans[date] for date in week.open_dates if date in week.plans]
    for plan in plans:
        _trace(week.days[plan.date], plan, options)
    shown, found = shown_week(project, week), [notices(week.days[date]) for date in week.dates]
    schedule = shown.schedule
    saved = shown.saving_over(apart) if apart and options.day_by_day else None
    saving = compare_week_with_office(week)
    listed = {each.date: each for each in (saving.office_days if saving else ())}
    habits = [habit_json(listed.get(each.date), kept_customers(week.days[each.date], each)) for each in schedule.days]
    result = _Planned(
        week_summary(schedule, found, loaded.problems, saved),
        week_json(schedule, found, habits, loaded.problems, saved),
        schedule.days,
        plans,
        partial(store_week, project, tr("Optimise the week"), before, week),
    )
    return _with_saving(result, saving)


def _trace(day: Day, plan: Plan, options: argparse.Namespace) -> None:
    """Fetch the road lines of the plan, if any output shows them."""
    if options.json or options.pdf or options.save:
        measure_with_progress(day, untraced_legs(day, [plan]))


def _save(project: Project, planned: _Planned, path: Path, *, issuing: bool) -> None:
    planned.store()
    keep_roads(project, planned.plans)
    for plan in planned.plans:
        if issuing and plan.routes:
            issue(project, plan.date)
    project.save_copy(path)


def _version(project: Project, schedule: Schedule) -> PlanVersion:
    """The schedule under its revision's number, if it is what was last issued. A closed date has no other."""
    latest = project.latest_revision(schedule.date)
    if latest and project.closing(schedule.date):
        return PlanVersion.of(latest)
    return current_version(schedule, [latest] if latest else [])


def _write_papers(versions: Sequence[Printable], options: argparse.Namespace) -> None:
    size = PaperSize[(options.paper or "a4").upper()]
    if options.xlsx:
        write_workbook(versions, options.xlsx, size)
    if options.pdf:
        with ctrl_c_deferred() as check_ctrl_c:
            from ridedesk.ui.printing.pdf import write_pdf

            write_pdf(versions, options.pdf, size, check_ctrl_c)
