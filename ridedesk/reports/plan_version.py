"""The version of a plan that is printed or exported: an issued revision, or a draft."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from ridedesk.language import tr
from ridedesk.model.formats import date_text, span_text
from ridedesk.model.records import Carrier, name_key
from ridedesk.model.schedule import DeliveryPlace, Revision, RouteSchedule, Schedule
from ridedesk.reports.papers.paper import Letterhead, PrintOption


@dataclass(frozen=True)
class PlanVersion:
    """A schedule with its revision number and time of issue. A draft has the number 0.

    `whole` is the version that this one was cut from, if it has only some of the routes.
    """

    schedule: Schedule
    number: int = 0
    issued_at: datetime.datetime | None = None
    whole: "PlanVersion | None" = field(default=None, compare=False, repr=False)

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
        return self.letterhead.full_version

    @property
    def letterhead(self) -> Letterhead:
        company, date = self.schedule.settings.company, date_text(self.schedule.date)
        return Letterhead(company, self.name, self.issue_text, date, draft=not self.number)

    @cached_property
    def cash_at(self) -> dict[DeliveryPlace, float]:
        """The cash to collect with each delivery that has any, as the whole plan settles it."""
        return self.whole.cash_at if self.whole else self.schedule.cash_at()

    def prints(self, option: PrintOption) -> bool:
        return option in self.schedule.settings.print_options

    def printing(self, extras: tuple[str, ...], options: tuple[str, ...]) -> Self:
        """Return a copy whose papers have these extra columns and options, whichever were chosen when it was issued."""
        settings = replace(self.schedule.settings, printed_extras=extras, print_options=options)
        return replace(self, schedule=replace(self.schedule, settings=settings))

    def only(self, routes: Iterable[RouteSchedule]) -> Self:
        """Return a copy with only these routes, and no unserved orders or off-road places."""
        schedule = replace(self.schedule, routes=tuple(routes), unserved=(), off_road=())
        return replace(self, schedule=schedule, whole=self.whole or self)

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


Printable = Schedule | Revision | PlanVersion


def versions_of(source: Printable | Sequence[Printable]) -> list[PlanVersion]:
    """The versions of one date's plan or of several dates' plans, in order of date."""
    sources = source if isinstance(source, Sequence) else [source]
    return sorted(map(PlanVersion.of, sources), key=lambda version: version.schedule.date)


def dates_letterhead(versions: Sequence[PlanVersion]) -> Letterhead:
    """The letterhead of a paper that covers several dates. It is a draft unless all are issued."""
    dates = span_text(versions[0].schedule.date, versions[-1].schedule.date)
    draft = not all(version.number for version in versions)
    return Letterhead(
        versions[0].schedule.settings.company, tr("Draft") if draft else tr("Issued"), dates, dates, draft
    )
