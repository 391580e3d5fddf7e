"""Collecting the streets, water and villages of a map file, and saving them for `LocalMap` to read."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from ridedesk.geography.mercator import project
from ridedesk.geography.polyline import Line
from ridedesk.geography.roads import map_files
from ridedesk.geography.roads.area import Area
from ridedesk.geography.roads.local_map import Feature
from ridedesk.model.records import Place

Tags = Mapping[str, str]

_HIGHWAYS = {
    **dict.fromkeys(("motorway", "trunk"), Feature.HIGHWAY),
    "primary": Feature.MAIN_ROAD,
    **dict.fromkeys(("secondary", "tertiary"), Feature.LOCAL_ROAD),
    **dict.fromkeys(("unclassified", "residential", "living_street", "road", "pedestrian"), Feature.STREET),
    **dict.fromkeys(("service", "track"), Feature.LANE),
}
_WATERWAYS = {"river": Feature.RIVER, "canal": Feature.STREAM, "stream": Feature.STREAM}
_SETTLEMENTS = ("city", "town", "suburb", "village", "quarter", "neighbourhood", "hamlet")
_SEARCH_CELL_DEGREES = 0.04  # A long street is found once in each such square.


def is_water(tags: Tags) -> bool:
    """Whether these are the tags of an area of water."""
    return tags.get("natural") == "water" or tags.get("waterway") == "riverbank" or tags.get("landuse") == "reservoir"


class LocalMapWriter:
    def __init__(self) -> None:
        self._lines: list[Line] = []
        self._features: list[Feature] = []
        self._name_numbers: list[int] = []
        self._names: dict[str, int] = {"\t": 0}
        self._villages: list[tuple[int, str]] = []
        self._streets: dict[tuple[str, int, int], str] = {}

    def add_village(self, tags: Tags, place: Place) -> None:
        if tags["place"] in _SETTLEMENTS and "name" in tags:
            self._villages.append((_SETTLEMENTS.index(tags["place"]), _town_row(_names(tags), *place)))

    def add_way(self, tags: Tags, line: Line) -> None:
        """Keep a way if it is something that the map draws."""
        if is_water(tags):
            self.add_lake(tags, [line])
        elif tags.get("natural") == "coastline":
            self._add(Feature.COAST, {}, line)
        elif "highway" in tags and (road := _HIGHWAYS.get(tags["highway"].removesuffix("_link"))):
            self._add(road, tags, line)
        elif "tunnel" not in tags and (river := _WATERWAYS.get(tags.get("waterway", ""))):
            self._add(river, tags, line)

    def add_lake(self, tags: Tags, shores: Sequence[Line]) -> None:
        """Keep an area of water as one outline. It returns to its start after each ring, so islands stay dry."""
        if rings := list(_rings(shores)):
            self._add(Feature.LAKE, tags, np.concatenate([part for ring in rings for part in (ring, rings[0][:1])]))

    def write(self, folder: Path, area: Area) -> None:
        points = project(np.concatenate([np.empty((0, 2)), *self._lines]))
        starts = np.cumsum([0, *map(len, self._lines)])
        self._lines.clear()
        np.savez(
            folder / map_files.SHAPES,
            points=points,
            starts=starts,
            features=np.array(self._features, np.uint8),
            names=np.array(self._name_numbers, np.int32),
            box=project([(area.north, area.west), (area.south, area.east)]).ravel(),
        )
        for name, rows in (
            (map_files.NAMES, list(self._names)),
            (map_files.VILLAGES, [row for _, row in sorted(self._villages)]),
            (map_files.STREETS, list(self._streets.values())),
        ):
            (folder / name).write_text("\n".join(rows), encoding="utf-8")

    def _add(self, feature: Feature, tags: Tags, line: Line) -> None:
        names = _names(tags)
        self._lines.append(line)
        self._features.append(feature)
        self._name_numbers.append(self._names.setdefault(names, len(self._names)))
        if names.strip():
            latitude, longitude = line[len(line) // 2].tolist()
            cell = names, round(latitude / _SEARCH_CELL_DEGREES), round(longitude / _SEARCH_CELL_DEGREES)
            self._streets.setdefault(cell, _town_row(names, latitude, longitude))


def _names(tags: Tags) -> str:
    """The English name and the local one, with a tab between. A road with no name goes by its number."""
    local = tags.get("name") or tags.get("ref", "")
    return "\t".join(" ".join(name.split()) for name in (tags.get("name:en", local), local))


def _town_row(names: str, latitude: float, longitude: float) -> str:
    """A row in the format of the bundled list of towns, with no region."""
    return f"{names}\t\t\t{latitude}\t{longitude}\t0"


def _rings(lines: Sequence[Line]) -> Iterator[Line]:
    """Join lines end to end into closed rings. What does not close, as at the border of an extract, is left out."""
    ending_at = defaultdict(list)
    for number, line in enumerate(lines):
        for end in (line[0], line[-1]):
            ending_at[tuple(end)].append(number)
    left = dict(enumerate(lines))
    while left:
        ring = [left.popitem()[1]]
        while (end := tuple(ring[-1][-1])) != tuple(ring[0][0]):
            following = next((left.pop(number) for number in ending_at[end] if number in left), None)
            if following is None:
                break
            ring.append(following if tuple(following[0]) == end else following[::-1])
        else:
            yield np.concatenate(ring)
