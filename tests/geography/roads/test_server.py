import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from itertools import pairwise
from urllib.parse import parse_qs, urlsplit

import numpy as np
import pytest

from ridedesk.errors import UserError
from ridedesk.geography.polyline import encode
from ridedesk.geography.roads import cache, server
from ridedesk.geography.roads.measuring import NotAllowedError, measure, measured_legs_of
from ridedesk.geography.roads.progress import RoadTask
from ridedesk.geography.roads.server import with_server
from ridedesk.geography.sources import distances_of
from ridedesk.model.roads import Roads
from ridedesk.planning.evaluation.evaluate import evaluate
from tests import days
from tests.roads import FAR, ISLAND, day_on, free_port, needs_osrm, osrm_server

pytestmark = pytest.mark.usefixtures("road_cache")


def allowed(address):
    roads = with_server(Roads(), address)
    cache.allow(roads)
    return roads


@contextmanager
def stand_in(status=200, body=b"", on_request=None, reply=None):
    """Gives its address and the paths asked for. With `on_request`, it calls that and never answers.

    `reply` gives the status and the body for the paths asked so far.
    """
    asked, over = [], threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            if on_request:
                on_request()
                over.wait()
                return
            code, content = reply(asked) if reply else (status, body)
            self.send_response_only(code)
            self.send_header("Retry-After", "0")
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            self.wfile.write(content)

    with HTTPServer(("127.0.0.1", 0), Handler) as listener:
        threading.Thread(target=listener.serve_forever, args=(0.01,)).start()
        try:
            yield f"127.0.0.1:{listener.server_port}", asked
        finally:
            over.set()
            listener.shutdown()


@needs_osrm
def test_a_server_with_a_small_table_limit_gives_what_the_map_gives(town, road_cache):
    positions = [(x + 0.3, 5) for x in range(10)] + [(4.8, 5), ISLAND, FAR]
    on_map = day_on(town, *positions)
    legs = list(pairwise(on_map.places[:4]))
    measure(on_map, RoadTask(), legs)
    with osrm_server(next(road_cache.iterdir()), table_limit=5) as address:
        served = day_on(allowed(address), *positions)
        measure(served, RoadTask(), legs)
    mine, theirs = (distances_of(day) for day in (on_map, served))
    np.testing.assert_allclose(theirs.table(served.places), mine.table(on_map.places), atol=1e-3)
    assert [theirs.line(*leg) for leg in legs] == [mine.line(*leg) or None for leg in legs]


def test_an_address_that_came_with_a_project_gets_no_request():
    with stand_in() as (address, asked):
        day = day_on(with_server(Roads(), address), (1, 1))
        assert evaluate(day, days.plan(days.route(1, [1]))).unmeasured == 2
        with pytest.raises(NotAllowedError, match=address):
            measure(day, RoadTask())
    assert asked == []


@pytest.mark.parametrize(
    ("status", "body", "words"),
    [
        (200, b"<html>Welcome</html>", "did not answer as an OSRM server"),
        (302, b"", "HTTP 302"),
        (200, b'{"code": "Ok", "distances": [[1]], "durations": [[1]]}', "did not answer as an OSRM server"),
        (400, b'{"code": "InvalidQuery", "message": "Malformed"}', "refused the request: Malformed"),
    ],
)
def test_a_wrong_answer_gets_a_plain_message(status, body, words):
    with stand_in(status, body) as (address, asked), pytest.raises(UserError, match=words):
        measure(day_on(allowed(address), (1, 1)), RoadTask())
    assert len(asked) == 1


def test_a_server_that_is_down_or_silent_gets_a_plain_message(monkeypatch):
    with pytest.raises(UserError, match="cannot be reached"):
        measure(day_on(allowed(f"127.0.0.1:{free_port()}")), RoadTask())
    monkeypatch.setattr(server, "TIMEOUT_S", 0.1)
    with stand_in(on_request=lambda: None) as (address, _), pytest.raises(UserError, match=r"within 0\.1 seconds"):
        measure(day_on(allowed(address)), RoadTask())


def tables_but_busy(numbers, status=503):
    """A server on which every leg is 1 km, and that is busy for the requests with these numbers."""

    def reply(asked):
        if len(asked) in numbers:
            return status, b"Busy"
        query = parse_qs(urlsplit(asked[-1]).query)
        rows, columns = (len(query[key][0].split(";")) for key in ("sources", "destinations"))
        legs = [[1000] * columns] * rows
        answer = {"code": "Ok", "distances": legs, "durations": legs, "sources": [{"distance": 1}] * rows}
        return 200, json.dumps(answer).encode()

    return stand_in(reply=reply)


@pytest.mark.parametrize("status", [429, 503])
def test_a_busy_server_is_asked_again(status):
    with tables_but_busy({1}, status) as (address, asked):
        day = day_on(allowed(address), (1, 1))
        measure(day, RoadTask())
    assert (asked[0] == asked[1], distances_of(day).leg(*day.places).km) == (True, 1)


def test_what_was_measured_before_a_server_gave_up_is_not_asked_for_again(monkeypatch):
    monkeypatch.setattr(server.Server, "block_size", 2)
    with tables_but_busy(range(9, 15)) as (address, asked):
        day = day_on(allowed(address), *((n, 1) for n in range(5)))
        with pytest.raises(UserError, match="is busy"):
            measure(day, RoadTask())
        measure(day, RoadTask())
    assert (len(asked) - 14 <= 2, measured_legs_of(day.settings.roads).covers(day.places)) == (True, True)


def test_a_routes_legs_are_traced_in_one_request():
    stops = day_on(Roads(), (1, 1), (2, 2), (3, 3)).places
    legs = [{"steps": [{"geometry": encode(np.array(leg))}]} for leg in pairwise(stops)]
    with stand_in(body=json.dumps({"code": "Ok", "routes": [{"legs": legs}]}).encode()) as (address, asked):
        lines = server.Server(f"http://{address}", RoadTask()).lines(list(pairwise(stops)))
    assert (len(asked), lines) == (1, [leg["steps"][0]["geometry"] for leg in legs])


def test_a_stop_does_not_wait_for_the_answer():
    stop = threading.Event()
    with stand_in(on_request=stop.set) as (address, asked):
        roads = allowed(address)
        measure(day_on(roads), RoadTask(stop))
    assert (len(asked), measured_legs_of(roads).access) == (1, {})


@pytest.mark.parametrize("address", ["", "file:///map", "http://", "localhost:port", "local host", "me@localhost"])
def test_what_is_not_an_address_is_refused(address):
    with pytest.raises(UserError, match="not a server's address"):
        with_server(Roads(), address)
