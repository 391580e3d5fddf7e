"""The questions that come before any change to issued work."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.issued_work import changed_vehicles, routes_as_issued
from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.planning.search.options import Replan
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.texts import few_of
from ridedesk.ui.widgets.messages import choose


class IssuedGuard(QObject):
    """Asks before an issued route is changed, and refuses to change a truck that has left."""

    fit_in_chosen = Signal()  # The user would rather only fit in what is new.

    def __init__(self, context: ProjectContext, page: QWidget) -> None:
        super().__init__(page)
        self._context, self._page = context, page

    def disturbed(self, after: Plan) -> list[str]:
        """The names of the routes, still as issued, that this plan would change in place of the working plan.

        Raises `UserError` if it would change a truck that has left.
        """
        context = self._context
        if not (context.revision and context.plan):
            return []
        changed = changed_vehicles(context.day, context.plan, after)
        if gone := changed & context.departed:
            raise UserError(self._departed_text(min(gone)))
        return [route.label for route in routes_as_issued(context.day, context.plan, context.revision, changed)]

    def allows(self, after: Plan, parent: QWidget | None = None) -> bool:
        """Whether this plan may replace the working plan. The user is asked, or told why not."""
        context = self._context
        try:
            labels = self.disturbed(after)
        except UserError as error:
            context.refused.emit(str(error))
            return False
        if not labels:
            return True
        one = tr("This changes {n} issued route: {routes}. Its driver will need a new sheet.")
        many = tr("This changes {n} issued routes: {routes}. Their drivers will need new sheets.")
        question = plural(len(labels), one, many).replace("{routes}", few_of(labels))
        fit_in = [tr("Only fit in new orders")] if context.schedule and context.schedule.unserved else []
        answer = choose(parent or self._page, question, tr("Change the issued plan"), *fit_in)
        if answer == 1:
            self.fit_in_chosen.emit()
        return answer == 0

    def replan_for(self, wanted: Replan) -> Replan | None:
        """The re-plan that the user chooses, having asked for this one. None is Cancel."""
        revision = self._context.revision
        if revision is None or wanted == Replan.FIT_NEW:
            return wanted
        question = tr(
            "Revision {number} of this date is issued. Optimising again may change every route. "
            "Fitting in changes only the routes that take a new order."
        ).format(number=revision.number)
        if gone := len(self._context.departed):
            one, many = tr("{n} truck has left, and stays as it is."), tr("{n} trucks have left, and stay as they are.")
            question += "\n\n" + plural(gone, one, many)
        answer = choose(self._page, question, tr("Only fit in new orders"), tr("Optimise again"))
        return None if answer is None else (Replan.FIT_NEW, wanted)[answer]

    def _departed_text(self, vehicle: Vehicle) -> str:
        assert self._context.revision is not None
        label = next(route.label for route in self._context.revision.schedule.routes if route.vehicle == vehicle)
        text = tr("{vehicle} has left, so its route cannot change. If it has not, choose “{command}” in its menu.")
        return text.format(vehicle=label, command=tr("The truck has not left yet"))
