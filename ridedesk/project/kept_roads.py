"""Storing the road legs that a date's plans use. They come from the map, not from an edit, so undo ignores them."""

import datetime

from ridedesk.model.records import Place
from ridedesk.model.roads import Access, KeptRoads, RoadLeg
from ridedesk.project.storage import Storage


def read_kept_roads(storage: Storage, date: datetime.date, source: str) -> KeptRoads:
    """Read the legs saved for this date from this map or server."""
    legs = storage.query("SELECT * FROM road_legs WHERE date = ? AND source = ?", str(date), source)
    places = storage.query("SELECT * FROM road_places WHERE date = ? AND source = ?", str(date), source)
    return KeptRoads(
        {(Place(*row[2:4]), Place(*row[4:6])): RoadLeg(*row[6:]) for row in legs},
        {Place(*row[2:4]): Access(*row[4:]) for row in places},
    )


def add_kept_roads(storage: Storage, date: datetime.date, source: str, roads: KeptRoads) -> None:
    """Save legs for this date and source, replacing any between the same places."""
    with storage.transaction():
        for (start, end), leg in roads.legs.items():
            storage.query("REPLACE INTO road_legs VALUES (?,?,?,?,?,?,?,?,?)", str(date), source, *start, *end, *leg)
        for place, access in roads.access.items():
            storage.query("REPLACE INTO road_places VALUES (?,?,?,?,?,?)", str(date), source, *place, *access)
