"""The notices at the top of the plan page, and their buttons."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice

from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.prices import NewPrices, priced_again
from ridedesk.dispatch.status import Status
from ridedesk.language import plural, tr
from ridedesk.model.day import Day
from ridedesk.model.formats import date_text
from ridedesk.model.place import Located
from ridedesk.model.plan import Plan
from ridedesk.model.records import stop_key
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.options import Algorithm, Stage
from ridedesk.reports.revisions import changed_routes
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.places.dialog import show_customers_to_place
from ridedesk.ui.plan.dispatching.actions import DispatchActions
from ridedesk.ui.plan.editing.editor import Editor
from ridedesk.ui.plan.optimising.actions import OptimiseActions
from ridedesk.ui.plan.optimising.runner import Optimisation
from ridedesk.ui.plan.order_check import OrderCheck
from ridedesk.ui.plan.texts import cost_text, few_of, order_text, outcomes_text
from ridedesk.ui.plan.view_model import PlanViewModel, visits_of
from ridedesk.ui.widgets.messages import show_information
from ridedesk.ui.widgets.notices import Notice

_FINDINGS_SHOWN = 6
_ROUTES_NAMED = 3


def compiling_text() -> str:
    return tr("Preparing the optimiser. This happens only once, and takes about a minute. You can carry on working.")


class PlanNotices:
    """Chooses the notices to show: about a run, a proposal, the date's status, unserved orders and broken rules."""

    def __init__(
        self,
        context: ProjectContext,
        view_model: PlanViewModel,
        optimising: OptimiseActions,
        editor: Editor,
        dispatching: DispatchActions,
        compare: Callable[[], None],
    ) -> None:
        self._context, self._view_model, self._optimising, self._editor = context, view_model, optimising, editor
        self._dispatching, self._compare = dispatching, compare
        self._proposed: tuple[Day, Plan, Schedule] | None = None
        self._priced: tuple[Day, NewPrices] | None = None

    def notices(self) -> Iterator[Notice]:
        context, view_model, optimising = self._context, self._view_model, self._optimising
        if run := optimising.runner.run:
            yield from self._run_notices(run)
        elif context.closed:
            yield self._closed_notice()
            return
        elif context.date in optimising.proposals:
            yield self._proposal_notice()._replace(leads=True)
        elif context.revision:
            yield from self._issued_notices(context.revision)
        elif context.plan_is_stale:
            yield self._out_of_date_notice()
        if view_model.schedule is None and view_model.unserved:
            one = tr("{n} order cannot be served by any plan. The list beside the map says how to mend it.")
            many = tr("{n} orders cannot be served by any plan. The list beside the map says how to mend them.")
            yield Notice("warning", plural(len(view_model.unserved), one, many))
        if not run and (broken := [route for route in view_model.routes.values() if route.violations]):
            count = plural(
                sum(len(r.violations) for r in broken), tr("{n} rule is broken."), tr("{n} rules are broken.")
            )
            text = f"{count} {broken[0].title}: {broken[0].violations[0].message}"
            yield Notice("danger", text, ((tr("Show"), self._select_next_violation),))

    def _closed_notice(self) -> Notice:
        view_model, reopen = self._view_model, self._dispatching.reopen
        orders = {
            part.order_uid for route in (view_model.plan.routes if view_model.plan else ()) for part in route.parts()
        }
        orders |= view_model.undelivered.keys()
        outcomes = Counter(mark.outcome for mark in view_model.undelivered.values())
        text = tr("This day is closed, and shows what was issued: {outcomes}.")
        buttons = [(reopen.text(), reopen.trigger)] if reopen.isEnabled() else []
        return Notice("info", text.format(outcomes=outcomes_text(len(orders), outcomes)), buttons)

    def _issued_notices(self, revision: Revision) -> Iterator[Notice]:
        """What has changed since the date was issued: its work, or only its prices."""
        context, now, issued = self._context, self._context.schedule, revision.schedule
        if now is None:
            return
        if context.status == Status.CHANGED:
            new = {left.order.uid for left in now.unserved} - {left.order.uid for left in issued.unserved}
            new -= context.undelivered.keys()
            stranded = any(route.vehicle in context.day.absent for route in now.routes)
            sentences = [tr("Changed since revision {number} was issued.").format(number=revision.number)]
            if labels := list(islice(changed_routes(issued, now), _ROUTES_NAMED + 1)):
                sentences.append(tr("Routes that differ: {routes}.").format(routes=few_of(labels, _ROUTES_NAMED)))
            if new:
                sentences.append(plural(len(new), tr("{n} order is on no truck."), tr("{n} orders are on no truck.")))
            if stranded:
                advice = tr("If the unavailable truck has made some stops, first choose “{command}” in its menu.")
                sentences.append(advice.format(command=tr("The truck has broken down…")))
            sentences.append(tr("Issue it again when it is ready."))
            fit_in = [(tr("Only fit in new orders"), self._optimising.fit_new.trigger)]
            yield Notice(
                "warning", " ".join(sentences), fit_in * (self._optimising.can_start and (bool(new) or stranded))
            )
        elif (priced := self._at_present_prices(revision)).is_different:
            text = tr("This plan is shown at the prices that it was issued at. At today's prices it would cost {cost}.")
            take = [(tr("Take new prices…"), self._dispatching.new_prices.trigger)] * (not context.project.read_only)
            yield Notice("info", text.format(cost=cost_text(priced.schedule.cost, context.day.settings.currency)), take)

    def _at_present_prices(self, revision: Revision) -> NewPrices:
        day = self._context.day
        if self._priced is None or self._priced[0] is not day or self._priced[1].revision is not revision:
            self._priced = day, priced_again(day, revision)
        return self._priced[1]

    def _out_of_date_notice(self) -> Notice:
        buttons: list[tuple[str, Callable[[], object]]] = []
        if self._optimising.can_start:
            buttons.append((tr("Only fit in new orders"), self._optimising.fit_new.trigger))
            buttons.append((tr("Optimise again"), self._optimising.optimise.trigger))
        if not self._context.project.read_only:
            buttons.append((tr("Keep as it is"), self._editor.accept_as_current))
        text = tr("This plan is out of date: the orders, stock, depots, fleet or distances have changed since.")
        return Notice("warning", text, tuple(buttons))

    def _run_notices(self, run: Optimisation) -> Iterator[Notice]:
        if run.stage == Stage.COMPILING:
            algorithm = run.options.algorithm
            text = compiling_text() if algorithm == Algorithm.RIDE else algorithms.compiling_text(algorithm)
            yield Notice("info", text)
        elif run.day.date != self._context.date:
            text = tr("Optimising {date}. Editing is back when it ends.")
            yield Notice("info", text.format(date=date_text(run.day.date)))
        elif name := run.request.keep_as:
            yield Notice("info", tr("Trying “{name}”. Your plan and fleet stay as they are.").format(name=name))

    def _proposal_notice(self) -> Notice:
        context, optimising = self._context, self._optimising
        if context.date in optimising.unsaved:
            buttons = (tr("Try again"), optimising.accept_proposal), (tr("Discard it"), optimising.discard_proposal)
            return Notice("warning", tr("The new plan is ready, but could not be saved."), buttons)
        proposed = self._proposed_schedule()
        cost, left_out = proposed.cost, len(proposed.unserved)
        change, currency = (
            cost - (mine.cost if (mine := self._view_model.schedule) else 0),
            context.day.settings.currency,
        )
        text = tr("A new plan is ready at {cost} ({change}). It would replace your hand edits, locks or pins.")
        if context.revision:
            text = tr("A new plan is ready at {cost} ({change}). It would replace the issued plan.")
        text = text.format(cost=cost_text(cost, currency), change=cost_text(change, currency, signed=True))
        if left_out != len(self._view_model.unserved):
            served = tr("Unserved orders: {new} in the new plan, {mine} in yours.")
            text += " " + served.format(new=left_out, mine=len(self._view_model.unserved))
        return Notice(
            "info",
            text,
            (
                (tr("Use the new plan"), optimising.accept_proposal),
                (tr("Compare"), self._compare),
                (tr("Keep mine"), optimising.discard_proposal),
            ),
        )

    def _proposed_schedule(self) -> Schedule:
        """The chosen date's proposal, worked out once for each state of the day."""
        day, plan = self._context.day, self._optimising.proposals[self._context.date]
        if not (self._proposed and self._proposed[0] is day and self._proposed[1] is plan):
            self._proposed = day, plan, evaluate(day, plan)
        return self._proposed[2]

    def _select_next_violation(self) -> None:
        """Select the next stop or route that breaks a rule. After the last comes the first."""
        view_model = self._view_model
        selections = [
            selection
            for route in view_model.routes.values()
            if route.violations
            for selection in [visit.cargo for visit in visits_of(route) if visit.violations]
            or [OrdersToMove((), route.vehicle)]
        ]
        view_model.select(
            selections[
                (selections.index(view_model.selection) + 1) % len(selections)
                if view_model.selection in selections
                else 0
            ]
        )


