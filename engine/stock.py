"""Stock between searches: what routes draw, and how the rest is shared between regions."""

from collections.abc import Sequence

import numpy as np

from engine.kernels.arrays import NO_LIMIT, STOCK_ROUNDING, Data
from engine.problem import Array, Route


def drawn(data: Data, routes: Sequence[Route]) -> Array:
    """[store, product]: what the routes carry."""
    amounts = np.zeros(data.stock.shape)
    for route in routes if data.rules.stocked else ():
        needs = data.need[list(route.visits)]
        amounts[data.types["store"][route.type]] += np.dot(route.shares, needs) if route.shares else needs.sum(axis=0)
    return amounts


def is_overdrawn(left: Array) -> bool:
    return bool((left < -STOCK_ROUNDING).any())


def shared_stock(data: Data, regions: Sequence[Sequence[Route]], rng: np.random.Generator) -> list[Array]:
    """Each region's stock: what its routes draw, and some of what is left.

    Slivers would fill no order, so all that is left of a store's product goes to one region, most often its main user.
    """
    if not data.rules.stocked:
        return [data.stock] * len(regions)
    own = np.array([drawn(data, routes) for routes in regions])
    claims = (own + 0.1 * own.mean(axis=0) + 1e-9) / rng.exponential(size=own.shape)
    left = data.stock - own.sum(axis=0)
    return list(own + left * ((claims == claims.max(axis=0)) | (data.stock == NO_LIMIT)))
