"""The notices that say when changes cannot be saved or backed up, and what to do."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QLabel

from ridedesk.files import syncing_service
from ridedesk.language import tr
from ridedesk.ui import preferences
from ridedesk.ui.widgets.notices import Notice, NoticeBoard
from ridedesk.ui.window.session import Session

_POLL_MS = 500  # Any read or write, on any thread, may find a file error, so the project is polled.


class SavingNotices(QObject):
    """Posts the problems with saving or backing up, and sets the status bar's "Saved automatically" or "Read-only"."""

    def __init__(self, session: Session, status: QLabel, board: NoticeBoard) -> None:
        super().__init__(board)
        self._session, self._status, self._board = session, status, board
        self._known_services = str(preferences.store().value("syncing") or "").split(",")
        timer = QTimer(self, interval=_POLL_MS)
        timer.timeout.connect(self.refresh)
        timer.start()
        self.refresh()

    def refresh(self) -> None:
        self._board.post(self, self._notices())
        project = self._session.project
        saving = project and not (project.file_error or project.read_only)
        self._status.setText(tr("Saved automatically") if saving else tr("Read-only"))

    def _notices(self) -> list[Notice]:
        session = self._session
        project, auto_backup = session.project, session.auto_backup
        if project is None or auto_backup is None:
            return []
        again, copy = (tr("Open it again"), session.reopen), (tr("Save a copy…"), session.save_copy)
        if project.file_error:
            text = str(project.file_error) + " " + tr("Changes cannot be saved.")
            return [Notice("danger", text, (again, copy, (tr("Backups…"), session.restore)), leads=True)]
        if project.read_only:
            return [Notice("warning", project.read_only, (again, copy), leads=True)]
        if auto_backup.failure:
            text = tr("Your changes are saved, but the backup failed. {cause}").format(cause=auto_backup.failure)
            return [Notice("warning", text, ((tr("Try again"), auto_backup.back_up),))]
        if project.path and (service := syncing_service(project.path)) and service not in self._known_services:
            text = tr(
                "This project is in a folder that {service} copies between PCs. RideDesk cannot tell when it is open "
                "on another, so use it on one PC at a time, or changes may be lost."
            )
            return [Notice("warning", text.format(service=service), ((tr("OK"), self._accept_syncing),))]
        return []

    def _accept_syncing(self) -> None:
        assert self._session.path
        self._known_services.append(syncing_service(self._session.path))
        preferences.store().setValue("syncing", ",".join(self._known_services))
        self.refresh()
