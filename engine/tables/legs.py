"""The matrices of distance and duration, and each node's neighbours."""

import numpy as np

from engine.kernels.arrays import NO_WAY
from engine.problem import Array

_NEIGHBOURS = 64
_BLOCK_ROWS = 512
_SWEPT_TOGETHER = 12


def matrices(given: Array) -> tuple[Array, Array]:
    """A matrix and its transpose, in 32 bits to spare the processor's cache. Rounding up never hides an excess."""
    matrix = np.require(given, np.float32, ["C", "W"])  # Any other kind of array would need kernels of its own.
    if given.dtype != np.float32:
        np.nextafter(matrix, np.float32(np.inf), out=matrix, where=matrix < given)
    if matrix.max() > NO_WAY:
        matrix = np.minimum(matrix, np.float32(NO_WAY))
    return matrix, matrix if _is_symmetric(matrix) else np.ascontiguousarray(matrix.T)


def _is_symmetric(matrix: Array) -> bool:
    blocks = [slice(first, first + _BLOCK_ROWS) for first in range(0, len(matrix), _BLOCK_ROWS)]
    return all(np.array_equal(matrix[a, b], matrix[b, a].T) for i, a in enumerate(blocks) for b in blocks[i:])


def typical(legs: Array) -> float:
    real = legs[legs < NO_WAY]
    return float(real.mean()) if real.size else 0.0


def largest(matrix: Array) -> float:
    largest = float(matrix.max())
    return largest if largest < NO_WAY else float(matrix.max(where=matrix < NO_WAY, initial=0))


def sweep_order(distance: Array, nodes: Array) -> Array:
    """The nodes in an order that keeps near ones together: halved between two far ones, again and again."""
    if len(nodes) <= _SWEPT_TOGETHER:
        return nodes
    one = nodes[distance[nodes[0], nodes].argmax()]
    from_one = distance[one, nodes].astype(float)
    from_other = distance[nodes[from_one.argmax()], nodes].astype(float)
    halves = np.array_split(nodes[np.argsort(from_other**2 - from_one**2, kind="stable")], 2)
    return np.concatenate([sweep_order(distance, half) for half in halves])


def nearest(distance: Array, distance_to: Array, depots: int, dates: Array | None) -> Array:
    """`Data.near`: each node's nearest customers, by the distance there and back.

    `dates` has a bit for each date on which a node may be served. Those with no date in common come last.
    """
    size = len(distance)
    width = min(_NEIGHBOURS, size - depots)
    near = np.empty((size, width), np.uint32)
    for first in range(0, size, _BLOCK_ROWS):
        rows = np.arange(first, min(first + _BLOCK_ROWS, size))
        both_ways = distance[rows] + distance_to[rows]
        if dates is not None:
            both_ways[(dates[rows, None] & dates) == 0] = 4 * NO_WAY
        both_ways[rows - first, rows] = -1
        both_ways[:, :depots] = np.inf
        chosen = np.argpartition(both_ways, width - 1, axis=1)[:, :width]
        order = np.argsort(np.take_along_axis(both_ways, chosen, axis=1), axis=1, kind="stable")
        near[rows] = np.take_along_axis(chosen, order, axis=1)
    return near
