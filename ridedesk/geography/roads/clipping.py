"""Cutting an area out of an OpenStreetMap file: its roads for OSRM, and its streets and water for the screen.

It runs as a child process. Node positions wait in a file on disk, so memory follows the area and not the country.
"""

import json
import math
import sys
from array import array
from collections.abc import Iterator
from functools import reduce
from pathlib import Path
from typing import Any

import numpy as np
import osmium
from osmium.osm import mutable
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ridedesk.geography.polyline import Line
from ridedesk.geography.roads import map_files, truck_rules
from ridedesk.geography.roads.area import MIN_MARGIN_KM, Area
from ridedesk.geography.roads.local_map_writer import LocalMapWriter, is_water
from ridedesk.geography.roads.pbf import MapFile
from ridedesk.model.records import Place
from ridedesk.model.roads import Truck

_WKB_HEADER_BYTES = 9
_NODE_KEYS = ("place", "highway", "barrier", "railway", "access", "hgv", "motor_vehicle", "motorcar", "vehicle")
_NODE_LIMITS = [f"max{size}{of}" for size in ("height", "width", "weight") for of in ("", ":physical", ":hgv")]
_ROAD_WAYS = "ways.osm.pbf"
_NODES_AT_ONCE = 100_000
_READING_SHARE = 0.85  # Of the time.


def main() -> None:
    """Clip the map that the request file in the current folder names, and write the results there."""
    request = json.loads(Path(map_files.REQUEST).read_text(encoding="utf-8"))
    places, earlier = [Place(*each) for each in request["places"]], [Area(*each) for each in request["earlier"]]
    try:
        source = MapFile(Path(request["map"]))
        box = source.header().box()
        low, high = box.bottom_left, box.top_right
        whole = Area(low.lat, low.lon, high.lat, high.lon) if box.valid() and box.size() else Area(-90, -180, 90, 180)
        if not (places := whole.near(places, MIN_MARGIN_KM)):  # A mistyped place, off the map, is ignored.
            sys.exit(map_files.NO_ROADS)
        area = Area.around(places, request["margin_km"])
        clipper = _Clipper(source, reduce(Area.union, filter(area.overlaps, earlier), area), Truck(**request["truck"]))
        clipper.read()
    except RuntimeError:
        sys.exit(map_files.UNREADABLE)
    if not clipper.has_roads:
        sys.exit(map_files.NO_ROADS)
    clipper.write(whole)


def _report(done: float) -> None:
    print(f"{map_files.PROGRESS}{done:.3f}", flush=True)


