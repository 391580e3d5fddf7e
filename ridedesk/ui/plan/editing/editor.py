"""Makes a hand edit to the working plan as one undo step, and says what it did to the cost."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.day import Day
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.schedule import Schedule
from ridedesk.planning.editing import edits
from ridedesk.planning.editing.advice import Effect, effect_of, move_to_vehicle
from ridedesk.planning.editing.edits import Cargo, Slot
from ridedesk.planning.editing.orders import carry_date, orders_after_carrying, plan_after_carrying
from ridedesk.planning.evaluation.evaluate import billed, evaluate
from ridedesk.project.change import Change
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.texts import cost_text

Edit = Callable[[Day, Plan], Plan]


class Drop(NamedTuple):
    """Where cargo is dropped: in a slot, at the best place on a vehicle or, with neither, among the unserved."""

    vehicle: Vehicle | None = None
    slot: Slot | None = None


def store_plan(context: ProjectContext, name: str, plan: Plan, schedule: Schedule | None = None) -> bool:
    """Store the plan with its bills as one undo step called `name`, and return whether it was saved.

    Without `schedule`, the plan must be for the chosen date.
    """
    return context.change(name, lambda change: change.put(billed(plan, schedule or evaluate(context.day, plan))))


class Editor:
    """Applies hand edits to the chosen date's working plan."""

    def __init__(self, context: ProjectContext) -> None:
        self._context = context

    @property
    def schedule(self) -> Schedule | None:
        """The working plan's schedule, with the latest measured roads."""
        plan, evaluator = self._context.plan, self._context.evaluator
        return evaluator.schedule(plan) if plan else None

    def schedule_of(self, plan: Plan) -> Schedule:
        if plan.date != self._context.date:
            return evaluate(self._context.project.day(plan.date), plan)
        return self._context.evaluator.schedule(plan)

    def apply(self, name: str, edit: Edit) -> None:
        """Make the edit as one undo step called `name`, and tell the user its effect or why it was refused."""
        context = self._context
        if (before := context.plan) is None:
            return
        try:
            after = edit(context.day, before)
        except UserError as error:
            context.refused.emit(str(error))
            return
        if (after.routes, after.pins, after.basis) == (before.routes, before.pins, before.basis):
            context.notice.emit(tr("It is already there."))
        elif store_plan(context, name, after, self.schedule_of(after)):
            context.notice.emit(name + ": " + " ".join(self._effect_lines(effect_of(context.day, before, after))))

    def drop(self, cargo: Cargo, drop: Drop) -> None:
        self.apply(self.move_name(cargo, drop.vehicle), _edit_for_drop(cargo, drop))

    def preview_drop(self, cargo: Cargo, drop: Drop) -> tuple[str, bool]:
        """Describe what the drop would do, without doing it. The flag is True if it is allowed and breaks no rule."""
        day, before = self._context.day, self._context.plan
        assert before is not None
        try:
            effect = effect_of(day, before, _edit_for_drop(cargo, drop)(day, before))
        except UserError as error:
            return str(error), False
        return "\n".join((self.move_name(cargo, drop.vehicle), *self._effect_lines(effect))), not effect.violations

    def move_name(self, cargo: Cargo, vehicle: Vehicle | None) -> str:
        """The name of a move, as Undo and the drag's label show it."""
        day = self._context.day
        name = tr("Move {customer} to {vehicle}") if vehicle else tr("Take {customer} off its truck")
        if vehicle == cargo.vehicle:
            name = tr("Move {customer} within {vehicle}")
        customer = day.order_by_uid[cargo.order_uids[0]].customer
        return name.format(customer=customer, vehicle=day.label(vehicle) if vehicle else "")

    def accept_as_current(self) -> None:
        """Mark an out-of-date plan as up to date, without changing its routes."""
        self.apply(tr("Keep the plan as it is"), lambda day, plan: replace(plan, basis=day.fingerprint))

    def carry_unserved(self) -> None:
        """Move the unserved orders to the next date, as one undo step."""
        context = self._context
        plan, schedule, was_stale = context.plan, self.schedule, context.plan_is_stale
        if plan is None or schedule is None:
            return

        def carry(change: Change) -> None:
            for order in orders_after_carrying(schedule):
                change.put(order)
            day = context.project.day(context.date)
            change.put(plan_after_carrying(day, plan, schedule, was_stale=was_stale))

        name = plural(len(schedule.unserved), tr("Carry {n} order to {date}"), tr("Carry {n} orders to {date}"))
        if context.change(name := name.format(date=date_text(carry_date(context.date))), carry):
            context.notice.emit(name)

    def _effect_lines(self, effect: Effect) -> list[str]:
        change = cost_text(effect.cost, self._context.day.settings.currency, signed=True)
        lines = [tr("Cost {change}.").format(change=change) if abs(effect.cost) >= 0.005 else tr("Same cost.")]
        return lines + [
            tr("Breaks a rule: {rule}").format(rule=violation.message) for violation in effect.violations[:2]
        ]


def _edit_for_drop(cargo: Cargo, drop: Drop) -> Edit:
    """The edit that moves the cargo to the drop."""
    if (vehicle := drop.vehicle) and not drop.slot:
        return lambda day, plan: move_to_vehicle(day, plan, cargo, vehicle)
    return lambda day, plan: edits.move(day, plan, cargo, drop.slot)
