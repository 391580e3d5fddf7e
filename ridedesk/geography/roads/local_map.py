"""What a map file adds to the map on the screen: its roads and its villages."""

import zipfile
from pathlib import Path

import numpy as np

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.mercator import Points
from ridedesk.geography.outlines import Box
from ridedesk.geography.roads import map_files
from ridedesk.geography.towns import Town, Towns
from ridedesk.language import tr
from ridedesk.model.records import Place

_SAME_TOWN_KM = 3
_LOCAL_KM = 200


class LocalMap:
    """The roads and villages of a prepared map, for drawing and searching.

    Roads are in three tiers: main roads, secondary roads and lanes. Each is stored column by column, for speed.
    """

    def __init__(self, tiers: list[Points], villages: Towns) -> None:
        self._tiers, self.villages = tiers, villages

    @classmethod
    def load(cls, folder: Path) -> "LocalMap | None":
        """Read a prepared map's folder. Returns None if its files are missing or damaged."""
        try:
            rows = (folder / map_files.VILLAGES).read_text(encoding="utf-8").splitlines()
            with (folder / map_files.STREETS).open("rb") as file, np.load(file) as saved:
                return cls([saved[name] for name in saved.files], Towns(rows))
        except (OSError, ValueError, EOFError, zipfile.BadZipFile):
            return None

    def with_villages(self, found: list[Town], text: str, near: Place, towns: Towns) -> list[Town]:
        """Add the villages that match `text` to the towns already found, after the local towns.

        Many villages share a name, so each is labelled with its nearest town.
        """
        villages = [
            village._replace(region=tr("near {town}").format(town=towns.nearest(village.place).name))
            for village in self.villages.search(text, near)
            if not any(
                town.name == village.name and great_circle_km(town.place, village.place) < _SAME_TOWN_KM
                for town in found
            )
        ]
        local = [town for town in found if great_circle_km(town.place, near) < _LOCAL_KM]
        return [*local, *villages, *(town for town in found if town not in local)]

    def stretches(self, tier: int, box: Box, grain: float) -> Points:
        """Return both ends of each road segment that may cross the box, rounded to a grid of size `grain`."""
        x1, y1, x2, y2 = self._tiers[tier].T
        across = ((x1 >= box.left) | (x2 >= box.left)) & ((x1 <= box.right) | (x2 <= box.right))
        down = ((y1 >= box.top) | (y2 >= box.top)) & ((y1 <= box.bottom) | (y2 <= box.bottom))
        cells = np.rint(self._tiers[tier][across & down] / grain)
        ends: Points = grain * cells[(cells[:, 0] != cells[:, 2]) | (cells[:, 1] != cells[:, 3])].reshape(-1, 2)
        return ends
