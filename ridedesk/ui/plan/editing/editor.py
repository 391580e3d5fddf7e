"""Makes a hand edit to the working plan as one undo step, and says what it did to the cost."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ridedesk.dispatch.carrying import carry_unserved, next_receiving_date
from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.schedule import Schedule
from ridedesk.planning.editing import edits
from ridedesk.planning.editing.advice import Effect, effect_of, move_all_to_best_places
from ridedesk.planning.editing.edits import OrdersToMove, Slot
from ridedesk.planning.editing.orders import carry_date
from ridedesk.planning.evaluation.price_text import route_price_text
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.dispatching.guard import IssuedGuard
from ridedesk.ui.plan.texts import cargo_name, cost_text, dates_text, few_of

Edit = Callable[[Day, Plan], Plan]


class Drop(NamedTuple):
    """Where cargo is dropped: in a slot, at the best place on a vehicle or, with neither, among the unserved."""

    vehicle: Vehicle | None = None
    slot: Slot | None = None


def store_plan(context: ProjectContext, name: str, plan: Plan) -> bool:
    """Store the plan as one undo step called `name`, and return whether it was saved."""
    plan = plan if plan.name else context.state.as_of_now(plan)
    return context.change(name, lambda change: change.put(replace(plan, bills=())))


class Editor:
    """Applies hand edits to the chosen date's working plan, if the `guard` of issued work allows them."""

    def __init__(self, context: ProjectContext, guard: IssuedGuard) -> None:
        self._context, self.guard = context, guard

    @property
    def schedule(self) -> Schedule | None:
        """The working plan's schedule, with the latest measured roads."""
        plan, evaluator = self._context.plan, self._context.evaluator
        return evaluator.schedule(plan) if plan else None

    def apply(self, name: str, edit: Edit) -> None:
        """Make the edit as one undo step called `name`, and tell the user its effect or why it was refused."""
        context = self._context
        if context.plan is None:
            return
        before = context.state.as_of_now(context.plan)
        try:
            after = edit(context.day, before)
        except UserError as error:
            context.refused.emit(str(error))
            return
        if (after.routes, after.pins, after.basis) == (before.routes, before.pins, before.basis):
            context.notice.emit(tr("It is already there."))
        elif self.guard.allows(after) and store_plan(context, name, after):
            context.notice.emit(name + ": " + " ".join(self._effect_lines(effect_of(context.day, before, after))))

    def drop(self, cargoes: Sequence[OrdersToMove], drop: Drop) -> None:
        self.apply(self.move_name(cargoes, drop.vehicle), _edit_for_drop(cargoes, drop))

    def preview_drop(self, cargoes: Sequence[OrdersToMove], drop: Drop) -> tuple[str, bool]:
        """Describe what the drop would do, without doing it. The flag is True if it is allowed and breaks no rule."""
        day, before = self._context.day, self._context.plan
        assert before is not None
        before = self._context.state.as_of_now(before)
        try:
            after = _edit_for_drop(cargoes, drop)(day, before)
            issued = self.guard.disturbed(after)
        except UserError as error:
            return str(error), False
        effect = effect_of(day, before, after)
        lines = [self.move_name(cargoes, drop.vehicle), *self._effect_lines(effect)]
        lines += [f"{route.label}: {price}" for route in effect.routes[:3] if (price := route_price_text(route))]
        if issued:
            lines.append(tr("Already issued: {routes}").format(routes=few_of(issued)))
        return "\n".join(lines), not effect.violations

    def move_name(self, cargoes: Sequence[OrdersToMove], vehicle: Vehicle | None) -> str:
        """The name of a move, as Undo and the drag's label show it."""
        day = self._context.day
        if vehicle is None:
            name = tr("Take {customer} off its truck") if len(cargoes) == 1 else tr("Take {customer} off the trucks")
        elif all(cargo.vehicle == vehicle for cargo in cargoes):
            name = tr("Move {customer} within {vehicle}")
        else:
            name = tr("Move {customer} to {vehicle}")
        return name.format(customer=cargo_name(day, cargoes), vehicle=day.label(vehicle) if vehicle else "")

    def accept_as_current(self) -> None:
        """Mark an out-of-date plan as up to date, without changing its routes."""
        self.apply(tr("Keep the plan as it is"), lambda day, plan: replace(plan, basis=day.fingerprint))

    def carry_unserved(self) -> None:
        """Move the unserved orders to their customers' next delivery days. Those marked failed or cancelled stay."""
        context, to = self._context, carry_date(self._context.date)
        unserved = schedule.unserved if (schedule := self.schedule) else ()
        if missing := {left.order.uid: left.delivery for left in unserved if left.order.uid not in context.undelivered}:
            name = plural(len(missing), tr("Carry {n} order to {date}"), tr("Carry {n} orders to {date}"))
            orders, closed = context.day.order_by_uid, context.closed_dates
            name = name.format(date=dates_text(next_receiving_date(orders[uid], to, closed) for uid in missing))
            if context.change(
                name, partial(carry_unserved, context.project, date=context.date, missing=missing, to=to)
            ):
                context.notice.emit(name)

    def _effect_lines(self, effect: Effect) -> list[str]:
        change = cost_text(effect.cost, self._context.day.settings.currency, signed=True)
        lines = [tr("Cost {change}.").format(change=change) if abs(effect.cost) >= 0.005 else tr("Same cost.")]
        return lines + [
            tr("Breaks a rule: {rule}").format(rule=violation.message) for violation in effect.violations[:2]
        ]


def _edit_for_drop(cargoes: Sequence[OrdersToMove], drop: Drop) -> Edit:
    """The edit that moves the cargoes to the drop."""
    if drop.vehicle and not drop.slot:
        return partial(move_all_to_best_places, cargoes=cargoes, vehicle=drop.vehicle)
    return partial(edits.move_all, cargoes=cargoes, slot=drop.slot)
