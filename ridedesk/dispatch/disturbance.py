"""Which issued routes a new plan would disturb, and the rule that a trip that has left cannot change."""

from dataclasses import replace

from ridedesk.dispatch.date_state import DateState
from ridedesk.dispatch.issued_work import changed_vehicles, routes_as_issued
from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.formats import clock_text
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.planning.evaluation.evaluate import pruned


def disturbed_routes(state: DateState, after: Plan) -> list[str]:
    """The names of the routes, still as issued, that this plan would change in place of the working plan.

    Raises `UserError` if it would change a trip that has left.
    """
    if not (state.revision and state.plan):
        return []
    changed = changed_vehicles(state.day, state.plan, after)
    if gone := changed & changed_vehicles(state.day, _past(state, state.plan), _past(state, after)):
        label = state.day.label(min(gone))
        if min(gone) in state.broken_down:
            text = tr("{vehicle} has broken down, so its route cannot change.")
            raise UserError(text.format(vehicle=label))
        text = tr("{vehicle} has left, so that trip cannot change. If it has not, choose “{command}” in its menu.")
        raise UserError(text.format(vehicle=label, command=tr("The truck has not left yet")))
    return [route.label for route in routes_as_issued(state.day, state.plan, state.revision, changed)]


def _past(state: DateState, plan: Plan) -> Plan:
    """What of the plan can no longer change: the trips that have left, and all of a truck that makes no more."""
    plan = replace(plan, routes=tuple(route for route in plan.routes if route.vehicle in state.departed))
    trucks = ((route, state.clock.of(route.vehicle)) for route in pruned(state.day, plan).routes)
    routes = (
        route if truck.done else replace(route, trips=route.trips[: len(truck.left_s)]) for route, truck in trucks
    )
    return replace(plan, routes=tuple(routes))


def disturbed_text(count: int, names: str) -> str:
    one = tr("This changes {n} issued route: {routes}. Its driver will need a new sheet.")
    many = tr("This changes {n} issued routes: {routes}. Their drivers will need new sheets.")
    return plural(count, one, many).replace("{routes}", names)


def departed_text(count: int) -> str:
    return plural(
        count,
        tr("{n} truck has left. The trips that have left stay as they are."),
        tr("{n} trucks have left. The trips that have left stay as they are."),
    )


def whereabouts(state: DateState) -> dict[Vehicle, str]:
    """A few words on where each truck is that has left, or that an earlier date keeps out."""

    def text(vehicle: Vehicle) -> str:
        if vehicle in state.broken_down:
            return tr("has broken down")
        if state.is_back(vehicle):
            return tr("due back by now")
        if state.trips_issued(vehicle) > 1:
            return tr("has left on trip {trip}").format(trip=state.trips_left[vehicle])
        return tr("has left")

    back = {
        each: tr("out overnight until {time}").format(time=clock_text(at_s))
        for each, at_s in state.day.still_out.items()
    }
    return back | {vehicle: text(vehicle) for vehicle in state.departed}
