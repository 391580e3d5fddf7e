"""Warnings to show before a plan is printed or exported."""

from ridedesk.language import plural, tr
from ridedesk.model.schedule import Schedule


def print_warnings(schedule: Schedule, stale: bool, examples: int = 3) -> list[str]:
    """Return one paragraph for each warning. `stale` means that the day has changed since it was planned."""
    found = [tr("This plan is out of date: orders, vehicles or settings have changed since it was made.")] * stale
    if schedule.unmeasured:
        found.append(unmeasured_text(schedule.unmeasured))
    violations = [
        f"• {route.label}: {violation.message}" for route in schedule.routes for violation in route.violations
    ]
    if violations:
        count = plural(len(violations), tr("This plan breaks {n} rule:"), tr("This plan breaks {n} rules:"))
        found.append("\n".join([count, *violations[:examples], *["…"] * (len(violations) > examples)]))
    return found


def unmeasured_text(legs: int) -> str:
    one = tr("{n} leg has not been measured on the roads, and is shown as a straight-line estimate.")
    many = tr("{n} legs have not been measured on the roads, and are shown as straight-line estimates.")
    return plural(legs, one, many)
