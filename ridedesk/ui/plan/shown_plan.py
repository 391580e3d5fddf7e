"""Which plan the page shows for the chosen date, when no run is going."""

from dataclasses import replace
from operator import is_
from typing import NamedTuple

from ridedesk.dispatch.issued_work import as_issued, issued_day, issued_plan
from ridedesk.dispatch.status import Status
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import Editor


class Shown(NamedTuple):
    day: Day
    plan: Plan | None
    schedule: Schedule | None


class ShownPlan:
    """A closed date shows its last revision, and any other its working plan: as issued, until it changes."""

    def __init__(self, context: ProjectContext, editor: Editor) -> None:
        self._context, self._editor = context, editor
        self._last: tuple[tuple[object, ...], Shown] | None = None

    def get(self) -> Shown:
        """The same objects as last time if nothing has changed, so that the views need not redraw."""
        context, revision = self._context, self._context.revision
        schedule = None if context.closed else self._editor.schedule
        sources = context.day, context.plan, schedule, revision, context.status
        if self._last is None or not all(map(is_, sources, self._last[0])):
            shown = Shown(context.day, context.plan, schedule)
            if revision and context.closed:
                shown = Shown(issued_day(context.day, revision), issued_plan(revision), self._as_closed(revision))
            elif revision and schedule and context.status == Status.ISSUED:
                shown = shown._replace(schedule=as_issued(schedule, revision))
            self._last = sources, shown
        return self._last[1]

    def _as_closed(self, revision: Revision) -> Schedule:
        """The revision's schedule, in which an unserved order says where it is now, and not how to serve it."""
        schedule = revision.schedule
        stored = self._context.project.orders_by_uid([left.order.uid for left in schedule.unserved])
        moved = {order.uid: order.date for order in stored if order.date and order.date != revision.date}
        notes = {uid: tr("Moved to {date}").format(date=date_text(date)) for uid, date in moved.items()}
        unserved = (
            replace(left, message=notes.get(left.order.uid, tr("It was on no truck."))) for left in schedule.unserved
        )
        return replace(schedule, unserved=tuple(unserved))
