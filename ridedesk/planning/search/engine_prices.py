"""The tariffs as the engine's prices. A fleet row is priced once for all the dates on which its tariff is the same."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from engine.problem import Array, Band
from ridedesk.geography.distances import Distances
from ridedesk.model.charges import ChargeKind
from ridedesk.model.day import Day
from ridedesk.model.rates import Per
from ridedesk.model.records import Rate, VehicleType
from ridedesk.model.tariff import BAND_TOLERANCE_KG, BAND_TOLERANCE_KM, Steps, Tariff, holding, quantity_of
from ridedesk.planning.evaluation.pricing import Pricer
from ridedesk.planning.search.consignments import Consignment
from ridedesk.planning.search.replan import SearchInput


class EnginePrices:
    """The prices of the engine's types, each of which is a fleet row on a date."""

    def __init__(
        self,
        given: SearchInput,
        distances: Distances,
        types: Sequence[tuple[VehicleType, Day]],
    ) -> None:
        consignments, days = given.consignments, [date.day for date in given.dates]
        self._depots, self._nodes = len(given.day.depots), len(given.day.depots) + len(consignments)
        self._by_distance = all(day.tariff(kind).is_free for day in days for kind in day.fleet)
        self._collects = any(each.collection.weight_kg for each in consignments)
        known: dict[tuple[int, Tariff], _RowPrices] = {}
        self._rows = []
        for kind, day in types:
            if (key := (kind.uid, day.tariff(kind))) not in known:
                known[key] = _RowPrices(Pricer(day, kind, distances), consignments)
            self._rows.append(known[key])

    def covered(self) -> Array:
        """[node, type]: whether the type has a price for the node."""
        covered = np.ones((self._nodes, len(self._rows)), bool)
        for column, row in zip(covered[self._depots :].T, self._rows, strict=True):
            column[:] = row.covered
        return covered

    def heaviest_kg(self, index: int) -> float:
        """A limit to a type's capacity, so that what outweighs its last band is split. Collections do not count."""
        return math.inf if self._collects else self._rows[index].limits[-1]

    def type_terms(self, index: int) -> dict[str, Any]:
        """The prices among the arguments of a type's `VehicleType`."""
        row = self._rows[index]
        tariff, markup = row.tariff, 1 + row.tariff.surcharge
        return {
            "fixed_cost": markup * tariff.fixed_cost,
            "distance_cost": 1.0 if self._by_distance else markup * tariff.cost_per_km,
            "duration_cost": markup * tariff.cost_per_hour / 3600,
            "stop_cost": markup * tariff.cost_per_stop,
            "stops_included": tariff.stops_included,
            "trip_cost": markup * tariff.cost_per_trip,
            "minimum_charge": markup * tariff.minimum_charge,
            "bands": row.bands(),
            "load_bands": tuple(kg + BAND_TOLERANCE_KG for kg in row.limits) if row.limits[0] < math.inf else (),
        }

    def node_terms(self) -> dict[str, Any]:
        """The prices among the arguments of the `Problem`, without those that no type uses."""
        terms, most = {}, max((len(row.limits) for row in self._rows), default=1)
        for name in ("node_cost", "node_price", "node_rate", "node_rank"):
            own = [getattr(row, name) for row in self._rows]
            if any(each.any() for each in own):
                values = np.zeros((self._nodes, len(own), most))
                for at, each in enumerate(own):
                    values[self._depots :, at] = each[:, np.minimum(np.arange(values.shape[2]), each.shape[1] - 1)]
                terms[name] = values if values.shape[2] > 1 else values[..., 0]
        return terms


class _RowPrices:
    """One tariff's prices, each as [consignment, band of load]. `limits` has the heaviest trip of each band."""

    def __init__(self, pricer: Pricer, consignments: Sequence[Consignment]) -> None:
        tariff = self.tariff = pricer.tariff
        self.limits = sorted({rate.heaviest_kg for rate in tariff.rates}) or [math.inf]
        self.covered = np.full(len(consignments), not tariff.no_price)
        shape = len(consignments), len(self.limits)
        self.node_cost, self.node_price, self.node_rate, self.node_rank = np.zeros((4, *shape))
        if tariff.cost_per_kg or tariff.cost_per_unit:
            for costs, load in zip(self.node_cost, (each.load for each in consignments), strict=True):
                costs += tariff.cost_per_kg * load.weight_kg + tariff.cost_per_unit * load.units
        if tariff.rates and not tariff.by_length:
            for at, consignment in enumerate(consignments):
                self._add_rates(at, pricer, consignment)
            if _farthest_is_dearest(tariff):
                self.node_rank[:] = 0
        for prices in (self.node_cost, self.node_price, self.node_rate):
            prices *= 1 + tariff.surcharge

    def bands(self) -> tuple[Band, ...]:
        markup = 1 + self.tariff.surcharge

        def band(steps: Steps, load_band: int) -> Band:
            price, rate = _price_and_rate(holding(steps, self.limits[load_band]))
            return Band(steps[0].band_km + BAND_TOLERANCE_KM, markup * price, markup * rate, load_band)

        places = self.tariff.places if self.tariff.by_length else ()
        return tuple(band(steps, load_band) for steps in places for load_band in range(len(self.limits)))

    def _add_rates(self, at: int, pricer: Pricer, consignment: Consignment) -> None:
        for drop in pricer.drops(consignment.deliveries):
            steps = self.tariff.steps(drop.zone, drop.km)
            self.covered[at] &= bool(steps)
            for band, limit in enumerate(self.limits if steps else ()):
                row = holding(steps, limit)
                if row and row.per.is_load:
                    self.node_cost[at, band] += row.price * quantity_of(row.per, 0, [drop])
                    continue
                price, rate = _price_and_rate(row)
                self.node_price[at, band] = max(price, self.node_price[at, band])
                self.node_rate[at, band] = max(rate, self.node_rate[at, band])
                self.node_rank[at, band] = steps[0].band_km


def _price_and_rate(row: Rate | None) -> tuple[float, float]:
    """What a row charges for a trip, and for each km of it."""
    return (math.inf, 0.0) if row is None else (0.0, row.price) if row.per == Per.KM else (row.price, 0.0)


def _farthest_is_dearest(tariff: Tariff) -> bool:
    """Whether a trip's dearest node sets its price, which lets the search pass over more places."""
    rates = tariff.rates
    plain = all(rate.per == Per.TRIP and not rate.up_to_kg for rate in rates)
    return tariff.basis == ChargeKind.ZONE or (plain and all(a.price <= b.price for a, b in pairwise(rates)))
