"""From an OpenStreetMap file to a graph that OSRM can route on, kept in the user's cache."""

import hashlib
import json
import math
import os
import re
import secrets
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.files import retry_while_in_use
from ridedesk.geography.roads import cache, map_files
from ridedesk.geography.roads.area import MARGIN_KM, MIN_MARGIN_KM, Area
from ridedesk.geography.roads.profile import truck_profile
from ridedesk.geography.roads.progress import POLL_S, RoadStep, RoadTask, child, python_command
from ridedesk.language import tr
from ridedesk.model.records import Place
from ridedesk.model.roads import Roads, Source

_SAMPLE_BYTES = 1 << 20
_BYTES_PER_SECTION = 12
_SMALL_COMPONENT = 100  # OSRM passes over a cut-off group of fewer road sections when it looks for a place's road.
_FILE_RELEASE_WAIT_S = 30
_UNUSED_FOR_S = 90 * 86_400
_ABANDONED_AFTER_S = 86_400
_CLIPPED = 0.35  # The share of the progress bar that cutting out takes.
_PREPARED_BYTES_PER_S = 250_000
_PROGRESS_EVERY_S = 0.5
_SMALLEST_CELL = 128
_TOP_CELLS = 12  # At least. Cells come of halving, so there are up to twice as many.
_CELL_GROWTH = 8
_MAX_CELL_LEVELS = 4  # A section's cell numbers on all the levels must fit in 64 bits.


class MapChangedError(UserError):
    """The map file is not the one that was chosen for the project."""


class _PreparedMap(NamedTuple):
    """A prepared map in the cache: the area cut out, the wider area that it serves, and the whole map's."""

    folder: Path
    cut: Area
    serves: Area
    whole: Area

    def covers(self, places: Sequence[Place], margin_km: float = MIN_MARGIN_KM) -> bool:
        on_the_map = self.whole.near(places, MIN_MARGIN_KM)
        return not on_the_map or self.serves.contains(Area.around(on_the_map, margin_km))


def check_installed() -> None:
    """Raise `UserError` if the libraries for road maps are not installed."""
    if not (find_spec("osrm") and find_spec("osmium")):
        raise UserError(
            tr(
                "Road maps need Python 3.12 or later on 64-bit Windows or Linux, or on macOS 15. "
                "Under such a Python, install RideDesk again with its “roads” extra (osrm-bindings and osmium)."
            )
        )


def with_map(roads: Roads, path: Path) -> Roads:
    """Return the road settings changed to use this map file, with a fingerprint of its present contents."""
    check_installed()
    return replace(roads, source=Source.MAP, map_file=str(path.absolute()), map_stamp=_fingerprint(path))


def check_unchanged(roads: Roads) -> None:
    """Raise `MapChangedError` if the map file has changed since it was chosen.

    A missing file is accepted, since what was prepared from it may still be enough.
    """
    path = Path(roads.map_file)
    if path.is_file() and _fingerprint(path) != roads.map_stamp:
        message = tr("The map {file} has changed since it was chosen for this project.")
        raise MapChangedError(message.format(file=path))


def prepared_folder(roads: Roads, places: Sequence[Place]) -> Path | None:
    """Find a prepared map that covers these places."""
    return next((each.folder for each in _prepared_maps(roads) if each.covers(places)), None)


def has_margin(roads: Roads, places: Sequence[Place], margin_km: float) -> bool:
    """Whether a map has been prepared with at least this margin around the places."""
    return any(each.covers(places, margin_km) for each in _prepared_maps(roads))


def on_loose_end(folder: Path, places: Sequence[Place], reach_km: float) -> bool:
    """Whether any of the places is by a network that the cut has parted from the main one."""
    try:
        extents = [Area(*sides) for sides in json.loads((folder / map_files.LOOSE_ENDS).read_bytes())]
    except (OSError, ValueError, TypeError):
        return False
    return any(extent.near(places, reach_km) for extent in extents)


