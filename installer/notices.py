"""One file with the licence of everything that is installed."""

import re
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

from installer.errors import BuildError

NOTICES = "Licences.txt"

_TEXTS = Path(__file__).with_name("licences")
_LICENCE_NAME = re.compile(r"licen[sc]e|copying|notice|^OFL", re.IGNORECASE)
_CODE = (".py", ".pyd", ".dll")
_QT = ("pyside6_essentials", "shiboken6")  # Their wheels hold only the commercial terms, which do not apply.
_WITHOUT_LICENCE_FILE = ("openlocationcode",)  # Its source files name the Apache License.


def write_notices(folder: Path) -> None:
    """Write Licences.txt into the folder that is installed."""
    packages = sorted(distributions(path=[str(folder / "pkgs")]), key=lambda each: each.name.lower())
    versions = {_key(package): package.version for package in packages}
    preface = _read(_TEXTS / "preface.txt").format(qt=versions[_QT[0]], osrm=versions["osrm_bindings"])
    sections = [
        preface,
        *_sections("Python", [folder / "Python/LICENSE.txt"]),
        *_sections("Qt, PySide6 and Shiboken6", [_TEXTS / "LGPL-3.0.txt", _TEXTS / "GPL-3.0.txt"]),
        *_sections("The base map", [folder / "pkgs/resources/map/README.md"]),
        *_sections("The Thai addresses", [folder / "pkgs/resources/addresses/README.md"]),
        *_sections("oneTBB and openlocationcode", [_TEXTS / "Apache-2.0.txt"]),
        *_sections("Within OSRM and osmium", sorted(_TEXTS.glob("bundled/*.txt"))),
    ]
    for package in packages:
        if _key(package) not in (*_QT, *_WITHOUT_LICENCE_FILE):
            sections += _sections(f"{package.name} {package.version}", _licence_files(package))
    (folder / NOTICES).write_text("\n\n".join(sections), encoding="utf-8-sig", newline="\r\n")


def _key(package: Distribution) -> str:
    return package.name.lower().replace("-", "_")


def _licence_files(package: Distribution) -> list[Path]:
    paths = (Path(str(file.locate())) for file in package.files or ())
    found = [path for path in paths if _LICENCE_NAME.search(path.name) and path.suffix not in _CODE and path.is_file()]
    if not found:
        raise BuildError(f"The wheel of {package.name} holds no licence, so it cannot be passed on.")
    return found


def _sections(title: str, files: Iterable[Path]) -> Iterator[str]:
    for text, name in {_read(file): file.name for file in files}.items():
        yield f"{'=' * 79}\n{title}: {name}\n{'=' * 79}\n\n{text}"


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace").strip()
