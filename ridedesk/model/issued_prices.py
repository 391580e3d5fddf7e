"""The prices that a date keeps once it is issued, whatever happens later to rates, fleet or fuel."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from ridedesk.model.charges import ChargeKind
from ridedesk.model.records import Carrier, name_key
from ridedesk.model.tariff import Tariff


class IssuedTariff(NamedTuple):
    """The prices of one fleet row, while it stays with this carrier. It has only the zones that were visited."""

    type_uid: int
    carrier_uid: int
    tariff: Tariff

    def extended_by(self, present: Tariff) -> Tariff:
        """The issued prices, with the present ones for any zone or farther band that they lack."""
        issued = self.tariff
        if not issued.rates or present.basis != issued.basis:
            return issued
        if issued.basis == ChargeKind.ZONE:
            known = {name_key(rate.zone) for rate in issued.rates}
            more = [rate for rate in present.rates if name_key(rate.zone) not in known]
        else:
            more = [rate for rate in present.rates if rate.band_km > issued.rates[-1].band_km > 0]
        return replace(issued, rates=(*issued.rates, *more))


@dataclass(frozen=True, slots=True)
class IssuedPrices:
    """A revision's tariffs, kept beside it so that reading a day need not unpack it."""

    revision_uid: int
    tariffs: tuple[IssuedTariff, ...]
    uid: int = 0


def carrier_uid(name: str, carriers: Iterable[Carrier]) -> int:
    """What tells a carrier apart though it is renamed. It is 0 for trucks that have none."""
    return next((each.uid for each in carriers if name_key(each.name) == name_key(name)), 0)
