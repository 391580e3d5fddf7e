"""What the types charge for each node and for each band, in each band of load."""

import numpy as np

from engine.kernels.arrays import BAND, NO_LIMIT, PRICE
from engine.problem import Array, Band, Problem


def band_table(problem: Problem) -> Array:
    """`Data.bands`."""
    limits = _load_limits(problem)
    widths = [len(kind.bands) // max(1, len(kind.load_bands)) for kind in problem.types]
    bands = np.zeros((*limits.shape, max(1, *widths)), BAND)
    bands["least_later"] = NO_LIMIT
    for own, kind, width, own_limits in zip(bands, problem.types, widths, limits, strict=True):
        last = max(0, len(kind.load_bands) - 1)
        own["load_limit"] = np.where(np.arange(len(own)) < last, own_limits, NO_LIMIT)[:, None]
        if not width:
            continue
        given = np.array(sorted((Band(*band) for band in kind.bands), key=lambda band: band.load_band), float)
        given = given.reshape(last + 1, width, -1)[np.minimum(np.arange(len(own)), last)]
        longest, price, rate = np.minimum(given[..., 0], NO_LIMIT), given[..., 1], given[..., 2]
        own, priced = own[:, :width], np.isfinite(price)
        own["longest"], own["heaviest"] = longest, (own_limits[:, None] * priced).max(axis=0)
        own["price"], own["rate"] = _carried_up(price, priced), _carried_up(rate, priced)
        at_start = own["price"][:, 1:] + own["rate"][:, 1:] * longest[:, :-1]
        own["least_later"][:, :-1] = np.minimum.accumulate(at_start[:, ::-1], axis=1)[:, ::-1]
    return bands


def price_table(problem: Problem, types: Array, allowed: Array) -> Array:
    """`Data.prices`. It has no nodes unless some fee depends on a trip's nodes, length, load or stops."""
    given = {"trip_price": problem.node_price, "trip_rate": problem.node_rate, "rank": problem.node_rank}
    given |= {"cost": problem.node_cost, "holding": problem.holding_cost}
    used = {name: costs for name, costs in given.items() if costs is not None and costs[problem.depots :].any()}
    limits = _load_limits(problem)
    by_load = (limits < NO_LIMIT).any()
    is_priced = used or by_load or types["band_count"].any() or (types["stops_included"] * types["stop_cost"]).any()
    prices = np.zeros((*limits.shape, problem.nodes if is_priced else 0), PRICE)
    own = prices[..., problem.depots :]
    for name, costs in used.items():
        by_band = np.where(allowed[..., None], np.atleast_3d(costs), 0)
        own[name] = by_band[problem.depots :, :, : limits.shape[1]].transpose(1, 2, 0)
    priced = np.isfinite(own["trip_price"])
    own["heaviest"] = (limits[..., None] * priced).max(axis=1, keepdims=True)
    if by_load:
        own["weight"] = problem.demand[problem.depots :, 0]
        for name in ("cost", "trip_price", "trip_rate"):
            own[name] = _carried_up(own[name], priced)
    return prices


def prices_rise(prices: Array, bands: Array, types: Array) -> bool:
    """Whether a trip never gets cheaper by gaining length, load or nodes."""
    in_use = np.arange(bands.shape[2]) < types["band_count"][:, None, None] - 1
    longer_is_cheaper = in_use & (bands["least_later"] < bands["price"] + bands["rate"] * bands["longest"])
    by_load = prices["cost"], prices["trip_price"], prices["trip_rate"], bands["price"], bands["rate"]
    heavier_is_cheaper = any((np.diff(each, axis=1) < 0).any() for each in by_load)
    return not (longer_is_cheaper.any() or heavier_is_cheaper or prices["rank"].any())


def _load_limits(problem: Problem) -> Array:
    """[type, load band]: the heaviest trip of each. A type that has fewer bands repeats its last."""
    limits = [kind.load_bands or (NO_LIMIT,) for kind in problem.types]
    most = max(map(len, limits))
    return np.minimum([own + own[-1:] * (most - len(own)) for own in limits], NO_LIMIT)


def _carried_up(values: Array, priced: Array) -> Array:
    """[..., load band, k]: where a band of load has no price, that of the one below, so that overloading never pays."""
    values = np.where(priced, values, 0.0)
    for band in range(1, values.shape[-2]):
        values[..., band, :] = np.where(priced[..., band, :], values[..., band, :], values[..., band - 1, :])
    return values
