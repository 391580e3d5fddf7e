"""Warnings to show before a plan is printed or exported."""

from ridedesk.language import plural, tr
from ridedesk.model.accounts import expected_satang
from ridedesk.model.formats import money_text
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.reports.papers.map_links import is_rough
from ridedesk.reports.papers.phrases import joined
from ridedesk.reports.plan_version import PlanVersion


def print_warnings(schedule: Schedule, stale: bool, examples: int = 3) -> list[str]:
    """Return one paragraph for each warning. `stale` means that the day has changed since it was planned."""
    found = [tr("This plan is out of date: orders, vehicles or settings have changed since it was made.")] * stale
    if schedule.unmeasured:
        found.append(unmeasured_text(schedule.unmeasured))
    violations = [
        f"• {route.title}: {violation.message}" for route in schedule.routes for violation in route.violations
    ]
    if violations:
        count = plural(len(violations), tr("This plan breaks {n} rule:"), tr("This plan breaks {n} rules:"))
        found.append("\n".join([count, *violations[:examples], *["…"] * (len(violations) > examples)]))
    return found


def unserved_warnings(schedule: Schedule, examples: int = 3) -> list[str]:
    """Return a paragraph that counts and names the orders that are left out, if there are any."""
    names = [joined(left.order.id, left.order.customer, separator=" ") for left in schedule.unserved]
    count = plural(len(names), tr("{n} order is on no truck."), tr("{n} orders are on no truck."))
    return [f"{count} ({', '.join([*names[:examples], *['…'] * (len(names) > examples)])})"] if names else []


def rough_places_warnings(schedule: Schedule) -> list[str]:
    """Return a paragraph that counts the stops at rough places, if there are any."""
    count = sum(is_rough(stop) for route in schedule.routes for stop in route.stops())
    one = tr("{n} stop has only a rough place. Its driver must find it by the address.")
    many = tr("{n} stops have only a rough place. Their drivers must find them by the address.")
    return [plural(count, one, many)] if count else []


def unmeasured_text(legs: int) -> str:
    one = tr("{n} leg has not been measured on the roads, and is shown as a straight-line estimate.")
    many = tr("{n} legs have not been measured on the roads, and are shown as straight-line estimates.")
    return plural(legs, one, many)


def new_cost_warnings(schedule: Schedule, latest: Revision | None) -> list[str]:
    """Say what issuing the schedule in place of the latest revision does to the accounts, if anything."""
    if latest is None:
        return []
    old, new = (money_text(_expected(each), each.settings.currency) for each in (latest.schedule, schedule))
    text = tr("Issuing it takes the cost in the accounts from {old} to {new}.")
    return [text.format(old=old, new=new)] if old != new else []


def _expected(schedule: Schedule) -> float:
    """The sum of a plan's statements."""
    return sum(expected_satang(part.schedule.routes) for part in PlanVersion(schedule).by_carrier().values()) / 100
