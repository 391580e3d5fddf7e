"""The open project and the chosen date: the state that every page shares."""

import datetime
from collections.abc import Callable
from functools import cached_property

from PySide6.QtCore import QObject, Signal

from ridedesk.dispatch.date_state import DateState
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.prices import at_issued_prices
from ridedesk.dispatch.status import Status, status_from
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.accounts import CarrierCost, OrderCosts
from ridedesk.model.counts import DayCounts, DayOutcome, OpeningTrays, TrayMoves
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Closing, Invoice, Undelivered
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.roads import KeptRoads
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.project.change import Change
from ridedesk.project.project import Project, Step
from ridedesk.ui.widgets.notices import NoticeBoard

# No day or plan depends on these.
_BESIDE_THE_PLAN = frozenset({Revision, CarrierCost, OrderCosts, Closing, Undelivered, Invoice})
_BESIDE_THE_PLAN |= {DayCounts, DayOutcome, TrayMoves, OpeningTrays}
_OF_THE_DATE = "day", "plan", "schedule", "revision", "closed", "undelivered"


class ProjectContext(QObject):
    """The open project with the chosen date's day, plan and schedule.

    Pages read from it, write through `change`, and redraw on `changed`.
    """

    changed = Signal(object)  # The frozenset of record types that changed.
    date_changed = Signal()
    refused = Signal(str)  # Why a change was not made.
    notice = Signal(str)  # A short message for the status bar.

    def __init__(self, project: Project, date: datetime.date, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project
        self.date = date
        self.notices = NoticeBoard(self)
        self._evaluator: CachedEvaluator | None = None
        self._prepared: CachedEvaluator | None = None
        project.listeners.append(self._on_change)

    @cached_property
    def day(self) -> Day:
        return self.project.day(self.date)

    @cached_property
    def plan(self) -> Plan | None:
        return self.project.plan(self.date)

    @cached_property
    def schedule(self) -> Schedule | None:
        return None if self.plan is None else at_issued_prices(self.evaluator.schedule(self.plan), self.revision)

    @cached_property
    def revision(self) -> Revision | None:
        """The date's latest revision, if it has been issued."""
        return self.project.latest_revision(self.date)

    @cached_property
    def closed(self) -> bool:
        return self.project.closing(self.date) is not None

    @cached_property
    def closed_dates(self) -> set[datetime.date]:
        return self.project.closed_dates()

    @cached_property
    def undelivered(self) -> dict[int, Undelivered]:
        """The date's failed and cancelled orders, by uid."""
        return {mark.order_uid: mark for mark in self.project.undelivered(self.date)}

    @property
    def state(self) -> DateState:
        """The chosen date as it stands now, by this PC's clock."""
        return DateState(
            day=self.day,
            plan=self.plan,
            revision=self.revision,
            closed=self.closed,
            departures=self.project.departures(self.date) if self.revision else (),
            undelivered=frozenset(self.undelivered),
            now=datetime.datetime.now(),
        )

    @property
    def departed(self) -> frozenset[Vehicle]:
        """The issued trucks that have left by now."""
        return self.state.departed

    @cached_property
    def status(self) -> Status:
        if not (self.revision or self.closed):  # No need to work the plan out.
            return Status.DRAFT if self.plan and self.plan.routes else Status.UNPLANNED
        return status_from(None if self.closed else self.schedule, self.revision, closed=self.closed)

    @property
    def evaluator(self) -> CachedEvaluator:
        """Evaluates plans for the day. After an edit, it works out again only the routes that changed."""
        if self._evaluator is None:
            self._evaluator = CachedEvaluator(self.day)
        elif self._evaluator.day is not self.day:
            self._evaluator = self._evaluator.for_day(self.day)
        return self._evaluator

    def reuse_evaluator(self, evaluator: CachedEvaluator) -> None:
        """Reuse a finished run's evaluator and its cache, unless the day has changed since the run began."""
        if evaluator.day is self.day:
            self._evaluator = evaluator

    @property
    def plan_is_stale(self) -> bool:
        """Whether the day's data has changed since its plan was made."""
        return self.plan is not None and self.plan.basis != self.day.fingerprint

    def set_date(self, date: datetime.date) -> None:
        if date != self.date:
            self.date = date
            self._clear_cached(*_OF_THE_DATE)
            self.date_changed.emit()

    def change(self, name: str, edit: Callable[[Change], object]) -> bool:
        """Make one named, undoable change. Where it is refused, nothing changes and the user is told why."""
        try:
            with self.project.change(name) as change:
                edit(change)
        except UserError as error:
            self.refused.emit(str(error))
            return False
        return True

    def issue(self) -> Revision | None:
        """Issue the chosen date's working plan. Where that is refused, the user is told why."""
        try:
            revision = issue(self.project, self.date, self.schedule)
        except UserError as error:
            self.refused.emit(str(error))
            return None
        self.notice.emit(tr("Revision {number} is issued.").format(number=revision.number))
        return revision

    def finish(self, step: Step, evaluator: CachedEvaluator) -> None:
        """Announce a change that a worker thread wrote, and move to the day of the `evaluator` that it prepared."""
        moved, self.date = evaluator.day.date != self.date, evaluator.day.date
        if moved:
            self._clear_cached(*_OF_THE_DATE)
        self._prepared = evaluator
        self.project.finish(step)
        self._prepared = None
        if moved:
            self.date_changed.emit()

    def roads_changed(self, measured: bool) -> None:
        """Redraw after road lines were fetched. If distances were `measured` too, read the day again."""
        self._clear_cached("schedule", *["day"] * measured)
        self.changed.emit(frozenset({KeptRoads}))

    def _on_change(self, kinds: frozenset[type]) -> None:
        if kinds - {Plan, *_BESIDE_THE_PLAN}:
            self._clear_cached("day")
        if kinds - _BESIDE_THE_PLAN:
            self._clear_cached("plan", "schedule")
        if kinds & {Revision, Closing}:
            self._clear_cached("revision", "closed", "closed_dates")
        if Undelivered in kinds:
            self._clear_cached("undelivered")
        if prepared := self._prepared:
            self.day, self._evaluator, self._prepared = prepared.day, prepared, None
        self.changed.emit(kinds)

    def _clear_cached(self, *names: str) -> None:
        """Forget these values, and the status that follows from them."""
        for name in (*names, "status"):
            self.__dict__.pop(name, None)
