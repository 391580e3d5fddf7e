"""Judging columns by their cells, where their headings are unknown or say too little."""

import datetime
import re
from collections.abc import Callable, Sequence

from ridedesk.importing.cells.coordinates import parse_degrees
from ridedesk.importing.cells.lines import parse_lines
from ridedesk.importing.cells.text import as_text, normalised, share
from ridedesk.importing.cells.times import parse_windows
from ridedesk.importing.tables import vocabulary
from ridedesk.importing.tables.grids import Chosen, heading_weekday
from ridedesk.importing.tables.headers import GUESSED, LOOSE, Heading, Meaning, header_key, is_row_number, is_unit
from ridedesk.importing.tables.roles import GOODS, LOCATION, Role, column_for, main_field, repeated_field
from ridedesk.model.columns import CUSTOMERS, EXTRA_MARK, FLEET, ORDERS, Table

_CODE = re.compile(r"\S*\d\S*")
_DOCUMENT_NUMBER = re.compile(r"#\d{3,}|(?:so|do|dn|iv|inv)[-/]?\d{4}[\d/-]*")
_MARK = re.compile(r"[x✓✔/√*●10yn]|yes|no|true|false")
_PHONE = re.compile(r"(?:0|\+66 ?)[2-9](?:[- ]?\d){7,8}")
_PLATE = re.compile(r"(?:\d?[ก-ฮ]{2}|[1-9]\d(?=-))[- ]?\d{3,4}(?: ?[ก-๛.]+)?")
_THAI_ADDRESS = re.compile(r"(?:ต\.|ตำบล|แขวง).+(?:อ\.|อำเภอ|เขต)|(?:อ\.|อำเภอ).+(?:จ\.|จังหวัด)|\b(?:moo|soi) \d.*,")
_SOMEONE_ELSES = re.compile(f"^{re.escape(EXTRA_MARK)}|{vocabulary.NOT_THE_CUSTOMERS}")
_PAPERWORK = re.compile(vocabulary.PAPERWORK_PATTERN)


def judge_by_cells(
    table: Table, chosen: Chosen, candidates: list[tuple[int, Meaning]], headings: Sequence[Heading]
) -> None:
    """Tell codes from names, and give roles to the columns that show what they are."""
    if table in (ORDERS, CUSTOMERS):
        name, code = ("customer", "customer_code") if table is ORDERS else ("name", "code")
        _prefer_words(name, code, chosen, candidates, headings)
        _find("phone", _PHONE.fullmatch, chosen, headings, LOOSE)
        _find("address", _THAI_ADDRESS.search, chosen, headings, LOOSE)
        if not chosen.keys() & {"from_s", "until_s"}:
            _find("window", _is_span, chosen, headings, GUESSED - 1)
        if "window" in chosen and not chosen.keys() & {"from_2_s", "until_2_s"}:
            _find("window_2", _is_span, chosen, headings, GUESSED - 1)
        _find_weekday_marks(chosen, headings)
    if table is ORDERS:
        _find("id", _DOCUMENT_NUMBER.fullmatch, chosen, headings, LOOSE)
        _find_direction(chosen, headings)
        _drop_what_is_about_payment(chosen, headings)
        _prefer_words("product", "product_code", chosen, candidates, headings)
        if not set(map(main_field, chosen)) & set(GOODS):
            _find_lines(chosen, headings)
    if table is FLEET:
        _find("plate", _PLATE.fullmatch, chosen, headings, LOOSE)
    if column_for(table, "latitude") and not chosen.keys() & set(LOCATION):
        _find_coordinates(chosen, headings)
    if table is ORDERS and chosen.keys() & set(LOCATION) and not chosen.keys() & {"customer", "customer_code"}:
        _find_names(chosen, headings)


def is_time_of_entry(headings: Sequence[Heading], index: int) -> bool:
    """Whether a column of single times says when orders were keyed in: by odd minutes, or the date before it."""
    heading = headings[index]
    minutes = [
        found[1] for cell in heading.sample if (found := re.search(r"^[^-–~]*?\d[:.](\d\d)[^-–~]*$", _time(cell)))
    ]
    if len(minutes) <= len(heading.sample) / 2:
        return False
    follows_paperwork = index > 0 and is_paperwork(headings[index - 1]) and _is_about_dates(headings[index - 1])
    is_bare = normalised(heading.titles[0]) in ("time", "เวลา")
    return (follows_paperwork and is_bare) or share(minutes, lambda minute: int(str(minute)) % 5) > 0.5


def is_paperwork(heading: Heading) -> bool:
    return bool(_PAPERWORK.search(normalised(" ".join(heading.titles[:1]))))


def holds_codes(heading: Heading) -> bool:
    return share(heading.sample, lambda cell: _CODE.fullmatch(as_text(cell)) and not _is_thai_name(cell)) > 0.8


def _is_thai_name(cell: object) -> bool:
    return bool(re.search("[ก-๛]{4}", as_text(cell)))


def _time(cell: object) -> str:
    return str(cell.time() if isinstance(cell, datetime.datetime) else as_text(cell))


def _is_about_dates(heading: Heading) -> bool:
    return bool(re.search("date|วัน", normalised(heading.titles[0])))


def _free(chosen: Chosen, headings: Sequence[Heading]) -> list[int]:
    taken = {index for index, _ in chosen.values()}
    return [index for index, heading in enumerate(headings) if heading.sample and index not in taken]


