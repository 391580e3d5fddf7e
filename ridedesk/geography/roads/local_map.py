"""What a map file adds to the map on the screen: its streets, water and villages."""

import zipfile
from collections.abc import Mapping
from enum import IntEnum, auto
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.mercator import Points
from ridedesk.geography.outlines import Box
from ridedesk.geography.roads import map_files
from ridedesk.geography.towns import Town, Towns
from ridedesk.language import current_language, tr
from ridedesk.model.records import Place

_SAME_TOWN_KM = 3
_LOCAL_KM = 200


class Feature(IntEnum):
    """What a line on the map is. They are drawn in this order."""

    COAST = auto()  # The sea is on its right.
    STREAM = auto()
    RIVER = auto()
    LAKE = auto()
    LANE = auto()
    STREET = auto()
    LOCAL_ROAD = auto()
    MAIN_ROAD = auto()
    HIGHWAY = auto()


class Lines(NamedTuple):
    """Lines end to end, in map units. Line `n` is `points[starts[n] : starts[n + 1]]`."""

    points: Points
    starts: NDArray[np.int64]
    names: NDArray[np.int32]  # For `LocalMap.name`. 0 is no name.


class LocalMap:
    """The streets, water and villages of a prepared map, for drawing and searching. Any thread may read it."""

    def __init__(self, shapes: Mapping[str, Any], names: list[str], villages: Towns, streets: Towns) -> None:
        self._lines = Lines(shapes["points"], shapes["starts"], shapes["names"])
        self._features, self._names = shapes["features"], names
        self.box = Box(*shapes["box"].tolist())
        self.villages, self.streets = villages, streets
        points, firsts = self._lines.points, self._lines.starts[:-1]
        self._least, self._most = (edge.reduceat(points, firsts).T.copy() for edge in (np.minimum, np.maximum))

    @classmethod
    def load(cls, folder: Path) -> "LocalMap | None":
        """Read a prepared map's folder. Returns None if its files are missing or damaged."""
        try:
            names, villages, streets = (
                (folder / name).read_text(encoding="utf-8").splitlines()
                for name in (map_files.NAMES, map_files.VILLAGES, map_files.STREETS)
            )
            with (folder / map_files.SHAPES).open("rb") as file, np.load(file) as shapes:
                return cls(shapes, names, Towns(villages), Towns(streets))
        except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
            return None

    def name(self, number: int) -> str:
        english, local = self._names[number].split("\t")
        return local or english if current_language() == "th" else english

    def lines(self, feature: Feature, box: Box, grain: float) -> Lines:
        """The lines of one kind that may cross the box, without the points and lines that are finer than `grain`."""
        (left, top), (right, bottom), (points, starts, names) = self._least, self._most, self._lines
        crossing = (right >= box.left) & (left <= box.right) & (bottom >= box.top) & (top <= box.bottom)
        chosen = np.flatnonzero(crossing & (self._features == feature))
        chosen = chosen[(self._most[:, chosen] - self._least[:, chosen]).max(axis=0) >= grain / 2]
        sizes = starts[chosen + 1] - starts[chosen]
        ends = sizes.cumsum()
        points = points[np.repeat(starts[chosen] - (ends - sizes), sizes) + np.arange(sizes.sum())]
        cells, kept = np.rint(points / grain), np.ones(len(points), bool)
        kept[1:] = (cells[1:] != cells[:-1]).any(axis=1)
        kept[ends - sizes] = kept[ends - 1] = True
        return Lines(points[kept], np.r_[0, kept.cumsum()[ends - 1]], names[chosen])

    def with_villages(self, found: list[Town], text: str, near: Place, towns: Towns) -> list[Town]:
        """Add the villages, streets and waters that match `text` to the towns already found, after the local towns.

        Many share a name, so each is labelled with its nearest town.
        """
        villages = [
            village._replace(region=tr("near {town}").format(town=towns.nearest(village.place).name))
            for village in (*self.villages.search(text, near), *self.streets.search(text, near))
            if not any(
                town.name == village.name and great_circle_km(town.place, village.place) < _SAME_TOWN_KM
                for town in found
            )
        ]
        local = [town for town in found if great_circle_km(town.place, near) < _LOCAL_KM]
        return [*local, *villages, *(town for town in found if town not in local)]
