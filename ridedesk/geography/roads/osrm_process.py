"""The child process that runs OSRM. It imports little, since every table waits for it to start."""

import math
import os
import pickle
from array import array
from collections.abc import Sequence

from ridedesk.geography.roads import map_files

Point = tuple[float, float]  # Longitude and latitude.


class _Engine:
    """Answers requests with OSRM, on the prepared map in the current folder."""

    def __init__(self) -> None:
        import osrm

        self._osrm = osrm
        self._engine = osrm.OSRM(
            storage_config=map_files.GRAPH, algorithm="MLD", use_shared_memory=False, use_mmap=True
        )

    def table(
        self, points: Sequence[Point], starts: Sequence[int], ends: Sequence[int]
    ) -> tuple["array[float]", "array[float]", list[float]]:
        """Return metres and seconds, row after row, and the metres from each start to its road."""
        request = self._osrm.TableParameters(
            coordinates=points,
            sources=starts,
            destinations=ends,
            annotations=["duration", "distance"],
            generate_hints=False,
        )
        answer = self._engine.Table(request)
        metres, seconds = (
            array("d", [math.nan if figure is None else figure for row in answer[name] for figure in row])
            for name in ("distances", "durations")
        )
        return metres, seconds, [float(source["distance"]) for source in answer["sources"]]

    def nearest_km(self, points: Sequence[Point]) -> list[float]:
        answers = (self._engine.Nearest(self._osrm.NearestParameters(coordinates=[point])) for point in points)
        return [float(answer["waypoints"][0]["distance"]) / 1000 for answer in answers]

    def lines(self, legs: Sequence[list[Point]]) -> list[str]:
        from ridedesk.geography.roads.router import simplify_lines

        return simplify_lines([self._line(leg) for leg in legs])

    def _line(self, leg: list[Point]) -> str:
        request = self._osrm.RouteParameters(
            coordinates=leg, overview="full", geometries="polyline", continue_straight=False
        )
        try:
            return str(self._engine.Route(request)["routes"][0]["geometry"])
        except RuntimeError:
            return ""


def main() -> None:
    """Read pickled requests from standard input and write their answers, until the input ends."""
    with os.fdopen(0, "rb") as requests, os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)  # OSRM's own log must not mix with the answers.
        engine = _Engine()
        while requests.peek(1):
            name, *arguments = pickle.load(requests)
            pickle.dump(getattr(engine, name)(*arguments), answers)
            answers.flush()
