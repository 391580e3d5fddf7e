"""Carrying a date's unserved orders to a later date."""

import datetime
from collections.abc import Mapping
from dataclasses import replace

from ridedesk.planning.editing.orders import orders_after_carrying, plan_after_carrying
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader


def carry_unserved(
    project: ProjectReader, change: Change, date: datetime.date, missing: Mapping[int, float], to: datetime.date
) -> None:
    """Move the `missing` share of each order, by uid, to a later date.

    The trucks keep their loads. The plan is out of date afterwards only if it was so before.
    """
    plan, before = project.plan(date), project.day(date).fingerprint
    for order in orders_after_carrying(project.orders(date), missing, to):
        change.put(order)
    if plan:
        basis = project.day(date).fingerprint if plan.basis == before else plan.basis
        change.put(replace(plan_after_carrying(plan, missing), basis=basis))
