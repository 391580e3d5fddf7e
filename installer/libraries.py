"""Adding and checking the DLLs that the installed program needs.

A new PC lacks Microsoft's C++ runtime. A developer's PC and wine have it, so a missing copy goes unnoticed there.
"""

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
    """Copy Microsoft's runtime DLLs beside each program, where Windows looks first.

    The newest copy is used, since it also works for code built with an older one.
    """
    for name in (*_C_RUNTIME, *_CPP_RUNTIME):
        newest = max(folder.rglob(name), key=_linker_version).read_bytes()
        (folder / "Python" / name).write_bytes(newest)
    for name in _C_RUNTIME:  # OSRM's programs bring the C++ runtime, but not this.
        shutil.copyfile(folder / "Python" / name, folder / "pkgs/bin" / name)


def check_complete(folder: Path) -> None:
    """Raise `BuildError` if any binary needs a DLL that a new PC would not find."""
    binaries = [path for path in folder.rglob("*") if path.suffix in (".dll", ".exe", ".pyd")]
    if missing := unresolved({path.relative_to(folder): _imports(path) for path in binaries}):
        raise BuildError("These would not load on a new PC:\n  " + "\n  ".join(missing))


def unresolved(imports: Mapping[PurePath, Sequence[str]]) -> list[str]:
    """List each DLL that a binary needs and would not find.

    `imports` has each binary's path in the installed folder, and the DLLs that it names.
    """
    dll_folders: dict[str, set[str]] = {}
    for path in imports:
        dll_folders.setdefault(path.name.lower(), set()).add(path.parent.as_posix())
    return [
        f"{path.as_posix()} needs {name}"
        for path, names in imports.items()
        for name in map(str.lower, names)
        if (name in dll_folders or _NOT_IN_WINDOWS.match(name))
        and not any(_is_searched(dll_folder, path) for dll_folder in dll_folders.get(name, ()))
    ]


def _is_searched(dll_folder: str, binary: PurePath) -> bool:
    """Whether Windows looks in the folder `dll_folder` for this binary's DLLs."""
    if dll_folder == binary.parent.as_posix():
        return True
    if binary.suffix == ".exe":
        return dll_folder == "pkgs/osrm_bindings.libs"  # RideDesk puts it on the PATH of OSRM's programs.
    return dll_folder in ("Python", "pkgs/PySide6", "pkgs/shiboken6") or dll_folder.endswith(".libs")


def _imports(path: Path) -> list[str]:
    with pefile.PE(data=path.read_bytes(), fast_load=True) as binary:
        binary.parse_data_directories(
            [pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]], import_dllnames_only=True
        )
        return [entry.dll.decode() for entry in getattr(binary, "DIRECTORY_ENTRY_IMPORT", ())]


def _linker_version(path: Path) -> tuple[int, int]:
    """Return the version of the linker that built this DLL."""
    with pefile.PE(data=path.read_bytes(), fast_load=True) as binary:
        return binary.OPTIONAL_HEADER.MajorLinkerVersion, binary.OPTIONAL_HEADER.MinorLinkerVersion
