"""An OSRM server, through its HTTP interface. Only the given address is spoken to: no proxy, and no redirect."""

import json
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from http import HTTPStatus
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar
from urllib.parse import SplitResult, urlsplit

import numpy as np

from ridedesk.errors import UserError
from ridedesk.geography.polyline import decode, encode
from ridedesk.geography.roads.progress import RoadTask
from ridedesk.geography.roads.router import Block, TooBigError, simplify_lines, to_block
from ridedesk.language import tr
from ridedesk.model.records import Place
from ridedesk.model.roads import Pair, Roads, Source

T = TypeVar("T")

TIMEOUT_S = 30.0
_MAX_BYTES = 50 * 1024**2
_PUBLIC_HOSTS = ("project-osrm.org", "openstreetmap.de")  # They allow one request a second.
_BUSY = (
    HTTPStatus.TOO_MANY_REQUESTS,
    HTTPStatus.BAD_GATEWAY,
    HTTPStatus.SERVICE_UNAVAILABLE,
    HTTPStatus.GATEWAY_TIMEOUT,
)
_RETRY_WAITS_S = (1, 2, 4, 8, 16)  # Where a busy server does not say how long to wait.
_LONGEST_WAIT_S = 120
_FIRST_GAP_S, _LONGEST_GAP_S = 0.125, 2.0  # Between requests, once a server has said that they come too fast.
_LEGS_IN_A_REQUEST = 50


class _Reply(NamedTuple):
    status: int
    body: bytes
    retry_after: str


def with_server(roads: Roads, address: str) -> Roads:
    """Return the road settings changed to use this server. Raises `UserError` if the address is not valid."""
    address = address.strip()
    return replace(
        roads,
        source=Source.SERVER,
        server=parsed_address(address if "://" in address else f"http://{address}").geturl(),
    )


