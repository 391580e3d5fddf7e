"""What is asked of OSRM, whether it runs on this PC or on a server."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.polyline import decode, encode, simplified
from ridedesk.model.records import Place
from ridedesk.model.roads import Pair

_TOLERANCE_M = 4


class Block(NamedTuple):
    """A row for each start and a column for each end. `gaps_km` is from each start to the road that it was put on."""

    km: NDArray[np.float32]
    seconds: NDArray[np.float32]
    gaps_km: list[float]


class TooBigError(Exception):
    pass


class Router(Protocol):
    block_size: int  # The most starts, and the most ends, to ask for at first.

    def table(self, starts: Sequence[Place], ends: Sequence[Place]) -> Block:
        """May raise `TooBigError`."""

    def nearest_km(self, places: Sequence[Place]) -> list[float]: ...

    def lines(self, legs: Sequence[Pair]) -> list[str]:
        """Encoded polylines that have been `thinned`. One is empty where there is no way."""


def block_of(metres: NDArray[np.float64], seconds: NDArray[np.float64], gaps_m: Sequence[float]) -> Block:
    """From OSRM's figures: NaN for no way, and now and then a little less than zero."""
    no_way = np.isnan(metres) | np.isnan(seconds)
    km, seconds = (np.where(no_way, np.inf, np.maximum(figures, 0)) for figures in (metres / 1000, seconds))
    return Block(km.astype(np.float32), seconds.astype(np.float32), [gap_m / 1000 for gap_m in gaps_m])


def thinned(lines: Sequence[str]) -> list[str]:
    """OSRM's lines, without the points that no map would show."""
    return [encode(line) for line in simplified([decode(text) for text in lines], _TOLERANCE_M)]
