"""The engine's vehicle types and arrays for a search. An array for a rule that nothing uses is left out."""

import datetime
import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from engine import problem as engine
from ridedesk.geography.distances import Distances, apply_least_legs
from ridedesk.model.load import capacity_of
from ridedesk.model.records import Depot, Order, VehicleType, stop_key
from ridedesk.model.time_window import TimeWindow, Windows
from ridedesk.planning.evaluation.calls import StopBuilder
from ridedesk.planning.evaluation.suitability import suitability_terms, suits
from ridedesk.planning.search.consignments import Truck, holding_cost
from ridedesk.planning.search.engine_prices import EnginePrices
from ridedesk.planning.search.prizes import prizes
from ridedesk.planning.search.replan import SearchInput
from ridedesk.planning.search.stock import ready_array, stock_arrays
from ridedesk.planning.search.stop_times import service_s, windows_of
from ridedesk.planning.search.under_way import after_trips

# The engine's distances are 32-bit. These allowances, well inside the evaluator's, let it meet a limit exactly.
_ALLOWANCE_S = 0.1
_ALLOWANCE_KM = 0.002
_NO_WINDOW = TimeWindow(math.inf, -math.inf)


class ProblemBuilder:
    """Builds the problem in which each list of `trucks` is one vehicle type, and each consignment one node."""

    def __init__(self, given: SearchInput, distances: Distances, trucks: Sequence[Sequence[Truck]]) -> None:
        self._given, self._distances, self._trucks = given, distances, trucks
        self._day, self._consignments = given.day, given.consignments
        self._dates = [date.day.date for date in given.dates]
        # Most rules depend only on the fleet row. They are worked out for each row, and then spread over its types.
        uids = [same[0].vehicle.type_uid for same in trucks]
        self._rows = [self._day.type_by_uid[uid] for uid in dict.fromkeys(uids)]
        self._row_of_type = np.array(_numbered(uids), int)
        self._date_of_type = np.array([self._dates.index(same[0].date) for same in trucks], int)
        dated = [(self._day.type_by_uid[same[0].vehicle.type_uid], given.on(same[0].date).day) for same in trucks]
        self._prices = EnginePrices(given, distances, dated)

    def problem(self) -> engine.Problem:
        day, consignments = self._day, self._consignments
        km, seconds = self._legs()
        allowed = self._allowed() & self._prices.covered()
        service = service_s(day, consignments, allowed[len(day.depots) :])
        windows, window_sets = self._windows(service)
        types = [self._type_for(*each) for each in enumerate(window_sets)]
        has_window = (windows[..., 0] <= windows[..., 1]).any(axis=2)[window_sets].T
        allowed[len(day.depots) :] &= has_window[len(day.depots) :] & np.array(list(map(_can_leave, types)), bool)
        need, stock = stock_arrays(self._given)
        return engine.Problem(
            len(day.depots),
            types,
            km,
            seconds,
            demand=self._per_node([each.load for each in consignments], 3),
            service=self._per_node(service),
            windows=windows[:, :, 0] if windows.shape[2] == 1 else windows,
            allowed=allowed,
            prize=self._per_node(prizes(consignments, self._dates[-1])),
            site=self._per_node(self._sites()),
            group=self._per_node(self._groups()) if self._given.packed else None,
            collect=_if_used(self._per_node([each.collection for each in consignments], 3)),
            holding_cost=self._holding_costs(),
            **self._prices.node_terms(),
            split=self._per_node([each.split for each in consignments]).astype(int),
            step=_if_used(self._per_node([each.step for each in consignments])),
            parting_cost=day.settings.parting_saving,
            need=need,
            stock=stock,
            ready=ready_array(self._given, [same[0] for same in self._trucks]),
        )

    def _per_node(self, values: Sequence[Any], *shape: int) -> engine.Array:
        depots = len(self._day.depots)
        rows = np.zeros((depots + len(values), *shape))
        if values:
            rows[depots:] = values
        return rows

    def _legs(self) -> tuple[engine.Array, engine.Array]:
        depots, orders = self._day.depots, [each.deliveries[0].order for each in self._consignments]
        ends: list[Depot | Order] = [*depots, *orders]
        km, seconds = self._distances.table([place for end in ends if (place := end.place)])
        stops = [*range(len(depots)), *map(stop_key, orders)]
        apply_least_legs(km, seconds, [end.located for end in ends], stops, self._distances.local_scale)
        return km, seconds

    def _type_for(self, index: int, window_set: int) -> engine.VehicleType:
        """The trucks' fleet row, from the time when they are ready and after any trips that have left."""
        date, vehicle = self._trucks[index][0]
        old, kind = self._given.on(date), self._day.type_by_uid[vehicle.type_uid]
        row = self._type(kind, index, window_set, self._dates.index(date))
        unpaid = 0.0 if self._given.packed else self._day.settings.hour_worth / 3600
        row = replace(row, opens=old.day.ready_s(vehicle), duration_cost=row.duration_cost + unpaid)
        return after_trips(row, old.day, old.left[vehicle], self._distances) if vehicle in old.left else row

    def _type(self, kind: VehicleType, index: int, window_set: int, date: int) -> engine.VehicleType:
        day = self._day
        depot, shift, capacity = day.depot_of(kind), day.shift(kind), capacity_of(kind)
        capacity = capacity._replace(weight_kg=min(capacity.weight_kg, self._prices.heaviest_kg(index)))
        return engine.VehicleType(
            depot=day.depots.index(depot),
            count=len(self._trucks[index]),
            capacity=tuple(limit + 1e-7 for limit in capacity),
            **self._prices.type_terms(index),
            max_duration=3600 * _limit(kind.max_hours) + _ALLOWANCE_S,
            max_distance=_limit(kind.max_km) + _ALLOWANCE_KM,
            max_stops=_limit(kind.max_stops),
            max_trips=kind.max_trips,
            returns=kind.returns,
            opens=shift.opens_s,
            closes=shift.closes_s + _ALLOWANCE_S,
            ends=math.inf if kind.returns else shift.ends_s + _ALLOWANCE_S,
            loading=60 * depot.loading_min,
            rest_after=3600 * (kind.rest_after_hours or math.inf),
            rest=60 * kind.rest_min if kind.rest_after_hours else 0.0,
            window_set=window_set,
            date=date,
        )

    def _windows(self, service: Sequence[float]) -> tuple[engine.Array, list[int]]:
        """The windows as each type sees them, and each type's set. Types that see them alike share a set."""
        seen_by: dict[Hashable, int] = {}
        distinct: dict[tuple[Windows, ...], int] = {}
        by_weekday = any(order.delivery_days for each in self._consignments for order in each.orders)
        chosen = []
        for date, vehicle in (same[0] for same in self._trucks):
            day = self._given.on(date).day
            kind = day.type_by_uid[vehicle.type_uid]
            maker = StopBuilder(day, kind, self._distances, vehicle)
            timing = (
                maker.shift,
                day.settings.margin_min and (maker.depot, maker.rest_rule, maker.ready_s),  # It gives way to the drive.
                maker.closures.bans,
                by_weekday and date,
                bool(by_weekday or maker.closures.bans) and capacity_of(kind),
            )
            if timing not in seen_by:
                timed = zip(self._consignments, service, strict=True)
                view = tuple(windows_of(each, maker, kind, s, packed=self._given.packed) for each, s in timed)
                seen_by[timing] = distinct.setdefault(view, len(distinct))
            chosen.append(seen_by[timing])
        views = list(distinct) or [((_NO_WINDOW,),) * len(self._consignments)]
        most = max([1, *(len(windows) for view in views for windows in view)])
        padded = [[own + (_NO_WINDOW,) * (most - len(own)) for own in view] for view in views]
        sets = np.array([self._per_node(view, most, 2) for view in padded])
        sets[..., 1] += _ALLOWANCE_S
        return sets, chosen

    def _holding_costs(self) -> engine.Array | None:
        if len(self._dates) == 1:
            return None
        by_date = [[holding_cost(each.deliveries, date) for date in self._dates] for each in self._consignments]
        costs = self._per_node(by_date, len(self._dates))
        return costs[:, self._date_of_type] if costs.any() else None

    def _allowed(self) -> engine.Array:
        """[node, type]: whether the type suits the node, on a date that it may go."""
        day, depots = self._day, len(self._day.depots)
        served_by_row = np.ones((depots + len(self._consignments), len(self._rows)), bool)
        suitable: dict[Hashable, engine.Array] = {}
        for node, consignment in enumerate(self._consignments, depots):
            for goods in consignment.deliveries:
                if (terms := suitability_terms(goods)) not in suitable:
                    suitable[terms] = np.array([suits(kind, day.depot_of(kind), goods) for kind in self._rows], bool)
                served_by_row[node] &= suitable[terms]
        on_date = self._per_node(
            [[date in each.dates for date in self._dates] for each in self._consignments], len(self._dates)
        )
        allowed: engine.Array = served_by_row[:, self._row_of_type] & on_date.astype(bool)[:, self._date_of_type]
        type_of = {trucks[0]: index for index, trucks in enumerate(self._trucks)}
        for node, consignment in enumerate(self._consignments, depots):
            if consignment.truck:
                allowed[node] &= np.arange(len(self._trucks)) == type_of[consignment.truck]
        allowed[:depots] = True
        return allowed

    def _sites(self) -> list[int]:
        """Give one number to the consignments that could share a stop: one customer's, with dates that meet."""
        latest: dict[Hashable, tuple[int, datetime.date]] = {}  # Each customer's site so far, and its last date.
        sites = list(range(len(self._consignments)))
        for index, consignment in sorted(enumerate(self._consignments), key=lambda pair: pair[1].dates[0]):
            key, first, last = stop_key(consignment.orders[0]), consignment.dates[0], consignment.dates[-1]
            site, until = latest.get(key, (index, first))
            sites[index] = site if first <= until else index
            latest[key] = sites[index], max(until, last)
        return sites

    def _groups(self) -> list[int]:
        """Number the consignments that are served all or none: the parts of an order that was split beforehand."""
        consignments = enumerate(self._consignments)
        return _numbered((index,) if each.settled else each.orders[0].uid for index, each in consignments)


def _can_leave(kind: engine.VehicleType) -> bool:
    """Whether there is time to load, and anything left of its limits."""
    return kind.opens + kind.loading <= min(kind.closes, kind.ends) and kind.max_stops > 0 and kind.max_distance > 0


def _if_used(values: engine.Array) -> engine.Array | None:
    return values if values.any() else None


def _limit(value: float | None) -> float:
    return math.inf if value is None else value


def _numbered(keys: Iterable[Hashable]) -> list[int]:
    """Equal keys get equal numbers, counting from 0 in order of first appearance."""
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]
