"""What is counted when a date is closed, and what the accounts keep of it."""

import datetime
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order


class Counted(StrEnum):
    """What a count is of. The first three are of an order's line, the next two of an order, the rest of a truck."""

    DELIVERED = "delivered"
    RETURNED = "returned"
    CARRIED_ON = "carried_on"  # 1 if what was not delivered moves to a later date.
    CASH = "cash"
    TRAYS_BACK = "trays_back"  # The empty packs that the customer gave the driver.
    TRAYS_IN = "trays_in"  # The packs, full or empty, that the driver handed in at the depot.
    KM = "km"
    EXTRAS = "extras"


class CountKey(NamedTuple):
    """One figure of a date. `line` is a place among the order's lines, and `pack` a kind of returnable pack."""

    what: Counted
    vehicle: Vehicle
    order_uid: int = 0
    line: int = 0
    pack: str = ""


class Count(NamedTuple):
    key: CountKey
    amount: float
    note: str = ""


@dataclass(frozen=True, slots=True)
class DayCounts:
    """The figures that the planner typed for a date. Every other is as planned. They outlast a reopening."""

    date: datetime.date
    counts: tuple[Count, ...]
    uid: int = 0


class TruckCash(NamedTuple):
    """The cash that one customer's order was to pay, where it paid otherwise, or with no customer a truck's total."""

    truck: str
    customer: str
    due_satang: int
    brought_satang: int


class ShortLine(NamedTuple):
    """A line that was not simply delivered. Its quantities are in `unit`."""

    truck: str
    customer: str
    order: str
    product: str
    unit: str
    loaded: float
    delivered: float
    returned: float
    carried_on: float


class TrayHolder(NamedTuple):
    """A customer or a carrier, by the name that it had. `uid` is 0 where the project had no record of it."""

    is_carrier: bool
    uid: int
    name: str
    code: str = ""


class TrayMove(NamedTuple):
    """How many packs of one kind went to a holder on a date, and how many came back from it."""

    holder: TrayHolder
    pack: str
    out: float
    back: float


class DividedOrder(NamedTuple):
    """An order as it was before what was not delivered of it was carried on, as the order `rest_uid`."""

    whole: Order
    rest_uid: int


@dataclass(frozen=True, slots=True)
class DayOutcome:
    """What a closed date's counts came to. It is deleted when the date is reopened."""

    date: datetime.date
    cash: tuple[TruckCash, ...] = ()
    short: tuple[ShortLine, ...] = ()
    divided: tuple[DividedOrder, ...] = ()
    uid: int = 0


@dataclass(frozen=True, slots=True)
class TrayMoves:
    """A closed date's movements of returnable packs. It is deleted when the date is reopened."""

    date: datetime.date
    moves: tuple[TrayMove, ...]
    uid: int = 0


@dataclass(frozen=True, slots=True)
class OpeningTrays:
    """The packs of one kind that a holder had before the first closed date."""

    holder: TrayHolder
    pack: str
    count: float
    uid: int = 0