def prepare(roads: Roads, places: Sequence[Place], work: RoadTask, margin_km: float = MARGIN_KM) -> Path:
    """Cut the area around the places out of the map, build its routing graph, and return its folder.

    The new area includes any earlier ones that it overlaps, and replaces them.
    """
    check_installed()
    _fingerprint(Path(roads.map_file))
    name = f"{roads.key}-{secrets.token_hex(4)}"
    draft = cache.root() / f"draft-{name}"
    try:
        draft.mkdir(parents=True)
        _clip(roads, places, margin_km, draft, work)
        _build_graph(roads, places, draft, work)
        folder = retry_while_in_use(lambda: draft.rename(cache.root() / name), _FILE_RELEASE_WAIT_S)
    except OSError as error:
        raise _failed(roads, f"{error.strerror or error}") from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    cuts = {each.folder: each.cut for each in _prepared_maps(roads)}
    replaced = [other for other, cut in cuts.items() if other != folder and cuts[folder].contains(cut)]
    for old in (*replaced, *_unused_folders()):
        with suppress(OSError):  # Renamed first, so that a folder which is in use stays whole.
            shutil.rmtree(old.rename(old.with_name(f"draft-{secrets.token_hex(8)}")))
    return folder


def wrong_map(roads: Roads) -> UserError:
    message = tr(
        "The map {file} has no roads near your depots. Choose the map of their country, or check their places."
    )
    return UserError(message.format(file=roads.map_file))


def osrm_program(name: str) -> tuple[str, dict[str, str]]:
    """One of the wheel's programs, and the environment in which it finds its libraries on Windows."""
    libraries = str(_packages() / "osrm_bindings.libs")
    environment = os.environ | {"PATH": libraries + os.pathsep + os.environ.get("PATH", "")}
    return str(_packages() / "bin" / (name + ".exe" * (os.name == "nt"))), environment


def cell_sizes(sections: int) -> list[int]:
    """Choose the most road sections in a cell at each level of OSRM's nested cells, from the bottom.

    A two-way section counts twice.

    In a table, OSRM searches the whole map from each start, but from each end only to the edge of its top-level cell
    (see its many_to_many_mld.cpp). With one cell at the top, as fixed sizes leave on all but the largest maps, both
    searches cover everything and meet everywhere. With very many, the searches from the starts are slow.
    """
    span = max(1, sections / _TOP_CELLS / _SMALLEST_CELL)
    steps = min(round(math.log(span, _CELL_GROWTH)), _MAX_CELL_LEVELS - 1)
    return [_SMALLEST_CELL, *(round(_SMALLEST_CELL * span ** (step / steps)) for step in range(1, steps + 1))]


def _packages() -> Path:
    spec = find_spec("osrm")
    assert spec and spec.origin  # noqa: PT018
    return Path(spec.origin).parents[1]


def _fingerprint(path: Path) -> str:
    """Return a fingerprint of a map file, or raise `UserError` if it is missing or is not a map.

    It uses only the file's size and its two ends, so it is quick, and the same for a copy on another PC.
    """
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise _unreadable(path)
        with path.open("rb") as file:
            head = file.read(_SAMPLE_BYTES)
            file.seek(max(0, size - _SAMPLE_BYTES))
            tail = file.read()
    except FileNotFoundError:
        message = tr("The map {file} was not found. Copy it to this PC, and choose it again.")
        raise UserError(message.format(file=path)) from None
    except OSError as error:
        cause = f"{error.strerror or error}."
        raise UserError(tr("{file} cannot be read: {cause}").format(file=path, cause=cause)) from error
    if b"OSMHeader" not in head[:32]:
        raise _unreadable(path)
    return hashlib.sha256(str(size).encode() + head + tail).hexdigest()[:16]


def _prepared_maps(roads: Roads) -> Iterator[_PreparedMap]:
    for file in sorted(cache.root().glob(f"{roads.key}-*/{map_files.AREA}")):
        with suppress(OSError, ValueError, TypeError):
            yield _PreparedMap(file.parent, *(Area(*sides) for sides in json.loads(file.read_bytes())))


def _unused_folders() -> Iterator[Path]:
    """Yield the cache's abandoned drafts, and the folders that have long been unused."""
    for folder in filter(Path.is_dir, list(cache.root().iterdir())):
        limit_s = _ABANDONED_AFTER_S if folder.name.startswith("draft-") else _UNUSED_FOR_S
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > limit_s:
                yield folder


