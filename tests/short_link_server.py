"""A server on this machine that stands in for every map host."""

import threading
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from ridedesk.geography.addresses import short_links

SILENT = object()


@pytest.fixture
def link_server(monkeypatch):
    """Its `redirects` give a location, or `SILENT`, for each path. `hosts` are those that the program asked for."""
    ended = threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            location = server.redirects.get(self.path)
            if location is SILENT:
                ended.wait()
                return
            self.send_response(302 if location else 404)
            if location:
                self.send_header("Location", location)
            self.end_headers()

        def log_message(self, *arguments):
            pass

    def connect(host):
        server.hosts.append(host)
        return HTTPConnection(*server.server_address, timeout=5)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.redirects, server.hosts = {}, []
        monkeypatch.setattr(short_links, "connect", connect)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        ended.set()
        server.shutdown()
