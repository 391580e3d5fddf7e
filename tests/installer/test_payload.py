import re
import struct
import zipfile
from pathlib import PurePosixPath

import pytest
from PySide6.QtGui import QImage

from installer import artwork, payload
from installer.build import PROJECT
from installer.errors import BuildError
from installer.libraries import unresolved
from installer.notices import NOTICES, write_notices
from installer.runtime.ridedesk_setup import edited_path


def archive(path, files):
    with zipfile.ZipFile(path, "w") as opened:
        for name, text in files.items():
            opened.writestr(name, text)
    return path


def wheel(folder, name, files):
    info = f"{name}-1.0.dist-info"
    files = files | {f"{info}/METADATA": f"Name: {name}\nVersion: 1.0\n"}
    return archive(folder / f"{name}.whl", files | {f"{info}/RECORD": "".join(f"{file},,\n" for file in files)})


@pytest.fixture
def lay_out(tmp_path):
    def laid_out(*more):
        qt = ("__init__.py", "Qt6Core.dll", "Qt6Lottie.dll", "qml/a/b.qml", "plugins/platforms/qwindows.dll")
        wheels = [
            wheel(tmp_path, "PySide6_Essentials", {f"PySide6/{name}": "" for name in qt}),
            wheel(
                tmp_path, "osrm_bindings", {"bin/osrm.exe": "", "osrm/tests/a.py": "", "osrm/COPYING": "Roads' terms"}
            ),
            wheel(
                tmp_path,
                "ridedesk",
                {
                    "resources/map/README.md": "GeoNames",
                    "resources/addresses/README.md": "GeoThai",
                    "resources/fonts/OFL.txt": "ฟอนต์",
                },
            ),
        ]
        python = archive(tmp_path / "python.zip", {"python312.zip": "", "LICENSE.txt": "Python's terms"})
        payload.lay_out(tmp_path / "RideDesk", python, [*wheels, *more])
        return tmp_path / "RideDesk"

    return laid_out


def test_the_manifest_lists_what_is_kept_with_each_folder_after_its_contents(lay_out):
    folder = lay_out()
    payload.write_manifest(folder)
    lines = (folder / payload.MANIFEST).read_text().splitlines()
    kept = {r"bin\ridedesk.exe", r"pkgs\bin\osrm.exe", r"pkgs\PySide6\plugins\platforms\qwindows.dll"}
    assert kept | {r"pkgs\PySide6\Qt6Core.dll", r"pkgs\ridedesk_launcher.py"} <= set(lines)
    assert not [line for line in lines if re.search("Lottie|qml|tests", line)]
    for line in lines:
        path = folder / line.replace("\\", "/")
        path.rmdir() if line.endswith("\\") else path.unlink()
    assert [path.name for path in folder.iterdir()] == [payload.MANIFEST]


def test_the_notices_hold_every_licence(lay_out):
    write_notices(folder := lay_out())
    text = (folder / NOTICES).read_text(encoding="utf-8")
    for terms in ("Python's terms", "Roads' terms", "ฟอนต์", "GeoNames", "GNU LESSER GENERAL", "GNU GENERAL PUBLIC"):
        assert terms in text


def test_a_library_with_no_licence_stops_the_build(lay_out, tmp_path):
    with pytest.raises(BuildError, match="bare holds no licence"):
        write_notices(lay_out(wheel(tmp_path, "bare", {"bare/license.py": ""})))


def test_a_zip_that_is_not_python_is_refused(tmp_path):
    with pytest.raises(BuildError, match="not an embeddable Python"):
        payload.lay_out(tmp_path / "RideDesk", archive(tmp_path / "other.zip", {"a.txt": ""}), [])


def test_every_qt_module_that_the_program_imports_is_shipped():
    sources = "".join(path.read_text(encoding="utf-8") for path in (PROJECT / "ridedesk").rglob("*.py"))
    assert {"Core"} < set(re.findall(r"PySide6(?:\.| import )Qt(\w+)", sources)) <= set(payload.QT_MODULES)


def test_a_dll_must_be_where_windows_looks_for_it():
    imports = {
        "Python/vcruntime140.dll": ["KERNEL32.dll"],
        "pkgs/osrm_bindings.libs/tbb12.dll": [],
        "pkgs/numba/fast.pyd": ["VCRUNTIME140.dll", "MSVCP140.dll"],
        "pkgs/bin/osrm.exe": ["tbb12.dll", "vcruntime140.dll"],
    }
    assert unresolved({PurePosixPath(path): names for path, names in imports.items()}) == [
        "pkgs/numba/fast.pyd needs msvcp140.dll",
        "pkgs/bin/osrm.exe needs vcruntime140.dll",
    ]


def test_the_icon_has_each_size_drawn(tmp_path):
    artwork.write_icon(tmp_path / "a.ico")
    icon = (tmp_path / "a.ico").read_bytes()
    sizes = set()
    for number in range(icon[4]):
        width, *_, length, offset = struct.unpack_from("<4B2H2I", icon, 6 + 16 * number)
        image = QImage.fromData(icon[offset : offset + length])
        assert image.width() == (width or 256)
        assert (image.pixelColor(0, 0).alpha(), image.pixelColor(image.rect().center()).alpha()) == (0, 255)
        sizes.add(image.width())
    assert {16, 32, 48, 256} <= sizes


@pytest.mark.parametrize("path", ["", r"%USERPROFILE%\bin", r"C:\a;;C:\RideDesk\bin2;"])
def test_the_command_joins_the_path_once_and_leaves_it_as_it_was(path):
    added = edited_path(path, r"C:\RideDesk\bin", present=True)
    assert edited_path(added, r"C:\RideDesk\bin", present=True) == added
    assert added.split(";")[-1] == r"C:\RideDesk\bin"
    assert edited_path(added, r"c:\ridedesk\BIN", present=False) == path
