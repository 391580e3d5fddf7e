"""The version of a plan that is printed or exported: an issued revision, or a draft."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Self

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.records import Carrier, name_key
from ridedesk.model.schedule import Revision, RouteSchedule, Schedule


@dataclass(frozen=True)
class PlanVersion:
    """A schedule with its revision number and time of issue. A draft has the number 0."""

    schedule: Schedule
    number: int = 0
    issued_at: datetime.datetime | None = None

    @classmethod
    def of(cls, source: "Schedule | Revision | Self") -> Self:
        if isinstance(source, Schedule):
            return cls(source)
        return cls(source.schedule, source.number, source.issued_at)

    @property
    def name(self) -> str:
        return tr("Revision {number}").format(number=self.number) if self.number else tr("Draft")

    @property
    def issue_text(self) -> str:
        if self.issued_at is None:
            return tr("not issued")
        return tr("issued {date} {time}").format(date=date_text(self.issued_at.date()), time=f"{self.issued_at:%H:%M}")

    @property
    def full_name(self) -> str:
        """The name with the time of issue, such as "Draft, not issued"."""
        return tr("{revision}, {issued}").format(revision=self.name, issued=self.issue_text)

    def only(self, routes: Iterable[RouteSchedule]) -> Self:
        """Return a copy with only these routes, and no unserved orders or off-road places."""
        return replace(self, schedule=replace(self.schedule, routes=tuple(routes), unserved=(), off_road=()))

    def carrier(self, name: str) -> Carrier:
        """Find a carrier by name. An unknown name gives a carrier with no contact details."""
        known = (carrier for carrier in self.schedule.carriers if name_key(carrier.name) == name_key(name))
        return next(known, Carrier(name))

    def by_carrier(self) -> dict[str, Self]:
        """Split into one version for each carrier that has routes, sorted by name."""
        return self._split(lambda route: route.kind.carrier)

    def by_depot(self) -> dict[str, Self]:
        """Split into one version for each depot that has routes, sorted by name."""
        return self._split(lambda route: route.depot.name)

    def _split(self, name_of: Callable[[RouteSchedule], str]) -> dict[str, Self]:
        groups = defaultdict(list)
        for route in self.schedule.routes:
            groups[name_of(route)].append(route)
        return {name: self.only(groups[name]) for name in sorted(groups, key=name_key)}
