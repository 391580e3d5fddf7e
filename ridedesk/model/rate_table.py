"""One carrier's rate table: the part of a project's rates that is for one carrier, depot and first date."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.contracts import subject_of
from ridedesk.model.records import Rate, VehicleType, name_key


class RateScope(NamedTuple):
    """Whose table it is, and from when. An empty carrier or depot means any."""

    carrier: str = ""
    depot: str = ""
    valid_from: datetime.date | None = None

    @classmethod
    def of(cls, rate: Rate) -> "RateScope":
        return cls(rate.carrier, rate.depot, rate.valid_from)

    def holds(self, rate: Rate) -> bool:
        return rate.valid_from == self.valid_from and self.holds_on_some_date(rate)

    def holds_on_some_date(self, rate: Rate) -> bool:
        return (name_key(rate.carrier), name_key(rate.depot)) == (name_key(self.carrier), name_key(self.depot))

    def starts(self, rates: Iterable[Rate]) -> list[datetime.date | None]:
        """The Valid from of each table of this carrier and depot, earliest first."""
        dates = {rate.valid_from for rate in rates if self.holds_on_some_date(rate)}
        return sorted(dates, key=lambda date: date or datetime.date.min)

    def on(self, date: datetime.date, rates: Iterable[Rate]) -> "RateScope":
        """The table of this carrier and depot that holds on the date, or else the first."""
        starts = self.starts(rates) or [None]
        begun = [start for start in starts if start is None or start <= date]
        return self._replace(valid_from=begun[-1] if begun else starts[0])

    def trucks(self, fleet: Iterable[VehicleType]) -> list[VehicleType]:
        """The fleet rows that the table can price."""
        carrier, depot = name_key(self.carrier), name_key(self.depot)
        return [
            kind for kind in fleet if carrier in ("", name_key(kind.carrier)) and depot in ("", name_key(kind.depot))
        ]

    def taking(self, rates: Iterable[Rate]) -> list[Rate]:
        """Copies of the rates for this table."""
        return [replace(rate, **self._asdict(), uid=0) for rate in rates]


def replaced_by(new: Iterable[Rate], stored: Iterable[Rate]) -> list[Rate]:
    """The stored rates that imported ones replace. A table for one depot or from one date leaves the others alone."""
    tables = {(name_key(rate.carrier), name_key(rate.depot), rate.valid_from) for rate in new}
    return [
        rate
        for rate in stored
        if any((name_key(rate.carrier), depot, rate.valid_from) in tables for depot in ("", name_key(rate.depot)))
    ]


def with_stored_uids(stored: Sequence[Rate], new: Iterable[Rate]) -> list[Rate]:
    """The new rates, each with the uid of the stored one that it replaces, so that a table keeps its order."""
    uids = {subject_of(rate): rate.uid for rate in stored}
    return [replace(rate, uid=uids.pop(subject_of(rate), 0)) for rate in new]