def _find(field: str, shows: Callable[[str], object], chosen: Chosen, headings: Sequence[Heading], rank: int) -> None:
    """Give the field the one unused column whose cells show it, unless its heading says that it is someone else's."""
    if field in chosen:
        return
    free = [
        at for at in _free(chosen, headings) if not _SOMEONE_ELSES.search(normalised(" ".join(headings[at].titles)))
    ]
    found = [at for at in free if share(headings[at].sample, lambda cell: shows(normalised(cell))) > 0.7]
    if found:
        chosen[field] = found[0], Meaning(Role(field), rank)


def _find_direction(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """Find the column that says which rows are not deliveries: collections, credit notes, or goods fetched."""
    for index in _free(chosen, headings) if "direction" not in chosen else ():
        texts = [normalised(cell) for cell in headings[index].sample]
        delivered = share(texts, lambda text: re.fullmatch(vocabulary.DELIVER_PATTERN, str(text)))
        collected = share(texts, lambda text: re.fullmatch(vocabulary.COLLECT_PATTERN, str(text)))
        not_carried = share(texts, lambda text: re.fullmatch(vocabulary.NOT_CARRIED_PATTERN, str(text)))
        if not_carried or (delivered and collected and delivered + collected > 0.9):
            chosen["direction"] = index, Meaning(Role("direction"), GUESSED - 1 if collected else LOOSE)
            return


def _drop_what_is_about_payment(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """ "Due date" beside an invoice's date is for paying. "Outstanding" is goods only beside "Ordered"."""
    keys = [header_key("".join(heading.titles[:1])) for heading in headings]
    if "date" in chosen and keys[chosen["date"][0]] == "duedate" and "invoicedate" in keys:
        del chosen["date"]
    if "units" in chosen and keys[chosen["units"][0]] == "outstanding" and "ordered" not in keys:
        del chosen["units"]


def _is_span(text: str) -> bool:
    return bool(re.search(r"\d[:.]\d\d ?(?:น\.?)? ?(?:-|to|ถึง) ?\d\d?[:.]\d\d", text) and parse_windows(text))


def _prefer_words(
    name: str, code: str, chosen: Chosen, candidates: list[tuple[int, Meaning]], headings: Sequence[Heading]
) -> None:
    """Where the column taken for names holds codes, and another could be the names, take that one."""
    if name not in chosen or not holds_codes(headings[chosen[name][0]]):
        return
    free = _free(chosen, headings)
    rivals = [(at, meaning) for at, meaning in candidates if meaning.role.field == name and at in free]
    if words := next((rival for rival in rivals if not holds_codes(headings[rival[0]])), None):
        index, meaning = chosen[name]
        chosen[name] = words[0], words[1]._replace(rank=meaning.rank)
        may_be_code = name == "product" or any(at == index and other.role.field == code for at, other in candidates)
        if may_be_code and not is_row_number(headings[index]):
            chosen.setdefault(code, (index, Meaning(Role(code), meaning.rank)))
    elif rivals and is_row_number(headings[chosen[name][0]]):
        chosen[name] = rivals[0][0], chosen[name][1]


def _find_lines(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """Find the column that says in words what is ordered, as in "เบอร์ 0 10 แผง, เบอร์ 2 5 แผง"."""

    def is_counted(cell: object) -> bool:
        return all(is_unit(line.unit) or (not line.unit and re.search("[×x]", str(cell))) for line in parse_lines(cell))

    described = [chosen["product"][0]] if "product" in chosen else []
    for index in described + _free(chosen, headings):
        if share(headings[index].sample, is_counted) > 0.5:
            if index in described:
                del chosen["product"]
            chosen["lines"] = index, Meaning(Role("lines"), LOOSE)
            return


def _find_weekday_marks(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """Find Delivery days that come as a column for each weekday, with a mark in it."""
    taken = {index for index, meaning in chosen.values() if meaning.sure}
    days = [at for at, heading in enumerate(headings) if at not in taken and heading_weekday(heading) is not None]
    marks = [cell for at in days for cell in headings[at].sample]
    if (
        len(days) >= 3
        and "delivery_days" not in chosen
        and share(marks, lambda cell: _MARK.fullmatch(normalised(cell))) > 0.9
    ):
        for field in [field for field, (index, _) in chosen.items() if index in days]:
            del chosen[field]
        for index in days:
            field = repeated_field("delivery_days", index)
            chosen[field] = index, Meaning(Role(field), LOOSE + 1)


def _find_coordinates(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """Take two neighbouring unmatched columns as latitude and longitude, if their cells look like degrees."""
    free = [index for index in _free(chosen, headings) if _are_degrees(headings[index].sample)]
    if len(free) == 2 and free[1] == free[0] + 1:
        chosen["latitude"] = free[0], Meaning(Role("latitude"), GUESSED - 1)
        chosen["longitude"] = free[1], Meaning(Role("longitude"), GUESSED - 1)


def _are_degrees(sample: Sequence[object]) -> bool:
    precise = [parse_degrees(cell) for cell in sample if re.fullmatch(r"-?1?\d\d?[.,]\d{4,}", as_text(cell))]
    return len(precise) > 0.7 * len(sample) and max(precise) - min(precise) < 15 and max(map(abs, precise)) > 1


def _find_names(chosen: Chosen, headings: Sequence[Heading]) -> None:
    """Take the first unused column of words that mostly differ for the customers' names."""
    for index in _free(chosen, headings):
        sample = headings[index].sample
        worded = share(sample, lambda cell: isinstance(cell, str) and re.search(r"[^\W\d]{3}|[ก-๛]{3}", cell)) > 0.8
        if worded and not holds_codes(headings[index]) and len(set(sample)) > max(1, 0.7 * len(sample)):
            chosen["customer"] = index, Meaning(Role("customer"), GUESSED - 1)
            return
