"""The likely cause of each difference between a carrier's invoice and its issued plans.

A cause is found by working the truck's bill out again with one thing changed, until it comes to what was billed.
"""

import datetime
from collections import Counter
from dataclasses import replace
from functools import cached_property, lru_cache, partial

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.model.formats import date_text
from ridedesk.model.satang import to_satang
from ridedesk.model.settlement import Cause, SettledRow
from ridedesk.model.tally import Tally
from ridedesk.project.reading import ProjectReader
from ridedesk.reports.other_bills import OtherBills

_ROUNDING_SATANG = 100
_DATES_KEPT = 62


class CauseFinder:
    """Explains differences. It keeps the revisions that it has read, so make another once the project has changed."""

    def __init__(self, project: ProjectReader) -> None:
        self._issued = lru_cache(_DATES_KEPT)(partial(_IssuedDate, project))

    def explain(self, account: CarrierAccount) -> None:
        """Give each of the account's rows that differs its `cause` and `reason`."""
        billed = [day.date for day in account.days if day.billed_satang is not None]
        for row in (row for row in account.rows if billed and row.cause is None):
            if not row.lines:
                if billed[0] <= row.date <= billed[-1] and row.expected_satang:
                    row.cause, row.reason = Cause.NOT_BILLED, tr("Not billed")
            elif row.difference_satang:
                row.cause, row.reason = _cause_of_amount(row, self._issued(row.date))
            elif other := next((line.date for line in row.lines if line.date != row.date), None):
                row.cause, row.reason = Cause.OTHER_DATE, tr("Billed under {date}").format(date=date_text(other))


def with_causes_and_trays(project: ProjectReader, accounts: Accounts) -> Accounts:
    """The accounts with all that their papers show."""
    finder = CauseFinder(project)
    for carrier in accounts.carriers:
        finder.explain(carrier)
    return replace(accounts, trays=project.tray_balances(accounts.first, accounts.last))


class _IssuedDate:
    def __init__(self, project: ProjectReader, date: datetime.date) -> None:
        self.project, self.date = project, date

    @cached_property
    def tally(self) -> Tally:
        revision, project = self.project.latest_revision(self.date), self.project
        assert revision is not None
        counts = project.day_counts(self.date).counts if project.closing(self.date) else ()
        return Tally(revision.schedule, (), counts, (mark.order_uid for mark in project.undelivered(self.date)))


def _cause_of_amount(row: SettledRow, date: _IssuedDate) -> tuple[Cause, str]:
    more = row.difference_satang or 0
    trucks = [row.truck] if row.truck else row.covered
    if not trucks:
        return Cause.NOT_IN_PLAN, tr("No such truck was issued to this carrier on this date")
    amounts = Counter(to_satang(line.amount) for line in row.lines)
    if amounts[more] > 1 or more == row.expected_satang:
        return Cause.BILLED_TWICE, tr("Billed twice")
    for truck in row.covered:
        if more == truck.expected_satang:
            return Cause.BILLED_TWICE, tr("{truck}: billed twice").format(truck=truck.label)
        if more == -truck.expected_satang:
            return Cause.NOT_BILLED, tr("{truck}: not billed").format(truck=truck.label)
    km = sum(line.km or 0 for line in row.lines) if row.truck else 0
    bills = [OtherBills(date.project, date.tally, truck.vehicle, km) for truck in trucks]
    for truck, others in zip(trucks, bills, strict=True):
        if found := others.costing(more):
            return found.cause, found.reason if row.truck else f"{truck.label}: {found.reason}"
    if abs(more) < _ROUNDING_SATANG:
        return Cause.ROUNDING, tr("Rounding")
    return (bills[0].likeliest(more) if row.truck else None) or (Cause.UNKNOWN, tr("No cause was found"))
