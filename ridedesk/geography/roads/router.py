"""What is asked of OSRM, whether it runs on this PC or on a server."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.polyline import Line, decode, encode, simplified
from ridedesk.model.records import Place
from ridedesk.model.roads import Pair

_TOLERANCE_M = 4


class Block(NamedTuple):
    """Part of a distance matrix, with a row for each start and a column for each end.

    `gaps_km` is the distance from each start to the road that OSRM used for it.
    """

    km: NDArray[np.float32]
    seconds: NDArray[np.float32]
    gaps_km: list[float]


class TooBigError(Exception):
    """The server refused a table because it has too many places."""


class Router(Protocol):
    """Measures and traces legs along roads."""

    block_size: int  # The most starts, and the most ends, to ask for at first.
    lines_at_once: int  # The most legs to trace between two reports of progress.

    def table(self, starts: Sequence[Place], ends: Sequence[Place]) -> Block:
        """Measure from each start to each end. May raise `TooBigError`."""

    def nearest_km(self, places: Sequence[Place]) -> list[float]: ...

    def lines(self, legs: Sequence[Pair]) -> list[str]:
        """Return each leg's simplified line as an encoded polyline, which is empty where there is no route."""


def to_block(metres: NDArray[np.float64], seconds: NDArray[np.float64], gaps_m: Sequence[float]) -> Block:
    """Convert OSRM's figures to a `Block`. NaN (no route) becomes infinity, and a negative figure becomes zero."""
    no_way = np.isnan(metres) | np.isnan(seconds)
    km, seconds = (np.where(no_way, np.inf, np.maximum(figures, 0)) for figures in (metres / 1000, seconds))
    return Block(km.astype(np.float32), seconds.astype(np.float32), [gap_m / 1000 for gap_m in gaps_m])


def simplify_lines(lines: Sequence[str]) -> list[str]:
    """Simplify OSRM's encoded lines, dropping the points that no map would show."""
    return [encode(line) for line in simplified([_without_repeats(decode(text)) for text in lines], _TOLERANCE_M)]


def _without_repeats(line: Line) -> Line:
    """Drop each point that is the same as the one before it, but for the last."""
    return np.delete(line, 1 + np.flatnonzero((line[1:-1] == line[:-2]).all(axis=1)), axis=0)
