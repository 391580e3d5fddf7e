"""The rule that a closed date takes no changes."""

import datetime
from collections.abc import Container, Sequence

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.counts import DayCounts
from ridedesk.model.dispatch import Closing, Departure, Driver, Undelivered
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.model.records import Absence, Carrier, Customer, Order, Product, VehicleType
from ridedesk.model.schedule import Revision
from ridedesk.project.change import RowChange
from ridedesk.project.rows import column_names

_PROTECTED = Order, Plan, DayCounts, Revision, Absence, Driver, Departure, Undelivered


def closed_text(date: datetime.date) -> str:
    return tr("{date} is closed. To change it, reopen it on the Plan page.").format(date=date_text(date))


def check_open(written: Sequence[RowChange], closed: Container[datetime.date]) -> None:
    """Raise `UserError` if a change wrote to a closed date, unless it is the change that closes it.

    Renaming or deleting a customer, fleet row, carrier or product still reaches the rows that name it, on every date.
    """
    closing = {date for row in written if row.kind is Closing for date in _dates(row) if date}
    linked = any(row.kind in (Customer, VehicleType, Carrier, Product) and row.before for row in written)
    for row in written:
        if row.kind in _PROTECTED:
            before, after = _dates(row)
            if linked and (before == after or row.kind is not Order):
                continue
            for date in (before, after):
                if date and date in closed and date not in closing:
                    raise UserError(closed_text(date))


def _dates(change: RowChange) -> list[datetime.date | None]:
    """The row's date before and after the change."""
    at = column_names(change.kind).index("date")
    cells = (row[at] if row else None for row in (change.before, change.after))
    return [datetime.date.fromisoformat(str(cell)) if cell else None for cell in cells]
