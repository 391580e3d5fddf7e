"""A row's hours of delivery: from one cell, and from the days and hours at which a shop is closed."""

import re
from typing import Any

from ridedesk.importing.cells.text import CellError, normalised, quoted
from ridedesk.importing.cells.times import parse_window
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.fields import WINDOWS, column_for, window_fields
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entry import Entry
from ridedesk.importing.reading.rows import Cells
from ridedesk.language import tr
from ridedesk.model.formats import clock_text
from ridedesk.model.time_window import DAY_S, WINDOW_FIELDS

_NEVER = frozenset({"no", "never", "ไม่มี", "ไม่หยุด", "ไม่พัก", "ไม่มีวันหยุด", "เปิดทุกวัน"})
_NOON_S = 43_200
_BARE_HOUR = re.compile(r"(?:^|[- ])(?<!ตี )[1-7](?:[.:]\d\d?)?(?: ?น\.?)?$")
_SECOND_WINDOW = "from_2_s", "until_2_s"


def read_hours(entry: Entry, cells: Cells, problems: list[Problem]) -> None:
    """Store hours that are in one cell. Separate columns for the start and the end outrank them."""
    values = entry.values
    for key in WINDOWS:
        if key not in values:
            continue
        days, first, second = values.pop(key)
        if first[0] is not None and first[0] == first[1]:
            first = None, first[1]
            message = tr("A single time, such as {cell}, is taken as the latest time to arrive.")
            problems.append(entry.problem((key,), message.format(cell=quoted(cells[key]))))
        windows = {window_fields(entry.draft.table) if key == "window" else _SECOND_WINDOW: first}
        if key == "window" and column_for(entry.draft.table, "from_2_s"):
            windows[_SECOND_WINDOW] = second
            values |= {"delivery_days": days} if days and not values.get("delivery_days") else {}
        elif second != (None, None) or days:
            problems.append(entry.problem((key,), tr("Only the first span of time is used.")))
        for (start, end), window in windows.items():
            if values.get(start) is None and values.get(end) is None:
                values[start], values[end] = window
    if values.get("from_s") == values.get("until_s") == 0:  # How ERP systems write "no window".
        values["from_s"] = values["until_s"] = None
    _move_to_afternoon(entry, cells, problems)


def _move_to_afternoon(entry: Entry, cells: Cells, problems: list[Problem]) -> None:
    """Take the end of a window such as "9-5" as an hour of the afternoon."""
    start, end = map(entry.values.get, window_fields(entry.draft.table))
    if start is None or end is None or not end < start <= _NOON_S:
        return
    name = next((name for name in (window_fields(entry.draft.table)[1], "window") if name in cells), "")
    if _BARE_HOUR.search(normalised(cells.get(name))):
        entry.values[window_fields(entry.draft.table)[1]] = end + _NOON_S
        message = tr("{cell} is taken to end at {time}.")
        text = message.format(cell=quoted(cells[name]), time=clock_text(end + _NOON_S))
        problems.append(entry.problem((name,), text))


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
