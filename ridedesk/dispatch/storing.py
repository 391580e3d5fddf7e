"""How the result of a search, for one date or for several, goes into the project."""

import datetime
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ridedesk.dispatch.replanning import PlanRequest
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.plan import Plan
from ridedesk.model.roads import Source
from ridedesk.planning.editing.advice import undoes_hand_edits
from ridedesk.planning.road_needs import roads_to_keep
from ridedesk.planning.routes.naming import missing_drivers
from ridedesk.planning.week.snapshot import Week, read_week, records_to_store
from ridedesk.project.change import Change
from ridedesk.project.project import Project
from ridedesk.project.reading import ProjectReader


class NewPlan(NamedTuple):
    """A search's plan, ready to store. It `needs_consent` if it would replace a hand edit or a newer revision."""

    plan: Plan
    needs_consent: bool = False


def as_requested(request: PlanRequest, found: Plan) -> Plan:
    """The search's plan under the request's name, as a plan for the real day."""
    return replace(found, name=request.keep_as, basis=request.state.day.fingerprint, edited=False, bills=(), own=False)


def new_plan(request: PlanRequest, found: Plan, project: ProjectReader) -> NewPlan:
    """Judge the search's plan against the project, which may have changed while the search ran."""
    plan, revision = as_requested(request, found), request.state.revision
    current = None if request.keep_as else project.plan(plan.date)
    if current is None:
        return NewPlan(plan)
    if max(project.revision_numbers(plan.date), default=0) != (revision.number if revision else 0):
        return NewPlan(plan, needs_consent=True)
    if current.edited or current.pins or any(route.locked for route in current.routes):  # Reading a day is slow.
        day = project.day(plan.date)
        available = tuple(route for route in current.routes if route.locked or route.vehicle not in day.absent)
        if undoes_hand_edits(day, replace(current, routes=available), plan, request.replan):
            return NewPlan(plan, needs_consent=True)
    return NewPlan(replace(plan, edited=current.edited))


def store_new_plan(project: Project, plan: Plan) -> None:
    """Store a search's plan as one undo step."""
    with project.change(plan.name or tr("Optimise")) as change:
        put_plan(project, change, plan)


def put_plan(project: ProjectReader, change: Change, plan: Plan) -> None:
    """Put a new plan into a change. The trucks of a working plan that have no driver yet get their usual ones."""
    change.put(plan)
    for driver in () if plan.name else missing_drivers(project.day(plan.date), plan):
        change.put(driver)


def store_unattended(project: Project, new: NewPlan, now: datetime.datetime) -> None:
    """Store a plan when nobody can be asked. A closed date takes nothing.

    It replaces no hand edit and no issued plan, but is kept beside them, named after the time.
    """
    plan, date = new.plan, new.plan.date
    if project.closing(date):
        return
    current = project.plan(date)
    if new.needs_consent or project.revision_numbers(date) or (current and current.edited):
        plan = replace(plan, name=tr("New plan of {time}").format(time=f"{now:%H:%M}"))
    store_new_plan(project, plan)


def store_week(project: Project, name: str, before: Week, after: Week) -> list[Plan]:
    """Store what differs as one undo step, and return the plans among it.

    Raises `UserError` if the project's plans or dates are no longer `before`'s.
    """
    if not read_week(project, before.dates[0], len(before.dates)).continues(before):
        raise UserError(tr("These dates were changed in the meantime, so the result was not stored. Try again."))
    records = records_to_store(project, before, after)
    with project.change(name) as change:
        for record in records:
            if isinstance(record, Plan):
                put_plan(project, change, record)
            else:
                change.put(record)
    return [record for record in records if isinstance(record, Plan)]


def keep_roads(project: Project, plans: Iterable[Plan]) -> None:
    """Save the plans' road legs in the project, so that every date has its cost on a PC that has not measured them."""
    if project.settings().roads.source != Source.STRAIGHT:
        for plan in plans:
            day = project.day(plan.date)
            project.keep_roads(day, roads_to_keep(day, [plan]))
