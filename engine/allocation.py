"""Sharing out scarce stock before the first routes are built, as a transport problem in HiGHS.

Insertion alone gives the stock to whoever comes first. The search then mends borders between depots well, but is slow
to turn round the flow of goods across the whole map.
"""

import highspy
import numpy as np

from engine.kernels.arrays import MEASURES, NO_LIMIT
from engine.prepare import Prepared
from engine.problem import Array

_STOP_BULK = 0.2  # What a stop counts for, beside a mean load of 1.
_MOST_WORTH = 1e6  # Of a prize, in least prizes. Beyond this, the distances would be lost in rounding.
_DEAREST = 0.01  # The cost of the dearest allocation, in least prizes.
_LATER = 0.01  # What each date later adds, as a share.
_SOME = 1e-6


def allocated_types(prepared: Prepared, nodes: Array, stock: Array, seconds: float) -> Array | None:
    """`Data.allowed`, with each of these nodes kept to the stores that should fill it. None if time runs out.

    As much prize as possible is served, and with that the least load is carried the least distance.
    """
    data, stores = prepared.data, prepared.data.types["store"]
    node, store = np.nonzero(_able_stores(prepared)[nodes])
    if not len(node):
        return None
    customers, (date, depot) = data.nodes[nodes[node]], np.divmod(store, prepared.depots)
    bulk = np.max([customers[name] for name in MEASURES], axis=0)
    cost = data.distance[depot, nodes[node]] * (bulk + _STOP_BULK) * (1 + _LATER * date)
    prize = np.maximum(customers["prize"], _SOME)
    highs = highspy.Highs()
    for name, setting in {"output_flag": False, "threads": 1, "time_limit": seconds}.items():
        highs.setOptionValue(name, setting)
    columns = np.arange(len(node), dtype=np.int32)
    highs.addVars(len(node), np.zeros(len(node)), np.ones(len(node)))
    worth = np.minimum(prize / prize.min(), _MOST_WORTH)
    highs.changeColsCost(len(node), columns, _DEAREST * cost / (cost.max() or 1) - worth)
    starts = np.flatnonzero(np.diff(node, prepend=-1))
    highs.addRows(
        len(starts), np.zeros(len(starts)), np.ones(len(starts)), len(node), starts, columns, np.ones(len(node))
    )
    takes = np.c_[data.need[nodes[node]], np.column_stack([customers[name] for name in MEASURES])]
    limits = np.c_[np.maximum(stock, 0), _room(prepared)]
    for row, measure in np.argwhere(limits < NO_LIMIT / 2):
        taking = np.flatnonzero((store == row) & (takes[:, measure] > 0))
        highs.addRow(-np.inf, limits[row, measure], len(taking), taking, takes[taking, measure])
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    chosen = np.zeros((len(nodes), len(stock)), bool)
    chosen[node, store] = np.array(highs.getSolution().col_value) > _SOME
    allowed = data.allowed.copy()
    allowed[nodes] &= chosen[:, stores]
    return allowed


def _able_stores(prepared: Prepared) -> Array:
    """[node, store]: whether one of its vehicles could serve the node alone, or may serve one that none can."""
    data, types = prepared.data, prepared.data.solo["type"]
    alone = np.zeros((len(data.nodes), len(data.types) + 1), bool)
    np.put_along_axis(alone, types, True, axis=1)
    able = np.where(types[:, :1] < 0, data.allowed, alone[:, :-1]) & (prepared.counts > 0)
    return np.asarray(able @ (data.types["store"][:, None] == np.arange(len(data.stock))))


def _room(prepared: Prepared) -> Array:
    """[store, measure]: what all its vehicles could carry, on all their trips."""
    types, room = prepared.data.types, np.zeros((len(prepared.data.stock), len(MEASURES)))
    capacities = np.column_stack([types[name] for name in MEASURES])
    np.add.at(room, types["store"], capacities * (prepared.counts * types["max_trips"])[:, None])
    return room
