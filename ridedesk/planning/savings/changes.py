"""The few changes to the office's plan that save most. No two share a truck, so each stands alone and they add up."""

import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.geography.distances import great_circle_km
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan, Route, Vehicle
from ridedesk.model.records import Place
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.planning.evaluation.evaluate import evaluate, pruned
from ridedesk.planning.evaluation.stock import new_overdrafts
from ridedesk.planning.savings.reworking import RouteReworker, without

_FEWEST_CHANGES, _MOST_CHANGES = 5, 10
_ENOUGH = 2 / 3  # Of the search's saving. Once the changes bring this much, no more are listed.
_NEIGHBOURS = 4  # The routes that one route's shops may move to.
_MOST_ROUTES = 4  # In one change. More could not be told to the drivers in a sentence.
_MOST_MOVED = 8  # The shops that are tried for a move between two routes.
_LEAST_SHARE = 0.05  # Of the best change. One that saves less is not worth a manager's time.

Reworked = dict[Route, Route]  # What each of some routes becomes. One with no trips is not driven.


class PlanChange(NamedTuple):
    """One change: what it saves, and each route that it touches, before and after. `None` is no longer driven."""

    saving: float
    routes: tuple[tuple[RouteSchedule, RouteSchedule | None], ...]
    reworked: Reworked

    def applied_to(self, plan: Plan) -> Plan:
        return _applied(plan, self.reworked)


def best_changes(
    day: Day, office: Plan, searched: Plan | None, stop: threading.Event | None = None
) -> list[PlanChange]:
    """The changes, the best first. The `searched` plan gives ideas. Stopped, it gives none."""
    office = pruned(day, office)
    reworker = RouteReworker(day, office)
    found = []
    for idea in _Ideas(reworker, office, searched and pruned(day, searched)):
        if stop and stop.is_set():
            return []
        found.append((round(reworker.cost(*idea) - reworker.cost(*idea.values()), 2), idea))
    found.sort(key=lambda pair: (-pair[0], len(pair[1])))
    before, together = evaluate(day, office), office
    enough = _ENOUGH * (before.cost - evaluate(day, searched).cost) if searched else 0.0
    chosen: list[PlanChange] = []
    used: set[Vehicle] = set()
    for saving, idea in found:
        has_enough = len(chosen) >= _FEWEST_CHANGES and sum(each.saving for each in chosen) >= enough
        if has_enough or len(chosen) == _MOST_CHANGES or saving < max(1.0, _LEAST_SHARE * found[0][0]):
            break
        if (free := _on_free_trucks(reworker, idea, used)) is None:
            continue
        # Some rules, such as a depot's stock, hold between routes.
        trials = [_applied(plan, free) for plan in (office, together)]
        if any(any(new_overdrafts(day, office, trial)) for trial in trials):
            continue
        alone, with_others = (evaluate(day, trial) for trial in trials)
        if alone.cost <= before.cost - 1 and _keeps_rules(before, alone) and _keeps_rules(before, with_others):
            routes = tuple(
                (reworker.priced(old), reworker.priced(new) if new.trips else None) for old, new in free.items()
            )
            chosen.append(PlanChange(round(before.cost - alone.cost, 2), routes, free))
            used |= {route.vehicle for pair in free.items() for route in pair}
            together = _applied(together, free)
    return chosen


def _applied(plan: Plan, reworked: Reworked) -> Plan:
    gone = {route.vehicle for route in reworked}
    routes = [*(r for r in plan.routes if r.vehicle not in gone), *(r for r in reworked.values() if r.trips)]
    return replace(plan, routes=tuple(sorted(routes, key=lambda route: route.vehicle)), edited=True)


def _keeps_rules(before: Schedule, after: Schedule) -> bool:
    old, new = (Counter((each.rule, each.order_uid) for each in plan.violations) for plan in (before, after))
    return new <= old and [left.delivery for left in after.unserved] == [left.delivery for left in before.unserved]


def _on_free_trucks(reworker: RouteReworker, idea: Reworked, used: set[Vehicle]) -> Reworked | None:
    """The idea with idle trucks that no other change has taken. None if it touches another's routes."""
    own, result = {route.vehicle for route in idea}, {}
    if own & used:
        return None
    spare = [vehicle for vehicle in reworker.idle if vehicle not in used]
    for old, new in idea.items():
        if new.trips and new.vehicle not in own:
            if (vehicle := next((each for each in spare if each.type_uid == new.vehicle.type_uid), None)) is None:
                return None
            spare.remove(vehicle)
            new = replace(new, vehicle=vehicle)
        result[old] = new
    return result


