"""The DLLs that a new PC lacks. A developer's PC and wine have Microsoft's C++ runtime, and so hide its absence."""

import re
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path, PurePath

import pefile

from installer.errors import BuildError

_NOT_IN_WINDOWS = re.compile(r"msvcp1|vcruntime|vcomp|concrt|qt6|pyside|shiboken|python3")
_C_RUNTIME = ("vcruntime140.dll", "vcruntime140_1.dll")
_CPP_RUNTIME = ("msvcp140.dll", "msvcp140_1.dll", "msvcp140_2.dll", "vcomp140.dll")


def add_runtime(folder: Path) -> None:
    """Beside each program, where Windows looks first. The newest copy serves all that was built with an older one."""
    for name in (*_C_RUNTIME, *_CPP_RUNTIME):
        newest = max(folder.rglob(name), key=_toolset).read_bytes()
        (folder / "Python" / name).write_bytes(newest)
    for name in _C_RUNTIME:  # OSRM's programs bring the C++ runtime, but not this.
        shutil.copyfile(folder / "Python" / name, folder / "pkgs/bin" / name)


def check_complete(folder: Path) -> None:
    binaries = [path for path in folder.rglob("*") if path.suffix in (".dll", ".exe", ".pyd")]
    if violations := unresolved({path.relative_to(folder): _imports(path) for path in binaries}):
        raise BuildError("These would not load on a new PC:\n  " + "\n  ".join(violations))


def unresolved(imports: Mapping[PurePath, Sequence[str]]) -> list[str]:
    """`imports` has each binary's path in the installed folder, and the DLLs that it names."""
    homes: dict[str, set[str]] = {}
    for path in imports:
        homes.setdefault(path.name.lower(), set()).add(path.parent.as_posix())
    return [
        f"{path.as_posix()} needs {name}"
        for path, names in imports.items()
        for name in map(str.lower, names)
        if (name in homes or _NOT_IN_WINDOWS.match(name))
        and not any(_is_searched(home, path) for home in homes.get(name, ()))
    ]


def _is_searched(home: str, binary: PurePath) -> bool:
    if home == binary.parent.as_posix():
        return True
    if binary.suffix == ".exe":
        return home == "pkgs/osrm_bindings.libs"  # RideDesk puts it on the PATH of OSRM's programs.
    return home in ("Python", "pkgs/PySide6", "pkgs/shiboken6") or home.endswith(".libs")


def _imports(path: Path) -> list[str]:
    with pefile.PE(data=path.read_bytes(), fast_load=True) as binary:
        binary.parse_data_directories(
            [pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]], import_dllnames_only=True
        )
        return [entry.dll.decode() for entry in getattr(binary, "DIRECTORY_ENTRY_IMPORT", ())]


def _toolset(path: Path) -> tuple[int, int]:
    with pefile.PE(data=path.read_bytes(), fast_load=True) as binary:
        return binary.OPTIONAL_HEADER.MajorLinkerVersion, binary.OPTIONAL_HEADER.MinorLinkerVersion
