"""The times at which a truck may not be at a stop: its zone's bans, and the days on which the shop does not receive."""

import datetime
import math
from collections.abc import Iterable, Iterator

from ridedesk.geography.addresses.zones import area_of, zone_rank
from ridedesk.model.bans import Ban, banned_names
from ridedesk.model.day import Day
from ridedesk.model.records import Order, VehicleType, name_key
from ridedesk.model.schedule import BannedTime
from ridedesk.model.time_window import DAY_S, TimeWindow, Windows
from ridedesk.planning.evaluation.driver import TOLERANCE_S

Closed = tuple[BannedTime, ...]  # In order of their beginning.

_DAYS_AHEAD = 3  # A truck whose hours have no end is held to the bans of this many days.


class Closures:
    """The closed times of one fleet row's shift on one date."""

    def __init__(self, day: Day, kind: VehicleType) -> None:
        shift = day.shift(kind)
        self._day, self._span = day, TimeWindow(shift.opens_s, min(shift.ends_s, _DAYS_AHEAD * DAY_S))
        self._works_nights = shift.night is not None
        own = [ban for ban in day.bans if kind.name in banned_names(ban, day.fleet)] if not day.any_date else []
        self.bans = tuple(sorted((each for ban in own for each in self._times_of(ban)), key=lambda each: each.from_s))
        self._zones = {each.zone for each in self.bans}

    def at(self, order: Order) -> Closed:
        """The times that are closed at the order's stop."""
        closed: Closed = ()
        if self.bans:
            zones = {zone for zone in self._zones if is_in_zone(order, zone)}
            closed = tuple([each for each in self.bans if each.zone in zones])
        if order.delivery_days and self._span.until_s > DAY_S and not self._day.any_date:
            closed = tuple(sorted((*closed, *self._days_off(order)), key=lambda each: each.from_s))
        return closed

    def _times_of(self, ban: Ban) -> Iterator[BannedTime]:
        from_s, until_s, margin_s = ban.from_s or 0, ban.until_s or 0, 60 * ban.margin_min
        until_s += DAY_S * (until_s <= from_s)
        for offset in range(-1, _DAYS_AHEAD):
            date = datetime.date.fromordinal(_within_calendar(self._day.date.toordinal() + offset))
            time = BannedTime(ban.zone, offset * DAY_S + from_s - margin_s, offset * DAY_S + until_s + margin_s)
            if date.weekday() in (ban.days or range(7)) and date not in self._day.holidays and self._meets(time):
                yield time

    def _days_off(self, order: Order) -> list[BannedTime]:
        """The days that are not the shop's. One whose hours pass midnight lasts until they end.

        An order that was put on a date with none of its days is served all the same, and the planner is told.
        """
        pairs = (order.from_s, order.until_s), (order.from_2_s, order.until_2_s)
        late_s = max((until for start, until in pairs if start and until and until < start), default=0)
        is_open = [(self._day.date.weekday() + offset) % 7 in order.delivery_days for offset in range(_DAYS_AHEAD)]
        if not (is_open[0] or (is_open[1] and self._works_nights)):
            return []
        days = (BannedTime("", late_s + at * DAY_S, late_s + (at + 1) * DAY_S) for at in range(_DAYS_AHEAD))
        return [time for time, receives in zip(days, is_open, strict=True) if not receives and self._meets(time)]

    def _meets(self, time: BannedTime) -> bool:
        return time.from_s < self._span.until_s and time.until_s > self._span.from_s


def is_in_zone(order: Order, zone: str) -> bool:
    """Whether the zone names the order's Zone, district or province. A Zone for prices does not hide the others."""
    if order.zone and (name_key(order.zone) == name_key(zone) or zone_rank(zone, area_of(order.zone, None))):
        return True
    return bool(zone_rank(zone, area_of(order.address, order.place)))


def open_times(windows: Windows, closed: Iterable[BannedTime], service_s: float, hours: TimeWindow) -> Windows:
    """The starts in the windows and the truck's hours from which unloading meets no closed time. There may be none."""
    free, from_s = [], -math.inf
    for time in closed:
        free.append(TimeWindow(from_s, time.from_s - service_s))
        from_s = max(from_s, time.until_s)
    free.append(TimeWindow(from_s))
    pieces = (window.overlap(each) for window in windows for each in free)
    return tuple(piece for piece in pieces if not piece.overlap(hours).is_empty)


def runs_into(time: BannedTime, start_s: float, end_s: float) -> bool:
    """Whether unloading between these times is partly in the closed time."""
    return end_s > time.from_s + TOLERANCE_S and start_s < time.until_s - TOLERANCE_S


def _within_calendar(ordinal: int) -> int:
    return min(max(ordinal, 1), datetime.date.max.toordinal())
