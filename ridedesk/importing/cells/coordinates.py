"""Coordinates as people type them: decimal degrees, degrees and minutes, a pair in one cell, a link, a Plus Code."""

import re
from typing import NoReturn

from ridedesk.geography.addresses.map_links import find_short_link, is_link, link_place
from ridedesk.geography.addresses.plus_codes import find_plus_code, plus_code_place
from ridedesk.importing.cells.text import CellError, as_text, normalised, quoted, try_parse
from ridedesk.language import tr
from ridedesk.model.place import Place

_LONGEST_LINK = 4000
_DECIMAL = r"[-+]?\d{1,3}(?:\.\d+)?"
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([nsew])? ?([-+])? ?{_PART}(?:(?: ?[°d:] ?| ){_PART}(?:(?: ?[':] ?| ){_PART})?)? ?(?:°|\"|''|')? ?([nsew])?"
)
_COMPASS = {"เหนือ": "n", "ใต้": "s", "ตะวันออก": "e", "ตะวันตก": "w", "องศา": "°", "ลิปดา": "'", "deg": "°"}
_SHORT_PAIR = re.compile(rf"{_DECIMAL} ?, {_DECIMAL}|-?\d+\.\d+[ ,]+-?\d+\.\d+")
_POINT = re.compile(rf"(?:srid=4326;)?point ?\( ?({_DECIMAL}) ({_DECIMAL}) ?\)")
_LABEL = re.compile(r"[\"']?(latitude|lat|ละติจูด|longitude|long|lng|lon|ลอง[จต]ิจูด)[\"']? ?[:=]? ?")


def parse_degrees(raw: object) -> float:
    """Read a latitude or a longitude. The caller checks its range, since the two may be swapped."""
    if isinstance(raw, int | float) and not isinstance(raw, bool) and abs(raw) < 1e12:
        return float(raw)
    if re.fullmatch(r"[-+]?\d(?:[.,]\d+)?e[-+]\d\d?", normalised(raw)):
        return float(normalised(raw).replace(",", "."))
    angle = _angle(_with_compass_letters(normalised(raw)).strip("', "))
    if angle is None:
        raise CellError(tr("{cell} is not a coordinate. Write it like 16.4321.").format(cell=quoted(raw)))
    return angle[0]


def parse_place(raw: object, longitude_first: bool = False, locality: str = "") -> tuple[float, float]:
    """Read latitude and longitude from one cell, with no range check. Compass letters and labels decide the order.

    `locality` is the row's address, for a short Plus Code with no town after it.
    """
    text = normalised(raw)
    if is_link(text):
        return link_place(text[:_LONGEST_LINK], locality) or _refuse(raw)
    if find_plus_code(text):
        return plus_code_place(text, locality) or _refuse(raw)
    if found := _POINT.fullmatch(text):
        return float(found[2]), float(found[1])
    if label := _LABEL.search(text):
        longitude_first = not label[1].startswith(("lat", "ละ"))
    text = _with_compass_letters(_LABEL.sub("", text)).strip("()[]{} ")
    for cut in _split_points(text):
        first, second = _angle(text[: cut.start()]), _angle(text[cut.end() :])
        if first and second:
            swapped = first[1] in ("e", "w") if first[1] else longitude_first
            return (second[0], first[0]) if swapped else (first[0], second[0])
    return _refuse(raw)


def typed_place(text: str, locality: str = "") -> Place | None:
    """The exact place in a search box: coordinates, a link or a Plus Code. None for other text, such as an address.

    Raises `CellError` where the text is meant as one of the three, and is not a place.
    """
    tidy = normalised(text)
    if not (is_link(tidy) or find_plus_code(tidy) or is_place(text) or _SHORT_PAIR.fullmatch(tidy)):
        return None
    first, second = parse_place(text, locality=locality)
    place = Place(first, second) if abs(first) <= 90 else Place(second, first)
    return place if place.is_on_earth else _refuse(text)


def is_place(raw: object) -> bool:
    """Whether the cell surely holds a location, as opposed to a street number or a number with a decimal comma."""
    if isinstance(raw, str) and "+" in raw and (code := find_plus_code(raw)) and not raw[: code.start()].strip():
        return True
    if not isinstance(raw, str) or not re.search(r"\d[.,]\d{2,}\D+\d+[.,]\d{2,}|°|://", raw[:2000]):
        return False
    pair = try_parse(parse_place, raw)
    return pair is not None and max(map(abs, pair)) <= 180


def _refuse(raw: object) -> NoReturn:
    """Say why a cell gives no place."""
    if find_short_link(as_text(raw)):
        why = tr("{cell} is a short link. It can be followed under Customers to place, with the internet.")
    elif is_link(normalised(raw)):
        why = tr("The link {cell} holds no coordinates. Open it in a browser, and copy the full address from there.")
    elif find_plus_code(normalised(raw)):
        why = tr("The Plus Code {cell} needs its district and province after it, like CRJF+RC Mueang Khon Kaen.")
    else:
        why = tr("{cell} is not a location. Write it like 16.4321, 102.8236.")
    raise CellError(why.format(cell=quoted(raw)))


def _split_points(text: str) -> list[re.Match[str]]:
    """Where a pair might divide, likeliest first."""
    if len(text) > 100 or re.fullmatch(r"[-+]?\d+,\d+", text):
        return []
    commas, spaces = list(re.finditer(",", text)), list(re.finditer(" ", text))
    middle_space = spaces[len(spaces) // 2 :][:1]
    marked = re.finditer(r" ?[;/|] ?| ?, ", text)
    after_compass = re.finditer(r"(?<=[nsew]),? ?(?=\d)" if text[:1].isdigit() else r" (?=[nsew])", text)
    return [*marked, *after_compass, *(commas[len(commas) // 2 :][:1] if len(commas) % 2 else []), *middle_space]


def _with_compass_letters(text: str) -> str:
    for word, letter in _COMPASS.items():
        text = text.replace(word, letter)
    return text


def _angle(text: str) -> tuple[float, str] | None:
    """The signed degrees and the compass letter, or None if the text is not an angle."""
    found = _ANGLE.fullmatch(text.strip())
    if not found:
        return None
    before, sign, *written, after = found.groups()
    parts = [float(part.replace(",", ".")) for part in written if part]
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return None
    degrees = parts[0] if len(parts) == 1 else round(sum(part / 60**place for place, part in enumerate(parts)), 7)
    compass = before or after or ""
    return -degrees if sign == "-" or compass in ("s", "w") else degrees, compass
