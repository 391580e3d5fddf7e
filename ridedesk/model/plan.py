"""A plan as decided: which vehicle carries what, in what order. Its times and costs are in `schedule`."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass


@dataclass(frozen=True, slots=True, order=True)
class Vehicle:
    """One truck: a fleet row, and a number from 1 to that row's count."""

    type_uid: int
    number: int


@dataclass(frozen=True, slots=True)
class Part:
    """An order, or with `quantities` so much of each of its lines. `Delivery` works out what that comes to."""

    order_uid: int
    quantities: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class Route:
    """A vehicle's day. Neighbouring parts of a trip that are for one customer and place are one stop."""

    vehicle: Vehicle
    trips: tuple[tuple[Part, ...], ...]
    locked: bool = False
    name: str = ""  # What the office calls it, if anything.

    def __hash__(self) -> int:
        """Hash the vehicle alone: it has one route in a plan, so hashing the parts would only be slower."""
        return hash(self.vehicle)

    def parts(self) -> Iterator[Part]:
        return (part for trip in self.trips for part in trip)


@dataclass(frozen=True, slots=True)
class Pin:
    """An order that must stay on one vehicle."""

    order_uid: int
    vehicle: Vehicle


@dataclass(frozen=True, slots=True)
class Bill:
    """A carrier's charge, as files of format 1 hold it with each plan. The accounts use revisions instead."""

    carrier: str
    cost: float
    km: float
    vehicles: int


@dataclass(frozen=True, slots=True)
class TruckClock:
    """Where a truck's day stood when its plan was made.

    `left_s` has the time at which each trip that has left began loading. `loading_s` is that of a trip which was being
    loaded. A truck that is `done` makes no further trip: it has broken down, or is not coming back.
    """

    vehicle: Vehicle
    left_s: tuple[float, ...] = ()
    loading_s: float | None = None
    done: bool = False


@dataclass(frozen=True, slots=True)
class PlanClock:
    """The time of day at which a plan was made, before which no other trip loads, and the trucks under way by then."""

    now_s: float | None = None
    trucks: tuple[TruckClock, ...] = ()

    def of(self, vehicle: Vehicle) -> TruckClock:
        return next((truck for truck in self.trucks if truck.vehicle == vehicle), None) or TruckClock(vehicle)


@dataclass(frozen=True, slots=True)
class Plan:
    """A date's routes. The plan with no name is its working plan, and named ones are copies kept for comparison.

    `basis` is the `Day.fingerprint` that it was made for, and `edited` says that it holds changes made by hand.
    """

    date: datetime.date
    routes: tuple[Route, ...] = ()
    pins: tuple[Pin, ...] = ()
    name: str = ""
    basis: str = ""
    edited: bool = False
    bills: tuple[Bill, ...] = ()
    clock: PlanClock = PlanClock()
    own: bool = False  # Whether it is the office's own, made from the list's routes and not by a search.
    uid: int = 0