class Server:
    """A `Router` that sends its requests to an OSRM server."""

    block_size = 50  # osrm-routed takes 100 places in a table unless it is told otherwise.
    lines_at_once = 1000  # The more there are, the more of them join up into one request.

    def __init__(self, address: str, work: RoadTask) -> None:
        self._address, self._url, self._work = address, parsed_address(address), work
        self._gap_s = 1.0 if f".{self._url.hostname}".endswith(tuple(f".{host}" for host in _PUBLIC_HOSTS)) else 0.0
        self._not_before = 0.0

    def table(self, starts: Sequence[Place], ends: Sequence[Place]) -> Block:
        numbers = [str(number) for number in range(len(starts) + len(ends))]
        sources, destinations = ";".join(numbers[: len(starts)]), ";".join(numbers[len(starts) :])
        query = f"sources={sources}&destinations={destinations}&annotations=duration,distance"
        answer = self._ask("table", [*starts, *ends], query)
        if answer.get("code") == "TooBig" and len(numbers) > 2:
            raise TooBigError
        return self._read(answer, lambda: _block(answer, len(starts), len(ends)))

    def nearest_km(self, places: Sequence[Place]) -> list[float]:
        return [self._nearest_km(place) for place in places]

    def lines(self, legs: Sequence[Pair]) -> list[str]:
        found: dict[Pair, str] = {}
        for stops in _chains(legs):
            lines = self._lines_through(stops) if len(stops) > 2 else None
            found.update(zip(pairwise(stops), lines or [self._line(*leg) for leg in pairwise(stops)], strict=True))
        return simplify_lines([found[leg] for leg in legs])

    def _lines_through(self, stops: Sequence[Place]) -> list[str] | None:
        """The lines of successive legs, in one request. None if the server does not give them all."""
        answer = self._ask("route", stops, "overview=false&steps=true&geometries=polyline&continue_straight=false")
        try:
            legs = answer["routes"][0]["legs"]
            lines = [encode(np.concatenate([decode(step["geometry"]) for step in leg["steps"]])) for leg in legs]
        except (LookupError, TypeError, ValueError, AttributeError):
            return None
        return lines if len(lines) == len(stops) - 1 else None

    def _nearest_km(self, place: Place) -> float:
        answer = self._ask("nearest", [place], "number=1")
        return self._read(answer, lambda: float(answer["waypoints"][0]["distance"]) / 1000)

    def _line(self, start: Place, end: Place) -> str:
        answer = self._ask("route", [start, end], "overview=full&geometries=polyline&continue_straight=false")
        if answer.get("code") == "NoRoute":
            return ""
        return self._read(answer, lambda: str(answer["routes"][0]["geometry"]))

    def _ask(self, service: str, places: Sequence[Place], query: str) -> dict[str, Any]:
        coordinates = ";".join(f"{place.longitude:.6f},{place.latitude:.6f}" for place in places)
        path = f"{self._url.path}/{service}/v1/driving/{coordinates}?{query}"
        try:
            status, body, _ = self._get_when_free(path)
        except TimeoutError:
            message = tr("The server {address} did not answer within {seconds:g} seconds.")
            raise UserError(message.format(address=self._address, seconds=TIMEOUT_S)) from None
        except (OSError, HTTPException, UnicodeError) as error:
            message = tr("The server {address} cannot be reached. Check the address and the network. ({cause})")
            cause = getattr(error, "strerror", None) or type(error).__name__
            raise UserError(message.format(address=self._address, cause=cause)) from error
        if status == HTTPStatus.REQUEST_URI_TOO_LONG:
            return {"code": "TooBig"}
        try:
            answer = json.loads(body)
        except ValueError:
            answer = None
        if not isinstance(answer, dict) or "code" not in answer:
            raise self._not_osrm(f"HTTP {status}")
        return answer

    def _get_when_free(self, path: str) -> _Reply:
        """Send a request at the server's pace, and again while the server says that it is busy."""
        for wait_s in (*_RETRY_WAITS_S, 0):
            self._work.stop.wait(max(0.0, self._not_before - time.monotonic()))
            self._not_before = time.monotonic() + self._gap_s
            reply = self._work.wait_for(lambda: self._get(path))
            if reply.status not in _BUSY:
                return reply
            if reply.status == HTTPStatus.TOO_MANY_REQUESTS:
                self._gap_s = min(max(2 * self._gap_s, _FIRST_GAP_S), _LONGEST_GAP_S)
            asked_s = float(reply.retry_after) if reply.retry_after.isdecimal() else wait_s
            if asked_s > _LONGEST_WAIT_S:
                break
            self._not_before = max(self._not_before, time.monotonic() + asked_s)
        message = tr("The server {address} is busy. What was measured is kept: try again later.")
        raise UserError(message.format(address=self._address))

    def _get(self, path: str) -> _Reply:
        connect = HTTPSConnection if self._url.scheme == "https" else HTTPConnection
        connection = connect(self._url.netloc, timeout=TIMEOUT_S)
        try:
            connection.request("GET", path, headers={"User-Agent": "RideDesk", "Connection": "close"})
            with connection.getresponse() as response:
                return _Reply(response.status, response.read(_MAX_BYTES), response.getheader("Retry-After", ""))
        finally:
            connection.close()

    def _read(self, answer: dict[str, Any], read: Callable[[], T]) -> T:
        """Return what `read` takes from an answer. A refusal or a malformed answer raises `UserError`."""
        if answer["code"] != "Ok":
            cause = str(answer.get("message") or answer["code"])[:200]
            message = tr("The server {address} refused the request: {cause}")
            raise UserError(message.format(address=self._address, cause=cause))
        try:
            return read()
        except (LookupError, TypeError, ValueError) as error:
            raise self._not_osrm(repr(error)[:100]) from error

    def _not_osrm(self, cause: str) -> UserError:
        message = tr("{address} did not answer as an OSRM server does. Check the address. ({cause})")
        return UserError(message.format(address=self._address, cause=cause))


def _chains(legs: Sequence[Pair]) -> list[list[Place]]:
    """Join legs end to start, into as few runs of places as come easily."""
    onward: dict[Place, list[Place]] = {}
    for start, end in dict.fromkeys(legs):
        onward.setdefault(start, []).append(end)
    chains = []
    for start, ends in onward.items():
        while ends:
            chain = [start]
            while len(chain) <= _LEGS_IN_A_REQUEST and onward.get(chain[-1]):
                chain.append(onward[chain[-1]].pop())
            chains.append(chain)
    return chains


def _block(answer: dict[str, Any], starts: int, ends: int) -> Block:
    metres, seconds = (np.array(answer[name], np.float64).reshape(starts, ends) for name in ("distances", "durations"))
    return to_block(metres, seconds, [float(answer["sources"][index]["distance"]) for index in range(starts)])


def parsed_address(address: str) -> SplitResult:
    """Split a plain http or https address, or raise `UserError`."""
    try:
        url = urlsplit(address)
        plain = address.isascii() and address.isprintable() and not set(address) & set(" @?#\\")
        if plain and url.scheme in ("http", "https") and url.hostname and url.port != 0:
            return url._replace(path=url.path.rstrip("/"))
    except ValueError:
        pass
    message = tr("“{address}” is not a server's address. Write it like http://192.168.1.20:5000.")
    raise UserError(message.format(address=address))
