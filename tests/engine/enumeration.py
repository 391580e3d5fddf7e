"""A slow, plain reading of `engine.problem`: what a route costs, and the best plan of a tiny problem.

It shares no code with the kernels. Times must be whole numbers, so that trying each whole start time tries them all.
"""

import itertools
import math
from collections import Counter, defaultdict
from fractions import Fraction
from functools import cache

import numpy as np

from engine.problem import Band, Split


def _at(values, *index, default=0.0):
    return default if values is None else values[index]


def _times_of(problem, kind, node):
    """The whole times at which service may start, or None for any."""
    if problem.windows is None:
        return None
    return {t for first, last in problem.windows[kind.window_set, node].reshape(-1, 2) for t in range(first, last + 1)}


def _stops(problem, kind, trip):
    """Each stop's first and last node, its start times and its service."""
    stops = []
    for node, share in trip:
        times, service = _times_of(problem, kind, node), share * problem.service[node]
        if stops and problem.site is not None and problem.site[node] == problem.site[stops[-1][1]]:
            first, _, before, longest = stops[-1]
            if times is None or times & before:
                stops[-1] = first, node, times and times & before, max(service, longest)
                continue
        stops.append((node, node, times, service))
    return stops


def _duration_from(problem, kind, trips, ready, start):
    now, driven = start, 0

    def drive(origin, goal):
        nonlocal now, driven
        now, driven = now + problem.duration[origin, goal], driven + problem.duration[origin, goal]
        while kind.rest and driven > kind.rest_after:
            now, driven = now + kind.rest, driven - kind.rest_after

    for stops, ready_at in zip(trips, ready, strict=True):
        driven *= ready_at - now < kind.rest
        now, here = max(now, ready_at) + kind.loading, kind.depot
        if now > kind.closes:
            return math.inf
        for first, last, times, service in stops:
            drive(here, first)
            begins = now if times is None else min((time for time in times if time >= now), default=math.inf)
            driven *= begins - now < kind.rest
            now, here = begins + service, last
            if now == math.inf:
                return now
        if kind.returns or stops is not trips[-1]:
            drive(here, kind.depot)
    return now - start if now <= min(kind.ends, kind.closes if kind.returns else math.inf) else math.inf


def _fits(problem, kind, trip, returns):
    aboard = sum(share * problem.demand[node] for node, share in trip)
    loads = [aboard]
    for node, share in trip:
        collected = _at(problem.collect, node)
        if np.any(collected) and not returns:
            return False
        loads.append(loads[-1] + share * (collected - problem.demand[node]))
    return (np.max(loads, axis=0) <= np.add(kind.capacity, 1e-6)).all()


def _trip_price(problem, index, trip, length):
    """What a trip pays for its band and its nodes. It is infinite where there is no price."""
    kind, weight = problem.types[index], sum(share * problem.demand[node, 0] for node, share in trip)
    load = next((at for at, most in enumerate(kind.load_bands or [math.inf]) if weight <= most + 1e-9), None)
    if load is None:
        return math.inf

    def of(values, node):
        return 0 if values is None else values[node, index, load] if values.ndim == 3 else values[node, index]

    bands = (band for band in itertools.starmap(Band, kind.bands) if band.load_band == load and length <= band.longest)
    prices = [next((band.price + band.rate * length for band in bands), math.inf if kind.bands else 0)]
    highest = max(of(problem.node_rank, node) for node, _ in trip)
    for node, _ in trip:
        if of(problem.node_rank, node) == highest or of(problem.node_price, node) == math.inf:
            prices += [of(problem.node_price, node), of(problem.node_rate, node) * length]
    return max(prices) + sum(share * of(problem.node_cost, node) for node, share in trip)


def price_route(problem, index, visits):
    """The cost and the parting penalty of these (node, share) visits on a type; None if they break a rule."""
    kind = problem.types[index]
    trips = [list(trip) for reload, trip in itertools.groupby(visits, lambda v: v[0] < problem.depots) if not reload]
    customers = [visit for trip in trips for visit in trip]
    if len(trips) > kind.max_trips or not all(_at(problem.allowed, node, index, default=True) for node, _ in customers):
        return None
    cost, distance = kind.fixed_cost, 0
    for trip in trips:
        returns = kind.returns or trip is not trips[-1]
        nodes = [node for node, _ in trip]
        path = [kind.depot, *nodes] + [kind.depot] * returns
        length = problem.distance[path[:-1], path[1:]].sum()
        price = _trip_price(problem, index, trip, length)
        if price == math.inf or len(set(nodes)) < len(nodes) or not _fits(problem, kind, trip, returns):
            return None
        cost += kind.trip_cost + price
        distance += length
    stops = [_stops(problem, kind, trip) for trip in trips]
    last_start = kind.opens if problem.windows is None else problem.windows[..., 0].max()
    ready = [max(_at(problem.ready, node, index) for node, _ in trip) for trip in trips]
    starts = range(int(kind.opens), int(max(kind.opens, last_start, *ready)) + 1)
    duration = min(_duration_from(problem, kind, stops, ready, start) for start in starts)
    if duration == math.inf or duration > kind.max_duration or distance > kind.max_distance:
        return None
    if sum(map(len, stops)) > kind.max_stops:
        return None
    cost += kind.distance_cost * distance + kind.duration_cost * duration
    cost += kind.stop_cost * sum(max(0, len(own) - kind.stops_included) for own in stops)
    holding = sum(share * _at(problem.holding_cost, node, index) for node, share in customers)
    sites = [] if problem.site is None else list(problem.site[problem.depots :])
    parted = sum(sites.count(_at(problem.site, stop[0])) > 1 for own in stops for stop in own)
    return max(cost, kind.minimum_charge) + holding, parted * problem.parting_cost