class OrderNotices:
    """Chooses the notices about the day's orders themselves: what the check found, and rough places."""

    def __init__(self, context: ProjectContext, check: OrderCheck, page: QWidget) -> None:
        self._context, self._check, self._page = context, check, page

    def notices(self) -> Iterator[Notice]:
        context = self._context
        if context.closed:
            return
        if found := self._check.notices:
            more = tr("And {count} more.").format(count=f"{len(found) - 1:,}") if found[1:] else ""
            yield Notice("warning", f"{found[0].message} {more}".strip(), ((tr("Show all"), self._show_findings),))
        day = context.day
        if not context.revision and (day.rough_places or len(day.located_uids) < len(day.orders)):
            yield from self._place_notices(day)

    def _place_notices(self, day: Day) -> Iterator[Notice]:
        rough = {stop_key(order) for order in day.orders if order.place and order.located != Located.EXACT}
        unplaced = {stop_key(order) for order in day.orders if order.place is None}
        counts = (
            (unplaced, tr("{n} customer has no place."), tr("{n} customers have no place.")),
            (
                rough,
                tr("{n} customer has only a rough place, shown by a dotted circle."),
                tr("{n} customers have only rough places, shown by dotted circles."),
            ),
        )
        if text := " ".join(plural(len(stops), one, many) for stops, one, many in counts if stops):
            buttons = (
                [] if self._context.project.read_only else [(tr("Customers to place") + "…", self._place_customers)]
            )
            yield Notice("info", text, buttons)

    def _show_findings(self) -> None:
        found = self._check.notices
        paragraphs = [each.message for each in found[:_FINDINGS_SHOWN]] + ["…"] * (len(found) > _FINDINGS_SHOWN)
        details = ("\n".join((each.message, *(f"• {order_text(order)}" for order in each.orders))) for each in found)
        show_information(self._page, "\n\n".join(paragraphs), "\n\n".join(details))

    def _place_customers(self) -> None:
        show_customers_to_place(self._page, self._context)
