"""Downloading a country's map. Nothing here runs unless the user has asked for it."""

import hashlib
import os
import re
import shutil
import ssl
import urllib.error
import urllib.request
from collections.abc import Mapping
from contextlib import suppress
from http import HTTPStatus
from http.client import HTTPException, HTTPResponse
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import certifi

from ridedesk.errors import UserError
from ridedesk.files import retry_while_in_use, write_errors
from ridedesk.geography.roads import cache
from ridedesk.geography.roads.memory import installed_memory_bytes
from ridedesk.geography.roads.preparing import check_installed
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.geography.roads.server import parsed_address
from ridedesk.language import tr

_THAILAND = "https://download.geofabrik.de/asia/thailand-latest.osm.pbf"
_TIMEOUT_S = 30
_CHUNK_BYTES = 1 << 18
_FILE_RELEASE_WAIT_S = 30
_CONNECTION_FAULTS = (OSError, HTTPException)
# What preparing takes, for each byte of a country's map: docs/distances.md has the reasoning.
_DISK_TO_PREPARE, _MEMORY_TO_PREPARE = 6, 10


class _Edition(NamedTuple):
    """The map as the server has it today. `tag` tells it from another day's, and is empty if the server gives none."""

    size: int
    tag: str


def thailand_address() -> str:
    """Where Thailand's map is downloaded from. An office may name a copy of its own in RIDEDESK_MAP_URL."""
    return os.environ.get("RIDEDESK_MAP_URL") or _THAILAND


def download_map(address: str, work: RoadTask) -> Path:
    """Download the map, and return its file. One that was begun is resumed, and one that is here already is kept.

    Raises `UserError` with the cause, or `StoppedError` as soon as the work is stopped.
    """
    check_installed()
    parsed_address(address)
    return work.wait_for(_Download(address, work).run)


