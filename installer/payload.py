"""The folder that is installed: Python, the libraries in `pkgs`, and the command in `bin`."""

import shutil
import zipfile
from collections.abc import Sequence
from pathlib import Path

import nsist
from nsist.commands import prepare_bin_directory
from nsist.wheels import extract_wheel

from installer.errors import BuildError

MANIFEST = "RideDesk-files.txt"

# pyqtgraph imports the last three. Some of the modules that are left out are under the GPL alone.
QT_MODULES = ("Core", "Gui", "Widgets", "PrintSupport", "Svg", "OpenGL", "OpenGLWidgets", "Test")
_QT_KEPT = (
    "*.py",
    "support/*.py",
    "pyside6.abi3.dll",
    *(name for module in QT_MODULES for name in (f"Qt{module}.pyd", f"Qt6{module}.dll")),
    *(
        f"plugins/*/q{name}.dll"
        for name in ("windows", "offscreen", "modernwindowsstyle", "svg", "svgicon", "ico", "jpeg")
    ),
)
_UNUSED = ["pkgs/*/tests", "pkgs/pyqtgraph/examples", "*.pyi", "*.lib"]


def lay_out(folder: Path, python_zip: Path, wheels: Sequence[Path]) -> None:
    """Fill the folder with Python, the unpacked wheels, the launcher and the `ridedesk` command."""
    _unpack_python(python_zip, folder / "Python")
    packages = folder / "pkgs"
    packages.mkdir()
    for wheel in wheels:
        extract_wheel(wheel, packages, exclude=_UNUSED)
    _trim_qt(packages / "PySide6")
    for module in Path(__file__).with_name("runtime").glob("ridedesk_*.py"):
        shutil.copyfile(module, packages / module.name)
    (folder / "bin").mkdir()
    prepare_bin_directory(folder / "bin", {"ridedesk": {"entry_point": "ridedesk_launcher:main"}}, bitness=64)


def add_c_runtime_for_wine(folder: Path) -> None:
    """Add Microsoft's C runtime, from pynsist, because wine 8's own lacks functions that numpy calls."""
    shutil.copyfile(Path(nsist.__file__).parent / "msvcrt/x64/ucrtbase.dll", folder / "Python/ucrtbase.dll")


def write_manifest(folder: Path) -> list[str]:
    """Write and return the list of paths that an upgrade or an uninstall may delete.

    A folder ends in a backslash, and comes after its contents.
    """
    paths = sorted(folder.rglob("*"), key=lambda path: path.parts, reverse=True)
    lines = ["\\".join(path.relative_to(folder).parts) + "\\" * path.is_dir() for path in paths]
    (folder / MANIFEST).write_text("\n".join([*lines, ""]), encoding="ascii", newline="\r\n")
    return lines


def _unpack_python(python_zip: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(python_zip) as archive:
            archive.extractall(folder)
    except (OSError, zipfile.BadZipFile) as error:
        raise BuildError(f"{python_zip} cannot be unpacked: {error}") from error
    library = next(folder.rglob("python312.zip"), None)
    if library is None:
        raise BuildError(f"{python_zip} is not an embeddable Python 3.12.")
    if library.parent != folder:
        for file in library.parent.iterdir():
            file.rename(folder / file.name)
    # With no `import site`, this Python cannot see the packages of any other on the PC.
    library_path = [library.name, ".", "..\\pkgs", ""]
    (folder / "python312._pth").write_text("\n".join(library_path), encoding="ascii", newline="\r\n")
    _remove_empty_folders(folder)


def _trim_qt(folder: Path) -> None:
    kept = {path for pattern in _QT_KEPT for path in folder.glob(pattern)}
    for path in list(folder.rglob("*")):
        if path.is_file() and path not in kept:
            path.unlink()
    _remove_empty_folders(folder)


def _remove_empty_folders(folder: Path) -> None:
    for path in sorted(folder.rglob("*"), key=lambda path: path.parts, reverse=True):
        if path.is_dir() and not any(path.iterdir()):
            path.rmdir()
