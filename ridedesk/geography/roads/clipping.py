"""Cutting an area's roads and village names out of an OpenStreetMap file. It runs as a child process."""

import json
import math
import shutil
import sys
from array import array
from functools import reduce
from pathlib import Path
from typing import Any

import numpy as np
import osmium

from ridedesk.geography.mercator import project
from ridedesk.geography.polyline import Line
from ridedesk.geography.roads.area import MARGIN_KM, MIN_MARGIN_KM, Area
from ridedesk.geography.roads.map_files import AREA, CLIPPED, NO_ROADS, REQUEST, STREETS, UNREADABLE, VILLAGES
from ridedesk.model.records import Place

_TIERS = {"motorway": 0, "trunk": 0, "primary": 0, "secondary": 1, "tertiary": 1, "unclassified": 2, "residential": 2}
_NOT_FOR_TRUCKS = frozenset({"footway", "path", "steps", "cycleway", "bridleway", "corridor", "platform", "proposed"})
_SETTLEMENTS = ("city", "town", "suburb", "village", "quarter", "neighbourhood", "hamlet")
_WKB_HEADER_BYTES = 9


def main() -> None:
    """Clip the map that the request file in the current folder names, and write the results there."""
    request = json.loads(Path(REQUEST).read_text(encoding="utf-8"))
    path, copy = request["map"], Path("whole.osm.pbf")
    if not path.isascii():  # libosmium may not open such a name on Windows.
        path = str(shutil.copyfile(path, copy))
    source = osmium.io.File(path, "pbf")
    try:
        clipper = _clipper_for(
            source, [Place(*each) for each in request["places"]], [Area(*each) for each in request["earlier"]]
        )
        clipper.read(source)
    except RuntimeError:
        sys.exit(UNREADABLE)
    if not clipper.ways:
        sys.exit(NO_ROADS)
    clipper.write(source)
    copy.unlink(missing_ok=True)


def _clipper_for(source: osmium.io.File, places: list[Place], earlier: list[Area]) -> "_Clipper":
    """Choose the area to clip: around the places, joined with any earlier area that it overlaps.

    A place outside the map, such as a mistyped one, is ignored.
    """
    with osmium.io.Reader(source, osmium.osm.NOTHING) as reader:
        box = reader.header().box()
    low, high = box.bottom_left, box.top_right
    whole = Area(low.lat, low.lon, high.lat, high.lon) if box.valid() and box.size() else Area(-90, -180, 90, 180)
    if not (places := whole.near(places, MIN_MARGIN_KM)):
        sys.exit(NO_ROADS)
    area = Area.around(places, MARGIN_KM)
    return _Clipper(reduce(Area.union, filter(area.overlaps, earlier), area), whole)


class _Clipper:
    """Collects one area's roads and villages from a map file, and writes them out."""

    def __init__(self, area: Area, whole: Area) -> None:
        self._area, self._whole = area, whole
        self.ways = array("q")
        self._extent = Area(math.inf, math.inf, -math.inf, -math.inf)  # Of all the map's roads.
        self._lines_by_tier: list[list[Line]] = [[] for _ in set(_TIERS.values())]
        self._villages: list[tuple[int, str]] = []
        self._shapes = osmium.geom.WKBFactory()

    def read(self, source: osmium.io.File) -> None:
        elements = osmium.FileProcessor(source, osmium.osm.NODE | osmium.osm.WAY).with_locations()
        elements.with_filter(osmium.filter.KeyFilter("place").enable_for(osmium.osm.NODE))
        elements.with_filter(osmium.filter.KeyFilter("highway", "route").enable_for(osmium.osm.WAY))
        for element in elements:
            if element.is_way():
                self._add_way(element)
            else:
                self._add_village(element)

    def write(self, source: osmium.io.File) -> None:
        np.savez(STREETS, *(np.asfortranarray(_segment_ends(lines)) for lines in self._lines_by_tier))
        self._lines_by_tier.clear()
        Path(VILLAGES).write_text("\n".join(line for _, line in sorted(self._villages)), encoding="utf-8")
        wanted = osmium.IdTracker()
        for way in self.ways:
            wanted.add_way(way)
        turns = osmium.FileProcessor(source, osmium.osm.RELATION)
        for turn in turns.with_filter(osmium.filter.TagFilter(("type", "restriction"), ("type", "restriction:hgv"))):
            if wanted.contains_any_references(turn):
                wanted.add_relation(turn.id)
        wanted.complete_backward_references(source)
        with osmium.SimpleWriter(CLIPPED) as writer, osmium.io.Reader(source) as reader:
            osmium.apply(reader, wanted.id_filter(), writer)
        Path(AREA).write_text(
            json.dumps([self._area, self._area.unbounded_at_edges_of(self._extent), self._whole]), encoding="utf-8"
        )

    def _add_way(self, way: Any) -> None:
        kind = way.tags.get("highway", "")
        if kind in _NOT_FOR_TRUCKS or len(line := self._line(way)) < 2:
            return
        extent = Area(*line.min(axis=0).tolist(), *line.max(axis=0).tolist())
        self._extent = self._extent.union(extent)
        if self._area.overlaps(extent):
            self.ways.append(way.id)
            if (tier := _TIERS.get(kind.removesuffix("_link"))) is not None:
                self._lines_by_tier[tier].append(line)

    def _line(self, way: Any) -> Line:
        try:
            shape = bytes.fromhex(self._shapes.create_linestring(way))
        except (osmium.InvalidLocationError, RuntimeError):  # An extract may lack the nodes beyond its border.
            return np.array([(node.lat, node.lon) for node in way.nodes if node.location.valid()])
        return np.frombuffer(shape, np.float64, offset=_WKB_HEADER_BYTES).reshape(-1, 2)[:, ::-1]

    def _add_village(self, node: Any) -> None:
        """Keep a village inside the area, as a row in the format of the bundled list of towns, with no region."""
        tags, location = node.tags, node.location
        if tags["place"] in _SETTLEMENTS and "name" in tags and location.valid():
            names = (" ".join(tags.get(key, tags["name"]).split()) for key in ("name:en", "name"))
            if self._area.contains(Area(location.lat, location.lon, location.lat, location.lon)):
                row = "\t".join((*names, "", "", str(location.lat), str(location.lon), "0"))
                self._villages.append((_SETTLEMENTS.index(tags["place"]), row))


def _segment_ends(lines: list[Line]) -> Line:
    """Return a row for each straight segment: x and y of its start, then of its end, in map units."""
    if not lines:
        return np.empty((0, 4))
    points = project(np.concatenate(lines))
    joins = np.cumsum([len(line) for line in lines])[:-1] - 1
    return np.delete(np.hstack((points[:-1], points[1:])), joins, axis=0)