def _clip(roads: Roads, places: Sequence[Place], margin_km: float, folder: Path, work: RoadTask) -> None:
    work.report(RoadStep.CLIPPING, 0.0)
    earlier = [each.cut for each in _prepared_maps(roads)]
    request: dict[str, object] = {"map": str(Path(roads.map_file).absolute()), "places": places, "earlier": earlier}
    request |= {"margin_km": margin_km, "truck": asdict(roads.truck)}

    def show_progress(_: float) -> None:
        shares = re.findall(map_files.PROGRESS + r"(\d\.\d+)", (folder / map_files.LOG).read_text("utf-8", "replace"))
        work.report(RoadStep.CLIPPING, _CLIPPED * float(shares[-1]) if shares else 0.0)

    (folder / map_files.REQUEST).write_text(json.dumps(request), encoding="utf-8")
    code = _run(python_command("ridedesk.geography.roads.clipping"), folder, work, show_progress)
    if code == map_files.UNREADABLE:
        raise _unreadable(Path(roads.map_file))
    if code == map_files.NO_ROADS:
        raise wrong_map(roads)
    if code:
        raise _failed(roads, _log_tail(folder, code))
    retry_while_in_use((folder / map_files.NODES).unlink, _FILE_RELEASE_WAIT_S)


def _build_graph(roads: Roads, places: Sequence[Place], folder: Path, work: RoadTask) -> None:
    profiles = _packages() / "share" / "osrm" / "profiles"
    (folder / "lib").mkdir()
    for script in (profiles / "car.lua", *profiles.glob("lib/*.lua")):  # Lua, too, opens only ASCII paths on Windows.
        shutil.copyfile(script, folder / script.relative_to(profiles))
    (folder / map_files.PROFILE).write_text(truck_profile(roads.truck, places), encoding="ascii")
    extract = ("-p", f"./{map_files.PROFILE}", f"--small-component-size={_SMALL_COMPONENT}", map_files.CLIPPED)
    threads = f"--threads={max(1, (os.cpu_count() or 1) - 1)}"  # One core is left for the window.

    usual_s = 1 + (folder / map_files.CLIPPED).stat().st_size / _PREPARED_BYTES_PER_S

    def run(step: RoadStep, first: float, last: float, name: str, *arguments: str) -> None:
        def show_progress(elapsed_s: float) -> None:
            """OSRM tells nothing that can be counted, so the bar nears the step's end at the usual pace."""
            work.report(step, last - (last - first) * math.exp(-elapsed_s / usual_s / (last - first)))

        program, environment = osrm_program(name)
        if code := _run([program, threads, *arguments], folder, work, show_progress, environment):
            log_tail = _log_tail(folder, code)
            raise wrong_map(roads) if "no edges" in log_tail.lower() else _failed(roads, log_tail)

    run(RoadStep.EXTRACTING, _CLIPPED, 0.65, "osrm-extract", *extract)
    sizes = ",".join(map(str, cell_sizes((folder / map_files.SECTIONS).stat().st_size // _BYTES_PER_SECTION)))
    run(RoadStep.INDEXING, 0.65, 0.88, "osrm-partition", f"--max-cell-sizes={sizes}", map_files.GRAPH)
    run(RoadStep.INDEXING, 0.88, 1.0, "osrm-customize", map_files.GRAPH)
    retry_while_in_use((folder / map_files.CLIPPED).unlink, _FILE_RELEASE_WAIT_S)


def _run(
    command: list[str],
    folder: Path,
    work: RoadTask,
    show_progress: Callable[[float], None],
    environment: dict[str, str] | None = None,
) -> int:
    """Run a child to its end, and return its exit code. `show_progress` is given the seconds that have passed."""
    began, due_s = time.monotonic(), 0.0
    with (
        (folder / map_files.LOG).open("wb") as log,
        child(command, folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log, env=environment) as process,
    ):
        while process.poll() is None:
            if (elapsed_s := time.monotonic() - began) >= due_s:
                show_progress(elapsed_s)
                due_s = elapsed_s + _PROGRESS_EVERY_S
            work.stop.wait(POLL_S)
            work.check()
        return process.returncode


def _log_tail(folder: Path, code: int) -> str:
    """Return the end of a failed child's log, with its exit code."""
    lines = (folder / map_files.LOG).read_text(encoding="utf-8", errors="replace").strip().splitlines()
    return " ".join([*lines[-2:], f"[{code}]"])[-300:]


def _unreadable(path: Path) -> UserError:
    message = tr("{file} is not a whole OpenStreetMap file (.osm.pbf). Download or copy it again.")
    return UserError(message.format(file=path))


def _failed(roads: Roads, cause: str) -> UserError:
    message = tr("The map {file} could not be prepared. The disk or the memory may be full. ({cause})")
    return UserError(message.format(file=roads.map_file, cause=cause))
