"""What a project's driven legs teach, and which correction each date is planned with."""

import datetime
from dataclasses import replace

from ridedesk.model.day import Day
from ridedesk.model.driving import Correction, DrivenLeg, Lesson
from ridedesk.model.records import Settings
from ridedesk.model.roads import DistanceTable
from ridedesk.model.schedule import Revision
from ridedesk.project.kept_roads import read_kept_roads
from ridedesk.project.rows import cell_readers
from ridedesk.project.storage import Storage

NO_DATE = datetime.date.min  # The date under which the roads of driven legs are kept.
_LATEST_LEGS = 1000  # Traffic changes, so older legs are kept but teach nothing.


class Lessons:
    """Learns from the driven legs, again only when they or their source have changed."""

    def __init__(self, storage: Storage) -> None:
        self._storage = storage
        self._last: tuple[object, Lesson] = None, Lesson(Correction())

    def current(self, settings: Settings, table: DistanceTable | None) -> Lesson:
        (legs,) = self._storage.query("SELECT COUNT(*), TOTAL(checksum) FROM driven_legs")
        if not legs[0]:
            return Lesson(Correction())
        day = Day(NO_DATE, (), (), (), settings=settings, table=table)
        roads = self._storage.query("SELECT COUNT(*) FROM road_legs WHERE date = ?", str(NO_DATE))
        inputs, last = (legs, roads, day.times_source, table and table.ends), self._last
        if last[0] != inputs:
            from ridedesk.geography.learning import learn  # numpy waits until there is something to learn.

            latest = "uid IN (SELECT uid FROM driven_legs ORDER BY COALESCE(date, '') DESC, uid DESC LIMIT ?)"
            driven = self._storage.records(DrivenLeg, latest, _LATEST_LEGS)
            dates = {NO_DATE, *(leg.date for leg in driven if leg.from_arrivals and leg.date)}
            for date in sorted(dates) if day.on_roads else ():
                day.kept_roads.legs.update(read_kept_roads(self._storage, date, settings.roads.key).legs)
            last = self._last = inputs, learn(day, driven)
        return last[1]

    def applied_to(self, day: Day) -> Day:
        """The day with its correction. An issued date keeps the one it was issued with, until its source changes."""
        latest = "SELECT correction FROM revisions WHERE date = ? ORDER BY number DESC LIMIT 1"
        for (cell,) in self._storage.query(latest, str(day.date)):
            issued = cell_readers(Revision)["correction"](cell)
            if issued.source in ("", day.times_source):
                return replace(day, correction=issued)
        return replace(day, correction=self.current(day.settings, day.table).correction)
