"""A route as a message with its map links, to paste into LINE. Like the sheet, it has no prices."""

from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.excel.cells import clean_text
from ridedesk.reports.papers.phrases import joined
from ridedesk.reports.papers.route_sheet import EventEntry, Goods, StopEntry, route_sheet
from ridedesk.reports.plan_version import PlanVersion

LINE_LIMIT = 10_000  # The most that one chat message holds. An emoji counts as two.
_LONGEST_HEADING = 200


def route_messages(version: PlanVersion, route: RouteSchedule, limit: int = LINE_LIMIT) -> list[str]:
    """Write the route as plain text: one message, or numbered parts that each fit `limit`.

    `version` is the whole plan, which says who collects a split order's cash.
    """
    sheet, driver = route_sheet(version, route), route.driver
    heading = joined(route.title[:_LONGEST_HEADING], date_text(version.schedule.date, weekday=True), version.name)
    paragraphs = [[joined(driver.name, driver.plate)] if driver else []]
    for entry in sheet.entries:
        if isinstance(entry, EventEntry):
            paragraphs.append(["", f"{entry.time} {entry.text}"])
            continue
        if entry.link:
            paragraphs.append(["", f"{entry.link.caption}: {entry.link.url}"])
        paragraphs[-1] += _stop_lines(entry)
    paragraphs.append(["", *(f"{fact.label}: {fact.value}" for fact in sheet.totals)])
    texts = [_plain("\n".join(lines)) for lines in paragraphs if any(lines)]
    heading = _plain(heading)
    if _length(whole := "\n".join([heading, *texts])) <= limit:
        return [whole]
    parts = _packed(texts, limit - _length(f"(999/999) {heading}\n"))
    return [f"({number}/{len(parts)}) {heading}\n{part}" for number, part in enumerate(parts, 1)]


def _stop_lines(stop: StopEntry) -> Iterator[str]:
    details = [
        joined(stop.address, stop.rough) if stop.rough else "",  # An exact place is found by its link.
        tr("Tel. {phone}").format(phone=stop.phone) if stop.phone else "",
        *map(_goods_text, stop.goods),
        joined(stop.collect, stop.cash),
        stop.note,
    ]
    yield f"{stop.number}. {stop.time} {stop.customer}" + (f" ({stop.window})" if stop.window else "")
    yield from ("   " + " · ".join(filter(None, text.splitlines())) for text in details if text)


def _goods_text(goods: Goods) -> str:
    return joined(goods.order, goods.lines or goods.amount, goods.remark)


def _packed(texts: Sequence[str], room: int) -> list[str]:
    """Join texts into parts that fit. A map link stays with its stops, unless they alone fill more than a part."""
    parts: list[str] = []
    for text in texts:
        for piece in _pieces(text, room):
            if parts and _length(parts[-1]) + 1 + _length(piece) <= room:
                parts[-1] += "\n" + piece
            else:
                parts.append(piece)
    return parts


def _pieces(text: str, room: int) -> Iterator[str]:
    if _length(text) <= room:
        yield text
    elif "\n" in text:
        yield from (piece for line in text.split("\n") for piece in _pieces(line, room))
    else:
        yield from (text[start : start + room // 2] for start in range(0, len(text), room // 2))


def _length(text: str) -> int:
    """In UTF-16 units, and with each line break as the two characters that Windows' clipboard makes of it."""
    return len(text.encode("utf-16-le")) // 2 + text.count("\n")


def _plain(text: str) -> str:
    return clean_text(text).replace("\u00a0", " ")
