"""Closing a date: what was not delivered, and where it goes next."""

import datetime
from collections.abc import Iterable, Mapping
from itertools import chain

from ridedesk.dispatch.arrivals import set_arrival_times
from ridedesk.dispatch.carrying import next_receiving_date
from ridedesk.dispatch.issued_work import issued_day, issued_plan
from ridedesk.dispatch.short_deliveries import carry_short, day_outcome, rejoin
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.counts import Count, DayCounts
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.dispatch import Closing, Undelivered
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Attempt, Order, Outcome
from ridedesk.model.schedule import Revision
from ridedesk.model.tally import Tally
from ridedesk.planning.editing.orders import brought_back, carried
from ridedesk.planning.evaluation.evaluate import left_over, pruned
from ridedesk.project.change import Change
from ridedesk.project.closed_dates import closed_text
from ridedesk.project.project import Project
from ridedesk.project.reading import ProjectReader


def set_undelivered(project: ProjectReader, change: Change, date: datetime.date, marks: Iterable[Undelivered]) -> None:
    """Make these the date's failed and cancelled orders. Every other order counts as delivered."""
    wanted = {mark.order_uid: mark for mark in marks}
    for stored in project.undelivered(date):
        if wanted.get(stored.order_uid) == stored:
            del wanted[stored.order_uid]
        else:
            change.delete(stored)
    for mark in wanted.values():
        change.put(Undelivered(date, mark.order_uid, mark.outcome, mark.note))


def left_behind(day: Day, revision: Revision) -> dict[int, Delivery]:
    """For each of the day's orders that the revision does not deliver in full, what is on no truck."""
    return left_over(day, pruned(day, issued_plan(revision, day)))


def close_date(
    project: Project,
    date: datetime.date,
    marks: Iterable[Undelivered],
    move_to: datetime.date,
    *,
    with_unserved: bool = True,
    counts: Iterable[Count] = (),
    arrivals: Mapping[tuple[Vehicle, int], int] | None = None,
) -> None:
    """Close an issued date as one undo step. Its failed orders move to `move_to`, and its cancelled ones stay.

    `with_unserved` also moves what was on no truck of the latest revision. An order whose customer does not
    receive on `move_to` goes to their next delivery day. `counts` are the figures that were not as planned, and
    `arrivals` the clock times at which trucks reached their stops, which are numbered from 1.
    """
    revision, by_order = project.latest_revision(date), {mark.order_uid: mark for mark in marks}
    if revision is None:
        raise UserError(tr("Issue the plan for {date} before closing it.").format(date=date_text(date)))
    if project.closing(date):
        raise UserError(closed_text(date))
    if move_to <= date:
        raise UserError(tr("Orders can only move to a later date."))
    day, closed = project.day(date), project.closed_dates()
    missing = {uid: left for uid, left in left_behind(day, revision).items() if uid not in by_order}
    tally = Tally(revision.schedule, project.products(), counts, by_order)
    with project.change(tr("Close {date}").format(date=date_text(date))) as change:
        set_undelivered(project, change, date, by_order.values())
        set_arrival_times(project, change, revision, arrivals or {})
        divided = carry_short(project, change, date, tally, missing if with_unserved else {}, move_to)
        for order in project.orders(date):
            if (mark := by_order.get(order.uid)) and mark.outcome == Outcome.FAILED:
                new_date = next_receiving_date(day.order_by_uid[order.uid], move_to, closed)
                change.put(carried(order, Attempt(date, Outcome.FAILED, new_date, mark.note)))
        change.put(Closing(date, datetime.datetime.now().replace(microsecond=0)))
        if tally.counts or project.day_counts(date).uid:
            change.put(DayCounts(date, tally.counts))
        if outcome := day_outcome(date, tally, divided):
            change.put(outcome)
        change.store_summary(revision, with_trays=True)


def reopen_date(project: Project, date: datetime.date) -> list[Order]:
    """Reopen a closed date as one undo step, and return the orders that moved on from it and stay where they are.

    The failed orders come back, still marked, and so do those that the revision left on no truck, and lines that were
    not delivered. One that has since been issued on its new date or has moved on again does not, nor does the rest of
    an order that was only partly on a truck.
    """
    closing, revision = project.closing(date), project.latest_revision(date)
    if closing is None:
        return []
    known = {order.uid: order for order in issued_day(project.day(date), revision).orders} if revision else {}
    marked = {mark.order_uid for mark in project.undelivered(date)}
    lists = {date} | {order.ordered_for for order in known.values() if order.ordered_for}
    candidates = chain(project.orders_by_uid(known.keys() | marked), *map(project.orders_moved_from, sorted(lists)))
    away = {
        order.uid: order
        for order in candidates
        if order.date != date and any(attempt.date == date for attempt in order.history)
    }
    moved = [order for uid, order in away.items() if (uid in known or uid in marked) and order.history[-1].date == date]
    divided = [each for outcome in project.day_outcomes(date, date) for each in outcome.divided]
    rests = [away[each.rest_uid] for each in divided if each.rest_uid in away]
    closed = project.closed_dates()
    issued = _issued_orders(project, {order.date for order in (*moved, *rests) if order.date})
    free = {
        each.uid
        for each in (*moved, *rests)
        if each.uid not in issued and each.date not in closed and each.history[-1].date == date
    }
    with project.change(tr("Reopen {date}").format(date=date_text(date))) as change:
        change.delete(closing)
        for order in moved:
            if order.uid in free:
                change.put(brought_back(away.pop(order.uid)))
        if revision:
            rejoin(project, change, revision, divided, [away.pop(each.uid) for each in rests if each.uid in free])
            change.store_summary(revision)
    return list(away.values())


def _issued_orders(project: ProjectReader, dates: Iterable[datetime.date]) -> set[int]:
    revisions = filter(None, map(project.latest_revision, dates))
    return {part.order_uid for each in revisions for route in issued_plan(each).routes for part in route.parts()}
