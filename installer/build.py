"""Build the Windows setup program into dist/, on Linux or on Windows."""

import argparse
import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

from packaging.version import Version

from installer import artwork, downloads, libraries, notices, payload
from installer.errors import BuildError

PROJECT = Path(__file__).resolve().parents[1]
WORK = PROJECT / "build" / "installer"

_LONGEST_PATH = 259
_CACHED_SUFFIX = "__pycache__\\.cpython-312.pyc"


def main() -> int:
    parser = argparse.ArgumentParser("python -m installer.build", description=__doc__)
    parser.add_argument("--python", type=Path, metavar="ZIP", help="for testing: bundle this embeddable Python 3.12")
    parser.add_argument("--for-wine", action="store_true", help="for testing: build what wine 8 can run")
    options = parser.parse_args()
    try:
        print(build(options.python, for_wine=options.for_wine))
    except BuildError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


def build(other_python: Path | None, *, for_wine: bool) -> Path:
    """Build the setup program and return its path. `other_python` is a zip to bundle in place of python.org's."""
    makensis = _find_makensis()
    python_zip = other_python or downloads.fetch(
        downloads.PYTHON_URL, downloads.PYTHON_SHA256, WORK.parent / downloads.PYTHON_ZIP
    )
    if WORK.exists():
        shutil.rmtree(WORK)
    folder = WORK / "RideDesk"
    folder.mkdir(parents=True)
    print("Gathering the wheels", flush=True)
    wheels = downloads.gather_wheels(PROJECT, downloads.pins(for_wine=for_wine), WORK / "wheels")
    print("Laying out the program", flush=True)
    payload.lay_out(folder, python_zip, wheels)
    libraries.add_runtime(folder)
    libraries.check_complete(folder)
    if for_wine:
        payload.add_c_runtime_for_wine(folder)
    notices.write_notices(folder)
    artwork.write_icon(folder / "RideDesk.ico")
    artwork.write_panel(WORK / "panel.bmp")
    print("Packing it", flush=True)
    return _pack(makensis, folder, for_wine=for_wine, for_testing=for_wine or other_python is not None)


def _pack(makensis: str, folder: Path, *, for_wine: bool, for_testing: bool) -> Path:
    """Pack the folder into a setup program with NSIS."""
    version = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    setup = PROJECT / "dist" / f"RideDesk-{version}-{'test-' * for_testing}setup.exe"
    setup.parent.mkdir(exist_ok=True)
    longest = max(len(name) + len(_CACHED_SUFFIX) * name.endswith(".py") for name in payload.write_manifest(folder))
    settings = {
        "VERSION": version,
        "VERSION_NUMBERS": ".".join(map(str, (*Version(version).release, 0, 0, 0)[:4])),
        "PAYLOAD": folder,
        "PANEL": WORK / "panel.bmp",
        "MANIFEST": payload.MANIFEST,
        "LONGEST_FOLDER": _LONGEST_PATH - longest - 1,
        "OUTPUT": setup,
        # NSIS for Windows makes only 32-bit setup programs, and wine often comes with no 32-bit half.
        "TARGET": "amd64-unicode" if for_wine else "x86-unicode",
        "COMPRESSOR": "zlib" if for_wine else "/SOLID lzma",
    }
    defines = [f"-D{name}={value}" for name, value in settings.items()]
    script = Path(__file__).with_name("setup.nsi")
    if subprocess.run([makensis, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, script]).returncode:
        raise BuildError("makensis failed.")
    return setup


def _find_makensis() -> str:
    """Find the NSIS compiler on the PATH or in Program Files, since NSIS does not add itself to the PATH."""
    usual = [Path(folder, "NSIS") for name in ("PROGRAMFILES(X86)", "PROGRAMFILES") if (folder := os.environ.get(name))]
    found = shutil.which("makensis", path=os.pathsep.join([*os.get_exec_path(), *map(str, usual)]))
    if not found:
        raise BuildError("NSIS 3 was not found. Install it: `apt-get install nsis`, or `choco install nsis`.")
    return found


if __name__ == "__main__":
    sys.exit(main())
