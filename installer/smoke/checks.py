"""The checks, in the order of a program's life on a PC. They change the user's own Start menu, registry and cache."""
# ruff: noqa: E402 (mypy heeds the platform only for what follows its assertion)

import io
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from openpyxl import load_workbook

assert sys.platform == "win32"

from installer.smoke import town
from installer.smoke.desktop import (
    CheckFailedError,
    close,
    consoles,
    double_click,
    expect,
    qt_window,
    setting,
    wait_until,
)

_APPS = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\RideDesk"
_SUFFIX = r"Software\Classes\.ridedesk"
_SHORTCUT = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs/RideDesk.lnk")
_DATA = Path(os.environ["LOCALAPPDATA"], "RideDesk")
_EXIT_IN_USE = 3
_LIMIT_S = 1200


class Trial:
    def __init__(self, setup: Path, scratch: Path) -> None:
        self._setup, self._scratch = setup, scratch
        self._home, self._office = scratch / "โปรแกรม Ride Desk", scratch / "งาน ส่งไข่"
        self._office.mkdir()
        self._project = self._office / "แผน วันนี้.ridedesk"
        self._path_before = setting("Environment", "Path")
        self._users_files: dict[Path, bytes] = {}

    def install(self) -> None:
        expect(self._run_setup(f"/D={self._home}") == 0, "the setup program failed")
        expect(_SHORTCUT.is_file(), "there is no Start menu entry")
        expect(setting(_APPS, "InstallLocation") == str(self._home), "there is no entry in Apps")
        expect(Path(setting(rf"Software\Classes\{setting(_SUFFIX)}\DefaultIcon")).is_file(), "projects have no icon")
        expect(str(self._home / "bin") in setting("Environment", "Path").split(";"), "the command is not on the PATH")
        expect("GNU LESSER" in (self._home / "Licences.txt").read_text(encoding="utf-8"), "Qt's licence is missing")
        expect(len(list(_DATA.glob("Cache/kernels/*/ready"))) >= 2, "the kernels were not compiled")

    def plan_the_sample(self) -> None:
        compiled, xlsx, pdf = _kernels(), self._office / "แผน.xlsx", self._office / "ใบส่ง ของ.pdf"
        outputs = ("--json=-", "--xlsx", xlsx, "--pdf", pdf, "--save", self._project)
        plan = json.loads(self._command("plan", "--sample", "--seconds=3", "--language=th", *outputs))
        stops = [stop for route in plan["routes"] for trip in route["trips"] for stop in trip["stops"]]
        expect(len(stops) > 100, "the sample was not planned")
        cells = {cell for sheet in load_workbook(xlsx) for row in sheet.values for cell in row}
        expect(all(stop["customer"] in cells for stop in stops), "a stop is missing from the workbook")
        expect(b"Sarabun" in pdf.read_bytes(), "the route sheets lack their typeface")
        expect(_kernels() == compiled, "the first plan had to compile")

    def plan_on_roads_with_no_console(self) -> None:
        roads = town.write_map(self._scratch / "map.osm.pbf").rename(self._office / "แผนที่ เมือง.osm.pbf")
        result, tables = self._office / "roads.json", town.write_tables(self._office)
        options = ("--roads", roads, "--date=2030-01-07", "--generations=1", "--json", result)
        self._without_console("-m", "ridedesk_launcher", "plan", *tables, *options)
        km = json.loads(result.read_bytes())["km"]
        expect(abs(km - town.THERE_AND_BACK_KM) < 0.3, f"the route is {km} km, which is not the road's length")

    def compile_with_no_console(self) -> None:
        """As the window does when the cache has been cleared."""
        program = "import sys, threading; from engine import cache; cache.compile_kernels(threading.Event())"
        self._without_console("-c", program, RIDEDESK_CACHE=str(self._scratch / "cache"))
        expect(list(self._scratch.glob("cache/kernels/*/ready")), "the child process compiled nothing")

    def open_from_the_start_menu(self) -> None:
        os.startfile(_SHORTCUT)
        close(qt_window("RideDesk"))

    def open_a_project_and_refuse_to_upgrade(self) -> None:
        double_click(self._project)
        window = qt_window(f"{self._project.stem} – RideDesk")
        expect(self._run_setup() == _EXIT_IN_USE, "the setup program did not notice the open window")
        close(window)
        errors = [log.read_text(encoding="utf-8") for log in _DATA.glob("Logs/errors.log")]
        expect(not errors, f"the window logged errors: {errors}")

    def upgrade(self) -> None:
        dropped = self._home / "pkgs/dropped/module.py"  # As if only the earlier version had it.
        dropped.parent.mkdir()
        dropped.touch()
        with (self._home / "RideDesk-files.txt").open("r+", encoding="ascii") as manifest:
            listed = manifest.read()
            manifest.seek(0)
            manifest.write("pkgs\\dropped\\module.py\npkgs\\dropped\\\n" + listed)
        strays = [self._home / "mine.ridedesk", self._home / "pkgs/numpy/mine.ridedesk"]
        for stray in strays:
            shutil.copyfile(self._project, stray)
        backups = [path for path in _DATA.glob("Backups/**/*") if path.is_file()]
        expect(backups, "opening the project made no backup")
        self._users_files = {path: path.read_bytes() for path in (self._project, *strays, *backups)}

        expect(self._run_setup() == 0, "the upgrade failed")
        expect(not dropped.parent.exists(), "a file of the earlier version was left")
        expect(setting("Environment", "Path").count(str(self._home)) == 1, "the PATH does not name the command once")
        self._expect_users_files()
        compiled = _kernels()
        expect(json.loads(self._command("plan", strays[0], "--seconds=1", "--json=-"))["routes"], "there is no plan")
        expect(_kernels() == compiled, "the first plan after the upgrade had to compile")

    def uninstall(self) -> None:
        subprocess.run(setting(_APPS, "QuietUninstallString"), check=True, timeout=_LIMIT_S)
        wait_until(lambda: not setting(_APPS, "DisplayName"), "the entry in Apps stayed", _LIMIT_S)
        self._expect_users_files()
        left = [path for path in self._home.rglob("*") if not any(f.is_relative_to(path) for f in self._users_files)]
        expect(not left, f"these were left: {left[:5]}")
        expect(not (_SHORTCUT.exists() or setting(_SUFFIX) or _kernels()), "the shortcut, type or cache was left")
        expect(setting("Environment", "Path") == self._path_before, "the PATH is not as it was")

    def _expect_users_files(self) -> None:
        for path, content in self._users_files.items():
            expect(path.is_file() and path.read_bytes() == content, f"{path} was touched")

    def _run_setup(self, folder_option: str = "") -> int:
        """NSIS takes its /D only unquoted, so the command line is written out."""
        return subprocess.run(f'"{self._setup}" /S {folder_option}'.strip(), timeout=_LIMIT_S).returncode

    def _command(self, *arguments: str | Path) -> bytes:
        command = [self._home / "bin/ridedesk.exe", *arguments]
        done = subprocess.run(command, cwd=self._office, capture_output=True, timeout=_LIMIT_S)
        expect(done.returncode == 0, f"ridedesk ended with {done.returncode}: {done.stderr.decode(errors='replace')}")
        return done.stdout

    def _without_console(self, *arguments: str | Path, **environment: str) -> None:
        command, before, seen = [self._home / "Python/pythonw.exe", *arguments], consoles(), set()
        process = subprocess.Popen(command, env=os.environ | environment, creationflags=subprocess.DETACHED_PROCESS)

        def ended() -> bool:
            seen.update(consoles())
            return process.poll() is not None

        try:
            wait_until(ended, "pythonw.exe did not end", _LIMIT_S)
        finally:
            process.kill()
        expect(process.returncode == 0, f"pythonw.exe ended with {process.returncode}")
        expect(seen <= before, "a console window appeared")


