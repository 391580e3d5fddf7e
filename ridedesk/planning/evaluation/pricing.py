"""Where a carrier's rates put each order, and what a route is billed for."""

import math
from collections.abc import Iterable, Sequence

from ridedesk.geography.distances import Distances
from ridedesk.model.charges import ChargeKind, Drop, TripUsage, Usage
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.records import Order, VehicleType
from ridedesk.model.schedule import Trip
from ridedesk.model.tariff import Steps, holding
from ridedesk.planning.evaluation.calls import counted, leg_between
from ridedesk.planning.evaluation.zones import zone_index


class Pricer:
    """Prices for one fleet row. Under bands of km, every order must have a place."""

    def __init__(self, day: Day, kind: VehicleType, distances: Distances) -> None:
        self._depot, self._distances = day.depot_of(kind), distances
        self.day, self.kind, self.tariff = day, kind, day.tariff(kind)
        self._zones = tuple([steps[0].zone for steps in self.tariff.places if steps[0].zone])

    def steps(self, order: Order) -> Steps:
        """The rows that would price a trip to this order alone. There may be none."""
        return self.tariff.steps(self._zone(order), self.band_distance_km(order))

    def band_distance_km(self, order: Order) -> float:
        """What the bands measure of a trip to this order alone: the way there, and for Up to km the way back too."""
        if self.tariff.basis not in (ChargeKind.UP_TO_KM, ChargeKind.WITHIN_KM):
            return 0.0
        km = counted(leg_between(self._distances, self._depot, order)).km
        if self.tariff.basis == ChargeKind.UP_TO_KM and self.kind.returns:
            km += counted(leg_between(self._distances, order, self._depot)).km
        return km

    def covers(self, order: Order) -> bool:
        """Whether the truck has a price for going to the order. One with other prices and no rates goes anywhere."""
        return bool(self.steps(order)) if self.tariff.rates else not self.tariff.no_price

    def takes(self, delivery: Delivery) -> bool:
        """Whether it has a price for these goods alone, or else for full loads of them, if they may be split."""
        if not (self.tariff.rates and (steps := self.steps(delivery.order))):
            return self.covers(delivery.order)
        if holding(steps, min(delivery.load.weight_kg, self.kind.capacity_kg or math.inf)):
            return True
        return delivery.order.split is not False and steps[-1].heaviest_kg == self.heaviest_kg

    @property
    def heaviest_kg(self) -> float:
        """The heaviest trip that it has any price for."""
        return max((steps[-1].heaviest_kg for steps in self.tariff.places), default=math.inf)

    def drops(self, deliveries: Iterable[Delivery]) -> tuple[Drop, ...]:
        """The deliveries as they are billed. None are listed where no price depends on them."""
        tariff = self.tariff
        if not (tariff.rates or tariff.cost_per_kg or tariff.cost_per_unit):
            return ()
        return tuple(self._drop(delivery) for delivery in deliveries)

    def usage(self, trips: Sequence[Trip]) -> Usage:
        if not trips:
            return Usage()
        billed = (
            TripUsage(len(trip.stops), trip.km, self.drops(each for stop in trip.stops for each in stop.deliveries))
            for trip in trips
        )
        return Usage((trips[-1].end_s - trips[0].loading_s) / 3600, tuple(billed))

    def _drop(self, delivery: Delivery) -> Drop:
        order, load = delivery.order, delivery.load
        km = 0.0 if self.tariff.by_length else self.band_distance_km(order)
        return Drop(order.uid, load.weight_kg, load.units, self._zone(order), km)

    def _zone(self, order: Order) -> str:
        index = zone_index(self._zones, order) if self._zones else None
        return "" if index is None else self._zones[index]
