"""Choosing, creating and copying project files."""

import datetime
import itertools
import os
import sys
from contextlib import ExitStack
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.records import Settings
from ridedesk.project.backups import Backup
from ridedesk.project.project import SUFFIX, Project
from ridedesk.ui import preferences
from ridedesk.ui.widgets.messages import confirm

_NEW_MARGIN_MIN = 15.0
_NEW_KEEP_USUAL = 30.0
_LONGEST_NAME = 235  # Windows allows a path 259 letters, and others a name 255 bytes. The lock's journal adds 15.


def is_project(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX


def tomorrow() -> datetime.date:
    return datetime.date.today() + datetime.timedelta(days=1)


def opening_date(project: Project) -> datetime.date:
    """The date to show first: the next one after today that has orders, or else the last that had any."""
    dates = list(project.dates())
    return next((date for date in dates if date >= tomorrow()), dates[-1] if dates else tomorrow())


def create_project(path: Path) -> Project:
    """Make and open an empty project, with the settings for a new office and nothing to undo."""
    with Project.in_memory() as empty:
        with empty.change(tr("New project")) as change:
            change.put(
                Settings(
                    margin_min=_NEW_MARGIN_MIN,
                    towns=True,
                    receives_from_s=6 * 3600,
                    receives_until_s=18 * 3600,
                    keep_usual=_NEW_KEEP_USUAL,
                )
            )
        empty.save_copy(path)
    return Project.open(path)


def open_checked(path: Path) -> Project:
    """Open a project and read its first day, so that damage there is found before any page is built."""
    with ExitStack() as on_failure:
        project = on_failure.enter_context(Project.open(path))
        project.plan(project.day(opening_date(project)).date)
        on_failure.pop_all()
    return project


def restored_copy(path: Path, backup: Backup) -> Path:
    """Save a backup as a new project beside the old one, or else in the user's documents. Gives its path."""
    name = tr("{name} (restored)").format(name=path.stem)
    with Project.of_backup(backup) as project:
        try:
            project.save_copy(copy := free_path(path.parent, name))
        except UserError:
            project.save_copy(copy := free_path(projects_folder(), name))
    return copy.resolve()


def projects_folder() -> Path:
    """The default folder for projects, which is made if it is missing."""
    folder = preferences.documents_folder() / "RideDesk"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UserError(tr("The folder {folder} could not be made.").format(folder=folder)) from error
    return folder


def free_path(folder: Path, name: str) -> Path:
    """A path for a project of this name that is not taken, with " (2)" and so on added if needed."""
    names = itertools.chain([name], (f"{name} ({number})" for number in itertools.count(2)))
    return next(path for each in names if not os.path.lexists(path := folder / (each + SUFFIX)))


def sample_path() -> Path:
    """The user's own copy of the sample in their language, with the office's own routes as its plan."""
    from ridedesk.dispatch.listed import store_as_listed
    from ridedesk.planning.routes.listed import listed_plan
    from ridedesk.sample import fill_with_sample

    path = projects_folder() / (tr("Sample") + SUFFIX)
    if not path.exists():
        with Project.in_memory() as sample:
            fill_with_sample(sample, date := tomorrow())
            if plan := listed_plan(sample.day(date)):
                store_as_listed(sample, plan)
            sample.save_copy(path)
    return path


def ask_project_to_open(parent: QWidget) -> Path | None:
    folder = next((path.parent for path in preferences.recent_projects()), preferences.last_folder())
    name, _ = QFileDialog.getOpenFileName(parent, tr("Open a project"), str(folder), _file_filter())
    return Path(name) if name else None


def ask_where_to_save(parent: QWidget, title: str, suggestion: Path, in_use: Path | None) -> Path | None:
    """Ask for a project's file name. `in_use` is the open project, which must not be written over."""
    name, _ = QFileDialog.getSaveFileName(parent, title, str(suggestion), _file_filter())
    if not name:
        return None
    path = Path(name if is_project(Path(name)) else name + SUFFIX)
    if (len(str(path)) if sys.platform == "win32" else len(os.fsencode(path.name))) > _LONGEST_NAME:
        raise UserError(tr("{file} is too long a name. Choose a shorter one.").format(file=path))
    if in_use and path.exists() and in_use.exists() and path.samefile(in_use):
        raise UserError(tr("{file} is the project that is open. Choose another name.").format(file=path))
    unconfirmed = path.exists() and path != Path(name)  # The dialog asked only about the name as typed.
    if unconfirmed and not confirm(parent, tr("{file} already exists.").format(file=path), tr("Replace it")):
        return None
    return path


def _file_filter() -> str:
    return tr("RideDesk projects") + f" (*{SUFFIX})"
