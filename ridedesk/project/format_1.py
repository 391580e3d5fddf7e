"""Upgrading a project of format 1. The field lists here describe that format, and never change."""

import hashlib
import json
import sqlite3
import zlib
from dataclasses import replace
from operator import attrgetter

from ridedesk.model.day import Day
from ridedesk.model.roads import Roads, Source
from ridedesk.model.schedule import Revision
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader
from ridedesk.project.storage import Storage

_DEPOT = ("name", "latitude", "longitude", "opens_s", "closes_s", "loading_min", "supplies", "uid")
_VEHICLE_TYPE = (
    *("name", "depot", "count", "carrier", "capacity_kg", "capacity_m3", "capacity_units", "fixed_cost"),
    *("cost_per_km", "cost_per_hour", "cost_per_stop", "cost_per_trip", "minimum_charge", "max_hours", "max_km"),
    *("max_stops", "max_trips", "returns", "has", "rest_after_hours", "rest_min", "uid"),
)
_ORDER = attrgetter(
    *("uid", "latitude", "longitude", "weight_kg", "volume_m3", "units", "product"),
    *("from_s", "until_s", "service_min", "needs", "allowed_vehicles", "priority.value"),
)
_TRUCK = ("height_m", "width_m", "length_m", "weight_t", "top_speed_kmh")


def rename_faults(connection: sqlite3.Connection) -> None:
    """Give the `faults` of each issued route their present name, `violations`."""
    for (uid,) in connection.execute("SELECT uid FROM revisions").fetchall():
        (packed,) = connection.execute("SELECT schedule FROM revisions WHERE uid = ?", (uid,)).fetchone()
        schedule = json.loads(zlib.decompress(packed))
        for route in schedule["routes"]:
            route["violations"] = route.pop("faults")
        packed = zlib.compress(json.dumps(schedule, ensure_ascii=False, separators=(",", ":")).encode())
        connection.execute("UPDATE revisions SET schedule = ? WHERE uid = ?", (packed, uid))


def renew_fingerprints(connection: sqlite3.Connection, project: ProjectReader) -> None:
    """Replace format 1's hashes, so that a plan that was up to date still is, and kept road legs are still found."""
    for source in (Source.MAP, Source.SERVER):
        roads = replace(project.settings().roads, source=source)
        for table in ("road_legs", "road_places"):
            connection.execute(f"UPDATE {table} SET source = ? WHERE source = ?", (roads.key, _roads_key(roads)))
    for date in project.planned_dates():
        day = project.day(date)
        hashes = day.fingerprint, str(date), _day_fingerprint(day)
        connection.execute("UPDATE plans SET basis = ? WHERE date = ? AND basis = ?", hashes)


def summarise_revisions(storage: Storage) -> None:
    """Give each revision its summary for the accounts. They are read one at a time, because they are large."""
    for (uid,) in storage.query("SELECT uid FROM revisions"):
        (revision,) = storage.records(Revision, "uid = ?", uid)
        Change(storage).store_summary(revision)


class _Verbatim(str):
    """A text that is its own `repr`. Format 1 hashed the `repr` of its records."""

    __slots__ = ()

    def __repr__(self) -> str:
        return str(self)


def _repr(name: str, record: object, names: tuple[str, ...], more: str = "") -> _Verbatim:
    values = ", ".join(f"{each}={getattr(record, each)!r}" for each in names)
    return _Verbatim(f"{name}({values}{more})")


def _hash(facts: object) -> str:
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]


def _roads_key(roads: Roads) -> str:
    side = roads.truck.side.value
    truck = _repr("Truck", roads.truck, _TRUCK, f", side=<Side.{side.upper()}: {side!r}>")
    return _hash((roads.source.value, (roads.map_stamp, truck) if roads.source == Source.MAP else roads.server))


def _day_fingerprint(day: Day) -> str:
    settings, roads = day.settings, day.settings.roads
    straight = roads.source == Source.STRAIGHT
    travel: list[object] = [settings.detour, settings.speed_kmh] if straight else [_roads_key(roads), roads.reach_km]
    if day.table:
        ends = [(index, _repr("Place", place, ("latitude", "longitude"))) for index, place in day.table_ends]
        travel += [day.table.digest, ends, settings.speed_kmh]
    depots = tuple(_repr("Depot", depot, _DEPOT) for depot in day.depots)
    fleet = tuple(_repr("VehicleType", kind, _VEHICLE_TYPE) for kind in day.fleet)
    absent = [_repr("Vehicle", vehicle, ("type_uid", "number")) for vehicle in sorted(day.absent)]
    return _hash((depots, fleet, list(map(_ORDER, day.orders)), absent, (*travel, settings.service_min)))
