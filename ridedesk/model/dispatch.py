"""What is recorded of a date once its plan goes out: who drives, how the day ended, and what was billed."""

import datetime
from dataclasses import dataclass

from ridedesk.model.plan import Vehicle
from ridedesk.model.records import OrderLine, Outcome


@dataclass(frozen=True, slots=True)
class Driver:
    """Who drives one vehicle of a fleet row on one date."""

    date: datetime.date
    type_uid: int
    number: int
    carrier: str = ""
    name: str = ""
    phone: str = ""
    plate: str = ""
    uid: int = 0

    @property
    def vehicle(self) -> Vehicle:
        return Vehicle(self.type_uid, self.number)


@dataclass(frozen=True, slots=True)
class Undelivered:
    """An order of the issued plan that failed or was cancelled. Every other order counts as delivered."""

    date: datetime.date
    order_uid: int
    outcome: Outcome
    note: str = ""
    uid: int = 0


@dataclass(frozen=True, slots=True)
class Closing:
    """The date is closed."""

    date: datetime.date
    closed_at: datetime.datetime
    uid: int = 0


@dataclass(frozen=True, slots=True)
class Invoice:
    """One line of what a carrier billed. `truck` is as the carrier wrote it, or empty for all of a date's trucks."""

    date: datetime.date
    carrier: str
    amount: float
    truck: str = ""
    km: float | None = None
    note: str = ""
    uid: int = 0


@dataclass(frozen=True, slots=True)
class Departure:
    """The planner's word on whether a vehicle has left on a trip, counted from 1, which outranks the clock.

    One that has `broken_down` on the road keeps the stops that it made, and is given nothing more. `aboard` is
    what it still carried, which its depot no longer has.
    """

    date: datetime.date
    type_uid: int
    number: int
    left: bool
    trip: int = 1
    broken_down: bool = False
    aboard: tuple[OrderLine, ...] = ()
    uid: int = 0

    @property
    def vehicle(self) -> Vehicle:
        return Vehicle(self.type_uid, self.number)


@dataclass(frozen=True, slots=True)
class Overnight:
    """A truck whose issued route on this date ends after midnight, `end_s` after the date began."""

    date: datetime.date
    type_uid: int
    number: int
    end_s: float
    uid: int = 0

    @property
    def vehicle(self) -> Vehicle:
        return Vehicle(self.type_uid, self.number)
