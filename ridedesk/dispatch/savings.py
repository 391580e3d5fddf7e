"""Which of a date's plans are compared with the office's own, and taking one change into that."""

import datetime
import threading
from dataclasses import replace

from ridedesk.dispatch.date_state import read_date
from ridedesk.dispatch.issued_work import issued_day, issued_plan
from ridedesk.dispatch.listed import store_as_listed
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.planning.routes.listed import has_listed_routes, listed_plan
from ridedesk.planning.savings.changes import PlanChange
from ridedesk.planning.savings.comparison import OfficeComparison, compare_with_office
from ridedesk.planning.savings.period import DateSaving, PeriodSaving
from ridedesk.planning.savings.texts import change_title
from ridedesk.project.closed_dates import closed_text
from ridedesk.project.project import Project
from ridedesk.project.reading import ProjectReader

_MOST_REMEMBERED = 62


class SavingsReader:
    """Works out savings from a project, on one thread at a time. It remembers the lists' plans, which are slow."""

    def __init__(self, project: ProjectReader) -> None:
        self._project = project
        self._listed: dict[datetime.date, tuple[object, Plan | None]] = {}

    def period(self, first: datetime.date, last: datetime.date, stop: threading.Event | None = None) -> PeriodSaving:
        dates = (date for date in self._project.dates() if first <= date <= last and not (stop and stop.is_set()))
        return PeriodSaving(first, last, list(filter(None, map(self.date, dates))))

    def date(self, date: datetime.date) -> DateSaving | None:
        """None where the date's list has no routes."""
        day, working = self._day_and_plan(date)
        if not (has_listed_routes(day) and day.type_by_uid and (listed := self._listed_plan(day))):
            return None

        def against_list(plan: Plan) -> OfficeComparison:
            return compare_with_office([(day, listed)], [(day, plan)])

        if working and working.routes and not working.own:
            return DateSaving(day, listed, working, against_list(working))
        kept = [(plan, against_list(plan)) for plan in self._project.kept_plans(date) if plan.routes and not plan.own]
        searched, comparison = min(kept, key=lambda pair: _rank(pair[1])) if kept else (None, None)
        if working is None or not working.routes:
            return DateSaving(day, listed, searched, comparison)
        so_far = against_list(working)
        return DateSaving(day, working, searched, comparison, so_far.amount * so_far.is_fair)

    def _day_and_plan(self, date: datetime.date) -> tuple[Day, Plan | None]:
        """A closed date counts as it was issued, since closing moves its failed and unserved orders away."""
        day, working = self._project.day(date), self._project.plan(date)
        if working and self._project.closing(date) and (revision := self._project.latest_revision(date)):
            orders = sorted(issued_day(day, revision).orders, key=lambda order: order.uid)
            return replace(day, orders=tuple(orders)), replace(working, routes=issued_plan(revision).routes)
        return day, working

    def _listed_plan(self, day: Day) -> Plan | None:
        key = day.fingerprint, day.habits.routes, day.habits.past, [order.driver for order in day.orders]
        if day.date not in self._listed or self._listed[day.date][0] != key:
            if len(self._listed) >= _MOST_REMEMBERED:
                self._listed.clear()
            self._listed[day.date] = key, listed_plan(day)
        return self._listed[day.date][1]


def why_not_takeable(project: Project, date: datetime.date, now: datetime.datetime | None) -> str:
    """Why no change can be taken into the date's plan, or empty."""
    if project.closing(date):
        return closed_text(date)
    if project.revision_numbers(date) and read_date(project, date, now).departed:
        return tr("Trucks have left, so it is too late to take these changes for this date.")
    return project.read_only


def take_change(project: Project, saving: DateSaving, change: PlanChange, now: datetime.datetime | None = None) -> None:
    """Make the office's plan with this change the working plan, as one undo step, unless it is too late."""
    if refusal := why_not_takeable(project, saving.date, now):
        raise UserError(refusal)
    store_as_listed(project, saving.with_change(change), change_title(change))


def _rank(found: OfficeComparison) -> tuple[int, int, float]:
    return found.dropped, found.searched.broken_rules, -found.amount
