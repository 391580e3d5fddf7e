"""Background tiles from a web server that the user has chosen, with a cache on this PC.

It keeps to OpenStreetMap's tile usage policy: it names itself, asks only for what is on the screen, keeps a tile for at
least seven days, and then asks whether it has changed.
"""

import hashlib
import os
import re
import time
import urllib.error
import urllib.request
from contextlib import suppress
from email.utils import formatdate
from http import HTTPStatus
from http.client import HTTPException
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.files import atomic_write
from ridedesk.geography.outlines import Box
from ridedesk.geography.roads import cache
from ridedesk.geography.roads.server import parsed_address
from ridedesk.language import tr

TILE_PX = 256
MAX_ZOOM = 19

_FRESH_S = 7 * 86_400
_PAUSE_S = 60  # After a refusal or a failure, so that a server is not pressed and an offline PC does not wait.
_TIMEOUT_S = 10
_MAX_TILE_BYTES = 2 << 20
_MAX_CACHE_BYTES = 300 << 20
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff")


class TileSource(NamedTuple):
    """An address with {z}, {x} and {y} in it, and the credit that its provider asks for."""

    address: str
    credit: str


OPENSTREETMAP = TileSource("https://tile.openstreetmap.org/{z}/{x}/{y}.png", "© OpenStreetMap contributors")


class Tile(NamedTuple):
    z: int
    x: int
    y: int

    @property
    def box(self) -> Box:
        """Its square, in map units."""
        side = 360 / 2**self.z
        return Box(self.x * side - 180, self.y * side - 180, (self.x + 1) * side - 180, (self.y + 1) * side - 180)

    @property
    def parent(self) -> "Tile":
        return Tile(self.z - 1, self.x // 2, self.y // 2)


def tiles_in(box: Box, zoom: int) -> list[Tile]:
    left, top, right, bottom = (min(max(int((edge + 180) / 360 * 2**zoom), 0), 2**zoom - 1) for edge in box)
    return [Tile(zoom, x, y) for y in range(top, bottom + 1) for x in range(left, right + 1)]


def check_source(source: TileSource) -> None:
    """Raise `UserError` unless the source has a web address of tiles, and a credit."""
    try:
        parsed_address(source.address.partition("?")[0])
        usable = source.address.isascii() and all(f"{{{name}}}" in source.address for name in "zxy")
    except UserError:
        usable = False
    if not usable or " " in source.address:
        message = tr("“{address}” is not an address of map tiles. Write it like {example}")
        raise UserError(message.format(address=source.address, example=OPENSTREETMAP.address))
    if not source.credit:
        raise UserError(tr("Enter the credit that the provider of the tiles asks for."))


class TileStore:
    """The tiles of one source. Its methods block, and any thread may call them."""

    def __init__(self, source: TileSource) -> None:
        self._address = source.address
        self._folder = _root() / hashlib.sha256(source.address.encode()).hexdigest()[:16]
        self._paused_until = 0.0

    def get(self, tile: Tile) -> bytes | None:
        """The tile's picture. Where the server cannot give it, that is an old copy, or None."""
        path = self._folder / f"{tile.z}-{tile.x}-{tile.y}"
        try:
            saved, saved_at = path.read_bytes(), path.stat().st_mtime
        except OSError:
            saved, saved_at = b"", 0.0
        if not _PICTURE.match(saved):
            saved, saved_at = b"", 0.0
        if time.time() - saved_at < _FRESH_S or time.monotonic() < self._paused_until:
            return saved or None
        if picture := self._download(tile, saved, saved_at):
            with suppress(OSError, UserError):
                self._folder.mkdir(parents=True, exist_ok=True)
                with atomic_write(path) as draft:
                    draft.write_bytes(picture)
        return picture or saved or None

    def _download(self, tile: Tile, saved: bytes, saved_at: float) -> bytes | None:
        address = self._address.replace("{s}", "a")
        for name, number in tile._asdict().items():
            address = address.replace(f"{{{name}}}", str(number))
        headers = {"User-Agent": f"RideDesk/{version('ridedesk')} (desktop delivery planner)"}
        if saved:
            headers["If-Modified-Since"] = formatdate(saved_at, usegmt=True)
        try:
            with urllib.request.urlopen(urllib.request.Request(address, headers=headers), timeout=_TIMEOUT_S) as reply:
                picture: bytes = reply.read(_MAX_TILE_BYTES)
            if _PICTURE.match(picture):
                return picture
        except urllib.error.HTTPError as refusal:
            refusal.close()
            if refusal.code in (HTTPStatus.NOT_MODIFIED, HTTPStatus.NOT_FOUND):
                return saved
        except (OSError, HTTPException, ValueError):
            pass
        self._paused_until = time.monotonic() + _PAUSE_S
        return None


def trim_cache() -> None:
    """Delete the oldest tiles of an overfull cache, but none that is still fresh."""
    with suppress(OSError):
        files: list[tuple[os.stat_result, Path]] = [(path.stat(), path) for path in _root().glob("*/*")]
        excess = sum(status.st_size for status, _ in files) - _MAX_CACHE_BYTES
        for status, path in sorted(files, key=lambda file: file[0].st_mtime):
            if excess > 0 and time.time() - status.st_mtime > _FRESH_S:
                path.unlink()
                excess -= status.st_size


def _root() -> Path:
    return cache.root().with_name("tiles")