def run(setup: Path) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
    if setting(_APPS, "DisplayName") or _DATA.exists():
        print(f"This user has RideDesk, or its {_DATA}. Run the smoke test under an account that has neither.")
        return 2
    for name in [name for name in os.environ if name.startswith(("RIDEDESK_", "QT_"))]:
        del os.environ[name]
    os.environ["PATH"] = str(Path(os.environ["SYSTEMROOT"], "System32"))  # No other Python may lend its DLLs.
    scratch = Path(tempfile.mkdtemp()).resolve()
    trial = Trial(setup, scratch)
    steps = (
        trial.install,
        trial.plan_the_sample,
        trial.plan_on_roads_with_no_console,
        trial.compile_with_no_console,
        trial.open_from_the_start_menu,
        trial.open_a_project_and_refuse_to_upgrade,
        trial.upgrade,
        trial.uninstall,
    )
    for step in steps:
        began, name = time.monotonic(), step.__name__.replace("_", " ")
        try:
            step()
        except (CheckFailedError, OSError, subprocess.SubprocessError) as failure:
            print(f"FAILED {name}: {failure}. Its files are in {scratch}.")
            return 1
        print(f"ok     {name} ({time.monotonic() - began:.0f} s)")
    for folder in (scratch, _DATA):
        shutil.rmtree(folder, ignore_errors=True)
    return 0


def _kernels() -> dict[Path, int]:
    return {path: path.stat().st_mtime_ns for path in _DATA.glob("Cache/kernels/**/*.nbc")}