class _Download:
    def __init__(self, address: str, work: RoadTask) -> None:
        self._address, self._work = address, work
        self._host = urllib.request.Request(address).host
        self._folder = cache.root().with_name("maps")
        certificates = ssl.create_default_context()  # The system's too: an office's firewall may have added its own.
        certificates.load_verify_locations(certifi.where())
        proxies: dict[str, str] | None = {} if re.match(r"(127\.|localhost\b)", self._host) else None
        handlers = urllib.request.ProxyHandler(proxies), urllib.request.HTTPSHandler(context=certificates)
        self._opener = urllib.request.build_opener(*handlers)

    def run(self) -> Path:
        self._work.report(RoadStep.DOWNLOADING, 0.0)
        edition = self._edition()
        # Each edition has a name of its own, since other projects may use an earlier one.
        stamp = hashlib.sha256(repr((self._address, edition)).encode()).hexdigest()[:8]
        target = self._folder / f"thailand-{stamp}.osm.pbf"
        part = target.with_suffix(".part")
        with write_errors(target):
            self._folder.mkdir(parents=True, exist_ok=True)
            for other in self._folder.glob("*.part"):
                if other != part or not edition.tag:
                    other.unlink()
            if edition.tag and _size(target) == edition.size:
                return target
            _check_room(self._folder, edition.size, _size(part))
            checksum = self._published_checksum()
            while (before := _size(part)) < edition.size:
                self._fetch_rest(part, edition)
                if _size(part) <= before:
                    message = tr("The download stopped at {share:.0%}. Try again, and it goes on from there.")
                    raise UserError(message.format(share=_size(part) / edition.size))
            if _size(part) != edition.size or not _is_whole_map(part, checksum):
                part.unlink()
                message = tr("What came from {host} is damaged, or is not a map. It was deleted. Try again.")
                raise UserError(message.format(host=self._host))
            retry_while_in_use(lambda: part.replace(target), _FILE_RELEASE_WAIT_S)
        return target

    def _open(self, address: str, headers: Mapping[str, str]) -> HTTPResponse:
        self._work.check()
        agent = {"User-Agent": f"RideDesk/{version('ridedesk')} (desktop delivery planner)"}
        try:
            request = urllib.request.Request(address, headers={**agent, **headers})
            reply: HTTPResponse = self._opener.open(request, timeout=_TIMEOUT_S)
        except urllib.error.HTTPError as refusal:
            refusal.close()
            raise
        return reply

    def _edition(self) -> _Edition:
        try:
            with self._open(self._address, {}) as reply:
                if reply.length:
                    return _Edition(reply.length, _tag(reply))
            message = tr("{host} did not send a map. If this network asks you to sign in, do that and try again.")
        except urllib.error.HTTPError as refusal:
            message = tr("{host} refused the download, with error {code}. Try again later.")
            raise UserError(message.format(host=self._host, code=refusal.code)) from refusal
        except _CONNECTION_FAULTS as fault:
            message = tr("{host} cannot be reached. Check that this PC is on the internet, and try again.")
            if isinstance(getattr(fault, "reason", None), ssl.SSLCertVerificationError):
                message = tr("The certificate of {host} could not be checked. Check this PC's date and time.")
        raise UserError(message.format(host=self._host))

    def _published_checksum(self) -> str:
        """The MD5 sum that the server has beside the map, or an empty text."""
        with suppress(*_CONNECTION_FAULTS), self._open(f"{self._address}.md5", {}) as reply:
            if found := re.match(rb"[0-9a-f]{32}\b", reply.read(64).lower()):
                return found[0].decode()
        return ""

    def _fetch_rest(self, part: Path, edition: _Edition) -> None:
        """Add to the file until it is whole or the connection drops. A server that cannot resume starts it afresh."""
        done = _size(part)
        headers = {"Range": f"bytes={done}-", "If-Range": edition.tag} if done and edition.tag else {}
        try:
            reply = self._open(self._address, headers)
        except _CONNECTION_FAULTS:
            return
        with reply:
            resumes = reply.status == HTTPStatus.PARTIAL_CONTENT
            if _tag(reply) != edition.tag or (resumes and f" {done}-" not in reply.headers.get("Content-Range", "")):
                return
            with part.open("ab" if resumes else "wb") as file:
                while file.tell() < edition.size and (chunk := _next_chunk(reply)):
                    self._work.check()
                    file.write(chunk)
                    file.flush()
                    self._work.report(RoadStep.DOWNLOADING, file.tell() / edition.size)


def _next_chunk(reply: HTTPResponse) -> bytes:
    try:
        return reply.read(_CHUNK_BYTES)
    except _CONNECTION_FAULTS:
        return b""


def _tag(reply: HTTPResponse) -> str:
    tag = reply.headers.get("ETag", "")
    return tag if tag.startswith('"') else reply.headers.get("Last-Modified", "")  # A weak tag cannot resume.


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0


def _check_room(folder: Path, size: int, downloaded: int) -> None:
    """Raise `UserError` unless the PC has the disk and the memory to download a map of this size and prepare it."""
    needed, free = size - downloaded + _DISK_TO_PREPARE * size, shutil.disk_usage(folder).free
    if free < needed:
        message = tr("The map needs {needed:.1f} GB free in {folder}, and there is {free:.1f} GB. Make room first.")
        raise UserError(message.format(needed=needed / 1e9, free=free / 1e9, folder=folder))
    needed, memory = _MEMORY_TO_PREPARE * size, installed_memory_bytes()
    if memory and memory < needed:
        message = tr(
            "Preparing the map needs about {needed:.1f} GB of memory, and this PC has {memory:.1f} GB. "
            "Choose a map file of a smaller area instead."
        )
        raise UserError(message.format(needed=needed / 1e9, memory=memory / 1e9))


def _is_whole_map(path: Path, checksum: str) -> bool:
    with path.open("rb") as file:
        is_map = b"OSMHeader" in file.read(64)
        file.seek(0)
        digest = hashlib.file_digest(file, lambda: hashlib.md5(usedforsecurity=False))
    return is_map and checksum in ("", digest.hexdigest())
