"""Turning the days and hours at which a shop is closed into those at which it takes deliveries."""

from typing import Any

from ridedesk.importing.cells.text import CellError, normalised, quoted
from ridedesk.importing.cells.times import parse_window
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.language import tr
from ridedesk.model.time_window import DAY_S, WINDOW_FIELDS

_NEVER = frozenset({"no", "never", "ไม่มี", "ไม่หยุด", "ไม่พัก", "ไม่มีวันหยุด", "เปิดทุกวัน"})


def close_days(values: dict[str, Any], cell: object) -> None:
    """Take the cell's weekdays out of the Delivery days. Raises `CellError` if it cannot be read, or leaves none."""
    if normalised(cell) not in _NEVER:
        days = set(values.get("delivery_days") or range(7)) - set(parse_weekdays(cell) or range(7))
        if not days:
            raise CellError(tr("{cell} leaves no time to deliver.").format(cell=quoted(cell)))
        values["delivery_days"] = tuple(sorted(days))


def close_hours(values: dict[str, Any], cell: object) -> None:
    """Take the cell's span out of the windows. Raises `CellError` if it cannot be read, or leaves none or three."""
    if normalised(cell) in _NEVER:
        return
    shut, reopen = parse_window(cell)
    first, second = (tuple(map(values.get, pair)) for pair in (WINDOW_FIELDS[:2], WINDOW_FIELDS[2:]))
    spans = _spans(*first) + (_spans(*second) if any(second) else [])
    for closed_from, closed_until in _spans(shut, reopen):
        parts = [
            part for start, end in spans for part in ((start, min(end, closed_from)), (max(start, closed_until), end))
        ]
        spans = [(start, end) for start, end in parts if start < end]
    if shut == reopen or not 0 < len(spans) <= 2:
        raise CellError(tr("{cell} does not leave one or two spans of time to deliver in.").format(cell=quoted(cell)))
    times = [None if time in (0, DAY_S) else time for span in sorted(spans) for time in span]
    values |= dict.fromkeys(WINDOW_FIELDS) | dict(zip(WINDOW_FIELDS, times, strict=False))


def _spans(from_s: int | None, until_s: int | None) -> list[tuple[int, int]]:
    """The window as spans within one day: two, if it passes midnight."""
    start, end = from_s or 0, until_s or DAY_S
    return [(start, end)] if start <= end else [(0, end), (start, DAY_S)]
