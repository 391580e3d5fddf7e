"""Closing a date: what was not delivered, and where it goes next."""

import datetime
from collections import defaultdict
from collections.abc import Container, Iterable

from ridedesk.dispatch.carrying import carry_unserved
from ridedesk.dispatch.issued_work import issued_plan
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Closing, Undelivered
from ridedesk.model.formats import date_text
from ridedesk.model.records import Attempt, Order, Outcome
from ridedesk.model.schedule import Revision
from ridedesk.planning.editing.orders import brought_back, carried
from ridedesk.planning.evaluation.evaluate import missing_shares, pruned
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


def left_behind(day: Day, revision: Revision) -> dict[int, float]:
    """For each of the day's orders that the revision does not deliver in full, the share that is on no truck."""
    return missing_shares(day, pruned(day, issued_plan(revision)))


def next_receiving_date(order: Order, date: datetime.date, closed: Container[datetime.date]) -> datetime.date:
    """The date itself if the order's customer receives on it, or else the next of their Delivery days that is open."""
    later = date
    while later.weekday() not in (order.delivery_days or range(7)) or (later != date and later in closed):
        later += datetime.timedelta(days=1)
    return later


def close_date(
    project: Project,
    date: datetime.date,
    marks: Iterable[Undelivered],
    move_to: datetime.date,
    *,
    with_unserved: bool = True,
) -> None:
    """Close an issued date as one undo step. Its failed orders move to `move_to`, and its cancelled ones stay.

    `with_unserved` also moves what was on no truck of the latest revision. An order whose customer does not
    receive on `move_to` goes to their next delivery day.
    """
    revision, by_order = project.latest_revision(date), {mark.order_uid: mark for mark in marks}
    if revision is None:
        raise UserError(tr("Issue the plan for {date} before closing it.").format(date=date_text(date)))
    if project.closing(date):
        raise UserError(closed_text(date))
    if move_to <= date:
        raise UserError(tr("Orders can only move to a later date."))
    day, closed = project.day(date), project.closed_dates()
    new_date = {order.uid: next_receiving_date(order, move_to, closed) for order in day.orders}
    missing: dict[datetime.date, dict[int, float]] = defaultdict(dict)
    for uid, share in left_behind(day, revision).items():
        if with_unserved and uid not in by_order:
            missing[new_date[uid]][uid] = share
    with project.change(tr("Close {date}").format(date=date_text(date))) as change:
        set_undelivered(project, change, date, by_order.values())
        for to, shares in missing.items():
            carry_unserved(project, change, date, shares, to)
        for order in project.orders(date):
            if (mark := by_order.get(order.uid)) and mark.outcome == Outcome.FAILED:
                change.put(carried(order, Attempt(date, Outcome.FAILED, new_date[order.uid], mark.note)))
        change.put(Closing(date, datetime.datetime.now().replace(microsecond=0)))


def reopen_date(project: Project, date: datetime.date) -> int:
    """Reopen a closed date as one undo step, and return how many of its failed orders could not come back.

    A failed order comes back, still marked, unless it has since been issued on its new date or has moved on again.
    """
    closing = project.closing(date)
    if closing is None:
        return 0
    failed = [mark.order_uid for mark in project.undelivered(date) if mark.outcome == Outcome.FAILED]
    away = [order for order in project.orders_by_uid(failed) if order.date != date]
    moved = [order for order in away if order.history and order.history[-1].date == date]
    closed, issued = project.closed_dates(), _issued_orders(project, {order.date for order in moved if order.date})
    back = [order for order in moved if order.uid not in issued and order.date not in closed]
    with project.change(tr("Reopen {date}").format(date=date_text(date))) as change:
        change.delete(closing)
        for order in back:
            change.put(brought_back(order))
    return len(away) - len(back)


def _issued_orders(project: ProjectReader, dates: Iterable[datetime.date]) -> set[int]:
    revisions = filter(None, map(project.latest_revision, dates))
    return {part.order_uid for each in revisions for route in issued_plan(each).routes for part in route.parts()}
