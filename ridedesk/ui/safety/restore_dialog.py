"""Choosing a backup, and whether to go back to it or to open it as another project."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QListWidget, QPushButton, QWidget

from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text
from ridedesk.project.backups import Backup, BackupReason
from ridedesk.project.project import Project
from ridedesk.ui.appearance import theme
from ridedesk.ui.widgets.dialogs import FormDialog


class RestoreDialog(FormDialog):
    """Lists a project's backups. Afterwards `chosen` is the backup, and `in_place` whether it replaces the project.

    A `cause` says why the project cannot be written to. A backup can then only be opened as a new project.
    """

    def __init__(self, parent: QWidget, path: Path, backups: Sequence[Backup], cause: str = "") -> None:
        as_new = tr("Open as a new project")
        super().__init__(parent, tr("Backups of {name}").format(name=path.stem), as_new if cause else tr("Restore"))
        self._backups = backups
        self.in_place = not cause
        if cause:
            self.body.addWidget(theme.label(cause, "danger", wrap=True))
            hint = tr("A backup opens as a new project, and the file above stays as it is.")
        else:
            hint = tr("Restore takes the whole project back to that time. What it holds now is backed up first.")
        self.body.addWidget(theme.label(hint, "muted", wrap=True))
        self.times = QListWidget()
        self.times.addItems([_title(backup) for backup in backups])
        self.contents = theme.label(wrap=True)
        self.body.addWidget(self.times, 1)
        self.body.addWidget(self.contents)
        self._buttons = [self.accept_button]
        if not cause:
            self._buttons.append(QPushButton(as_new, autoDefault=False))
            self._buttons[1].clicked.connect(self._accept_as_new)
            self.footer.insertWidget(0, self._buttons[1])
        self.times.currentRowChanged.connect(self._describe)
        for row in range(len(backups)):  # Select the latest backup that is not damaged.
            self.times.setCurrentRow(row)
            if self.accept_button.isEnabled():
                break
        self.resize(560, 460)

    @property
    def chosen(self) -> Backup:
        return self._backups[self.times.currentRow()]

    def _accept_as_new(self) -> None:
        self.in_place = False
        self.accept()

    def _describe(self) -> None:
        try:
            with Project.of_backup(self.chosen) as project:
                text, readable = _contents(project), True
        except UserError as error:
            text, readable = str(error), False
        self.contents.setText(text)
        for button in self._buttons:
            button.setEnabled(readable)


def _title(backup: Backup) -> str:
    reason = {
        BackupReason.UPGRADE: tr("before an upgrade"),
        BackupReason.RESTORE: tr("before a backup was restored"),
        BackupReason.REPLACE: tr("before the file was replaced"),
    }.get(backup.reason)
    made = f"{date_text(backup.made.date(), weekday=True)}  {backup.made:%H:%M:%S}"
    return f"{made} · {reason}" if reason else made


def _contents(project: Project) -> str:
    customers = plural(len(project.customers()), tr("{n} customer"), tr("{n} customers"))
    if not (dates := project.dates()):
        return customers + " · " + tr("no orders")
    date, summary = max(dates.items())
    orders = plural(summary.orders, tr("{n} order"), tr("{n} orders"))
    last_day = tr("last day: {date}").format(date=date_text(date))
    return " · ".join((customers, last_day, orders, tr("planned") if summary.planned else tr("not planned yet")))
