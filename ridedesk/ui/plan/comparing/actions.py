"""The commands that compare plans and carriers."""

from dataclasses import replace
from functools import partial
from itertools import count

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QLineEdit, QMenu, QWidget

from ridedesk.language import tr
from ridedesk.model.records import name_key
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.comparing.compare_dialog import CompareDialog
from ridedesk.ui.plan.dispatching.guard import IssuedGuard
from ridedesk.ui.plan.editing.editor import store_plan
from ridedesk.ui.plan.optimising.actions import OptimiseActions
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.messages import caption


class CompareActions(QObject):
    """The commands of the Compare menu."""

    def __init__(self, context: ProjectContext, optimising: OptimiseActions, guard: IssuedGuard, page: QWidget) -> None:
        super().__init__(page)
        self._context, self._optimising, self._guard, self._page = context, optimising, guard, page
        self.keep = action(self, tr("Keep a copy of this plan…"), lambda: _open(KeepDialog(page, context)), icon="copy")
        self.without = QMenu(tr("Try the day without a carrier"), page)
        self.without.aboutToShow.connect(self._list_carriers)
        self.compare = action(self, tr("Compare plans…"), self._compare, icon="compare")
        self.actions: list[QAction | None] = [self.keep, self.without.menuAction(), self.compare]
        optimising.what_if_ready.connect(self._compare)

    def update_actions(self) -> None:
        context, idle = self._context, self._optimising.runner.run is None
        self.keep.setEnabled(idle and context.plan is not None and not (context.project.read_only or context.closed))
        self.compare.setEnabled(
            idle and bool(context.plan or context.revision or context.project.kept_plans(context.date))
        )
        self.without.menuAction().setEnabled(self._optimising.can_start and bool(self._carriers()))

    def shutdown(self) -> None:
        self._optimising.blockSignals(True)  # A what-if that is cut short is kept, but opens no dialog.

    def _carriers(self) -> list[str]:
        return sorted({kind.carrier for kind in self._context.day.fleet if kind.carrier})

    def _list_carriers(self) -> None:
        self.without.clear()
        for carrier in self._carriers():
            try_it = partial(self._optimising.try_without, carrier)
            self.without.addAction(action(self.without, caption(carrier), try_it))

    def _compare(self, name: str = "") -> None:
        proposal = self._optimising.proposals.get(self._context.date)
        dialog = CompareDialog(self._page, self._context, self._guard, proposal, name)
        dialog.proposal_used.connect(self._optimising.discard_proposal)
        _open(dialog)


class KeepDialog(FormDialog):
    """Asks for a name, and stores a copy of the working plan under it."""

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
            self.show_problem(tr("Give it a name that no other plan of this date has."))
        elif store_plan(self._context, tr("Keep “{name}”").format(name=name), replace(plan, name=name)):
            super().accept()


def _open(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
