"""Keeping a named copy of the working plan."""

from dataclasses import replace
from itertools import count

from PySide6.QtWidgets import QLineEdit, QWidget

from ridedesk.language import tr
from ridedesk.model.records import name_key
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import store_plan
from ridedesk.ui.widgets.dialogs import FormDialog


class KeepDialog(FormDialog):
    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Keep a copy of this plan"), tr("Keep"))
        self._context = context
        self._taken = {name_key(plan.name) for plan in context.project.kept_plans(context.date)}
        names = (tr("Plan {number}").format(number=number) for number in count(1))
        self.name = QLineEdit(next(name for name in names if name_key(name) not in self._taken), maxLength=60)
        self.name.selectAll()
        self.body.addWidget(
            label(tr("Name the copy. You can compare it with another plan, or go back to it."), "muted")
        )
        self.body.addWidget(self.name)
        self.name.setFocus()

    def accept(self) -> None:
        name, plan = " ".join(self.name.text().split()), self._context.plan
        assert plan is not None
        if not name_key(name) or name_key(name) in self._taken:
            self.complain(tr("Give it a name that no other plan of this date has."))
        elif store_plan(self._context, tr("Keep “{name}”").format(name=name), replace(plan, name=name)):
            super().accept()