class _Clipper:
    def __init__(self, source: MapFile, area: Area, truck: Truck) -> None:
        self._source, self._area, self._truck = source, area, truck
        self._extent = Area(math.inf, math.inf, -math.inf, -math.inf)  # Of all the map's roads.
        self._drawing = LocalMapWriter()
        self._shapes = osmium.geom.WKBFactory()
        self._locations = osmium.NodeLocationsForWays(osmium.index.create_map(f"sparse_file_array,{map_files.NODES}"))
        self._locations.ignore_errors()  # An extract may lack the nodes beyond its border.
        self._node_tags: dict[int, dict[str, str]] = {}
        self._turns: list[mutable.Relation] = []
        self._lakes: list[tuple[dict[str, str], list[int]]] = []
        self._way_pieces: set[int] = set()
        # The roads: each way's id and number of nodes, and their nodes' ids and positions, end to end.
        self._ways, self._sizes, self._nodes, self._points = array("q"), array("q"), array("q"), array("d")

    @property
    def has_roads(self) -> bool:
        return bool(self._ways)

    def read(self) -> None:
        keys = osmium.filter.KeyFilter
        filters = (
            keys(*_NODE_KEYS, *_NODE_LIMITS).enable_for(osmium.osm.NODE),
            keys("highway", "route", "natural", "waterway", "landuse").enable_for(osmium.osm.WAY),
        )
        with osmium.SimpleWriter(_ROAD_WAYS) as roads:
            for number in range(len(self._source)):
                _report(_READING_SHARE * number / len(self._source))
                for element in self._elements(number, osmium.osm.OBJECT, self._locations, *filters):
                    if element.is_way():
                        self._way_pieces.update((number - 1, number, number + 1))
                        self._add_way(element, roads)
                    elif element.is_node():
                        self._add_node(element)
                    else:
                        self._add_relation(element)
        self._add_lakes()

    def write(self, whole: Area) -> None:
        self._drawing.write(Path(), self._area)
        _report(0.92)
        ids, first, node_of = np.unique(self._nodes, return_index=True, return_inverse=True)
        points = np.reshape(self._points, (-1, 2))[first]
        with osmium.SimpleWriter(map_files.CLIPPED) as writer:
            for start in range(0, len(ids), _NODES_AT_ONCE):
                some = slice(start, start + _NODES_AT_ONCE)
                rows = (
                    self._node_row(node, *at)
                    for node, at in zip(ids[some].tolist(), points[some].tolist(), strict=True)
                )
                osmium.apply(osmium.io.FileBuffer("".join(rows).encode(), "opl"), writer)
            osmium.apply(_ROAD_WAYS, writer)
            ways = set(self._ways)
            for turn in self._turns:
                if all(ref in ways for kind, ref, _ in turn.members if kind == "w"):
                    writer.add_relation(turn)
        Path(_ROAD_WAYS).unlink()
        Path(map_files.LOOSE_ENDS).write_text(json.dumps(self._loose_ends(node_of, points)), encoding="utf-8")
        areas = self._area, self._area.unbounded_at_edges_of(self._extent), whole
        Path(map_files.AREA).write_text(json.dumps(areas), encoding="utf-8")

    def _elements(self, number: int, kinds: Any, *filters: Any) -> Iterator[Any]:
        elements = osmium.FileProcessor(self._source.piece(number), kinds)
        for each in filters:
            elements.with_filter(each)
        yield from elements

    def _add_node(self, node: Any) -> None:
        at = node.location
        if at.valid() and self._area.holds(at.lat, at.lon):
            tags = dict(node.tags)
            if "place" in tags:
                self._drawing.add_village(tags, Place(at.lat, at.lon))
            else:
                self._node_tags[node.id] = tags if truck_rules.may_pass(tags, self._truck) else {"access": "no"}

    def _add_way(self, way: Any, roads: Any) -> None:
        if len(line := self._line(way)) < 2:
            return
        extent = Area.of(line)
        if "highway" in way.tags or "route" in way.tags:
            self._extent = self._extent.union(extent)
        if not self._area.overlaps(extent):
            return
        tags = dict(way.tags)
        self._drawing.add_way(tags, line)
        if truck_rules.may_drive(tags, self._truck):
            nodes = [node.ref for node in way.nodes]
            present = nodes if len(nodes) == len(line) else [node.ref for node in way.nodes if node.location.valid()]
            limit = truck_rules.speed_limit(tags, self._truck)
            roads.add_way(way.replace(tags=tags | {"maxspeed": limit}) if limit else way)
            self._ways.append(way.id)
            self._sizes.append(len(present))
            self._nodes.extend(present)
            self._points.frombytes(line.tobytes())

    def _add_relation(self, relation: Any) -> None:
        kind = relation.tags.get("type", "")
        if kind in ("restriction", "restriction:hgv"):
            members = [(member.type, member.ref, member.role) for member in relation.members]
            self._turns.append(mutable.Relation(id=relation.id, members=members, tags=dict(relation.tags)))
        elif kind == "multipolygon" and is_water(tags := dict(relation.tags)):
            self._lakes.append((tags, [member.ref for member in relation.members if member.type == "w"]))

    def _add_lakes(self) -> None:
        """Read the shores of the lakes and rivers that are made of several ways, which have no tags of their own."""
        if not self._lakes:
            return
        wanted = osmium.filter.IdFilter(way for _, ways in self._lakes for way in ways if way > 0)
        shores = {
            way.id: self._line(way).copy()
            for number in sorted(self._way_pieces & set(range(len(self._source))))
            for way in self._elements(number, osmium.osm.WAY, wanted, self._locations)
        }
        for tags, ways in self._lakes:
            lines = [shores[way] for way in ways if len(shores.get(way, ())) > 1]
            if lines and self._area.overlaps(Area.of(np.concatenate(lines))):
                self._drawing.add_lake(tags, lines)

    def _line(self, way: Any) -> Line:
        try:
            shape = bytes.fromhex(self._shapes.create_linestring(way, osmium.geom.ALL))
        except (osmium.InvalidLocationError, RuntimeError):
            return np.array([(node.lat, node.lon) for node in way.nodes if node.location.valid()])
        return np.frombuffer(shape, np.float64, offset=_WKB_HEADER_BYTES).reshape(-1, 2)[:, ::-1]

    def _node_row(self, node: int, latitude: float, longitude: float) -> str:
        """A node as a line of osmium's OPL format, which is far quicker to write than an object."""
        tags = self._node_tags.get(node)
        listed = ",".join("=".join(map(_escaped, tag)) for tag in tags.items()) if tags else ""
        return f"n{node} T{listed} x{longitude:.7f} y{latitude:.7f}\n"

    def _loose_ends(self, node_of: Any, points: Line) -> list[Area]:
        """The extent of each network, but the largest, that runs out of the area. Roads beyond may join them."""
        joined = np.ones(len(node_of) - 1, bool)
        joined[np.cumsum(self._sizes)[:-1] - 1] = False
        links = coo_array((joined[joined], (node_of[:-1][joined], node_of[1:][joined])), shape=(len(points),) * 2)
        count, network = connected_components(links, directed=False)
        least, most = np.full((count, 2), np.inf), np.full((count, 2), -np.inf)
        np.minimum.at(least, network, points)
        np.maximum.at(most, network, points)
        extents = np.delete(np.hstack((least, most)), np.bincount(network).argmax(), axis=0)
        return [extent for sides in extents.tolist() if not self._area.contains(extent := Area(*sides))]


def _escaped(text: str) -> str:
    return "".join(letter if letter.isascii() and letter.isalnum() else f"%{ord(letter):x}%" for letter in text)