def _in_stock(problem, date, depot, visits):
    if problem.stock is None:
        return True
    needed = sum(share * problem.need[node] for node, share in visits if node >= problem.depots)
    return np.all(needed <= problem.stock[date, depot] + 1e-5)


def rank_of(problem, solution):
    """Check a solution against every rule. Gives its lost prize, its splits for want of room, and its score."""
    served, dates, sent, score = defaultdict(list), defaultdict(set), defaultdict(list), 0.0
    for route in solution.routes:
        priced = price_route(problem, route.type, route.visits_with_shares())
        assert priced, f"{route} breaks a rule"
        assert math.isclose(route.cost, priced[0], rel_tol=1e-4, abs_tol=1e-2), (route, priced)
        score += sum(priced)
        sent[problem.types[route.type].date, problem.types[route.type].depot] += route.visits_with_shares()
        for node, share in route.visits_with_shares():
            if node >= problem.depots:
                served[node].append(share)
                dates[node].add(problem.types[route.type].date)
    assert sorted([*served, *solution.unserved]) == list(range(problem.depots, problem.nodes))
    assert all(used <= problem.types[kind].count for kind, used in Counter(r.type for r in solution.routes).items())
    assert all(_in_stock(problem, *store, visits) for store, visits in sent.items())
    for node, shares in served.items():
        assert math.isclose(sum(shares), 1)
        assert len(dates[node]) == 1
        assert len(shares) == 1 or _at(problem.split, node)
        if step := _at(problem.step, node):
            assert sum(abs(share / step - round(share / step)) > 1e-6 for share in shares) <= 1
    assert solution.lost == sum(_at(problem.prize, node, default=1) for node in solution.unserved)
    return solution.lost, sum(len(served[n]) > 1 and problem.split[n] == Split.IF_NEEDED for n in served), score


def _keep(table, key, rank):
    if key is not None and rank < table.get(key, (math.inf,)):
        table[key] = rank


def best_rank(problem):
    """The least `rank_of` of any plan. A node that may be split must have a step that divides it evenly."""
    customers = range(problem.depots, problem.nodes)
    steps = [round(1 / problem.step[node]) if _at(problem.split, node) else 1 for node in customers]
    nothing = (0,) * len(steps)

    def added(one, two):
        total = tuple(map(sum, zip(one, two, strict=True)))
        return total if all(taken <= most for taken, most in zip(total, steps, strict=True)) else None

    loads = [load for load in itertools.product(*(range(most + 1) for most in steps)) if any(load)]

    @cache
    def routes(index):
        """The best (splits, score) of one vehicle, for each number of steps that it takes of each node."""
        kind, table = problem.types[index], {}
        trips = [
            (load, order)
            for load in loads
            for order in itertools.permutations(
                [(n, t / s) for n, t, s in zip(customers, load, steps, strict=True) if t]
            )
            if _fits(problem, kind, order, returns=True)
        ]
        begun = [(nothing, ())]
        for _ in range(kind.max_trips):
            begun = [
                (total, (*visits, (kind.depot, 1), *order))
                for taken, visits in begun
                for load, order in trips
                if (total := added(taken, load))
            ]
            for taken, visits in begun:
                if priced := price_route(problem, index, visits):
                    splits = sum(
                        Fraction(s).limit_denominator()
                        for node, s in visits
                        if s < 1 and problem.split[node] == Split.IF_NEEDED
                    )
                    _keep(table, taken, (splits, sum(priced)))
        return table

    def combined(first, second):
        table = dict(first)
        for (taken, before), (load, own) in itertools.product(first.items(), second.items()):
            _keep(table, added(taken, load), (before[0] + own[0], before[1] + own[1]))
        return table

    def depot_plans(date, depot):
        table = {nothing: (0, 0.0)}
        for index, kind in enumerate(problem.types):
            for _ in range(kind.count * ((kind.date, kind.depot) == (date, depot))):
                table = combined(table, routes(index))
        shares = {taken: zip(customers, np.divide(taken, steps), strict=True) for taken in table}
        return {taken: rank for taken, rank in table.items() if _in_stock(problem, date, depot, shares[taken])}

    plans = {nothing: (0, 0.0)}
    for date in sorted({kind.date for kind in problem.types}):
        for depot in range(problem.depots):
            plans = combined(plans, depot_plans(date, depot))
        plans = {taken: rank for taken, rank in plans.items() if not np.mod(taken, steps).any()}
    prizes = [_at(problem.prize, node, default=1) for node in customers]
    return min((np.dot(prizes, np.equal(taken, 0)), round(splits), score) for taken, (splits, score) in plans.items())
