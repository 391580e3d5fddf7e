"""Two plans of one date side by side. Both are costed on the day as it is now."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Schedule
from ridedesk.planning.compare import figures_of
from ridedesk.planning.evaluation.evaluate import billed, evaluate
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.comparing.figure_table import FigureTable
from ridedesk.ui.plan.editing.editor import store_plan
from ridedesk.ui.plan.panels import Card
from ridedesk.ui.plan.texts import cost_text
from ridedesk.ui.plan.view_model import PlanViewModel
from ridedesk.ui.plan.views.route_map import RouteMap
from ridedesk.ui.widgets.messages import confirm
from ridedesk.ui.widgets.responsive import fit_to_screen


class _Side(QVBoxLayout):
    """One half of the dialog: a choice of plan, its buttons and its map."""

    def __init__(self, view_model: PlanViewModel) -> None:
        super().__init__()
        self.view_model = view_model
        self.choice = QComboBox()
        self.choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.use = QPushButton(tr("Use this plan"), autoDefault=False)
        self.delete = QPushButton(tr("Delete"), autoDefault=False)
        header = QHBoxLayout()
        header.addWidget(self.choice, 1)
        header.addWidget(self.use)
        header.addWidget(self.delete)
        self.addLayout(header)
        self.addWidget(Card(RouteMap(view_model)), 1)


class CompareDialog(QDialog):
    """Shows two plans' maps and figures side by side, and lets the user choose one.

    It opens on the working plan and the one called `second`, or else the proposal or the latest kept plan.
    """

    proposal_used = Signal()

    def __init__(self, parent: QWidget, context: ProjectContext, proposal: Plan | None, second: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare plans for {date}").format(date=date_text(context.date)))
        self.resize(fit_to_screen(self, QSize(1000, 700)))
        self._context, self._proposal = context, proposal
        self._plans: list[Plan] = []
        self.sides = _Side(PlanViewModel(context.day, self)), _Side(PlanViewModel(context.day, self))
        self.table = FigureTable()
        self.hint = label(role="muted", wrap=True)
        close = QPushButton(tr("Close"), default=True)
        close.clicked.connect(self.reject)
        maps, footer, whole = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for side in self.sides:
            maps.addLayout(side, 1)
            side.choice.activated.connect(self._show)
            side.use.clicked.connect(partial(self._use, side))
            side.delete.clicked.connect(partial(self._delete, side))
        footer.addWidget(self.hint, 1)
        footer.addWidget(close)
        whole.addLayout(maps, 1)
        whole.addWidget(self.table, 1)
        whole.addLayout(footer)
        self._list_plans(second)

    def _list_plans(self, second: str = "") -> None:
        context = self._context
        self._plans = [
            plan for plan in (context.plan, *context.project.kept_plans(context.date), self._proposal) if plan
        ]
        if not self._plans:
            self.reject()
            return
        names = [p.name or (tr("New plan") if p is self._proposal else tr("Working plan")) for p in self._plans]
        for side, index in zip(self.sides, (0, names.index(second) if second else len(names) - 1), strict=True):
            side.choice.clear()
            side.choice.addItems(names)
            side.choice.setCurrentIndex(index)
        self._show()

    def _chosen(self, side: _Side) -> Plan:
        return self._plans[side.choice.currentIndex()]

    def _show(self) -> None:
        day, plans = self._context.day, [self._chosen(side) for side in self.sides]
        schedules = [evaluate(day, plan) for plan in plans]
        writable = not self._context.project.read_only
        for side, plan, schedule in zip(self.sides, plans, schedules, strict=True):
            side.view_model.show(day, plan, schedule)
            side.use.setEnabled(writable and plan is not self._context.plan)
            side.delete.setEnabled(writable and bool(plan.name))
        headings = ["", *(side.choice.currentText() for side in self.sides), tr("Difference")]
        self.table.fill(headings, _figure_rows(*schedules) + _carrier_rows(plans, schedules), strong=[0])
        if len(self._plans) == 1:
            self.hint.setText(
                tr("There is only one plan. Keep a copy and change it, or try the day without a carrier.")
            )
        elif any(plan.basis != day.fingerprint for plan in plans):
            self.hint.setText(tr("The day has changed since one of these was made. Both are costed as it is now."))
        else:
            self.hint.clear()

    def _use(self, side: _Side) -> None:
        plan, current = self._chosen(side), self._context.plan
        by_hand = current and (current.edited or current.pins or any(route.locked for route in current.routes))
        question = tr("This replaces the working plan, with its hand edits, locks and pins.")
        if by_hand and plan is not self._proposal and not confirm(self, question, tr("Replace")):
            return
        if store_plan(self._context, tr("Use “{name}”").format(name=side.choice.currentText()), replace(plan, name="")):
            if plan is self._proposal:
                self.proposal_used.emit()
            self.accept()

    def _delete(self, side: _Side) -> None:
        plan = self._chosen(side)
        if self._context.change(tr("Delete “{name}”").format(name=plan.name), lambda change: change.delete(plan)):
            self._list_plans()


def _row(name: str, first: float, second: float, text: Callable[[float], str]) -> list[str]:
    """A table row: the name, both values and their difference."""
    size = text(abs(second - first))
    return [name, text(first), text(second), "" if size == text(0) else ("+" if second > first else "−") + size]


def _figure_rows(first: Schedule, second: Schedule) -> list[list[str]]:
    one, other, whole = figures_of(first), figures_of(second), "{:,.0f}".format
    cost = _row(tr("Cost"), one.cost, other.cost, partial(cost_text, currency=first.settings.currency))
    if cost[-1] and one.cost:
        cost[-1] += f" ({abs(other.cost / one.cost - 1):.1%})"
    return [
        cost,
        _row(tr("Unserved"), one.unserved, other.unserved, whole),
        _row(tr("Broken rules"), one.violations, other.violations, whole),
        _row(tr("Trucks"), one.trucks, other.trucks, whole),
        _row(tr("km (estimate)") if first.estimated else tr("km"), one.km, other.km, whole),
        _row(tr("Hours"), one.hours, other.hours, "{:,.1f}".format),
        _row(tr("Mean fill"), one.fill or 0, other.fill or 0, "{:.0%}".format),
    ]


def _carrier_rows(plans: list[Plan], schedules: list[Schedule]) -> list[list[str]]:
    one, other = ({b.carrier: b.cost for b in billed(*pair).bills} for pair in zip(plans, schedules, strict=True))
    money = partial(cost_text, currency=schedules[0].settings.currency)
    return [_row(carrier_name(name), one.get(name, 0), other.get(name, 0), money) for name in sorted(one | other)]
