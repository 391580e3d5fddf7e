"""The commands that compare plans and carriers."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QMenu, QWidget

from ridedesk.language import tr
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.comparing.carrier_costs import CarrierCostsDialog
from ridedesk.ui.plan.comparing.compare_dialog import CompareDialog
from ridedesk.ui.plan.comparing.keep_dialog import KeepDialog
from ridedesk.ui.plan.optimising.actions import OptimiseActions
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.messages import caption


class CompareActions(QObject):
    def __init__(self, context: ProjectContext, optimising: OptimiseActions, page: QWidget) -> None:
        super().__init__(page)
        self._context, self._optimising, self._page = context, optimising, page
        self.keep = action(self, tr("Keep a copy of this plan…"), lambda: _open(KeepDialog(page, context)), icon="copy")
        self.without = QMenu(tr("Try the day without a carrier"), page)
        self.without.aboutToShow.connect(self._list_carriers)
        self.compare = action(self, tr("Compare plans…"), self._compare, icon="compare")
        self.costs = action(
            self, tr("Cost by carrier…"), lambda: _open(CarrierCostsDialog(page, context)), icon="chart"
        )
        self.actions: list[QAction | None] = [self.keep, self.without.menuAction(), self.compare, None, self.costs]
        optimising.tried.connect(self._compare)

    def update_actions(self) -> None:
        context, idle = self._context, self._optimising.runner.run is None
        self.keep.setEnabled(idle and context.plan is not None and not context.project.read_only)
        self.compare.setEnabled(idle and (context.plan is not None or bool(context.project.kept_plans(context.date))))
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
        dialog = CompareDialog(self._page, self._context, self._optimising.proposals.get(self._context.date), name)
        dialog.proposal_used.connect(self._optimising.discard_proposal)
        _open(dialog)


def _open(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
