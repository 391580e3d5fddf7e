import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import numpy as np
import pytest

from ridedesk.errors import UserError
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
def stand_in(status=200, body=b"", on_request=None):
    """Gives its address and the paths asked for. With `on_request`, it calls that and never answers."""
    asked, over = [], threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            if on_request:
                on_request()
                over.wait()
                return
            self.send_response_only(status)
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            self.wfile.write(body)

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
    legs = [tuple(on_map.places[:2])]
    measure(on_map, RoadTask(), legs)
    with osrm_server(next(road_cache.iterdir()), table_limit=5) as address:
        served = day_on(allowed(address), *positions)
        measure(served, RoadTask(), legs)
    mine, theirs = (distances_of(day) for day in (on_map, served))
    np.testing.assert_allclose(theirs.table(served.places), mine.table(on_map.places), atol=1e-3)
    assert theirs.line(*legs[0]) == mine.line(*legs[0]) != ""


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
