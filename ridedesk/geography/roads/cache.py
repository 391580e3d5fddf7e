"""What this PC keeps of roads for its user: prepared maps, measured legs, and the addresses that they have allowed."""

import os
import sys
from pathlib import Path

from platformdirs import user_cache_path

from ridedesk.files import atomic_write
from ridedesk.model.roads import Roads, Source


def root() -> Path:
    """Return the folder of prepared maps and measured legs."""
    folder = Path(os.environ.get("RIDEDESK_CACHE") or user_cache_path("RideDesk", appauthor=False)).absolute()
    if sys.platform == "win32" and not str(folder).isascii():  # OSRM cannot open files under a Thai user's folder.
        user = Path.home().name.encode().hex()[-32:]
        folder = Path(os.environ.get("PROGRAMDATA", "C:/ProgramData")) / f"RideDesk-{user}"
    return folder / "roads"


def address_to_allow(roads: Roads) -> str:
    """The server or network share that the project names, unless this user has allowed it.

    A project may come from anyone, and must not make this PC send its customers' places, or anything, elsewhere.
    """
    address = _address(roads)
    return "" if address in _allowed() else address


def allow(roads: Roads) -> None:
    """Record that this user allows the server or network share that the project names."""
    if address := address_to_allow(roads):
        root().mkdir(parents=True, exist_ok=True)
        with atomic_write(root() / "allowed.txt") as draft:
            draft.write_text("\n".join([*_allowed(), address]), encoding="utf-8")


def _address(roads: Roads) -> str:
    if roads.source == Source.SERVER:
        return " ".join(roads.server.split())
    shared = roads.source == Source.MAP and roads.map_file.replace("\\", "/").startswith(("//", "/??/"))
    return " ".join(roads.map_file.split()) if shared else ""


def _allowed() -> list[str]:
    try:
        return (root() / "allowed.txt").read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return []
