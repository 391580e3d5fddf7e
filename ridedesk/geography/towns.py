"""The bundled list of towns: names for the map, and a search by name."""

import lzma
import re
import unicodedata
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

import resources
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.mercator import Points, project
from ridedesk.geography.outlines import Box
from ridedesk.language import current_language
from ridedesk.model.records import Place

THAILAND = "Thailand"
_NEARBY_KM = 600
_MAX_MATCHES = 2000
_NOT_COMPARED = re.compile(r"[\u0300-\u036f\u200b '’.,-]")
_TITLE = re.compile(r"^\s*(อำเภอ|จังหวัด|ตำบล|[อจต]\.|amphoe |changwat )", re.IGNORECASE)


class Town(NamedTuple):
    """A town or village, named in the current language where the data allows.

    `region` is a Thai province, or else a country.
    """

    name: str
    region: str
    place: Place

    @property
    def full_name(self) -> str:
        return ", ".join(dict.fromkeys((self.name, self.region)))


class Towns:
    """A searchable list of towns, made from tab-separated rows that run from the largest town to the smallest."""

    def __init__(self, lines: list[str]) -> None:
        self._lines = lines

    @cached_property
    def _points(self) -> Points:
        return project([line.split("\t")[4:6] for line in self._lines])

    @cached_property
    def _countries(self) -> dict[str, str]:
        """By search key. A Thai town has a Thai region, and no country."""
        regions = {tuple(line.split("\t", 4)[2:4]) for line in self._lines}
        return {_search_key(region): region for region, thai_region in regions if not thai_region}

    @cached_property
    def _by_key(self) -> dict[str, list[int]]:
        indices: dict[str, list[int]] = {}
        for index, keys in enumerate(self._keys):
            for key in filter(None, keys):
                indices.setdefault(key, []).append(index)
        return indices

    @cached_property
    def _keys(self) -> list[tuple[str, ...]]:
        return [tuple(map(_search_key, line.split("\t", 2)[:2])) for line in self._lines]

    def within(self, box: Box, most: int) -> tuple[list[str], Points]:
        """The names of the largest towns in the box, and where they are."""
        inside = ((self._points >= box[:2]) & (self._points <= box[2:])).all(axis=1)
        largest = np.flatnonzero(inside)[:most]
        return [self._town(index).name for index in largest], self._points[largest]

    def populations(self) -> NDArray[np.float64]:
        """A row of latitude, longitude and population for each town."""
        return np.array([line.split("\t")[4:] for line in self._lines], float)

    def nearest(self, place: Place) -> Town:
        return self._town(int(((self._points - project(place)) ** 2).sum(axis=1).argmin()))

    def country(self, name: str) -> str:
        """The country of this English name, as the list spells it, or an empty text."""
        return self._countries.get(_search_key(name), "")

    def abroad(self, name: str, country: str = "") -> list[Town]:
        """The towns outside Thailand with just this name, largest first. A country narrows them."""
        found = map(self._town, self._by_key.get(_search_key(name), ()))
        foreign = (town for town in found if town.region != THAILAND and self.country(town.region))
        return [town for town in foreign if country in ("", town.region)]

    def search(self, text: str, near: Place, most: int = 30) -> list[Town]:
        """Find towns by name, in Latin or Thai letters.

        Exact matches come first, then towns close to `near`, then names that start with the text.
        """
        wanted = _search_key(_TITLE.sub("", text))
        if not wanted:
            return []
        matches = [index for index, (name, thai) in enumerate(self._keys) if wanted in name or wanted in thai]

        def rank(index: int) -> tuple[bool, bool, bool]:
            keys, far = self._keys[index], great_circle_km(near, self._town(index).place) > _NEARBY_KM
            return wanted not in keys, far, not any(key.startswith(wanted) for key in keys)

        exact = [index for index in matches[_MAX_MATCHES:] if wanted in self._keys[index]]
        return [self._town(index) for index in sorted(matches[:_MAX_MATCHES] + exact, key=rank)[:most]]

    def _town(self, index: int) -> Town:
        name, thai_name, region, thai_region, latitude, longitude, _ = self._lines[index].split("\t")
        if current_language() == "th":
            name, region = thai_name or name, thai_region or region
        return Town(name, region, Place(float(latitude), float(longitude)))


@cache
def towns() -> Towns:
    """Return the bundled list, which is read on first use."""
    return Towns(lzma.decompress((resources.FOLDER / "map" / "towns.tsv.xz").read_bytes()).decode().split("\n"))


def _search_key(name: str) -> str:
    """Remove case, spacing and accents from a name, so that Buri Ram matches Buriram."""
    return name and _NOT_COMPARED.sub("", unicodedata.normalize("NFKD", name).casefold())
