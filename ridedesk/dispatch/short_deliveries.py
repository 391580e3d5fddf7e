"""Orders that were delivered only in part: carrying their lines on at closing, and joining them again on reopening."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ridedesk.dispatch.carrying import carry_unserved
from ridedesk.dispatch.issued_work import issued_plan
from ridedesk.model.counts import Counted, DayOutcome, DividedOrder, TruckCash
from ridedesk.model.delivery import Delivery
from ridedesk.model.records import Order
from ridedesk.model.satang import to_satang
from ridedesk.model.schedule import Revision
from ridedesk.model.tally import Tally
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader

_DIVIDED_FIELDS = "lines", "collect_kg", "collect_m3", "collect_units", "holding_cost"


def carry_short(
    project: ProjectReader,
    change: Change,
    date: datetime.date,
    tally: Tally,
    unserved: Mapping[int, Delivery],
    to: datetime.date,
) -> tuple[DividedOrder, ...]:
    """Move the lines that are to be carried on, and the `unserved` goods, to a later date.

    Cash that a short order did not pay is asked for with its rest. Returns the orders that a short delivery divided.
    """
    entered, missing, short = {order.uid: order for order in project.orders(date)}, dict(unserved), []
    for uid in (uid for uid in tally.short_uids() if uid in entered):
        rest = tally.not_delivered(uid, only_carried_on=True).following(entered[uid])
        if not rest.is_empty:
            missing[uid] = rest.plus(missing[uid]) if uid in missing else rest
            short.append(uid)
    moved = carry_unserved(project, change, date, missing, to, short) if missing else {}
    divided = tuple(DividedOrder(entered[uid], moved[uid].uid) for uid in short if moved[uid].uid != uid)
    for whole, _ in divided:
        unpaid = to_satang(whole.cash_to_collect - tally.amount(tally.order_key(Counted.CASH, whole.uid)))
        change.put(replace(moved[whole.uid], cash_to_collect=max(0, unpaid) / 100))
    return divided


def rejoin(
    project: ProjectReader, change: Change, revision: Revision, divided: Sequence[DividedOrder], rests: Iterable[Order]
) -> None:
    """Make whole again the orders of these `rests`. Any other rest stays, so it is not to be carried on again."""
    date, plan, by_uid = revision.date, project.plan(revision.date), {rest.uid: rest for rest in rests}
    present, before = {order.uid: order for order in project.orders(date)}, project.day(date)
    for whole, rest_uid in divided:
        if rest_uid in by_uid:
            change.delete(by_uid[rest_uid])
            change.put(replace(present[whole.uid], **{name: getattr(whole, name) for name in _DIVIDED_FIELDS}))
    if plan and by_uid:
        day = project.day(date)
        basis = day.fingerprint if plan.basis == before.fingerprint else plan.basis
        trips = {route.vehicle: route.trips for route in issued_plan(revision, day).routes}
        uids = {each.whole.uid for each in divided if each.rest_uid in by_uid}
        routes = (
            replace(route, trips=trips.get(route.vehicle, route.trips))
            if any(part.order_uid in uids for part in route.parts())
            else route
            for route in plan.routes
        )
        change.put(replace(plan, routes=tuple(routes), basis=basis))
    if gone := {each.whole.uid for each in divided if each.rest_uid not in by_uid}:
        stored = project.day_counts(date)
        kept = (
            each for each in stored.counts if each.key.what is not Counted.CARRIED_ON or each.key.order_uid not in gone
        )
        change.put(replace(stored, counts=tuple(kept)))


def day_outcome(date: datetime.date, tally: Tally, divided: tuple[DividedOrder, ...]) -> DayOutcome | None:
    """What the accounts keep of the counts, or None if the date had no cash and nothing came back."""
    cash: list[TruckCash] = []
    for rows in filter(None, map(tally.cash, tally.routes)):
        due, brought = sum(row.due_satang for row in rows), sum(row.brought_satang for row in rows)
        cash.append(TruckCash(rows[0].truck, "", due, brought))
        cash += (row for row in rows if row.due_satang != row.brought_satang)
    short = tuple(tally.short_lines())
    return DayOutcome(date, tuple(cash), short, divided) if cash or short else None
