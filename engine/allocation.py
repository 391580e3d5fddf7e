"""Sharing out scarce stock before the first routes are built, as a transport problem in HiGHS.

Insertion alone gives the stock to whoever comes first. The search then mends borders between depots well, but is slow
to turn round the flow of goods across the whole map.
"""

from collections.abc import Sequence

import highspy
import numpy as np

from engine.kernels.arrays import MEASURES, NO_LIMIT, Data
from engine.prepare import Prepared
from engine.problem import Array, Route
from engine.stock import drawn, is_overdrawn

_STOP_BULK = 0.2  # What a stop counts for, beside a mean load of 1.
_LATER = 0.01  # What each date later adds, as a share.
_DEAREST = 0.01  # The cost of the dearest allocation, where the least prize of a tier is worth 1.
_TIER_GAP = 3  # A prize that is this many times the next lower one begins a tier.
_MOST_MADE_WHOLE = 300
_SOME = 1e-6


def allocated_types(prepared: Prepared, start: Sequence[Route], seconds: float) -> Array | None:
    """`Data.allowed`, with each node that `start` lacks kept to the stores that should fill it. None if time runs out.

    Each tier of prizes is served as fully as the higher ones allow, with the least load carried the least distance.
    """
    data = prepared.data
    nodes, stock = _to_allocate(data, start)
    node, store = np.nonzero(_able_stores(prepared) & nodes[:, None])
    if not len(node):
        return None
    loads = np.column_stack([data.nodes[name][node] for name in MEASURES])
    date, depot = np.divmod(store, prepared.depots)
    cost = data.distance[depot, node] * (loads.max(axis=1) + _STOP_BULK) * (1 + _LATER * date)
    highs = _model(node, store, np.c_[data.need[node], loads], np.c_[np.maximum(stock, 0), _room(prepared)], seconds)
    prize, columns, row_of = data.nodes["prize"][node], np.arange(len(node)), np.unique(node, return_inverse=True)[1]
    for least in _tiers(prize):
        worth = np.where(prize >= least, np.minimum(prize / least, _TIER_GAP**4), 0)
        highs.changeColsCost(len(node), columns, _DEAREST * cost / (cost.max() or 1) - worth)
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        shares = np.array(highs.getSolution().col_value)
        for row in np.flatnonzero(np.bincount(row_of, shares) > 1 - _SOME).tolist():
            highs.changeRowBounds(row, 1 - _SOME, 1)
    shares = _made_whole(highs, shares, row_of, loads.max(axis=1))
    chosen = np.zeros((len(nodes), len(stock)), bool)
    chosen[node, store] = shares > _SOME
    return np.asarray(data.allowed & (chosen[:, data.types["store"]] | ~nodes[:, None]))


def _made_whole(highs: highspy.Highs, shares: Array, row_of: Array, bulk: Array) -> Array:
    """Give divided nodes wholly to one store, the largest first, and let the others make room where they can."""
    untried = np.ones(len(shares), bool)
    for _ in range(_MOST_MADE_WHOLE):
        divided = untried & (shares > _SOME) & (shares < 1 - 2 * _SOME) & (np.bincount(row_of, shares) > 0.99)[row_of]
        if not divided.any():
            break
        column = int(np.argmax(divided * (_SOME + bulk * shares)))
        untried[column] = False
        highs.changeColBounds(column, 1, 1)
        highs.run()
        if highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
            shares = np.array(highs.getSolution().col_value)
        else:
            highs.changeColBounds(column, 0, 1)
    return shares


def _to_allocate(data: Data, start: Sequence[Route]) -> tuple[Array, Array]:
    """[node]: whether to allocate it; and the stock for those.

    The start's own are among them if it overdraws, or holds a product that a greater prize must go without.
    """
    left, takes = data.stock - drawn(data, start), data.need > 0
    placed = np.zeros(len(takes), bool)
    placed[[node for route in start for node in route.visits]] = True
    prizes = np.broadcast_to(data.nodes["prize"][:, None], takes.shape)
    waiting = prizes.max(axis=0, where=takes & ~placed[:, None], initial=0)
    holding = prizes.min(axis=0, where=takes & placed[:, None], initial=np.inf)
    if is_overdrawn(left) or ((data.need[~placed].sum(axis=0) > left.sum(axis=0)) & (waiting > holding)).any():
        return takes.any(axis=1), data.stock
    return takes.any(axis=1) & ~placed, left


def _tiers(prizes: Array) -> list[float]:
    """The least prize of each tier, from the top. In one objective, the lower prizes would be lost in rounding."""
    levels = np.unique(np.maximum(prizes, _SOME))
    return list(levels[np.r_[True, levels[1:] > _TIER_GAP * levels[:-1]]][::-1])


def _model(node: Array, store: Array, takes: Array, limits: Array, seconds: float) -> highspy.Highs:
    """A column for each node's share from a store. A row for each node, and then one for each of a store's limits."""
    highs, count = highspy.Highs(), len(node)
    for name, setting in {"output_flag": False, "threads": 1, "time_limit": seconds}.items():
        highs.setOptionValue(name, setting)
    highs.addVars(count, np.zeros(count), np.ones(count))
    starts = np.flatnonzero(np.diff(node, prepend=-1))
    none, whole = np.zeros(len(starts)), np.ones(len(starts))
    highs.addRows(len(starts), none, whole, count, starts, np.arange(count), np.ones(count))
    for limited, measure in np.argwhere(limits < NO_LIMIT / 2):
        taking = np.flatnonzero((store == limited) & (takes[:, measure] > 0))
        highs.addRow(-np.inf, limits[limited, measure], len(taking), taking, takes[taking, measure])
    return highs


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
