"""Lines as short texts: the encoded polyline format that OSRM gives, to five decimals of a degree."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.distances import EARTH_RADIUS_KM

Line = NDArray[np.float64]  # A row of latitude and longitude for each point.

_STEPS_PER_DEGREE = 100_000
_M_PER_DEGREE = 1000 * math.radians(EARTH_RADIUS_KM)


def encode(line: Line) -> str:
    steps = np.diff(np.rint(line * _STEPS_PER_DEGREE), axis=0, prepend=0).ravel().astype(np.int64)
    letters = bytearray()
    for value in np.where(steps < 0, ~(steps << 1), steps << 1).tolist():
        while value >= 32:
            letters.append(63 + 32 + value % 32)
            value //= 32
        letters.append(63 + value)
    return letters.decode()


@lru_cache(maxsize=20_000)
def decode(text: str) -> Line:
    """Decode a polyline into a read-only array. A text that is not a polyline gives no points."""
    codes = np.frombuffer(text.encode(), np.uint8).astype(np.int64) - 63
    lasts = np.flatnonzero(codes < 32)
    if not len(lasts) or len(lasts) % 2 or codes[-1] >= 32 or codes.min() < 0 or codes.max() > 63:
        return np.empty((0, 2))
    firsts = np.append(0, lasts[:-1] + 1)
    shifts = 5 * (np.arange(len(codes)) - np.repeat(firsts, lasts - firsts + 1))
    values = np.add.reduceat((codes & 31) << shifts, firsts)
    line: Line = np.where(values & 1, ~(values >> 1), values >> 1).reshape(-1, 2).cumsum(axis=0) / _STEPS_PER_DEGREE
    line.flags.writeable = False
    return line


def simplified(lines: Sequence[Line], tolerance_m: float) -> list[Line]:
    """Drop the points that lie within `tolerance_m` of the simplified line, by the Douglas-Peucker method.

    For speed, each pass splits the segments of all the lines at once.
    """
    if not any(len(line) for line in lines):
        return list(lines)
    points = np.concatenate([_in_metres(line) for line in lines if len(line)])
    ends = np.cumsum([len(line) for line in lines])
    keep = np.zeros(len(points), bool)
    keep[ends - 1] = keep[ends % len(points)] = True
    pending = np.arange(len(points))
    while len(pending):
        kept, some = keep[pending], points[pending]
        firsts = np.flatnonzero(kept)
        counts = np.diff(firsts, append=len(some))
        offsets = some - some[firsts].repeat(counts)
        chords = np.diff(some[firsts], append=some[-1]).repeat(counts)
        along = np.clip((offsets * chords.conj()).real / np.maximum(abs(chords) ** 2, 1e-9), 0, 1)
        deviation_m = abs(offsets - along * chords)
        max_deviation_m = np.maximum.reduceat(deviation_m, firsts).repeat(counts)
        split = max_deviation_m > tolerance_m
        keep[pending[split & (deviation_m == max_deviation_m)]] = True
        pending = pending[split | np.roll(split, 1)]  # A stretch ends on the first point of the next.
    return [line[kept] for line, kept in zip(lines, np.split(keep, ends[:-1]), strict=True)]


def _in_metres(line: Line) -> NDArray[np.inexact[Any]]:
    """Convert a line to complex numbers: metres north, plus metres east times i."""
    return _M_PER_DEGREE * (line[:, 0] + 1j * line[:, 1] * math.cos(math.radians(line[0, 0])))
