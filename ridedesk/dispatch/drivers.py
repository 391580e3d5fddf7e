"""Who drives a route, and who has driven for its carrier before."""

import datetime
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from ridedesk.model.dispatch import Driver
from ridedesk.model.records import name_key
from ridedesk.model.schedule import RouteSchedule
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader


class EarlierDrivers:
    """The drivers of the dates before one, by carrier."""

    def __init__(self, project: ProjectReader, date: datetime.date) -> None:
        carriers = {name_key(carrier.name) for carrier in project.carriers()}
        carrier_of_type = {kind.uid: name_key(kind.carrier) for kind in project.fleet()}
        self._by_carrier: dict[str, list[Driver]] = defaultdict(list)
        for driver in sorted(project.drivers_before(date), key=lambda driver: driver.date, reverse=True):
            key = name_key(driver.carrier)
            renamed = key not in carriers
            self._by_carrier[carrier_of_type.get(driver.type_uid, key) if renamed else key].append(driver)

    def offered(self, route: RouteSchedule) -> list[Driver]:
        """The carrier's named drivers, the most recent first, each with the phone and plate that they last had."""
        latest: dict[str, Driver] = {}
        for driver in self._by_carrier[name_key(route.kind.carrier)]:
            latest.setdefault(name_key(driver.name), driver)
        return [driver for driver in latest.values() if driver.name]

    def last_on(self, route: RouteSchedule) -> Driver | None:
        """Who last drove the route's truck for its present carrier."""
        theirs = self._by_carrier[name_key(route.kind.carrier)]
        return next((driver for driver in theirs if driver.vehicle == route.vehicle), None)


def set_drivers(project: ProjectReader, change: Change, date: datetime.date, drivers: Iterable[Driver]) -> None:
    """Store who drives these vehicles on the date. A driver with no name, phone or plate is removed."""
    stored = {driver.vehicle: driver for driver in project.drivers(date)}
    for driver in drivers:
        old = stored.get(driver.vehicle)
        if driver.name or driver.phone or driver.plate:
            change.put(replace(driver, date=date, uid=old.uid if old else 0))
        elif old:
            change.delete(old)
