"""Taking the order list's own routes as a date's working plan."""

from dataclasses import replace

from ridedesk.dispatch.date_state import DateState
from ridedesk.dispatch.storing import put_plan
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.model.records import name_key
from ridedesk.planning.routes.listed import listed_drivers, listed_plan
from ridedesk.project.closed_dates import closed_text
from ridedesk.project.project import Project


def plan_as_listed(state: DateState) -> Plan:
    """The list's routes, but for the trucks that have left, which stay as they are.

    Raises `UserError` if the date is closed, or its list has no routes.
    """
    day = state.day
    if state.closed:
        raise UserError(closed_text(day.date))
    gone = [route for route in (state.plan.routes if state.plan else ()) if route.vehicle in state.departed]
    settled = state.undelivered | {part.order_uid for route in gone for part in route.parts()}
    rest = tuple(order for order in day.orders if order.uid not in settled)
    plan = listed_plan(replace(day, orders=rest) if settled else day, taken=state.departed)
    if plan is None and not gone:
        message = tr("The orders for {date} name no routes. Give the list a Route column.")
        raise UserError(message.format(date=date_text(day.date)))
    routes = sorted((*gone, *(plan.routes if plan else ())), key=lambda route: route.vehicle)
    return Plan(day.date, tuple(routes), basis=day.fingerprint, clock=state.clock)


def store_as_listed(project: Project, plan: Plan, name: str = "") -> None:
    """Store a plan of the list's routes as one undo step. The list's drivers replace those that its trucks had.

    A searched plan that it replaces is kept beside it, so that the saving can still be shown.
    """
    day = project.day(plan.date)
    with project.change(name or tr("Use the list's routes")) as change:
        if (old := project.plan(plan.date)) and old.routes and not old.own:
            change.put(replace(old, name=tr("RideDesk's plan")))
        for driver in listed_drivers(day, plan):
            known = next((old for old in day.drivers if old.name and name_key(old.name) == name_key(driver.name)), None)
            change.put(replace(driver, phone=known.phone, plate=driver.plate or known.plate) if known else driver)
        put_plan(project, change, replace(plan, own=True))
