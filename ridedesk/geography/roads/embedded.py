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
from ridedesk.geography.roads import answering, map_files
from ridedesk.geography.roads.router import Block, Router, block_of
from ridedesk.geography.roads.work import Work, child, python_command
from ridedesk.language import tr
from ridedesk.model.records import Place
from ridedesk.model.roads import Pair

T = TypeVar("T")

_MOST_CHILDREN = 4  # They share the graph's memory, but each holds its own searches, and repeats the short ones.
_LEAST_SHARE = 10  # Fewer searches than this do not pay for another child.


@contextmanager
def embedded_router(folder: Path, work: Work) -> Iterator[Router]:
    with ExitStack() as ending:
        yield _Remote(ending, folder, work)


class _Remote:
    block_size = 1000

    def __init__(self, ending: ExitStack, folder: Path, work: Work) -> None:
        self._ending, self._folder, self._work = ending, folder, work
        self._children: list[subprocess.Popen[bytes]] = []

    def table(self, starts: Sequence[Place], ends: Sequence[Place]) -> Block:
        """OSRM searches the whole map from each place of the shorter side, so that is the side to share out.

        Every child is told of every place, since the road that OSRM puts one on depends on the others.
        """
        points = _points([*starts, *ends])
        rows, columns = list(range(len(starts))), list(range(len(starts), len(points)))
        by_rows = len(rows) <= len(columns)
        parts = [(some, columns) for some in _shares(rows)] if by_rows else [(rows, some) for some in _shares(columns)]
        metres, seconds, gaps_m = zip(*self._ask([("table", points, *part) for part in parts]), strict=True)

        def joined(figures: Sequence[Any]) -> Any:
            grids = [np.reshape(each, (len(part[0]), -1)) for each, part in zip(figures, parts, strict=True)]
            return np.concatenate(grids, axis=0 if by_rows else 1)

        return block_of(joined(metres), joined(seconds), list(chain(*gaps_m)) if by_rows else gaps_m[0])

    def nearest_km(self, places: Sequence[Place]) -> list[float]:
        return list(*self._ask([("nearest_km", _points(places))]))

    def lines(self, legs: Sequence[Pair]) -> list[str]:
        return list(chain(*self._ask([("lines", some) for some in _shares([_points(leg) for leg in legs])])))

    def _ask(self, questions: Sequence[tuple[object, ...]]) -> list[Any]:
        """One question for each child, all at once."""
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        while len(self._children) < len(questions):
            started = child(python_command(answering.__name__), self._folder, **pipes)
            self._children.append(self._ending.enter_context(started))
        try:
            return self._work.wait_for(lambda: _exchange(self._children[: len(questions)], questions))
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            self._work.check()  # Ctrl+C reaches the children too.
            with suppress(OSError):
                (self._folder / map_files.AREA).unlink()
            raise UserError(tr("The prepared map could not be used. Try again, and it is prepared afresh.")) from error


def _exchange(children: Sequence[Any], questions: Sequence[object]) -> list[Any]:
    for process, question in zip(children, questions, strict=True):
        pickle.dump(question, process.stdin)
        process.stdin.flush()
    return [pickle.load(process.stdout) for process in children]


def _shares(searches: list[T]) -> list[list[T]]:
    count = max(1, min(os.cpu_count() or 1, _MOST_CHILDREN, len(searches) // _LEAST_SHARE))
    return [searches[first:last] for first, last in pairwise(len(searches) * n // count for n in range(count + 1))]


def _points(places: Sequence[Place]) -> list[answering.Point]:
    return [(float(place.longitude), float(place.latitude)) for place in places]
