"""What RideDesk remembers for this user, whichever project is open."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QLocale, QSettings, QStandardPaths

from ridedesk.language import LANGUAGES

THEMES = ("system", "light", "dark")
RECENT_PROJECTS = 8


def store() -> QSettings:
    """The user's settings file. A page may keep its own state there, under its own keys."""
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "RideDesk", "RideDesk")


def language() -> str:
    """The code of the chosen language, or else of the first system language that RideDesk has."""
    preferred = [_text("language"), *(name.split("-")[0] for name in QLocale.system().uiLanguages())]
    return next((code for code in preferred if code in LANGUAGES), "en")


def set_language(code: str) -> None:
    store().setValue("language", code)


def theme() -> str:
    return _text("theme") if _text("theme") in THEMES else "system"


def set_theme(choice: str) -> None:
    store().setValue("theme", choice)


def buddhist_era() -> bool:
    """Whether years are shown in the Buddhist era. Until the user chooses, they are when the language is Thai."""
    return _text("era") == "buddhist" if _text("era") else language() == "th"


def set_buddhist_era(in_use: bool) -> None:
    store().setValue("era", "buddhist" if in_use else "common")


def documents_folder() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation) or Path.home())


def last_folder() -> Path:
    """The folder in which a file dialog starts."""
    folders = (Path(_text("folder") or documents_folder()), documents_folder())
    return next((folder for folder in folders if folder.is_dir()), Path.home())


def set_last_folder(folder: Path) -> None:
    store().setValue("folder", str(folder))


def recent_projects() -> list[Path]:
    """The projects that were opened lately, the latest first."""
    return [Path(line) for line in _text("recent").splitlines()]


def remember_project(path: Path) -> None:
    _set_recent([path, *(other for other in recent_projects() if other != path)])


def forget_project(path: Path) -> None:
    _set_recent([other for other in recent_projects() if other != path])


def layout(name: str) -> QByteArray:
    """The state of a window, splitter or header that `set_layout` saved. Empty at first."""
    state = store().value(f"layout/{name}")
    return state if isinstance(state, QByteArray) else QByteArray()


def set_layout(name: str, state: QByteArray) -> None:
    store().setValue(f"layout/{name}", state)


def _set_recent(paths: list[Path]) -> None:
    store().setValue("recent", "\n".join(map(str, paths[:RECENT_PROJECTS])))


def _text(key: str) -> str:
    return str(store().value(key) or "")
