"""The notices at the top of the plan page, and their buttons."""

from collections.abc import Callable, Iterator

from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text
from ridedesk.planning.editing.edits import Cargo
from ridedesk.planning.evaluation.evaluate import missing_shares, pruned
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.options import Algorithm, Stage
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import Editor
from ridedesk.ui.plan.optimising.actions import OptimiseActions
from ridedesk.ui.plan.optimising.runner import Run
from ridedesk.ui.plan.texts import cost_text
from ridedesk.ui.plan.view_model import PlanViewModel, visits_of
from ridedesk.ui.widgets.notices import Notice


def compiling_text() -> str:
    return tr("Preparing the optimiser. This happens only once, and takes about a minute. You can carry on working.")


class PlanNotices:
    """Chooses the notices to show: about a run, a proposal, an out-of-date plan, unserved orders and broken rules."""

    def __init__(
        self,
        context: ProjectContext,
        view_model: PlanViewModel,
        optimising: OptimiseActions,
        editor: Editor,
        compare: Callable[[], None],
    ) -> None:
        self._context, self._view_model, self._optimising, self._editor = context, view_model, optimising, editor
        self._compare = compare

    def notices(self) -> Iterator[Notice]:
        context, view_model, optimising = self._context, self._view_model, self._optimising
        if run := optimising.runner.run:
            yield from self._run_notices(run)
        elif context.date in optimising.proposals:
            yield self._proposal_notice()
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
            text = f"{count} {broken[0].label}: {broken[0].violations[0].message}"
            yield Notice("danger", text, ((tr("Show"), self._select_next_violation),))

    def _out_of_date_notice(self) -> Notice:
        buttons: list[tuple[str, Callable[[], object]]] = []
        if self._optimising.can_start:
            buttons.append((tr("Only fit in new orders"), self._optimising.fit_new.trigger))
            buttons.append((tr("Optimise again"), self._optimising.optimise.trigger))
        if not self._context.project.read_only:
            buttons.append((tr("Keep as it is"), self._editor.accept_as_current))
        text = tr("This plan is out of date: the orders, depots, fleet or distances have changed since it was made.")
        return Notice("warning", text, tuple(buttons))

    def _run_notices(self, run: Run) -> Iterator[Notice]:
        if run.stage == Stage.COMPILING:
            algorithm = run.options.algorithm
            text = compiling_text() if algorithm == Algorithm.RIDE else algorithms.compiling_text(algorithm)
            yield Notice("info", text)
        elif run.day.date != self._context.date:
            text = tr("Optimising {date}. Editing is back when it ends.")
            yield Notice("info", text.format(date=date_text(run.day.date)))
        elif run.keep_as:
            yield Notice("info", tr("Trying “{name}”. Your plan and fleet stay as they are.").format(name=run.keep_as))

    def _proposal_notice(self) -> Notice:
        context, optimising = self._context, self._optimising
        if context.date in optimising.unsaved:
            buttons = (tr("Try again"), optimising.accept_proposal), (tr("Discard it"), optimising.discard_proposal)
            return Notice("warning", tr("The new plan is ready, but could not be saved."), buttons)
        cost = sum(bill.cost for bill in optimising.proposals[context.date].bills)
        change, currency = (
            cost - (mine.cost if (mine := self._view_model.schedule) else 0),
            context.day.settings.currency,
        )
        text = tr("A new plan is ready at {cost} ({change}). It would replace your hand edits, locks or pins.")
        text = text.format(cost=cost_text(cost, currency), change=cost_text(change, currency, signed=True))
        left_out = len(missing_shares(context.day, pruned(context.day, optimising.proposals[context.date])))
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

    def _select_next_violation(self) -> None:
        """Select the next stop or route that breaks a rule. After the last comes the first."""
        view_model = self._view_model
        selections = [
            selection
            for route in view_model.routes.values()
            if route.violations
            for selection in [visit.cargo for visit in visits_of(route) if visit.violations]
            or [Cargo((), route.vehicle)]
        ]
        view_model.select(
            selections[
                (selections.index(view_model.selection) + 1) % len(selections)
                if view_model.selection in selections
                else 0
            ]
        )
