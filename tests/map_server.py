"""A server of one map file, on loopback, that can misbehave in the ways that real ones do."""

import hashlib
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        content, tag = server.content, f'"{hashlib.sha256(server.content).hexdigest()}"'
        if self.path.endswith(".md5"):
            content = f"{server.checksum or hashlib.md5(content).hexdigest()}  map.osm.pbf".encode()
        resumes = server.can_resume and self.headers["If-Range"] == tag
        start = int(self.headers["Range"][6:-1]) if resumes else 0
        server.starts.append(start)
        self.send_response(server.refusal or (206 if resumes else 200))
        self.send_header("ETag", tag)
        self.send_header("Content-Length", len(content) - start)
        if resumes:
            self.send_header("Content-Range", f"bytes {start}-{len(content) - 1}/{len(content)}")
        self.end_headers()
        self.wfile.write(content[start : server.drops_at])

    def log_message(self, *_):
        pass


class MapServer(ThreadingHTTPServer):
    content, checksum, refusal, drops_at, can_resume = b"", "", 0, None, True

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address, self.starts = f"http://127.0.0.1:{self.server_port}/map.osm.pbf", []

    def handle_error(self, *_):
        """A client that has seen the headers may hang up."""


@pytest.fixture
def map_server(monkeypatch):
    with MapServer() as server:
        monkeypatch.setenv("RIDEDESK_MAP_URL", server.address)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()
