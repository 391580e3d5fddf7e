"""The saving on the office's own plan for a date, and for a period."""

import datetime
import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.planning.savings.changes import PlanChange, best_changes
from ridedesk.planning.savings.comparison import OfficeComparison, added_up


@dataclass(frozen=True)
class DateSaving:
    """A date whose list has routes. `searched` is RideDesk's plan, if it has one.

    `in_use` is the office's plan as it now is: the working plan if that was made from the list, or else the list's.
    """

    day: Day
    in_use: Plan
    searched: Plan | None
    comparison: OfficeComparison | None
    taken: float = 0.0  # What `in_use` already saves on the list's routes.

    @property
    def date(self) -> datetime.date:
        return self.day.date

    def changes(self, stop: threading.Event | None = None) -> list[PlanChange]:
        return best_changes(self.day, self.in_use, self.searched, stop)

    def with_change(self, change: PlanChange) -> Plan:
        return replace(change.applied_to(self.in_use), own=True)


@dataclass(frozen=True)
class PeriodSaving:
    """The dates of a period whose lists have routes."""

    first: datetime.date
    last: datetime.date
    dates: Sequence[DateSaving]

    @cached_property
    def total(self) -> OfficeComparison | None:
        """The dates that compare like for like, added up. A single date is given whether it does or not."""
        compared = [each.comparison for each in self.dates if each.comparison]
        fair = [each for each in compared if each.is_fair or len(compared) == 1]
        return added_up(fair) if fair else None

    def to_show(self, wanted: datetime.date | None = None) -> DateSaving | None:
        """The wanted date if it is among them, or else the one that saves most."""

        def rank(each: DateSaving) -> tuple[bool, bool, float]:
            found = each.comparison
            return each.date == wanted, bool(found and found.is_fair), found.amount if found else 0.0

        return max(self.dates, key=rank, default=None)
