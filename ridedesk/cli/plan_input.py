"""Filling a project with what `ridedesk plan` was given, and choosing the date to plan."""

import argparse
import datetime
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ridedesk.cli.plan_roads import choose_source, import_distances, learn_from_driving
from ridedesk.errors import UserError
from ridedesk.importing.files import import_files, refuse_doubts
from ridedesk.importing.problems import Problem, by_cause
from ridedesk.language import tr
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import VehicleType
from ridedesk.planning.week.optimise import whole_span
from ridedesk.planning.week.snapshot import read_week
from ridedesk.project.entry.bans import set_holiday
from ridedesk.project.entry.standing import filling
from ridedesk.project.project import Project
from ridedesk.sample import fill_with_sample

_NOTES_LISTED = 5  # `ridedesk read` has them all.


class PlanInput(NamedTuple):
    """The date to plan, or the first of several, and the rows to mend."""

    date: datetime.date
    problems: list[Problem]
    now: datetime.datetime | None  # Without it, the same input gives the same plan whenever the command is run.


def load(project: Project, tables: Sequence[Path], options: argparse.Namespace) -> PlanInput:
    """Import the tables and apply the options. Raises `UserError` where that leaves nothing to plan."""
    if options.sample:
        fill_with_sample(project, options.date or datetime.date.today() + datetime.timedelta(1))
    imported = import_files(project, tables, options.date) if tables else None
    if imported and options.strict:
        refuse_doubts(imported)
    problems = by_cause(imported.problems if imported else ())
    _print_problems(problems, by_cause(imported.notes if imported else ()))
    given = {"margin_min": options.margin}
    given["keep_usual"] = options.keep_usual
    with project.change(tr("Change the settings")) as change:
        change.put(replace(project.settings(), **{name: value for name, value in given.items() if value is not None}))
    choose_source(project, options)
    files = ", ".join(map(str, options.files)) or "--sample"
    if options.standing:
        _add_standing(project, options, sorted(imported.dates) if imported else [])
    date = _date(project, files, options, sorted(imported.dates) if imported else [])
    _check_fleet(project, files, list(imported.without_depot.values()) if imported else [])
    if options.holiday:
        with project.change(tr("Public holiday")) as change:
            set_holiday(project, change, date, holiday=True)
    if options.fuel_price is not None:
        _set_fuel_price(project, FuelPrice(date, options.fuel_price), options.days or 1)
    if options.distances:
        day = whole_span(read_week(project, date, options.days)) if options.days else project.day(date)
        table_problems = by_cause(import_distances(project, day, options.distances))
        _print_problems(table_problems)
        problems += table_problems
    problems += learn_from_driving(project, project.day(date), options.driven)
    return PlanInput(date, problems, datetime.datetime.combine(date, options.now) if options.now else None)


def _add_standing(project: Project, options: argparse.Namespace, imported: list[datetime.date]) -> None:
    """Fill the dates that are to be planned. Of several, the issued ones are not planned, and so not filled."""
    if not project.standing_orders():
        raise UserError(tr("There are no standing orders. Add a sheet called Standing orders."))
    if not (first := options.date or next(iter(imported), None)):
        raise UserError(tr("{option} needs {other} as well.").format(option="--standing", other="--date"))
    passed = project.closed_dates() | (project.issued_dates() if options.days else set())
    for date in (first + datetime.timedelta(offset) for offset in range(options.days or 1)):
        if date not in passed:
            found = filling(project, date)
            with project.change(tr("Add standing orders")) as change:
                found.write(change)
            print(found, file=sys.stderr)


def _set_fuel_price(project: Project, price: FuelPrice, days: int) -> None:
    """Make the price hold for this many days from its date."""
    with project.change(tr("Edit fuel prices")) as change:
        for stored in project.fuel_prices():
            if 0 < (stored.date - price.date).days < days:
                change.delete(stored)
        change.put(price)


def _print_problems(problems: Sequence[Problem], notes: Sequence[Problem] = ()) -> None:
    for problem in problems:
        print(problem, file=sys.stderr)
    for note in notes[:_NOTES_LISTED]:
        print(tr("Note: {note}").format(note=note), file=sys.stderr)
    if len(notes) > _NOTES_LISTED:
        print(tr("… and {count:,} more").format(count=len(notes) - _NOTES_LISTED), file=sys.stderr)


def _date(project: Project, files: str, options: argparse.Namespace, imported: list[datetime.date]) -> datetime.date:
    """The date that was asked for. Without one, the only date, or for several the first that is not issued."""
    known = project.dates()
    dates = imported or list(known)
    if not dates:
        raise UserError(tr("{files}: there are no orders to plan.").format(files=files))
    if options.days:
        sent = project.issued_dates() | project.closed_dates()
        first: datetime.date = options.date or next((date for date in dates if date not in sent), dates[-1])
        week = read_week(project, first, options.days)
        if week.loose_orders() or not known.keys().isdisjoint(week.dates):
            return first
    elif options.date in known or not (options.date or len(dates) > 1):
        return options.date or dates[0]
    message = tr("{files}: the orders are for {dates}. Choose one of these with --date.")
    raise UserError(message.format(files=files, dates=", ".join(map(str, dates[-10:]))))


def _check_fleet(project: Project, files: str, without_depot: Sequence[VehicleType]) -> None:
    if project.fleet():
        return
    if depots := ", ".join(dict.fromkeys(kind.depot for kind in without_depot if kind.depot)):
        message = tr(
            "{files}: the vehicles are based at {depots}, which could not be imported. Mend or add it under Depots."
        )
    elif without_depot:
        message = tr("{files}: no vehicle has a depot that could be imported. Mend the rows named above.")
    else:
        message = tr("{files}: there is no fleet. Add sheets called Depots and Fleet, or name a project as well.")
    raise UserError(message.format(files=files, depots=depots))
