"""OSRM on a prepared map. It runs in child processes, since its calls hold Python's lock and cannot be stopped."""

import os
import pickle
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain, pairwise
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ridedesk.errors import UserError
from ridedesk.geography.roads import map_files, osrm_process
from ridedesk.geography.roads.progress import RoadTask, child, python_command
from ridedesk.geography.roads.router import Block, Router, to_block
from ridedesk.language import tr
from ridedesk.model.records import Place
from ridedesk.model.roads import Pair

T = TypeVar("T")

_MAX_CHILDREN = 4  # They share the graph's memory, but each holds its own searches, and repeats the short ones.
_MIN_SEARCHES_PER_CHILD = 10  # Fewer searches than this do not pay for another child.


@contextmanager
def embedded_router(folder: Path, work: RoadTask) -> Iterator[Router]:
    """Yield a router for the prepared map in `folder`, and end its child processes afterwards."""
    with ExitStack() as cleanup:
        yield _ProcessRouter(cleanup, folder, work)


class _ProcessRouter:
    """A `Router` that divides each request among child processes, which it starts when they are needed."""

    block_size = 1000
    lines_at_once = 100

    def __init__(self, cleanup: ExitStack, folder: Path, work: RoadTask) -> None:
        self._cleanup, self._folder, self._work = cleanup, folder, work
        self._children: list[subprocess.Popen[bytes]] = []

    def table(self, starts: Sequence[Place], ends: Sequence[Place]) -> Block:
        """Measure from each start to each end, dividing the shorter of the two lists among the children.

        OSRM searches the whole map from each place in that list. Every child is given every place, since the road that
        OSRM picks for one place depends on the others.
        """
        points = _points([*starts, *ends])
        rows, columns = list(range(len(starts))), list(range(len(starts), len(points)))
        by_rows = len(rows) <= len(columns)
        parts = [(some, columns) for some in _split(rows)] if by_rows else [(rows, some) for some in _split(columns)]
        metres, seconds, gaps_m = zip(*self._ask([("table", points, *part) for part in parts]), strict=True)

        def joined(figures: Sequence[Any]) -> Any:
            grids = [np.reshape(each, (len(part[0]), -1)) for each, part in zip(figures, parts, strict=True)]
            return np.concatenate(grids, axis=0 if by_rows else 1)

        return to_block(joined(metres), joined(seconds), list(chain(*gaps_m)) if by_rows else gaps_m[0])

    def nearest_km(self, places: Sequence[Place]) -> list[float]:
        return list(*self._ask([("nearest_km", _points(places))]))

    def lines(self, legs: Sequence[Pair]) -> list[str]:
        return list(chain(*self._ask([("lines", some) for some in _split([_points(leg) for leg in legs])])))

    def _ask(self, requests: Sequence[tuple[object, ...]]) -> list[Any]:
        """Send one request to each child, all at once, and return their answers."""
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        while len(self._children) < len(requests):
            started = child(python_command(osrm_process.__name__), self._folder, **pipes)
            self._children.append(self._cleanup.enter_context(started))
        try:
            return self._work.wait_for(lambda: _exchange(self._children[: len(requests)], requests))
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            self._work.check()  # Ctrl+C reaches the children too.
            with suppress(OSError):
                (self._folder / map_files.AREA).unlink()
            raise UserError(tr("The prepared map could not be used. Try again, and it is prepared afresh.")) from error


def _exchange(children: Sequence[Any], requests: Sequence[object]) -> list[Any]:
    for process, request in zip(children, requests, strict=True):
        pickle.dump(request, process.stdin)
        process.stdin.flush()
    return [pickle.load(process.stdout) for process in children]


def _split(searches: list[T]) -> list[list[T]]:
    """Split the searches evenly into one list for each child process."""
    count = max(1, min(os.cpu_count() or 1, _MAX_CHILDREN, len(searches) // _MIN_SEARCHES_PER_CHILD))
    return [searches[first:last] for first, last in pairwise(len(searches) * n // count for n in range(count + 1))]


def _points(places: Sequence[Place]) -> list[osrm_process.Point]:
    return [(float(place.longitude), float(place.latitude)) for place in places]
