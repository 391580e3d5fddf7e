"""Which plan the page shows for the chosen date, when no run is going."""

from operator import is_
from typing import NamedTuple

from ridedesk.dispatch.issued_work import issued_day, issued_plan
from ridedesk.dispatch.shown import closed_schedule, shown_schedule
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Schedule
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import Editor


class DatePlan(NamedTuple):
    day: Day
    plan: Plan | None
    schedule: Schedule | None


class ShownPlan:
    """A closed date shows its last revision, and any other its working plan: as issued, until it changes."""

    def __init__(self, context: ProjectContext, editor: Editor) -> None:
        self._context, self._editor = context, editor
        self._last: tuple[tuple[object, ...], DatePlan] | None = None

    def get(self) -> DatePlan:
        """The same objects as last time if nothing has changed, so that the views need not redraw."""
        context, revision = self._context, self._context.revision
        schedule = None if context.closed else self._editor.schedule
        sources = context.day, context.plan, schedule, revision, context.status
        if self._last is None or not all(map(is_, sources, self._last[0])):
            shown = DatePlan(context.day, context.plan, schedule)
            if revision and context.closed:
                closed = closed_schedule(context.project, revision)
                shown = DatePlan(issued_day(context.day, revision), issued_plan(revision), closed)
            elif schedule:
                shown = shown._replace(schedule=shown_schedule(schedule, revision, context.status))
            self._last = sources, shown
        return self._last[1]
