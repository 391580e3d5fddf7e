"""What the office's own trucks took to drive, and what is learnt from it."""

import datetime
from dataclasses import dataclass
from typing import NamedTuple

from ridedesk.model.place import Place
from ridedesk.model.plan import Vehicle
from ridedesk.model.roads import Pair


@dataclass(frozen=True, slots=True)
class DrivenLeg:
    """How long a truck took from one place to another. `start` and `end` are names, and `places` where they were."""

    start: str
    end: str
    minutes: float | None = None
    km: float | None = None
    date: datetime.date | None = None
    places: tuple[Place, ...] = ()
    from_arrivals: bool = False  # Worked out when its date was closed, and replaced if that is closed again.
    uid: int = 0


@dataclass(frozen=True, slots=True)
class ActualArrival:
    """When a truck really reached a stop of its issued route. Stops are numbered through the day, from 1."""

    date: datetime.date
    type_uid: int
    number: int
    stop: int
    arrived_s: int
    uid: int = 0

    @property
    def vehicle(self) -> Vehicle:
        return Vehicle(self.type_uid, self.number)


@dataclass(frozen=True, slots=True)
class Correction:
    """What driven legs teach: a leg takes `factor` times the source's minutes, plus `added_min`.

    `km_factor` is on the detour factor of straight lines. `source` is the `Day.times_source` that it was learnt for,
    and is empty where nothing was learnt.
    """

    factor: float = 1.0
    added_min: float = 0.0
    km_factor: float = 1.0
    source: str = ""


class ComparedLeg(NamedTuple):
    """A driven leg, with the minutes that the source gives for it uncorrected."""

    driven: DrivenLeg
    planned_min: float
    driven_min: float
    is_wild: bool


@dataclass(frozen=True)
class Lesson:
    """What was learnt, and from which legs. `unmeasured` are those that the map or server has yet to measure."""

    correction: Correction
    legs: tuple[ComparedLeg, ...] = ()
    unmeasured: frozenset[Pair] = frozenset()

    def corrected_min(self, planned_min: float) -> float:
        return self.correction.factor * planned_min + self.correction.added_min
