"""Which project is open, and the commands that change that."""

import datetime
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.project.backups import Backup, backups_of
from ridedesk.project.checks import check_header
from ridedesk.project.errors import DamagedOrMissingError
from ridedesk.project.project import Project
from ridedesk.ui import preferences
from ridedesk.ui.safety.auto_backup import AutoBackup
from ridedesk.ui.safety.restore_dialog import RestoreDialog
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import errors_shown, show_information
from ridedesk.ui.window import project_files


class Session(QObject):
    """Opens, creates, restores and closes the window's project. If one fails to open, the current one stays."""

    leaving = Signal()  # The current project is about to close, or to be restored.
    changed = Signal()
    notice = Signal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self.project: Project | None = None
        self.auto_backup: AutoBackup | None = None

    @property
    def path(self) -> Path | None:
        return self.project.path if self.project else None

    def open(self, path: Path) -> None:
        if (path := path.resolve()) != self.path:
            self._open(path)

    def reopen(self) -> None:
        """Open the project again, to get write access after another user has left or its drive is back."""
        path = self.path
        assert path
        assert self.project
        if self.project.file_error:  # We still hold its lock, so it must be closed first.
            with errors_shown(self._window):
                check_header(path)
                self.close()
                self._open(path)
        else:
            self._open(path)

    def browse(self) -> None:
        if path := project_files.ask_project_to_open(self._window):
            self.open(path)

    def open_sample(self) -> None:
        with errors_shown(self._window):
            self.open(project_files.sample_path())

    def create(self) -> None:
        with errors_shown(self._window):
            suggestion = project_files.free_path(project_files.projects_folder(), tr("My deliveries"))
            if path := project_files.ask_where_to_save(self._window, tr("Name the new project"), suggestion, self.path):
                self._switch_to(project_files.create_project(path.resolve()))

    def save_copy(self) -> None:
        assert self.project
        assert self.path
        suggestion = project_files.free_path(self.path.parent, f"{self.path.stem} {datetime.date.today()}")
        with errors_shown(self._window):
            if path := project_files.ask_where_to_save(self._window, tr("Save a copy"), suggestion, self.path):
                self.project.save_copy(path)
                self.notice.emit(tr("A copy is saved as {file}.").format(file=path))

    def restore(self) -> None:
        """Let the user choose one of the project's backups, and restore it."""
        project, path = self.project, self.path
        assert project
        assert path
        if project.file_error and not project.read_only:
            with suppress(UserError):  # Back up what can still be read, so that it is offered too.
                project.back_up()
        if backups_of(path):
            self._offer_backups(path, str(project.file_error or project.read_only))
        else:
            show_information(self._window, tr("This PC has no backup of {file} yet.").format(file=path))

    def close(self) -> None:
        self._switch_to(None)

    def release(self) -> None:
        """Close the project with nothing to take its place, as when the window closes."""
        self.leaving.emit()
        if self.auto_backup:
            self.auto_backup.shutdown()
            self.auto_backup.deleteLater()
        if self.project:
            self.project.close()
        self.project = self.auto_backup = None

    def _open(self, path: Path) -> None:
        if _was_deleted(path):
            preferences.forget_project(path)
        with errors_shown(self._window):
            try:
                project = project_files.open_checked(path)
            except DamagedOrMissingError as error:
                if not backups_of(path):
                    raise
                self._offer_backups(path, str(error))
            else:
                self._switch_to(project)

    def _offer_backups(self, path: Path, cause: str) -> None:
        dialog = RestoreDialog(self._window, path, backups_of(path), cause)
        if not run_dialog(dialog):
            return
        backup = dialog.chosen
        with errors_shown(self._window):
            if dialog.in_place:
                self._restore_in_place(backup)
            else:
                self._switch_to(project_files.open_checked(project_files.restored_copy(path, backup)))
            message = tr("Restored the backup of {date} {time}.")
            self.notice.emit(message.format(date=date_text(backup.made.date()), time=f"{backup.made:%H:%M}"))

    def _restore_in_place(self, backup: Backup) -> None:
        assert self.project
        self.leaving.emit()
        try:
            self.project.restore(backup)
        finally:
            self.changed.emit()

    def _switch_to(self, project: Project | None) -> None:
        self.release()
        self.project = project
        if project and self.path:
            self.auto_backup = AutoBackup(project, self)
            preferences.remember_project(self.path)
        self.changed.emit()


def _was_deleted(path: Path) -> bool:
    """Whether the file is gone while its folder is still there, so that an unplugged drive does not count."""
    with suppress(OSError):
        return path.parent.is_dir() and not path.exists()
    return False
