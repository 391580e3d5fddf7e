"""The returnable packs that customers and carriers hold."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ridedesk.model.counts import Counted, CountKey, TrayHolder, TrayMove
from ridedesk.model.records import Order
from ridedesk.model.tally import Tally


@dataclass(slots=True)
class TrayBalance:
    """One holder's packs of one kind over a span. `earlier` is what the closed dates before it added to `opening`."""

    holder: TrayHolder
    pack: str
    opening: float = 0.0
    earlier: float = 0.0
    out: float = 0.0
    back: float = 0.0

    @property
    def held(self) -> float:
        return self.opening + self.earlier + self.out - self.back


def tray_moves(
    tally: Tally, customer_of: Callable[[Order], TrayHolder], carrier_of: Callable[[str], TrayHolder]
) -> tuple[TrayMove, ...]:
    """A date's movements. A carrier takes what its trucks should bring to the depot, and gives back what they do."""
    totals: dict[tuple[TrayHolder, str], tuple[float, float]] = defaultdict(lambda: (0.0, 0.0))

    def moves(pack: str) -> Iterator[tuple[TrayHolder, float, float]]:
        for uid, order in tally.orders.items():
            yield customer_of(order), *tally.customer_trays(uid, pack)
        for vehicle, route in tally.routes.items():
            handed_in = tally.amount(CountKey(Counted.TRAYS_IN, vehicle, pack=pack))
            yield carrier_of(route.kind.carrier), tally.trays_due(vehicle, pack), handed_in

    for pack in tally.packs:
        for holder, out, back in moves(pack):
            if out or back:
                before = totals[holder, pack]
                totals[holder, pack] = before[0] + out, before[1] + back
    return tuple(TrayMove(holder, pack, *figures) for (holder, pack), figures in totals.items())
