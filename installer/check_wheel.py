"""Check a copy that pip has installed: run this file with that copy's Python, from anywhere.

It plans and exports the sample, and opens the window in Thai, all from an empty folder.
"""

import json
import os
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

_LIMIT_S = 600


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        private = {"RIDEDESK_DATA": str(Path(folder, "data"))}
        environment = os.environ | private | {"QT_QPA_PLATFORM": os.environ.get("QT_QPA_PLATFORM", "offscreen")}
        command = str(Path(sysconfig.get_path("scripts"), "ridedesk"))
        outputs = ("--json=plan.json", "--xlsx=plan.xlsx", "--pdf=plan.pdf", "--save=plan.ridedesk")
        for words in (
            [command, "plan", "--sample", "--seconds=2", *outputs],
            [sys.executable, "-I", str(Path(__file__).resolve()), "plan.ridedesk"],
        ):
            subprocess.run(words, cwd=folder, env=environment, check=True, timeout=_LIMIT_S)
        _expect(json.loads(Path(folder, "plan.json").read_bytes())["routes"], "the plan has no routes")
        _expect(Path(folder, "plan.xlsx").read_bytes().startswith(b"PK"), "there is no workbook")
        _expect(b"Sarabun" in Path(folder, "plan.pdf").read_bytes(), "the route sheets lack their typeface")
    print("The installed copy plans, exports and opens its window.")


def check_window(project: Path) -> None:
    """Open the project in the Thai window, and check that its fonts, icons, translations and map are installed."""
    from PySide6.QtCore import QCoreApplication, QSettings
    from PySide6.QtGui import QFontDatabase
    from PySide6.QtTest import QTest

    import resources
    from ridedesk.geography.towns import towns
    from ridedesk.language import tr
    from ridedesk.model.records import Place
    from ridedesk.ui import preferences
    from ridedesk.ui.app import create_application
    from ridedesk.ui.window.main_window import MainWindow

    _expect(resources.FOLDER.is_relative_to(sysconfig.get_path("purelib")), f"{resources.FOLDER} is not installed")
    errors: list[BaseException] = []
    sys.excepthook = lambda _kind, error, _trace: errors.append(error)  # Where Qt sends an error in painting.
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(project.parent))
    preferences.set_language("th")
    app = create_application()
    window = MainWindow()
    window.show()
    window.open_paths([project])
    QTest.qWait(2000)
    drawn = not window.grab().isNull()
    sys.excepthook = sys.__excepthook__
    _expect(drawn and not errors, f"the window failed: {errors!r}")
    _expect(project.stem in window.windowTitle(), "the project did not open")
    _expect(app.font().family() == "Sarabun" and QFontDatabase.hasFamily("Sarabun"), "the typeface is missing")
    _expect(not app.windowIcon().pixmap(32).isNull(), "the icons are missing")
    _expect(not tr("Optimise").isascii(), "RideDesk's Thai is missing")
    _expect(not QCoreApplication.translate("QPlatformTheme", "Cancel").isascii(), "Qt's Thai is missing")
    _expect(towns().nearest(Place(15, 103)), "the towns are missing")
    _expect((resources.FOLDER / "map/outlines.npz").is_file(), "the outlines are missing")
    _expect(any((resources.FOLDER / "addresses").glob("*.xz")), "the Thai addresses are missing")
    window.close()


def _expect(condition: object, message: str) -> None:
    if not condition:
        sys.exit(f"check_wheel: {message}")


if __name__ == "__main__":
    if sys.argv[1:]:
        check_window(Path(sys.argv[1]).resolve())
    else:
        main()
