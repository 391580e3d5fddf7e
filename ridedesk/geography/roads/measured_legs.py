"""The legs that have been measured on one map or server, by place."""

import math
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ridedesk.errors import UserError
from ridedesk.files import atomic_write
from ridedesk.geography.roads import map_files
from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.geography.roads.router import Router, TooBigError
from ridedesk.model.records import Place
from ridedesk.model.roads import Access, Pair, RoadLeg

Matrix = NDArray[np.float32]
Rows = NDArray[np.int64]

_MAX_PLACES = 6000  # Beyond this, those that the day does not need are forgotten, the oldest first.
_BY_THE_ROAD_KM = 0.1  # For a place this near to the network, it is not worth asking for a nearer road.


def _empty_matrix() -> Matrix:
    return np.empty((0, 0), np.float32)


@dataclass(frozen=True, eq=False)
class MeasuredLegs:
    """Matrices of the kilometres and seconds measured between places, and the lines traced so far.

    Rows and columns are in the order of `access`, and NaN means not measured. Any thread may read it, since nothing
    changes but that `lines` grows.
    """

    folder: Path | None = None
    detail: LocalMap | None = None
    access: dict[Place, Access] = field(default_factory=dict)
    km: Matrix = field(default_factory=_empty_matrix)
    seconds: Matrix = field(default_factory=_empty_matrix)
    lines: dict[Pair, str] = field(default_factory=dict)

    @classmethod
    def load(cls, folder: Path, detail: LocalMap | None) -> "MeasuredLegs":
        """Read the legs saved in a folder. The result is empty if the file is missing or damaged."""
        try:
            with (folder / map_files.LEGS).open("rb") as file, np.load(file) as saved:
                access = {Place(*row[:2]): Access(*row[2:]) for row in saved["places"].tolist()}
                return cls(folder, detail, access, saved["km"], saved["seconds"])
        except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
            return cls(folder, detail)

    def save(self) -> None:
        assert self.folder
        places = np.array([(*place, *access) for place, access in self.access.items()])
        with suppress(UserError, OSError):  # With no cache to write to, each start measures for itself.
            self.folder.mkdir(parents=True, exist_ok=True)
            with atomic_write(self.folder / map_files.LEGS) as draft:
                np.savez(draft, places=places, km=self.km, seconds=self.seconds)

    def leg(self, start: Place, end: Place) -> RoadLeg | None:
        row, column = self._row_of.get(start), self._row_of.get(end)
        if row is None or column is None or math.isnan(km := self.km.item(row, column)):
            return None
        return RoadLeg(km, self.seconds.item(row, column), self.lines.get((start, end), ""))

    def table(self, places: Sequence[Place]) -> tuple[Matrix, Matrix]:
        return self._between(places, self.km), self._between(places, self.seconds)

    def covers(self, places: Sequence[Place]) -> bool:
        """Whether every leg between these places has been measured.

        The last list that was covered is remembered, since the window asks after every edit.
        """
        if self._covered[:1] != [places] and not np.isnan(self._between(places, self.km)).any():
            self._covered[:] = [places]
            return True
        return self._covered[:1] == [places]

    def joins(self, one: Place, other: Place) -> bool:
        """Whether a road has been found both ways between two places."""
        return all(leg and leg.km < math.inf for leg in (self.leg(one, other), self.leg(other, one)))

    def extended(self, places: Sequence[Place], router: Router, work: RoadTask) -> "MeasuredLegs":
        """Return a copy with every leg between these distinct places, measuring only those that are missing.

        The copy is saved, even when measuring fails or is stopped half way.
        """
        wanted = set(places)
        others = [place for place in self.access if place not in wanted]
        all_places = [*places, *others[: max(0, _MAX_PLACES - len(places))]]
        km, seconds = self.table(all_places)
        access = {place: self.access.get(place, Access(0.0, 0.0)) for place in all_places}
        copy = replace(self, access=access, km=km, seconds=seconds)
        try:
            copy._fill(places, router, work)
        finally:
            copy.save()
        return copy

    def _fill(self, places: Sequence[Place], router: Router, work: RoadTask) -> None:
        """Measure the missing legs between the places, which are its first rows."""
        new_rows = _fewest_rows(np.isnan(self.km[: len(places), : len(places)]))
        rest = np.delete(np.arange(len(places)), new_rows)
        pending = [(new_rows, np.arange(len(places))), (rest, new_rows)]
        size, done, total = router.block_size, 0, len(places) ** 2 - len(rest) ** 2
        while pending:
            starts, ends = pending.pop()
            if max(len(starts), len(ends)) > size or not len(starts):
                pending += _blocks(starts, ends, size)
                continue
            cells = np.ix_(starts, ends)
            if np.isnan(self.km[cells]).any():
                work.report(RoadStep.MEASURING, done / total)
                try:
                    block = router.table([places[row] for row in starts], [places[row] for row in ends])
                except TooBigError:
                    size = max(len(starts), len(ends)) // 2
                    pending.append((starts, ends))
                    continue
                _record_gaps(
                    self.access, {places[row]: km for row, km in zip(starts, block.gaps_km, strict=True)}, router
                )
                self.km[cells], self.seconds[cells] = block.km, block.seconds
            done += len(starts) * len(ends)

    @cached_property
    def _covered(self) -> list[Sequence[Place]]:
        return []

    @cached_property
    def _row_of(self) -> dict[Place, int]:
        return {place: row for row, place in enumerate(self.access)}

    def _between(self, places: Sequence[Place], matrix: Matrix) -> Matrix:
        if not self.access:
            return np.full((len(places), len(places)), np.nan, np.float32)
        rows = np.array([self._row_of.get(place, -1) for place in places], np.int64)
        found = matrix[np.ix_(rows, rows)]
        found[rows < 0] = found[:, rows < 0] = np.nan
        return found


def _record_gaps(access: dict[Place, Access], gaps_km: dict[Place, float], router: Router) -> None:
    """Record in `access` how far each place is from the road that OSRM used, and from its nearest road.

    The largest gap is kept. In a request with only its neighbours, a place on an unconnected road shows no gap.
    """
    wider = {place: km for place, km in gaps_km.items() if km > access[place].used_km}
    away = [place for place, km in wider.items() if km > _BY_THE_ROAD_KM]
    nearest_km = dict(zip(away, router.nearest_km(away), strict=True))
    access.update({place: Access(km, nearest_km.get(place, km)) for place, km in wider.items()})


def _fewest_rows(missing: NDArray[np.bool_]) -> Rows:
    """Few places whose rows and columns together hold every missing leg, chosen greedily."""
    missing = missing | missing.T
    counts, chosen = missing.sum(axis=1), []
    while counts.max() > 0:
        chosen.append(row := int(counts.argmax()))
        counts -= missing[row]
        counts[row] = 0
    return np.array(sorted(chosen), np.int64)


def _blocks(starts: Rows, ends: Rows, size: int) -> Iterator[tuple[Rows, Rows]]:
    """Split a table into blocks of at most `size` starts and `size` ends."""
    for top in range(0, len(starts), size):
        for left in range(0, len(ends), size):
            yield starts[top : top + size], ends[left : left + size]
