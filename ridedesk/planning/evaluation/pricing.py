"""Which row of a carrier's rates prices an order or a trip, and a route's bill."""

from collections.abc import Sequence

from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.load import total
from ridedesk.model.records import Order, Rate, VehicleType
from ridedesk.model.schedule import Trip
from ridedesk.model.tariff import ChargeKind, TripUsage, Usage, band_km
from ridedesk.planning.evaluation.calls import counted, leg_between
from ridedesk.planning.evaluation.zones import zone_index


class Pricer:
    """Prices for one fleet row. Every order must have a place."""

    def __init__(self, day: Day, kind: VehicleType, distances: Distances) -> None:
        self._kind, self._depot, self._distances = kind, day.depot_of(kind), distances
        self.tariff = day.tariff(kind)
        self._zones = tuple([rate.zone for rate in self.tariff.rates if rate.zone])

    def order_rate(self, order: Order) -> Rate | None:
        """The row that would price a trip to this order alone, or None if there is none."""
        if self._zones:
            index = zone_index(self._zones, order)
            return None if index is None else self.tariff.rates[index]
        return self.tariff.band(self.band_distance_km(order)) if self.tariff.rates else None

    def band_distance_km(self, order: Order) -> float:
        """What the bands measure of a trip to this order alone: the way there, and for Up to km the way back too."""
        km = counted(leg_between(self._distances, self._depot, order)).km
        if self.tariff.basis == ChargeKind.UP_TO_KM and self._kind.returns:
            km += counted(leg_between(self._distances, order, self._depot)).km
        return km

    def covers(self, order: Order) -> bool:
        """Whether the truck has a price for the order. One with no rates goes anywhere."""
        return not self.tariff.rates or self.order_rate(order) is not None

    def trip_rate(self, orders: Sequence[Order], km: float) -> Rate | None:
        """The row that prices a trip of this length to these orders.

        A trip that the rates do not cover breaks a rule. It is shown at its dearest known zone, or the last band.
        """
        tariff = self.tariff
        if not tariff.rates:
            return None
        if tariff.basis == ChargeKind.UP_TO_KM:
            return tariff.band(km) or tariff.rates[-1]
        rates = map(self.order_rate, orders)
        if tariff.basis == ChargeKind.WITHIN_KM:
            return max((rate or tariff.rates[-1] for rate in rates), key=band_km)
        return max(filter(None, rates), key=lambda rate: rate.price, default=None)

    def usage(self, trips: Sequence[Trip]) -> Usage:
        if not trips:
            return Usage()
        priced = tuple(TripUsage(len(trip.stops), self.trip_rate(trip.orders, trip.km)) for trip in trips)
        usage = Usage(sum(trip.km for trip in trips), (trips[-1].end_s - trips[0].loading_s) / 3600, priced)
        if self.tariff.cost_per_kg or self.tariff.cost_per_unit:
            load = total(trip.load for trip in trips)
            return usage._replace(weight_kg=load.weight_kg, units=load.units)
        return usage
