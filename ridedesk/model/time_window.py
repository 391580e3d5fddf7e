"""Time windows: a truck's shift, and how an order's windows fall on it."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ridedesk.model.records import Depot, Order, Settings, VehicleType

DAY_S = 86_400
WINDOW_FIELDS = ("from_s", "until_s", "from_2_s", "until_2_s")  # Of an order or a customer: two windows.


class TimeWindow(NamedTuple):
    """A span of time, in seconds after the midnight that starts the plan's date. An open end is infinite."""

    from_s: float = -math.inf
    until_s: float = math.inf

    @property
    def is_empty(self) -> bool:
        return self.from_s > self.until_s

    def overlap(self, other: "TimeWindow") -> "TimeWindow":
        """The time that is in both windows. It may be empty."""
        return TimeWindow(max(self.from_s, other.from_s), min(self.until_s, other.until_s))


Windows = tuple[TimeWindow, ...]  # In order of time, and not touching.
ANY_TIME: Windows = (TimeWindow(),)


class Shift(NamedTuple):
    """When a truck works. Each trip leaves between `opens_s` and `closes_s`, and the last one is over by `ends_s`.

    `night` is the depot's hours, or else the truck's, where they pass midnight.
    """

    opens_s: float
    closes_s: float
    ends_s: float
    night: TimeWindow | None = None


def shift_of(depot: Depot) -> TimeWindow:
    """When the depot opens and closes. A night shift closes on the following day."""
    opens_s = depot.opens_s or 0
    if depot.closes_s is None:
        return TimeWindow(opens_s)
    return TimeWindow(opens_s, depot.closes_s + DAY_S * (depot.closes_s <= opens_s))


def own_hours(kind: VehicleType, depot: Depot) -> TimeWindow:
    """The truck's Starts and Ends, on the day that shares most with its depot's hours."""
    hours = shift_of(depot)
    spans = _occurrences(kind.starts_s, kind.ends_s, _if_night(hours))
    if kind.starts_s is not None and kind.starts_s == kind.ends_s:
        spans = [TimeWindow(kind.starts_s, kind.starts_s + DAY_S)]
    return max(spans, key=lambda span: _shared_s(span, hours))


def truck_shift(kind: VehicleType, depot: Depot) -> Shift:
    """The truck's own hours, within its depot's. A truck that does not return may work on after the depot closes."""
    hours, own = shift_of(depot), own_hours(kind, depot)
    both = hours.overlap(own)
    return Shift(*both, both.until_s if kind.returns else own.until_s, _if_night(hours) or _if_night(both))


def has_hours(order: Order) -> bool:
    return not (order.from_s is order.until_s is order.from_2_s is order.until_2_s is None)


def windows_on(order: Order, shift: Shift, settings: Settings | None = None) -> Windows:
    """When unloading may start, for a truck on this shift. If no window meets the shift, the nearest is given.

    An order with no hours has those of the `settings`.
    """
    if has_hours(order):
        pairs = (order.from_s, order.until_s), (order.from_2_s, order.until_2_s)
        stated = [pair for pair in pairs if pair != (None, None)]
    elif settings and not (settings.receives_from_s is settings.receives_until_s is None):
        stated = [(settings.receives_from_s, settings.receives_until_s)]
    else:
        return ANY_TIME
    every = [window for pair in stated for window in _occurrences(*pair, shift.night)]
    if len(every) == 1:
        return (every[0],)
    working = TimeWindow(shift.opens_s, min(shift.ends_s, shift.opens_s + DAY_S - 1))
    met = [window for window in every if not window.overlap(working).is_empty]
    return _merged(met) or (max(every, key=lambda window: _shared_s(window, working)),)


def time_on(time_s: int, shift: Shift) -> float:
    """The moment that a clock time means to a truck on this shift. On a night shift, it may be after midnight."""
    return _occurrences(time_s, None, shift.night)[0].from_s


def common_windows(first: Windows, second: Windows) -> Windows:
    """The times that are in both sets. There may be none."""
    return tuple(both for one in first for other in second if not (both := one.overlap(other)).is_empty)


def with_margin(windows: Windows, margin_s: float, earliest_s: float, usable: Windows | None = None) -> Windows:
    """The windows closing `margin_s` sooner, but not before they open, nor before a truck can first be there.

    Where only some stretches of them are `usable`, it is those that are given, cut short in the same way.
    """
    return tuple(
        TimeWindow(from_s, min(until_s, max(own.until_s - margin_s, from_s, earliest_s)))
        for own in windows
        for from_s, until_s in ((own,) if usable is None else usable)
        if own.from_s <= from_s and until_s <= own.until_s
    )


def _occurrences(from_s: int | None, until_s: int | None, night: TimeWindow | None) -> list[TimeWindow]:
    """The spans that a pair of clock times can mean around the plan's date, the date's own first."""
    if until_s is None:
        if from_s is None:
            return [TimeWindow()]
        return [TimeWindow(from_s + DAY_S * (night is not None and from_s + DAY_S <= night.until_s))]
    if from_s is None:
        return [TimeWindow(until_s=until_s + DAY_S * (until_s == 0 or (night is not None and until_s < night.from_s)))]
    wraps = until_s < from_s
    days = [0, *[1] * (night is not None), *[-1] * (wraps and until_s > 0)]
    return [TimeWindow(from_s + DAY_S * day, until_s + DAY_S * (day + wraps)) for day in days]


def _if_night(hours: TimeWindow) -> TimeWindow | None:
    return hours if DAY_S < hours.until_s < math.inf else None


def _shared_s(first: TimeWindow, second: TimeWindow) -> float:
    """How long two spans overlap. It is negative by the gap between them where they do not."""
    both = first.overlap(second)
    return both.until_s - both.from_s


def _merged(windows: Iterable[TimeWindow]) -> Windows:
    merged: list[TimeWindow] = []
    for window in sorted(windows):
        if merged and window.from_s <= merged[-1].until_s:
            merged[-1] = TimeWindow(merged[-1].from_s, max(merged[-1].until_s, window.until_s))
        else:
            merged.append(window)
    return tuple(merged)
