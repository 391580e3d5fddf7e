"""The questions that come before any change to issued work."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.disturbance import departed_text, disturbed_routes, disturbed_text
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.plan import Plan
from ridedesk.planning.search.options import Replan
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.texts import few_of
from ridedesk.ui.widgets.messages import choose


class IssuedGuard(QObject):
    """Asks before an issued route is changed, and refuses to change a trip that has left."""

    fit_in_chosen = Signal()  # The user would rather only fit in what is new.

    def __init__(self, context: ProjectContext, page: QWidget) -> None:
        super().__init__(page)
        self._context, self._page = context, page

    def disturbed(self, after: Plan) -> list[str]:
        """The issued routes of the chosen date that this plan would change: see `disturbed_routes`."""
        return disturbed_routes(self._context.state, after)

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
        question = disturbed_text(len(labels), few_of(labels))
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
            question += "\n\n" + departed_text(gone)
        answer = choose(self._page, question, tr("Only fit in new orders"), tr("Optimise again"))
        return None if answer is None else (Replan.FIT_NEW, wanted)[answer]
