"""Links to online maps: the place that one marks, and one that searches for an address."""

import re
from urllib.parse import quote, unquote, unquote_plus

from ridedesk.geography.addresses.plus_codes import find_plus_code, plus_code_place
from ridedesk.model.place import Place

_DEGREES = r"-?\d{1,3}(?:\.\d+)?"
_LATITUDE, _LONGITUDE = rf"(?P<latitude>{_DEGREES})", rf"(?P<longitude>{_DEGREES})(?![\d.])"
_PAIR = rf"[+ ]?{_LATITUDE}(?:,[+ ]*|[+ ]+(?=-?\d+\.\d)){_LONGITUDE}"
# Surest first. Where one matches several times, the last is the destination.
_MARKED = [
    re.compile(pattern)
    for pattern in (
        rf"/dir/(?:[^/@]*/)+'?{_PAIR}'?/?(?:$|@|data=|\?)",
        rf"/dir/.*!2m2!1d{_LONGITUDE}!2d{_LATITUDE}",
        rf"!3d{_LATITUDE}!4d{_LONGITUDE}",
        rf"[?&](?:q|query|destination|daddr|coordinate|to)=(?:loc:|ll\.|[^&@]*@)?{_PAIR}(?=$|[&#(]|[+ ]+\(|\s)",
        rf"[?&]mlat={_LATITUDE}&mlon={_LONGITUDE}",
        rf"[?&]sp=point\.{_LATITUDE}_{_LONGITUDE}",
        rf"(?:/place/|/search/){_PAIR}(?=$|[/?\s])",
        rf"geo:(?!0,0){_PAIR}",
        rf"(?:maps\.apple|waze)\.com/.*[?&]ll={_PAIR}",  # To these, `ll` is the pin. To Google it is the view.
    )
]
_VIEWED = [
    re.compile(pattern)
    for pattern in (
        rf"(?:@|[?&](?:center|ll)=){_PAIR}",
        rf"#map=[\d.]+/{_LATITUDE}/{_LONGITUDE}",
        rf"[?&]cp={_LATITUDE}~{_LONGITUDE}",
        rf"[?&]lat={_LATITUDE}&(?:lon|lng|long)={_LONGITUDE}",
    )
]
_SEARCH_OR_ROUTE = re.compile(r"/search\b|/dir/|/directions|[?&](?:q|query|daddr|destination)=[^&]")
_ZOOM = re.compile(r"(?:,(?=[\d.]+z)|[?&](?:z|zoom|lvl)=|#map=)(\d{1,2})")
_VIEW_METRES = re.compile(r",(\d{1,9})m\b")
_STREET_ZOOM, _STREET_VIEW_METRES = 15, 3000
_MAP = re.compile(
    r"\bmaps\.(?:google|apple)\.|\b(?:google\.[a-z.]+|bing\.com)/maps|waze\.com/|openstreetmap\.org/|^geo:"
)
_NAMED = re.compile(
    r"(?:/place/|/search/|plus\.codes/)(?!@|data=)([^/?#]+)|[?&](?:q|query|destination|daddr|address)=([^&#]+)"
)
_SHORT_LINK = re.compile(
    r"(?<![\w.@/-])(?:https?://)?(?:www\.)?"
    r"(?:maps\.app\.goo\.gl|goo\.gl/maps|share\.google|g\.co/kgs|g\.page|maps\.apple/p|(?:osm|openstreetmap)\.org/go)"
    r"/[\w~@/?=&%-]+",
    re.ASCII | re.IGNORECASE,
)


def is_link(text: str) -> bool:
    return any(sign in text for sign in ("://", "google.", "geo:", "plus.codes/")) or bool(find_short_link(text))


def find_short_link(text: str) -> str:
    """The first short link to a map in a text, or an empty text. Only its server knows where it leads."""
    found = _SHORT_LINK.search(text)
    return found[0] if found else ""


def link_place(link: str, locality: str = "") -> Place | None:
    """The place that a link marks, with no range check. `locality` is for a short Plus Code in it.

    The middle of the view counts only where nothing was searched for, and the view is of a few streets.
    """
    text = unquote(
        _unwrapped(link).lower().replace("%2f", " ")
    ).lower()  # The slash in a house's number does not end a name.
    for pattern in _MARKED:
        if found := list(pattern.finditer(text)):
            return _place(found[-1])
    if place := _coded_place(text, locality):
        return place
    if _SEARCH_OR_ROUTE.search(text) or _is_wide(text):
        return None
    return next((_place(viewed) for pattern in _VIEWED if (viewed := pattern.search(text))), None)


def address_in_link(link: str) -> str:
    """The address that a link to a map names, often after the shop's name, or an empty text."""
    link = _unwrapped(link)
    named = (" ".join(unquote_plus(each).split()) for each in _names_in(link)) if _MAP.search(link) else ()
    return max((text for text in named if re.match(r"(?!\w+:).*[^\W\d]{2}", text)), key=len, default="")


def search_link(address: str) -> str:
    """A link that searches Google Maps for an address."""
    return "https://www.google.com/maps/search/?api=1&query=" + quote(" ".join(address.split()), safe="")


def _names_in(link: str) -> list[str]:
    return [in_path or in_query for in_path, in_query in _NAMED.findall(link)]


def _unwrapped(link: str) -> str:
    """The link to which Google's consent page leads on, or else the link itself."""
    wrapped = re.search(r"[?&]continue=([^&]+)", link)
    return unquote(wrapped[1]) if wrapped else link


def _coded_place(link: str, locality: str) -> Place | None:
    """The place of a Plus Code in a link, where "+" also stands for each space."""
    for named in _names_in(link):
        words = named.split("+")
        for cut in range(1, len(words)):
            if find_plus_code(f"{words[cut - 1]}+{words[cut]}"):
                return plus_code_place(" ".join(words[:cut]) + "+" + " ".join(words[cut:]), locality)
    return None


def _is_wide(link: str) -> bool:
    if zoom := _ZOOM.search(link):
        return int(zoom[1]) < _STREET_ZOOM
    metres = _VIEW_METRES.search(link)
    return metres is not None and int(metres[1]) > _STREET_VIEW_METRES


def _place(found: re.Match[str]) -> Place:
    return Place(float(found["latitude"]), float(found["longitude"]))
