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
from ridedesk.files import replacing
from ridedesk.geography.roads import map_files
from ridedesk.geography.roads.detail import Detail
from ridedesk.geography.roads.router import Router, TooBigError
from ridedesk.geography.roads.work import Step, Work
from ridedesk.model.records import Place
from ridedesk.model.roads import Access, Pair, RoadLeg

Figures = NDArray[np.float32]
Rows = NDArray[np.int64]

_MOST_PLACES = 6000  # Beyond this, those that the day does not need are forgotten, the oldest first.
_BY_THE_ROAD_KM = 0.1  # For a place this near to the network, it is not worth asking for a nearer road.


def _no_figures() -> Figures:
    return np.empty((0, 0), np.float32)


@dataclass(frozen=True, eq=False)
class MeasuredLegs:
    """Any thread may read one: only `lines` is ever added to. The rows follow `access`, and NaN is not measured."""

    folder: Path | None = None
    detail: Detail | None = None
    access: dict[Place, Access] = field(default_factory=dict)
    km: Figures = field(default_factory=_no_figures)
    seconds: Figures = field(default_factory=_no_figures)
    lines: dict[Pair, str] = field(default_factory=dict)

    @classmethod
    def load(cls, folder: Path, detail: Detail | None) -> "MeasuredLegs":
        """Empty where the folder has none, or a damaged one."""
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
            with replacing(self.folder / map_files.LEGS) as draft:
                np.savez(draft, places=places, km=self.km, seconds=self.seconds)

    def leg(self, start: Place, end: Place) -> RoadLeg | None:
        row, column = self._row_of.get(start), self._row_of.get(end)
        if row is None or column is None or math.isnan(km := self.km.item(row, column)):
            return None
        return RoadLeg(km, self.seconds.item(row, column), self.lines.get((start, end), ""))

    def table(self, places: Sequence[Place]) -> tuple[Figures, Figures]:
        return self._between(places, self.km), self._between(places, self.seconds)

    def covers(self, places: Sequence[Place]) -> bool:
        """The last answer is remembered, since the window asks after every edit."""
        if self._covered[:1] != [places] and not np.isnan(self._between(places, self.km)).any():
            self._covered[:] = [places]
            return True
        return self._covered[:1] == [places]

    def extended(self, places: Sequence[Place], router: Router, work: Work) -> "MeasuredLegs":
        """With every leg between these distinct places. Only what is missing is asked for."""
        wanted = set(places)
        others = [place for place in self.access if place not in wanted]
        every = [*places, *others[: max(0, _MOST_PLACES - len(places))]]
        km, seconds = self.table(every)
        fresh = _fewest_rows(np.isnan(km[: len(places), : len(places)]))
        rest, access = np.delete(np.arange(len(places)), fresh), dict(self.access)
        asked = [(fresh, np.arange(len(places))), (rest, fresh)]
        size, done, total = router.block_size, 0, len(places) ** 2 - len(rest) ** 2
        while asked:
            starts, ends = asked.pop()
            if max(len(starts), len(ends)) > size or not len(starts):
                asked += _blocks(starts, ends, size)
                continue
            work.report(Step.MEASURING, done / total)
            try:
                block = router.table([every[row] for row in starts], [every[row] for row in ends])
            except TooBigError:
                size = max(len(starts), len(ends)) // 2
                asked.append((starts, ends))
                continue
            km[np.ix_(starts, ends)], seconds[np.ix_(starts, ends)] = block.km, block.seconds
            done += block.km.size
            _note_gaps(access, {every[row]: gap_km for row, gap_km in zip(starts, block.gaps_km, strict=True)}, router)
        return replace(self, access={place: access[place] for place in every}, km=km, seconds=seconds)

    @cached_property
    def _covered(self) -> list[Sequence[Place]]:
        return []

    @cached_property
    def _row_of(self) -> dict[Place, int]:
        return {place: row for row, place in enumerate(self.access)}

    def _between(self, places: Sequence[Place], figures: Figures) -> Figures:
        if not self.access:
            return np.full((len(places), len(places)), np.nan, np.float32)
        rows = np.array([self._row_of.get(place, -1) for place in places], np.int64)
        found = figures[np.ix_(rows, rows)]
        found[rows < 0] = found[:, rows < 0] = np.nan
        return found


def _note_gaps(access: dict[Place, Access], gaps_km: dict[Place, float], router: Router) -> None:
    """Among its own few, a place on a cut-off road stays on it. Only the largest gap tells the truth."""
    wider = {place: km for place, km in gaps_km.items() if place not in access or km > access[place].used_km}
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
    for top in range(0, len(starts), size):
        for left in range(0, len(ends), size):
            yield starts[top : top + size], ends[left : left + size]
