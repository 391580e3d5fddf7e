"""Undo and redo, each named after the step that it would take."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.dispatch import Closing
from ridedesk.model.schedule import Revision
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.messages import caption, confirm, tooltip


class UndoActions(QObject):
    """The Undo and Redo actions, kept in step with the project's history."""

    def __init__(self, context: ProjectContext, parent: QWidget) -> None:
        super().__init__(parent)
        self._context, self._widget = context, parent
        project = context.project
        self.undo = action(self, "", self._undo, icon="undo")
        self.redo = action(
            self, "", lambda: self._apply(project.redo, tr("Redone: {step}"), project.redo_name), icon="redo"
        )
        self.undo.setShortcut("Ctrl+Z")
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        context.changed.connect(self._update_texts)
        self._update_texts()

    def _undo(self) -> None:
        """Undo the last step. One that issued or closed a date is undone only on purpose."""
        project = self._context.project
        if project.undo_removes & {Revision, Closing}:
            question = (
                tr("Undo “{step}”? The revision leaves the accounts, and any sheets printed from it no longer count.")
                if Revision in project.undo_removes
                else tr("Undo “{step}”? The day will be open again.")
            )
            if not confirm(self._widget, question.format(step=project.undo_name), tr("Undo")):
                return
        self._apply(project.undo, tr("Undone: {step}"), project.undo_name)

    def _apply(self, move: Callable[[], None], report: str, step: str | None) -> None:
        try:
            move()
        except UserError as error:
            self._context.refused.emit(str(error))
        else:
            self._context.notice.emit(report.format(step=step))

    def _update_texts(self) -> None:
        for command, plain, named, step in (
            (self.undo, tr("Undo"), tr("Undo: {step}"), self._context.project.undo_name),
            (self.redo, tr("Redo"), tr("Redo: {step}"), self._context.project.redo_name),
        ):
            text = plain if step is None else named.format(step=step)
            command.setText(caption(text))
            command.setToolTip(tooltip(text))
            command.setEnabled(step is not None)
