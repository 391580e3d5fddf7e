"""Fetching what goes into the setup program: Python, and the wheels of RideDesk and its libraries."""

import hashlib
import subprocess
import sys
import urllib.request
import zipfile
from collections.abc import Iterable
from email import message_from_bytes
from email.message import Message
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from installer.errors import BuildError

PYTHON_VERSION = "3.12.10"  # The last 3.12 for which python.org makes Windows binaries.
PYTHON_ZIP = f"python-{PYTHON_VERSION}-embed-amd64.zip"
PYTHON_URL = f"https://www.python.org/ftp/python/{PYTHON_VERSION}/{PYTHON_ZIP}"
PYTHON_SHA256 = "4acbed6dd1c744b0376e3b1cf57ce906f9dc9e95e68824584c8099a63025a3c3"

_QT_FOR_WINE = "6.9.3"  # Later versions need Windows' ICU library, which wine 8 lacks.
_SOURCE_ONLY = ("openlocationcode",)  # Pure Python, and published with no wheel.
_WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
    "python_version": PYTHON_VERSION.rpartition(".")[0],
    "python_full_version": PYTHON_VERSION,
    "extra": "",
}


def fetch(url: str, sha256: str, target: Path) -> Path:
    """Download a file and check its SHA-256. A correct copy already at `target` is used, with no download."""
    if target.is_file() and hashlib.sha256(target.read_bytes()).hexdigest() == sha256:
        return target
    try:
        with urllib.request.urlopen(url, timeout=60) as response:
            content = response.read()
    except OSError as error:
        raise BuildError(f"{url} could not be fetched ({error}). You can put a copy at {target}.") from error
    if (found := hashlib.sha256(content).hexdigest()) != sha256:
        raise BuildError(f"{url} has the SHA-256 {found}, not {sha256}.")
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_bytes(content)
    return target


def pins(*, for_wine: bool = False) -> dict[str, str]:
    """Return each library's version from requirements.txt."""
    lines = Path(__file__).with_name("requirements.txt").read_text(encoding="utf-8").splitlines()
    versions = dict(line.split("==") for line in lines if line and not line.startswith("#"))
    return versions | (dict.fromkeys(("pyside6-essentials", "shiboken6"), _QT_FOR_WINE) if for_wine else {})


def gather_wheels(project: Path, versions: dict[str, str], folder: Path) -> list[Path]:
    """Download the Windows wheels, build RideDesk's own, and check that none lacks a requirement."""
    target = ("--only-binary=:all:", "--platform=win_amd64", f"--python-version={PYTHON_VERSION}")
    wanted = {name: f"{name}=={version}" for name, version in versions.items()}
    _pip("download", *target, f"--dest={folder}", *(pin for name, pin in wanted.items() if name not in _SOURCE_ONLY))
    _pip("wheel", f"--wheel-dir={folder}", str(project), *(wanted[name] for name in _SOURCE_ONLY))
    wheels = sorted(folder.glob("*.whl"))
    needs = [need for wheel in wheels for need in _metadata(wheel).get_all("Requires-Dist", [])]
    if missing := unmet(needs, versions):
        raise BuildError(f"installer/requirements.txt does not provide {', '.join(missing)}.")
    return wheels


def unmet(needs: Iterable[str], versions: dict[str, str]) -> list[str]:
    """List the requirements that the pinned versions do not meet on Windows.

    pip would judge the markers by the machine that builds, which need not be Windows.
    """
    pinned = {canonicalize_name(name): version for name, version in versions.items()}
    missing = set()
    for need in map(Requirement, needs):
        version = pinned.get(canonicalize_name(need.name))
        if (not need.marker or need.marker.evaluate(_WINDOWS)) and not (version and version in need.specifier):
            missing.add(f"{need.name}{need.specifier}")
    return sorted(missing)


def _metadata(wheel: Path) -> Message:
    with zipfile.ZipFile(wheel) as archive:
        name = next(name for name in archive.namelist() if name.endswith(".dist-info/METADATA"))
        return message_from_bytes(archive.read(name))


def _pip(command: str, *arguments: str) -> None:
    if subprocess.run([sys.executable, "-m", "pip", command, "--quiet", "--no-deps", *arguments]).returncode:
        raise BuildError(f"pip {command} failed.")
