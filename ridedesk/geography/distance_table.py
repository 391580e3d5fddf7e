"""The company's own table of kilometres and minutes."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.distances import Leg
from ridedesk.geography.town_traffic import TownDelay
from ridedesk.model.records import Place
from ridedesk.model.roads import DistanceTable, End

# A packed table is three arrays end to end: each leg's start * len(ends) + end, ascending; its km; its minutes.
_KEY, _FIGURE = np.dtype("<i8"), np.dtype("<f4")
_LEG_BYTES = _KEY.itemsize + 2 * _FIGURE.itemsize


def packed(name: str, ends: Sequence[End], legs: Mapping[tuple[int, int], tuple[float, float]]) -> DistanceTable:
    """Build a `DistanceTable` from its legs.

    `legs` gives km and minutes for indices into `ends`. Minutes that are not known are NaN.
    """
    pairs = sorted(legs)
    keys = np.array([start * len(ends) + end for start, end in pairs], _KEY)
    content = keys.tobytes() + np.array([legs[pair] for pair in pairs], _FIGURE).T.tobytes()
    return DistanceTable(name, tuple(ends), content, hashlib.sha256(content).hexdigest()[:16])


def leg_count(table: DistanceTable) -> int:
    return len(table.legs) // _LEG_BYTES


class TableDistances:
    """Looks up legs in the company's distance table.

    A leg with no minutes is driven at `speed_kmh`, plus any `delay`. Where several ends share a place, the first with
    the leg is used.
    """

    def __init__(self, table: DistanceTable, speed_kmh: float, delay: TownDelay | None = None) -> None:
        count = leg_count(table)
        self._keys = np.frombuffer(table.legs, _KEY, count)
        self._km, self._minutes = np.frombuffer(table.legs, _FIGURE, 2 * count, self._keys.nbytes).reshape(2, count)
        self._s_per_km, self._delay = 3600 / speed_kmh, delay
        self._places = [end.place for end in table.ends]
        self._ends_at: dict[Place, list[int]] = defaultdict(list)
        for index, place in enumerate(self._places):
            self._ends_at[place].append(index)

    def leg(self, start: Place, end: Place) -> Leg | None:
        for first, second in product(self._ends_at.get(start, ()), self._ends_at.get(end, ())):
            key = first * len(self._places) + second
            index = int(self._keys.searchsorted(key))
            if index < len(self._keys) and self._keys.item(index) == key:
                km, minutes = self._km.item(index), self._minutes.item(index)
                if minutes >= 0:
                    return Leg(km, 60 * minutes)
                return Leg(km, km * self._s_per_km + (self._delay.seconds(start, end, km) if self._delay else 0))
        return None

    def overwrite(self, places: Sequence[Place], km: NDArray[np.float32], seconds: NDArray[np.float32]) -> None:
        """Overwrite the `km` and `seconds` matrices with this table's legs. `places` must have no duplicates."""
        row_of = {place: row for row, place in enumerate(places)}
        rows = np.array([row_of.get(place, -1) for place in self._places], np.int64)
        starts, ends = (rows[side] for side in np.divmod(self._keys, len(rows)))
        usable = np.flatnonzero((starts >= 0) & (ends >= 0) & (starts != ends))
        used = usable[np.unique(starts[usable] * len(places) + ends[usable], return_index=True)[1]]
        cells, minutes = (starts[used], ends[used]), self._minutes[used]
        km[cells] = self._km[used]
        delay_s = self._delay.of_legs(places, *cells, self._km[used]) if self._delay else 0
        seconds[cells] = np.where(minutes >= 0, 60 * minutes, self._km[used] * self._s_per_km + delay_s)
