"""One carrier's rate table: the part of a project's rates that is for one carrier and depot."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.contracts import subject_of
from ridedesk.model.records import Rate, VehicleType, name_key
from ridedesk.model.tariff import ChargeKind


class RateScope(NamedTuple):
    """Whose table it is. An empty carrier or depot means any."""

    carrier: str = ""
    depot: str = ""

    @classmethod
    def of(cls, rate: Rate) -> "RateScope":
        return cls(rate.carrier, rate.depot)

    def holds(self, rate: Rate) -> bool:
        return (name_key(rate.carrier), name_key(rate.depot)) == (name_key(self.carrier), name_key(self.depot))

    def trucks(self, fleet: Iterable[VehicleType]) -> list[VehicleType]:
        """The fleet rows that the table can price."""
        carrier, depot = name_key(self.carrier), name_key(self.depot)
        return [
            kind for kind in fleet if carrier in ("", name_key(kind.carrier)) and depot in ("", name_key(kind.depot))
        ]

    def rate(self, vehicle: str, basis: ChargeKind, row: str | float, price: float) -> Rate:
        """A rate of this table. `row` is its zone, or the km at which its band ends."""
        return Rate(vehicle, price, self.carrier, self.depot, **{basis.value: row})  # type: ignore[arg-type]


def with_stored_uids(stored: Sequence[Rate], new: Iterable[Rate]) -> list[Rate]:
    """The new rates, each with the uid of the stored one that it replaces, so that a table keeps its order."""
    uids = {subject_of(rate): rate.uid for rate in stored}
    return [replace(rate, uid=uids.pop(subject_of(rate), 0)) for rate in new]
