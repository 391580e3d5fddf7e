"""Which issued routes a new plan would disturb, and the rule that a truck that has left cannot change."""

from ridedesk.dispatch.date_state import DateState
from ridedesk.dispatch.issued_work import changed_vehicles, routes_as_issued
from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.plan import Plan


def disturbed_routes(state: DateState, after: Plan) -> list[str]:
    """The names of the routes, still as issued, that this plan would change in place of the working plan.

    Raises `UserError` if it would change a truck that has left.
    """
    if not (state.revision and state.plan):
        return []
    changed = changed_vehicles(state.day, state.plan, after)
    if gone := changed & state.departed:
        label = next(route.label for route in state.revision.schedule.routes if route.vehicle == min(gone))
        text = tr("{vehicle} has left, so its route cannot change. If it has not, choose “{command}” in its menu.")
        raise UserError(text.format(vehicle=label, command=tr("The truck has not left yet")))
    return [route.label for route in routes_as_issued(state.day, state.plan, state.revision, changed)]


def disturbed_text(count: int, names: str) -> str:
    one = tr("This changes {n} issued route: {routes}. Its driver will need a new sheet.")
    many = tr("This changes {n} issued routes: {routes}. Their drivers will need new sheets.")
    return plural(count, one, many).replace("{routes}", names)


def departed_text(count: int) -> str:
    return plural(
        count, tr("{n} truck has left, and stays as it is."), tr("{n} trucks have left, and stay as they are.")
    )
