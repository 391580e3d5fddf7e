"""The records that the accounts are read from, as they follow from a revision and its date's closing."""

from collections.abc import Iterator

from ridedesk.model.accounts import CarrierCost, OrderCosts
from ridedesk.model.book import CustomerBook
from ridedesk.model.counts import DayCounts, TrayHolder, TrayMoves
from ridedesk.model.dispatch import Closing, Undelivered
from ridedesk.model.issued_prices import IssuedPrices, IssuedTariff, carrier_uid
from ridedesk.model.records import Carrier, Customer, Order, Product
from ridedesk.model.schedule import Revision
from ridedesk.model.tally import Tally
from ridedesk.model.trays import tray_moves
from ridedesk.project.cost_sharing import summarise
from ridedesk.project.storage import Storage

_OF_THE_DATE = "revision_uid IN (SELECT uid FROM revisions WHERE date = ?)"


class Summary:
    """Works out one revision's records. Make it before deleting those that it replaces.

    A revision has the names of its day, so a customer who was renamed since is known by the earlier summaries.
    """

    def __init__(self, storage: Storage, revision: Revision) -> None:
        self._storage, self._revision, date = storage, revision, str(revision.date)
        self._book = CustomerBook(storage.records(Customer))
        earlier = (each for costs in storage.records(OrderCosts, _OF_THE_DATE, date) for each in costs.orders)
        self._known = {(each.customer, each.customer_code): each.customer_uid for each in earlier}
        self._tally = None
        if storage.records(Closing, "date = ?", date):
            counts = (count for each in storage.records(DayCounts, "date = ?", date) for count in each.counts)
            marked = (mark.order_uid for mark in storage.records(Undelivered, "date = ?", date))
            self._tally = Tally(revision.schedule, storage.records(Product), counts, marked)

    def costs(self) -> list[CarrierCost | OrderCosts]:
        return summarise(self._revision, self._storage.records(Carrier), self._customer_uid, self._tally)

    def prices(self) -> IssuedPrices:
        """Each fleet row's tariff, with the zones of all its routes. A row that had no price keeps none."""
        schedule, tariffs = self._revision.schedule, dict[int, IssuedTariff]()
        for route in schedule.routes:
            if route.tariff and route.tariff.prices_a_trip and not route.tariff.no_price:
                own = IssuedTariff(route.kind.uid, carrier_uid(route.kind.carrier, schedule.carriers), route.tariff)
                earlier = tariffs.get(own.type_uid)
                tariffs[own.type_uid] = own._replace(tariff=earlier.extended_by(own.tariff)) if earlier else own
        return IssuedPrices(self._revision.uid, tuple(tariffs.values()))

    def trays(self) -> Iterator[TrayMoves]:
        """The closed date's record, if any returnable pack moved."""
        moves = self._tally and tray_moves(
            self._tally,
            lambda order: TrayHolder(False, self._customer_uid(order), order.customer, order.customer_code),
            lambda name: TrayHolder(True, carrier_uid(name, self._revision.schedule.carriers), name),
        )
        if moves:
            yield TrayMoves(self._revision.date, moves)

    def _customer_uid(self, order: Order) -> int:
        if uid := self._known.get((order.customer, order.customer_code)):
            return uid
        return customer.uid if (customer := self._book.find(order.customer, order.customer_code)) else 0