class _Ideas:
    """Every change worth pricing. One of several routes must save more than they would each on their own."""

    def __init__(self, reworker: RouteReworker, office: Plan, searched: Plan | None) -> None:
        self._reworker, self._searched = reworker, searched.routes if searched else ()
        self._routes = [route for route in office.routes if not route.locked]
        self._best_alone: dict[Route, Route] = {}
        self._sound: dict[
            Route, Route
        ] = {}  # Those that break no rule, as they are or reordered, and so may take more.

    def __iter__(self) -> Iterator[Reworked]:
        reworker = self._reworker
        for route in self._routes:
            orders = route, reworker.reordered(route)
            trials = [trial for each in orders if (trial := reworker.on_cheapest_truck(route, each))]
            self._best_alone[route] = min(trials, key=lambda trial: round(reworker.cost(trial), 2))
            if sound := next((each for each in orders if not reworker.priced(each).violations), None):
                self._sound[route] = sound
            yield from ({route: trial} for trial in trials)
        for idea in self._between_routes():
            alone = reworker.cost(*(self._best_alone[route] for route in idea))
            is_sound = all(reworker.is_no_worse(old, new) for old, new in idea.items())
            yield idea if is_sound and reworker.cost(*idea.values()) < alone - 0.01 else {}

    def _between_routes(self) -> Iterator[Reworked]:
        middles = {route: self._middle(route) for route in self._routes}
        for giver in self._routes:
            others = (route for route in self._sound if route is not giver)
            near = sorted(others, key=lambda route: great_circle_km(middles[route], middles[giver]))[:_NEIGHBOURS]
            for taker in near:
                yield {}  # So that the caller can stop, even where nothing is found.
                yield from self._joined(giver, taker)
                yield from self._moved(giver, taker)
            yield from self._shared(giver, near)
        owner = {part: route for route in self._routes for part in route.parts()}
        for model in self._searched:
            overlaps = Counter(owner[part] for part in model.parts() if part in owner)
            for count in range(1, min(len(overlaps), _MOST_ROUTES - 1) + 1):
                yield from self._like(model, [route for route, _ in overlaps.most_common(count)])

    def _middle(self, route: Route) -> Place:
        places = [call.place for call in self._reworker.calls(route)]
        return Place(*(sum(angles) / len(places) for angles in zip(*places, strict=True)))

    def _joined(self, giver: Route, taker: Route) -> Iterator[Reworked]:
        """Two routes as one, on any truck."""
        reworker = self._reworker
        calls = reworker.calls(giver)
        for vehicle in reworker.trucks(taker.vehicle, giver.vehicle):
            if reworker.holds(vehicle, [*calls, *reworker.calls(taker)]):
                host = replace(self._sound[taker], vehicle=vehicle)
                is_hopeful = reworker.cost(host) < reworker.cost(giver, taker) and not reworker.priced(host).violations
                if is_hopeful and (joined := reworker.with_calls(host, calls)):
                    yield {taker: joined, giver: replace(giver, trips=())}

    def _moved(self, giver: Route, taker: Route) -> Iterator[Reworked]:
        """More and more of one route's shops on another, the nearest first. What is left may suit a cheaper truck."""
        reworker, rest, grown = self._reworker, giver, self._sound[taker]
        calls = sorted(reworker.calls(giver), key=lambda call: reworker.detour_km(grown, call))
        for call in calls[: min(_MOST_MOVED, len(calls) - 1)]:
            if more := reworker.with_call(grown, call):
                rest, grown = without(rest, call.parts), more
                if smaller := reworker.on_cheapest_truck(giver, rest):
                    yield {giver: smaller, taker: grown}

    def _shared(self, giver: Route, takers: Sequence[Route]) -> Iterator[Reworked]:
        """One route's shops shared among its neighbours."""
        if (shared := self._placed(giver, {route: self._sound[route] for route in takers})) is not None:
            grown = {route: new for route, new in shared.items() if new is not self._sound[route]}
            if len(grown) < _MOST_ROUTES:
                yield {giver: replace(giver, trips=())} | grown

    def _placed(self, giver: Route, takers: Reworked) -> Reworked | None:
        """The takers with each of the giver's stops where it adds least, the heaviest first. None if one fits none."""
        reworker = self._reworker
        for call in sorted(reworker.calls(giver), key=lambda call: call.load, reverse=True):
            offers = {old: more for old, now in takers.items() if (more := reworker.with_call(now, call))}
            if not offers:
                return None
            added = {old: reworker.cost(more) - reworker.cost(takers[old]) for old, more in offers.items()}
            best = min(added, key=added.__getitem__)
            takers = takers | {best: offers[best]}
        return takers

    def _like(self, model: Route, routes: Sequence[Route]) -> Iterator[Reworked]:
        """The first of the routes becomes what they have of a searched one. The others take over the rest of it."""
        reworker, (host, *others) = self._reworker, routes
        own = {part for route in routes for part in route.parts()}
        vehicle = next(
            (each for each in reworker.trucks(host.vehicle) if each.type_uid == model.vehicle.type_uid), None
        )
        taken = set(model.parts())
        new = replace(host, trips=without(model, taken - own).trips, vehicle=vehicle or host.vehicle)
        if len(parts := list(new.parts())) > len(set(parts)):
            return
        if (rest := self._placed(without(host, taken), {route: without(route, taken) for route in others})) is not None:
            cheapest = {old: reworker.on_cheapest_truck(old, left) or left for old, left in rest.items()}
            yield {host: new} | cheapest
