"""Thailand's provinces, districts and subdistricts, from the bundled list."""

import lzma
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache, cached_property
from statistics import fmean

import numpy as np

import resources
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.mercator import project
from ridedesk.language import current_language
from ridedesk.model.place import Located, Place

_FARTHEST_FROM_A_POINT_KM = 40
_BANGKOK = "10"


class Level(IntEnum):
    PROVINCE = 0
    DISTRICT = 1
    SUBDISTRICT = 2


@dataclass(eq=False)
class Area:
    """A province, district or subdistrict. Its official `code` has two digits for each level, and starts with its
    parent's. `point` is the one that the list gives, if any; `place` is never missing."""

    code: str
    thai: str
    english: str
    point: Place | None
    parent: "Area | None" = field(repr=False)
    postcodes: set[str] = field(default_factory=set, repr=False)
    children: list["Area"] = field(default_factory=list, repr=False)

    @cached_property
    def lineage(self) -> tuple["Area", ...]:
        """Its province, district and subdistrict, as far as itself. A `Level` indexes it."""
        return (*self.parent.lineage, self) if self.parent else (self,)

    @cached_property
    def level(self) -> Level:
        return Level(len(self.lineage) - 1)

    @cached_property
    def is_capital(self) -> bool:
        """Whether it is the district of its province's main town, which an address calls just "Mueang"."""
        return self.code[2:] == "01" and not self.code.startswith(_BANGKOK)

    @cached_property
    def place(self) -> Place:
        """Its point. A district's is the middle of its subdistricts, and a capital district's is the town."""
        if self.point:
            return self.point
        if self.parent and not self.children:
            return self.parent.place
        points = [child.point for child in self.children if child.point]
        if not points or (self.is_capital and self.children[0].point):
            return self.children[0].place
        return Place(*(round(fmean(degrees), 4) for degrees in zip(*points, strict=True)))

    @property
    def located(self) -> Located:
        return Located.SUBDISTRICT if self.level == Level.SUBDISTRICT and self.point else Located.DISTRICT

    @property
    def full_name(self) -> str:
        """Its name with those of its parents, as an address has them, in the current language."""
        if current_language() != "th":
            return ", ".join(area.english for area in reversed(self.lineage))
        titles = ("", "เขต", "แขวง") if self.code.startswith(_BANGKOK) else ("จ.", "อ.", "ต.")
        return " ".join(titles[area.level] + area.thai for area in reversed(self.lineage))

    def holds(self, other: "Area") -> bool:
        """Whether the other area is this one or lies in it."""
        return other.code.startswith(self.code)


@cache
def areas() -> dict[str, Area]:
    """Every area by its code, parents before their children. The list is read on first use."""
    by_code: dict[str, Area] = {}
    for line in lzma.decompress((resources.FOLDER / "addresses" / "areas.tsv.xz").read_bytes()).decode().split("\n"):
        code, thai, english, postcodes, latitude, longitude = line.split("\t")
        point = Place(float(latitude), float(longitude)) if latitude else None
        area = by_code[code] = Area(code, thai, english, point, by_code.get(code[:-2]))
        if area.parent:
            area.parent.children.append(area)
        for each in area.lineage:
            each.postcodes.update(postcodes.split())
    return by_code


@cache
def districts_by_postcode() -> dict[str, list[Area]]:
    districts: dict[str, list[Area]] = {}
    for area in areas().values():
        if area.level == Level.DISTRICT:
            for postcode in area.postcodes:
                districts.setdefault(postcode, []).append(area)
    return districts


def nearest_district(place: Place) -> Area | None:
    """The district of the nearest point in the list, or None far from Thailand.

    The list has no boundaries, so within a few kilometres of one this may be the neighbour.
    """
    with_points, points = _points()
    nearest = with_points[int(((points - project(place)) ** 2).sum(axis=1).argmin())]
    near = great_circle_km(place, nearest.place) <= _FARTHEST_FROM_A_POINT_KM
    return nearest.lineage[Level.DISTRICT] if near else None


@cache
def _points() -> tuple[list[Area], np.ndarray]:
    with_points = [area for area in areas().values() if area.point]
    return with_points, project([area.place for area in with_points])
