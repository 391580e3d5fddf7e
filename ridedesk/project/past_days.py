"""The recent issued plans, as usual routes are learnt from them."""

import datetime
import json
import zlib
from functools import partial
from typing import Any

from ridedesk.model.dispatch import Driver
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Place, name_key
from ridedesk.model.usual import RECENT_DATES, PastDay, PastRoute, PastStop, RouteOnMap, dealt_colours
from ridedesk.project.storage import BAD_CELL, Storage

_LATEST_BEFORE = "SELECT uid, date, issued_at, MAX(number) FROM revisions WHERE date < ? GROUP BY date"
_MOST_KEPT = 4 * RECENT_DATES


class PastDays:
    """Reads the issued dates before a date. A revision never changes, so each is read once."""

    def __init__(self, storage: Storage) -> None:
        self._storage = storage
        self._known: dict[tuple[object, ...], PastDay] = {}

    def before(self, date: datetime.date) -> tuple[PastDay, ...]:
        """The latest first."""
        rows = self._storage.query(f"{_LATEST_BEFORE} ORDER BY date DESC LIMIT {RECENT_DATES}", str(date))
        days = {row: self._known.get(row) or self._read(*row[:2]) for row in rows}
        self._known = (self._known if len(self._known) < _MOST_KEPT else {}) | days
        return tuple(days.values())

    def _read(self, uid: int, date: str) -> PastDay:
        found = self._storage.query("SELECT schedule FROM revisions WHERE uid = ?", uid)
        day = datetime.date.fromisoformat(date)
        return PastDay(day, uid, partial(_unpacked, day, found[0][0] if found else b""))


def _unpacked(date: datetime.date, packed: bytes) -> tuple[PastRoute, ...]:
    """The routes of a stored schedule, read without making its records, which takes several times as long.

    One that is damaged has none: that is reported where the revision itself is wanted.
    """
    try:
        routes = json.loads(zlib.decompress(packed))["routes"]
        colours = dealt_colours(map(_on_map, routes))
        return tuple(_route(date, route, colours) for route in routes)
    except (*BAD_CELL, LookupError):
        return ()


def _route(date: datetime.date, route: dict[str, Any], colours: dict[Vehicle, int]) -> PastRoute:
    vehicle, who = Vehicle(**route["vehicle"]), route.get("driver")
    driver = who and Driver(
        date, vehicle.type_uid, vehicle.number, route["kind"]["carrier"], who["name"], who["phone"], who["plate"]
    )
    stops = tuple(_stop(stop) for trip in route["trips"] for stop in trip["stops"])
    cost = sum(charge["quantity"] * charge["rate"] for charge in route["charges"])
    return PastRoute(vehicle, route.get("name", ""), colours[vehicle], driver, stops, cost)


def _stop(stop: dict[str, Any]) -> PastStop:
    order = stop["deliveries"][0]["order"]
    return PastStop(name_key(order["customer"]), name_key(order["customer_code"]), _place(order), stop["start_s"])


def _on_map(route: dict[str, Any]) -> RouteOnMap:
    depot, stops = route["depot"], route["trips"][0]["stops"]
    middle = _place(stops[len(stops) // 2]["deliveries"][0]["order"])
    return RouteOnMap(Vehicle(**route["vehicle"]), route.get("colour"), depot["uid"], _place(depot), middle)


def _place(record: dict[str, Any]) -> Place:
    return Place(record["latitude"], record["longitude"])
