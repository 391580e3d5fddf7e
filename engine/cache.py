"""Where the compiled kernels are kept, and compiling them without holding up the caller."""

import hashlib
import os
import platform
import shutil
import subprocess
import sys
import threading
import time
import zlib
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

CHECKED = os.environ.get("RIDEDESK_CHECKED_KERNELS") == "1"

_UNUSED_FOR_S = 30 * 86_400


@dataclass(frozen=True, eq=False)
class Kernels:
    """Kernels that are compiled together, apart from all others."""

    sources: Path
    entries: tuple[str, ...]  # The files that hold entry points.
    loader: str  # The module whose `load_kernels` compiles them.
    one_compile: threading.Lock = field(default_factory=threading.Lock)


_ENGINE = Path(__file__).parent
DEFAULT = Kernels(_ENGINE / "kernels", ("anneal.py",), "engine.worker")
PUBLISHED = Kernels(_ENGINE / "published" / "kernels", ("decoder.py", "operators.py"), "engine.published.search")


@cache
def folder(kernels: Kernels = DEFAULT) -> Path:
    """The kernels' cache folder, named after all that the machine code depends on.

    numba notices a change only to an entry point's own file, so an edited helper would otherwise run stale.
    That file's path and date count too, since numba compiles again when they change.
    """
    stamp = kernels.sources, *((kernels.sources / name).stat().st_mtime_ns for name in kernels.entries)
    digest = hashlib.sha256(repr((stamp, CHECKED, sys.version, version("numba"), platform.machine())).encode())
    for source in sorted(kernels.sources.glob("*.py")):
        digest.update(source.read_bytes())
    root = os.environ.get("RIDEDESK_CACHE") or user_cache_path("RideDesk", appauthor=False)
    return Path(root) / "kernels" / digest.hexdigest()[:16]


def is_compiled(kernels: Kernels = DEFAULT) -> bool:
    """Whether the cache is complete, and its files are as they were written."""
    try:
        return (folder(kernels) / "ready").read_bytes() == _checksum(kernels)
    except OSError:
        return False


def discard_if_damaged(kernels: Kernels = DEFAULT) -> None:
    """Call before loading. numba trusts its files, and damaged machine code would crash the process."""
    if not is_compiled(kernels):
        for file in _files(kernels):
            with suppress(OSError):  # Another process may have removed it first.
                file.unlink()


def _files(kernels: Kernels) -> list[Path]:
    """numba's indexes and machine code."""
    return sorted(folder(kernels).glob("*/*.nb[ic]"))


def _checksum(kernels: Kernels) -> bytes:
    return repr([(file.name, zlib.crc32(file.read_bytes())) for file in _files(kernels)]).encode()


def mark_compiled(kernels: Kernels = DEFAULT) -> None:
    """Note that this version's kernels are cached and in use, and clear out the versions that are not."""
    try:
        if not is_compiled(kernels):
            (folder(kernels) / "ready").write_bytes(_checksum(kernels))
        (folder(kernels) / "ready").touch()
        for marker in folder(kernels).parent.glob("*/ready"):
            if time.time() - marker.stat().st_mtime > _UNUSED_FOR_S:
                shutil.rmtree(marker.parent)
    except OSError:
        return  # With no cache to write to, each start compiles for itself.


def compile_kernels(stop: threading.Event, kernels: Kernels = DEFAULT) -> None:
    """Fill the cache from a child process, which, unlike a thread, can be stopped and holds no lock of ours."""
    while not kernels.one_compile.acquire(timeout=0.05):
        if stop.is_set():
            return
    try:
        if is_compiled(kernels) or stop.is_set():
            return
        program = f"import sys; sys.path[:0] = sys.argv[1:]; from {kernels.loader} import load_kernels; load_kernels()"
        with subprocess.Popen(
            [sys.executable, "-c", program, str(_ENGINE.parent), *sys.path],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,  # A failure shows itself when the caller goes on to load the kernels.
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        ) as child:
            while child.poll() is None and not stop.wait(0.05):
                pass
            child.kill()
    finally:
        kernels.one_compile.release()
