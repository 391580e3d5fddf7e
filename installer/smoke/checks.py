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
    registry_value,
    wait_until,
)

_APPS = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\RideDesk"
_SUFFIX = r"Software\Classes\.ridedesk"
_SHORTCUT = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs/RideDesk.lnk")
_DATA = Path(os.environ["LOCALAPPDATA"], "RideDesk")
_EXIT_IN_USE = 3
_LIMIT_S = 1200


class SmokeTest:
    """The steps of the smoke test. Each one needs those before it to have run."""

    def __init__(self, setup: Path, scratch: Path) -> None:
        self._setup, self._scratch = setup, scratch
        self._install_folder, self._documents = scratch / "โปรแกรม Ride Desk", scratch / "งาน ส่งไข่"
        self._documents.mkdir()
        self._project = self._documents / "แผน วันนี้.ridedesk"
        self._path_before = registry_value("Environment", "Path")
        self._users_files: dict[Path, bytes] = {}

    def install(self) -> None:
        expect(self._run_setup(f"/D={self._install_folder}") == 0, "the setup program failed")
        expect(_SHORTCUT.is_file(), "there is no Start menu entry")
        expect(registry_value(_APPS, "InstallLocation") == str(self._install_folder), "there is no entry in Apps")
        expect(
            Path(registry_value(rf"Software\Classes\{registry_value(_SUFFIX)}\DefaultIcon")).is_file(),
            "projects have no icon",
        )
        expect(
            str(self._install_folder / "bin") in registry_value("Environment", "Path").split(";"),
            "the command is not on the PATH",
        )
        expect(
            "GNU LESSER" in (self._install_folder / "Licences.txt").read_text(encoding="utf-8"),
            "Qt's licence is missing",
        )
        expect(len(list(_DATA.glob("Cache/kernels/*/ready"))) >= 2, "the kernels were not compiled")

    def plan_the_sample(self) -> None:
        compiled, xlsx, pdf = _kernels(), self._documents / "แผน.xlsx", self._documents / "ใบส่ง ของ.pdf"
        outputs = ("--json=-", "--xlsx", xlsx, "--pdf", pdf, "--save", self._project)
        plan = json.loads(self._command("plan", "--sample", "--seconds=3", "--language=th", *outputs))
        stops = [stop for route in plan["routes"] for trip in route["trips"] for stop in trip["stops"]]
        expect(len(stops) > 100, "the sample was not planned")
        cells = {cell for sheet in load_workbook(xlsx) for row in sheet.values for cell in row}
        expect(all(stop["customer"] in cells for stop in stops), "a stop is missing from the workbook")
        expect(b"Sarabun" in pdf.read_bytes(), "the route sheets lack their typeface")
        expect(_kernels() == compiled, "the first plan had to compile")

    def plan_a_list_of_addresses(self) -> None:
        tables = town.write_addresses(self._documents)
        plan = json.loads(self._command("plan", *tables, "--date=2030-01-07", "--generations=1", "--json=-"))
        expect(not plan["unserved"] and 30 < plan["km"] < 200, f"the addresses were not placed: {plan}")

    def plan_on_roads_with_no_console(self) -> None:
        roads = town.write_map(self._scratch / "map.osm.pbf").rename(self._documents / "แผนที่ เมือง.osm.pbf")
        result, tables = self._documents / "roads.json", town.write_tables(self._documents)
        options = ("--roads", roads, "--date=2030-01-07", "--generations=1", "--json", result)
        self._without_console("-m", "ridedesk_launcher", "plan", *tables, *options)
        km = json.loads(result.read_bytes())["km"]
        expect(abs(km - town.THERE_AND_BACK_KM) < 0.3, f"the route is {km} km, which is not the road's length")

    def compile_with_no_console(self) -> None:
        """Compile the kernels under pythonw.exe, as the window does when the cache has been cleared."""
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
        dropped = self._install_folder / "pkgs/dropped/module.py"  # As if only the earlier version had it.
        dropped.parent.mkdir()
        dropped.touch()
        with (self._install_folder / "RideDesk-files.txt").open("r+", encoding="ascii") as manifest:
            listed = manifest.read()
            manifest.seek(0)
            manifest.write("pkgs\\dropped\\module.py\npkgs\\dropped\\\n" + listed)
        user_copies = [self._install_folder / "mine.ridedesk", self._install_folder / "pkgs/numpy/mine.ridedesk"]
        for user_copy in user_copies:
            shutil.copyfile(self._project, user_copy)
        backups = [path for path in _DATA.glob("Backups/**/*") if path.is_file()]
        expect(backups, "opening the project made no backup")
        self._users_files = {path: path.read_bytes() for path in (self._project, *user_copies, *backups)}

        expect(self._run_setup() == 0, "the upgrade failed")
        expect(not dropped.parent.exists(), "a file of the earlier version was left")
        expect(
            registry_value("Environment", "Path").count(str(self._install_folder)) == 1,
            "the PATH does not name the command once",
        )
        self._expect_users_files()
        compiled = _kernels()
        expect(
            json.loads(self._command("plan", user_copies[0], "--seconds=1", "--json=-"))["routes"], "there is no plan"
        )
        expect(_kernels() == compiled, "the first plan after the upgrade had to compile")

    def uninstall(self) -> None:
        subprocess.run(registry_value(_APPS, "QuietUninstallString"), check=True, timeout=_LIMIT_S)
        wait_until(lambda: not registry_value(_APPS, "DisplayName"), "the entry in Apps stayed", _LIMIT_S)
        self._expect_users_files()
        left = [
            path
            for path in self._install_folder.rglob("*")
            if not any(f.is_relative_to(path) for f in self._users_files)
        ]
        expect(not left, f"these were left: {left[:5]}")
        expect(
            not (_SHORTCUT.exists() or registry_value(_SUFFIX) or _kernels()), "the shortcut, type or cache was left"
        )
        expect(registry_value("Environment", "Path") == self._path_before, "the PATH is not as it was")

    def _expect_users_files(self) -> None:
        for path, content in self._users_files.items():
            expect(path.is_file() and path.read_bytes() == content, f"{path} was touched")

    def _run_setup(self, folder_option: str = "") -> int:
        """Run the setup program silently. The command is one string, since NSIS takes /D only without quotes."""
        return subprocess.run(f'"{self._setup}" /S {folder_option}'.strip(), timeout=_LIMIT_S).returncode

    def _command(self, *arguments: str | Path) -> bytes:
        command = [self._install_folder / "bin/ridedesk.exe", *arguments]
        done = subprocess.run(command, cwd=self._documents, capture_output=True, timeout=_LIMIT_S)
        expect(done.returncode == 0, f"ridedesk ended with {done.returncode}: {done.stderr.decode(errors='replace')}")
        return done.stdout

    def _without_console(self, *arguments: str | Path, **environment: str) -> None:
        """Run pythonw.exe, and check that it succeeds and opens no console window."""
        command, before, seen = [self._install_folder / "Python/pythonw.exe", *arguments], consoles(), set()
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
    """Run every step until one fails, and return the exit code."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
    if registry_value(_APPS, "DisplayName") or _DATA.exists():
        print(f"This user has RideDesk, or its {_DATA}. Run the smoke test under an account that has neither.")
        return 2
    for name in [name for name in os.environ if name.startswith(("RIDEDESK_", "QT_"))]:
        del os.environ[name]
    os.environ["PATH"] = str(Path(os.environ["SYSTEMROOT"], "System32"))  # Hides any other Python's DLLs.
    scratch = Path(tempfile.mkdtemp()).resolve()
    test = SmokeTest(setup, scratch)
    steps = (
        test.install,
        test.plan_the_sample,
        test.plan_a_list_of_addresses,
        test.plan_on_roads_with_no_console,
        test.compile_with_no_console,
        test.open_from_the_start_menu,
        test.open_a_project_and_refuse_to_upgrade,
        test.upgrade,
        test.uninstall,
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
    """Return the time at which each compiled kernel was written."""
    return {path: path.stat().st_mtime_ns for path in _DATA.glob("Cache/kernels/**/*.nbc")}
